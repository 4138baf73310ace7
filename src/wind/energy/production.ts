import { InputError } from "../../basics/input-error";
import { mean } from "../../stats/summaries/moments";
import { requireOptions, requireRows } from "../../basics/options";
import {
  requireNonNegative,
  requirePositive,
  requireWhole,
  toFinite,
  type Values,
} from "../../basics/values";
import { calendarLabel, daysInMonth, requireMonth } from "../record/calendar";
import { energyWarnings, LOSS_OPTIONS, shareLeft, type EnergyLosses } from "./energy";
import {
  DEFAULT_COVERAGE,
  summariseMonths,
  type CalendarMonth,
  type MonthlyOptions,
  type YearToYear,
} from "../cycles/monthly";
import { monthlyMeans } from "../cycles/monthly-means";
import { warnOfLongMeans } from "../record/measurement";
import { powerAtSpeed, requirePowerCurve, type PowerCurve } from "./power-curve";
import type { WindRecord } from "../record/record";

/** The production of one month of one year. */
export interface ProductionMonth {
  year: number;
  /** 1 to 12. */
  month: number;
  /** "1994-02". */
  label: string;
  /** The share of the month that has speeds. */
  coverage: number;
  /** m/s, over the rows that have a speed. */
  meanSpeed: number;
  /** kW, over the same rows. */
  meanPower: number;
  /** kWh: the mean power times the whole month. NaN if too little of it is covered. */
  energy: number;
}

/** What {@link productionStatistics} finds. Energies are in kWh, net of losses. */
export interface ProductionStatistics {
  /** Every month from the record's first to its last. */
  series: ProductionMonth[];
  /** The energy of each calendar month over the years, January to December. */
  months: CalendarMonth[];
  /** Every year that the record touches; `energy` is NaN unless all twelve `months` count. */
  years: { year: number; label: string; months: number; energy: number }[];
  /** The energy of the complete years. */
  annual: YearToYear;
  /** The sum of the twelve calendar months, which part years do not bias. NaN if one has no data. */
  annualEnergy: number;
  /** `annualEnergy` over the rated power. */
  fullLoadHours: number;
  warnings: string[];
}

/**
 * What a turbine would have produced in each month and year of a record of hub-height speeds, and how that
 * varies. February always has 28 days, so that leap years do not pass for windy ones.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * const { annual } = productionStatistics(curve, simulateWind({ days: 5 * 365 + 1, stepMinutes: 180 }));
 * exceedanceLevels(annual, { method: "student" }).p90;
 */
export function productionStatistics(
  curve: PowerCurve,
  record: WindRecord,
  options: MonthlyOptions & EnergyLosses = {},
): ProductionStatistics {
  requireOptions(options, ["minimumCoverage", "firstMonth", ...LOSS_OPTIONS]);
  requirePowerCurve(curve);
  const share = shareLeft(options);
  let above = 0;
  const speeds = monthlyMeans(record, (row) => {
    if (record.speed[row] > curve.cutOut) above++;
    return record.speed[row];
  });
  const powers = monthlyMeans(record, (row) => share * powerAtSpeed(curve, record.speed[row]));
  const energies = powers.map((power) => ({ ...power, mean: power.mean * 24 * daysInMonth(power.month) }));
  const { months, years, annual, meanOfMonthlyMeans, warnings } = summariseMonths(energies, options, () => 1);
  const shareAboveCutOut = above / speeds.reduce((rows, { n }) => rows + n, 0);
  return {
    series: energies.map(({ year, month, label, coverage, mean: energy }, index) => ({
      year,
      month,
      label,
      coverage,
      meanSpeed: speeds[index].mean,
      meanPower: powers[index].mean,
      energy: coverage >= (options.minimumCoverage ?? DEFAULT_COVERAGE) ? energy : NaN,
    })),
    months,
    years: years.map(({ mean: monthly, ...year }) => ({ ...year, energy: 12 * monthly })),
    annual: {
      years: annual.years,
      mean: 12 * annual.mean,
      standardDeviation: 12 * annual.standardDeviation,
      lowest: 12 * annual.lowest,
      highest: 12 * annual.highest,
    },
    annualEnergy: 12 * meanOfMonthlyMeans,
    fullLoadHours: (12 * meanOfMonthlyMeans) / curve.ratedPower,
    warnings: [
      ...warnings,
      ...warnOfLongMeans(record, "the energy"),
      ...energyWarnings(curve, shareAboveCutOut, options),
    ],
  };
}

