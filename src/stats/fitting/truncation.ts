import type { Distribution } from "../laws/distribution";

/** The chance of a value between two edges, from whichever tail keeps more digits. */
export function classProbability(
  law: Pick<Distribution, "cdf" | "survival">,
  lower: number,
  upper: number,
): number {
  const below = lower === -Infinity ? 0 : law.cdf(lower);
  return below < 0.5 ? law.cdf(upper) - below : law.survival(lower) - law.survival(upper);
}

/** What a law says of the winds that a logger shows. */
export type LawAbove = Pick<Distribution, "cdf" | "survival" | "density" | "quantile">;

/** A law, given that the speed is above `cut`. A cut of 0 leaves it whole. */
export function lawAbove(law: Distribution, cut: number): LawAbove {
  if (cut === 0) return law;
  const [below, above] = [law.cdf(cut), law.survival(cut)];
  return {
    cdf: (x) => (x <= cut ? 0 : classProbability(law, cut, x) / above),
    survival: (x) => law.survival(Math.max(x, cut)) / above,
    density: (x) => (x < cut ? 0 : law.density(x) / above),
    quantile: (share) => Math.max(cut, law.quantile(Math.min(1, below + share * above))),
  };
}

/** The part of a law's mean power of v that comes from 0 up to `cut`, by Simpson's rule. */
export function momentBelow(law: Distribution, cut: number, order: number): number {
  const steps = 200;
  let total = 0;
  // By parts, since the density may be infinite at 0; and in the root of v, which smooths that end.
  for (let step = 1; step <= steps && cut > 0; step++) {
    const root = step / steps;
    const speed = cut * root * root;
    const term = order * speed ** (order - 1) * classProbability(law, speed, cut) * 2 * cut * root;
    total += term * (step === steps ? 1 : step % 2 === 1 ? 4 : 2);
  }
  return total / (3 * steps);
}

/** A law's mean power of v among the winds above `cut`. */
export function momentAbove(law: Distribution, cut: number, order: number): number {
  return cut === 0
    ? law.moment(order)
    : (law.moment(order) - momentBelow(law, cut, order)) / law.survival(cut);
}

/** The logarithm of the chance of each class, among the winds above the first edge. The last class is open. */
export function logChances(law: Distribution, edges: Float64Array): Float64Array {
  const all = edges[0] > 0 ? law.survival(edges[0]) : 1;
  return edges.subarray(1).map((upper, index) => {
    const chance = classProbability(law, edges[index], index === edges.length - 2 ? Infinity : upper);
    return Math.log(Math.max(chance / all, 1e-300));
  });
}
