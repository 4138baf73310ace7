// A record as Holttinen, Peltola and Koreneff saw it: one mean speed for each month of each year.
import { mean, standardDeviation } from "../../stats/summaries/moments";
import { DEFAULT_COVERAGE, summariseMonths } from "../../wind/cycles/monthly";
import { monthlyMeans } from "../../wind/cycles/monthly-means";
import { needs, type TestedStation } from "./claim-test";
import { jackknife, mapInterval, type Interval } from "./intervals";

/** Where equation 1, P = 47 v − 157, reaches zero. Production's spread is that of the speed above it. */
export const LINE_ZERO = 157 / 47;
export const LINE_RANGE = "4.5 to 9 m/s";
export const suitsLine = (speed: number): boolean => speed >= 4.5 && speed <= 9;
export const FEWEST_YEARS = 4;

/** The mean speed of a month or a year. Those of one `block` share their weather, and are left out together. */
export interface Period {
  block: number;
  /** 1 to 12, or 0 for a whole year. */
  month: number;
  mean: number;
}

function seriesOf({ record }: TestedStation) {
  needs(record.time, "time stamps");
  needs((record.measurement.averagingMinutes ?? 0) < 32 * 1440, "means over a month or less");
  return monthlyMeans(record, (row) => record.speed[row]);
}

/** The well-covered months of a record. Their blocks start in October, to keep either hemisphere's winter whole. */
export function monthsOf(station: TestedStation): Period[] {
  return seriesOf(station)
    .filter(({ coverage }) => coverage >= DEFAULT_COVERAGE)
    .map(({ year, month, mean }) => ({ block: month < 10 ? year : year + 1, month, mean }));
}

/** The complete years of a record. */
export function yearsOf(station: TestedStation): Period[] {
  return summariseMonths(seriesOf(station), {})
    .years.filter(({ months }) => months === 12)
    .map(({ year, mean }) => ({ block: year, month: 0, mean }));
}

/** The speeds of each calendar month that is there. */
export function byMonth(periods: readonly Period[]): number[][] {
  const speeds: number[][] = [];
  for (const { month, mean } of periods) (speeds[month] ??= []).push(mean);
  return speeds.filter(Boolean);
}

/** The months of a season, each of which must be there in so many years. Without a position, it is the northern one. */
export function seasonOf(
  { position }: TestedStation,
  months: readonly Period[],
  season: "winter" | "summer",
  fewestYears: number,
): { name: string; periods: Period[] } {
  const latitude = position?.latitude ?? 90;
  needs(Math.abs(latitude) > 23.4, "a station outside the tropics, with a winter and a summer");
  const [name, wanted] =
    (season === "winter") === latitude > 0
      ? ["December to February", [12, 1, 2]]
      : ["June to August", [6, 7, 8]];
  const periods = months.filter(({ month }) => wanted.includes(month));
  needs(
    byMonth(periods).filter((years) => years.length >= fewestYears).length === 3,
    `each month from ${name} in ${fewestYears} years`,
  );
  needs(
    byMonth(periods).some((years) => standardDeviation(years) > 1e-9),
    "a wind that differs from year to year",
  );
  return { name: position ? name : `${name} (taken for ${season})`, periods };
}

/**
 * The interval of a positive statistic, by the jackknife of its logarithm over blocks. A few blocks can agree by
 * chance, so the error is never taken as less than `leastError`.
 */
export function byBlocks<Row extends { block: number }>(
  rows: readonly Row[],
  statisticOf: (rows: readonly Row[]) => number,
  leastError = 0,
): Interval {
  const blocks = [...new Set(rows.map(({ block }) => block))];
  needs(statisticOf(rows) > 1e-9, "a wind that differs from year to year");
  const logarithm = (kept: readonly number[]) =>
    Math.log(statisticOf(rows.filter(({ block }) => kept.includes(block))));
  return mapInterval(jackknife(blocks, logarithm, leastError), Math.exp);
}

/** The deviation between years, in % of what the mean speed has above `zero`. Several months give their mean. */
export function spreadOf(periods: readonly Period[], zero = 0): number {
  return mean(spreadsOf(periods, zero));
}

function spreadsOf(periods: readonly Period[], zero: number): number[] {
  return byMonth(periods).map((years) => (100 * standardDeviation(years)) / (mean(years) - zero));
}

/** The error of the logarithm of a spread, were the periods normal and independent. */
export function normalError(periods: readonly Period[]): number {
  return 1 / Math.sqrt(2 * (periods.length - byMonth(periods).length));
}

/** {@link spreadOf} with its interval. */
export function spreadInterval(periods: readonly Period[], zero = 0): Interval {
  needs(
    byMonth(periods).every((years) => standardDeviation(years) > 1e-9),
    "a wind that differs from year to year",
  );
  return byBlocks(periods, (kept) => spreadOf(kept, zero), normalError(periods));
}

export const meanSpeed = (periods: readonly Period[]): number =>
  mean(byMonth(periods).map((years) => mean(years)));
export const inMonth = (periods: readonly Period[], wanted: number): Period[] =>
  periods.filter(({ month }) => month === wanted);
export const widestSpread = (periods: readonly Period[]): number =>
  Math.max(...spreadsOf(periods, LINE_ZERO));

/** What `read` gives for the winter months among some, over what it gives for the rest. */
export function winterOverSummer(
  both: readonly Period[],
  winter: Period[],
  read: (periods: Period[]) => number,
): number {
  const isWinter = (period: Period) => winter.includes(period);
  return read(both.filter(isWinter)) / read(both.filter((period) => !isWinter(period)));
}

/** A season without its months that are too calm or too windy for equation 1. */
export function seasonOnLine(
  station: TestedStation,
  months: Period[],
  season: "winter" | "summer",
): { name: string; periods: Period[] } {
  const { name, periods: all } = seasonOf(station, months, season, FEWEST_YEARS);
  const periods = [...new Set(all.map(({ month }) => month))]
    .map((month) => inMonth(all, month))
    .filter((years) => suitsLine(meanSpeed(years)))
    .flat();
  const count = byMonth(periods).length;
  needs(
    count >= 2,
    `two ${season} months within the production line's ${LINE_RANGE}, and ${name} average ${meanSpeed(all).toFixed(1)} m/s`,
  );
  return { name: count === 3 ? name : `two months of ${name}`, periods };
}
