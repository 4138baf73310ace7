import {
  checkClasses,
  classValues,
  isClassCounts,
  toCounts,
  type ClassCounts,
} from "../summaries/class-counts";
import { condense, condenseSigned, keepWhole, type Points } from "../numerics/condense";
import { InputError } from "../../basics/input-error";
import { requireNonNegative, requireSameLength, toFloat64, type Values } from "../../basics/values";

/** What a fit takes: the observations themselves, or a frequency table of them. */
export type FitData = Values | ClassCounts;

/** Which speeds are calms. */
export interface CalmOptions {
  /** Speeds below this are calms, as 0 always is. */
  calmBelow?: number;
}

/** What every fit accepts. */
export interface FitOptions extends CalmOptions {
  /** How many times each value was observed. */
  weights?: Values;
  /** The level of the confidence intervals; 0.95 unless given. */
  confidence?: number;
}

export const FIT_OPTIONS = ["calmBelow", "weights", "confidence"] as const;

/** What a pass over the values found. */
export interface Survey {
  /** The values in use are those above this. */
  floor: number;
  count: number;
  calms: number;
  missing: number;
  lowest: number;
  highest: number;
}

/** Checked data, ready for any fit. For a frequency table the points are the middles of the occupied classes. */
export interface FitSample extends Points {
  n: number;
  calms: number;
  missing: number;
  /** Null if the values may have either sign, and so have no calms. */
  calmBelow: number | null;
  lowest: number;
  classes: { edges: Float64Array; counts: Float64Array; hasValues: boolean } | null;
  /** The observations one by one, for methods that need their ranks; or the values that the classes stand for. */
  whole(): Points;
  warnings: string[];
}

/** Speeds are 0 or more and may be calm; signed values, such as wind components, are neither. */
export type SampleKind = "speeds" | "signed";

/** Counts calms and gaps, and refuses infinite values and negative speeds. */
export function survey(values: Float64Array, kind: SampleKind, calmBelow = 0): Survey {
  // The double just under the threshold, so that a speed equal to it is not calm.
  const belowThreshold = requireNonNegative(calmBelow, "calmBelow") * (1 - Number.EPSILON / 2);
  if (kind === "signed" && calmBelow > 0) {
    throw new InputError("calmBelow applies to speeds, but this law takes values of either sign. Remove it.");
  }
  const found = scan(values, kind === "signed" ? -Infinity : belowThreshold);
  if (found.highest === Infinity || found.least === -Infinity) {
    const index = values.findIndex((value) => Math.abs(value) === Infinity);
    throw new InputError(`values[${index}] is ${values[index]}. Values must be finite; use NaN for missing.`);
  }
  if (found.least < 0) {
    const index = values.findIndex((value) => value < 0);
    throw new InputError(
      `values[${index}] is ${values[index]}, but a speed cannot be negative. If it marks a gap, change it to NaN.`,
    );
  }
  return found;
}

function scan(values: Float64Array, floor: number): Survey & { least: number } {
  let calms = 0;
  let missing = 0;
  let least = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value > floor) {
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
    } else if (value <= floor) {
      calms++;
      if (value < least) least = value;
    } else missing++;
  }
  return { floor, count: values.length - calms - missing, calms, missing, lowest, highest, least };
}

/** Checks the data and brings them to the form that the fits work on. */
export function prepareSample(data: FitData, options: FitOptions, kind: SampleKind = "speeds"): FitSample {
  if (isClassCounts(data)) return prepareClasses(data, options, kind);
  const values = toFloat64(data);
  const found = survey(values, kind, options.calmBelow);
  const calmBelow = kind === "signed" ? null : (options.calmBelow ?? 0);
  if (options.weights !== undefined) {
    return { ...prepareWeighted(values, options.weights, found.floor), calmBelow };
  }
  requireSpread(found);
  const { count: n, calms, missing, lowest, floor } = found;
  const points = kind === "signed" ? condenseSigned(values) : condense(values, floor, found);
  const whole = () => keepWhole(values, floor, n);
  return { ...points, n, calms, missing, calmBelow, lowest, classes: null, whole, warnings: [] };
}

/** Refuses a sample that is too short or does not vary. */
export function requireSpread({ count, calms, missing, lowest, highest }: Survey): void {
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

function prepareWeighted(all: Float64Array, given: Values, floor: number): Omit<FitSample, "calmBelow"> {
  const counts = toCounts(given, "weights");
  requireSameLength({ values: all, weights: counts });
  const isUsed = (index: number) => all[index] > floor && counts[index] > 0;
  const points = { values: all.filter((_, i) => isUsed(i)), weights: counts.filter((_, i) => isUsed(i)) };
  const weightWhere = (test: (value: number) => boolean) =>
    counts.reduce((total, count, index) => (test(all[index]) ? total + count : total), 0);
  const leftOut = { calms: weightWhere((value) => value <= floor), missing: weightWhere(Number.isNaN) };
  const found = { ...scan(points.values, floor), ...leftOut };
  requireSpread(found);
  return {
    ...points,
    ...leftOut,
    n: weightWhere((value) => value > floor),
    lowest: found.lowest,
    classes: null,
    whole: () => points,
    warnings: warnOfShares(counts, "weights"),
  };
}

/** The points over which a sample's mean and mean cube are taken. */
export function momentPoints(sample: FitSample): Points {
  return sample.classes ? sample.whole() : sample;
}

function prepareClasses(table: ClassCounts, options: FitOptions, kind: SampleKind): FitSample {
  if (options.weights !== undefined || options.calmBelow) {
    throw new InputError("weights and calmBelow do not apply to class counts. Give the calms as `calms`.");
  }
  const { edges, counts } = checkClasses(table, kind);
  const weights = counts.filter((count) => count > 0);
  if (weights.length < 3) {
    throw new InputError(
      `At least 3 classes must hold observations, but ${weights.length} do. Use narrower classes or more data.`,
    );
  }
  const occupied = (values: Float64Array) => ({
    values: values.filter((_, index) => counts[index] > 0),
    weights,
  });
  // A search starts from the middles, since a stated value may be 0, which has no logarithm.
  const points = occupied(classValues(edges));
  const stated = occupied(classValues(edges, table.values));
  return {
    ...points,
    n: weights.reduce((total, count) => total + count),
    calms: requireNonNegative(table.calms ?? 0, "calms"),
    missing: requireNonNegative(table.missing ?? 0, "missing"),
    calmBelow: kind === "signed" ? null : 0,
    lowest: points.values[0],
    classes: { edges, counts, hasValues: table.values !== undefined },
    whole: () => stated,
    warnings: warnOfShares(counts, "counts"),
  };
}
