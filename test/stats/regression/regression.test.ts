import { expect } from "chai";
import fc from "fast-check";
import {
  compareCurves,
  fitCurve,
  fitLine,
  fitLinearModel,
  fitNonlinear,
  fitPolynomial,
  fitThroughOrigin,
  type CoefficientFit,
  type CurveFamily,
  type CurveResiduals,
} from "../../../src";
import { sequence } from "../../../src/basics/grid";
import { InputError } from "../../../src/basics/input-error";
import { correlation, mean, sum } from "../../../src/stats/summaries/moments";
import { seededRandom } from "../../../src/basics/random";
import r from "../../references/regression.json";

const { x, y, z } = r;
const ninety = { confidence: 0.9 };

function expectClose(actual: number[], expected: number[], share = 1e-9) {
  expect(actual).to.have.length(expected.length);
  expected.forEach((value, index) => expect(actual[index]).to.be.closeTo(value, Math.abs(value) * share));
}

function expectLikeR(
  fit: Pick<
    CoefficientFit,
    "coefficients" | "standardErrors" | "confidenceIntervals" | "residualStandardDeviation"
  >,
  reference: typeof r.line,
) {
  expectClose(fit.coefficients, reference.estimates);
  expectClose(fit.standardErrors, reference.errors);
  expectClose(
    fit.confidenceIntervals.map(({ lower }) => lower),
    reference.lower,
    1e-7,
  );
  expectClose(
    fit.confidenceIntervals.map(({ upper }) => upper),
    reference.upper,
    1e-7,
  );
  expectClose([fit.residualStandardDeviation], [reference.sigma]);
}

describe("fitLine", () => {
  it("gives R's estimates, errors, intervals and R²", () => {
    const fit = fitLine(x, y, ninety);
    expectLikeR(
      {
        ...fit,
        coefficients: [fit.intercept, fit.slope],
        standardErrors: [fit.interceptStandardError, fit.slopeStandardError],
        confidenceIntervals: [fit.interceptInterval, fit.slopeInterval],
      },
      r.line,
    );
    expectClose([fit.rSquared], [r.line.rSquared]);
  });

  it("keeps its digits when x is a time stamp", () => {
    expectClose(
      [
        fitLine(
          x.map((value) => 1.7e12 + value * 10),
          y,
        ).slope,
      ],
      [r.line.estimates[1] / 10],
    );
  });

  it("joins two points exactly, and warns that the errors are unknown", () => {
    const fit = fitLine([1, 3], [2, 8]);
    expect(fit.predict(2)).to.equal(5);
    expect(fit.slopeInterval).to.deep.equal({ lower: NaN, upper: NaN });
    expect(fit.warnings[0]).to.include("exact");
  });

  it("has no R² for a constant y", () => {
    expect(fitLine([1, 2, 3], [0.1, 0.1, 0.1]).rSquared).to.deep.equal(NaN);
  });

  it("refuses a constant x, gaps, unequal columns and a confidence in per cent", () => {
    expect(() => fitLine([0.1, 0.1, 0.1], [1, 2, 3])).to.throw(InputError, "different x");
    expect(() => fitLine([1, 2, 3], [1, NaN, 3])).to.throw(InputError, "y[1]");
    expect(() => fitLine([1, 2, 3], [1, 2])).to.throw(InputError, "equally long");
    expect(() => fitLine(x, y, { confidence: 95 })).to.throw(InputError, "0.95");
  });
});

describe("fitThroughOrigin", () => {
  const fit = fitThroughOrigin(x, y, ninety);

  it("gives R's slope, interval and uncentred R²", () => {
    expectLikeR(
      {
        ...fit,
        coefficients: [fit.slope],
        standardErrors: [fit.slopeStandardError],
        confidenceIntervals: [fit.slopeInterval],
      },
      r.origin,
    );
    expectClose([fit.rSquaredUncentred], [r.origin.rSquared]);
  });

  it("has a negative centred R² where the mean does better than the line", () => {
    const poor = fitThroughOrigin([1, 2], [2, 1]);
    expectClose([poor.slope, poor.rSquaredCentred, poor.rSquaredUncentred], [0.8, -2.6, 0.64]);
  });

  it("refuses x that are all zero", () => {
    expect(() => fitThroughOrigin([0, 0], [1, 2])).to.throw(InputError, "Every x is 0");
  });
});

