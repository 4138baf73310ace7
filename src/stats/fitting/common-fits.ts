import { requireOptions } from "../../basics/options";
import { gammaOf, type GammaFit } from "./fit-gamma";
import {
  logNormalOf,
  normalOf,
  powerNormalOf,
  type LogNormalFit,
  type NormalFit,
  type PowerNormalFit,
} from "./fit-normal";
import type { FitOf } from "./fit-result";
import { FIT_OPTIONS, type FitData, type FitOptions } from "./fit-sample";
import { rayleighOf, weibullOf, type WeibullFit } from "./fit-weibull";
import { prepareSample } from "./prepare-sample";

// These stand apart from their estimators because they measure a record first, and measuring uses the estimators.

/**
 * Fits a Weibull distribution by maximum likelihood, with its location at 0. The shape k solves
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

/**
 * Fits a Rayleigh distribution by maximum likelihood. Its `mean` is that of the fitted distribution, √(π/4 · mean(v²)).
 *
 * @example
 * fitRayleigh([2, 4, 6, 8]).mean; // 4.854
 */
export function fitRayleigh(speeds: FitData, options: FitOptions = {}): FitOf<"mean"> {
  requireOptions(options, FIT_OPTIONS);
  return rayleighOf(prepareSample(speeds, options), options);
}

/**
 * Fits a gamma distribution by maximum likelihood. The shape a solves ln a − ψ(a) = ln mean(v) − mean(ln v), and the scale
 * is mean(v) / a (Choi and Wette, 1969). It takes the same data and options as {@link fitWeibull}.
 *
 * @example
 * fitGamma([2, 4, 6, 8]); // shape 4.265, scale 1.172, rate 0.853
 */
export function fitGamma(speeds: FitData, options: FitOptions = {}): GammaFit {
  requireOptions(options, FIT_OPTIONS);
  return gammaOf(prepareSample(speeds, options), options);
}

/**
 * Fits a normal distribution by maximum likelihood, so its standard deviation divides by n. It is meant for values of either
 * sign, such as wind components: a zero is an ordinary value here, not a calm.
 *
 * @example
 * fitNormal([-3, 0, 1, 6]); // mean 1, standardDeviation 3.240
 */
export function fitNormal(values: FitData, options: FitOptions = {}): NormalFit {
  requireOptions(options, FIT_OPTIONS);
  return normalOf(prepareSample(values, options, "signed"), options);
}

/**
 * Fits a log-normal distribution by maximum likelihood: the mean and the standard deviation (divisor n) of ln v.
 *
 * @example
 * fitLogNormal([2, 4, 6, 8]); // logMean 1.488, logDeviation 0.521
 */
export function fitLogNormal(speeds: FitData, options: FitOptions = {}): LogNormalFit {
  requireOptions(options, FIT_OPTIONS);
  return logNormalOf(prepareSample(speeds, options), options);
}

/**
 * Fits the distribution in which v^b is normal, by maximum likelihood (Box and Cox, 1964). The likelihood includes the
 * Jacobian Σ ln(b · v^(b − 1)), so it is a likelihood of the speeds and can be set against Weibull's. Give `exponent`
 * to fix b; it then no longer counts as a parameter. {@link bestPowerTransform} chooses b by another criterion.
 * Where the log-normal distribution fits best, the result is that limit: the exponent 0, with the moments of ln v.
 *
 * @example
 * fitPowerNormal(weibullDistribution({ shape: 2, scale: 7 }).sample(1000)).exponent; // near 0.5
 */
export function fitPowerNormal(
  speeds: FitData,
  options: FitOptions & { exponent?: number } = {},
): PowerNormalFit {
  requireOptions(options, [...FIT_OPTIONS, "exponent"]);
  return powerNormalOf(prepareSample(speeds, options), options);
}
