import { InputError } from "../../basics/input-error";
import { sum } from "./moments";
import { requireSameLength, toFinite, type Values } from "../../basics/values";

/** How far counts stray from their expectations, in units of what chance would give. */
export interface LexisFactor {
  /** Near 1 for chance alone; above 1 points to a systematic difference. */
  factor: number;
  /** L/√(2n), as for the standard deviation of n normal values. */
  standardError: number;
  /** The sum of the terms. */
  chiSquare: number;
  /** The number of classes. One where nothing is expected or observed does not count. */
  n: number;
  /** Δ²/expected for each class. */
  terms: number[];
}

/**
 * The Lexis factor L = √(Σ(Δ²/expected)/n), where Δ is observed minus expected (Kärsna 1940, equation 29).
 *
 * @example
 * lexisFactor([12, 8], [10, 10]).factor; // 0.632
 */
export function lexisFactor(observed: Values, expected: Values): LexisFactor {
  const found = toFinite(observed, "observed");
  const due = toFinite(expected, "expected");
  requireSameLength({ observed: found, expected: due });
  const terms = Array.from(due, (count, index) => {
    if (count < 0 || found[index] < 0)
      throw new InputError(`Counts must be 0 or more, but one at index ${index} is negative.`);
    if (count === 0 && found[index] > 0) {
      throw new InputError(
        `expected[${index}] is 0, yet ${found[index]} were observed. Merge that class with its neighbour.`,
      );
    }
    return count === 0 ? 0 : (found[index] - count) ** 2 / count;
  });
  const n = due.filter((count) => count > 0).length;
  if (n === 0)
    throw new InputError("Every expected count is 0. The Lexis factor needs at least one above 0.");
  const chiSquare = sum(terms);
  const factor = Math.sqrt(chiSquare / n);
  return { factor, standardError: factor / Math.sqrt(2 * n), chiSquare, n, terms };
}
