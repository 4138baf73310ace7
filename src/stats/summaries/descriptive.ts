import { InputError } from "../../basics/input-error";
import { dropMissing, mean } from "./moments";
import { countBefore, order, orderedQuantile, rangeOf } from "../numerics/order";
import { requireProbability, toFinite, toFloat64, type Values } from "../../basics/values";

/**
 * The values below which the given shares of a sample lie. They are interpolated between ranks, as R and NumPy
 * do by default (type 7 of Hyndman and Fan, 1996).
 *
 * @example
 * quantiles([1, 2, 3, 4, 5], [0.1, 0.5]); // [1.4, 3]
 */
export function quantiles(values: Values, probabilities: Values): number[] {
  const ordered = order(toFinite(values));
  return Array.from(toFinite(probabilities, "probabilities"), (probability) =>
    orderedQuantile(ordered, requireProbability(probability)),
  );
}

/** One of the {@link quantiles}. */
export function quantile(values: Values, probability: number): number {
  return quantiles(values, [requireProbability(probability)])[0];
}

/** The middle value, or the mean of the middle two. */
export function median(values: Values): number {
  return quantile(values, 0.5);
}

function shapeMoments(values: Values): { skewness: number; excessKurtosis: number } {
  const numbers = toFinite(values, "values", 2);
  if (numbers.every((value) => value === numbers[0])) {
    throw new InputError(`Every value is ${numbers[0]}. Skewness and kurtosis need values that vary.`);
  }
  const centre = mean(numbers);
  // Measured against the spread, no fourth power overflows or underflows.
  const [lowest, highest] = rangeOf(numbers);
  const unit = 2 ** -Math.round(Math.log2(highest - lowest));
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let index = 0; index < numbers.length; index++) {
    const deviation = (numbers[index] - centre) * unit;
    const square = deviation * deviation;
    second += square;
    third += square * deviation;
    fourth += square * square;
  }
  const n = numbers.length;
  return { skewness: third / n / (second / n) ** 1.5, excessKurtosis: fourth / n / (second / n) ** 2 - 3 };
}

/**
 * The lopsidedness m₃ / m₂^1.5 of a sample, from its central moments with divisor n. A long right tail makes it
 * positive.
 *
 * @example
 * skewness([1, 2, 3, 10]); // 1.018
 */
export function skewness(values: Values): number {
  return shapeMoments(values).skewness;
}

/** m₄ / m₂² − 3, from central moments with divisor n: 0 for a normal law, and more for heavier tails. */
export function excessKurtosis(values: Values): number {
  return shapeMoments(values).excessKurtosis;
}

/** All that a box plot shows. */
export interface BoxStatistics {
  n: number;
  missing: number;
  mean: number;
  minimum: number;
  /** The lowest value within 1.5 box lengths of the box. */
  lowerWhisker: number;
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  /** The highest value within 1.5 box lengths of the box. */
  upperWhisker: number;
  maximum: number;
  /** How many values lie beyond the whiskers. */
  outliers: number;
}

/**
 * Tukey's box-plot statistics (1977). Missing values are left out and counted; calms stay in.
 *
 * @example
 * boxStatistics([1, 2, 3, 4, 20]).upperWhisker; // 4
 */
export function boxStatistics(values: Values): BoxStatistics {
  const all = toFloat64(values);
  const present = toFinite(dropMissing(all));
  const ordered = order(present);
  const [lowerQuartile, median, upperQuartile] = [0.25, 0.5, 0.75].map((p) => orderedQuantile(ordered, p));
  const reach = 1.5 * (upperQuartile - lowerQuartile);
  const first = countBefore(ordered, (value) => value >= lowerQuartile - reach);
  const end = countBefore(ordered, (value) => value > upperQuartile + reach);
  return {
    n: present.length,
    missing: all.length - present.length,
    mean: mean(present),
    minimum: ordered.at(0),
    lowerWhisker: ordered.at(first),
    lowerQuartile,
    median,
    upperQuartile,
    upperWhisker: ordered.at(end - 1),
    maximum: ordered.at(present.length - 1),
    outliers: present.length - (end - first),
  };
}
