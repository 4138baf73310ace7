import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { requireObject } from "../../basics/options";
import { requirePositive, requireSameLength, toFinite, type Values } from "../../basics/values";

/** Air density of the standard atmosphere at sea level (15 °C, 1013.25 hPa), kg/m³. */
export const standardAirDensity = 1.225;

/** A turbine's power against wind speed: straight lines between the points, and zero outside them. */
export interface PowerCurve {
  label: string;
  /** m/s, rising. */
  speeds: readonly number[];
  /** kW at each speed. */
  power: readonly number[];
  /** Nameplate power, kW: the divisor of capacity factors and full-load hours. */
  ratedPower: number;
  /** The last of `speeds`, m/s. Above it the turbine gives nothing. */
  cutOut: number;
  /** The air density that the curve holds for, kg/m³. */
  airDensity: number;
}

/** What {@link createPowerCurve} takes. */
export interface PowerCurveTable {
  /** m/s, rising. */
  speeds: Values;
  /** kW. */
  power: Values;
  label?: string;
  /** kW; the highest power in the table unless given. */
  ratedPower?: number;
  /** m/s; the last speed unless given. A lower one cuts the table short, a higher one holds its last power. */
  cutOut?: number;
  /** kg/m³; 1.225 unless given. */
  airDensity?: number;
}

// No turbine runs in such a wind, so a faster speed means other units or swapped columns.
const FASTEST_SPEED = 60;
// Several times the largest turbine built, so a higher power is probably in watts.
const LARGEST_POWER = 100_000;

/**
 * Checks a table of speeds (m/s) and powers (kW), and makes a power curve of it.
 *
 * @example
 * createPowerCurve({ speeds: [4, 13, 25], power: [0, 300, 300] }).ratedPower; // 300
 */
export function createPowerCurve(table: PowerCurveTable): PowerCurve {
  requireObject(table, "{ speeds, power }");
  let speeds = Array.from(toFinite(table.speeds, "The power curve's speeds", 2));
  let power = Array.from(toFinite(table.power, "The power curve's power", 2));
  requireSameLength({ speeds, power });
  requireSpeeds(speeds);
  requirePower(power, speeds);
  const cutOut = requirePositive(table.cutOut ?? speeds[speeds.length - 1], "cutOut");
  if (cutOut <= speeds[0] || cutOut > FASTEST_SPEED) {
    throw new InputError(`cutOut must lie between ${speeds[0]} and ${FASTEST_SPEED} m/s, but is ${cutOut}.`);
  }
  const lastPower = readOff(speeds, power, Math.min(cutOut, speeds[speeds.length - 1]));
  speeds = [...speeds.filter((speed) => speed < cutOut), cutOut];
  power = [...power.slice(0, speeds.length - 1), lastPower];
  const highest = power.reduce((most, value) => Math.max(most, value));
  if (highest === 0) throw new InputError("The power curve is 0 at every speed. Check the power column.");
  if (highest > LARGEST_POWER && table.ratedPower === undefined) {
    throw new InputError(
      `The power curve reaches ${highest} kW, more than any turbine. Divide watts by 1000, or give ${optionHint("ratedPower")} if it is a whole farm's curve.`,
    );
  }
  return {
    label: table.label ?? "power curve",
    speeds,
    power,
    ratedPower: requirePositive(table.ratedPower ?? highest, "ratedPower"),
    cutOut,
    airDensity: requireAirDensity(table.airDensity ?? standardAirDensity, "airDensity"),
  };
}

function requireSpeeds(speeds: readonly number[]): void {
  speeds.forEach((speed, index) => {
    if (speed < 0 || speed > FASTEST_SPEED) {
      throw new InputError(
        `The power curve has a speed of ${speed}, outside 0 to ${FASTEST_SPEED} m/s. Give speeds in m/s, and check that speed and power are not swapped.`,
      );
    }
    if (index > 0 && speed <= speeds[index - 1]) {
      throw new InputError(
        `The power curve's speeds must rise, but ${speed} follows ${speeds[index - 1]}. Sort the rows and remove repeats.`,
      );
    }
  });
}

function requirePower(power: readonly number[], speeds: readonly number[]): void {
  const index = power.findIndex((value) => value < 0);
  if (index < 0) return;
  throw new InputError(
    `The power curve gives ${power[index]} kW at ${speeds[index]} m/s. Set standby consumption to 0, and count it among the losses.`,
  );
}

/** Whether air can have that density in kg/m³. */
export function isAirDensity(density: number): boolean {
  return density >= 0.4 && density <= 2;
}

/** Returns the value if it {@link isAirDensity}. */
export function requireAirDensity(density: number, name: string): number {
  if (typeof density === "number" && isAirDensity(density)) return density;
  throw new InputError(`${name} must be an air density from 0.4 to 2 kg/m³, but is ${density}.`);
}

/** Guards against a bare table passed where a checked curve is needed. */
export function requirePowerCurve(curve: PowerCurve): void {
  if (Array.isArray(curve?.speeds) && curve.cutOut > 0 && curve.ratedPower > 0) return;
  throw new InputError("That is not a power curve. Make one with createPowerCurve({ speeds, power }).");
}

/**
 * The power in kW at a speed in m/s. It is 0 below the curve's first speed and above cut-out, and NaN
 * for a missing speed.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * [powerAtSpeed(curve, 9), powerAtSpeed(curve, 26)]; // [150, 0]
 */
export function powerAtSpeed(curve: PowerCurve, speed: number): number {
  requirePowerCurve(curve);
  if (typeof speed !== "number" || speed < 0 || speed === Infinity) {
    throw new InputError(`A speed is a finite number, 0 or more, but this is ${speed}. Use NaN for missing.`);
  }
  return readOff(curve.speeds, curve.power, speed);
}

function readOff(speeds: readonly number[], power: readonly number[], speed: number): number {
  let lower = 0;
  let upper = speeds.length - 1;
  if (speed < speeds[lower] || speed > speeds[upper]) return 0;
  while (upper - lower > 1) {
    const middle = (lower + upper) >> 1;
    if (speeds[middle] <= speed) lower = middle;
    else upper = middle;
  }
  const share = (speed - speeds[lower]) / (speeds[upper] - speeds[lower]);
  return share === 1 ? power[upper] : power[lower] + share * (power[upper] - power[lower]);
}
