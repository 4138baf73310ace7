import { closedEdges } from "../summaries/class-counts";
import { average, meanAndDeviation, sortPoints, type Points } from "../numerics/condense";
import type { Distribution } from "../laws/distribution";
import { weibullDistribution } from "../laws/distributions";
import { describeFit } from "./fit-result";
import { momentPoints, type FitData, type FitOptions, type FitSample } from "./fit-sample";
import { prepareSample } from "./prepare-sample";
import { momentBelow } from "./truncation";
import { LOGGER_OPTIONS } from "../summaries/logged";
import { weibullModel, type WeibullFit } from "./fit-weibull";
import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions } from "../../basics/options";
import { findRoot } from "../numerics/solve";
import { logGamma } from "../numerics/special";
import { requirePositive } from "../../basics/values";

/** These estimators have no standard errors, and so no confidence level. */
export type EstimatorOptions = Omit<FitOptions, "confidence">;

const ESTIMATOR_OPTIONS = [...LOGGER_OPTIONS, "weights"] as const;

/** A Weibull law fitted as a straight line. */
export type WeibullRegressionFit = WeibullFit & {
  /** Of the line, on its own axes. */
  rSquared: number;
  /** The points, at most 200 of them, for drawing: x = ln speed, y = ln(−ln exceedance). */
  points: { speed: number; exceedance: number; x: number; y: number }[];
};

const MOST_POINTS = 200;

/** The shape at which `miss` is zero, sought on a log scale. */
function solveShape(miss: (shape: number) => number): number {
  const [least, greatest] = [0.02, 1e4];
  if (!(miss(least) * miss(greatest) < 0)) {
    throw new InputError(
      `No Weibull shape from ${least} to ${greatest} matches these speeds. Check for outliers or a stuck sensor.`,
    );
  }
  return Math.exp(findRoot((log) => miss(Math.exp(log)), Math.log(least), Math.log(greatest)));
}

function matchMoments(mean: number, deviation: number): { shape: number; scale: number } {
  const target = Math.log1p((deviation / mean) ** 2);
  const shape = solveShape((k) => logGamma(1 + 2 / k) - 2 * logGamma(1 + 1 / k) - target);
  return { shape, scale: mean * Math.exp(-logGamma(1 + 1 / shape)) };
}

/**
 * The Weibull law with a given mean and standard deviation. Its shape solves
 * Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + (σ / mean)², which the rule k ≈ (σ / mean)^−1.086 approximates.
 *
 * @example
 * weibullFromMoments({ mean: 6.2, standardDeviation: 3.24 }).parameters; // shape 2.00, scale 7.00
 */
export function weibullFromMoments(moments: { mean: number; standardDeviation: number }): Distribution {
  requireObject(moments, "{ mean, standardDeviation }");
  const mean = requirePositive(moments.mean, "mean");
  return weibullDistribution(
    matchMoments(mean, requirePositive(moments.standardDeviation, "standardDeviation")),
  );
}

/** A sample's mean power of v and its share above a speed, as they would be with the winds below its threshold. */
interface Completion {
  moment(order: number, observed: number): number;
  share(observed: number): number;
}

/**
 * Runs an estimator that knows of no threshold. Where there is one, the winds below it are taken from the law found
 * so far, until the law stops changing.
 */
function completing<Result extends { parameters: Record<"shape" | "scale", number> }>(
  { cut }: FitSample,
  estimator: (completion: Completion) => Result,
): Result & { converged: boolean } {
  let result = estimator({ moment: (_, observed) => observed, share: (observed) => observed });
  for (let round = 0; cut > 0 && round < 1000; round++) {
    const { shape, scale } = result.parameters;
    const law = weibullDistribution({ shape, scale });
    const above = law.survival(cut);
    result = estimator({
      moment: (order, observed) => above * observed + momentBelow(law, cut, order),
      share: (observed) => above * observed,
    });
    const change =
      Math.abs(result.parameters.shape / shape - 1) + Math.abs(result.parameters.scale / scale - 1);
    if (change < 1e-10) return { ...result, converged: true };
  }
  return { ...result, converged: cut === 0 };
}

