import type { Ordered } from "../numerics/order";

/**
 * The widest gap between a distribution function and a sample's staircase, and the value at which it opens.
 * Comparing F with both the foot and the top of every step is exact with ties too.
 *
 * Both curves rise, so F at the two ends of a block of ranks limits the gap anywhere inside it. Blocks that cannot
 * beat the widest gap so far are skipped, which leaves some thousands of evaluations of F among millions of values.
 */
export function widestGap(ordered: Ordered, cdf: (x: number) => number): { distance: number; at: number } {
  const widest = { distance: -Infinity, at: NaN };
  search(ordered, cdf, widest);
  return widest;
}

type Gap = ReturnType<typeof widestGap>;

/** Returns F at a rank, and notes the gap there if it is the widest so far. */
function measure(ordered: Ordered, cdf: (x: number) => number, rank: number, widest: Gap): number {
  const value = ordered.at(rank);
  const level = cdf(value);
  const gap = Math.max((rank + 1) / ordered.length - level, level - rank / ordered.length);
  if (gap > widest.distance) {
    widest.distance = gap;
    widest.at = value;
  }
  return level;
}

function search(ordered: Ordered, cdf: (x: number) => number, widest: Gap): void {
  const n = ordered.length;
  // A queue of blocks, four numbers to each. Halving the large ones first finds a wide gap early.
  const blocks = [0, measure(ordered, cdf, 0, widest), n - 1, measure(ordered, cdf, n - 1, widest)];
  for (let next = 0; next < blocks.length; next += 4) {
    const first = blocks[next];
    const firstLevel = blocks[next + 1];
    const last = blocks[next + 2];
    const lastLevel = blocks[next + 3];
    const limit = Math.max(last / n - firstLevel, lastLevel - (first + 1) / n);
    if (last - first < 2 || limit <= widest.distance) continue;
    const middle = (first + last) >>> 1;
    const middleLevel = measure(ordered, cdf, middle, widest);
    blocks.push(first, firstLevel, middle, middleLevel, middle, middleLevel, last, lastLevel);
  }
}
