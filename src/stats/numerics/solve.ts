import { InputError } from "../../basics/input-error";

/**
 * The x between `lower` and `upper` where `f` is zero; `f` must differ in sign at the two ends. Ridders' method
 * (1979) at least halves the bracket in each step, so it cannot fail to arrive.
 */
export function findRoot(f: (x: number) => number, lower: number, upper: number): number {
  let [a, b, fa, fb] = [lower, upper, f(lower), f(upper)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) {
    throw new InputError(`No solution lies between ${lower} and ${upper}. Check the input and its units.`);
  }
  let previous = NaN;
  for (;;) {
    const middle = a + (b - a) / 2;
    const fMiddle = middle === a || middle === b ? 0 : f(middle);
    if (fMiddle === 0) return middle;
    const step = ((middle - a) * Math.sign(fa)) / Math.sqrt(1 - (fa / fMiddle) * (fb / fMiddle));
    const x = Number.isFinite(step) ? middle + Math.sign(fMiddle) * step : middle;
    const fx = f(x);
    const stalled = x !== a && x !== b && Math.abs(x - previous) <= 4 * Number.EPSILON * Math.abs(x);
    if (fx === 0 || (stalled && Math.abs(fx) < 1e-12 * Math.abs(fMiddle))) return x;
    previous = x;
    if (Math.sign(fx) !== Math.sign(fMiddle)) [a, fa, b, fb] = [middle, fMiddle, x, fx];
    else if (Math.sign(fx) !== Math.sign(fa))
      [b, fb] = Math.abs(x - a) < Math.abs(middle - a) ? [x, fx] : [middle, fMiddle];
    else [a, fa] = Math.abs(x - b) < Math.abs(middle - b) ? [x, fx] : [middle, fMiddle];
  }
}

/** Where a function is lowest, and its value there. */
export interface Minimum {
  x: number;
  value: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * A local minimum between `lower` and `upper`, by golden section. It needs no derivative, so a kink does no harm.
 * At a smooth minimum rounding limits x to about eight digits.
 */
export function minimise(f: (x: number) => number, lower: number, upper: number, precision = 1e-10): Minimum {
  const tolerance = precision * Math.max(Math.abs(lower), Math.abs(upper));
  const probe = (x: number): Minimum => ({ x, value: f(x) });
  let left = probe(upper - GOLDEN * (upper - lower));
  let right = probe(lower + GOLDEN * (upper - lower));
  while (upper - lower > tolerance) {
    if (left.value <= right.value) {
      [upper, right] = [right.x, left];
      left = probe(upper - GOLDEN * (upper - lower));
    } else {
      [lower, left] = [left.x, right];
      right = probe(lower + GOLDEN * (upper - lower));
    }
  }
  return left.value <= right.value ? left : right;
}

/** The lowest of several minima: scans a rising grid, then refines every dip in it. `scan` holds the grid's values. */
export function minimiseOnGrid(
  f: (x: number) => number,
  grid: readonly number[],
): Minimum & { scan: number[] } {
  const scan = grid.map((x) => f(x));
  let best: Minimum = { x: NaN, value: Infinity };
  scan.forEach((value, index) => {
    const [before, after] = [Math.max(index - 1, 0), Math.min(index + 1, grid.length - 1)];
    const isDip = (index === 0 || value < scan[before]) && value <= scan[after];
    if (!isDip) return;
    for (const candidate of [{ x: grid[index], value }, minimise(f, grid[before], grid[after])]) {
      if (candidate.value < best.value) best = candidate;
    }
  });
  return { ...best, scan };
}
