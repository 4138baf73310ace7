import { InputError } from "../../basics/input-error";
import { requireOneOf, requireSameLength, toFloat64, type Values } from "../../basics/values";

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Returns the value if it is a number or NaN. Arithmetic would take null, a missing direction, for north. */
export function requireAngle(degrees: number): number {
  if (typeof degrees === "number") return degrees;
  throw new InputError(
    `A direction is a number of degrees, but this one is ${JSON.stringify(degrees)}. Use NaN for missing.`,
  );
}

/**
 * Any angle as a direction from 0° up to, not including, 360°.
 *
 * @example
 * normaliseDirection(-90); // 270
 */
export function normaliseDirection(degrees: number): number {
  const turned = requireAngle(degrees) % 360;
  const direction = turned < 0 ? turned + 360 : turned + 0;
  // A rounding error just west of north must not come out as 360.
  return direction > 360 - 1e-10 ? 0 : direction;
}

/**
 * The shorter turn from one direction to another: clockwise is positive, from −180° up to 180°.
 *
 * @example
 * directionDifference(350, 10); // 20
 */
export function directionDifference(from: number, to: number): number {
  return normaliseDirection(requireAngle(to) - requireAngle(from) + 180) - 180;
}

/** The compass direction of a vector, NaN if it has no length. */
export function bearing(east: number, north: number): number {
  if (east === 0 && north === 0) return NaN;
  const degrees = Math.atan2(east, north) / RADIANS_PER_DEGREE;
  return degrees >= 0 ? degrees + 0 : degrees > -1e-10 ? 0 : degrees + 360;
}

/** The direction of a sum of vectors, NaN if they cancel to within rounding of their total length. */
export function resultantDirection(east: number, north: number, totalLength: number): number {
  return Math.sqrt(east * east + north * north) > 1e-12 * totalLength ? bearing(east, north) : NaN;
}

/** The error for a direction outside the compass, which is usually a logger's code for missing. */
export function directionError(value: number, row: number): InputError {
  return new InputError(
    `direction[${row}] is ${value}, outside 0° to 360°. Use NaN for missing, or normaliseDirection for a true angle.`,
  );
}

/** Refuses a speed or a direction that no wind can have. Missing values pass. */
export function requireWind(speed: number, direction: number, row: number): void {
  if (speed < 0 || speed === Infinity) {
    throw new InputError(`speed[${row}] is ${speed}. A speed is finite and 0 or more; use NaN for missing.`);
  }
  if (speed > 0 && (direction < 0 || direction > 360)) throw directionError(direction, row);
}

/**
 * Where x points, where y points, and whether the vector shows where the wind goes to or comes from.
 * Ordinary u and v are "east-north-to". The Tartu station (Aunin 2020) logs "east-north-from", and
 * Jurtom (2017) writes "north-east-from".
 */
export type ComponentConvention = "east-north-to" | "east-north-from" | "north-east-to" | "north-east-from";

const CONVENTIONS = ["east-north-to", "east-north-from", "north-east-to", "north-east-from"] as const;

function readConvention(convention: ComponentConvention): { eastFirst: boolean; sign: number } {
  requireOneOf(convention, CONVENTIONS, "convention");
  return { eastFirst: convention.startsWith("east"), sign: convention.endsWith("from") ? 1 : -1 };
}

/**
 * Speed and direction from two components. The convention has no default, since a wrong one turns or
 * mirrors the rose without any other sign. A calm has no direction (NaN).
 *
 * @example
 * windFromComponents([3], [0], "east-north-to").direction[0]; // 270
 */
export function windFromComponents(
  x: Values,
  y: Values,
  convention: ComponentConvention,
): { speed: Float64Array; direction: Float64Array } {
  const { eastFirst, sign } = readConvention(convention);
  const columns = { x: toFloat64(x, "x"), y: toFloat64(y, "y") };
  requireSameLength(columns);
  const [east, north] = eastFirst ? [columns.x, columns.y] : [columns.y, columns.x];
  const speed = new Float64Array(east.length);
  const direction = new Float64Array(east.length);
  for (let row = 0; row < east.length; row++) {
    speed[row] = Math.sqrt(east[row] * east[row] + north[row] * north[row]);
    if (speed[row] === Infinity) {
      throw new InputError(`x[${row}] or y[${row}] is infinite. Use NaN for a missing component.`);
    }
    direction[row] = bearing(sign * east[row], sign * north[row]);
  }
  return { speed, direction };
}

/**
 * Two components from speed and direction; the inverse of {@link windFromComponents}.
 *
 * @example
 * windToComponents([3], [270], "east-north-to").x[0]; // 3
 */
export function windToComponents(
  speed: Values,
  direction: Values,
  convention: ComponentConvention,
): { x: Float64Array; y: Float64Array } {
  const { eastFirst, sign } = readConvention(convention);
  const speeds = toFloat64(speed, "speed");
  const directions = toFloat64(direction, "direction");
  requireSameLength({ speed: speeds, direction: directions });
  const east = new Float64Array(speeds.length);
  const north = new Float64Array(speeds.length);
  for (let row = 0; row < speeds.length; row++) {
    requireWind(speeds[row], directions[row], row);
    if (speeds[row] === 0) continue;
    east[row] = sign * speeds[row] * Math.sin(directions[row] * RADIANS_PER_DEGREE);
    north[row] = sign * speeds[row] * Math.cos(directions[row] * RADIANS_PER_DEGREE);
  }
  return eastFirst ? { x: east, y: north } : { x: north, y: east };
}
