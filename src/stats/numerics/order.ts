/** A sample in rising order, read one rank at a time. */
export interface Ordered {
  length: number;
  /** The value of a rank; 0 is the smallest. */
  at(rank: number): number;
}

const BUCKETS = 16_384;

/**
 * Orders the values above `floor`, leaving out NaN. Quantiles and the Kolmogorov–Smirnov distance look at few
 * ranks, so a long sample is only dealt into buckets, and a bucket is sorted when a rank in it is first asked for.
 */
export function order(values: Float64Array, floor = -Infinity, range = extent(values, floor)): Ordered {
  const { count, lowest, highest } = range;
  const buckets = Math.min(BUCKETS, Math.ceil(count / 64));
  const perUnit = (buckets - 1) / (highest - lowest);
  const { dealt, starts } = deal(values, floor, lowest, Number.isFinite(perUnit) ? perUnit : 0, buckets);
  const isSorted = new Uint8Array(buckets);
  const at = (rank: number): number => {
    // Whatever sits at this rank now is in the same bucket as the value that belongs there.
    const bucket = ((dealt[rank] - lowest) * perUnit) | 0;
    if (!isSorted[bucket]) {
      dealt.subarray(starts[bucket], starts[bucket + 1]).sort();
      isSorted[bucket] = 1;
    }
    return dealt[rank];
  };
  return { length: count, at };
}

/** How many values lie above `floor`, and the lowest and highest of them. */
export function extent(
  values: Float64Array,
  floor = -Infinity,
): { count: number; lowest: number; highest: number } {
  let count = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(value > floor)) continue;
    count++;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return { count, lowest, highest };
}

function deal(values: Float64Array, floor: number, lowest: number, perUnit: number, buckets: number) {
  const starts = new Uint32Array(buckets + 1);
  for (let index = 0; index < values.length; index++) {
    if (values[index] > floor) starts[(((values[index] - lowest) * perUnit) | 0) + 1]++;
  }
  for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
  const dealt = new Float64Array(starts[buckets]);
  const next = starts.slice();
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value > floor) dealt[next[((value - lowest) * perUnit) | 0]++] = value;
  }
  return { dealt, starts };
}

/** The quantile of an ordered sample, on the straight line between neighbouring ranks. */
export function orderedQuantile(ordered: Ordered, probability: number): number {
  const position = (ordered.length - 1) * probability;
  const below = ordered.at(Math.floor(position));
  return below + (position % 1) * (ordered.at(Math.ceil(position)) - below);
}

/** The number of values that come before the first one to pass a test which, once passed, stays passed. */
export function countBefore(ordered: Ordered, passes: (value: number) => boolean): number {
  let [low, high] = [0, ordered.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(ordered.at(middle))) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The least and the greatest of some finite values. */
export function rangeOf(values: Float64Array): [number, number] {
  const { lowest, highest } = extent(values);
  return [lowest, highest];
}
