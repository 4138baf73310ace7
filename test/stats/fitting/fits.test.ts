import { expect } from "chai";
import * as tuul from "../../../src";
import { fitGamma, fitWeibull, type Fit, type FitData, type FitOptions } from "../../../src";
import { InputError } from "../../../src/basics/input-error";
import { data, expectClose, forWindSamples, r, scipy } from "../../support/fitting";

const fitters: Record<string, (data: FitData, options?: FitOptions) => Fit> = {
  Weibull: fitWeibull,
  "Weibull, shape 2.5": (speeds, options) => fitWeibull(speeds, { ...options, shape: 2.5 }),
  Rayleigh: tuul.fitRayleigh,
  gamma: fitGamma,
  "log-normal": tuul.fitLogNormal,
  normal: tuul.fitNormal,
  "power-normal": tuul.fitPowerNormal,
  "power-normal, exponent 0.5": (speeds, options) =>
    tuul.fitPowerNormal(speeds, { ...options, exponent: 0.5 }),
  "three-parameter Weibull": tuul.fitThreeParameterWeibull,
  "Weibull mixture": tuul.fitWeibullMixture,
  "normal mixture": tuul.fitNormalMixture,
};
const estimators = {
  moments: tuul.fitWeibullByMoments,
  regression: tuul.fitWeibullByRegression,
  "wind atlas": tuul.fitWeibullByEnergy,
};
const named = (name: string) => data[name as keyof typeof data];

