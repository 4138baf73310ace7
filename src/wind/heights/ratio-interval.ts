import { studentTQuantile } from "../../stats/numerics/student-t";
import type { PairGroup } from "./sector-pairs";

/**
 * Half the width of the interval of a ratio Σwy / Σwx, where the weight w is x for the slope through the
 * origin and 1 for the ratio of means.
 *
 * One hour's error resembles the next, so the textbook interval is much too narrow. This takes whole days
 * as the independent units, and leaves each out in turn (the jackknife), which stays honest when a few
 * stormy days carry most of the weight. Without time stamps each pair is a unit. NaN with a single unit.
 */
export function ratioMargin(group: PairGroup, estimator: "slope" | "means", confidence: number): number {
  const { from, to, day } = group;
  const bySpeed = estimator === "slope";
  let [numerator, denominator] = [0, 0];
  for (let row = 0; row < from.length; row++) {
    numerator += (bySpeed ? from[row] : 1) * to[row];
    denominator += (bySpeed ? from[row] : 1) * from[row];
  }
  let [units, squares, unitNumerator, unitDenominator] = [0, 0, 0, 0];
  for (let row = 0; row < from.length; row++) {
    unitNumerator += (bySpeed ? from[row] : 1) * to[row];
    unitDenominator += (bySpeed ? from[row] : 1) * from[row];
    if (day && day[row + 1] === day[row]) continue;
    const without = (numerator - unitNumerator) / (denominator - unitDenominator);
    squares += (without - numerator / denominator) ** 2;
    units++;
    unitNumerator = unitDenominator = 0;
  }
  if (units < 2) return NaN;
  return studentTQuantile((1 + confidence) / 2, units - 1) * Math.sqrt((squares * (units - 1)) / units);
}
