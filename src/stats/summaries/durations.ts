import { clockShift, DAY, HOUR, stepOrNull } from "../../basics/time";
import { ownMeasurement, type LoggedSpeeds } from "./logged";

/** A step is a stretch's own if this share of so many intervals have it. Gaps at random do not come so evenly. */
const [WINDOW, STEADY_SHARE] = [32, 0.6];
/** Extra reports between the routine ones matter once they have taken this share of the time from them. */
const NOTICEABLE_SHARE = 0.01;

const isAbout = (interval: number, step: number) => Math.abs(interval - step) <= 0.05 * step;

/** The record's `durations`; found anew unless it has been measured. Undefined if all rows stand for the same time. */
export function durationsOf(record: LoggedSpeeds): Float64Array | undefined {
  if (!ownMeasurement(record)) return findDurations(record);
  return record.durations?.length === record.speed.length ? record.durations : undefined;
}

/**
 * The milliseconds that each row stands for: the step of its own stretch of the record, or less if the next row
 * comes sooner. A gap counts for no row. Undefined if the step never changes.
 */
export function findDurations(record: LoggedSpeeds): Float64Array | undefined {
  const { time, speed } = record;
  const usual = stepOrNull(record);
  if (!time || !usual) return undefined;
  if (usual >= 28 * DAY) return usual <= 31 * DAY ? monthLengths(time, clockShift(record)) : undefined;
  if (isSteady(time, speed, usual)) return undefined;
  const stamps = time.filter((stamp, row) => !Number.isNaN(speed[row]) && stamp !== time[row - 1]);
  const steps = stretchSteps(stamps, usual);
  const side = record.stampMarks === "end" ? -1 : 1;
  const durations = new Float64Array(time.length);
  let shortened = 0;
  for (let from = 0, to = 1, place = 0; from < time.length; from = to++) {
    while (time[to] === time[from]) to++;
    while (stamps[place + 1] <= time[from]) place++;
    const interval =
      Math.abs(stamps[place + side] - stamps[place]) || Math.abs(stamps[place - side] - stamps[place]);
    const window = Math.floor(place / WINDOW);
    const own = steps[window];
    // The change from one step to another lies inside some window, so the longer step holds on both sides of it.
    const longest = Math.max(steps[window - 1] ?? 0, own, steps[window + 1] ?? 0);
    // Readings at 7, 13 and 21 h count alike.
    const isTerm = own >= 4 * HOUR && interval >= 0.6 * own && interval <= 1.6 * own;
    const duration = isTerm ? own : Math.min(longest, interval || usual);
    if (duration < 0.95 * own) shortened += usual - Math.min(usual, duration);
    durations.fill(duration / (to - from), from, to);
  }
  const changes = steps.some((step) => !isAbout(step, steps[0])) || !isAbout(steps[0], usual);
  return changes || shortened > NOTICEABLE_SHARE * usual * stamps.length ? durations : undefined;
}

/** The rows of one month share its length. */
function monthLengths(time: Float64Array, shift: number): Float64Array {
  const durations = new Float64Array(time.length);
  for (let from = 0, to = 1; from < time.length; from = to++) {
    const date = new Date(Math.floor(time[from] + shift));
    const [start, end] = [0, 1].map((later) => Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + later));
    while (time[to] + shift < end) to++;
    durations.fill((end - start) / (to - from), from, to);
  }
  return durations;
}

/** A quick look, which spares most records the rest. */
function isSteady(time: Float64Array, speed: Float64Array, step: number): boolean {
  let odd = 0;
  for (let row = 1; row < time.length; row++) {
    if (Math.abs(time[row] - time[row - 1] - step) > 0.05 * step || Number.isNaN(speed[row])) odd++;
  }
  return odd < STEADY_SHARE * WINDOW;
}

/** The step in each window of stamps, the last part of one included. One that shows none keeps that of the window before. */
function stretchSteps(stamps: Float64Array, usual: number): number[] {
  const found: (number | null)[] = [];
  const intervals = new Float64Array(WINDOW);
  for (let from = 0; from + WINDOW < stamps.length; from += WINDOW) {
    for (let place = 0; place < WINDOW; place++)
      intervals[place] = stamps[from + place + 1] - stamps[from + place];
    const holds = (step: number) =>
      intervals.reduce((count, interval) => count + Number(isAbout(interval, step)), 0) >=
      STEADY_SHARE * WINDOW;
    const repeatsAfter = (rows: number) =>
      intervals.filter((_, place) => isAbout(stamps[from + place + rows] - stamps[from + place], DAY))
        .length >=
      STEADY_SHARE * WINDOW;
    const terms = stamps[from + WINDOW] - stamps[from] > 5 * DAY && [2, 3, 4, 5, 6].find(repeatsAfter);
    if (terms) {
      found.push(DAY / terms);
      continue;
    }
    const step = holds(usual) ? usual : intervals.sort()[WINDOW / 2];
    found.push(step <= Math.max(usual, DAY) && holds(step) ? step : null);
  }
  let last = found.find((step) => step !== null) ?? usual;
  return found.length === 0 ? [usual] : [...found, null].map((step) => (last = step ?? last));
}

/** Whether some rows stand for much more time than others. Months do not. */
export function stepChanges({ durations }: LoggedSpeeds): boolean {
  return durations?.some((duration) => Math.abs(Math.log(duration / durations[0])) > 0.2) ?? false;
}
