import { condense, condenseSigned, keepWhole, type Points } from "./condense";
import { InputError } from "./input-error";
import { requireNonNegative, requireSameLength, toFinite, toFloat64, type Values } from "./values";

/** A frequency table: `counts[i]` observations lie between `edges[i]` and `edges[i + 1]`. */
export interface ClassCounts {
  /** One more than there are counts. The last may be Infinity. */
  edges: Values;
  counts: Values;
  /** Calms, which belong to no class. */
  calms?: number;
}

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
  classes: { edges: Float64Array; counts: Float64Array } | null;
  /** The observations one by one, for methods that need their ranks. */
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

/** Whether the data are a frequency table. */
export function isClassCounts(data: FitData): data is ClassCounts {
  return typeof data === "object" && data !== null && ("edges" in data || "counts" in data);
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

function toCounts(counts: Values, name: string): Float64Array {
  const numbers = toFinite(counts, name, 0);
  const index = numbers.findIndex((count) => count < 0);
  if (index >= 0) throw new InputError(`${name}[${index}] is ${numbers[index]}, but must be 0 or more.`);
  return numbers;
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

/** A frequency table's edges and counts, checked. */
export function checkClasses(
  table: ClassCounts,
  kind: SampleKind,
): { edges: Float64Array; counts: Float64Array } {
  const [edges, counts] = [toFloat64(table.edges, "edges"), toCounts(table.counts, "counts")];
  if (edges.length !== counts.length + 1) {
    throw new InputError(
      `${counts.length} classes need ${counts.length + 1} edges, but there are ${edges.length}. End with Infinity if the last class is open.`,
    );
  }
  if (edges.some((edge, index) => index > 0 && !(edge > edges[index - 1]))) {
    throw new InputError("edges must rise from each to the next. Sort the classes and merge repeats.");
  }
  if (kind === "speeds" && edges[0] < 0) {
    throw new InputError(`The first edge is ${edges[0]}, but a speed cannot be negative. Start at 0.`);
  }
  return { edges, counts };
}

/** The edges with an open class closed at the width of its neighbour. */
export function closedEdges(edges: Float64Array): Float64Array {
  const closed = edges.map((edge, index) => {
    if (edge === Infinity) return 2 * edges[index - 1] - edges[index - 2];
    return edge === -Infinity ? 2 * edges[1] - edges[2] : edge;
  });
  if (closed.length > 1 && closed.every(Number.isFinite)) return closed;
  throw new InputError("At least one class must have two finite edges. Use a table with more classes.");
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
  const closed = closedEdges(edges);
  const middles = counts.map((_, index) => (closed[index] + closed[index + 1]) / 2);
  const points = { values: middles.filter((_, index) => counts[index] > 0), weights };
  return {
    ...points,
    n: weights.reduce((total, count) => total + count),
    calms: requireNonNegative(table.calms ?? 0, "calms"),
    missing: 0,
    calmBelow: kind === "signed" ? null : 0,
    lowest: points.values[0],
    classes: { edges, counts },
    whole: () => points,
    warnings: warnOfShares(counts, "counts"),
  };
}
