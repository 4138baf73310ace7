import type { ConfidenceInterval } from "../fitting/fit-result";
import { InputError } from "../../basics/input-error";
import { studentTQuantile } from "../numerics/student-t";
import { requireConfidence } from "../../basics/values";

/** Options of the fits that give confidence intervals. */
export interface RegressionOptions {
  /** The level of the intervals; 0.95 unless given. */
  confidence?: number;
}

/** What every least-squares fit reports about its residuals. */
export interface RegressionSummary {
  /** The number of points. */
  n: number;
  /** Points less parameters. At 0 the fit is exact, and its errors and intervals are NaN. */
  degreesOfFreedom: number;
  residualSumOfSquares: number;
  /** √(residualSumOfSquares / degreesOfFreedom). */
  residualStandardDeviation: number;
  /** The level of the intervals. */
  confidence: number;
  warnings: string[];
}

/** Refuses a fit with more unknowns than points. */
export function requireEnoughPoints(n: number, parameters: number): void {
  if (n >= parameters) return;
  throw new InputError(
    `Fitting ${parameters} parameters needs at least ${parameters} points, but there are ${n}. Add points or fit a simpler model.`,
  );
}

/** The part of the result that all fits share. */
export function summariseResiduals(
  n: number,
  parameters: number,
  residualSumOfSquares: number,
  { confidence = 0.95 }: RegressionOptions,
): RegressionSummary {
  requireConfidence(confidence);
  const degreesOfFreedom = n - parameters;
  const exact = degreesOfFreedom === 0;
  return {
    n,
    degreesOfFreedom,
    residualSumOfSquares,
    residualStandardDeviation: exact ? NaN : Math.sqrt(residualSumOfSquares / degreesOfFreedom),
    confidence,
    warnings: exact
      ? ["With as many parameters as points the fit is exact, and its errors are unknown."]
      : [],
  };
}

/** The estimate, plus and minus t standard errors. It assumes independent errors of equal variance. */
export function studentInterval(
  estimate: number,
  standardError: number,
  { confidence, degreesOfFreedom }: RegressionSummary,
): ConfidenceInterval {
  const t = degreesOfFreedom > 0 ? studentTQuantile((1 + confidence) / 2, degreesOfFreedom) : NaN;
  return { lower: estimate - t * standardError, upper: estimate + t * standardError };
}

/** R² = 1 − residual / total; NaN where there is no variation to explain. */
export function explainedShare(residualSquares: number, totalSquares: number): number {
  return totalSquares > 0 ? 1 - residualSquares / totalSquares : NaN;
}

/** The mean, summed about the first value so that a constant column gives that constant exactly. */
export function centreOf(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] - values[0];
  return values[0] + total / values.length;
}

/** Σ(value − centre)². */
export function squaresAbout(values: Float64Array, centre: number): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += (values[index] - centre) ** 2;
  return total;
}
