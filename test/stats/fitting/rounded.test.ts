import { expect } from "chai";
import fc from "fast-check";
import * as tuul from "../../../src";
import { findRounding } from "../../../src/stats/fitting/find-rounding";
import reference from "../../references/rounded.json";
import { hourly, KNOT, logged, quantilesOf, weatherOf } from "../../support/loggers";

const {
  bestPowerTransform,
  fitWeibull,
  gammaDistribution,
  measureRecord,
  rankDistributions,
  weibullDistribution,
} = tuul;
const weibull = (shape, scale) => weibullDistribution({ shape, scale });
const AIRPORT = { resolution: KNOT, threshold: 2.5 * KNOT };
const atAirport = (speeds) => logged(speeds, KNOT, 2.5 * KNOT);

describe("fits to what a logger wrote", () => {
  const speeds = Float64Array.from(reference.speeds);
  const samples = { rounded: [atAirport(speeds), AIRPORT], cut: [speeds, { calmBelow: 2 }] };
  for (const [kind, [values, options]] of Object.entries(samples)) {
    for (const [family, expected] of Object.entries(reference[kind])) {
      it(`agree with SciPy to 1e-5: ${family}, ${kind}`, () => {
        const { best } = rankDistributions(values, { ...options, families: [family] });
        [...Object.values(best.parameters), best.logLikelihood].forEach((value, index) =>
          expect(value).to.be.closeTo(expected[index], 1e-5 * Math.abs(expected[index])),
        );
      });
    }
  }

  it("get a known law back, whatever the rounding, the threshold, the gaps and the dead hours", () => {
    const logger = fc.record({
      shape: fc.integer({ min: 15, max: 30 }).map((tenths) => tenths / 10),
      scale: fc.integer({ min: 4, max: 10 }),
      isGamma: fc.boolean(),
      step: fc.constantFrom(0, 0.1, 0.5, 1, KNOT, 0.44704, 1 / 3.6, 0.38),
      threshold: fc.constantFrom(0, 0.5, 0.9, 2.5 * KNOT, 3 * KNOT, 2),
      gap: fc.nat(3000),
      dead: fc.constantFrom(0, 300),
    });
    const property = fc.property(logger, ({ shape, scale, isGamma, step, threshold, gap, dead }) => {
      const truth = isGamma ? { shape: 2 * shape, scale: scale / 4 } : { shape, scale };
      const written = [
        ...logged(quantilesOf((isGamma ? gammaDistribution : weibullDistribution)(truth)), step, threshold),
      ];
      written.splice(gap, 0, ...Array(gap).fill(NaN), ...Array(dead).fill(0));
      const record = measureRecord(hourly(written));
      const { best } = rankDistributions(record, { families: ["Weibull", "gamma", "log-normal"] });
      expect(record.measurement.resolution ?? 0).to.be.closeTo(step, 1e-4);
      expect(best.family).to.equal(isGamma ? "gamma" : "Weibull");
      // Unless it is the edge of a class, a threshold shows only once it takes more readings than chance would.
      const isOnEdge = step > 0 && Math.abs(((threshold / step) % 1) - 0.5) < 1e-6;
      const mayHide = threshold > step / 2 && !isOnEdge;
      const { standardErrors } = rankDistributions(record.speed, {
        ...findRounding(record.speed),
        families: [best.family],
      }).best;
      for (const name of ["shape", "scale"]) {
        expect(best.parameters[name]).to.be.closeTo(truth[name], (mayHide ? 2 : 0.25) * standardErrors[name]);
      }
    });
    fc.assert(property, { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
  }).timeout(0);

  it("get it back by moments, by regression and by energy too, and its power density with the calms", () => {
    const record = measureRecord(hourly(atAirport(quantilesOf(weibull(2, 6)))));
    for (const { method, shape, scale, powerDensity } of tuul.compareWeibullEstimators(record).rows) {
      expect(
        [shape / 2, scale / 6, powerDensity / tuul.powerDensity(weibull(2, 6))].map(
          (ratio) => Math.abs(ratio - 1) < 0.01,
        ),
        method,
      ).to.eql([true, true, true]);
    }
    const curve = tuul.createPowerCurve({ speeds: [3, 12, 25], power: [0, 1800, 1800] });
    const [fitted, true_] = [fitWeibull(record), weibull(2, 6)].map(
      (law) => tuul.energyFromWeibull(curve, law).energy,
    );
    expect(fitted / true_).to.be.closeTo(1, 1e-3);
  });

  it("are not ranked against fits to other classes", () => {
    const values = atAirport(speeds);
    expect(() =>
      tuul.rankFits([fitWeibull(values, AIRPORT), tuul.fitGamma(values, { resolution: KNOT })]),
    ).to.throw("same data");
  });

  it("end at the log-normal limit of the power-normal law, with no alarm", () => {
    const values = quantilesOf(tuul.logNormalDistribution({ logMean: 1, logDeviation: 0.5 }), 999).map(
      (speed) => speed + speed ** 3 / 50,
    );
    for (const options of [{}, { resolution: 1 }]) {
      const [fit, limit] = [tuul.fitPowerNormal, tuul.fitLogNormal].map((fitter) =>
        fitter(options.resolution ? logged(values, 1) : values, options),
      );
      expect(fit).to.deep.include({
        exponent: 0,
        converged: true,
        warnings: [],
        logLikelihood: limit.logLikelihood,
      });
      expect(fit.distribution.cdf(3)).to.equal(limit.distribution.cdf(3));
    }
  });

  it("pass a test of fit about as often as they should", () => {
    const pValues = Array.from({ length: 60 }, (_, seed) => {
      const values = atAirport(weibull(2, 6).sample(500, { seed: seed + 1 }));
      return tuul.testGoodnessOfFit(values, fitWeibull, { replicates: 19, seed: seed + 100 }).andersonDarling
        .pValue;
    });
    expect(pValues.filter((pValue) => pValue <= 0.05).length).to.be.below(8);
    expect(tuul.mean(pValues)).to.be.closeTo(0.525, 0.12);
    const wrong = atAirport(tuul.logNormalDistribution({ logMean: 1.5, logDeviation: 0.5 }).sample(500));
    expect(tuul.testGoodnessOfFit(wrong, fitWeibull, { replicates: 19 }).andersonDarling.pValue).to.equal(
      0.05,
    );
  });

  it("are drawn over bars whose edges lie between the readings, from the threshold on", () => {
    const record = measureRecord(hourly(atAirport(quantilesOf(weibull(2, 6)))));
    const [bars, curve] = tuul.histogramFigure(record, fitWeibull(record)).data;
    expect(curve.x[0]).to.be.closeTo(2.5 * KNOT, 1e-4);
    bars.x.slice(0, 15).forEach((middle, index) => {
      expect(
        bars.y[index] / (weibull(2, 6).density(middle) / weibull(2, 6).survival(2.5 * KNOT)),
      ).to.be.closeTo(1, 0.015);
    });
  });
});

describe("findRounding", () => {
  const exact = quantilesOf(weibull(2, 6));

  it("sees whole knots through a second rounding, to tenths of m/s or to whole mph", () => {
    for (const second of [0.1, 0.44704, 1 / 3.6]) {
      const { resolution, threshold } = findRounding(logged(atAirport(exact), second));
      expect([resolution, threshold?.toFixed(3)], String(second)).to.eql([KNOT, (2.5 * KNOT).toFixed(3)]);
    }
  });

  it("finds a threshold inside the lowest class, past a few strays, and at an idle cup's offset", () => {
    expect(findRounding(logged(exact, KNOT, 3 * KNOT)).threshold).to.be.closeTo(3 * KNOT, 0.01);
    expect(findRounding(atAirport(exact).fill(KNOT, 0, 5)).threshold).to.be.closeTo(2.5 * KNOT, 1e-9);
    expect(findRounding(exact.map((speed) => (speed < 0.8 ? 0.35 : speed))).threshold).to.be.within(
      0.35,
      0.81,
    );
  });

  it("takes the coarser logger of a record that had two", () => {
    expect(findRounding(Float64Array.of(...logged(exact, 1), ...logged(exact, 0.1))).resolution).to.equal(1);
  });

  it("finds nothing in exact speeds, whatever their law, nor in a handful of round ones", () => {
    for (const law of [weibull(2, 6), weibull(6, 9), gammaDistribution({ shape: 6, scale: 1 })]) {
      for (const hours of [720, 8760])
        expect(findRounding(weatherOf(law, hours, 3))).to.eql({ resolution: null, threshold: null });
    }
    expect(findRounding(Float64Array.of(0, 2, 4, 6, 8))).to.eql({ resolution: null, threshold: null });
  });
});

describe("a record with a day's memory", () => {
  const recordOf = (law, days, seed) => measureRecord(hourly(atAirport(weatherOf(law, 24 * days, seed))));

  it("gets intervals that cover, and no verdict for a wrong law", () => {
    const exponent = bestPowerTransform(quantilesOf(weibull(2, 6))).exponent;
    const outcomes = Array.from({ length: 60 }, (_, seed) => {
      const record = recordOf(weibull(2, 6), seed % 2 ? 30 : 365, seed + 1);
      const { fits, verdict } = rankDistributions(record, { families: ["Weibull", "gamma", "log-normal"] });
      const { shape, scale } = fits.find(({ family }) => family === "Weibull").confidenceIntervals;
      const holds = ({ lower, upper }, truth) => lower < truth && truth < upper;
      return [
        holds(shape, 2),
        holds(scale, 6),
        holds(bestPowerTransform(record).confidenceInterval, exponent),
        !verdict.decided || verdict.family === "Weibull",
      ];
    });
    for (const column of [0, 1, 2, 3])
      expect(outcomes.filter((outcome) => outcome[column]).length).to.be.at.least(53);
  });

  it("gets errors of the size that the autocorrelation gives in theory", () => {
    // The mean of ln v is that of the normal score, whose variance an autocorrelation r multiplies by (1 + r) / (1 − r).
    const law = tuul.logNormalDistribution({ logMean: 1.5, logDeviation: 0.5 });
    const errors = [1, 2, 3, 4, 5, 6].map(
      (seed) => tuul.fitLogNormal(hourly(weatherOf(law, 17_520, seed))).standardErrors.logMean,
    );
    const kept = Math.exp(-1 / 24);
    expect(tuul.mean(errors) / (0.5 * Math.sqrt((1 + kept) / (1 - kept) / 17_520))).to.be.closeTo(1, 0.12);
  });

  it("is decided against Weibull after some years of gamma, but not from bare values or a few days", () => {
    const gamma = gammaDistribution({ shape: 3.5, scale: 1.5 });
    const record = recordOf(gamma, 5 * 365, 1);
    expect(rankDistributions(record).verdict).to.eql({ family: "gamma", decided: true, rivals: [] });
    expect(rankDistributions(record.speed, AIRPORT).verdict.decided).to.equal(false);
    expect(fitWeibull(recordOf(gamma, 5, 1)).allowsForMemory).to.equal(false);
  });
});
