// All that a comparison keeps of a station, which is little beside its rows.
import { classCounts, tableRose } from "../../analysis/numbers/classes";
import { briefFit } from "../../analysis/numbers/laws";
import type { AnalysisOptions } from "../../analysis/numbers/options";
import { ROSE_SECTORS } from "../../analysis/numbers/roses";
import { summariseSpeeds, summariseTable } from "../../analysis/numbers/speeds";
import { InputError, unlessRefused } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import type { Position } from "../../basics/position";
import { clockShift, DAY, dayText, stepOrNull } from "../../basics/time";
import type { WindFile } from "../../io/wind-file";
import { gammaOf } from "../../stats/fitting/fit-gamma";
import { withoutMemory } from "../../stats/fitting/fit-sample";
import { weibullOf } from "../../stats/fitting/fit-weibull";
import { prepareSample } from "../../stats/fitting/prepare-sample";
import { meansOnGrid, type GridMeans } from "../../wind/cycles/concurrent";
import { findLoggingChanges } from "../../wind/cycles/logging-changes";
import { monthlyMeans, type RecordMonth } from "../../wind/cycles/monthly-means";
import { siteAirDensity } from "../../wind/energy/site-air";
import { selectPeriod } from "../../wind/record/grouping";
import { measureRecord, warnOfLongMeans, type MeasuredRecord } from "../../wind/record/measurement";
import { rangeLimits, timeOutsideMonths } from "../../wind/record/period";
import { assessQuality, qualityWithin } from "../../wind/record/quality";
import { windRose, type WindRose } from "../../wind/roses/rose";
import type { Station } from "../reading/station";
import type { ComparedStation, PeriodWind } from "./station-comparison";

export const COMPARISON_OPTIONS = [
  "calmBelow",
  "airDensity",
  "resolution",
  "threshold",
  "directionStep",
  "averagingMinutes",
] as const;

/** What a comparison cannot learn from the records. Each applies to every station. */
export type ComparisonOptions = Pick<AnalysisOptions, (typeof COMPARISON_OPTIONS)[number]>;

/** What {@link digestStation} keeps. */
export interface Digest extends Pick<
  ComparedStation,
  "name" | "source" | "height" | "measurement" | "warnings"
> {
  position: Position | null;
  own: PeriodWind;
  rose: WindRose | null;
  /** Empty without time, or if the rows are over a month apart. */
  months: RecordMonth[];
  /** By days since 1970; null if the rows are over a day apart. */
  days: GridMeans | null;
  /** The warnings that bear on every number: an assumed unit, long means, or a change of logging. */
  weighty: string[];
}

type StationRecord = MeasuredRecord & Partial<WindFile>;

const DAYS = {
  step: DAY,
  indexOf: (moment: number) => Math.floor(moment / DAY),
  startOf: (day: number) => day * DAY,
};

/** The record of a station, measured as the options say. */
export function measuredRecord({ record }: Station, options: ComparisonOptions): StationRecord {
  const { resolution, threshold, directionStep, averagingMinutes } = options;
  return measureRecord(record, { resolution, threshold, directionStep, averagingMinutes });
}

/** A station over its own period, with what it takes to set it against others. */
export function digestStation(station: Station, options: ComparisonOptions): Digest {
  return digestMeasured(station, measuredRecord(station, options), options);
}

/** {@link digestStation}, where the record has been measured already. */
export function digestMeasured(station: Station, record: StationRecord, options: ComparisonOptions): Digest {
  const { label, simulated, source, frequencies, speed } = record;
  const step = stepOrNull(record) ?? Infinity;
  const { wind: own, warnings } = windOver(record, options);
  const [read, isAboutUnit] = [record.warnings ?? [], (text: string) => text.includes(optionHint("unit"))];
  const coverage = ownCoverage(record);
  // The reader counts a wide table's empty years at either end as gaps.
  const isAboutEnds = (text: string) =>
    (coverage ?? 0) > 0.9 && text.includes("of the time steps have a speed");
  const rose = frequencies
    ? unlessRefused(() => tableRose(frequencies, ROSE_SECTORS, null))
    : record.direction && unlessRefused(() => windRose(record, { calmBelow: options.calmBelow }));
  return {
    name: station.name,
    position: station.position ?? source?.position ?? null,
    source: {
      label,
      simulated,
      speedColumn: source?.speedColumn ?? null,
      unit: source?.unit ?? "m/s",
      unitFrom: source?.unitFrom ?? null,
    },
    height: record.height,
    measurement: record.measurement,
    own: { ...own, coverage },
    rose,
    months: step <= 32 * DAY ? monthlyMeans(record, (row) => speed[row]) : [],
    days: step <= DAY ? unlessRefused(() => meansOnGrid(record, speed, DAYS)) : null,
    weighty: [
      ...read.filter(isAboutUnit),
      ...warnOfLongMeans(record, "the power density"),
      ...findLoggingChanges(record).map(({ warning }) => warning),
    ],
    warnings: [
      ...read.filter((text) => !isAboutUnit(text) && !isAboutEnds(text)),
      ...warnings,
      ...(rose?.warnings ?? []),
    ],
  };
}

