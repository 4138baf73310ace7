import { forEachCalendarRun } from "../record/calendar";
import { HOUR, clockShift } from "../../basics/time";
import { durationsOf } from "../../stats/summaries/durations";
import { requireTime, type WindRecord } from "../record/record";

/** Twelve rows, from January on, of 24 hours each, on the station's clock. */
export interface MonthByHour {
  /** m/s; NaN where there is no speed. */
  meanSpeed: number[][];
  /** The rows that have a speed. */
  n: number[][];
}

/**
 * The mean speed in each hour of the day in each calendar month: the 12 × 24 table of wind studies. Calms count.
 *
 * @example
 * monthByHour(simulateWind({ seed: 1, dailyCycle: 0.1 })).meanSpeed[6][14]; // July, from 14:00 to 15:00
 */
export function monthByHour(record: WindRecord): MonthByHour {
  const time = requireTime(record, "A month-by-hour table");
  const { speed } = record;
  const [shift, durations] = [clockShift(record), durationsOf(record)];
  const [counts, times, totals] = [0, 0, 0].map(() => new Float64Array(12 * 24));
  forEachCalendarRun(record, "month", (month, from, to) => {
    const midnight = 24 * HOUR * Math.floor((time[from] + shift) / (24 * HOUR)) - shift;
    for (let row = from; row < to; row++) {
      if (Number.isNaN(speed[row])) continue;
      const cell = 24 * (month - 1) + ((((time[row] - midnight) / HOUR) | 0) % 24);
      const weight = durations ? durations[row] : 1;
      counts[cell]++;
      times[cell] += weight;
      totals[cell] += weight * speed[row];
    }
  });
  const asRows = (cells: Float64Array) =>
    Array.from({ length: 12 }, (_, month) => Array.from(cells.subarray(24 * month, 24 * (month + 1))));
  return { meanSpeed: asRows(totals.map((total, cell) => total / times[cell])), n: asRows(counts) };
}
