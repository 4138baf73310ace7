import { DAY } from "../../basics/time";
import type { Account } from "../account";

const MINUTES_IN_A_YEAR = 366 * 1440;

/**
 * A typical year is months from different years, end to end: the year jumps, but the day and the hour run on.
 * Such stamps are moved into one year, in place. Any others are left alone.
 */
export function joinTypicalYear(
  time: Float64Array,
  stampMarks: "start" | "end",
  isSaidToBe: boolean,
  account: Account,
): void {
  if (time.length > MINUTES_IN_A_YEAR) return;
  const starts = [0];
  for (let row = 1; row < time.length; row++) {
    if (Math.abs(time[row] - time[row - 1]) > 300 * DAY && starts.push(row) > 13) return;
  }
  if (starts.length === 1 || time.length < 2 * starts.length) return;
  // One jump forwards may be a gap of just a year.
  if (starts.length < 4 && !starts.some((row) => time[row] < time[row - 1]) && !isSaidToBe) return;
  const inside = stampMarks === "end" ? 1 : 0;
  const hasLeapDay = time.some((stamp) => /-02-29T/.test(new Date(stamp - inside).toJSON() ?? ""));
  const year = hasLeapDay ? 2000 : 2001;
  const moved = time.map((stamp) => new Date(stamp - inside).setUTCFullYear(year) + inside);
  const isJoint = (row: number) => starts.includes(row);
  let step = 0;
  for (let row = 1; row < moved.length; row++) {
    if (!(moved[row] > moved[row - 1])) return;
    if (!isJoint(row)) step = Math.max(step, moved[row] - moved[row - 1]);
  }
  // A February of 28 days may stand in a year that has a 29th.
  if (starts.slice(1).some((row) => moved[row] - moved[row - 1] > step + (hasLeapDay ? DAY : 0))) return;
  time.set(moved);
  account.warn(`This is a typical year: its months come from different years, and were all dated ${year}.`);
}
