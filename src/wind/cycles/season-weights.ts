import { daysInMonth, forEachCalendarRun } from "../record/calendar";
import { DAY, stepOrNull } from "../../basics/time";
import { durationsOf } from "../../stats/summaries/durations";
import type { WindRecord } from "../record/record";

/** With less than this share of a month's data, a month cannot stand for its season. */
const LEAST_OF_A_MONTH = 0.2;

/** How to weigh a record's rows so that they stand for a year. */
interface SeasonWeights {
  /** Undefined if all rows weigh the same. */
  weights: Float64Array | undefined;
  /** True if every calendar month has data enough, so that the weights make a whole year. */
  isWholeYear: boolean;
}

/**
 * Weights that count each row by its time and each season once. If all twelve calendar months have data, each weighs
 * as its days. Otherwise a month weighs as much as it is covered, but never more than once.
 */
export function seasonWeights(record: WindRecord): SeasonWeights {
  const { speed } = record;
  const durations = durationsOf(record);
  const step = stepOrNull(record) ?? Infinity;
  if (step > 32 * DAY) return { weights: durations, isWholeYear: false };
  const weights = durations?.slice() ?? new Float64Array(speed.length).fill(step);
  const covered = new Float64Array(12);
  forEachCalendarRun(record, "month", (month, from, to) => {
    for (let row = from; row < to; row++) if (!Number.isNaN(speed[row])) covered[month - 1] += weights[row];
  });
  const times = covered.map((total, month) => total / (daysInMonth(month + 1) * DAY));
  const isWholeYear = times.every((count) => count >= LEAST_OF_A_MONTH);
  forEachCalendarRun(record, "month", (month, from, to) => {
    const count = isWholeYear ? times[month - 1] : Math.max(1, times[month - 1]);
    for (let row = from; row < to; row++) weights[row] /= count;
  });
  return { weights, isWholeYear };
}
