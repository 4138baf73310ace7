import { expect } from "chai";
import * as tuul from "../../../src";
import {
  bestPowerTransform,
  blockBootstrap,
  fitWeibull,
  kolmogorovSmirnov,
  testGoodnessOfFit,
} from "../../../src";
import { InputError } from "../../../src/basics/input-error";
import { mean } from "../../../src/stats/summaries/moments";
import { seededRandom } from "../../../src/basics/random";
import { data, expectClose, forWindSamples, r, scipy } from "../../support/fitting";

const law = tuul.weibullDistribution({ shape: 2, scale: 7 });

/** A series about 10 with variance 1, each value correlated with the one before. */
function persistent(count: number, correlation: number): Float64Array {
  const random = seededRandom(3);
  let state = 0;
  return new Float64Array(count).map(
    () => 10 + (state = correlation * state + Math.sqrt(1 - correlation ** 2) * random.normal()),
  );
}

describe("goodness of fit", () => {
  it("has R's Kolmogorov–Smirnov and Anderson–Darling statistics, with ties too", () => {
    for (const name of ["speeds", "rounded"] as const) {
      for (const fit of tuul.rankDistributions(data[name], {
        families: ["Weibull", "gamma", "log-normal", "normal"],
      }).fits) {
        const { ks, ad } = r.fits[name][fit.family as "gamma"];
        expectClose(
          [kolmogorovSmirnov(data[name], fit).distance, tuul.andersonDarling(data[name], fit).statistic],
          [ks, ad],
        );
      }
    }
  });

  it("measures a tie from both the foot and the top of its step", () => {
    expectClose(kolmogorovSmirnov([0, 0, 0, 1], tuul.normalDistribution()), { distance: 0.5, at: 0, n: 4 });
  });

  it("leaves out the calms that the fit left out", () => {
    const speeds = [0, 0.3, NaN, 2, 4, 6, 8];
    const fit = fitWeibull(speeds, { calmBelow: 0.5 });
    const above = (v) => 1 - Math.exp((0.5 / fit.scale) ** fit.shape - (v / fit.scale) ** fit.shape);
    const gaps = [2, 4, 6, 8].flatMap((v, rank) => [above(v) - rank / 4, (rank + 1) / 4 - above(v)]);
    const test = kolmogorovSmirnov(speeds, fit);
    expect(test).to.include({ n: 4, calms: 2, missing: 1 });
    expect(test.distance).to.be.closeTo(Math.max(...gaps), 1e-12);
  });

  it("allows for the fitted parameters: a normal sample's p-value is Lilliefors's, far below Kolmogorov's", () => {
    const sample = tuul
      .normalDistribution()
      .sample(100, { seed: 1 })
      .map((z) => z + 0.09 * z * z);
    const { distance, pValue } = testGoodnessOfFit(sample, tuul.fitNormal, {
      replicates: 999,
    }).kolmogorovSmirnov;
    // Dallal and Wilkinson's approximation, which holds below 0.1; and the leading term of Kolmogorov's series.
    const lilliefors = Math.exp(
      -7.01256 * distance ** 2 * 102.78019 +
        2.99587 * distance * Math.sqrt(102.78019) -
        0.122119 +
        0.0974598 +
        0.0167997,
    );
    expect(lilliefors).to.be.within(0.01, 0.1);
    expect(pValue).to.be.closeTo(lilliefors, 0.02);
    expect(2 * Math.exp(-200 * distance ** 2)).to.be.above(4 * pValue);
  });

  it("gives evenly spread p-values when the law is right, and the least possible when it is wrong", () => {
    const tests = Array.from({ length: 60 }, (_, seed) =>
      testGoodnessOfFit(law.sample(30, { seed }), fitWeibull, { replicates: 19, seed }),
    );
    expect(mean(tests.map((test) => test.kolmogorovSmirnov.pValue))).to.be.closeTo(0.525, 0.1);
    expect(mean(tests.map((test) => test.andersonDarling.pValue))).to.be.closeTo(0.525, 0.1);
    expect(
      testGoodnessOfFit(data.twoRegimes, fitWeibull, { replicates: 49 }).andersonDarling.pValue,
    ).to.equal(0.02);
  });

  it("does not take rounding for misfit whether it is told the step or finds it", () => {
    const rounded = law.sample(600).map(Math.round);
    const untold = testGoodnessOfFit(rounded, fitWeibull, { replicates: 49 });
    const told = testGoodnessOfFit(rounded, fitWeibull, { replicates: 49, roundedTo: 1 });
    expect(untold.kolmogorovSmirnov.pValue).to.be.above(0.1);
    expect(told.kolmogorovSmirnov.pValue).to.be.above(0.1);
    expect(told.warnings).to.deep.equal([]);
  });

  it("warns of a series with memory", () => {
    expect(testGoodnessOfFit(persistent(300, 0.9), fitWeibull, { replicates: 1 }).warnings.join()).to.include(
      "correlated",
    );
  });

  it("refuses what is not a law, not a fitting function, or empty", () => {
    expect(() => kolmogorovSmirnov([1, 2], { shape: 2, scale: 7 } as never)).to.throw(
      InputError,
      "weibullDistribution",
    );
    expect(() => testGoodnessOfFit([1, 2], fitWeibull([1, 2]) as never)).to.throw(
      InputError,
      "fitting function",
    );
    expect(() => kolmogorovSmirnov([0, NaN], law)).to.throw(InputError, "No values");
  });
});

