import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import {
  airDensity,
  densityNormalisedSpeed,
  powerCurveAtDensity,
} from "../../../src/wind/energy/air-density";
import { createPowerCurve, powerAtSpeed } from "../../../src/wind/energy/power-curve";

const curve = createPowerCurve({ speeds: [4, 8, 14, 25], power: [0, 100, 300, 300] });

describe("airDensity", () => {
  it("gives the standard atmosphere's densities at sea level and at 2000 m", () => {
    expect(airDensity({ temperature: 15, pressure: 1013.25 })).closeTo(1.225, 5e-5);
    expect(airDensity({ temperature: 2, pressure: 794.95 })).closeTo(1.0065, 5e-5);
  });

  it("refuses kelvin and pascals", () => {
    expect(() => airDensity({ temperature: 288, pressure: 1013 })).throws(InputError, "kelvin");
    expect(() => airDensity({ temperature: 15, pressure: 101_325 })).throws(InputError, "Divide Pa");
  });
});

describe("densityNormalisedSpeed", () => {
  it("lowers a speed measured in thin air", () => {
    expect(densityNormalisedSpeed(10, { airDensity: 1 })).closeTo(9.346, 5e-4);
  });

  it("keeps a gap a gap", () => {
    expect(densityNormalisedSpeed(NaN, { airDensity: 1 })).deep.equal(NaN);
  });
});

describe("powerCurveAtDensity", () => {
  it("scales a stall-regulated turbine's power past its rating", () => {
    const cold = powerCurveAtDensity(curve, { airDensity: 1.1 * 1.225, regulation: "stall" });
    expect(powerAtSpeed(cold, 20)).closeTo(330, 1e-9);
    expect(cold.ratedPower).equal(300);
  });

  it("reads a pitch-regulated turbine's curve at the normalised speed", () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(0.9, 1.45), between(0, 22), (density, speed) => {
        const corrected = powerCurveAtDensity(curve, { airDensity: density, regulation: "pitch" });
        const expected = powerAtSpeed(curve, densityNormalisedSpeed(speed, { airDensity: density }));
        expect(powerAtSpeed(corrected, speed)).closeTo(expected, 1e-9);
      }),
      { seed: 1 },
    );
  });

  it("leaves cut-out where it was, in thin air and in dense", () => {
    for (const density of [1, 1.4]) {
      const corrected = powerCurveAtDensity(curve, { airDensity: density, regulation: "pitch" });
      expect([25, 25.1].map((speed) => powerAtSpeed(corrected, speed))).deep.equal([300, 0]);
    }
  });

  it("starts from the curve's own density, so that correcting twice does not count twice", () => {
    const cold = { airDensity: 1.35, regulation: "stall" } as const;
    const once = powerCurveAtDensity(curve, cold);
    expect(powerCurveAtDensity(once, cold)).deep.equal(once);
  });
});
