import { expect } from "chai";
import { interpolate, round, sequence } from "../../src/basics/grid";
import { errorOfMean, weightedMean } from "../../src/stats/summaries/means";
import { correlation, dropMissing, mean, standardDeviation } from "../../src/stats/summaries/moments";
import { seededRandom } from "../../src/basics/random";
import { toFloat64 } from "../../src/basics/values";

describe("values", () => {
  it("takes arrays, typed arrays and anything with a Series' values", () => {
    for (const given of [[1, 2], Int8Array.of(1, 2), { values: [1, 2] }])
      expect([...toFloat64(given)]).to.eql([1, 2]);
  });

  it("never coerces text, and never skips a missing value unasked", () => {
    expect(() => mean([1, "2"])).to.throw(/the text "2"/);
    expect(() => mean("12")).to.throw(/must be an array/);
    expect(() => mean([1, null])).to.throw(/Remove missing/);
    expect([...dropMissing([1, null, NaN, 0])]).to.eql([1, 0]);
  });
});

describe("summaries", () => {
  it("divides the variance by n − 1 or by n", () => {
    const values = [2, 4, 4, 4, 5, 5, 7, 9];
    expect(standardDeviation(values, { population: true })).to.equal(2);
    expect(standardDeviation(values)).to.be.closeTo(Math.sqrt(32 / 7), 1e-14);
    expect(errorOfMean(values, { population: true }).relativeError).to.be.closeTo(
      2 / Math.sqrt(8) / 5,
      1e-14,
    );
  });

  it("correlates pairs, unless one side is constant", () => {
    expect(correlation([1, 2, 3], [1, 3, 2])).to.be.closeTo(0.5, 1e-14);
    expect(() => correlation([1, 2], [0.1, 0.1])).to.throw(/constant/);
  });

  it("weights a mean", () => {
    expect(weightedMean([90, 60], [2, 1])).to.equal(80);
    expect(() => weightedMean([1], [0])).to.throw(/above 0/);
  });
});

describe("grids", () => {
  it("includes both ends of a sequence, without binary noise", () => {
    expect(sequence(0, 0.3, 0.1)).to.eql([0, 0.1, 0.2, 0.3]);
  });

  it("rounds halves away from zero", () => {
    expect([round(2.5), round(-2.5), round(1.005, 2), round(1250, -2), round(-0.1)]).to.eql([
      3, -3, 1.01, 1300, 0,
    ]);
  });

  it("interpolates, and extrapolates only on request", () => {
    expect(interpolate([0, 1, 3], [0, 10, 0], 2)).to.equal(5);
    expect(() => interpolate([0, 1], [0, 10], 2)).to.throw(/extrapolate: true/);
    expect(interpolate([0, 1, 3], [0, 10, 0], 4, { extrapolate: true })).to.equal(-5);
  });
});

describe("seededRandom", () => {
  it("repeats for a seed, and is standard normal", () => {
    const draw = (seed) => {
      const random = seededRandom(seed);
      return Array.from({ length: 20000 }, () => random.normal());
    };
    expect(draw(1)).to.eql(draw(1));
    expect(mean(draw(1))).to.be.closeTo(0, 0.03);
    expect(standardDeviation(draw(1))).to.be.closeTo(1, 0.02);
    expect(correlation(draw(1), draw(2))).to.be.closeTo(0, 0.03);
  });
});
