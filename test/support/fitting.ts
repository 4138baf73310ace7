import { expect } from "chai";
import fc from "fast-check";
import { weibullDistribution } from "../../src";
import scipy from "../references/fitting.json";

export { default as r } from "../references/fitting-r.json";
export { scipy };

/** JSON cannot hold Infinity, so the references leave out the open end of each table. */
const withOpenEnd = ({ edges, counts }: { edges: number[]; counts: number[] }) => ({
  edges: [...edges, Infinity],
  counts,
});

/** The data that the references were computed from. */
export const data = {
  ...scipy.samples,
  classes: withOpenEnd(scipy.tables.classes),
  twoPeaks: withOpenEnd(scipy.tables.twoPeaks),
};

/** Expects a number, or every number in a list or an object, to agree within a relative tolerance. */
export function expectClose(actual: unknown, expected: unknown, tolerance = 1e-6, path = "value"): void {
  if (typeof expected === "number") {
    expect(actual, path).to.be.closeTo(expected, tolerance * Math.abs(expected));
    return;
  }
  const entries = Object.entries(expected as object);
  expect(entries, path).not.to.have.length(0);
  for (const [key, value] of entries) {
    expectClose((actual as Record<string, unknown>)[key], value, tolerance, `${path}.${key}`);
  }
}

/** Checks a property on seeded Weibull samples of many shapes and lengths, with a factor for a change of unit. */
export function forWindSamples(property: (speeds: Float64Array, factor: number) => void, numRuns = 15): void {
  const samples = fc
    .record({
      tenths: fc.integer({ min: 7, max: 60 }),
      count: fc.integer({ min: 10, max: 300 }),
      seed: fc.nat(),
    })
    .map(({ tenths, count, seed }) =>
      weibullDistribution({ shape: tenths / 10, scale: 7 }).sample(count, { seed }),
    );
  fc.assert(fc.property(samples, fc.constantFrom(1e-3, 1 / 3.6, 1.943844, 1e4), property), {
    seed: 1,
    numRuns,
  });
}
