import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requirePositive, requireSameLength, toFloat64, type Values } from "../../basics/values";
import { calendarKeys } from "../record/calendar";
import { requireRecord, type WindRecord } from "../record/record";
import { groupOfRows, periodNames, type CoefficientPeriods } from "./sector-pairs";
import { compassSectors } from "../record/sectors";

/** How readily the air over the water mixes. */
export type StabilityClass = "unstable" | "neutral" | "stable";

/**
 * The stratification over water, from air minus water temperature in kelvins. Air warmer than the water by
 * `threshold` or more is stable, and air colder by as much is unstable. The default, 3 K, is how Jurtom
 * (2017, section 4) reads the classes of Launiainen and Laurila (1984). It ignores the wind, which
 * {@link seaProfile} does not.
 *
 * @example
 * stabilityClass(-4); // "unstable"
 */
export function stabilityClass(airMinusWater: number, options: { threshold?: number } = {}): StabilityClass {
  const { threshold = 3 } = requireOptions(options, ["threshold"]);
  requirePositive(threshold, "threshold");
  requireDifference(airMinusWater, "airMinusWater");
  // 4.1 − 1.1 falls short of 3 in binary.
  if (Math.abs(airMinusWater) < threshold - 1e-9) return "neutral";
  return airMinusWater > 0 ? "stable" : "unstable";
}

/** Refuses what cannot be a difference between the temperatures of air and water. */
export function requireDifference(value: number, name: string): void {
  if (Number.isFinite(value) && Math.abs(value) <= 50) return;
  throw new InputError(
    `${name} must be a difference of −50 to 50 K, but is ${value}. Look for mixed units or a missing-value code.`,
  );
}

/** Options of {@link stabilityBySector}. */
export interface SectorStabilityOptions {
  /** 8 unless given. */
  sectors?: number;
  /** "month" unless given. */
  by?: CoefficientPeriods;
  /** Keeps only the rows whose interval lies in this hour of the day, 0 to 23. */
  hour?: number;
  /** See {@link stabilityClass}. */
  threshold?: number;
}

/** The stratification in one sector and period. */
export interface SectorStability {
  sector: string;
  period: string;
  n: number;
  /** The mean difference, K; NaN if there are no rows. */
  airMinusWater: number;
  /** The class of that mean; null if there are no rows. */
  stability: StabilityClass | null;
}

/**
 * Mean air minus water temperature, and its class, by wind direction and time of year. `airMinusWater` has
 * one value for each row of the record; gaps and calms are left out. Source: Jurtom (2017), section 3.4.
 *
 * @example
 * const record = createRecord({ speed: [5, 6], direction: [90, 95] });
 * stabilityBySector(record, [3, 5], { by: "year" })[2].stability; // "stable"
 */
export function stabilityBySector(
  record: WindRecord,
  airMinusWater: Values,
  options: SectorStabilityOptions = {},
): SectorStability[] {
  requireRecord(record);
  const {
    sectors = 8,
    by = "month",
    hour,
    threshold,
  } = requireOptions(options, ["sectors", "by", "hour", "threshold"]);
  const differences = toFloat64(airMinusWater, "airMinusWater");
  requireSameLength({ "the record": record.speed, airMinusWater: differences });
  if (hour !== undefined && !(Number.isInteger(hour) && hour >= 0 && hour < 24)) {
    throw new InputError(`hour must be a whole number from 0 to 23, but is ${hour}.`);
  }
  const labels = compassSectors(sectors).map(({ label }) => label);
  const cells = periodNames(by).flatMap((period) => labels.map((sector) => ({ sector, period })));
  const places = groupOfRows(record, record, sectors, by);
  const hours = hour === undefined ? null : calendarKeys(record, "hour");
  const [counts, totals] = [new Float64Array(cells.length), new Float64Array(cells.length)];
  for (let row = 0; row < places.length; row++) {
    if (places[row] < 0 || Number.isNaN(differences[row]) || (hours && hours[row] !== hour)) continue;
    requireDifference(differences[row], "Every airMinusWater");
    counts[places[row]]++;
    totals[places[row]] += differences[row];
  }
  return cells.map((cell, place) => {
    const mean = totals[place] / counts[place];
    const stability = counts[place] > 0 ? stabilityClass(mean, { threshold }) : null;
    return { ...cell, n: counts[place], airMinusWater: mean, stability };
  });
}
