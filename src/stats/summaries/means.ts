import { InputError } from "../../basics/input-error";
import { mean, standardDeviation, sum } from "./moments";
import { requireSameLength, toFinite, type Values } from "../../basics/values";

/**
 * The mean in which each value counts by its weight.
 *
 * @example
 * weightedMean([90, 60], [2, 1]); // 80
 */
export function weightedMean(values: Values, weights: Values): number {
  const numbers = toFinite(values);
  const shares = toFinite(weights, "weights");
  requireSameLength({ values: numbers, weights: shares });
  if (shares.some((weight) => weight < 0) || sum(shares) === 0) {
    throw new InputError("Weights must be 0 or more, and at least one must be above 0.");
  }
  return sum(numbers.map((value, index) => value * shares[index])) / sum(shares);
}

/** A mean and how well it is known. */
export interface MeanWithError {
  mean: number;
  /** σ, the spread of the single values. */
  standardDeviation: number;
  /** σ/√n. */
  standardError: number;
  /** The standard error as a share of the mean. */
  relativeError: number;
  n: number;
}

/**
 * How far the mean of a few independent values, such as years, may lie from the long-term mean.
 * σ divides by n − 1, or by n with `population: true`, as in Kärsna (1940).
 *
 * @example
 * errorOfMean([4, 6]).standardError; // 1
 */
export function errorOfMean(values: Values, options: { population?: boolean } = {}): MeanWithError {
  const numbers = toFinite(values, "values", 2);
  const [centre, spread] = [mean(numbers), standardDeviation(numbers, options)];
  const standardError = spread / Math.sqrt(numbers.length);
  return {
    mean: centre,
    standardDeviation: spread,
    standardError,
    relativeError: standardError / Math.abs(centre),
    n: numbers.length,
  };
}
