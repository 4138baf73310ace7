import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import { ultrasonicSpeed } from "../../../src/wind/record/ultrasonic";

describe("ultrasonicSpeed", () => {
  it("recovers the wind along the path, with its sign, whatever the speed of sound", () => {
    const winds = fc.integer({ min: -60, max: 60 });
    const property = fc.property(winds, fc.integer({ min: 300, max: 360 }), (wind, sound) => {
      const path = { length: 0.15, forwardTime: 0.15 / (sound + wind), reverseTime: 0.15 / (sound - wind) };
      expect(ultrasonicSpeed(path)).closeTo(wind, 1e-11);
    });
    fc.assert(property, { seed: 2017 });
  });

  it("refuses a pulse that takes no time", () => {
    expect(() => ultrasonicSpeed({ length: 0.1, forwardTime: 0, reverseTime: 1 })).throw(InputError);
  });
});
