import { measurementFor, ownMeasurement } from "../../stats/summaries/logged";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireSameLength, requireWhole, toFloat64, type Values } from "../../basics/values";
import {
  calendarLabel,
  forEachCalendarRun,
  monthNames,
  requireMonth,
  type CalendarGrouping,
} from "./calendar";
import { mapWeather, requireRecord, type Measurement, type WindLevel, type WindRecord } from "./record";

/** The values that fall in one year, season, month or hour. */
export interface ValueGroup {
  /** See {@link CalendarGrouping}. */
  key: number;
  label: string;
  /** In time order, without the missing ones. */
  values: Float64Array;
}

/** The rows that fall in one year, season, month or hour. */
export interface RecordGroup {
  /** See {@link CalendarGrouping}. */
  key: number;
  label: string;
  record: WindRecord;
}

/** Each group's runs of rows, as from, to, from, to …, in the order of the keys. */
function runsByKey(record: WindRecord, by: CalendarGrouping): [number, number[]][] {
  const groups = new Map<number, number[]>();
  forEachCalendarRun(record, by, (key, from, to) => {
    const runs = groups.get(key);
    if (!runs) groups.set(key, [from, to]);
    else if (runs[runs.length - 1] === from) runs[runs.length - 1] = to;
    else runs.push(from, to);
  });
  return [...groups].sort(([a], [b]) => a - b);
}

function rowCount(runs: readonly number[]): number {
  let count = 0;
  for (let run = 0; run < runs.length; run += 2) count += runs[run + 1] - runs[run];
  return count;
}

function gather(column: Float64Array, runs: readonly number[], keepMissing: boolean): Float64Array {
  const gathered = new Float64Array(rowCount(runs));
  let count = 0;
  for (let run = 0; run < runs.length; run += 2) {
    for (let row = runs[run], to = runs[run + 1]; row < to; row++) {
      if (keepMissing || !Number.isNaN(column[row])) gathered[count++] = column[row];
    }
  }
  return gathered.subarray(0, count);
}

/**
 * Splits a record's speeds, or any other column as long as the record, by the calendar. Missing values are
 * left out, and so is a group with none left, so look groups up by `key` and not by position.
 *
 * @example
 * groupValues(simulateWind({ seed: 1 }), "season").map(({ label, values }) => [label, mean(values)]);
 */
export function groupValues(record: WindRecord, by: CalendarGrouping, values?: Values): ValueGroup[] {
  requireRecord(record);
  const column = toFloat64(values ?? record.speed);
  requireSameLength({ "the record": record.speed, values: column });
  return runsByKey(record, by)
    .map(([key, runs]) => ({ key, label: calendarLabel(key, by), values: gather(column, runs, false) }))
    .filter((group) => group.values.length > 0);
}

/** A record of some runs of rows. One run shares the original's memory; several are copied. */
function takeRuns(
  record: WindRecord,
  runs: readonly number[],
  label: string,
  known: Measurement | undefined,
): WindRecord {
  const taken = new Map<Float64Array, Float64Array>();
  const take = (column: Float64Array) => {
    const part =
      taken.get(column) ??
      (runs.length === 2 ? column.subarray(runs[0], runs[1]) : gather(column, runs, true));
    taken.set(column, part);
    return part;
  };
  const takeLevel = (level: WindLevel): WindLevel => ({
    height: level.height,
    speed: take(level.speed),
    direction: level.direction && take(level.direction),
    speedDeviation: level.speedDeviation && take(level.speedDeviation),
  });
  const main = takeLevel(record);
  return {
    ...main,
    label: `${record.label}, ${label}`,
    simulated: record.simulated,
    time: record.time && take(record.time),
    stampMarks: record.stampMarks,
    utcOffsetMinutes: record.utcOffsetMinutes,
    levels: record.levels.map(takeLevel),
    ...mapWeather(record, take),
    ...(known && measurementFor(main.speed, known)),
    ...(known && record.durations && { durations: take(record.durations) }),
  };
}

/**
 * Splits a record into smaller records by the calendar, with every height kept.
 *
 * @example
 * groupRecord(simulateWind({ seed: 1, days: 730 }), "year").map(({ label }) => label); // ["2021", "2022"]
 */
export function groupRecord(record: WindRecord, by: CalendarGrouping): RecordGroup[] {
  const [groups, known] = [runsByKey(record, by), ownMeasurement(record)];
  return groups.map(([key, runs]) => {
    const label = calendarLabel(key, by);
    return { key, label, record: takeRuns(record, runs, label, known) };
  });
}

/**
 * The part of a record that lies in some years, some months (1 to 12), or both.
 *
 * @example
 * selectPeriod(simulateWind({ seed: 1 }), { months: [11] }).speed.length; // 720
 */
export function selectPeriod(
  record: WindRecord,
  period: { years?: readonly number[]; months?: readonly number[] },
): WindRecord {
  const { years, months } = period ?? {};
  if (!(years ?? months) || [years, months].some((list) => list !== undefined && !Array.isArray(list))) {
    throw new InputError("Name the period with lists, such as { years: [2016], months: [6, 7, 8] }.");
  }
  requireOptions(period, ["years", "months"]);
  const names = [
    months?.map((month) => monthNames[requireMonth(month) - 1]),
    years?.map((year) => requireWhole(year, "A year", 0)),
  ];
  const label = names.flatMap((list) => (list ? [list.join(", ")] : [])).join(" ");
  const runs: number[] = [];
  forEachCalendarRun(record, "year-month", (key, from, to) => {
    if (years?.includes(Math.floor(key / 100)) === false || months?.includes(key % 100) === false) return;
    if (runs[runs.length - 1] === from) runs[runs.length - 1] = to;
    else runs.push(from, to);
  });
  if (runs.length === 0) {
    throw new InputError(`${record.label} has no rows in ${label}. Choose a period that it covers.`);
  }
  return takeRuns(record, runs, label, ownMeasurement(record));
}
