import { mean, standardDeviation, sum } from "../../stats/summaries/moments";
import { requireOptions } from "../../basics/options";
import { requireProbability, requireSameLength, toFloat64, type Values } from "../../basics/values";
import { daysInMonth, requireMonth, shortMonthNames } from "../record/calendar";
import { monthlyMeans, type RecordMonth } from "./monthly-means";
import { requireRecord, type WindRecord } from "../record/record";

export const DEFAULT_COVERAGE = 0.8;

/** Which months count, and where a year begins. */
export interface MonthlyOptions {
  /** The share of a month that must be covered for it to count in spreads and annual values. 0.8 unless given. */
  minimumCoverage?: number;
  /** The month that each year begins with: 7 keeps northern winters whole. 1 unless given. */
  firstMonth?: number;
}

/** How a value varies from year to year. What the years cannot support is NaN. */
export interface YearToYear {
  years: number;
  mean: number;
  /** With divisor n − 1, so it needs two years. */
  standardDeviation: number;
  lowest: number;
  highest: number;
}

/** One calendar month over the years. Its `mean` uses every part of a month, weighted by coverage. */
export interface CalendarMonth extends YearToYear {
  /** 1 to 12. */
  month: number;
  /** "Feb". */
  label: string;
  /** How many whole months' worth of data are behind the mean. */
  monthsOfData: number;
}

/** One year of a record. */
export interface RecordYear {
  /** The year of its first month. */
  year: number;
  /** "1994", or "1994/95" if it begins after January. */
  label: string;
  /** How many of its months are covered well enough. */
  months: number;
  /** The mean of its monthly means, each weighted by its days; NaN unless all twelve count. */
  mean: number;
}

/** What {@link monthlyStatistics} finds. */
export interface MonthlyStatistics {
  /** Every month from the record's first to its last. */
  series: RecordMonth[];
  /** January to December, always twelve. */
  months: CalendarMonth[];
  /** Every year that the record touches. */
  years: RecordYear[];
  /** Over the complete years. */
  annual: YearToYear;
  /** The mean of all rows, which leans towards the seasons that are covered best. */
  pooledMean: number;
  /** The mean of the twelve calendar months, which does not. NaN if one has no data. */
  meanOfMonthlyMeans: number;
  warnings: string[];
}

/**
 * Monthly and annual means of a record's speeds, and how they vary from year to year (Holttinen, Peltola
 * and Koreneff, 1996). Calms count. Gaps and part years are allowed, and what they rule out is NaN with a
 * warning. `values` takes another column in place of the speeds.
 *
 * @example
 * const statistics = monthlyStatistics(simulateWind({ days: 3 * 365, stepMinutes: 180 }));
 * [statistics.meanOfMonthlyMeans, statistics.annual.standardDeviation];
 */
export function monthlyStatistics(
  record: WindRecord,
  options: MonthlyOptions & { values?: Values } = {},
): MonthlyStatistics {
  requireRecord(record);
  requireOptions(options, ["minimumCoverage", "firstMonth", "values"]);
  const column = toFloat64(options.values ?? record.speed);
  requireSameLength({ "the record": record.speed, values: column });
  return summariseMonths(
    monthlyMeans(record, (row) => column[row]),
    options,
  );
}

