import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions } from "../../basics/options";
import { requireNonNegative, requireSameLength, toFinite, toFloat64, type Values } from "../../basics/values";
import { forEachCalendarRun } from "../record/calendar";
import { durationsOf } from "../../stats/summaries/durations";
import { warnOfLongMeans } from "../record/measurement";
import { areMonthsUneven } from "../cycles/monthly";
import { powerAtSpeed, requirePowerCurve, type PowerCurve } from "./power-curve";
import type { WindRecord } from "../record/record";

/** A year of 365 days, as in IEC 61400-12-1. */
export const HOURS_PER_YEAR = 8760;

/** Shares of the energy that never reach the grid, each from 0 to 1. They multiply. */
export interface EnergyLosses {
  /** Lost in the wakes of other turbines: 0.07 for 7 %. 0 unless given. */
  wakeLoss?: number;
  /** The share of the time that the turbine is able to run: 0.97 for 97 %. 1 unless given. */
  availability?: number;
  /** Lost to anything else, such as ice or cables. 0 unless given. */
  otherLoss?: number;
}

/** Losses, and the length of the period. */
export interface EnergyOptions extends EnergyLosses {
  /** The hours to give the energy for; a year of 8760 unless given. */
  hours?: number;
}

export const LOSS_OPTIONS = ["wakeLoss", "availability", "otherLoss"] as const;
export const ENERGY_OPTIONS = [...LOSS_OPTIONS, "hours"] as const;

/** What a turbine produces. All but `grossEnergy` are net of losses. */
export interface EnergyYield {
  /** kWh in `hours`. */
  energy: number;
  /** kWh before losses. */
  grossEnergy: number;
  hours: number;
  /** kW. */
  meanPower: number;
  /** Mean power over rated power. */
  capacityFactor: number;
  /** The hours at rated power that would give the same energy. */
  fullLoadHours: number;
  warnings: string[];
}

/**
 * The share of the gross energy that is left: (1 − wake loss) × availability × (1 − other loss).
 *
 * @example
 * netEnergyShare({ wakeLoss: 0.5, availability: 0.9 }); // 0.45
 */
export function netEnergyShare(losses: EnergyLosses): number {
  return shareLeft(requireOptions(losses, LOSS_OPTIONS));
}

/** {@link netEnergyShare} of the losses among other options. */
export function shareLeft({ wakeLoss = 0, availability = 1, otherLoss = 0 }: EnergyLosses): number {
  for (const [name, share] of Object.entries({ wakeLoss, availability, otherLoss })) {
    if (!(typeof share === "number" && share >= 0 && share <= 1)) {
      throw new InputError(`${name} must be a share from 0 to 1, but is ${share}. Divide per cent by 100.`);
    }
  }
  return (1 - wakeLoss) * availability * (1 - otherLoss);
}

/** Turns a gross mean power into a yield. */
export function energyYield(
  curve: PowerCurve,
  gross: { meanPower: number; shareAboveCutOut: number },
  options: EnergyOptions,
): EnergyYield {
  const hours = requireNonNegative(options.hours ?? HOURS_PER_YEAR, "hours");
  const meanPower = gross.meanPower * shareLeft(options);
  const capacityFactor = meanPower / curve.ratedPower;
  return {
    energy: meanPower * hours,
    grossEnergy: gross.meanPower * hours,
    hours,
    meanPower,
    capacityFactor,
    fullLoadHours: capacityFactor * hours,
    warnings: energyWarnings(curve, gross.shareAboveCutOut, options),
  };
}

/** What would make an energy misleading. */
export function energyWarnings(curve: PowerCurve, shareAboveCutOut: number, losses: EnergyLosses): string[] {
  const warnings: string[] = [];
  if (shareAboveCutOut > 0.01 && curve.power[curve.power.length - 1] > 0) {
    warnings.push(
      `The wind is above the power curve's last speed, ${curve.cutOut} m/s, for ${(100 * shareAboveCutOut).toFixed(1)} % of the time, which counts as no power. If the turbine runs on, extend the curve to its cut-out speed.`,
    );
  }
  if ((losses.availability ?? 1) < 0.5) {
    warnings.push(
      `An availability of ${losses.availability} means a turbine that mostly stands still. It is the share of time in service, not the loss.`,
    );
  }
  return warnings;
}

