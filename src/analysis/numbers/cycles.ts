import { gammaOf } from "../../stats/fitting/fit-gamma";
import { withoutMemory } from "../../stats/fitting/fit-sample";
import { prepareSample, toReadings } from "../../stats/fitting/prepare-sample";
import { monthByHour, type MonthByHour } from "../../wind/cycles/month-by-hour";
import { weibullOf } from "../../stats/fitting/fit-weibull";
import { unlessRefused } from "../../basics/input-error";
import { powerTransformOf } from "../../stats/fitting/power-transform";
import { averageRecord } from "../../wind/record/averaging";
import { forEachCalendarRun, typicalStep } from "../../wind/record/calendar";
import { DAY, HOUR, MINUTE } from "../../basics/time";
import { groupValues } from "../../wind/record/grouping";
import { lexisCheck, type LexisCheck } from "../../wind/cycles/lexis-check";
import {
  DEFAULT_COVERAGE,
  listLabels,
  monthlyStatistics,
  type MonthlyStatistics,
} from "../../wind/cycles/monthly";
import { requireTime, type WindRecord } from "../../wind/record/record";
import {
  monthlyBands,
  variabilityBands,
  type MonthlyBands,
  type VariabilityBands,
} from "../../wind/cycles/variability";
import type { AnalysisOptions } from "./options";
import { need } from "./parts";
import { briefFit } from "./laws";
import { summariseSpeeds } from "./speeds";
import type { AveragingRow, DailyRow, MonthRow } from "./wind-analysis";

const AVERAGING_MINUTES = [10, 60, 360, 1440];
/** Fewer values than this give a fit that is mostly noise. */
const FEWEST_TO_FIT = 20;
const FEWEST_DAYS = 7;

/** The time that the rows cover, from the start of the first to the end of the last. */
function daysCovered(record: WindRecord): number {
  const time = requireTime(record, "The length of a record");
  return (time[time.length - 1] - time[0] + typicalStep(record)) / DAY;
}

function needHours(record: WindRecord): void {
  need(typicalStep(record) <= 12 * HOUR, "The record has less than two rows a day.");
}

/** What {@link monthlyCycle} finds. */
export interface MonthlyCycle {
  statistics: MonthlyStatistics;
  months: MonthRow[];
  warnings: string[];
}

/** The mean and both fits of each calendar month that has speeds. */
export function monthlyCycle(record: WindRecord, { calmBelow }: AnalysisOptions): MonthlyCycle {
  const statistics = monthlyStatistics(record);
  const { speed, durations, measurement } = record;
  const times =
    durations &&
    groupValues(
      record,
      "month",
      durations.map((time, row) => (Number.isNaN(speed[row]) ? NaN : time)),
    );
  const months = groupValues(record, "month").map(({ key: month, values }, index) => {
    const own = {
      speed: values,
      measurement,
      durations: times?.[index].values,
    };
    const sample =
      values.length < FEWEST_TO_FIT
        ? null
        : unlessRefused(() => withoutMemory(prepareSample(own, { calmBelow })));
    const fitted = (fit: typeof gammaOf | typeof weibullOf) =>
      sample && briefFit(unlessRefused(() => fit(sample, {})));
    const { mean: meanSpeed } = statistics.months[month - 1];
    return { month, valid: values.length, meanSpeed, weibull: fitted(weibullOf), gamma: fitted(gammaOf) };
  });
  const thin = statistics.months.filter(({ monthsOfData }) => monthsOfData < 0.5);
  const lack =
    thin.length === 12 ? "no month is even half covered" : `it has little or no data for ${listLabels(thin)}`;
  const warning = `The record does not stand for a whole year: ${lack}.`;
  return { statistics, months, warnings: thin.length > 0 ? [warning] : [] };
}

