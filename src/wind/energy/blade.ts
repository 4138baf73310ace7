import { InputError } from "../../basics/input-error";
import { requireObject } from "../../basics/options";
import { requireNonNegative } from "../../basics/values";

/** A flat blade in the wind. */
export interface BladeInWind {
  /** m/s. */
  windSpeed: number;
  /** Between the blade and the wind, in degrees: above 0 and below 90. */
  angle: number;
}

function cotangent(angle: number): number {
  if (angle > 0 && angle < 90) return 1 / Math.tan((angle * Math.PI) / 180);
  throw new InputError(`The blade's angle must be above 0° and below 90°, but is ${angle}.`);
}

/**
 * The power of a flat blade that moves across the wind, per unit of its pressure constant (Kärsna 1940, equation 9).
 * It retreats from the wind at u = bladeSpeed·cot α and gives u·(v − u)²; nothing, once it outruns the wind.
 *
 * @example
 * bladePower({ windSpeed: 3, angle: 45, bladeSpeed: 1 }); // 4
 */
export function bladePower(blade: BladeInWind & { bladeSpeed: number }): number {
  const { windSpeed, angle, bladeSpeed } = requireObject(blade, "{ windSpeed, angle, bladeSpeed }");
  const retreat = requireNonNegative(bladeSpeed, "bladeSpeed") * cotangent(angle);
  return retreat * Math.max(0, requireNonNegative(windSpeed, "windSpeed") - retreat) ** 2;
}

/**
 * The best load for that blade: it retreats at a third of the wind's speed and gives 4v³/27, at any angle
 * (equations 16 to 18).
 *
 * @example
 * bladeOptimum({ windSpeed: 3, angle: 45 }).power; // 4
 */
export function bladeOptimum(blade: BladeInWind): {
  bladeSpeed: number;
  retreatSpeed: number;
  power: number;
} {
  const { windSpeed, angle } = requireObject(blade, "{ windSpeed, angle }");
  const retreatSpeed = requireNonNegative(windSpeed, "windSpeed") / 3;
  return { bladeSpeed: retreatSpeed / cotangent(angle), retreatSpeed, power: (4 / 27) * windSpeed ** 3 };
}