describe("the block bootstrap", () => {
  it("finds the error of an autocorrelated mean, √((1 + ρ) / (1 − ρ) / n), where single rows find a third of it", () => {
    const series = persistent(20_000, 0.8);
    const error = (blockLength: number) =>
      blockBootstrap(series, mean, { blockLength, replicates: 199 }).standardErrors.value;
    expectClose(error(100), 3 / Math.sqrt(20_000), 0.15);
    expectClose(
      blockBootstrap(series.subarray(0, 2000), mean, { blockLength: 1 }).standardErrors.value,
      1 / Math.sqrt(2000),
      0.15,
    );
  });

  it("agrees with the fit's own intervals on independent speeds, calms and gaps among them", () => {
    const speeds = [0, NaN, ...law.sample(500)];
    const fit = fitWeibull(speeds);
    const result = blockBootstrap(speeds, fitWeibull, { blockLength: 5, replicates: 299 });
    expect(result.estimates).to.deep.equal(fit.parameters);
    expectClose(result.confidenceIntervals, fit.confidenceIntervals, 0.02);
  });

  it("repeats with the seed, leaves the series alone, and warns of too few blocks", () => {
    const series = law.sample(50);
    const run = () =>
      blockBootstrap(series, (values) => ({ least: values.sort()[0] }), { blockLength: 10, replicates: 20 });
    expect(run()).to.deep.equal(run());
    expect(series).to.deep.equal(law.sample(50));
    expect(run().warnings.join()).to.include("only 5 blocks");
  });

  it("asks for a block length that the record can fill", () => {
    expect(() => blockBootstrap([1, 2, 3], mean, undefined as never)).to.throw(InputError, "block length");
    expect(() => blockBootstrap([1, 2, 3], mean, { blockLength: 2 })).to.throw(InputError, "two blocks");
  });
});

describe("the power transform", () => {
  it("has the curve and the minimum of an exhaustive search with SciPy's kstest", () => {
    for (const [name, { curve, ...minimum }] of Object.entries(scipy.powerTransforms)) {
      const speeds = data[name as "speeds"];
      expectClose(bestPowerTransform(speeds), minimum, 1e-6, name);
      const computed = tuul.powerTransformCurve(
        speeds,
        curve.map(([exponent]) => exponent),
      );
      expectClose(
        computed,
        curve.map(([exponent, distance]) => ({ exponent, distance })),
        1e-10,
      );
    }
  });

  it("is nowhere lower on a fine grid, and ignores units and order", () => {
    const exponents = Array.from({ length: 250 }, (_, step) => 0.01 + step / 50);
    forWindSamples((speeds, factor) => {
      const { exponent, distance } = bestPowerTransform(speeds);
      for (const point of tuul.powerTransformCurve(speeds, exponents))
        expect(point.distance).to.be.at.least(distance - 1e-9);
      expectClose(
        bestPowerTransform(speeds.map((speed) => speed * factor).reverse()),
        { exponent, distance },
        1e-5,
      );
    });
  });

  it("gives the mean and deviation of the transformed speeds, without calms", () => {
    const result = bestPowerTransform([0, NaN, ...data.speeds]);
    const normal = tuul.fitNormal(data.speeds.map((speed) => speed ** result.exponent));
    const standardDeviation = normal.standardDeviation * Math.sqrt(200 / 199);
    expectClose(result, { mean: normal.mean, standardDeviation, n: 200, calms: 1, missing: 1 }, 1e-10);
  });

  it("warns of a minimum at the end of the range, and refuses a range or a sample with no answer", () => {
    expect(bestPowerTransform(data.speeds, { range: [1, 2] }).warnings.join()).to.include("end of the range");
    expect(bestPowerTransform(data.speeds).warnings).to.deep.equal([]);
    expect(() => bestPowerTransform(data.speeds, { range: [0, 2] })).to.throw(InputError, "range");
    expect(() => bestPowerTransform([2, 2, 5, 5])).to.throw(InputError, "3 different");
  });
});