/** The statistics of a series of monthly values. In a year, each weighs as its days unless `weightOf` says otherwise. */
export function summariseMonths(
  series: RecordMonth[],
  { minimumCoverage = DEFAULT_COVERAGE, firstMonth = 1 }: MonthlyOptions,
  weightOf = ({ month, year }: RecordMonth) => daysInMonth(month, year),
): MonthlyStatistics {
  requireProbability(minimumCoverage, "minimumCoverage");
  const present = series.filter(({ n }) => n > 0);
  const counted = present.filter(({ coverage }) => coverage >= minimumCoverage);
  const months = shortMonthNames.map((label, index) => {
    const inMonth = ({ month }: RecordMonth) => month === index + 1;
    const parts = present.filter(inMonth);
    return {
      month: index + 1,
      label,
      ...yearToYear(counted.filter(inMonth)),
      mean: weightedMean(parts, "coverage"),
      monthsOfData: sum(parts.map(({ coverage }) => coverage)),
    };
  });
  const years = recordYears(series, counted, requireMonth(firstMonth), weightOf);
  const annual = yearToYear(years.filter((year) => year.months === 12));
  const thin = present.filter(({ coverage }) => coverage < minimumCoverage);
  return {
    series,
    months,
    years,
    annual,
    pooledMean: weightedMean(present, "n"),
    meanOfMonthlyMeans: months.reduce((total, month) => total + month.mean, 0) / 12,
    warnings: coverageWarnings(thin, months, annual, minimumCoverage),
  };
}

function weightedMean(months: readonly RecordMonth[], weight: "n" | "coverage"): number {
  return sum(months.map((month) => month.mean * month[weight])) / sum(months.map((month) => month[weight]));
}

function yearToYear(periods: readonly { mean: number }[]): YearToYear {
  const values = periods.map((period) => period.mean);
  const years = values.length;
  if (years === 0) return { years, mean: NaN, standardDeviation: NaN, lowest: NaN, highest: NaN };
  return {
    years,
    mean: mean(values),
    standardDeviation: years > 1 ? standardDeviation(values) : NaN,
    lowest: Math.min(...values),
    highest: Math.max(...values),
  };
}

function recordYears(
  series: RecordMonth[],
  counted: RecordMonth[],
  firstMonth: number,
  weightOf: (month: RecordMonth) => number,
): RecordYear[] {
  const yearOf = ({ year, month }: RecordMonth) => (month < firstMonth ? year - 1 : year);
  return [...new Set(series.map(yearOf))].map((year) => {
    const months = counted.filter((month) => yearOf(month) === year);
    const total = sum(months.map((month) => month.mean * weightOf(month)));
    return {
      year,
      label: firstMonth === 1 ? String(year) : `${year}/${String(year + 1).slice(-2)}`,
      months: months.length,
      mean: months.length === 12 ? total / sum(months.map(weightOf)) : NaN,
    };
  });
}

/** Whether some calendar months have so much more data than others that a pooled value leans towards them. */
export function areMonthsUneven(amounts: readonly number[]): boolean {
  return Math.max(...amounts) > 1.5 * Math.min(...amounts);
}

/** The labels of some months or sectors, cut short where they would fill a page. */
export function listLabels(items: readonly { label: string }[], most = 12): string {
  const shown = items.slice(0, most).map(({ label }) => label);
  return shown.join(", ") + (items.length > shown.length ? ` and ${items.length - shown.length} more` : "");
}

function coverageWarnings(
  thin: RecordMonth[],
  months: CalendarMonth[],
  annual: YearToYear,
  minimumCoverage: number,
): string[] {
  const warnings: string[] = [];
  if (thin.length > 0) {
    warnings.push(
      `Less than ${Math.round(100 * minimumCoverage)} % covered, and so left out of year-to-year figures: ${listLabels(thin)}.`,
    );
  }
  const empty = months.filter(({ monthsOfData }) => monthsOfData === 0);
  const scant = months.filter(({ monthsOfData }) => monthsOfData > 0 && monthsOfData < 0.5);
  if (empty.length > 0) {
    warnings.push(
      `There are no data for ${listLabels(empty)}, so there is no mean of monthly means, and the record does not stand for a whole year.`,
    );
  }
  if (scant.length > 0) {
    warnings.push(`Less than half a month of data is behind the mean for ${listLabels(scant)}.`);
  }
  if (annual.years < 2) {
    warnings.push(
      `The spread of annual values needs two complete years, but the record has ${annual.years === 0 ? "none" : "one"}.`,
    );
  }
  return warnings;
}
