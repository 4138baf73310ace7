import { InputError } from "../../basics/input-error";
import { sum } from "../../stats/summaries/moments";
import { daysInMonth, typicalStep } from "../record/calendar";
import { DAY, HOUR, MINUTE } from "../../basics/time";
import { bearing, windToComponents } from "../record/directions";
import { durationsOf } from "../../stats/summaries/durations";
import { requireTime, type WindRecord } from "../record/record";

/** The intervals in which two records are compared: those of the coarser one. */
export interface Grid {
  /** Milliseconds; for calendar months, their mean length. */
  step: number;
  /** The interval that holds a moment. */
  indexOf(moment: number): number;
  startOf(index: number): number;
}

/** A record's means on a grid, from its interval `first` on. NaN where under three quarters of one has data. */
export interface GridMeans {
  first: number;
  values: Float64Array;
}

const LEAST_COVERAGE = 0.75;
const MONTH = (365.25 / 12) * DAY;
const MOST_INTERVALS = 5e6;

/** The grid of the record with the longer step, but of no less than an hour: two places share no quicker changes. */
export function commonGrid(records: readonly WindRecord[]): Grid {
  for (const record of records) requireTime(record, "A long-term correction");
  const [coarser] = [...records].sort((a, b) => longestStep(b) - longestStep(a));
  const step = Math.max(HOUR, longestStep(coarser));
  if (step > 31 * DAY)
    throw new InputError(`The rows of ${coarser.label} are over a month apart. Use a finer record.`);
  if (step >= 28 * DAY) {
    const indexOf = (moment: number) =>
      12 * new Date(moment).getUTCFullYear() + new Date(moment).getUTCMonth();
    return { step: MONTH, indexOf, startOf: (index) => Date.UTC(Math.floor(index / 12), index % 12) };
  }
  const origin = step > HOUR && step !== DAY ? (coarser.time as Float64Array)[0] % step : 0;
  return {
    step,
    indexOf: (moment) => Math.floor((moment - origin) / step),
    startOf: (index) => origin + index * step,
  };
}

/** The usual step; or a longer one that holds for a tenth of the time, as in an old record's three-hourly years. */
function longestStep(record: WindRecord): number {
  const usual = typicalStep(record);
  const durations = usual < DAY ? durationsOf(record) : undefined;
  const longer = durations?.filter((duration) => duration > 1.5 * usual) ?? [];
  return durations && sum(longer) > 0.1 * sum(durations) ? longer[longer.length >> 1] : usual;
}

/** The means of a value that each row has. `shift` is added to the stamps. */
export function meansOnGrid(record: WindRecord, values: Float64Array, grid: Grid, shift = 0): GridMeans {
  const [time, usual, durations] = [record.time as Float64Array, typicalStep(record), durationsOf(record)];
  const side = record.stampMarks === "end" ? -0.5 : 0.5;
  // A day's stamp may be any hour of it, and a month's any day.
  const [offset, reach] = usual >= DAY ? [(record.utcOffsetMinutes ?? 0) * MINUTE + side, 0] : [0, side];
  const first = grid.indexOf(time[0] + shift) - 1;
  const length = grid.indexOf(time[time.length - 1] + shift) + 2 - first;
  if (length > MOST_INTERVALS)
    throw new InputError(`${record.label} spans centuries. Check its time stamps.`);
  const { sums, covered } = sumOnGrid(time, values, durations, grid, {
    usual,
    shift: shift + offset,
    reach,
    first,
    length,
  });
  const needed = LEAST_COVERAGE * (grid.step === MONTH ? daysInMonth(4) * DAY : grid.step);
  return {
    first,
    values: sums.map((total, index) => (covered[index] >= needed ? total / covered[index] : NaN)),
  };
}

/** A row's middle lies `reach` of its duration after its shifted stamp. */
function sumOnGrid(
  time: Float64Array,
  values: Float64Array,
  durations: Float64Array | undefined,
  { step, indexOf }: Grid,
  { usual, shift, reach, first, length }: Record<"usual" | "shift" | "reach" | "first" | "length", number>,
) {
  const sums = new Float64Array(length);
  const covered = new Float64Array(length);
  for (let row = 0; row < time.length; row++) {
    if (Number.isNaN(values[row])) continue;
    const duration = durations ? durations[row] : usual;
    const index = indexOf(time[row] + shift + reach * Math.min(step, duration)) - first;
    sums[index] += duration * values[row];
    covered[index] += duration;
  }
  return { sums, covered };
}

/** Some means, laid along the intervals of others. */
export function alongside(means: GridMeans, others: GridMeans): Float64Array {
  return others.values.map((_, index) => means.values[index + others.first - means.first] ?? NaN);
}

/** The direction of each interval's mean wind, NaN for a calm; null for a record without directions. */
export function directionsOnGrid(record: WindRecord, grid: Grid): Float64Array | null {
  const { speed, direction } = record;
  if (!direction) return null;
  const { x, y } = windToComponents(speed, direction, "east-north-from");
  const [east, north] = [x, y].map((components) => meansOnGrid(record, components, grid).values);
  return east.map((value, index) => bearing(value, north[index]));
}