describe("maximum likelihood", () => {
  for (const { family, data: name, ...expected } of scipy.fits) {
    it(`${family} on ${name} has SciPy's estimates, standard errors and likelihood to 1e-6`, () => {
      const fit = fitters[family](named(name));
      expectClose(fit, expected);
      expect(fit).to.include({ converged: true, parameterCount: Object.keys(expected.parameters).length });
    });
  }

  it("has fitdistrplus's estimates, AIC and BIC to 1e-6, from values and from classes", () => {
    for (const [name, fits] of Object.entries(r.fits)) {
      for (const [family, { estimate, aic, bic }] of Object.entries(fits)) {
        const fit = fitters[family](named(name));
        const [first, second] = Object.values(fit.parameters);
        const estimates = [first, family === "gamma" ? 1 / second : second];
        expectClose([...estimates, fit.aic, fit.bic], [...estimate, aic, bic], 1e-6, `${family} on ${name}`);
      }
    }
  });

  it("finds Box and Cox's exponent", () => {
    expectClose(tuul.fitPowerNormal(data.speeds).exponent, scipy.boxCoxExponent);
  });

  it("keeps the Weibull location at 0", () => {
    expectClose(fitWeibull([2, 4, 6, 8]), { shape: 2.453197, scale: 5.657391 });
  });

  it("counts each value as often as its weight says", () => {
    expectClose(fitWeibull([2, 4, 6], { weights: [1, 2, 1] }), { shape: 3.176411, scale: 4.480657, n: 4 });
    const values = [...new Set(data.rounded)];
    const weights = values.map((value) => data.rounded.filter((other) => other === value).length);
    for (const fit of [...Object.values(fitters), ...Object.values(estimators)]) {
      const { parameters, logLikelihood, n } = fit(data.rounded);
      expectClose(fit([...values, 99], { weights: [...weights, 0] }), { parameters, logLikelihood, n });
    }
  });

  it("leaves out calms and missing values, and reports both", () => {
    const fit = fitWeibull([0, 2, NaN, 4, null, 6, 8]);
    expect(fit).to.include({
      shape: fitWeibull([2, 4, 6, 8]).shape,
      n: 4,
      calms: 1,
      calmShare: 0.2,
      missing: 2,
    });
    expect(fitGamma([0, 0.4, 0.5, 3], { calmBelow: 0.5 })).to.include({ n: 2, calms: 2 });
    expect(fitGamma([0, NaN, 2, 3], { weights: [5, 7, 2, 3] })).to.include({ n: 5, calms: 5, missing: 7 });
    expect(fitGamma({ ...data.classes, calms: 250 })).to.include({ n: 1000, calmShare: 0.2 });
    expect(tuul.fitNormal([-3, 0, 1, 6])).to.include({ n: 4, calms: 0, mean: 1 });
  });

  it("gives gamma's scale and rate under their own names", () => {
    expectClose(fitGamma([2, 4, 6, 8]), { shape: 4.265428, scale: 1.172215, rate: 0.853086 });
  });

  it("has intervals that hold the true value as often as they claim", () => {
    const law = tuul.weibullDistribution({ shape: 2, scale: 7 });
    const fits = Array.from({ length: 600 }, (_, seed) =>
      fitWeibull(law.sample(150, { seed }), { confidence: 0.8 }),
    );
    for (const name of ["shape", "scale"] as const) {
      const truth = law.parameters[name];
      const hits = fits.filter(
        ({ confidenceIntervals: { [name]: ends } }) => ends.lower < truth && truth < ends.upper,
      );
      expect(hits.length / fits.length).to.be.closeTo(0.8, 0.05);
    }
  });

  it("takes 95 % intervals on the log scale", () => {
    const { shape, standardErrors, confidenceIntervals } = fitWeibull([2, 4, 6, 8]);
    const factor = Math.exp((1.959964 * standardErrors.shape) / shape);
    expectClose(confidenceIntervals.shape, { lower: shape / factor, upper: shape * factor });
  });

  it("is plain data, with the law at hand", () => {
    const fit = fitWeibull(data.speeds);
    expect(JSON.parse(JSON.stringify(fit))).to.deep.equal(fit);
    expect(fit.distribution.parameters).to.deep.equal(fit.parameters);
    expect(tuul.powerDensity({ ...fit })).to.equal(tuul.powerDensity(fit));
  });

  it("says so when it does not converge, and gives no standard errors", () => {
    const failures: Fit[] = [
      tuul.fitThreeParameterWeibull(tuul.weibullDistribution({ shape: 0.7, scale: 3 }).sample(100)),
      tuul.fitNormalMixture([1, 2, 3, 4, 5, 50], { weights: [1, 2, 3, 2, 1, 20] }),
    ];
    for (const fit of failures) {
      expect(fit.converged, fit.family).to.equal(false);
      expect(fit.warnings[0]).to.include("did not converge");
      expect(Object.values(fit.standardErrors).filter(Number.isFinite)).to.deep.equal([]);
    }
  });

  it("finds a location on either side of 0 from exact class shares", () => {
    const edges = [0, 1, 2, 3, 5, 8, 12, Infinity];
    for (const location of [-0.3, 0.4]) {
      const law = tuul.weibullDistribution({ shape: 1.4, scale: 5, location });
      const counts = edges
        .slice(1)
        .map((edge, i) => 1000 * (law.cdf(edge) - (i > 0 ? law.cdf(edges[i]) : 0)));
      expectClose(tuul.fitThreeParameterWeibull({ edges, counts }).parameters, law.parameters);
    }
  });

  it("warns of shares given as counts, and of a table cut short", () => {
    expect(fitWeibull({ edges: [0, 2, 4, Infinity], counts: [0.2, 0.5, 0.3] }).warnings.join()).to.include(
      "not whole",
    );
    expect(fitWeibull({ edges: [2, 3, 4, 5], counts: [300, 310, 290] }).warnings.join()).to.include(
      "outside 2 to 5",
    );
    expect(fitWeibull(data.classes).warnings).to.deep.equal([]);
  });

  it("copes with extreme units, extreme shapes and a wild outlier", () => {
    const { shape } = fitWeibull(data.speeds);
    for (const unit of [1e-150, 1e150])
      expectClose(fitWeibull(data.speeds.map((v) => v * unit)).shape, shape);
    for (const power of [1e-4, 20])
      expectClose(fitWeibull(data.speeds.map((v) => v ** power)).shape, shape / power);
    const steady = data.speeds.map((v) => 1e5 + v);
    expectClose(fitGamma(steady).distribution.variance, tuul.fitNormal(steady).standardDeviation ** 2, 1e-4);
    const wild = [...data.speeds, 1e12];
    const best = fitWeibull(wild);
    for (const factor of [0.999, 1.001]) {
      expect(fitWeibull(wild, { shape: best.shape * factor }).logLikelihood).to.be.below(best.logLikelihood);
    }
  });
});

