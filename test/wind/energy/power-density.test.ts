import { expect } from "chai";
import { compareWeibullEstimators, fitWeibull, powerDensity, rayleighDistribution } from "../../../src";
import { InputError } from "../../../src/basics/input-error";
import { data, expectClose, scipy } from "../../support/fitting";

describe("power density", () => {
  it("is ½ρ times the mean cube, with calms and without gaps", () => {
    expect(powerDensity([0, 10, NaN], { airDensity: 1 })).to.equal(250);
    expect(powerDensity({ edges: [8, 12], counts: [1], calms: 1 }, { airDensity: 1 })).to.equal(250);
  });

  it("is 6/π times that of the mean speed for a Rayleigh law", () => {
    expectClose(powerDensity(rayleighDistribution({ mean: 6 })), (6 / Math.PI) * powerDensity([6]), 1e-12);
  });

  it("allows for the calms that a fit left out", () => {
    expectClose(
      powerDensity(fitWeibull([0, 2, 4, 6, 8])),
      0.8 * powerDensity(fitWeibull([2, 4, 6, 8])),
      1e-12,
    );
  });

  it("refuses negative speeds, no speeds and impossible air", () => {
    expect(() => powerDensity([3, -1])).to.throw(InputError, "negative");
    expect(() => powerDensity([NaN])).to.throw(InputError, "at least one");
    expect(() => powerDensity([3], { airDensity: 0 })).to.throw(InputError, "airDensity");
  });
});

describe("comparing the Weibull estimators", () => {
  it("sets each against the observed power density, which the atlas's method keeps", () => {
    for (const name of ["rounded", "classes"] as const) {
      const { rows, observed } = compareWeibullEstimators(data[name]);
      expect(rows.map(({ method }) => method)).to.deep.equal([
        "maximum likelihood",
        "moments",
        "regression",
        "wind atlas",
      ]);
      expectClose(observed.powerDensity, scipy.estimators[name].powerDensity, 1e-12);
      expectClose(
        rows[0].powerDensityError,
        powerDensity(fitWeibull(data[name])) / powerDensity(data[name]) - 1,
      );
      expect(rows[3].powerDensityError).to.be.closeTo(0, 1e-12);
    }
  });

  it("counts calms on both sides of the comparison", () => {
    const { rows, observed } = compareWeibullEstimators([0, 2, 4, 6, 8]);
    expectClose([observed.meanSpeed, rows[1].meanSpeed, rows[3].powerDensity], [4, 4, 98]);
  });
});
