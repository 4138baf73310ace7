import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireSameLength, toFinite, toFloat64, type Values } from "../../basics/values";

/** The values that are not missing, as a new array. The summaries below refuse NaN rather than skip it. */
export function dropMissing(values: Values): Float64Array {
  const numbers = toFloat64(values);
  const kept = new Float64Array(numbers.length);
  let count = 0;
  for (let index = 0; index < numbers.length; index++) {
    if (!Number.isNaN(numbers[index])) kept[count++] = numbers[index];
  }
  return kept.subarray(0, count);
}

/** The total; 0 for no values. */
export function sum(values: Values): number {
  const numbers = toFinite(values, "values", 0);
  let total = 0;
  for (let index = 0; index < numbers.length; index++) total += numbers[index];
  return total;
}

/**
 * The arithmetic mean.
 *
 * @example
 * mean([2, 4, 9]); // 5
 */
export function mean(values: Values): number {
  const numbers = toFinite(values);
  return sum(numbers) / numbers.length;
}

/**
 * The standard deviation. It divides by n − 1, or by n with `population: true`.
 *
 * @example
 * standardDeviation([1, 3], { population: true }); // 1
 */
export function standardDeviation(values: Values, options: { population?: boolean } = {}): number {
  const { population = false } = requireOptions(options, ["population"]);
  const numbers = toFinite(values, "values", population ? 1 : 2);
  const centre = mean(numbers);
  let squares = 0;
  for (let index = 0; index < numbers.length; index++) squares += (numbers[index] - centre) ** 2;
  return Math.sqrt(squares / (numbers.length - (population ? 0 : 1)));
}

/** Pearson's correlation coefficient of paired values. */
export function correlation(x: Values, y: Values): number {
  const xs = toFinite(x, "x", 2);
  const ys = toFinite(y, "y", 2);
  requireSameLength({ x: xs, y: ys });
  if ([xs, ys].some((column) => column.every((value) => value === column[0]))) {
    throw new InputError("A correlation needs x and y to vary, but one of them is constant.");
  }
  const [meanX, meanY] = [mean(xs), mean(ys)];
  let [xy, xx, yy] = [0, 0, 0];
  for (let index = 0; index < xs.length; index++) {
    xy += (xs[index] - meanX) * (ys[index] - meanY);
    xx += (xs[index] - meanX) ** 2;
    yy += (ys[index] - meanY) ** 2;
  }
  // Rounding can carry a perfect correlation just past 1.
  return Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
}
