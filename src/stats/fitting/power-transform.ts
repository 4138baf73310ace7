import { condense, logarithms, meanAndDeviation } from "../numerics/condense";
import { raise } from "./fit-normal";
import { requireSpread } from "./fit-sample";
import { survey, type CalmOptions } from "../summaries/survey";
import { InputError } from "../../basics/input-error";
import { widestGap } from "./ks-distance";
import { requireOptions } from "../../basics/options";
import { countBefore, order } from "../numerics/order";
import { minimiseOnGrid } from "../numerics/solve";
import { normalCdf } from "../numerics/special";
import { requirePositive, toFinite, toFloat64, type Values } from "../../basics/values";

/** One point of the curve D(b). */
export interface PowerTransformPoint {
  exponent: number;
  distance: number;
}

/** The power that brings a sample closest to normal. */
export interface PowerTransform extends PowerTransformPoint {
  /** Of v^exponent. */
  mean: number;
  /** Of v^exponent, with divisor n − 1. */
  standardDeviation: number;
  /** D(b) over the range searched, the minimum included. */
  curve: PowerTransformPoint[];
  n: number;
  calms: number;
  calmShare: number;
  missing: number;
  warnings: string[];
}

/** What {@link bestPowerTransform} accepts. */
export interface PowerTransformOptions extends CalmOptions {
  /** The least and greatest exponent to try; 0.01 and 5 unless given. */
  range?: readonly number[];
}

const GRID_POINTS = 64;

/**
 * The exponent b that makes v^b most nearly normal. D(b) is the Kolmogorov–Smirnov distance of v^b from the normal
 * law with the same mean and standard deviation (Aunin, 2020). The curve has kinks and may dip more than once, so
 * it is scanned and every dip is refined. Calms and missing values are left out and counted.
 *
 * @example
 * const speeds = weibullDistribution({ shape: 2, scale: 7 }).sample(5000);
 * bestPowerTransform(speeds).exponent; // near 2 / 3.6, since a Weibull law of shape 3.6 is almost normal
 */
export function bestPowerTransform(speeds: Values, options: PowerTransformOptions = {}): PowerTransform {
  requireOptions(options, ["range", "calmBelow"]);
  const { range = [0.01, 5] } = options;
  const [least, greatest] = toFloat64(range, "range");
  if (!(range.length === 2 && least > 0 && greatest > least && greatest < Infinity)) {
    throw new InputError(`range must be two rising exponents above 0, such as [0.1, 2], but is ${range}.`);
  }
  const { found, ordered, distanceAt, momentsAt } = prepare(speeds, options);
  if (ordered.at(countBefore(ordered, (value) => value > found.lowest)) === found.highest) {
    throw new InputError(
      "At least 3 different speeds are needed, since every power of just two is equally far from normal. Use a longer sample.",
    );
  }
  // Even steps in √b are finest at small exponents, where wind has its minimum.
  const rootStep = (Math.sqrt(greatest) - Math.sqrt(least)) / GRID_POINTS;
  const inner = Array.from(
    { length: GRID_POINTS - 1 },
    (_, i) => (Math.sqrt(least) + (i + 1) * rootStep) ** 2,
  );
  const grid = [least, ...inner, greatest];
  const { x: exponent, value: distance, scan } = minimiseOnGrid(distanceAt, grid);
  const curve = grid.map((exponent, index) => ({ exponent, distance: scan[index] }));
  if (!grid.includes(exponent)) curve.push({ exponent, distance });
  const { count: n, calms, missing } = found;
  const isAtEnd = Math.min(exponent - least, greatest - exponent) < 1e-6 * greatest;
  return {
    exponent,
    distance,
    ...momentsAt(exponent),
    curve: curve.sort((a, b) => a.exponent - b.exponent),
    n,
    calms,
    calmShare: calms / (n + calms),
    missing,
    warnings: isAtEnd
      ? [
          `The power transform's distance is least at the end of the range searched, ${least} to ${greatest}. A better exponent may lie beyond it.`,
        ]
      : [],
  };
}

/**
 * D(b) at the given exponents; see {@link bestPowerTransform}.
 *
 * @example
 * powerTransformCurve([1, 2, 3, 5, 9], [0.25, 0.5, 1]);
 */
export function powerTransformCurve(
  speeds: Values,
  exponents: Values,
  options: CalmOptions = {},
): PowerTransformPoint[] {
  requireOptions(options, ["calmBelow"]);
  const { distanceAt } = prepare(speeds, options);
  return Array.from(toFinite(exponents, "exponents"), (exponent) => ({
    exponent,
    distance: distanceAt(requirePositive(exponent, "Each exponent")),
  }));
}

/** A power keeps the order of the speeds, so they are ordered once, and their logarithms taken once, for every b. */
function prepare(speeds: Values, { calmBelow }: CalmOptions) {
  const values = toFloat64(speeds);
  const found = survey(values, "speeds", calmBelow);
  requireSpread(found);
  const ordered = order(values, found.floor, found);
  // D does not depend on the unit. Taking the top speed as the unit keeps every power in range.
  const logTop = Math.log(found.highest);
  const { values: plainLogs, weights } = logarithms(condense(values, found.floor, found));
  const logs = { values: plainLogs.map((log) => log - logTop), weights };
  const relativeMoments = (exponent: number) => {
    const { mean, deviation } = meanAndDeviation(raise(logs, exponent));
    return { mean, deviation: deviation * Math.sqrt(found.count / (found.count - 1)) };
  };
  const distanceAt = (exponent: number) => {
    const { mean, deviation } = relativeMoments(exponent);
    const power = (speed: number) => Math.exp(exponent * (Math.log(speed) - logTop));
    return widestGap(ordered, (speed) => normalCdf((power(speed) - mean) / deviation)).distance;
  };
  const momentsAt = (exponent: number) => {
    const { mean, deviation } = relativeMoments(exponent);
    const unit = found.highest ** exponent;
    return { mean: mean * unit, standardDeviation: deviation * unit };
  };
  return { found, ordered, distanceAt, momentsAt };
}
