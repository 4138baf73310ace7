import { extent } from "./order";

/** Values, each standing for `weights` observations. */
export interface Points {
  values: Float64Array;
  weights: Float64Array;
}

// The top 22 bits of a double (sign, exponent, 10 bits of fraction) number 1024 bins to each doubling.
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const binOf = (value: number) => new Uint32Array(Float64Array.of(value).buffer)[HIGH_WORD] >>> 10;
const MOST_BINS = 128 * 1024;
const SHORTEST_WORTH_CONDENSING = 5000;
// A bin holds its first value, its count, and the sums of the first three powers of the offsets from that value.
const FIELDS = 5;

/**
 * Stands in for the values above `floor` (0 or more) with a few thousand weighted points, over which any smooth
 * function has the same sum, to about twelve digits. Every fit then costs one pass over a long record.
 *
 * The values in each bin, which differ by under 0.1 %, are replaced by the two points that have their count, mean,
 * variance and third moment: Gauss's quadrature. The error is of the fourth order in the bin's width, and a bin of
 * equal values, as loggers write them, stays exact. Short samples, and any that the bins would blur, are kept whole.
 * Any `weights` must average 1, and their values must all be above the floor.
 */
export function condense(
  values: Float64Array,
  floor: number,
  range = extent(values, floor),
  weights?: Float64Array,
): Points {
  const firstBin = binOf(range.lowest);
  const binCount = binOf(range.highest) - firstBin + 1;
  const whole = () => (weights ? { values, weights } : keepWhole(values, floor, range.count));
  if (range.count < SHORTEST_WORTH_CONDENSING || binCount > MOST_BINS) return whole();
  const bins = fillBins(values, floor, firstBin, binCount, weights);
  return areFineEnough(bins, range.count) ? quadraturePoints(bins) : whole();
}

/** The plain version of {@link condense}: every value above `floor`, with weight 1. */
export function keepWhole(values: Float64Array, floor: number, count = extent(values, floor).count): Points {
  const kept = new Float64Array(count);
  for (let index = 0, next = 0; index < values.length; index++) {
    if (values[index] > floor) kept[next++] = values[index];
  }
  return { values: kept, weights: new Float64Array(count).fill(1) };
}

/** {@link condense} for values of either sign. NaN is left out. */
export function condenseSigned(values: Float64Array): Points {
  const mirrored = new Float64Array(values.length);
  let zeros = 0;
  for (let index = 0; index < values.length; index++) {
    mirrored[index] = -values[index];
    if (values[index] === 0) zeros++;
  }
  const [below, above] = [condense(mirrored, 0), condense(values, 0)];
  const join = (first: Float64Array, middle: number, last: Float64Array) => {
    const joined = new Float64Array(first.length + Math.min(zeros, 1) + last.length);
    joined.set(first);
    if (zeros > 0) joined[first.length] = middle;
    joined.set(last, joined.length - last.length);
    return joined;
  };
  const negatives = below.values.map((value) => -value);
  return { values: join(negatives, 0, above.values), weights: join(below.weights, zeros, above.weights) };
}

function fillBins(
  values: Float64Array,
  floor: number,
  firstBin: number,
  binCount: number,
  weights?: Float64Array,
): Float64Array {
  const words = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  const bins = new Float64Array(FIELDS * binCount);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(value > floor)) continue;
    const at = FIELDS * ((words[2 * index + HIGH_WORD] >>> 10) - firstBin);
    const weight = weights ? weights[index] : 1;
    if (bins[at + 1] === 0) bins[at] = value;
    const offset = value - bins[at];
    bins[at + 1] += weight;
    bins[at + 2] += weight * offset;
    bins[at + 3] += weight * offset * offset;
    bins[at + 4] += weight * offset * offset * offset;
  }
  return bins;
}