describe("fitLinearModel", () => {
  it("agrees with R, with and without a constant", () => {
    const fit = fitLinearModel([x, z], y, ninety);
    expectLikeR(fit, r.multiple);
    expectClose([fit.rSquared, fit.predict([1, 1])], [r.multiple.rSquared, sum(r.multiple.estimates)]);
    const bare = fitLinearModel([x, z], y, { ...ninety, intercept: false });
    expectLikeR(bare, r.noIntercept);
    expectClose([bare.predict([1, 1])], [sum(r.noIntercept.estimates)]);
  });

  it("leaves residuals at right angles to every predictor, however many blocks the rows fill", () => {
    const property = fc.property(fc.integer({ min: 4, max: 900 }), fc.nat(1000), (n, seed) => {
      const { normal } = seededRandom(seed);
      const [first, second, ys] = [0, 1, 2].map(() => Array.from({ length: n }, normal));
      const fit = fitLinearModel([first, second], ys);
      const left = ys.map((value, row) => value - fit.predict([first[row], second[row]]));
      for (const column of [first, second, ys.map(() => 1)]) {
        expect(sum(left.map((value, row) => value * column[row]))).to.be.closeTo(0, 1e-9);
      }
      expectClose([fit.residualSumOfSquares], [sum(left.map((value) => value ** 2))]);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it("names the predictor that adds nothing", () => {
    const combined = x.map((value, row) => 2 * value - z[row] + 1);
    expect(() => fitLinearModel([x, z, combined], y)).to.throw(InputError, "predictors[2]");
    expect(() => fitLinearModel([x.map(() => 0.1), z], y)).to.throw(InputError, "predictors[0]");
  });

  it("refuses a bare column and too few points", () => {
    expect(() => fitLinearModel(x as never, y)).to.throw(InputError, "list of one or more columns");
    expect(() =>
      fitLinearModel(
        [
          [1, 2],
          [4, 3],
        ],
        [1, 2],
      ),
    ).to.throw(InputError, "at least 3 points");
  });
});

describe("fitPolynomial", () => {
  it("agrees with R on a cubic", () => {
    expectLikeR(fitPolynomial(x, y, { degree: 3, ...ninety }), r.cubic);
  });

  it("predicts alike whether x counts from 0 or from 2000", () => {
    const [near, far] = [0, 2000].map((shift) =>
      fitPolynomial(
        x.map((value) => value + shift),
        y,
        { degree: 5 },
      ).predict(shift + 6),
    );
    expectClose([far], [near]);
  });

  it("is the mean at degree 0", () => {
    expectClose(fitPolynomial(x, y, { degree: 0 }).coefficients, [mean(y)]);
  });

  it("refuses a degree that the different x cannot fix", () => {
    expect(() => fitPolynomial([1, 1, 2, 2], [1, 2, 3, 4], { degree: 2 })).to.throw(
      InputError,
      "Lower the degree",
    );
    expect(() => fitPolynomial(x, y, 2 as never)).to.throw(InputError, "{ degree: 2 }");
  });
});

describe("fitNonlinear", () => {
  const power = ({ a, b }: { a: number; b: number }) => x.map((value, row) => y[row] - a * value ** b);

  it("gives the estimates and errors of R's nls, from near and far", () => {
    for (const start of [
      { a: 1, b: 2 },
      { a: 0, b: 0 },
      { a: 100, b: 6 },
    ]) {
      const fit = fitNonlinear(power, start);
      expect(fit.converged).to.equal(true);
      expectClose(Object.values(fit.parameters), r.nonlinear.estimates, 1e-6);
      expectClose(Object.values(fit.standardErrors), r.nonlinear.errors, 1e-6);
    }
  });

  it("follows Rosenbrock's valley to (1, 1)", () => {
    const fit = fitNonlinear(({ u, v }) => [10 * (v - u * u), 1 - u], { u: -1.2, v: 1 });
    expectClose(Object.values(fit.parameters), [1, 1]);
    expect(fit.converged).to.equal(true);
  });

  it("finds the error of a parameter whose best value is zero", () => {
    const [xs, ys] = [
      [-1, 0, 1],
      [1, 2, 1],
    ];
    const fit = fitNonlinear(({ a, b }) => xs.map((value, row) => ys[row] - a - b * value), { a: 1, b: 1 });
    expectClose([fit.standardErrors.b], [Math.sqrt(1 / 3)], 1e-6);
  });

  it("steps back from where the model is undefined", () => {
    expectClose([fitNonlinear(({ a }) => [Math.log(a / 0.01)], { a: 50 }).parameters.a], [0.01]);
  });

  it("says so when it runs out of steps, ends at an edge, or cannot tell two parameters apart", () => {
    const cut = fitNonlinear(power, { a: 100, b: 6 }, { maximumIterations: 2 });
    const edge = fitNonlinear(({ a }) => (a < 1 ? [NaN, NaN] : [a, a]), { a: 3 });
    const twins = fitNonlinear(({ a, b }) => x.map((value, row) => y[row] - a * b * value), { a: 1, b: 2 });
    expect([cut, edge, twins].map(({ converged }) => converged)).to.deep.equal([false, false, false]);
    expect(cut.warnings[0]).to.include("No minimum");
    expect(twins.warnings[0]).to.include("do not fix b");
  });

  it("refuses a start without names, or where the model is undefined", () => {
    expect(() => fitNonlinear(() => [1, 2], [1] as never)).to.throw(InputError, "by name");
    expect(() => fitNonlinear(({ a }) => [Math.log(a)], { a: -1 })).to.throw(InputError, "starting values");
  });
});

describe("fitCurve", () => {
  for (const [family, reference] of Object.entries(r.families)) {
    it(`fits the ${family} family as R does on the transformed scale`, () => {
      const { a, b, c, residuals, rSquaredFittedScale } = fitCurve(x, y, { family: family as CurveFamily });
      expectClose([residuals === "logarithmic" ? Math.log(a) : a, b, ...(c ? [c] : [])], reference.estimates);
      expectClose([rSquaredFittedScale], [reference.rSquared]);
    });
  }

  for (const family of ["power", "exponential"] as const) {
    for (const [residuals, expected] of Object.entries(r.growth[family])) {
      it(`agrees with nls on the ${family} family with ${residuals} residuals`, () => {
        const fit = fitCurve(x, y, { family, residuals: residuals as CurveResiduals });
        expectClose([fit.a, fit.b], expected, 1e-6);
        expect(fit.warnings).to.deep.equal([]);
      });
    }
  }

  it("recovers an exact power, without a warning, whatever the residuals", () => {
    const kinds = fc.constantFrom<CurveResiduals>(
      "logarithmic",
      "absolute",
      "relative-to-fitted",
      "relative-to-observed",
    );
    const property = fc.property(
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -30, max: 30 }),
      kinds,
      (decades, tenths, residuals) => {
        const fit = fitCurve(
          x,
          x.map((value) => 10 ** decades * value ** (tenths / 10)),
          { family: "power", residuals },
        );
        expectClose([fit.a, fit.b + 10], [10 ** decades, tenths / 10 + 10]);
        expect(fit.warnings).to.deep.equal([]);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it("scores a flat curve 0 on the scale that it was fitted on", () => {
    for (const residuals of ["relative-to-fitted", "relative-to-observed"] as const) {
      const fit = fitCurve([1, 1, 2, 2], [1, 3, 1, 3], { family: "power", residuals });
      expect(fit.rSquaredFittedScale).to.be.closeTo(0, 1e-12);
    }
  });

  it("reports R² of y itself beside that of ln y", () => {
    const fit = fitCurve(x, y, { family: "exponential" });
    const [lnA, b] = r.families.exponential.estimates;
    const left = sum(x.map((value, row) => (y[row] - Math.exp(lnA + b * value)) ** 2));
    expectClose([fit.rSquaredOriginalScale], [1 - left / sum(y.map((value) => (value - mean(y)) ** 2))]);
    expectClose([fit.rSquaredFittedScale], [correlation(x, y.map(Math.log)) ** 2]);
    expect(fit.range).to.deep.equal([1.2, 11]);
  });

  it("refuses a y of zero, which has no logarithm, unless the residuals are absolute", () => {
    const [xs, ys] = [sequence(1, 4), [8, 2, 0.5, 0]];
    expect(() => fitCurve(xs, ys, { family: "exponential" })).to.throw(InputError, "y[3] is 0");
    expect(fitCurve(xs, ys, { family: "exponential", residuals: "absolute" }).b).to.be.closeTo(-1.4, 0.02);
  });

  it("refuses an unknown family, and residuals that the family does not offer", () => {
    expect(() => fitCurve(x, y, { family: "cubic" as never })).to.throw(InputError, "quadratic");
    expect(() => fitCurve(x, y, { family: "linear", residuals: "logarithmic" })).to.throw(
      InputError,
      "absolute",
    );
  });
});

describe("compareCurves", () => {
  it("ranks the five families on the original scale", () => {
    const scores = compareCurves(x, y).fits.map((fit) => fit.rSquaredOriginalScale);
    expect(scores).to.have.length(5);
    expect(scores).to.deep.equal([...scores].sort((a, b) => b - a));
  });

  it("says which families the data rule out", () => {
    const { fits, warnings } = compareCurves([0, 1, 2, 3], [1, 2, 5, 10]);
    expect(fits.map(({ family }) => family)).to.have.members(["quadratic", "exponential", "linear"]);
    expect(warnings.join()).to.include("power family is left out").and.include("logarithmic family");
  });
});
