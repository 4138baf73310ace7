import { logarithms, meanAndDeviation, type Points } from "../numerics/condense";
import { rayleighDistribution, weibullDistribution } from "../laws/distributions";
import { describeFit, type Estimate, type FitOf, type Model } from "./fit-result";
import { withoutMemory, type FitOptions, type FitSample } from "./fit-sample";
import { finishFit } from "./maximise-likelihood";
import { requirePositive } from "../../basics/values";

/** A fitted Weibull law: `shape` is k, and `scale` is A in the unit of the speeds. */
export type WeibullFit = FitOf<"shape" | "scale">;

export const weibullModel: Model<"shape" | "scale"> = {
  family: "Weibull",
  ranges: { shape: "positive", scale: "positive" },
  create: weibullDistribution,
};

/** `fitWeibull` of a prepared sample. */
export function weibullOf(sample: FitSample, options: { shape?: number; confidence?: number }): WeibullFit {
  const { shape, confidence } = options;
  const model: typeof weibullModel =
    shape === undefined ? weibullModel : { ...weibullModel, ranges: { shape: "fixed", scale: "positive" } };
  const estimate = estimateWeibull(sample, shape === undefined ? undefined : requirePositive(shape, "shape"));
  return finishFit(model, estimate, sample, confidence);
}

/** `fitRayleigh` of a prepared sample. */
export function rayleighOf(sample: FitSample, { confidence }: FitOptions): FitOf<"mean"> {
  const { scale, standardErrors, logLikelihood, converged } = weibullOf(withoutMemory(sample), { shape: 2 });
  const toMean = Math.sqrt(Math.PI) / 2;
  return describeFit(
    { family: "Rayleigh", ranges: { mean: "positive" }, create: rayleighDistribution },
    {
      parameters: { mean: toMean * scale },
      standardErrors: { mean: toMean * standardErrors.scale },
      logLikelihood,
      converged,
    },
    sample,
    confidence,
  );
}

/** Solves the likelihood equations of weighted points by Newton's method. */
export function estimateWeibull(
  points: Points,
  fixedShape?: number,
): Required<
  Pick<Estimate<"shape" | "scale">, "parameters" | "standardErrors" | "logLikelihood" | "converged">
> {
  const logs = logarithms(points);
  const { mean: meanLog, deviation } = meanAndDeviation(logs);
  const top = logs.values.reduce((most, log) => Math.max(most, log));
  // The start is exact for an endless sample, whose ln v has the deviation π / (k √6).
  let shape = fixedShape ?? Math.PI / (Math.sqrt(6) * deviation);
  let tilted = tilt(logs, top, shape);
  let converged = fixedShape !== undefined;
  for (let iteration = 0, tooLow = 0, tooHigh = Infinity; !converged && iteration < 200; iteration++) {
    const miss = tilted.mean - (meanLog - top) - 1 / shape;
    if (miss < 0) tooLow = shape;
    else tooHigh = shape;
    const next = shape - miss / (tilted.variance + 1 / shape ** 2);
    converged = Math.abs(next - shape) <= 1e-9 * shape;
    shape = converged || (next > tooLow && next < tooHigh) ? next : (tooLow + tooHigh) / 2;
    tilted = tilt(logs, top, shape);
  }
  const { n } = tilted;
  const logScale = top + Math.log(tilted.total / n) / shape;
  const scale = Math.exp(logScale);
  // The inverse of the observed information.
  const shapeVariance = fixedShape === undefined ? 1 / (n * (tilted.variance + 1 / shape ** 2)) : 0;
  const logScaleVariance = (1 / n + (top + tilted.mean - logScale) ** 2 * shapeVariance) / shape ** 2;
  return {
    parameters: { shape, scale },
    standardErrors: { shape: Math.sqrt(shapeVariance), scale: scale * Math.sqrt(logScaleVariance) },
    logLikelihood: n * (Math.log(shape) - logScale + (shape - 1) * (meanLog - logScale) - 1),
    converged,
  };
}

/** The mean and variance of ln v − top when each point counts vᵏ times. Subtracting the top keeps vᵏ in range. */
function tilt({ values: logs, weights }: Points, top: number, shape: number) {
  let n = 0;
  let total = 0;
  let first = 0;
  let second = 0;
  for (let index = 0; index < logs.length; index++) {
    const log = logs[index] - top;
    const power = weights[index] * Math.exp(shape * log);
    n += weights[index];
    total += power;
    first += power * log;
    second += power * log * log;
  }
  return { n, total, mean: first / total, variance: second / total - (first / total) ** 2 };
}
