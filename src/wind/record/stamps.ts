import { InputError } from "../../basics/input-error";
import { MINUTE } from "../../basics/time";
import { itemsOf, type Values } from "../../basics/values";

/** Moments as epoch milliseconds, `Date`s or ISO 8601 text. */
export type Times = Values | ArrayLike<number | string | Date | null | undefined>;

const ISO = /^(\d{4}-\d\d)(-\d\d)?(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|([+-])(\d\d):?(\d\d)?)?)?$/;

/**
 * Checked stamps, and the offset from UTC that their text states: the smallest, which is that of winter. Text
 * without a zone is on the station's clock, which is `clockOffset` minutes ahead of UTC, whatever the computer's zone.
 */
export function toStamps(
  times: Times,
  clockOffset: number,
): { time: Float64Array; utcOffsetMinutes: number | null } {
  let [zoned, leastOffset] = [0, Infinity];
  const stampOf = (item: unknown, row: number): number => {
    if (typeof item !== "string") return millisecondsOf(item, row);
    const { stamp, offset } = parseIso(item, row);
    if (offset !== null) [zoned, leastOffset] = [zoned + 1, Math.min(leastOffset, offset)];
    return offset === null ? stamp - clockOffset * MINUTE : stamp;
  };
  const time = times instanceof Float64Array ? times : Float64Array.from(itemsOf(times, "time"), stampOf);
  if (zoned > 0 && zoned < time.length) {
    throw new InputError(
      `Only ${zoned} of ${time.length} times state a zone. Give one to all of them, or to none.`,
    );
  }
  requireOrdered(time);
  requireMilliseconds(time);
  return { time, utcOffsetMinutes: zoned > 0 ? leastOffset : null };
}

function millisecondsOf(item: unknown, row: number): number {
  if (item === null || item === undefined) return NaN;
  if (typeof item === "number" || typeof item === "bigint" || item instanceof Date) return Number(item);
  throw new InputError(
    `time[${row}] is of type ${typeof item}. Give a Date, ISO text or epoch milliseconds.`,
  );
}

function parseIso(text: string, row: number): { stamp: number; offset: number | null } {
  const [, month, day = "-01", clock = "00:00", zone, sign, hours = 0, minutes = 0] =
    ISO.exec(text.trim()) ?? [];
  const [midnight, local] = [Date.parse(`${month}${day}T00:00Z`), Date.parse(`${month}${day}T${clock}Z`)];
  // Date.parse lets 30 February run over into March.
  if (Number.isNaN(local) || new Date(midnight).getUTCDate() !== -Number(day)) {
    throw new InputError(
      `time[${row}] is the text "${text}", which is no ISO date such as 2020-01-31T13:00. Convert it to a Date, or let readWind read the file.`,
    );
  }
  const ahead = 60 * Number(hours) + Number(minutes);
  const offset = zone ? (sign === "-" ? 0 - ahead : ahead) : null;
  return { stamp: local - (offset ?? 0) * MINUTE, offset };
}

function requireOrdered(time: Float64Array): void {
  for (let row = 0; row < time.length; row++) {
    if (!Number.isFinite(time[row]) || (row > 0 && time[row] < time[row - 1])) {
      throw new InputError(
        `time[${row}] is missing or out of order. Sort the rows oldest first and drop those with no time.`,
      );
    }
  }
}

/** In seconds, these are 1973 and 2286. In milliseconds, 2 January and 26 April 1970. */
const [SECONDS_FROM, SECONDS_TO] = [1e8, 1e10];
/** In milliseconds, the year 5138. */
const LATEST = 1e14;

/** Real rows from early 1970 fall on whole seconds, and a clock may count from 0. */
function requireMilliseconds(time: Float64Array): void {
  const [first, last] = [Math.abs(time[0]), Math.abs(time[time.length - 1])];
  if (
    first > 0 &&
    Math.max(first, last) >= SECONDS_FROM &&
    Math.max(first, last) < SECONDS_TO &&
    time.some((stamp) => stamp % 1000 !== 0)
  ) {
    const date = new Date(1000 * time[0]).toISOString().slice(0, 10);
    throw new InputError(
      `The times seem to be in seconds: time[0] is ${time[0]}, which would then be ${date}. Multiply them by 1000 for epoch milliseconds, or give Dates.`,
    );
  }
  if (first > LATEST) {
    throw new InputError(
      `time[0] is ${time[0]}, which is no date. It may be in micro- or nanoseconds: give epoch milliseconds, or Dates.`,
    );
  }
}

/** Writes stamps as ISO text on the station's clock, with its offset if that is known. */
export function formatStamps(time: Float64Array, utcOffsetMinutes: number | null): string[] {
  const offset = utcOffsetMinutes ?? 0;
  const hoursAndMinutes = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16);
  const zone =
    utcOffsetMinutes === null ? "" : offset === 0 ? "Z" : `${offset < 0 ? "-" : "+"}${hoursAndMinutes}`;
  const length = time.every((stamp) => stamp % 1000 === 0) ? "2020-01-31T13:00:00".length : -"Z".length;
  return Array.from(time, (stamp) => new Date(stamp + offset * MINUTE).toISOString().slice(0, length) + zone);
}
