import { classValues } from "./class-counts";
import { InputError } from "../../basics/input-error";
import { weightedMean } from "./means";
import { sum } from "./moments";
import { requireObject } from "../../basics/options";
import { toFinite, toFloat64, type Values } from "../../basics/values";

/** Counts in classes of any widths. A class includes its lower edge. Any fit takes this as its data. */
export interface FrequencyTable {
  /** One more than there are classes. */
  edges: number[];
  /** The value that each class stands for. */
  values: number[];
  counts: number[];
  total: number;
  /** The mean of `values`, weighted by `counts`. */
  mean: number;
  /** Each class's share of the total, in %. */
  percent: number[];
  /** The share in this class or above, in %. */
  percentAtOrAbove: number[];
}

/**
 * A frequency table from counts. A class stands for its midpoint unless `values` says otherwise; with `values`
 * the last edge may be Infinity.
 *
 * @example
 * frequencyTable({ edges: [0, 2, 4, 8], counts: [2, 1, 1] }).percentAtOrAbove; // [100, 50, 25]
 */
export function frequencyTable(classes: { edges: Values; counts: Values; values?: Values }): FrequencyTable {
  requireObject(classes, "{ edges, counts }");
  const edges = risingEdges(classes.edges);
  const counts = Array.from(toFinite(classes.counts, "counts"));
  if (edges.length !== counts.length + 1) {
    throw new InputError(
      `${counts.length} classes need ${counts.length + 1} edges, but there are ${edges.length}.`,
    );
  }
  if (counts.some((count) => count < 0) || sum(counts) === 0) {
    throw new InputError("Counts must be 0 or more, and at least one must be above 0.");
  }
  if (!classes.values && edges.at(-1) === Infinity) {
    throw new InputError(
      "An open last class has no midpoint. Give the value that each class stands for in `values`.",
    );
  }
  return summarise(edges, Array.from(classValues(Float64Array.from(edges), classes.values)), counts);
}

function requireTable(table: FrequencyTable): void {
  if (Array.isArray(table?.percent)) return;
  throw new InputError("That is not a frequency table. Make one with frequencyTable({ edges, counts }).");
}

function risingEdges(given: Values): number[] {
  const edges = Array.from(toFloat64(given, "edges"));
  if (
    edges.length < 2 ||
    !Number.isFinite(edges[0]) ||
    !edges.slice(1).every((edge, index) => edge > edges[index])
  ) {
    throw new InputError("edges must be two or more numbers, each above the one before.");
  }
  return edges;
}

function summarise(edges: number[], values: number[], counts: number[]): FrequencyTable {
  const total = sum(counts);
  const percent = counts.map((count) => (100 * count) / total);
  const percentAtOrAbove = counts.map((_, index) => (100 * sum(counts.slice(index))) / total);
  return { edges, values, counts, total, mean: weightedMean(values, counts), percent, percentAtOrAbove };
}

/**
 * Counts observations in the given classes. Missing ones are counted apart; one outside the edges is an error.
 *
 * @example
 * countInClasses([0.5, 2, 3, 7], { edges: [0, 2, 4, 8] }).counts; // [1, 2, 1]
 */
export function countInClasses(
  observations: Values,
  classes: { edges: Values; values?: Values },
): FrequencyTable & { missing: number } {
  requireObject(classes, "{ edges }");
  const edges = risingEdges(classes.edges);
  const numbers = toFloat64(observations, "observations");
  const counts = edges.slice(1).map(() => 0);
  for (let row = 0; row < numbers.length; row++) {
    const value = numbers[row];
    if (Number.isNaN(value)) continue;
    if (value < edges[0] || value >= edges[counts.length]) {
      throw new InputError(
        `observations[${row}] is ${value}, outside the classes, ${edges[0]} to ${edges.at(-1)}. Add a class for it.`,
      );
    }
    let index = 0;
    while (value >= edges[index + 1]) index++;
    counts[index]++;
  }
  return { ...frequencyTable({ ...classes, counts }), missing: numbers.length - sum(counts) };
}

/** The part of a class that lies at or above a value, if its members are spread evenly. An open class is not divided. */
export function shareOfClassAbove({ edges, values }: FrequencyTable, index: number, value: number): number {
  const [lower, upper] = [edges[index], edges[index + 1]];
  if (value <= lower) return 1;
  if (value >= upper) return 0;
  if (upper === Infinity) return value <= values[index] ? 1 : 0;
  return (upper - value) / (upper - lower);
}

/**
 * The share of a table at or above any value, in %, interpolated inside a class.
 *
 * @example
 * percentAtOrAbove(frequencyTable({ edges: [0, 2, 4], counts: [1, 1] }), 3); // 25
 */
export function percentAtOrAbove(table: FrequencyTable, value: number): number {
  requireTable(table);
  if (!Number.isFinite(value)) throw new InputError(`The value must be a number, but is ${value}.`);
  return sum(table.percent.map((share, index) => share * shareOfClassAbove(table, index, value)));
}

/**
 * The same counts with every speed raised or lowered, as when an observer reads too low or too high.
 * No speed falls below 0; classes that reach 0 are merged.
 *
 * @example
 * shiftSpeeds(frequencyTable({ edges: [0, 2, 4], counts: [1, 1] }), 1).mean; // 3
 */
export function shiftSpeeds(table: FrequencyTable, by: number): FrequencyTable {
  requireTable(table);
  if (!Number.isFinite(by)) throw new InputError(`The shift must be a number of m/s, but is ${by}.`);
  const shifted = (speed: number) => Math.max(0, speed + by);
  const first = table.edges.slice(1).findIndex((upper) => shifted(upper) > 0);
  if (first < 0) throw new InputError(`A shift of ${by} m/s leaves no class above 0. Choose a smaller one.`);
  const [merged, values] = [table.counts.slice(0, first + 1), table.values.map(shifted)];
  const firstValue = sum(merged) > 0 ? weightedMean(values.slice(0, first + 1), merged) : values[first];
  return summarise(
    table.edges.slice(first).map(shifted),
    [firstValue, ...values.slice(first + 1)],
    [sum(merged), ...table.counts.slice(first + 1)],
  );
}