/**
 * Energy from a power curve and a record, or bare speeds: the mean power over the time that has a speed,
 * times a year or the given hours. Calms count. The speeds must be those at hub height. It warns when a year's
 * energy comes from unevenly covered months; {@link productionStatistics} weighs them equally.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * energyFromRecord(curve, [0, 9, 14, NaN]).meanPower; // 150
 */
export function energyFromRecord(
  curve: PowerCurve,
  record: WindRecord | Values,
  options: EnergyOptions = {},
): EnergyYield {
  requireOptions(options, ENERGY_OPTIONS);
  requirePowerCurve(curve);
  const speeds = toFloat64(isRecord(record) ? record.speed : record, "speeds");
  const weights = isRecord(record) && record.time ? durationsOf(record) : undefined;
  const result = energyYield(curve, weightedPower(curve, speeds, weights), options);
  if (isRecord(record)) result.warnings.push(...warnOfLongMeans(record, "the energy"));
  if (isRecord(record) && record.time && options.hours === undefined && isPartYear(record)) {
    result.warnings.push(
      "The record covers the calendar months unevenly or in part, so its mean power need not be that of a whole year.",
    );
  }
  return result;
}

/** The gross mean power of the speeds that are not missing, each with any weight. `powerAt` replaces the curve's. */
export function weightedPower(
  curve: PowerCurve,
  speeds: Float64Array,
  weights: Float64Array | undefined,
  powerAt = (row: number) => powerAtSpeed(curve, speeds[row]),
): { meanPower: number; shareAboveCutOut: number } {
  let [total, count, above] = [0, 0, 0];
  for (let row = 0; row < speeds.length; row++) {
    if (Number.isNaN(speeds[row])) continue;
    const weight = weights ? weights[row] : 1;
    total += weight * powerAt(row);
    count += weight;
    if (speeds[row] > curve.cutOut) above += weight;
  }
  if (count === 0) throw new InputError("Energy needs at least one speed, but every one is missing.");
  return { meanPower: total / count, shareAboveCutOut: above / count };
}

function isPartYear(record: WindRecord): boolean {
  const amounts = new Array<number>(12).fill(0);
  const [{ speed }, durations] = [record, durationsOf(record)];
  forEachCalendarRun(record, "month", (month, from, to) => {
    for (let row = from; row < to; row++)
      if (!Number.isNaN(speed[row])) amounts[month - 1] += durations?.[row] ?? 1;
  });
  return areMonthsUneven(amounts);
}

function isRecord(record: WindRecord | Values): record is WindRecord {
  return typeof record === "object" && record !== null && "speed" in record;
}

/**
 * Energy from a power curve and a frequency table: the power at each class's speed times the hours in
 * the class. The period is the sum of the hours, so include the calms.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * energyFromClasses(curve, { speeds: [2, 9, 14], hours: [50, 40, 10] }).energy; // 9000
 */
export function energyFromClasses(
  curve: PowerCurve,
  classes: { speeds: Values; hours: Values },
  losses: EnergyLosses = {},
): EnergyYield {
  requireObject(classes, "{ speeds, hours }");
  requireOptions(losses, LOSS_OPTIONS);
  requirePowerCurve(curve);
  const speeds = toFinite(classes.speeds, "speeds");
  const hours = toFinite(classes.hours, "hours");
  requireSameLength({ speeds, hours });
  let [energy, total, above] = [0, 0, 0];
  speeds.forEach((speed, index) => {
    total += requireNonNegative(hours[index], `hours[${index}]`);
    energy += powerAtSpeed(curve, speed) * hours[index];
    if (speed > curve.cutOut) above += hours[index];
  });
  if (total === 0) throw new InputError("Energy needs some hours, but every class has 0.");
  const gross = { meanPower: energy / total, shareAboveCutOut: above / total };
  return energyYield(curve, gross, { ...losses, hours: total });
}
