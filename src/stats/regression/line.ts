import type { ConfidenceInterval } from "../fitting/fit-result";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import {
  centreOf,
  explainedShare,
  squaresAbout,
  studentInterval,
  summariseResiduals,
  type RegressionOptions,
  type RegressionSummary,
} from "./regression-errors";
import { requireSameLength, toFinite, type Values } from "../../basics/values";

/** The line y = intercept + slope·x. */
export interface LineFit extends RegressionSummary {
  slope: number;
  slopeStandardError: number;
  slopeInterval: ConfidenceInterval;
  intercept: number;
  interceptStandardError: number;
  interceptInterval: ConfidenceInterval;
  /** The share of y's variance that the line explains; NaN if y is constant. */
  rSquared: number;
  predict(x: number): number;
}

/** The line y = slope·x. Two R² are in use for it, and they can differ widely, so neither is called plain R². */
export interface OriginFit extends RegressionSummary {
  slope: number;
  slopeStandardError: number;
  slopeInterval: ConfidenceInterval;
  /** 1 − RSS / Σ(y − ȳ)²: against the mean of y. Comparable with a free line's R², and can be negative. */
  rSquaredCentred: number;
  /** 1 − RSS / Σy²: against zero, as R's `lm` reports. Near 1 for almost any pair of wind speeds. */
  rSquaredUncentred: number;
  predict(x: number): number;
}

/**
 * The straight line with the least sum of squared errors in y (Legendre 1805).
 *
 * @example
 * fitLine([1, 2, 3, 4], [3, 5, 7, 9]).slope; // 2
 */
export function fitLine(x: Values, y: Values, options: RegressionOptions = {}): LineFit {
  requireOptions(options, ["confidence"]);
  const [xs, ys] = [toFinite(x, "x", 2), toFinite(y, "y", 2)];
  requireSameLength({ x: xs, y: ys });
  const [meanX, meanY] = [centreOf(xs), centreOf(ys)];
  const spread = squaresAbout(xs, meanX);
  if (spread === 0) throw new InputError(`Every x is ${xs[0]}. A line needs at least two different x.`);
  const { slope, residualSquares } = lineThrough(xs, ys, meanX, meanY, spread);
  const summary = summariseResiduals(xs.length, 2, residualSquares, options);
  const intercept = meanY - slope * meanX;
  const slopeStandardError = summary.residualStandardDeviation / Math.sqrt(spread);
  const interceptStandardError =
    summary.residualStandardDeviation * Math.sqrt(1 / xs.length + meanX ** 2 / spread);
  return {
    slope,
    slopeStandardError,
    slopeInterval: studentInterval(slope, slopeStandardError, summary),
    intercept,
    interceptStandardError,
    interceptInterval: studentInterval(intercept, interceptStandardError, summary),
    rSquared: explainedShare(residualSquares, squaresAbout(ys, meanY)),
    ...summary,
    predict: (at) => meanY + slope * (at - meanX),
  };
}

/**
 * The least-squares line through the origin, slope = Σxy / Σx². It suits a ratio, such as that of the
 * speeds at two heights, where no wind at one means no wind at the other.
 *
 * @example
 * fitThroughOrigin([4, 8, 12], [3, 6, 9]).slope; // 0.75
 */
export function fitThroughOrigin(x: Values, y: Values, options: RegressionOptions = {}): OriginFit {
  requireOptions(options, ["confidence"]);
  const [xs, ys] = [toFinite(x, "x"), toFinite(y, "y")];
  requireSameLength({ x: xs, y: ys });
  const spread = squaresAbout(xs, 0);
  if (spread === 0) throw new InputError("Every x is 0. A line through the origin needs some other x.");
  const { slope, residualSquares } = lineThrough(xs, ys, 0, 0, spread);
  const summary = summariseResiduals(xs.length, 1, residualSquares, options);
  const slopeStandardError = summary.residualStandardDeviation / Math.sqrt(spread);
  return {
    slope,
    slopeStandardError,
    slopeInterval: studentInterval(slope, slopeStandardError, summary),
    rSquaredCentred: explainedShare(residualSquares, squaresAbout(ys, centreOf(ys))),
    rSquaredUncentred: explainedShare(residualSquares, squaresAbout(ys, 0)),
    ...summary,
    predict: (at) => slope * at,
  };
}

/** The best line through the point (pivotX, pivotY); `spread` is Σ(x − pivotX)². */
function lineThrough(xs: Float64Array, ys: Float64Array, pivotX: number, pivotY: number, spread: number) {
  let products = 0;
  for (let row = 0; row < xs.length; row++) products += (xs[row] - pivotX) * (ys[row] - pivotY);
  const slope = products / spread;
  // A second pass: the shortcut Σy² − slope·Σxy loses its digits when the fit is close.
  let residualSquares = 0;
  for (let row = 0; row < xs.length; row++) {
    residualSquares += (ys[row] - pivotY - slope * (xs[row] - pivotX)) ** 2;
  }
  return { slope, residualSquares };
}
