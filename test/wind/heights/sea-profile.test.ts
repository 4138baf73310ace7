import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import { seaProfile } from "../../../src/wind/heights/sea-profile";
import references from "../../references/sea-profile.json";

const observation = { speed: 7, height: 32, toHeights: [10] };

describe("seaProfile", () => {
  for (const { options, expected } of references) {
    it(`matches SciPy's integrated profile for ${JSON.stringify(options)}`, () => {
      const profile = seaProfile(options);
      expected.speeds.forEach((speed, index) => expect(profile.speeds[index]).closeTo(speed, 1e-8));
      expect(profile.frictionVelocity).closeTo(expected.frictionVelocity, 1e-10);
      expect(profile.roughness / expected.roughness).closeTo(1, 1e-8);
      expect(1 / profile.obukhovLength).closeTo(expected.inverseLength, 1e-8);
    });
  }

  it("is the log law in neutral air", () => {
    const profile = seaProfile({ ...observation, roughness: 0.001 });
    expect(profile.factors[0]).closeTo(Math.log(10_000) / Math.log(32_000), 1e-14);
    expect(profile.obukhovLength).equal(Infinity);
    expect(profile.warnings).eql([]);
  });

  it("passes through the observation, rises with height and shears more as the air warms", () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const property = fc.property(
      between(8, 35),
      between(12, 40),
      between(-15, 2),
      (speed, height, excess) => {
        const at = (airMinusWater: number) =>
          seaProfile({ speed, height, toHeights: [10, height, 80], airMinusWater }).speeds;
        const [low, measured, high] = at(excess);
        expect(measured).closeTo(speed, 1e-12);
        expect(measured).above(low).and.below(high);
        expect(at(excess + 1)[0]).below(low);
      },
    );
    fc.assert(property, { seed: 2017 });
  });

  it("solves for a breath of wind over much warmer water, with a warning", () => {
    const profile = seaProfile({ ...observation, speed: 0.2, airMinusWater: -20 });
    expect(profile.factors[0]).within(0.9, 1);
    expect(profile.warnings[0]).match(/convection/);
  });

  it("warns where the air is more stable than the functions were measured for", () => {
    expect(seaProfile({ ...observation, airMinusWater: 3 }).warnings[0]).match(/z\/L is 1\.\d\d/);
  });

  it("has a solution just below the critical Richardson number of 0.2, and none above it", () => {
    const atRichardson = (number: number) => () =>
      seaProfile({ ...observation, airMinusWater: (number * 283.15 * 49) / (9.81 * 32) });
    expect(atRichardson(0.195)).not.throw();
    expect(atRichardson(0.205)).throw(InputError, /no solution/);
  });

  it("refuses heights near the roughness length", () => {
    const rough = { speed: 5, roughness: 0.5 };
    expect(() => seaProfile({ ...rough, height: 0.51, toHeights: [10] })).throw(InputError, /roughness/);
    expect(() => seaProfile({ ...rough, height: 10, toHeights: [0.51] })).throw(InputError, /roughness/);
  });

  it("refuses a calm, kelvins, a missing difference and two kinds of roughness", () => {
    const faults = [
      { speed: 0 },
      { airTemperature: 283 },
      { airMinusWater: NaN },
      { charnock: 0.011, roughness: 0.001 },
    ];
    for (const fault of faults) expect(() => seaProfile({ ...observation, ...fault })).throw(InputError);
  });
});
