import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { createRecord } from "../../../src/wind/record/create-record";
import { turbulenceIntensity } from "../../../src/wind/heights/turbulence";

const of = (speed, speedDeviation, options?) =>
  turbulenceIntensity(createRecord({ speed, speedDeviation }), options);

describe("turbulenceIntensity", () => {
  it("is the mean of the ratios, not the ratio of the means", () => {
    expect(of([5, 10], [1, 1]).meanIntensity).to.be.closeTo(0.15, 1e-12);
  });

  it("leaves out light air, and rows that lack either number", () => {
    expect(of([0, 3.4, 5, NaN, 8], [1, 1, 1, 1, NaN])).to.include({ n: 1, meanIntensity: 0.2 });
    expect(of([2, 5], [1, 1], { minimumSpeed: 1 }).n).to.equal(2);
  });

  it("centres its classes on whole speeds, each with its lower edge", () => {
    const { classes } = of([5.5, 4.5, 5.49], [1, 1, 1]);
    expect(classes.map(({ speed, n }) => [speed, n])).to.eql([
      [5, 2],
      [6, 1],
    ]);
  });

  it("adds 1.28 standard deviations for the representative value, which one row cannot give", () => {
    const { classes } = of([10, 10, 10, 20], [1, 2, 3, 1]);
    expect(classes[0].representativeIntensity).to.be.closeTo(0.2 + 1.28 * 0.1, 1e-12);
    expect(classes[1].representativeIntensity).to.eql(NaN);
  });

  it("refuses a record with no deviations, or none in enough wind", () => {
    expect(() => of([5], null)).to.throw(InputError, "standard deviation");
    expect(() => of([1], [0.2])).to.throw(InputError, "minimumSpeed");
  });
});