describe("the other Weibull estimators", () => {
  it("agree with SciPy, from values, tied values and classes", () => {
    for (const [name, expected] of Object.entries(scipy.estimators)) {
      for (const [method, fit] of Object.entries(estimators)) {
        expect(fit(named(name)).method).to.equal(method);
        expectClose(
          fit(named(name)),
          expected[method as keyof typeof estimators],
          1e-9,
          `${method} on ${name}`,
        );
      }
      expectClose(tuul.fitWeibullByRegression(named(name)).rSquared, expected.rSquared, 1e-9);
    }
  });

  it("draws the exact line through exact class shares, whatever empty classes lie at the ends", () => {
    const law = tuul.weibullDistribution({ shape: 1.8, scale: 6 });
    const counts = [0, law.cdf(3), law.cdf(5) - law.cdf(3), law.cdf(9) - law.cdf(5), law.survival(9), 0];
    const fit = tuul.fitWeibullByRegression({ edges: [0, 1, 3, 5, 9, 30, 40], counts });
    expectClose(fit, { shape: 1.8, scale: 6, rSquared: 1 }, 1e-12);
    expect(fit.points.map(({ speed }) => speed)).to.deep.equal([3, 5, 9]);
  });

  it("recovers a law from its mean and deviation", () => {
    const law = tuul.weibullDistribution({ shape: 1.552, scale: 3.222 });
    expectClose(tuul.weibullFromMoments(law).parameters, law.parameters, 1e-10);
  });
});

describe("every fit", () => {
  const simple = [
    fitWeibull,
    fitGamma,
    tuul.fitRayleigh,
    tuul.fitLogNormal,
    tuul.fitNormal,
    tuul.fitPowerNormal,
    ...Object.values(estimators),
  ];

  it("follows a change of units", () => {
    forWindSamples((speeds, factor) => {
      for (const fit of simple) {
        const [before, after] = [fit(speeds), fit(speeds.map((speed) => speed * factor))];
        expectClose(after.distribution.quantile(0.8), factor * before.distribution.quantile(0.8), 1e-8);
        expectClose(after.logLikelihood + speeds.length * Math.log(factor), before.logLikelihood, 1e-8);
      }
    });
  });

  it("follows a change of units in a frequency table", () => {
    const inKnots = { ...data.twoPeaks, edges: data.twoPeaks.edges.map((edge) => edge * 1943.844) };
    for (const fit of Object.values(fitters)) expectClose(fit(inKnots).aic, fit(data.twoPeaks).aic, 1e-9);
  });

  it("ignores the order of the values, and leaves them as they were", () => {
    forWindSamples((speeds) => {
      const untouched = speeds.slice();
      for (const fit of simple)
        expectClose(fit(speeds.slice().sort()).parameters, fit(speeds).parameters, 1e-8);
      expect(speeds).to.deep.equal(untouched);
    });
  });

  it("is no more likely by another estimator than by maximum likelihood", () => {
    forWindSamples((speeds) => {
      for (const fit of Object.values(estimators)) {
        expect(fit(speeds).logLikelihood).to.be.at.most(fitWeibull(speeds).logLikelihood);
      }
    });
  });

  const everyFit = [
    ...Object.values(fitters),
    ...Object.values(estimators),
    tuul.bestPowerTransform,
    tuul.rankDistributions,
    tuul.compareWeibullEstimators,
  ];
  const refusals: [string, unknown, string][] = [
    ["an empty sample", [], "At least 2 values"],
    ["a single value", [5], "At least 2 values"],
    ["nothing but gaps", [NaN, NaN, NaN], "missing values (3)"],
    ["a constant sample", [5, 5, 5, 5], "constant"],
    ["an infinite value", [2, Infinity, 4], "values[1] is Infinity"],
    ["minus infinity", [2, 4, -Infinity], "values[2] is -Infinity"],
    ["text", [2, "4", 6], "the text"],
    ["no data", undefined, "must be an array"],
  ];
  for (const [what, values, message] of refusals) {
    it(`refuses ${what}`, () => {
      for (const fit of everyFit) expect(() => fit(values as number[])).to.throw(InputError, message);
    });
  }

  it("refuses a negative speed, and nothing but calms", () => {
    for (const fit of everyFit.filter((fit) => fit !== tuul.fitNormal && fit !== tuul.fitNormalMixture)) {
      expect(() => fit([2, -999, 4])).to.throw(InputError, "values[1] is -999");
      expect(() => fit([0, 0, 0])).to.throw(InputError, "calms (3)");
    }
  });

  it("refuses bad weights, bad classes and bad options", () => {
    const refuses = (attempt: () => unknown, message: string) =>
      expect(attempt).to.throw(InputError, message);
    refuses(() => fitWeibull([2, 4, 6], { weights: [1, 1] }), "equally long");
    refuses(() => fitWeibull([2, 4, 6], { weights: [1, -1, 1] }), "weights[1]");
    refuses(() => fitWeibull({ edges: [0, 1, 2], counts: [1, 2, 3] }), "need 4 edges");
    refuses(() => fitWeibull({ edges: [0, 2, 1, 3], counts: [1, 2, 3] }), "must rise");
    refuses(() => fitWeibull({ edges: [0, 1, 2, 3], counts: [0, 2, 3] }), "At least 3 classes");
    refuses(() => fitWeibull(data.speeds, { confidence: 95 }), "write 0.95");
    refuses(() => tuul.fitWeibullMixture([1, 2, 3, 4]), "at least 6");
    refuses(() => tuul.fitThreeParameterWeibull([1, 2, 3]), "at least 4");
  });
});

