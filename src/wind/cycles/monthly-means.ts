import { InputError } from "../../basics/input-error";
import { calendarLabel, daysInMonth, forEachCalendarRun, typicalStep } from "../record/calendar";
import { DAY } from "../../basics/time";
import { durationsOf } from "../../stats/summaries/durations";
import { requireTime, type WindRecord } from "../record/record";

/** One month of one year in a record. */
export interface RecordMonth {
  year: number;
  /** 1 to 12. */
  month: number;
  /** "1994-02". */
  label: string;
  /** The rows that have a value. */
  n: number;
  /** The share of the month that those rows cover, 0 to 1. */
  coverage: number;
  /** Weighted by time where the step changes. NaN if there are none. */
  mean: number;
}

/** Every month from a record's first to its last, empty ones included. `valueAt` gives a row's value, or NaN. */
export function monthlyMeans(record: WindRecord, valueAt: (row: number) => number): RecordMonth[] {
  const time = requireTime(record, "A monthly mean");
  const recordStep = typicalStep(record);
  if (recordStep > 32 * DAY) {
    throw new InputError(
      `The rows of ${record.label} are ${Math.round(recordStep / DAY)} days apart. Monthly means need at least one row a month.`,
    );
  }
  const durations = durationsOf(record);
  const months: RecordMonth[] = [];
  forEachCalendarRun(record, "year-month", (key, from, to) => {
    for (let last = months.at(-1); last && nextKey(last) < key; last = months.at(-1)) {
      months.push({ ...identify(nextKey(last)), n: 0, coverage: 0, mean: NaN });
    }
    const { n, covered, mean } = meanOfRows(time, durations, recordStep, valueAt, from, to);
    const { year, month, label } = identify(key);
    const coverage = Math.min(1, covered / (daysInMonth(month, year) * DAY));
    months.push({ year, month, label, n, coverage, mean });
  });
  if (months.every(({ n }) => n === 0)) {
    throw new InputError(`Monthly means need values, but every one in ${record.label} is missing.`);
  }
  return months;
}

function meanOfRows(
  time: Float64Array,
  durations: Float64Array | undefined,
  recordStep: number,
  valueAt: (row: number) => number,
  from: number,
  to: number,
) {
  let total = 0;
  let weight = 0;
  let n = 0;
  let covered = 0;
  let previous = -Infinity;
  for (let row = from; row < to; row++) {
    const value = valueAt(row);
    if (Number.isNaN(value)) continue;
    if (!Number.isFinite(value)) throw new InputError(`values[${row}] is ${value}. Use NaN for missing.`);
    const duration = durations ? durations[row] : 1;
    total += duration * value;
    weight += duration;
    n++;
    // A repeated stamp covers no more time.
    covered += durations ? duration : Math.min(recordStep, time[row] - previous);
    previous = time[row];
  }
  return { n, covered, mean: total / weight };
}

function identify(key: number): Pick<RecordMonth, "year" | "month" | "label"> {
  return { year: Math.floor(key / 100), month: key % 100, label: calendarLabel(key, "year-month") };
}

function nextKey({ year, month }: RecordMonth): number {
  return month === 12 ? (year + 1) * 100 + 1 : year * 100 + month + 1;
}
