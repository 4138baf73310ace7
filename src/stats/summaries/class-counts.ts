import { InputError } from "../../basics/input-error";
import { requireSameLength, toFinite, toFloat64, type Values } from "../../basics/values";

/** A frequency table: `counts[i]` observations lie between `edges[i]` and `edges[i + 1]`. */
export interface ClassCounts {
  /** One more than there are counts. The last may be Infinity. */
  edges: Values;
  counts: Values;
  /** The value that each class stands for in a mean or a mean cube; its middle unless given. */
  values?: Values;
  /** Calms, which belong to no class. */
  calms?: number;
  /** Observations with no value. They are only reported. */
  missing?: number;
}

/** Whether the data are a frequency table. */
export function isClassCounts(data: unknown): data is ClassCounts {
  return typeof data === "object" && data !== null && ("edges" in data || "counts" in data);
}

/** Counts or weights, which are finite and 0 or more. */
export function toCounts(counts: Values, name: string): Float64Array {
  const numbers = toFinite(counts, name, 0);
  const index = numbers.findIndex((count) => count < 0);
  if (index >= 0) throw new InputError(`${name}[${index}] is ${numbers[index]}, but must be 0 or more.`);
  return numbers;
}

/** A frequency table's edges and counts, checked. */
export function checkClasses(
  table: ClassCounts,
  kind: "speeds" | "signed",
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

/** The value that each class stands for: the one given, or else its middle. */
export function classValues(edges: Float64Array, given?: Values): Float64Array {
  if (given === undefined) {
    const closed = closedEdges(edges);
    return closed.subarray(1).map((upper, index) => (closed[index] + upper) / 2);
  }
  const values = toFinite(given);
  requireSameLength({ values, counts: edges.subarray(1) });
  const stray = values.findIndex((value, index) => value < edges[index] || value > edges[index + 1]);
  if (stray < 0) return values;
  throw new InputError(
    `values[${stray}] is ${values[stray]}, outside its class, ${edges[stray]} to ${edges[stray + 1]}.`,
  );
}
