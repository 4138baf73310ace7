import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requirePositive, toFinite, toFloat64, type Values } from "../../basics/values";
import { logarithms, meanAndDeviation } from "../numerics/condense";
import { order } from "../numerics/order";
import { minimise, minimiseOnGrid } from "../numerics/solve";
import { normalCdf } from "../numerics/special";
import {
  countReadings,
  LOGGER_OPTIONS,
  type LoggedSpeeds,
  type LoggerOptions,
  type Readings,
} from "../summaries/logged";
import { toReadings, prepareSample } from "./prepare-sample";
import { raise } from "./fit-normal";
import type { ConfidenceInterval, Fit } from "./fit-result";
import { needsSearch, type FitSample } from "./fit-sample";
import { widestGap } from "./ks-distance";
import { errorsOf, reachOf } from "./memory";
import { plainLawsOf } from "./plain-fits";
import { unround, type PowerDistances } from "./unrounded";

/** One point of the curve D(b). */
export interface PowerTransformPoint {
  exponent: number;
  distance: number;
}

/** The power that brings a sample closest to normal. */
export interface PowerTransform extends PowerTransformPoint {
  /** 95 %, allowing for the weather's memory. Null unless the speeds are a record of a week or more. */
  confidenceInterval: ConfidenceInterval | null;
  /** Of v^exponent. */
  mean: number;
  /** Of v^exponent, with divisor n − 1. */
  standardDeviation: number;
  /** D(b) over the range searched, the minimum included. */
  curve: PowerTransformPoint[];
  n: number;
  calms: number;
  calmShare: number;
  missing: number;
  warnings: string[];
}

/** What {@link bestPowerTransform} accepts. */
export interface PowerTransformOptions extends LoggerOptions {
  /** The least and greatest exponent to try; 0.01 and 5 unless given. */
  range?: readonly number[];
}

const GRID_POINTS = 64;

/**
 * The exponent b that makes v^b most nearly normal. D(b) is the Kolmogorov–Smirnov distance of v^b from the normal
 * law with the same mean and standard deviation (Aunin, 2020). The curve has kinks and may dip more than once, so
 * it is scanned and every dip is refined. Calms and missing values are left out and counted.
 * Rounding and a threshold would make steps that outweigh the law's shape, so they are first undone: within each
 * reading's class, and below the threshold, the speeds follow the best of the Weibull, gamma and log-normal fits.
 *
 * @example
 * const speeds = weibullDistribution({ shape: 2, scale: 7 }).sample(5000);
 * bestPowerTransform(speeds).exponent; // near 2 / 3.6, since a Weibull law of shape 3.6 is almost normal
 */
export function bestPowerTransform(
  speeds: Values | LoggedSpeeds,
  options: PowerTransformOptions = {},
): PowerTransform {
  requireOptions(options, ["range", ...LOGGER_OPTIONS]);
  return powerTransformOf(toReadings(speeds, options), prepareSample(speeds, options), options.range);
}

/** {@link bestPowerTransform} of a prepared sample. */
export function powerTransformOf(
  readings: Readings,
  sample: FitSample,
  range: readonly number[] = [0.01, 5],
): PowerTransform {
  const [least, greatest] = toFloat64(range, "range");
  if (!(range.length === 2 && least > 0 && greatest > least && greatest < Infinity)) {
    throw new InputError(`range must be two rising exponents above 0, such as [0.1, 2], but is ${range}.`);
  }
  const { distanceAt, relativeMoments, top, law } = prepare(readings, sample);
  if (sample.values.every((value) => value === sample.lowest || value === sample.highest)) {
    throw new InputError(
      "At least 3 different speeds are needed, since every power of just two is equally far from normal. Use a longer sample.",
    );
  }
  // Even steps in √b are finest at small exponents, where wind has its minimum.
  const rootStep = (Math.sqrt(greatest) - Math.sqrt(least)) / GRID_POINTS;
  const inner = Array.from(
    { length: GRID_POINTS - 1 },
    (_, i) => (Math.sqrt(least) + (i + 1) * rootStep) ** 2,
  );
  const grid = [least, ...inner, greatest];
  const { x: exponent, value: distance, scan } = minimiseOnGrid(distanceAt, grid);
  const curve = grid.map((exponent, index) => ({ exponent, distance: scan[index] }));
  if (!grid.includes(exponent)) curve.push({ exponent, distance });
  const { n, calms, missing } = sample;
  const { mean, deviation } = relativeMoments(exponent);
  const isAtEnd = Math.min(exponent - least, greatest - exponent) < 1e-6 * greatest;
  return {
    exponent,
    distance,
    confidenceInterval: intervalOf(exponent, sample, law),
    mean: mean * top ** exponent,
    standardDeviation: deviation * top ** exponent,
    curve: curve.sort((a, b) => a.exponent - b.exponent),
    n,
    calms,
    calmShare: calms / (n + calms),
    missing,
    warnings: isAtEnd
      ? [
          `The power transform's distance is least at the end of the range searched, ${least} to ${greatest}. A better exponent may lie beyond it.`,
        ]
      : [],
  };
}

