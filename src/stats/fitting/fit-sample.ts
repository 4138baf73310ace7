import { checkClasses, classValues, toCounts, type ClassCounts } from "../summaries/class-counts";
import { condense, condenseSigned, keepWhole, type Points } from "../numerics/condense";
import { InputError } from "../../basics/input-error";
import { requireNonNegative, requireSameLength, type Values } from "../../basics/values";
import {
  classOf,
  countReadings,
  LOGGER_OPTIONS,
  type LoggedSpeeds,
  type LoggerOptions,
  type Readings,
} from "../summaries/logged";
import { scan, survey, type SampleKind, type Survey } from "../summaries/survey";
import { replicateClasses, type ReplicatedClasses } from "./memory";

/** What a fit takes: a record, which knows how it was measured; bare observations; or a frequency table of them. */
export type FitData = LoggedSpeeds | Values | ClassCounts;

/** What every fit accepts. */
export interface FitOptions extends LoggerOptions {
  /** How many times each value was observed. */
  weights?: Values;
  /** The level of the confidence intervals; 0.95 unless given. */
  confidence?: number;
}

export const FIT_OPTIONS = [...LOGGER_OPTIONS, "weights", "confidence"] as const;

/** Checked data, ready for any fit. For a frequency table or rounded readings the points are the middles of the occupied classes. */
export interface FitSample extends Points {
  n: number;
  calms: number;
  missing: number;
  /** Null if the values may have either sign, and so have no calms. */
  calmBelow: number | null;
  /** The step of rounded readings. */
  resolution: number | null;
  /** In its place, the edges of their unequal classes. */
  classEdges?: number[];
  /** The speed above which the sample lies; 0 if it is not cut. */
  cut: number;
  lowest: number;
  highest: number;
  classes: { edges: Float64Array; counts: Float64Array; hasValues: boolean } | null;
  /** The observations one by one, for methods that need their ranks; or the values that the classes stand for. */
  whole(): Points;
  /** Null unless the data are a record that is long enough to show its memory. */
  replicates(): ReplicatedClasses | null;
  warnings: string[];
}

/** Whether no formula gives the fit, since the likelihood is that of classes or of a law that is cut. */
export function needsSearch({ classes, cut }: FitSample): boolean {
  return classes !== null || cut > 0;
}

const MOST_READINGS = 100_000;

/** Checks readings and brings them to the form that the fits work on. */
export function sampleOfReadings(
  readings: Readings,
  options: FitOptions,
  kind: SampleKind = "speeds",
): FitSample {
  const { values, step, classEdges, cut, durations, record } = readings;
  const isSigned = kind === "signed";
  const found = survey(values, kind, isSigned ? cut : readings.calmBelow);
  const given = options.weights === undefined ? undefined : toCounts(options.weights, "weights");
  if (given) requireSameLength({ values, weights: given });
  const weights = given ?? (durations && asRows(durations, values, found));
  const counted = weights ? surveyWeighted(values, weights, found.floor) : { ...found, n: found.count };
  requireSpread(counted);
  let replicates: ReplicatedClasses | null | undefined;
  const { n, calms, missing, lowest, highest } = counted;
  return {
    ...{ n, calms, missing, lowest, highest, cut, resolution: step },
    calmBelow: isSigned ? null : readings.calmBelow,
    ...(step
      ? roundedPoints(readings, step, counted, weights)
      : classEdges
        ? classedPoints(values, classEdges, found.floor, weights)
        : exactPoints(values, kind, counted, weights, !given)),
    replicates: () =>
      (replicates ??= record && !given && !isSigned ? replicateClasses(readings, highest) : null),
    warnings: given ? warnOfShares(given, "weights") : [],
  };
}

/** Durations as weights that add up to the number of rows in use. */
function asRows(durations: Float64Array, values: Float64Array, { floor, count }: Survey): Float64Array {
  const total = durations.reduce((sum, duration, row) => (values[row] > floor ? sum + duration : sum), 0);
  return durations.map((duration, row) => (Number.isNaN(values[row]) ? 1 : duration * (count / total || 1)));
}

function surveyWeighted(values: Float64Array, weights: Float64Array, floor: number): Survey & { n: number } {
  const weightWhere = (test: (value: number) => boolean) =>
    weights.reduce((total, weight, index) => (test(values[index]) ? total + weight : total), 0);
  return {
    ...scan(
      values.filter((value, index) => value > floor && weights[index] > 0),
      floor,
    ),
    calms: weightWhere((value) => value <= floor),
    missing: weightWhere(Number.isNaN),
    n: weightWhere((value) => value > floor),
  };
}

type SamplePoints = Pick<FitSample, "values" | "weights" | "classes" | "whole">;

function exactPoints(
  values: Float64Array,
  kind: SampleKind,
  found: Survey,
  weights: Float64Array | undefined,
  mayCondense: boolean,
): SamplePoints {
  const { floor, count } = found;
  if (!weights) {
    const points = kind === "signed" ? condenseSigned(values) : condense(values, floor, found);
    return { ...points, classes: null, whole: () => keepWhole(values, floor, count) };
  }
  const isUsed = (_: number, index: number) => values[index] > floor && weights[index] > 0;
  const points = { values: values.filter(isUsed), weights: weights.filter(isUsed) };
  const isCondensed = mayCondense && kind === "speeds";
  return {
    ...(isCondensed ? condense(points.values, floor, found, points.weights) : points),
    classes: null,
    whole: () => points,
  };
}

