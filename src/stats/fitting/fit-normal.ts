import { logarithms, meanAndDeviation, type Points } from "../numerics/condense";
import {
  LOG_ROOT_TWO_PI,
  logNormalDistribution,
  normalDistribution,
  powerNormalDistribution,
} from "../laws/distributions";
import { describeFit, type Estimate, type FitOf, type Model } from "./fit-result";
import { needsSearch, withoutMemory, type FitOptions, type FitSample } from "./fit-sample";
import { finishFit } from "./maximise-likelihood";
import { findRoot } from "../numerics/solve";
import { requirePositive } from "../../basics/values";

/** A fitted normal law. */
export type NormalFit = FitOf<"mean" | "standardDeviation">;
/** A fitted log-normal law. */
export type LogNormalFit = FitOf<"logMean" | "logDeviation">;
/** A fitted power-normal law; `mean` and `standardDeviation` are those of v^exponent. */
export type PowerNormalFit = FitOf<PowerNormalName>;
type PowerNormalName = "exponent" | "mean" | "standardDeviation";

function normalLogLikelihood(n: number, deviation: number): number {
  return -n * (Math.log(deviation) + LOG_ROOT_TWO_PI + 1 / 2);
}

/** `fitNormal` of a prepared sample. */
export function normalOf(sample: FitSample, { confidence }: FitOptions): NormalFit {
  const { mean, deviation } = meanAndDeviation(sample);
  const error = deviation / Math.sqrt(sample.n);
  return finishFit(
    { family: "normal", ranges: { mean: "real", standardDeviation: "positive" }, create: normalDistribution },
    {
      parameters: { mean, standardDeviation: deviation },
      standardErrors: { mean: error, standardDeviation: error / Math.SQRT2 },
      logLikelihood: normalLogLikelihood(sample.n, deviation),
    },
    sample,
    confidence,
  );
}

const logNormalModel: Model<"logMean" | "logDeviation"> = {
  family: "log-normal",
  ranges: { logMean: "real", logDeviation: "positive" },
  create: logNormalDistribution,
  around:
    ({ logMean, logDeviation }) =>
    (steps) => ({
      logMean: logMean + steps[0] * logDeviation,
      logDeviation: logDeviation * Math.exp(steps[1]),
    }),
};

/** `fitLogNormal` of a prepared sample. */
export function logNormalOf(sample: FitSample, { confidence }: FitOptions): LogNormalFit {
  const { mean, deviation } = meanAndDeviation(logarithms(sample));
  const error = deviation / Math.sqrt(sample.n);
  const estimate = {
    parameters: { logMean: mean, logDeviation: deviation },
    standardErrors: { logMean: error, logDeviation: error / Math.SQRT2 },
    logLikelihood: normalLogLikelihood(sample.n, deviation) - sample.n * mean,
  };
  return finishFit(logNormalModel, estimate, sample, confidence);
}

const [LEAST_EXPONENT, GREATEST_EXPONENT] = [0.01, 10];

/** `fitPowerNormal` of a prepared sample. */
export function powerNormalOf(
  sample: FitSample,
  options: FitOptions & { exponent?: number },
): PowerNormalFit {
  const isFixed = options.exponent !== undefined;
  const model: Model<PowerNormalName> = {
    family: "power-normal",
    ranges: { exponent: isFixed ? "fixed" : "positive", mean: "positive", standardDeviation: "positive" },
    create: powerNormalDistribution,
    // The median speed and the relative spread about it hardly change with the exponent.
    around: (start) => (steps) => {
      const stretch = Math.exp(steps[2] ?? 0);
      const spread = start.standardDeviation / start.mean;
      const mean = (start.mean * Math.exp(steps[0] * spread)) ** stretch;
      const standardDeviation = mean * spread * stretch * Math.exp(steps[1]);
      return { exponent: start.exponent * stretch, mean, standardDeviation };
    },
  };
  const estimate = estimatePowerNormal(sample, options.exponent);
  if (isFixed || (!needsSearch(sample) && estimate.parameters.exponent > LEAST_EXPONENT)) {
    return finishFit(model, estimate, sample, options.confidence);
  }
  const plain = withoutMemory(sample);
  const limit = logNormalOf(plain, {});
  if (needsSearch(sample)) {
    const near = powerNormalOf(plain, { exponent: 2 * LEAST_EXPONENT });
    // A start at the very end of the range would have nowhere to climb.
    const start = estimatePowerNormal(sample, Math.min(2, Math.max(0.2, estimate.parameters.exponent)));
    if (near.logLikelihood > limit.logLikelihood) return finishFit(model, start, sample, options.confidence);
  }
  const { logMean, logDeviation } = limit.standardErrors;
  return describeFit(
    { ...model, ranges: { ...model.ranges, mean: "real" } },
    {
      parameters: { exponent: 0, mean: limit.logMean, standardDeviation: limit.logDeviation },
      standardErrors: { exponent: NaN, mean: logMean, standardDeviation: logDeviation },
      logLikelihood: limit.logLikelihood,
      converged: limit.converged,
    },
    sample,
    options.confidence,
  );
}

