import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import {
  directionDifference,
  normaliseDirection,
  windFromComponents,
  windToComponents,
} from "../../../src/wind/record/directions";
import { circularMean, meanWind } from "../../../src/wind/record/mean-wind";
import { compassSectors, sectorIndex } from "../../../src/wind/record/sectors";

const winds = fc.array(
  fc.tuple(fc.double({ min: 0.1, max: 40, noNaN: true }), fc.double({ min: 0, max: 360, noNaN: true })),
  { minLength: 1, maxLength: 20 },
);

describe("components", () => {
  const conventions = {
    "east-north-to": 216.87,
    "east-north-from": 36.87,
    "north-east-to": 233.13,
    "north-east-from": 53.13,
  };

  for (const convention of Object.keys(conventions) as (keyof typeof conventions)[]) {
    it(`reads (3, 4) as 5 m/s from ${conventions[convention]}° in ${convention}, and converts back`, () => {
      const { speed, direction } = windFromComponents([3], [4], convention);
      expect(speed[0]).to.equal(5);
      expect(direction[0]).to.be.closeTo(conventions[convention], 0.001);
      const { x, y } = windToComponents(speed, direction, convention);
      expect(Math.hypot(x[0] - 3, y[0] - 4)).to.be.below(1e-12);
    });
  }

  it("gives a calm no direction, keeps gaps, and never gives 360°", () => {
    const { speed, direction } = windFromComponents([0, null, -1e-17], [0, 1, 1], "east-north-from");
    expect([...speed]).to.eql([0, NaN, 1]);
    expect([...direction]).to.eql([NaN, NaN, 0]);
    expect([...windToComponents([0, 2], [NaN, NaN], "east-north-to").x]).to.eql([0, NaN]);
  });

  it("will not guess the convention", () => {
    expect(() => windFromComponents([1], [1], undefined as never)).to.throw(InputError, "east-north-to");
  });
});

describe("mean directions", () => {
  it("averages across north, to 0° and not 360°", () => {
    expect(circularMean([355, 5, 15])).to.be.closeTo(5, 1e-12);
    expect(circularMean([350, 10])).to.be.closeTo(0, 1e-12);
    expect(circularMean([355, 10])).to.be.closeTo(2.5, 1e-12);
  });

  it("has no mean for directions that cancel", () => {
    expect(circularMean([10, 130, 250])).to.eql(NaN);
  });

  it("names each kind of mean", () => {
    const means = meanWind([1, 3], [0, 90]);
    expect(means.vectorDirection).to.be.closeTo(71.565, 5e-4);
    expect(means.unitDirection).to.be.closeTo(45, 1e-12);
    expect(means.scalarSpeed).to.equal(2);
    expect(means.vectorSpeed).to.be.closeTo(1.581, 5e-4);
  });

  it("counts calms in the divisor of a vector mean, and not in the direction", () => {
    expect(meanWind([0, 20, NaN, 5], [NaN, 90, 0, NaN])).to.include({
      n: 2,
      vectorSpeed: 10,
      unitDirection: 90,
    });
  });

  it("sums vectors as Math.sin and Math.cos do", () => {
    const property = fc.property(winds, (rows) => {
      const part = (trig: (angle: number) => number) =>
        rows.reduce((total, [speed, angle]) => total + speed * trig((angle * Math.PI) / 180), 0) /
        rows.length;
      const means = meanWind(
        rows.map(([speed]) => speed),
        rows.map(([, angle]) => angle),
      );
      expect(means.vectorSpeed).to.be.closeTo(Math.hypot(part(Math.sin), part(Math.cos)), 1e-13);
      expect(means.vectorSpeed).to.be.at.most(means.scalarSpeed);
      fc.pre(means.vectorSpeed > 0.01);
      const plain = (Math.atan2(part(Math.sin), part(Math.cos)) * 180) / Math.PI;
      expect(directionDifference(plain, means.vectorDirection)).to.be.closeTo(0, 1e-9);
    });
    fc.assert(property, { seed: 2 });
  });

  it("refuses no data, negative speeds and a logger's code for missing", () => {
    expect(() => circularMean([])).to.throw(InputError, "at least one");
    expect(() => meanWind([-1], [0])).to.throw(InputError, "speed[0]");
    expect(() => meanWind([1, 1], [0, 999])).to.throw(InputError, "direction[1] is 999");
  });
});

describe("sectors", () => {
  it("wraps angles and takes the shorter turn", () => {
    expect([-90, 360, 725, -1e-14].map(normaliseDirection)).to.eql([270, 0, 5, 0]);
    expect([directionDifference(350, 10), directionDifference(10, 350)]).to.eql([20, -20]);
  });

  it("centres the first sector on north", () => {
    expect([337.4, 337.5, 0, 360, 22.4, 22.5, NaN].map((angle) => sectorIndex(angle, 8))).to.eql([
      7, 0, 0, 0, 0, 1, -1,
    ]);
  });

  it("includes the anticlockwise edge for every number of sectors", () => {
    for (let count = 1; count <= 360; count++) {
      const sectors = compassSectors(count);
      expect(sectors.filter(({ from }, index) => sectorIndex(from, count) !== index)).to.eql([]);
    }
  });

  it("names compass points, and other sectors by their centres", () => {
    expect(compassSectors(4).map(({ label }) => label)).to.eql(["N", "E", "S", "W"]);
    expect(compassSectors()[9].label).to.equal("SSW");
    expect(compassSectors(12)[1].label).to.equal("30°");
    expect(() => compassSectors(2.5)).to.throw(InputError, "whole number");
  });
});
