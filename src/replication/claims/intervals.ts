import { studentTQuantile } from "../../stats/numerics/student-t";
import { errorOfMean } from "../../stats/summaries/means";
import { needs } from "./claim-test";

/** A statistic with its 90 % interval. */
export interface Interval {
  statistic: number;
  lower: number;
  upper: number;
}

/** Student's 90 % interval. */
export function around(statistic: number, error: number, degreesOfFreedom: number): Interval {
  const reach = studentTQuantile(0.95, degreesOfFreedom) * error;
  return { statistic, lower: statistic - reach, upper: statistic + reach };
}

/** An interval on another scale. `to` must rise. */
export const mapInterval = (
  { statistic, lower, upper }: Interval,
  to: (value: number) => number,
): Interval => ({
  statistic: to(statistic),
  lower: to(lower),
  upper: to(upper),
});

/** Quenouille's jackknife, which leaves out each month, year or station in turn. Those outlast the weather's memory. */
export function jackknife<Unit>(
  units: readonly Unit[],
  of: (units: readonly Unit[]) => number,
  leastError = 0,
): Interval & { bias: number } {
  const [whole, { length }] = [of(units), units];
  const pseudoValues = units.map(
    (_, left) => length * whole - (length - 1) * of(units.filter((_, index) => index !== left)),
  );
  needs(pseudoValues.every(Number.isFinite), "more months or years with a wind that varies");
  const { mean: unbiased, standardError } = errorOfMean(pseudoValues);
  return { ...around(whole, Math.max(standardError, leastError), length - 1), bias: whole - unbiased };
}