describe("ranking by AIC", () => {
  it("orders the laws, with the differences and weights that R's AIC values give", () => {
    const { rows, best } = tuul.rankDistributions(data.speeds, { families: ["gamma", "Weibull"] });
    const difference = r.fits.speeds.gamma.aic - r.fits.speeds.Weibull.aic;
    const odds = Math.exp(-difference / 2);
    expect(best.family).to.equal("Weibull");
    expectClose(rows, [
      { aicDifference: 0, aicWeight: 1 / (1 + odds) },
      { aicDifference: difference, aicWeight: odds / (1 + odds) },
    ]);
  });

  it("gives the same differences in any unit, which takes the power-normal Jacobian", () => {
    const differences = (unit: number) =>
      tuul.rankDistributions(data.speeds.map((speed) => speed * unit)).rows.map((row) => row.aicDifference);
    expect(differences(1)).to.have.length(6);
    expectClose(differences(3.6), differences(1));
  });

  it("leaves the calms out of every law, the normal too", () => {
    for (const fit of tuul.rankDistributions([0, ...data.speeds]).fits)
      expect(fit).to.include({ n: 200, calms: 1 });
  });

  it("prefers a mixture for two regimes only", () => {
    const families = ["Weibull", "Weibull mixture"] as const;
    const single = tuul.weibullDistribution({ shape: 2, scale: 7 }).sample(300);
    expect(tuul.rankDistributions(data.twoRegimes, { families }).best.family).to.equal("Weibull mixture");
    expect(tuul.rankDistributions(single, { families }).best.family).to.equal("Weibull");
  });

  it("drops a fit that did not converge, with a warning", () => {
    const { rows, warnings } = tuul.rankDistributions([1, 1.1, 1.2, 1.3, 1.5, 2, 40, 900], {
      families: ["Weibull", "three-parameter Weibull"],
    });
    expect(rows.map(({ family }) => family)).to.eql(["Weibull"]);
    expect(warnings[0]).to.include("three-parameter Weibull fit did not converge");
  });

  it("refuses fits to different data, and unknown laws", () => {
    expect(() => tuul.rankFits([fitWeibull([0, 2, 4, 7]), tuul.fitNormal([0, 2, 4, 7])])).to.throw(
      InputError,
      "same data",
    );
    expect(() => tuul.rankDistributions([2, 4, 7], { families: ["weibul" as never] })).to.throw(
      InputError,
      "one of Weibull",
    );
  });
});
