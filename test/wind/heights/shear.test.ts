import { expect } from "chai";
import fc from "fast-check";
import { fitCurve } from "../../../src/stats/regression/curves";
import { InputError } from "../../../src/basics/input-error";
import { extrapolateMeanSpeed, fitShear, logLawSpeed, powerLawSpeed } from "../../../src/wind/heights/shear";

const up = { from: 10, to: 100 };

describe("the height laws", () => {
  it("match their closed forms", () => {
    expect(powerLawSpeed(5, { from: 10, to: 40, exponent: 0.5 })).to.equal(10);
    expect(logLawSpeed(5, { ...up, roughness: 0.1 })).to.be.closeTo(7.5, 1e-12);
  });

  it("refuse, or warn of, the log law near the roughness length", () => {
    const near = { from: 0.51, to: 10, roughness: 0.5 };
    expect(() => logLawSpeed(5, near)).to.throw(InputError, "unreliable at 0.51 m");
    expect(() => logLawSpeed(5, { ...near, from: 10, to: 0.51 })).to.throw(InputError, "unreliable");
    expect(extrapolateMeanSpeed(5, near).warnings[0]).to.include("unreliable at 0.51 m");
    expect(() => extrapolateMeanSpeed(5, { ...near, from: 0.5 })).to.throw(InputError, "no wind at 0.5 m");
  });

  it("refuse a missing height or parameter, and a negative speed", () => {
    expect(() => powerLawSpeed(5, { to: 100, exponent: 0.1 } as never)).to.throw(InputError, "from");
    expect(() => powerLawSpeed(5, up as never)).to.throw(InputError, "exponent");
    expect(() => logLawSpeed(5, { ...up, roughness: 0 })).to.throw(InputError, "roughness");
    expect(() => powerLawSpeed(-5, { ...up, exponent: 0.1 })).to.throw(InputError, "speed");
  });
});

describe("fitShear", () => {
  it("gives m = log10(V/v) and z₀ = 10^((V − 2v)/(V − v)) between 10 m and 100 m", () => {
    const { exponent, roughness, warnings } = fitShear([10, 100], [4.7, 7.4]);
    expect(exponent).to.be.closeTo(Math.log10(7.4 / 4.7), 1e-12);
    expect(roughness).to.be.closeTo(10 ** (-2 / 2.7), 1e-12);
    expect(warnings).to.deep.equal([]);
  });

  it("recovers the parameter of either law from any heights", () => {
    const heights = fc.uniqueArray(fc.integer({ min: 10, max: 200 }), { minLength: 2, maxLength: 6 });
    const property = fc.property(heights, fc.double({ min: 0.01, max: 1, noNaN: true }), (zs, value) => {
      const power = fitShear(
        zs,
        zs.map((to) => powerLawSpeed(5, { from: 10, to, exponent: value })),
      );
      const log = fitShear(
        zs,
        zs.map((to) => logLawSpeed(5, { from: 10, to, roughness: value })),
      );
      for (const found of [power.exponent, log.roughness]) expect(found).to.be.closeTo(value, 1e-9);
      for (const found of [power.powerLawAt(10), log.logLawAt(10)]) expect(found).to.be.closeTo(5, 1e-9);
    });
    fc.assert(property, { seed: 3 });
  });

  it("has no roughness length where the speed falls or stays level", () => {
    for (const upper of [4, 5, 5.00001]) {
      const fit = fitShear([10, 100], [5, upper]);
      expect([fit.roughness, fit.logLawAt(50)]).to.deep.equal([NaN, NaN]);
      expect(fit.warnings[0]).to.include("does not grow");
    }
  });

  it("refuses one height and a calm", () => {
    expect(() => fitShear([10, 10], [5, 6])).to.throw(InputError, "two different heights");
    expect(() => fitShear([10, 20], [0, 6])).to.throw(InputError, "speeds[0]");
  });
});

describe("extrapolateMeanSpeed", () => {
  const exponent = fitCurve([3, 5, 7], [0.4, 0.2, 0.1], { family: "exponential" });

  it("takes the parameter from the speed", () => {
    const result = extrapolateMeanSpeed(5, { ...up, exponent });
    expect(result.speed).to.be.closeTo(5 * 10 ** 0.2, 1e-12);
    expect(result.law).to.equal("power");
    const roughness = { predict: (speed: number) => speed / 50, range: [3, 7] };
    expect(extrapolateMeanSpeed(5, { ...up, roughness }).speed).to.be.closeTo(7.5, 1e-12);
  });

  it("warns outside the fitted range, and not at its ends", () => {
    const warnings = [2.9, 3, 7, 7.1].map(
      (speed) => extrapolateMeanSpeed(speed, { ...up, exponent }).warnings,
    );
    expect(warnings.map(({ length }) => length)).to.deep.equal([1, 0, 0, 1]);
    expect(warnings[0][0]).to.include("2.9 m/s is outside the 3 to 7 m/s");
  });

  it("needs one law, and a range with a function", () => {
    expect(() => extrapolateMeanSpeed(5, up)).to.throw(InputError, "either exponent");
    expect(() => extrapolateMeanSpeed(5, { ...up, exponent: 0, roughness: 1 })).to.throw(
      InputError,
      "not both",
    );
    expect(() => extrapolateMeanSpeed(5, { ...up, exponent: { predict: Math.exp } as never })).to.throw(
      InputError,
      "range",
    );
  });
});