/**
 * D(b) at the given exponents; see {@link bestPowerTransform}.
 *
 * @example
 * powerTransformCurve([1, 2, 3, 5, 9], [0.25, 0.5, 1]);
 */
export function powerTransformCurve(
  speeds: Values | LoggedSpeeds,
  exponents: Values,
  options: LoggerOptions = {},
): PowerTransformPoint[] {
  requireOptions(options, LOGGER_OPTIONS);
  const { distanceAt } = prepare(toReadings(speeds, options), prepareSample(speeds, options));
  return Array.from(toFinite(exponents, "exponents"), (exponent) => ({
    exponent,
    distance: distanceAt(requirePositive(exponent, "Each exponent")),
  }));
}

const SLICES = 400;

function prepare(
  readings: Readings,
  sample: FitSample,
): PowerDistances & { top: number; law(): Fit["distribution"] | undefined } {
  let best: Fit[] | undefined;
  const law = () => (best ??= plainLawsOf(sample))[0]?.distribution;
  if (!needsSearch(sample) && !readings.durations)
    return { ...exactDistances(readings.values, sample), top: sample.highest, law };
  const { cut, highest, values, weights } = sample;
  const step = (highest - cut) / SLICES;
  const { edges, counts } = sample.classes ?? {
    edges: Float64Array.from({ length: SLICES + 1 }, (_, edge) => cut + edge * step),
    counts: countReadings(values, { start: cut - 1e-9 * step, step, count: SLICES }, weights),
  };
  const fitted = law();
  if (!fitted) throw new InputError("No law could be fitted to undo the rounding with. Use a longer sample.");
  return { ...unround(edges, fitted, SLICES)(counts), top: edges[edges.length - 1], law };
}

/** A power keeps the order of the speeds, so they are ordered once, and their logarithms taken once, for every b. */
function exactDistances(values: Float64Array, sample: FitSample): PowerDistances {
  const { n: count, lowest, highest } = sample;
  const ordered = order(values, 0, { count, lowest, highest });
  // D does not depend on the unit. Taking the top speed as the unit keeps every power in range.
  const logTop = Math.log(highest);
  const logs = { values: logarithms(sample).values.map((log) => log - logTop), weights: sample.weights };
  const relativeMoments = (exponent: number) => {
    const { mean, deviation } = meanAndDeviation(raise(logs, exponent));
    return { mean, deviation: deviation * Math.sqrt(count / (count - 1)) };
  };
  const distanceAt = (exponent: number) => {
    const { mean, deviation } = relativeMoments(exponent);
    const power = (speed: number) => Math.exp(exponent * (Math.log(speed) - logTop));
    return widestGap(ordered, (speed) => normalCdf((power(speed) - mean) / deviation)).distance;
  };
  return { distanceAt, relativeMoments };
}

function intervalOf(
  exponent: number,
  sample: FitSample,
  lawOf: () => Fit["distribution"] | undefined,
): ConfidenceInterval | null {
  const classes = sample.replicates();
  const law = classes && lawOf();
  if (!law) return null;
  const distancesFor = unround(classes.edges, law, SLICES / 4);
  const [error] = errorsOf(classes, (counts) => [
    minimise(distancesFor(counts).distanceAt, 0.01, 1 + 2 * exponent, 1e-4).x,
  ]);
  const margin = reachOf(classes, 0.95) * error;
  return { lower: Math.max(0, exponent - margin), upper: exponent + margin };
}
