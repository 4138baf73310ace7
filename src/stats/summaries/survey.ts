import { InputError } from "../../basics/input-error";
import { requireNonNegative } from "../../basics/values";

/** Which speeds are calms. */
export interface CalmOptions {
  /** Speeds below this are calms, as 0 always is. */
  calmBelow?: number;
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

/** Speeds are 0 or more and may be calm; signed values, such as wind components, are neither. */
export type SampleKind = "speeds" | "signed";

/** Counts calms and gaps, and refuses infinite values and negative speeds. */
export function survey(values: Float64Array, kind: SampleKind, calmBelow = 0): Survey {
  // The double just under the threshold, so that a speed equal to it is not calm.
  const belowThreshold = requireNonNegative(calmBelow, "calmBelow") * (1 - Number.EPSILON / 2);
  if (kind === "signed" && calmBelow > 0) {
    throw new InputError(
      "calmBelow applies to speeds, as threshold does, but this law takes values of either sign. Remove it.",
    );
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

/** The same count without its checks. */
export function scan(values: Float64Array, floor: number): Survey & { least: number } {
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