/**
 * Twelve monthly means, each over the mean of all twelve: the shape of the seasonal cycle.
 *
 * @example
 * seasonalRatios([8, 8, 8, 4, 4, 4, 4, 4, 4, 8, 8, 8])[0]; // 1.333
 */
export function seasonalRatios(monthlyValues: Values): number[] {
  const values = toFinite(monthlyValues, "The monthly values");
  if (values.length !== 12) {
    throw new InputError(`A seasonal cycle needs twelve monthly values, but there are ${values.length}.`);
  }
  values.forEach((value) => requireNonNegative(value, "Each monthly value"));
  const annual = requirePositive(mean(values), "The mean of the monthly values");
  return Array.from(values, (value) => value / annual);
}

/**
 * Twelve monthly energies as an index on which 100 is a twelfth of the year's production (Holttinen,
 * Peltola and Koreneff, 1996, section 5.1).
 *
 * @example
 * productionIndex([90, 90, 90, 30, 30, 30, 30, 30, 30, 90, 90, 90])[0]; // 150
 */
export function productionIndex(monthlyEnergies: Values): number[] {
  return seasonalRatios(monthlyEnergies).map((ratio) => 100 * ratio);
}

/** The production of the months that end with this one. */
export interface RunningProduction {
  year: number;
  month: number;
  label: string;
  /** kWh; NaN if a month in the window is missing. */
  energy: number;
  /** The energy over the rated power; NaN if that was not given. */
  fullLoadHours: number;
}

/**
 * The running sum of monthly energies (kWh) over twelve months, or another `window`. Every sum holds each
 * season once, so what moves it is the difference between years. Months are matched by date, not position.
 *
 * @example
 * const months = sequence(1, 12).map((month) => ({ year: 1995, month, energy: 50000 }));
 * runningProduction(months, { ratedPower: 300 })[0].fullLoadHours; // 2000
 */
export function runningProduction(
  months: readonly { year: number; month: number; energy: number }[],
  options: { ratedPower?: number; window?: number } = {},
): RunningProduction[] {
  requireRows(months, "months, each { year, month, energy }");
  const { ratedPower, window = 12 } = requireOptions(options, ["ratedPower", "window"]);
  requireWhole(window, "window", 1);
  const divisor = ratedPower === undefined ? NaN : requirePositive(ratedPower, "ratedPower");
  const energies = new Map<number, number>();
  for (const { year, month, energy } of months) {
    const serial = 12 * requireWhole(year, "year", 0) + requireMonth(month) - 1;
    if (year > 9999) throw new InputError(`year must have at most four digits, but is ${year}.`);
    if (energies.has(serial)) {
      throw new InputError(
        `${calendarLabel(100 * year + month, "year-month")} occurs twice. Add its rows up.`,
      );
    }
    energies.set(serial, Number.isNaN(energy) ? NaN : requireNonNegative(energy, "energy"));
  }
  const [first, last] = [Math.min(...energies.keys()), Math.max(...energies.keys())];
  const sums: RunningProduction[] = [];
  for (let end = first + window - 1; end <= last; end++) {
    let energy = 0;
    for (let back = 0; back < window; back++) energy += energies.get(end - back) ?? NaN;
    const [year, month] = [Math.floor(end / 12), (end % 12) + 1];
    const label = calendarLabel(100 * year + month, "year-month");
    sums.push({ year, month, label, energy, fullLoadHours: energy / divisor });
  }
  return sums;
}