/** Whether the spread inside the bins is negligible beside that of the sample's middle half, both on a log scale. */
function areFineEnough(bins: Float64Array, count: number): boolean {
  let blur = 0;
  let lowerQuartile = NaN;
  let upperQuartile = NaN;
  for (let at = 0, passed = 0; at < bins.length; at += FIELDS) {
    if (bins[at + 1] === 0) continue;
    if (passed <= count / 4) lowerQuartile = bins[at];
    if (passed <= (3 * count) / 4) upperQuartile = bins[at];
    passed += bins[at + 1];
    blur += bins[at + 3] / (bins[at] * bins[at]) / count;
  }
  // Cubes of very large or very small numbers leave the range of a double.
  const inRange = lowerQuartile > 1e-50 && upperQuartile < 1e50;
  return inRange && blur <= 1e-5 * Math.min(1, Math.log(upperQuartile / lowerQuartile) ** 2);
}

function quadraturePoints(bins: Float64Array): Points {
  const values = new Float64Array((2 * bins.length) / FIELDS);
  const weights = new Float64Array(values.length);
  let next = 0;
  for (let at = 0; at < bins.length; at += FIELDS) {
    const count = bins[at + 1];
    if (count === 0) continue;
    const mean = bins[at + 2] / count;
    const variance = bins[at + 3] / count - mean * mean;
    if (!(variance > 0)) {
      values[next] = bins[at] + mean;
      weights[next++] = count;
      continue;
    }
    const lean = (bins[at + 4] / count - mean * (3 * variance + mean * mean)) / variance;
    const gap = Math.sqrt(lean * lean + 4 * variance);
    for (let side = -1; side <= 1; side += 2) {
      values[next] = bins[at] + (mean + (lean + side * gap) / 2);
      weights[next++] = (count * (1 - (side * lean) / gap)) / 2;
    }
  }
  return { values: values.subarray(0, next), weights: weights.subarray(0, next) };
}

/** The weighted mean of `f` over the points. */
export function average({ values, weights }: Points, f: (value: number) => number): number {
  let total = 0;
  let weight = 0;
  for (let index = 0; index < values.length; index++) {
    total += weights[index] * f(values[index]);
    weight += weights[index];
  }
  return total / weight;
}

/** The weighted mean, and the standard deviation with divisor n. */
export function meanAndDeviation({ values, weights }: Points): { mean: number; deviation: number } {
  const mean = weightedMean(values, weights);
  return { mean, deviation: Math.sqrt(weightedMeanSquare(values, weights, mean)) };
}

function weightedMean(values: Float64Array, weights: Float64Array): number {
  let total = 0;
  let weight = 0;
  for (let index = 0; index < values.length; index++) {
    total += weights[index] * values[index];
    weight += weights[index];
  }
  return total / weight;
}

function weightedMeanSquare(values: Float64Array, weights: Float64Array, centre: number): number {
  let total = 0;
  let weight = 0;
  for (let index = 0; index < values.length; index++) {
    const deviation = values[index] - centre;
    total += weights[index] * deviation * deviation;
    weight += weights[index];
  }
  return total / weight;
}

/** The same points on a logarithmic scale. */
export function logarithms({ values, weights }: Points): Points {
  const logs = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) logs[index] = Math.log(values[index]);
  return { values: logs, weights };
}

/** The points in rising order, with equal values merged. */
export function sortPoints({ values, weights }: Points): Points {
  const merged = new Map<number, number>();
  if (weights.some((weight) => weight !== 1)) {
    values.forEach((value, index) => merged.set(value, (merged.get(value) ?? 0) + weights[index]));
  }
  const sorted = values.slice().sort();
  const totals = new Float64Array(sorted.length);
  let last = -1;
  for (let index = 0; index < sorted.length; index++) {
    if (last < 0 || sorted[index] !== sorted[last]) sorted[++last] = sorted[index];
    totals[last] = merged.size > 0 ? (merged.get(sorted[last]) ?? 0) : totals[last] + 1;
  }
  return { values: sorted.subarray(0, last + 1), weights: totals.subarray(0, last + 1) };
}
