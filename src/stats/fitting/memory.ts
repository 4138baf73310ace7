import { studentTQuantile } from "../numerics/student-t";
import { classOf, type Readings } from "../summaries/logged";

/**
 * One windy hour is followed by another, so a record holds far fewer independent observations than rows. Its errors
 * come from replicates: the same blocks of rows, weighted by slow cosine waves. How far a statistic moves under each
 * wave measures the variance that is left at long periods, beyond the weather's memory. This is the equal-weighted
 * cosine estimator (Lazarus, Lewis, Stock and Watson, 2018), with one degree of freedom to a wave.
 */
export interface Blocks {
  /** Block i holds the rows from `starts[i]` up to `starts[i + 1]`. All cover about the same time. */
  starts: number[];
  /** How many half periods each wave has over the record. */
  waves: number[];
}

const HOUR = 3_600_000;
const FEWEST_DAYS = 7;
const FEWEST_ROWS = 30;
const MOST_BLOCKS = 160;
const MOST_WAVES = 40;

/** A record's blocks; null if it is too short to show its memory. Rows without stamps are taken for hours. */
export function toBlocks({
  values,
  durations,
  record,
}: Pick<Readings, "values" | "durations" | "record">): Blocks | null {
  const time = record?.time;
  let [rows, total] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    rows++;
    total += durations ? durations[row] : 1;
  }
  const span = time ? time[time.length - 1] - time[0] : rows * HOUR;
  const count = Math.min(MOST_BLOCKS, rows);
  const starts = [0];
  for (let row = 0, passed = 0, next = total / count; row < values.length && starts.length < count; row++) {
    if (Number.isNaN(values[row]) || (passed += durations ? durations[row] : 1) < next) continue;
    next = (total * starts.push(row + 1)) / count;
  }
  // Blocks that take far longer than the rest have a gap in them.
  const lengths = starts
    .slice(1)
    .map((row, block) => (time ? time[row] - time[starts[block]] : span / count));
  const days = (starts.length * lengths.sort((a, b) => a - b)[lengths.length >> 1]) / (24 * HOUR);
  if (rows < FEWEST_ROWS || !(days >= 0.95 * FEWEST_DAYS)) return null;
  const wanted = Math.min(MOST_WAVES, Math.floor(count / 4), Math.max(3, Math.round(0.5 * days ** (2 / 3))));
  // In whole years the seasons come round by rule, and are no part of the chance.
  const seasons =
    time && days > 330 && days > (0.8 * span) / (24 * HOUR) ? (2 * span) / (24 * HOUR * 365.25) : -Infinity;
  const waves = Array.from({ length: wanted }, (_, wave) => wave + 1).filter(
    (wave) => Math.abs(wave - seasons) > 1.5,
  );
  return { starts: [...starts, values.length], waves };
}

/** Sums over a whole record, and the same under each wave. */
export interface Replicates {
  whole: Float64Array;
  replicates: Float64Array[];
}

/** Replicates of any sums, given those of one block. */
export function replicate(
  { starts, waves }: Blocks,
  sumsOf: (from: number, to: number) => Float64Array,
): Replicates {
  const blocks = starts.slice(1).map((to, block) => sumsOf(starts[block], to));
  const weighted = (weightOf: (place: number) => number) => {
    const total = new Float64Array(blocks[0].length);
    blocks.forEach((sums, block) => {
      const weight = weightOf((block + 0.5) / blocks.length);
      for (let index = 0; index < sums.length; index++) total[index] += weight * sums[index];
    });
    return total;
  };
  return {
    whole: weighted(() => 1),
    replicates: waves.map((wave) => weighted((place) => 1 + Math.cos(Math.PI * wave * place))),
  };
}

/** The standard errors of some statistics of the sums. */
export function errorsOf(
  { whole, replicates }: Replicates,
  statistics: (sums: Float64Array) => number[],
): number[] {
  const moved = replicates.map(statistics);
  // A cosine's mean square is one half.
  return statistics(whole).map((value, index) =>
    Math.sqrt((2 * moved.reduce((sum, each) => sum + (each[index] - value) ** 2, 0)) / moved.length),
  );
}

/** How many of those errors an interval of this confidence reaches to either side. */
export function reachOf({ replicates }: Replicates, confidence: number): number {
  return studentTQuantile((1 + confidence) / 2, replicates.length);
}

/** Replicates of the counts in classes of speed. The first edge is where the law is cut. */
export interface ReplicatedClasses extends Replicates {
  edges: Float64Array;
}

const MOST_CLASSES = 100;

/** The counts of a record's winds, in classes fine enough for a fit's errors; null if it is too short. */
export function replicateClasses(readings: Readings, highest: number): ReplicatedClasses | null {
  const blocks = toBlocks(readings);
  if (!blocks) return null;
  const { values, durations, calmBelow: start, cut, classEdges } = readings;
  const finest = (highest - start) / MOST_CLASSES;
  const step = readings.step ? readings.step * Math.ceil(finest / readings.step) : finest;
  const count = classEdges ? classEdges.length - 1 : Math.floor((highest - start) / step) + 1;
  const edges = Float64Array.from(
    { length: count + 1 },
    (_, edge) => classEdges?.[edge] ?? Math.max(cut, start + edge * step),
  );
  const countsOf = (from: number, to: number) => {
    const counts = new Float64Array(count);
    for (let row = from; row < to; row++) {
      const value = values[row];
      if (value > 0 && value >= start)
        counts[classEdges ? classOf(value, classEdges) : ((value - start) / step) | 0] += durations
          ? durations[row]
          : 1;
    }
    return counts;
  };
  return { edges, ...replicate(blocks, countsOf) };
}
