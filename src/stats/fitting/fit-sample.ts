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
import { scan, survey, type CalmOptions, type SampleKind, type Survey } from "../summaries/survey";

/** What a fit takes: the observations themselves, or a frequency table of them. */
export type FitData = Values | ClassCounts;

/** What every fit accepts. */
export interface FitOptions extends CalmOptions {
  /** How many times each value was observed. */
  weights?: Values;
  /** The level of the confidence intervals; 0.95 unless given. */
  confidence?: number;
}

export const FIT_OPTIONS = ["calmBelow", "weights", "confidence"] as const;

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
