import { sameValues } from "../../basics/values";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireOneOf, requirePositive, requireProbability } from "../../basics/values";
import { sum } from "../../stats/summaries/moments";
import { firstRowFrom, typicalStep } from "./calendar";
import { clockShift, MINUTE } from "../../basics/time";
import { durationsOf } from "../../stats/summaries/durations";
import { VectorSum } from "./mean-wind";
import {
  mapWeather,
  requireDirection,
  requireTime,
  type WeatherQuantity,
  type WindLevel,
  type WindRecord,
} from "./record";

/** How {@link averageRecord} averages. */
export interface AveragingOptions {
  /** The length of the new intervals: 60 for hours, 1440 for days. */
  minutes: number;
  /**
   * "scalar", unless given: the mean of the speeds, with the mean of the directions' unit vectors.
   * "vector": the length and direction of the mean vector, which is slower if the wind turns.
   */
  method?: "scalar" | "vector";
  /** The share of an interval that must have data, or else its mean is missing. 0.75 unless given. */
  minimumCoverage?: number;
}

/** A record of means. Its stamps mark the starts of the intervals. */
export interface AveragedRecord extends WindRecord {
  time: Float64Array;
  /** The share of each interval for which the main level had data. */
  coverage: Float64Array;
  warnings: string[];
}

interface Intervals {
  /** Each interval's opening stamp. */
  time: Float64Array;
  /** Interval i holds the rows from `firstRows[i]` up to `firstRows[i + 1]`. */
  firstRows: Uint32Array;
  /** The share of an interval that one of its rows covers. Repeated stamps split theirs. */
  rowShare: Float64Array;
  /** Each row's time over the mean of its interval's rows. Undefined if the step never changes. */
  weights?: Float64Array;
}

/**
 * Averages every height of a record to longer intervals. They are counted from midnight on the station's
 * clock (of 1 January 1970, which matters if they do not divide a day). An interval with no rows is left out.
 * Where the step changes, rows count by their time. The weather is averaged too, and a gust is the highest of its interval.
 * A logged `speedDeviation` becomes the deviation within the new interval, by the law of total variance.
 *
 * @example
 * const minutes = simulateWind({ days: 2, stepMinutes: 1 });
 * averageRecord(minutes, { minutes: 60, method: "vector" }).speed.length; // 48
 */
export function averageRecord(record: WindRecord, options: AveragingOptions): AveragedRecord {
  requireOptions(options, ["minutes", "method", "minimumCoverage"]);
  const minutes = requirePositive(options.minutes, "minutes");
  const { method = "scalar", minimumCoverage = 0.75 } = options;
  requireOneOf(method, ["scalar", "vector"], "method");
  requireProbability(minimumCoverage, "minimumCoverage");
  requireTime(record, "Averaging");
  if (method === "vector") requireDirection(record, "Vector averaging");
  const [width, step] = [Math.round(minutes * MINUTE), typicalStep(record)];
  const stepMinutes = Number((step / MINUTE).toPrecision(6));
  if (width < step) {
    throw new InputError(
      `The rows of ${record.label} are ${stepMinutes} minutes apart, so they give no ${minutes}-minute means. Choose a longer interval.`,
    );
  }
  const intervals = findIntervals(record, width, step);
  const average = (level: WindLevel) => averageLevel(level, intervals, method === "vector", minimumCoverage);
  const main = average(record);
  const isMain = (level: WindLevel) =>
    sameValues(level.speed, record.speed) && sameValues(level.direction, record.direction);

  const warnings: string[] = [];
  const thin = main.level.speed.reduce((count, speed) => count + Number(Number.isNaN(speed)), 0);
  if (thin > 0) {
    const percent = Number((100 * minimumCoverage).toFixed(1));
    warnings.push(
      `${thin} of ${intervals.time.length} means are missing: their intervals are empty or under ${percent} % covered.`,
    );
  }
  if (width % step !== 0) {
    warnings.push(
      `${minutes} minutes is no multiple of the ${stepMinutes}-minute step, so the intervals hold unequal numbers of rows.`,
    );
  }
  if (method === "vector" && record.levels.some(({ direction }) => !direction)) {
    warnings.push("Heights with no direction have scalar means, which run higher than vector means.");
  }
  return {
    ...main.level,
    label: `${record.label}, ${minutes}-minute ${method} means`,
    simulated: record.simulated,
    time: intervals.time,
    stampMarks: "start",
    utcOffsetMinutes: record.utcOffsetMinutes,
    levels: record.levels.map((level) => (isMain(level) ? main : average(level)).level),
    ...mapWeather(record, (values, quantity) => averageWeather(values, quantity, intervals)),
    coverage: main.coverage,
    warnings,
  };
}

