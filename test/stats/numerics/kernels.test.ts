import { expect } from "chai";
import fc from "fast-check";
import * as tuul from "../../../src";
import { average, condense, condenseSigned, keepWhole } from "../../../src/stats/numerics/condense";
import { widestGap } from "../../../src/stats/fitting/ks-distance";
import { mean, standardDeviation } from "../../../src/stats/summaries/moments";
import { order } from "../../../src/stats/numerics/order";
import { normalCdf } from "../../../src/stats/numerics/special";
import { expectClose } from "../../support/fitting";

const law = tuul.weibullDistribution({ shape: 1.8, scale: 6 });
const long = law.sample(60_000);

function plainDistance(values: Float64Array, cdf: (x: number) => number): number {
  const n = values.length;
  return values
    .slice()
    .sort()
    .reduce((most, x, rank) => Math.max(most, (rank + 1) / n - cdf(x), cdf(x) - rank / n), 0);
}

describe("the quick kernels, against plain versions", () => {
  it("condensing keeps smooth sums to twelve digits", () => {
    const [condensed, whole] = [condense(long, 0), keepWhole(long, 0)];
    expect(condensed.values.length).to.be.below(long.length / 4);
    for (const f of [Math.log, Math.sqrt, (v: number) => v ** 5, (v: number) => 1 / v]) {
      expectClose(average(condensed, f), average(whole, f), 1e-12);
    }
  });

  it("condensing turns rounded readings into their exact counts", () => {
    const rounded = long.map(Math.round);
    const { values, weights } = condense(rounded, 0);
    expect([...values.subarray(0, 3)]).to.deep.equal([1, 2, 3]);
    expect(weights[2]).to.equal(rounded.filter((speed) => speed === 3).length);
  });

  it("condensing handles both signs, zeros and gaps, and a view into a larger array", () => {
    const signed = long
      .map((speed, row) => (row % 100 === 0 ? 0 : row % 101 === 0 ? NaN : speed - 5))
      .subarray(7);
    const present = signed.filter((value) => !Number.isNaN(value));
    expectClose(average(condenseSigned(signed), Math.cos), mean(present.map(Math.cos)), 1e-10);
  });

  it("a long sample fits as it does value by value, even one too narrow or too wide to condense", () => {
    const part = long.subarray(0, 20_000);
    // Weighted values are never condensed.
    const weights = new Float64Array(part.length).fill(1);
    for (const speeds of [
      part,
      part.map((v) => v ** 0.3),
      part.map((v) => 1000 + v / 100),
      part.map((v) => v ** 12),
    ]) {
      for (const fit of [tuul.fitWeibull, tuul.fitGamma, tuul.fitLogNormal]) {
        const { parameters, standardErrors, logLikelihood } = fit(speeds, { weights });
        expectClose(fit(speeds), { parameters, standardErrors, logLikelihood }, 1e-10);
      }
    }
  });

  it("a long sample gives the three-parameter fit a peak of the plain likelihood", () => {
    const speeds = long.subarray(0, 20_000).map((speed) => speed + 2);
    const { shape, scale, location, logLikelihood } = tuul.fitThreeParameterWeibull(speeds);
    const plain = (shift: number) => {
      const { logDensity } = tuul.weibullDistribution({ shape, scale, location: location + shift });
      return speeds.reduce((total, speed) => total + logDensity(speed), 0);
    };
    expectClose(logLikelihood, plain(0), 1e-11);
    expect(Math.max(plain(-1e-4), plain(1e-4))).to.be.below(plain(0));
  });

  it("ordering on demand gives the ranks of a full sort", () => {
    const value = fc.oneof(fc.double({ noDefaultInfinity: true }), fc.integer({ min: -5, max: 5 }));
    const pools = fc.array(value, { minLength: 1, maxLength: 40 });
    const check = (pool: number[], spread: number) => {
      const values = long.subarray(0, 1500).map((speed, row) => pool[row % pool.length] + spread * speed + 0);
      const sorted = values.filter((x) => !Number.isNaN(x)).sort();
      const ordered = order(values);
      expect(ordered.length).to.equal(sorted.length);
      expect(
        sorted.findIndex((_, i) => ordered.at((i * 7) % sorted.length) !== sorted[(i * 7) % sorted.length]),
      ).to.equal(-1);
    };
    fc.assert(fc.property(pools, fc.constantFrom(0, 1), check), { seed: 1, numRuns: 40 });
  });

  it("skipping blocks gives exactly the distance of a full scan, in far fewer steps", () => {
    for (const speeds of [
      long,
      long.map(Math.ceil),
      long.subarray(0, 1),
      long.subarray(0, 3),
      long.map((v) => v * 1.05),
    ]) {
      let calls = 0;
      const { distance } = widestGap(order(speeds), (x) => (calls++, law.cdf(x)));
      expect(distance).to.equal(plainDistance(speeds, law.cdf));
      expect(calls).to.be.below(long.length / 10);
    }
  });

  it("the power transform of a long sample has the plain distance", () => {
    const { exponent, distance } = tuul.bestPowerTransform(long);
    const powers = long.map((speed) => speed ** exponent);
    const [centre, deviation] = [mean(powers), standardDeviation(powers)];
    expectClose(
      distance,
      plainDistance(powers, (y) => normalCdf((y - centre) / deviation)),
      1e-10,
    );
  });
});