function roundedPoints(
  { values, calmBelow: edge, cut }: Readings,
  step: number,
  found: Survey,
  weights?: Float64Array,
): SamplePoints {
  // Speeds start at the calms' edge. Signed values, which are not cut, may lie on either side of theirs.
  const start = cut > 0 ? edge : edge + step * Math.floor((found.lowest - edge) / step - 1e-9);
  const count = Math.floor((found.highest - start) / step) + 1;
  if (count > MOST_READINGS) {
    throw new InputError(
      `A resolution of ${step} makes ${count} classes up to ${found.highest}. Check it, and any outliers.`,
    );
  }
  const counts = countReadings(values, { start, step, count }, weights);
  const edges = Float64Array.from({ length: count + 1 }, (_, index) => start + index * step);
  if (cut > 0) edges[0] = cut;
  const points = occupiedClasses(classValues(edges), counts);
  return { ...points, classes: { edges, counts, hasValues: true }, whole: () => points };
}

function classedPoints(values: Float64Array, classEdges: number[], floor: number, weights?: Float64Array) {
  const edges = Float64Array.from(classEdges);
  const [counts, sums] = [0, 0].map(() => new Float64Array(edges.length - 1));
  values.forEach((value, row) => {
    if (!(value > floor)) return;
    const [place, weight] = [classOf(value, classEdges), weights ? weights[row] : 1];
    counts[place] += weight;
    sums[place] += weight * value;
  });
  // The readings need not be their classes' middles, and the record's mean and power are theirs.
  const means = sums.map((sum, place) => sum / counts[place]);
  const points = occupiedClasses(means, counts);
  return { ...points, classEdges, classes: { edges, counts, hasValues: true }, whole: () => points };
}

function occupiedClasses(values: Float64Array, counts: Float64Array): Points {
  const weights = counts.filter((count) => count > 0);
  if (weights.length >= 3) return { values: values.filter((_, index) => counts[index] > 0), weights };
  throw new InputError(
    `At least 3 classes must hold observations, but ${weights.length} do. Use narrower classes or more data.`,
  );
}

/** Refuses a sample that is too short or does not vary. */
function requireSpread({ count, calms, missing, lowest, highest }: Survey): void {
  if (count < 2) {
    const leftOut =
      calms + missing > 0 ? ` once calms (${calms}) and missing values (${missing}) are left out` : "";
    throw new InputError(
      `At least 2 values are needed, but the sample holds ${count}${leftOut}. Use a longer one.`,
    );
  }
  if (highest - lowest <= 1e-12 * Math.abs(highest)) {
    throw new InputError(
      `Every value${calms > 0 ? " but the calms" : ""} is ${lowest}, and a constant sample has no distribution to fit. Check the column and the sensor.`,
    );
  }
}

function warnOfShares(counts: Float64Array, name: string): string[] {
  if (counts.every(Number.isInteger)) return [];
  return [
    `The ${name} are not whole numbers. Standard errors, AIC and BIC take their sum as the number of observations.`,
  ];
}

/** The points over which a sample's mean and mean cube are taken. */
export function momentPoints(sample: FitSample): Points {
  return sample.classes ? sample.whole() : sample;
}

/** The same for a frequency table. */
export function sampleOfClasses(table: ClassCounts, options: FitOptions, kind: SampleKind): FitSample {
  if (options.weights !== undefined || options.calmBelow || options.resolution || options.classEdges) {
    throw new InputError(
      "weights, calmBelow and resolution do not apply to class counts. Give the calms as `calms`.",
    );
  }
  const { edges, counts } = checkClasses(table, kind);
  const cut = requireNonNegative(options.threshold ?? 0, "threshold");
  if (cut > 0 && cut !== edges[0]) {
    throw new InputError(
      `The threshold of class counts must be their first edge, ${edges[0]}, but is ${cut}.`,
    );
  }
  // A search starts from the middles, since a stated value may be 0, which has no logarithm.
  const points = occupiedClasses(classValues(edges), counts);
  const stated = occupiedClasses(classValues(edges, table.values), counts);
  return {
    ...points,
    n: points.weights.reduce((total, count) => total + count),
    cut,
    resolution: null,
    highest: points.values[points.values.length - 1],
    replicates: () => null,
    calms: requireNonNegative(table.calms ?? 0, "calms"),
    missing: requireNonNegative(table.missing ?? 0, "missing"),
    calmBelow: kind === "signed" ? null : 0,
    lowest: points.values[0],
    classes: { edges, counts, hasValues: table.values !== undefined },
    whole: () => stated,
    warnings: warnOfShares(counts, "counts"),
  };
}

/** The sample for fits whose errors nobody reads, which spares them the replicates. */
export function withoutMemory(sample: FitSample): FitSample {
  return { ...sample, replicates: () => null };
}
