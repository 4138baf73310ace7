import { measurementFor, ownMeasurement } from "../../stats/summaries/logged";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { clockShift, dayText } from "../../basics/time";
import { requireSameLength, requireWhole, toFloat64, type Values } from "../../basics/values";
import {
  calendarLabel,
  firstRowFrom,
  forEachCalendarRun,
  monthNames,
  requireMonth,
  type CalendarGrouping,
} from "./calendar";
import { rangeLimits, type DateRange } from "./period";
import {
  mapWeather,
  requireRecord,
  requireTime,
  type Measurement,
  type WindLevel,
  type WindRecord,
} from "./record";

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

/** A part of a record. The rows must meet all that is given. */
export interface Period extends DateRange {
  years?: readonly number[];
  /** 1 to 12. */
  months?: readonly number[];
}

/**
 * The part of a record that lies in some years, in some months (1 to 12), or between two dates, on the station's clock.
 *
 * @example
 * selectPeriod(simulateWind({ seed: 1 }), { months: [11] }).speed.length; // 720
 * selectPeriod(simulateWind({ seed: 1 }), { from: "2021-03-15", to: "2021-04" }).speed.length; // 1128
 */
export function selectPeriod(record: WindRecord, period: Period): WindRecord {
  const { years, months, from, to } = period ?? {};
  const isNoList = (list: unknown) => list !== undefined && !Array.isArray(list);
  if ((years ?? months ?? from ?? to) === undefined || [years, months].some(isNoList)) {
    throw new InputError(
      'Name the period with lists or dates, such as { years: [2016], months: [6, 7, 8] } or { from: "2016-03" }.',
    );
  }
  requireOptions(period, ["years", "months", "from", "to"]);
  const label = [
    months?.map((month) => monthNames[requireMonth(month) - 1]).join(", "),
    years?.map((year) => requireWhole(year, "A year", 0)).join(", "),
    from !== undefined && `from ${from}`,
    to !== undefined && `to ${to}`,
  ]
    .filter(Boolean)
    .join(" ");
  const [time, shift] = [requireTime(record, "Choosing a period"), clockShift(record)];
  const [firstRow, endRow] = rangeLimits(period).map((limit) => firstRowFrom(time, limit - shift));
  const runs: number[] = [];
  forEachCalendarRun(record, "year-month", (key, monthStart, monthEnd) => {
    if (years?.includes(Math.floor(key / 100)) === false || months?.includes(key % 100) === false) return;
    const [start, end] = [Math.max(monthStart, firstRow), Math.min(monthEnd, endRow)];
    if (start >= end) return;
    if (runs[runs.length - 1] === start) runs[runs.length - 1] = end;
    else runs.push(start, end);
  });
  if (runs.length === 0) {
    const span =
      time.length > 0 ? `, ${dayText(time[0] + shift)} to ${dayText(time[time.length - 1] + shift)}` : "";
    throw new InputError(
      `${record.label} has no rows ${(years ?? months) ? "in " : ""}${label}. Choose a period that it covers${span}.`,
    );
  }
  return takeRuns(record, runs, label, ownMeasurement(record));
}