function warnOfOpenClass({ classes }: FitSample): string[] {
  if (!classes || classes.hasValues || classes.edges.at(-1) !== Infinity || classes.counts.at(-1) === 0)
    return [];
  return ["The last class is open, and was taken to be as wide as the one before it."];
}

/**
 * The Weibull law with the sample's mean and standard deviation (divisor n). A class counts at its middle,
 * or at the table's `values`.
 *
 * @example
 * fitWeibullByMoments([2, 4, 6, 8]).shape; // 2.380
 */
export function fitWeibullByMoments(speeds: FitData, options: EstimatorOptions = {}): WeibullFit {
  requireOptions(options, ESTIMATOR_OPTIONS);
  return weibullByMomentsOf(prepareSample(speeds, options));
}

/** {@link fitWeibullByMoments} of a prepared sample. */
export function weibullByMomentsOf(sample: FitSample): WeibullFit {
  const { mean, deviation } = meanAndDeviation(momentPoints(sample));
  const estimate = completing(sample, ({ moment }) => {
    const first = moment(1, mean);
    const variance = sample.cut > 0 ? moment(2, mean ** 2 + deviation ** 2) - first ** 2 : deviation ** 2;
    return { parameters: matchMoments(first, Math.sqrt(variance)) };
  });
  return describeFit(
    weibullModel,
    { ...estimate, method: "moments", warnings: warnOfOpenClass(sample) },
    sample,
  );
}

/**
 * Fits the straight line ln(−ln P) = k · ln v − k · ln A by least squares, where P is the share of speeds above v.
 * Class counts give one point at each inner edge. Raw values give one each, with P at the middle of its step in the
 * staircase (Hazen's position), which equal values share.
 *
 * @example
 * const fit = fitWeibullByRegression({ edges: [0, 2, 4, 6, 8, Infinity], counts: [8, 20, 24, 21, 27] });
 * [fit.shape, fit.scale, fit.rSquared];
 */
export function fitWeibullByRegression(
  speeds: FitData,
  options: EstimatorOptions = {},
): WeibullRegressionFit {
  requireOptions(options, ESTIMATOR_OPTIONS);
  return weibullByRegressionOf(prepareSample(speeds, options));
}

/** {@link fitWeibullByRegression} of a prepared sample. */
export function weibullByRegressionOf(sample: FitSample): WeibullRegressionFit {
  const { speeds, exceedances: observed, weights } = exceedanceCurve(sample);
  const x = speeds.map(Math.log);
  const { exceedances, y, rSquared, ...estimate } = completing(sample, ({ share }) => {
    const exceedances = observed.map(share);
    const y = exceedances.map((each) => Math.log(-Math.log(each)));
    const [alongX, alongY] = [x, y].map((values) => meanAndDeviation({ values, weights }));
    const products = x.map((value, index) => (value - alongX.mean) * (y[index] - alongY.mean));
    const covariance = meanAndDeviation({ values: products, weights }).mean;
    const shape = covariance / alongX.deviation ** 2;
    const parameters = { shape, scale: Math.exp(alongX.mean - alongY.mean / shape) };
    return {
      parameters,
      exceedances,
      y,
      rSquared: (covariance / (alongX.deviation * alongY.deviation)) ** 2,
    };
  });
  const shown = Math.min(x.length, MOST_POINTS);
  return Object.assign(describeFit(weibullModel, { ...estimate, method: "regression" }, sample), {
    rSquared,
    points: Array.from({ length: shown }, (_, position) => {
      const index = Math.round((position * (x.length - 1)) / (shown - 1));
      return { speed: speeds[index], exceedance: exceedances[index], x: x[index], y: y[index] };
    }),
  });
}

