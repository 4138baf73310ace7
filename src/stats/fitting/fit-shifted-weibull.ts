import { average, condense, meanAndDeviation, type Points } from "../numerics/condense";
import { weibullDistribution } from "../laws/distributions";
import { describeFit, type Estimate, type FitOf, type Model } from "./fit-result";
import { FIT_OPTIONS, needsSearch, type FitData, type FitOptions, type FitSample } from "./fit-sample";
import { prepareSample } from "./prepare-sample";
import { estimateWeibull, weibullOf } from "./fit-weibull";
import { InputError } from "../../basics/input-error";
import { maximiseLikelihood } from "./maximise-likelihood";
import { requireOptions } from "../../basics/options";
import { findRoot } from "../numerics/solve";

type Name = "shape" | "scale" | "location";

/** A fitted three-parameter Weibull law. */
export type ThreeParameterWeibullFit = FitOf<Name>;

const model: Model<Name> = {
  family: "three-parameter Weibull",
  ranges: { shape: "positive", scale: "positive", location: "real" },
  create: weibullDistribution,
};

/**
 * Fits a Weibull law with a free location by maximum likelihood. That likelihood grows without limit as the
 * location nears the lowest value, so the estimate is its highest local peak below it (Smith, 1985). Some samples
 * have no such peak; the fit then has not converged. Wind atlases and turbine standards use {@link fitWeibull}.
 *
 * @example
 * fitThreeParameterWeibull(weibullDistribution({ shape: 3, scale: 5, location: 2 }).sample(2000)).location; // near 2
 */
export function fitThreeParameterWeibull(
  speeds: FitData,
  options: FitOptions = {},
): ThreeParameterWeibullFit {
  requireOptions(options, FIT_OPTIONS);
  return shiftedWeibullOf(prepareSample(speeds, options), options);
}

/** {@link fitThreeParameterWeibull} of a prepared sample. */
export function shiftedWeibullOf(sample: FitSample, { confidence }: FitOptions): ThreeParameterWeibullFit {
  const estimate = needsSearch(sample)
    ? maximiseLikelihood(model, { ...weibullOf(sample, {}).parameters, location: 0 }, openBelowZero(sample))
    : estimateShifted(sample);
  const { shape, location } = estimate.parameters;
  const warnings = [...(estimate.warnings ?? [])];
  if (estimate.converged && location < 0) {
    warnings.push("The location is below 0, so the law gives some chance to negative speeds.");
  }
  if (estimate.converged && shape <= 2 && !needsSearch(sample)) {
    warnings.push("With a free location and a shape of 2 or less, the standard errors are not reliable.");
  }
  return describeFit(model, { ...estimate, warnings }, sample, confidence);
}

/** Lets a class that starts at 0 hold what the law puts below 0. Otherwise the likelihood has a kink at location 0. */
function openBelowZero(sample: FitSample): FitSample {
  const { classes } = sample;
  if (!classes) return sample;
  return { ...sample, classes: { ...classes, edges: classes.edges.map((edge) => edge || -Infinity) } };
}

/** Heights above the lowest value. They are condensed anew, since the likelihood bends most sharply near that value. */
function heightsAboveLowest(sample: FitSample): Points {
  const { values, weights } = sample.whole();
  const heights = values.map((value) => value - sample.lowest);
  if (weights.some((weight) => weight !== 1)) return { values: heights, weights };
  const above = condense(heights, 0);
  const atLowest = heights.reduce((count, height) => (height === 0 ? count + 1 : count), 0);
  const prepend = (first: number, rest: Float64Array) => Float64Array.from([first].concat(Array.from(rest)));
  return { values: prepend(0, above.values), weights: prepend(atLowest, above.weights) };
}

function estimateShifted(sample: FitSample): Estimate<Name> {
  const heights = heightsAboveLowest(sample);
  if (heights.values.length < 4) {
    throw new InputError(
      "A three-parameter Weibull fit needs at least 4 values. Use more data, or fitWeibull.",
    );
  }
  // For each gap between the location and the lowest value, the other two parameters follow from the ordinary fit.
  const profile = (logGap: number) => {
    const gap = Math.exp(logGap);
    const points = { values: heights.values.map((height) => height + gap), weights: heights.weights };
    const { parameters, logLikelihood } = estimateWeibull(points);
    const { shape, scale } = parameters;
    const slope = average(points, (x) => (shape - 1 - shape * (x / scale) ** shape) / x);
    return { logGap, gap, points, shape, scale, logLikelihood, slope };
  };
  const logSpread = Math.log(meanAndDeviation(heights).deviation);
  const scan = Array.from({ length: 27 }, (_, step) => profile(logSpread + step - 20));
  const peaks = scan
    .filter(({ slope }, index) => slope > 0 && scan[index + 1]?.slope <= 0)
    .map(({ logGap }) => profile(findRoot((log) => profile(log).slope, logGap, logGap + 1)));
  const [best] = (peaks.length > 0 ? peaks : scan).sort((a, b) => b.logLikelihood - a.logLikelihood);
  const parameters = { shape: best.shape, scale: best.scale, location: sample.lowest - best.gap };
  const { logLikelihood } = best;
  if (peaks.length === 0) {
    const warnings = ["The likelihood has no peak with the location below the lowest value. Use fitWeibull."];
    return { parameters, logLikelihood, converged: false, warnings };
  }
  const standardErrors = shiftedErrors(best.points, best.shape, best.scale, sample.n);
  return { parameters, standardErrors, logLikelihood, converged: true };
}

/** From the observed information at the peak; `points` are measured from the location. */
function shiftedErrors(points: Points, k: number, scale: number, n: number): Record<Name, number> {
  const total = (term: (x: number, power: number, log: number) => number) =>
    n * average(points, (x) => term(x, (x / scale) ** k, Math.log(x / scale)));
  // Second derivatives by shape (k), scale (s) and location (l), with their signs reversed.
  const kk = total((_, power, log) => 1 / k ** 2 + power * log ** 2);
  const ks = total((_, power, log) => (-k * power * log) / scale);
  const kl = total((x, power, log) => (1 - power - k * power * log) / x);
  const ss = (n * k ** 2) / scale ** 2;
  const sl = total((x, power) => (k ** 2 * power) / (scale * x));
  const ll = total((x, power) => ((k - 1) * (1 + k * power)) / x ** 2);
  const determinant = kk * (ss * ll - sl ** 2) - ks * (ks * ll - sl * kl) + kl * (ks * sl - ss * kl);
  return {
    shape: Math.sqrt((ss * ll - sl ** 2) / determinant),
    scale: Math.sqrt((kk * ll - kl ** 2) / determinant),
    location: Math.sqrt((kk * ss - ks ** 2) / determinant),
  };
}