function findIntervals(record: WindRecord, width: number, step: number): Intervals {
  const stamps = requireTime(record, "Averaging");
  const shift = clockShift(record);
  const offset = (record.utcOffsetMinutes ?? 0) * MINUTE;
  const most = Math.min(stamps.length, Math.ceil((stamps[stamps.length - 1] - stamps[0]) / width) + 2);
  const time = new Float64Array(most);
  const firstRows = new Uint32Array(most + 1);
  const rowShare = new Float64Array(most);
  const durations = durationsOf(record);
  const weights = durations && new Float64Array(stamps.length);
  const fullRows = Math.floor(width / step);
  let count = 0;
  for (let from = 0; from < stamps.length; count++) {
    const opening = Math.floor((stamps[from] + shift) / width) * width;
    const to = firstRowFrom(stamps, opening + width - shift, from + 1);
    let distinct = 1;
    for (let row = from + 1; row < to; row++) if (stamps[row] !== stamps[row - 1]) distinct++;
    time[count] = opening - offset;
    if (durations && weights) {
      const times = timesWithin(width, stamps.subarray(from, to), durations.subarray(from, to), record);
      const total = sum(times);
      for (let row = from; row < to; row++) weights[row] = (times[row - from] * (to - from)) / total;
      rowShare[count] = Math.min(1, total / width) / (to - from);
    } else rowShare[count] = distinct / (to - from) / fullRows;
    firstRows[count + 1] = from = to;
  }
  return { time: time.subarray(0, count), firstRows, rowShare, weights };
}

/**
 * The durations of one interval's rows, cut off one `width` from its first row; from its last, if stamps mark ends.
 * Counting from the clock instead would leave a report at 53 minutes past only seven minutes of its hour.
 */
function timesWithin(
  width: number,
  stamps: Float64Array,
  durations: Float64Array,
  { stampMarks }: WindRecord,
): Float64Array {
  const anchor = stamps[stampMarks === "end" ? stamps.length - 1 : 0];
  const times = new Float64Array(stamps.length);
  for (let from = 0, to = 1; from < stamps.length; from = to++) {
    while (stamps[to] === stamps[from]) to++;
    const room = width - Math.abs(stamps[from] - anchor);
    times.fill(Math.min(durations[from], room / (to - from)), from, to);
  }
  return times;
}

function averageLevel(
  { height, speed, direction, speedDeviation }: WindLevel,
  { time, firstRows, rowShare, weights }: Intervals,
  vector: boolean,
  minimumCoverage: number,
): { level: WindLevel; coverage: Float64Array } {
  const blank = () => new Float64Array(time.length).fill(NaN);
  const level = {
    height,
    speed: blank(),
    direction: direction && blank(),
    speedDeviation: speedDeviation && blank(),
  };
  const coverage = new Float64Array(time.length);
  const vectors = new VectorSum();
  for (let interval = 0; interval < time.length; interval++) {
    const from = firstRows[interval];
    const to = firstRows[interval + 1];
    const neededRows = minimumCoverage / rowShare[interval] - 1e-9;
    let n = 0;
    let total = 0;
    if (direction) vectors.fill(speed, direction, from, to, vector, weights);
    if (direction && vector) {
      n = vectors.n;
      total = vectors.length;
    } else {
      for (let row = from; row < to; row++) {
        if (Number.isNaN(speed[row])) continue;
        const weight = weights ? weights[row] : 1;
        n += weight;
        total += weight * speed[row];
      }
    }
    coverage[interval] = Math.min(1, n * rowShare[interval]);
    if (n === 0 || n < neededRows) continue;
    level.speed[interval] = total / n;
    if (level.direction && vectors.n >= neededRows) level.direction[interval] = vectors.direction;
    if (level.speedDeviation && speedDeviation) {
      level.speedDeviation[interval] = pooledDeviation(speed, speedDeviation, from, to, neededRows, weights);
    }
  }
  return { level, coverage };
}

/** The mean of what each interval has of a column of the weather; of gusts, the highest. */
export function averageWeather(
  values: Float64Array,
  quantity: WeatherQuantity,
  { time, firstRows, weights }: Omit<Intervals, "rowShare">,
): Float64Array {
  return time.map((_, interval) => {
    let [n, total, highest] = [0, 0, NaN];
    for (let row = firstRows[interval]; row < firstRows[interval + 1]; row++) {
      if (Number.isNaN(values[row])) continue;
      const weight = weights ? weights[row] : 1;
      n += weight;
      total += weight * values[row];
      if (!(values[row] <= highest)) highest = values[row];
    }
    return quantity === "gust" ? highest : total / n;
  });
}

/** The variance within the rows plus the variance between them, as a standard deviation. */
export function pooledDeviation(
  speed: Float64Array,
  deviation: Float64Array,
  from: number,
  to: number,
  neededRows: number,
  weights?: Float64Array,
): number {
  let n = 0;
  let total = 0;
  let squares = 0;
  for (let row = from; row < to; row++) {
    if (Number.isNaN(speed[row] + deviation[row])) continue;
    const weight = weights ? weights[row] : 1;
    n += weight;
    total += weight * speed[row];
    squares += weight * (speed[row] ** 2 + deviation[row] ** 2);
  }
  return n < neededRows ? NaN : Math.sqrt(Math.max(0, squares / n - (total / n) ** 2));
}