function exceedanceCurve(sample: FitSample): Record<"speeds" | "exceedances" | "weights", Float64Array> {
  const { classes, n } = sample;
  if (!classes) {
    const { values, weights } = sortPoints(sample.whole());
    const exceedances = sharesFromTop(weights, n).map((share, index) => share - weights[index] / (2 * n));
    return { speeds: values, exceedances, weights };
  }
  // Edges with every observation on one side have no place on these axes.
  const occupied = [...classes.counts.keys()].filter((index) => classes.counts[index] > 0);
  const [from, to] = [occupied[0] + 1, occupied[occupied.length - 1] + 1];
  return {
    speeds: classes.edges.slice(from, to),
    exceedances: sharesFromTop(classes.counts, n).slice(from, to),
    weights: new Float64Array(to - from).fill(1),
  };
}

/** The share of each count and all after it. */
function sharesFromTop(counts: Float64Array, n: number): Float64Array {
  const shares = new Float64Array(counts.length);
  for (let index = counts.length - 1, total = 0; index >= 0; index--) {
    total += counts[index];
    shares[index] = total / n;
  }
  return shares;
}

/**
 * The method of the European Wind Atlas (Troen and Petersen, 1989): the Weibull law with the sample's mean cube,
 * and so its power density, and with its share of speeds above the sample's mean. It gives up the light winds to
 * get the energy right. Classes count as in {@link fitWeibullByMoments}. The share above the mean is interpolated,
 * within a class or between neighbouring values, so that it does not jump with a logger's rounding.
 *
 * @example
 * fitWeibullByEnergy([2, 4, 6, 8]).distribution.moment(3); // 200, the mean of the cubes
 */
export function fitWeibullByEnergy(speeds: FitData, options: EstimatorOptions = {}): WeibullFit {
  requireOptions(options, ESTIMATOR_OPTIONS);
  return weibullByEnergyOf(prepareSample(speeds, options));
}

/** {@link fitWeibullByEnergy} of a prepared sample. */
export function weibullByEnergyOf(sample: FitSample): WeibullFit {
  const points = momentPoints(sample);
  const observed = { mean: meanAndDeviation(points).mean, cube: average(points, (speed) => speed ** 3) };
  const shareAbove = sharesAbove(sample);
  const estimate = completing(sample, ({ moment, share }) => {
    const mean = moment(1, observed.mean);
    const logRelativeCube = Math.log(moment(3, observed.cube) / mean ** 3);
    const logRelativeScale = (k: number) => (logRelativeCube - logGamma(1 + 3 / k)) / 3;
    const target = Math.log(-Math.log(share(shareAbove(mean))));
    const shape = solveShape((k) => -k * logRelativeScale(k) - target);
    return { parameters: { shape, scale: mean * Math.exp(logRelativeScale(shape)) } };
  });
  return describeFit(
    weibullModel,
    { ...estimate, method: "wind atlas", warnings: warnOfOpenClass(sample) },
    sample,
  );
}

function sharesAbove(sample: FitSample): (speed: number) => number {
  const { classes, n } = sample;
  if (!classes) {
    // Among a million values, the staircase's steps are far finer than the sample's own error.
    const points = n > 1e6 ? sample : sample.whole();
    return (speed) => weightAbove(points, speed) / n;
  }
  const edges = closedEdges(classes.edges);
  return (speed) =>
    classes.counts.reduce((total, count, index) => {
      const part = (edges[index + 1] - speed) / (edges[index + 1] - edges[index]);
      return total + (count / n) * Math.min(1, Math.max(0, part));
    }, 0);
}

/** The weight above a speed, on the line between the middles of the staircase's steps on either side of it. */
function weightAbove(points: Points, speed: number): number {
  const { values, weights } = points;
  let below = -Infinity;
  let above = Infinity;
  for (const value of values) {
    if (value <= speed) below = Math.max(below, value);
    else above = Math.min(above, value);
  }
  const part = (speed - below) / (above - below);
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] > above) total += weights[index];
    else if (values[index] === above) total += weights[index] * (1 - part / 2);
    else if (values[index] === below) total += (weights[index] * (1 - part)) / 2;
  }
  return total;
}
