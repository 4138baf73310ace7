import { InputError } from "../../basics/input-error";
import { requireSameLength, toFinite, toFloat64, type Values } from "../../basics/values";
import { RADIANS_PER_DEGREE, requireWind, resultantDirection } from "./directions";

/** Every kind of mean wind, each under its own name. */
export interface MeanWind {
  /** Rows used: those with a speed and a direction, and calms. */
  n: number;
  /** The mean of the speeds, m/s. */
  scalarSpeed: number;
  /** The length of the mean vector, m/s; never more than the scalar mean. */
  vectorSpeed: number;
  /** The direction of the mean vector, in which strong winds weigh more. NaN if the winds cancel. */
  vectorDirection: number;
  /** The mean direction with every wind weighing the same, and calms nothing. NaN if they cancel. */
  unitDirection: number;
  /** Vector over scalar mean: 1 if the wind never turns, near 0 if it has no prevailing direction. */
  steadiness: number;
}

/** The sum of some rows' vectors. One object is refilled for every interval of a long record. */
export class VectorSum {
  /** The rows with a vector, calms included, each counted by its weight. */
  n = 0;
  east = 0;
  north = 0;
  /** The sum of the vectors' lengths. */
  totalLength = 0;

  get length(): number {
    return Math.min(this.totalLength, Math.sqrt(this.east * this.east + this.north * this.north));
  }

  /** NaN if the vectors cancel to within rounding. */
  get direction(): number {
    return resultantDirection(this.east, this.north, this.totalLength);
  }

  /** Sums the rows `from` up to `to`, as vectors as long as the speed or, if not `bySpeed`, of length 1. */
  fill(
    speed: Float64Array,
    direction: Float64Array,
    from: number,
    to: number,
    bySpeed: boolean,
    weights?: Float64Array,
  ): this {
    let n = 0;
    let east = 0;
    let north = 0;
    let totalLength = 0;
    for (let row = from; row < to; row++) {
      const value = speed[row];
      const angle = direction[row];
      const weight = weights ? weights[row] : 1;
      if (!(value > 0 && value < Infinity && angle >= 0 && angle <= 360)) {
        requireWind(value, angle, row);
        if (value === 0) n += weight;
        continue;
      }
      // The nearest whole degree comes from a table and the rest from a series: exact, and quicker than Math.sin.
      const whole = (angle + 0.5) | 0;
      const rest = (angle - whole) * RADIANS_PER_DEGREE;
      const square = rest * rest;
      const sine = rest * (1 - square * (1 / 6 - square * (1 / 120)));
      const cosine = 1 - square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
      const length = bySpeed ? weight * value : weight;
      east += length * (SINES[whole] * cosine + SINES[whole + 90] * sine);
      north += length * (SINES[whole + 90] * cosine - SINES[whole] * sine);
      totalLength += length;
      n += weight;
    }
    this.n = n;
    this.east = east;
    this.north = north;
    this.totalLength = totalLength;
    return this;
  }
}

const SINES = Float64Array.from({ length: 451 }, (_, degrees) => {
  const sine = Math.sin(degrees * RADIANS_PER_DEGREE);
  return degrees % 180 === 0 ? 0 : sine;
});

/**
 * The scalar and vector means of a set of winds. Calms count in both mean speeds. Rows that lack a speed,
 * or blow with no direction, are left out of all the means, so that these stay comparable.
 *
 * @example
 * meanWind([1, 3], [0, 90]); // scalarSpeed 2, vectorSpeed 1.581, vectorDirection 71.565, unitDirection 45
 */
export function meanWind(speed: Values, direction: Values): MeanWind {
  const speeds = toFloat64(speed, "speed");
  const directions = toFloat64(direction, "direction");
  requireSameLength({ speed: speeds, direction: directions });
  const sum = new VectorSum().fill(speeds, directions, 0, speeds.length, true);
  if (sum.n === 0) throw new InputError("A mean wind needs at least one row with a speed and a direction.");
  return {
    n: sum.n,
    scalarSpeed: sum.totalLength / sum.n,
    vectorSpeed: sum.length / sum.n,
    vectorDirection: sum.direction,
    unitDirection: new VectorSum().fill(speeds, directions, 0, speeds.length, false).direction,
    steadiness: sum.length / sum.totalLength,
  };
}

/**
 * The mean of directions, as the direction of the sum of their unit vectors. It is NaN if they cancel, as
 * 0° and 180° do.
 *
 * @example
 * circularMean([355, 5, 15]); // 5
 */
export function circularMean(directions: Values): number {
  const angles = toFinite(directions, "directions");
  return new VectorSum().fill(new Float64Array(angles.length).fill(1), angles, 0, angles.length, false)
    .direction;
}
