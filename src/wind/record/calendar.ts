import { clockShift, DAY, HOUR, stepOrNull } from "../../basics/time";
import { InputError } from "../../basics/input-error";
import { requireOneOf } from "../../basics/values";
import { requireRecord, requireTime, type WindRecord } from "./record";

/** January to December. Months are numbered from 1, so month m is `monthNames[m - 1]`. */
export const monthNames: readonly string[] = Object.freeze(
  "January February March April May June July August September October November December".split(" "),
);

/** Jan to Dec, for axes and table headings. */
export const shortMonthNames: readonly string[] = Object.freeze(monthNames.map((name) => name.slice(0, 3)));

/** The meteorological seasons, numbered from 1. Initials of the months suit both hemispheres. */
export const seasonNames: readonly string[] = Object.freeze(["DJF", "MAM", "JJA", "SON"]);

/** The season of a month: 1 for December to February, up to 4 for September to November. */
function seasonOfMonth(month: number): number {
  return Math.floor((requireMonth(month) % 12) / 3) + 1;
}

/** Returns the value if it is the number of a month. */
export function requireMonth(month: number): number {
  if (Number.isInteger(month) && month >= 1 && month <= 12) return month;
  throw new InputError(`A month is a whole number from 1 (January) to 12, but this one is ${month}.`);
}

/**
 * The days in a month (1 to 12) of the Gregorian calendar. Without a year, February has 28.
 *
 * @example
 * daysInMonth(2, 2016); // 29
 */
export function daysInMonth(month: number, year = 2001): number {
  if (!Number.isInteger(year)) throw new InputError(`year must be a whole number, but is ${year}.`);
  return (Date.UTC(year, requireMonth(month)) - Date.UTC(year, month - 1)) / DAY;
}

/**
 * The usual time between a record's rows, in milliseconds: the median step, which gaps and repeated stamps
 * do not move; or, where most rows are missing, the step that all others are multiples of.
 * A long record is judged from 10 000 steps spread along it.
 *
 * @example
 * typicalStep(createRecord({ time: [0, 600000, 1200000, 9000000], speed: [3, 4, 5, 6] })); // 600000
 */
export function typicalStep(record: WindRecord): number {
  const time = requireTime(record, "Finding the time step");
  const step = stepOrNull({ time });
  if (step !== null) return step;
  throw new InputError(`A time step needs two different time stamps, but ${record.label} has fewer.`);
}

/**
 * Ways to group rows, and each group's key: the year; the season, 1 (DJF) to 4; the month, 1 to 12; the hour
 * of the day, 0 to 23; or one month of one year, as 201502.
 */
export type CalendarGrouping = "year" | "season" | "month" | "hour" | "year-month";

const GROUPINGS: readonly CalendarGrouping[] = ["year", "season", "month", "hour", "year-month"];

/** The name of a group: "2015", "DJF", "Feb", "13:00" or "2015-02". */
export function calendarLabel(key: number, by: CalendarGrouping): string {
  const twoDigits = (value: number) => String(value).padStart(2, "0");
  if (by === "season") return seasonNames[key - 1];
  if (by === "month") return shortMonthNames[key - 1];
  if (by === "hour") return `${twoDigits(key)}:00`;
  return by === "year" ? String(key) : `${Math.floor(key / 100)}-${twoDigits(key % 100)}`;
}

/**
 * Visits each run of rows (`from` up to, not including, `to`) that lies in one month, or in one hour when
 * grouping by hour. Stamps are in order, so the calendar is consulted once a run and not once a row.
 */
export function forEachCalendarRun(
  record: WindRecord,
  by: CalendarGrouping,
  visit: (key: number, from: number, to: number) => void,
): void {
  requireOneOf(by, GROUPINGS, "The grouping");
  const time = requireTime(record, `Grouping by ${by}`);
  const shift = clockShift(record);
  for (let from = 0; from < time.length;) {
    const clock = time[from] + shift;
    let key: number;
    let end: number;
    if (by === "hour") {
      const hours = Math.floor(clock / HOUR);
      key = ((hours % 24) + 24) % 24;
      end = (hours + 1) * HOUR;
    } else {
      const date = new Date(Math.floor(clock));
      const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1];
      if (Number.isNaN(year)) {
        throw new InputError(`time[${from}] is ${time[from]}, which is no date. Give epoch milliseconds.`);
      }
      key = { year, month, season: seasonOfMonth(month), "year-month": year * 100 + month }[by];
      date.setUTCMonth(month, 1);
      end = date.setUTCHours(0, 0, 0, 0);
    }
    const to = firstRowFrom(time, end - shift, from + 1);
    visit(key, from, to);
    from = to;
  }
}

/** The first row, from `start` on, whose stamp is `limit` or later. Doubling strides suit short and long runs. */
export function firstRowFrom(time: Float64Array, limit: number, start = 0): number {
  let low = start;
  let high = start;
  for (let stride = 1; high < time.length && time[high] < limit; stride *= 2) {
    low = high + 1;
    high = Math.min(time.length, high + stride);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (time[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Each row's year, season, month or hour on the station's clock. An end stamp of 1 February 00:00 is in January.
 *
 * @example
 * calendarKeys(createRecord({ time: [Date.UTC(2016, 1, 1)], speed: [4], stampMarks: "end" }), "month")[0]; // 1
 */
export function calendarKeys(record: WindRecord, by: CalendarGrouping): Int32Array {
  requireRecord(record);
  const keys = new Int32Array(record.speed.length);
  forEachCalendarRun(record, by, (key, from, to) => keys.fill(key, from, to));
  return keys;
}
