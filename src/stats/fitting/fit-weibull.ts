import { logarithms, meanAndDeviation, type Points } from "../numerics/condense";
import { rayleighDistribution, weibullDistribution } from "../laws/distributions";
import { describeFit, type Estimate, type FitOf, type Model } from "./fit-result";
import {
  FIT_OPTIONS,
  prepareSample,
  withoutMemory,
  type FitData,
  type FitOptions,
  type FitSample,
} from "./fit-sample";
import { finishFit } from "./maximise-likelihood";
import { requireOptions } from "../../basics/options";
import { requirePositive } from "../../basics/values";

/** A fitted Weibull law: `shape` is k, and `scale` is A in the unit of the speeds. */
export type WeibullFit = FitOf<"shape" | "scale">;

export const weibullModel: Model<"shape" | "scale"> = {
  family: "Weibull",
  ranges: { shape: "positive", scale: "positive" },
  create: weibullDistribution,
};

/**
 * Fits a Weibull law by maximum likelihood, with its location at 0. The shape k solves
 * Σ vᵏ ln v / Σ vᵏ − 1/k = mean(ln v), and the scale is then mean(vᵏ)^(1/k) (Cohen, 1965). Class counts and rounded
 * readings are fitted by the likelihood of their intervals, given that the speed is above any threshold. A record
 * brings its own rounding, threshold and time weights. Calms and missing values are left out and counted. Give `shape` to fix it.
 *
 * @example
 * fitWeibull([0, 2, 4, 6, 8]); // shape 2.453, scale 5.657, calmShare 0.2
 * fitWeibull([0, 2, 2, 3, 3, 3, 4, 4, 6], { resolution: 1, threshold: 1.5 });
 * fitWeibull([2, 4, 6], { weights: [1, 2, 1] }); // as 2, 4, 4, 6
 * fitWeibull({ edges: [0, 2, 4, 6, Infinity], counts: [14, 38, 31, 17] });
 */
export function fitWeibull(speeds: FitData, options: FitOptions & { shape?: number } = {}): WeibullFit {
  requireOptions(options, [...FIT_OPTIONS, "shape"]);
  return weibullOf(prepareSample(speeds, options), options);
}

/** {@link fitWeibull} of a prepared sample. */
export function weibullOf(sample: FitSample, options: { shape?: number; confidence?: number }): WeibullFit {
  const { shape, confidence } = options;
  const model: typeof weibullModel =
    shape === undefined ? weibullModel : { ...weibullModel, ranges: { shape: "fixed", scale: "positive" } };
  const estimate = estimateWeibull(sample, shape === undefined ? undefined : requirePositive(shape, "shape"));
  return finishFit(model, estimate, sample, confidence);
}

/**
 * Fits a Rayleigh law by maximum likelihood. Its `mean` is that of the fitted law, √(π/4 · mean(v²)).
 *
 * @example
 * fitRayleigh([2, 4, 6, 8]).mean; // 4.854
 */
export function fitRayleigh(speeds: FitData, options: FitOptions = {}): FitOf<"mean"> {
  requireOptions(options, FIT_OPTIONS);
  return rayleighOf(prepareSample(speeds, options), options);
}

/** {@link fitRayleigh} of a prepared sample. */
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