function estimatePowerNormal(sample: FitSample, fixedExponent?: number): Estimate<PowerNormalName> {
  const { n } = sample;
  const logs = logarithms(sample);
  const meanLog = meanAndDeviation(logs).mean;
  const score = (exponent: number) => 1 / exponent + meanLog - powerSums(logs, exponent).pull;
  let exponent = fixedExponent;
  let converged = true;
  if (exponent === undefined) {
    const [risesAtFirst, fallsAtLast] = [score(LEAST_EXPONENT) > 0, score(GREATEST_EXPONENT) < 0];
    converged = risesAtFirst && fallsAtLast;
    if (converged) exponent = Math.exp(findRoot((log) => score(Math.exp(log)), ...LOG_EXPONENTS));
    else exponent = risesAtFirst ? GREATEST_EXPONENT : LEAST_EXPONENT;
  }
  const { mean, deviation, drift, pull, bend } = powerSums(logs, requirePositive(exponent, "exponent"));
  // The inverse of the observed information, by way of the exponent's profile.
  const information = 1 / exponent ** 2 + bend - (drift / deviation) ** 2 - 2 * pull ** 2;
  const exponentVariance = fixedExponent === undefined ? 1 / (n * information) : 0;
  return {
    parameters: { exponent, mean, standardDeviation: deviation },
    standardErrors: {
      exponent: Math.sqrt(exponentVariance),
      mean: Math.sqrt(deviation ** 2 / n + drift ** 2 * exponentVariance),
      standardDeviation: deviation * Math.sqrt(1 / (2 * n) + pull ** 2 * exponentVariance),
    },
    logLikelihood: normalLogLikelihood(n, deviation) + n * (Math.log(exponent) + (exponent - 1) * meanLog),
    converged,
    warnings: converged
      ? []
      : [`The likelihood still rises at the exponent ${exponent}, where the search ends.`],
  };
}

const LOG_EXPONENTS = [Math.log(LEAST_EXPONENT), Math.log(GREATEST_EXPONENT)] as const;

/** Raises points to a power, given their logarithms. */
export function raise({ values: logs, weights }: Points, exponent: number): Points {
  const powers = new Float64Array(logs.length);
  for (let index = 0; index < logs.length; index++) powers[index] = Math.exp(exponent * logs[index]);
  return { values: powers, weights };
}

/** The mean μ and deviation σ of v^b, and their derivatives by b: drift is μ′, pull σ′/σ and bend the second-order term. */
function powerSums(logs: Points, exponent: number) {
  const powers = raise(logs, exponent);
  const { mean, deviation } = meanAndDeviation(powers);
  let n = 0;
  let drift = 0;
  let pull = 0;
  let bend = 0;
  for (let index = 0; index < logs.values.length; index++) {
    const weight = logs.weights[index];
    const slope = powers.values[index] * logs.values[index];
    const residual = powers.values[index] - mean;
    n += weight;
    drift += weight * slope;
    pull += weight * residual * slope;
    bend += weight * slope * (slope + residual * logs.values[index]);
  }
  const squares = n * deviation ** 2;
  return { mean, deviation, drift: drift / n, pull: pull / squares, bend: bend / squares };
}
