import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions } from "../../basics/options";
import { requireNonNegative, requireOneOf } from "../../basics/values";
import {
  createPowerCurve,
  requireAirDensity,
  requirePowerCurve,
  standardAirDensity,
  type PowerCurve,
} from "./power-curve";

// J/(kg·K), as in IEC 61400-12-1.
const DRY_AIR_CONSTANT = 287.05;
const VAPOUR_CONSTANT = 461.5;

/** In the standard atmosphere, pressure goes as temperature to this power. */
export const PRESSURE_EXPONENT = 5.25588;

/**
 * The density of air in kg/m³, from the gas law ρ = p / (R·T). The temperature is in °C, and the
 * pressure in hPa at the turbine, not reduced to sea level. It is dry unless a relative `humidity`, in %, is given.
 *
 * @example
 * airDensity({ temperature: 15, pressure: 1013.25 }); // 1.225
 */
export function airDensity(air: { temperature: number; pressure: number; humidity?: number }): number {
  const { temperature, pressure, humidity = 0 } = requireObject(air, "{ temperature, pressure }");
  if (!(typeof temperature === "number" && temperature >= -90 && temperature <= 60)) {
    throw new InputError(
      `temperature must be from −90 to 60 °C, but is ${temperature}. From kelvin, subtract 273.15.`,
    );
  }
  if (!(typeof pressure === "number" && pressure >= 400 && pressure <= 1100)) {
    throw new InputError(
      `pressure must be from 400 to 1100 hPa, but is ${pressure}. Divide Pa by 100; multiply kPa by 10.`,
    );
  }
  if (!(typeof humidity === "number" && humidity >= 0 && humidity <= 100)) {
    throw new InputError(`humidity must be from 0 to 100 %, but is ${humidity}.`);
  }
  return moistDensity(temperature, pressure, humidity);
}

/** {@link airDensity} without its checks. */
export function moistDensity(temperature: number, pressure: number, humidity: number): number {
  const vapour = humidity && (humidity / 100) * saturationPressure(temperature);
  return (
    (100 * (pressure - vapour * (1 - DRY_AIR_CONSTANT / VAPOUR_CONSTANT))) /
    (DRY_AIR_CONSTANT * (temperature + 273.15))
  );
}

/**
 * The speed that would carry the same power in air of the reference density: v·(ρ/ρ₀)^⅓ (IEC 61400-12-1).
 * Thin air lowers it. A missing speed stays NaN.
 *
 * @example
 * densityNormalisedSpeed(10, { airDensity: 1 }); // 9.346
 */
export function densityNormalisedSpeed(
  speed: number,
  options: { airDensity: number; reference?: number },
): number {
  const { airDensity, reference = standardAirDensity } = requireOptions(options, ["airDensity", "reference"]);
  const ratio = requireAirDensity(airDensity, "airDensity") / requireAirDensity(reference, "reference");
  return Number.isNaN(speed) ? NaN : requireNonNegative(speed, "speed") * Math.cbrt(ratio);
}

/** How a turbine limits its power: its blades stall, or it turns them out of the wind. */
export type PowerRegulation = "stall" | "pitch";

/**
 * A power curve for another air density (IEC 61400-12-1). A stall-regulated turbine's power scales with the
 * density at every speed, and can pass its rating. A pitch-regulated one reaches the same powers at speeds
 * scaled by (ρ₀/ρ)^⅓, and never passes it. Cut-out and rated power stay as they were.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * powerAtSpeed(powerCurveAtDensity(curve, { airDensity: 1.35, regulation: "stall" }), 20); // 330.6
 */
export function powerCurveAtDensity(
  curve: PowerCurve,
  options: { airDensity: number; regulation: PowerRegulation },
): PowerCurve {
  const { airDensity, regulation } = requireOptions(options, ["airDensity", "regulation"]);
  requirePowerCurve(curve);
  const ratio = requireAirDensity(airDensity, "airDensity") / curve.airDensity;
  const change =
    requireOneOf(regulation, ["stall", "pitch"], "regulation") === "stall"
      ? { power: curve.power.map((power) => power * ratio) }
      : { speeds: curve.speeds.map((speed) => speed / Math.cbrt(ratio)) };
  return createPowerCurve({ ...curve, ...change, airDensity });
}

/** The pressure of the standard atmosphere, in hPa, at a height above the sea in metres. */
export function standardPressure(elevation: number): number {
  return 1013.25 * (1 - (0.0065 * elevation) / 288.15) ** PRESSURE_EXPONENT;
}

/** The pressure of saturated water vapour, in hPa, at a temperature in °C: Buck's formula. */
function saturationPressure(temperature: number): number {
  return 6.1121 * Math.exp(((18.678 - temperature / 234.5) * temperature) / (257.14 + temperature));
}

/** The relative humidity, in %, of air with this temperature and dew point, both in °C. */
export function relativeHumidity(temperature: number, dewPoint: number): number {
  return (100 * saturationPressure(dewPoint)) / saturationPressure(temperature);
}