/** The mean speed in each hour of the day that has any, on the station's clock. */
export function dailyCycle(record: WindRecord): { hours: DailyRow[]; warnings: string[] } {
  needHours(record);
  const days = daysCovered(record);
  need(days >= 1, "The record is shorter than a day.");
  const { speed, durations } = record;
  const [counts, times, totals] = [0, 0, 0].map(() => new Float64Array(24));
  forEachCalendarRun(record, "hour", (hour, from, to) => {
    for (let row = from; row < to; row++) {
      if (Number.isNaN(speed[row])) continue;
      counts[hour]++;
      times[hour] += durations ? durations[row] : 1;
      totals[hour] += (durations ? durations[row] : 1) * speed[row];
    }
  });
  return {
    hours: Array.from(counts, (valid, hour) => ({
      hour,
      valid,
      meanSpeed: totals[hour] / times[hour],
    })).filter(({ valid }) => valid > 0),
    warnings:
      days < FEWEST_DAYS
        ? ["The daily cycle rests on less than a week, so it shows the weather of those days."]
        : [],
  };
}

/** The 12 × 24 table, of a record that has hours. */
export function monthsAndHours(record: WindRecord): MonthByHour {
  needHours(record);
  return monthByHour(record);
}

/** What {@link yearToYear} finds. */
export interface YearBands extends MonthlyBands {
  annual: VariabilityBands | null;
}

/** Student's bands, since a user's record seldom has the decades that the normal ones assume. */
export function yearToYear(statistics: MonthlyStatistics | undefined): YearBands {
  const covered = statistics?.series.filter(({ coverage }) => coverage >= DEFAULT_COVERAGE).length ?? 0;
  need(
    statistics && covered >= 24,
    `The record has ${covered} of the 24 well-covered months (${100 * DEFAULT_COVERAGE} % or more) that are needed.`,
  );
  const measured = statistics.months.filter(({ years }) => years > 0);
  const bands = monthlyBands(measured, { method: "student" });
  const annual =
    statistics.annual.years > 1 ? variabilityBands(statistics.annual, { method: "student" }) : null;
  return { ...bands, annual, warnings: [...statistics.warnings, ...bands.warnings] };
}

/** A record's main speeds, for averaging. Its directions and other heights would cost many times more. */
export function speedsAlone(record: WindRecord): WindRecord {
  return { ...record, direction: null, speedDeviation: null, levels: [], weather: {} };
}

/** The record as logged, with the results already found for it, and then its scalar means over longer intervals. */
export function averagingEffect(
  record: WindRecord,
  asLogged: Omit<AveragingRow, "minutes">,
  airDensity: number,
  { calmBelow }: AnalysisOptions,
): AveragingRow[] {
  const step = typicalStep(record) / MINUTE;
  const intervals = AVERAGING_MINUTES.filter((minutes) => minutes >= 2 * step);
  need(intervals.length > 0, "The record has less than two rows a day.");
  const speeds = speedsAlone(record);
  const rows = intervals.flatMap((minutes) => {
    const { speed } = averageRecord(speeds, { minutes });
    const { valid, meanSpeed, standardDeviation, powerDensity } = summariseSpeeds(
      { speed },
      { mean: airDensity, densities: null },
    );
    if (valid < FEWEST_TO_FIT) return [];
    const sample = unlessRefused(() => prepareSample(speed, { calmBelow }));
    const weibull = sample && briefFit(unlessRefused(() => weibullOf(sample, {})));
    const exponent =
      (sample && unlessRefused(() => powerTransformOf(toReadings(speed, { calmBelow }), sample)))?.exponent ??
      null;
    const [shape, scale] = [weibull?.shape ?? null, weibull?.scale ?? null];
    return [{ minutes, valid, meanSpeed, standardDeviation, powerDensity, shape, scale, exponent }];
  });
  need(rows.length > 0, `The record gives fewer than ${FEWEST_TO_FIT} means of any longer interval.`);
  return [{ minutes: step, ...asLogged }, ...rows];
}

/** Kärsna's check of three readings a day. */
export function threeReadingsCheck(record: WindRecord): LexisCheck {
  need(typicalStep(record) <= 1.1 * HOUR, "The record has less than one row an hour.");
  need(daysCovered(record) >= FEWEST_DAYS, "The record is shorter than a week.");
  return lexisCheck(record);
}