/** The common period, and the calendar months that any station has. */
export interface CommonPeriod {
  from: string;
  to: string;
  months: number[];
}

/** A station over the common period. It refuses if the station has no speed then. */
export function windInCommon(
  station: Station,
  { from, to, months, ...options }: CommonPeriod & ComparisonOptions,
): PeriodWind {
  const record = measuredRecord(station, options);
  const part = { ...selectPeriod(record, { from, to }), source: record.source } as StationRecord;
  const [time, shift] = [part.time as Float64Array, clockShift(part)];
  const wanted = (start: number, end: number) => end - start - timeOutsideMonths(start, end, months);
  const span = wanted(time[0] + shift, time[time.length - 1] + shift + (stepOrNull(record) ?? 0));
  const coverage =
    ((qualityWithin(part, months).coverage ?? 0) * span) / wanted(...rangeLimits({ from, to }));
  return { ...windOver(part, options).wind, coverage: Math.min(1, coverage) };
}

const hasSpeed = (value: number) => value >= 0;

/** The first and the last row that have a speed. A column of a wide table may be empty for years at either end. */
function usedRows({ speed }: StationRecord): [first: number, last: number] {
  let last = speed.length - 1;
  while (last > 0 && !hasSpeed(speed[last])) last--;
  return [speed.findIndex(hasSpeed), last];
}

function ownCoverage(record: StationRecord): number | null {
  const { time } = record;
  const { coverage } = record.quality ?? assessQuality(record);
  if (!time || coverage === null) return null;
  const [[first, last], step] = [usedRows(record), stepOrNull(record) ?? 0];
  return Math.min(
    1,
    (coverage * (time[time.length - 1] - time[0] + step)) / (time[last] - time[first] + step),
  );
}

/** The first and the last day of the time that the rows with a speed stand for. */
function daysOf(record: StationRecord): Pick<PeriodWind, "from" | "to"> {
  const { time, durations } = record;
  if (!time) return { from: null, to: null };
  const [[first, last], step, shift] = [usedRows(record), stepOrNull(record) ?? 0, clockShift(record)];
  // Only a row of more than a day reaches beyond the day of its stamp.
  const reach = (row: number) => Math.max(0, (durations?.[row] ?? step) - DAY);
  const [before, after] = record.stampMarks === "end" ? [reach(first), 0] : [0, reach(last)];
  return { from: dayText(time[first] + shift - before), to: dayText(time[last] + shift + after) };
}

function windOver(
  record: StationRecord,
  { airDensity, calmBelow }: ComparisonOptions,
): { wind: Omit<PeriodWind, "coverage">; warnings: string[] } {
  const table = record.frequencies;
  const air = siteAirDensity(record, { airDensity });
  const summary = table ? summariseTable(table, air) : summariseSpeeds(record, air, calmBelow);
  const { valid: count, meanSpeed, timeWeightedMeanSpeed, calmShare, powerDensity } = summary;
  if (count === 0) throw new InputError(`${record.label} holds no speed. Use a record that has some.`);
  const sample = unlessRefused(() =>
    withoutMemory(table ? prepareSample(classCounts(table), {}) : prepareSample(record, { calmBelow })),
  );
  const [weibull, gamma] = [weibullOf, gammaOf].map((fitOf) => {
    const fit = briefFit(sample && unlessRefused(() => fitOf(sample, {})));
    // A table of shares is fitted with a made-up total.
    return fit && table?.observations === null ? { ...fit, aic: null } : fit;
  });
  return {
    wind: {
      ...daysOf(record),
      count,
      meanSpeed,
      timeWeightedMeanSpeed,
      calmShare,
      powerDensity,
      airDensity: air.mean,
      weibull,
      gamma,
    },
    warnings: [
      ...air.warnings,
      ...(weibull ? [] : ["No Weibull distribution could be fitted: the speeds are too few, or too alike."]),
    ],
  };
}
