import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { energyFromClasses, energyFromRecord, netEnergyShare } from "../../../src/wind/energy/energy";
import { createPowerCurve } from "../../../src/wind/energy/power-curve";
import { createRecord } from "../../../src/wind/record/create-record";
import { energyFromWeibull } from "../../../src/wind/energy/weibull-energy";
import reference from "../../references/production.json";

const ramp = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });

describe("energyFromRecord", () => {
  it("counts calms and storms as no power, and leaves gaps out", () => {
    const result = energyFromRecord(ramp, createRecord({ speed: [0, 9, 14, 26, NaN] }));
    expect(result).include({ meanPower: 112.5, energy: 985_500, capacityFactor: 0.375, fullLoadHours: 3285 });
  });

  it("multiplies the losses, and keeps the gross energy", () => {
    const result = energyFromRecord(ramp, [14], {
      hours: 10,
      wakeLoss: 0.1,
      availability: 0.9,
      otherLoss: 0.5,
    });
    expect(result.grossEnergy).equal(3000);
    expect(result.energy).closeTo(1215, 1e-9);
  });

  it("warns of a curve that ends where the wind still often blows", () => {
    const short = createPowerCurve({ speeds: [4, 14], power: [0, 300] });
    expect(energyFromRecord(short, [9, 15]).warnings[0]).include("14 m/s, for 50.0 %");
    expect(energyFromRecord(ramp, [9, 15]).warnings).deep.equal([]);
  });

  it("warns of a loss given as an availability, and refuses per cent", () => {
    expect(energyFromRecord(ramp, [9], { availability: 0.03 }).warnings[0]).include("not the loss");
    expect(() => netEnergyShare({ wakeLoss: 7 })).throws(InputError, "Divide per cent by 100");
  });

  it("refuses a record with no speeds", () => {
    expect(() => energyFromRecord(ramp, [NaN])).throws(InputError, "missing");
  });
});

describe("energyFromClasses", () => {
  it("gives what the same speeds give as a record", () => {
    const result = energyFromClasses(ramp, { speeds: [2, 9, 14], hours: [1, 2, 1] });
    expect(result).deep.equal(energyFromRecord(ramp, [2, 9, 9, 14], { hours: 4 }));
    expect(result.energy).equal(600);
  });

  it("refuses negative hours", () => {
    expect(() => energyFromClasses(ramp, { speeds: [9], hours: [-1] })).throws(InputError, "hours[0]");
  });
});

describe("energyFromWeibull", () => {
  const curve = createPowerCurve(reference.curve);
  for (const { meanPower, ...law } of reference.weibull) {
    it(`matches SciPy's integral for shape ${law.shape}, scale ${law.scale}, location ${law.location}`, () => {
      expect(energyFromWeibull(curve, law).meanPower).closeTo(meanPower, 1e-9);
    });
  }

  it("produces nothing in the calm share that a fit leaves out", () => {
    const { meanPower, ...law } = reference.weibull[0];
    expect(energyFromWeibull(curve, { ...law, calmShare: 0.2 }).meanPower).closeTo(0.8 * meanPower, 1e-9);
  });
});
