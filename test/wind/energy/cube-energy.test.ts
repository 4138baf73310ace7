import { expect } from "chai";
import fc from "fast-check";
import { countInClasses, frequencyTable } from "../../../src/stats/summaries/frequency-table";
import { sequence } from "../../../src/basics/grid";
import { bladeOptimum, bladePower } from "../../../src/wind/energy/blade";
import { cubeEnergy, fitUsableEnergy, kilowattHoursPerCube } from "../../../src/wind/energy/cube-energy";

describe("cubeEnergy", () => {
  it("sums cubes between cut-in and cut-out, less the friction, per year", () => {
    expect(cubeEnergy([1, 3, 5, 9, NaN], { cutIn: 2, cutOut: 5, years: 2 })).to.eql({
      cubes: 76,
      readings: 1,
      energy: 68,
    });
  });

  it("gives the same for whole-number speeds as for their table", () => {
    const classes = { edges: sequence(-0.5, 20.5), values: sequence(0, 20) };
    const property = fc.property(fc.array(fc.nat(20), { minLength: 1 }), fc.nat(100), (speeds, tenths) => {
      const options = { cutIn: tenths / 10 };
      expect(cubeEnergy(countInClasses(speeds, classes), options).energy).to.be.closeTo(
        cubeEnergy(speeds, options).energy,
        1e-6,
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it("divides a class that holds the cut-in or the cut-out, on request", () => {
    const table = frequencyTable({ edges: [2, 4, 6], counts: [10, 10] });
    // Half of the first class stands at 3.5 m/s, and half of the second at 4.5.
    expect(cubeEnergy(table, { cutIn: 3, cutOut: 5, splitClasses: true }).energy).to.equal(
      5 * (3.5 ** 3 - 27) + 5 * (4.5 ** 3 - 27),
    );
    expect(cubeEnergy(table, { cutIn: 4, splitClasses: true })).to.eql(cubeEnergy(table, { cutIn: 4 }));
  });

  it("refuses bad speeds and limits", () => {
    expect(() => cubeEnergy([-1])).to.throw(/0 or more/);
    expect(() => cubeEnergy([Infinity])).to.throw(/infinite/);
    expect(() => cubeEnergy([])).to.throw(/at least one/);
    expect(() => cubeEnergy([1], { cutIn: 5, cutOut: 4 })).to.throw(/above cutIn/);
  });
});

describe("kilowattHoursPerCube", () => {
  it("turns an hour at the rated speed into the rated power", () => {
    const factor = kilowattHoursPerCube({ watts: 2000, speed: 9, cutIn: 3, hoursPerReading: 1 });
    expect(factor * cubeEnergy([9], { cutIn: 3 }).energy).to.be.closeTo(2, 1e-12);
    expect(() => kilowattHoursPerCube({ watts: 1, speed: 3, cutIn: 3 })).to.throw(/above the cut-in/);
  });
});

describe("fitUsableEnergy", () => {
  it("recovers a parabola in the logarithms", () => {
    const law = (energy) => Math.exp(-3 + 1.8 * Math.log(energy) - 0.05 * Math.log(energy) ** 2);
    const energies = [40, 80, 160, 320, 640];
    expect(fitUsableEnergy(energies, energies.map(law)).predict(100)).to.be.closeTo(law(100), 1e-9);
  });
});

describe("the blade model", () => {
  it("has no load better than its optimum, at any angle", () => {
    const property = fc.property(fc.integer({ min: 1, max: 89 }), fc.nat(3000), (angle, hundredths) => {
      const blade = { windSpeed: 6, angle };
      const { bladeSpeed } = bladeOptimum(blade);
      expect(bladePower({ ...blade, bladeSpeed })).to.be.closeTo(32, 1e-9);
      expect(bladePower({ ...blade, bladeSpeed: hundredths / 100 })).to.be.at.most(32 + 1e-9);
    });
    fc.assert(property, { seed: 1 });
    expect(() => bladeOptimum({ windSpeed: 6, angle: 90 })).to.throw(/below 90/);
  });
});
