import { expect } from "chai";
import * as tuul from "../../../src";
import type { Fit } from "../../../src";
import { toDistribution } from "../../../src/stats/fitting/fitted-law";
import { InputError } from "../../../src/basics/input-error";
import { findRoot, minimise, minimiseOnGrid } from "../../../src/stats/numerics/solve";
import * as special from "../../../src/stats/numerics/special";
import { studentTCdf, studentTQuantile } from "../../../src/stats/numerics/student-t";
import { expectClose, scipy } from "../../support/fitting";

const tabulated = scipy.distributions.map((table) => ({
  table,
  law: toDistribution({ family: table.family, parameters: table.parameters } as unknown as Fit),
}));
const composed = [
  tuul.powerNormalDistribution({ exponent: 0.4, mean: 1.8, standardDeviation: 0.3 }),
  tuul.weibullMixtureDistribution({ weight: 0.4, shape1: 2, scale1: 3, shape2: 4, scale2: 10 }),
  tuul.normalMixtureDistribution({
    weight: 0.3,
    mean1: -2,
    standardDeviation1: 1,
    mean2: 3,
    standardDeviation2: 2,
  }),
];
const laws = [...tabulated.map(({ law }) => law), ...composed];

describe("distributions", () => {
  for (const { table, law } of tabulated) {
    it(`${table.family} ${Object.values(table.parameters).join(", ")} agrees with SciPy, far into both tails`, () => {
      for (const name of ["density", "cdf", "survival", "hazard"] as const) {
        expectClose(table.x.map(law[name]), table[name], 1e-10, name);
      }
      expectClose(table.probabilities.map(law.quantile), table.quantile, 1e-9);
      expectClose([law.mean, law.variance, law.skewness, law.excessKurtosis], table.summary, 1e-10);
      expectClose(law.moment(3), table.cube, 1e-8);
    });
  }

  it("integrates the power-normal law's moments as SciPy does", () => {
    const law = tuul.powerNormalDistribution({ exponent: 0.4, mean: 1.8, standardDeviation: 0.45 });
    expectClose(law.moment(3), scipy.powerNormalCube, 1e-9);
  });

  it("has a quantile that undoes F, and a density that is the slope of F", () => {
    for (const law of laws) {
      for (const probability of [0.05, 0.4, 0.99]) {
        const x = law.quantile(probability);
        const step = 1e-5 * Math.abs(x);
        expectClose([law.cdf(x), law.survival(x)], [probability, 1 - probability], 1e-10, law.family);
        expectClose((law.cdf(x + step) - law.cdf(x - step)) / (2 * step), law.density(x), 1e-6, law.family);
      }
    }
  });

  it("runs from 0 to 1, and keeps a gap a gap", () => {
    for (const law of laws) {
      expect([-Infinity, Infinity].map(law.cdf), law.family).to.deep.equal([0, 1]);
      expect([-Infinity, Infinity].map(law.density), law.family).to.deep.equal([0, 0]);
      expect(law.quantile(1), law.family).to.equal(Infinity);
      for (const f of [law.density, law.cdf, law.survival, law.hazard, law.quantile]) {
        expect(f(NaN), law.family).to.deep.equal(NaN);
      }
    }
  });

  it("gives the Weibull density at 0 for shapes below, at and above 1", () => {
    const atZero = (shape: number) => tuul.weibullDistribution({ shape, scale: 2 }).density(0);
    expect([0.5, 1, 2].map(atZero)).to.deep.equal([Infinity, 0.5, 0]);
  });

  it("draws samples that follow the law, and the same ones for the same seed", () => {
    for (const law of laws) {
      const sample = law.sample(1500, { seed: 5 });
      const signed = { ...law, family: "normal" as const };
      expect(tuul.kolmogorovSmirnov(sample, signed).distance, law.family).to.be.below(1.63 / Math.sqrt(1500));
      expect(law.sample(3, { seed: 5 })).to.deep.equal(sample.slice(0, 3));
      expect(law.sample(3, { seed: 6 })).not.to.deep.equal(sample.slice(0, 3));
    }
  });

  it("refuses parameters and arguments out of range, by name", () => {
    expect(() => tuul.weibullDistribution({ shape: 0, scale: 7 })).to.throw(InputError, "shape");
    expect(() => tuul.gammaDistribution({ shape: 2, rate: 1 } as never)).to.throw(InputError, "scale");
    expect(() => laws[0].quantile(90)).to.throw(InputError, "write 0.9");
    expect(() => laws[0].sample(2.5)).to.throw(InputError, "whole number");
  });
});

describe("special functions", () => {
  it("keeps the normal tail precise", () => {
    for (const [z, share] of scipy.special.normalCdf) expectClose(special.normalCdf(z), share, 1e-12);
  });

  it("agrees with SciPy on Student's t", () => {
    for (const [probability, degrees, t] of scipy.special.studentT) {
      expectClose([studentTQuantile(probability, degrees), studentTCdf(t, degrees)], [t, probability]);
    }
  });
});

describe("solvers", () => {
  it("finds a root to full precision, whichever way the function runs", () => {
    expectClose(
      findRoot((x) => x * x - 2, 0, 100),
      Math.SQRT2,
      1e-14,
    );
    expectClose(
      findRoot((x) => 5 - Math.exp(x), -700, 700),
      Math.log(5),
      1e-14,
    );
    expectClose(
      findRoot((x) => (x < 0.3 ? -1 : 1), 0, 1),
      0.3,
      1e-14,
    );
  });

  it("says so when the ends do not bracket a root", () => {
    expect(() => findRoot((x) => x * x + 1, -1, 1)).to.throw(InputError, "No solution");
  });

  it("finds a minimum at a kink, and the deeper of two dips though the grid favours the other", () => {
    expectClose(minimise((x) => Math.abs(x - 0.389), 0, 2).x, 0.389, 1e-8);
    const twoDips = (x: number) => Math.min(0.1 + Math.abs(x - 1), Math.abs(x - 3.4));
    expectClose(minimiseOnGrid(twoDips, [0, 1, 2, 3, 4, 5]).x, 3.4, 1e-8);
  });
});
