import type { Ordered } from "./order";

/**
 * The widest gap between a distribution function and a sample's staircase, and the value at which it opens.
 * Comparing F with both the foot and the top of every step is exact with ties too.
 *
 * Both curves rise, so F at the two ends of a block of ranks limits the gap anywhere inside it. Blocks that cannot
 * beat the widest gap so far are skipped, which leaves some thousands of evaluations of F among millions of values.
 */
export function widestGap(ordered: Ordered, cdf: (x: number) => number): { distance: number; at: number } {
  const n = ordered.length;
  let distance = -Infinity;
  let widest = 0;
  const measure = (rank: number): number => {
    const level = cdf(ordered.at(rank));
    const gap = Math.max((rank + 1) / n - level, level - rank / n);
    if (gap > distance) {
      distance = gap;
      widest = rank;
    }
    return level;
  };
  // A queue of blocks, four numbers to each. Halving the large ones first finds a wide gap early.
  const blocks = [0, measure(0), n - 1, measure(n - 1)];
  for (let next = 0; next < blocks.length; next += 4) {
    const first = blocks[next];
    const firstLevel = blocks[next + 1];
    const last = blocks[next + 2];
    const lastLevel = blocks[next + 3];
    if (last - first < 2 || Math.max(last / n - firstLevel, lastLevel - (first + 1) / n) <= distance)
      continue;
    const middle = (first + last) >>> 1;
    const middleLevel = measure(middle);
    blocks.push(first, firstLevel, middle, middleLevel, middle, middleLevel, last, lastLevel);
  }
  return { distance, at: ordered.at(widest) };
}
