import type { Run } from "./programs";

// Relative tolerances. A loose one is the point at which the peer's own search stops.
const TOLERANCES: Record<string, number> = {
  weibull: 1e-4,
  monthlyWeibull: 1e-4,
  exactWeibull: 1e-9,
  gamma: 1e-9,
  aic: 1e-9,
  exponent: 1e-4,
  distance: 1e-3,
  exactDistances: 1e-9,
  record: 1e-10,
  roses: 1e-9,
  components: 1e-9,
  hourly: 1e-9,
  months: 1e-9,
  classWeibull: 1e-6,
  classGamma: 1e-6,
  // SciPy takes speeds in tenths as exact and drops the calms, which bends its fits this little.
  roundedWeibull: 1e-2,
  roundedGamma: 2e-2,
};

/** fitdistrplus stops when the likelihood has settled to 1e-8, which leaves the parameters at about its root. */
export const R_TOLERANCE = 1e-3;

/** A sentence for each of the peer's answers that tuul does not share. */
export function disagreements(ours: Run["answers"], theirs: Run["answers"], tolerance?: number): string[] {
  if (Object.keys(theirs).length === 0) return ["the peer gave no answers"];
  return Object.entries(theirs).flatMap(([name, expected]) => {
    const actual = ours[name] ?? [];
    if (actual.length !== expected.length)
      return [`${name} has ${actual.length} numbers against ${expected.length}`];
    const allowed = tolerance ?? TOLERANCES[name];
    const index = expected.findIndex(
      (value, i) => !(Math.abs(actual[i] - value) <= allowed * Math.abs(value)),
    );
    return index < 0 ? [] : [`${name}[${index}] is ${actual[index]} against ${expected[index]}`];
  });
}
