import { expect } from "chai";
import fc from "fast-check";
import { interpolate } from "../../../src/basics/grid";
import { InputError } from "../../../src/basics/input-error";
import { createPowerCurve, powerAtSpeed, type PowerCurve } from "../../../src/wind/energy/power-curve";

const table = { speeds: [4, 6, 10, 14, 25], power: [10, 40, 200, 300, 280] };
const curve = createPowerCurve(table);

describe("powerAtSpeed", () => {
  it("joins the points with straight lines", () => {
    fc.assert(
      fc.property(fc.double({ min: 4, max: 25, noNaN: true }), (speed) => {
        expect(powerAtSpeed(curve, speed)).closeTo(interpolate(table.speeds, table.power, speed), 1e-10);
      }),
      { seed: 1 },
    );
  });

  it("gives power at cut-out and none above it", () => {
    expect([25, 25.01, 26].map((speed) => powerAtSpeed(curve, speed))).deep.equal([280, 0, 0]);
  });

  it("gives no power below the first speed", () => {
    expect([0, 3.99, 4].map((speed) => powerAtSpeed(curve, speed))).deep.equal([0, 0, 10]);
  });

  it("keeps a missing speed missing, and refuses a negative one", () => {
    expect(powerAtSpeed(curve, NaN)).deep.equal(NaN);
    expect(() => powerAtSpeed(curve, -999)).throws(InputError, "NaN for missing");
  });

  it("refuses an unchecked table", () => {
    expect(() => powerAtSpeed(table as unknown as PowerCurve, 5)).throws(InputError, "createPowerCurve");
  });
});

describe("createPowerCurve", () => {
  it("takes rated power and cut-out from the table, at standard density", () => {
    expect(curve).include({ ratedPower: 300, cutOut: 25, airDensity: 1.225 });
  });

  it("cuts the table short at a lower cut-out, and holds the last power to a higher one", () => {
    expect(createPowerCurve({ ...table, cutOut: 12 })).deep.include({
      speeds: [4, 6, 10, 12],
      power: [10, 40, 200, 250],
    });
    expect(powerAtSpeed(createPowerCurve({ ...table, cutOut: 30 }), 29)).equal(280);
  });

  const faults = {
    "swapped columns": [{ speeds: [0, 150, 300], power: [4, 9, 14] }, "swapped"],
    "unsorted speeds": [{ speeds: [4, 9, 9], power: [0, 1, 2] }, "9 follows 9"],
    "negative power": [{ speeds: [2, 9], power: [-3, 100] }, "standby"],
    watts: [{ speeds: [4, 14], power: [0, 2e6] }, "watts"],
    "a curve with no power": [{ speeds: [4, 14], power: [0, 0] }, "0 at every speed"],
    "a gap": [{ speeds: [4, 9, 14], power: [0, NaN, 300] }, "missing"],
    "unequal columns": [{ speeds: [4, 9, 14], power: [0, 300] }, "equally long"],
    "a density in g/m³": [{ ...table, airDensity: 1225 }, "kg/m³"],
  } as const;
  for (const [fault, [input, message]] of Object.entries(faults)) {
    it(`refuses ${fault}`, () => {
      expect(() => createPowerCurve(input)).throws(InputError, message);
    });
  }
});
