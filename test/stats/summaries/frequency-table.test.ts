import { expect } from "chai";
import {
  countInClasses,
  frequencyTable,
  percentAtOrAbove,
  shiftSpeeds,
} from "../../../src/stats/summaries/frequency-table";

describe("frequency tables", () => {
  const table = frequencyTable({ edges: [0, 2, 4, 8], counts: [2, 1, 1] });

  it("gives percentages, exceedance and the mean for uneven classes", () => {
    expect(table).to.deep.include({
      values: [1, 3, 6],
      percent: [50, 25, 25],
      percentAtOrAbove: [100, 50, 25],
      mean: 2.75,
    });
  });

  it("interpolates the exceedance inside a class", () => {
    expect([0, 1, 4, 7, 8].map((value) => percentAtOrAbove(table, value))).to.eql([100, 75, 25, 6.25, 0]);
  });

  it("puts a value on an edge in the class above, and counts the missing apart", () => {
    expect(countInClasses([0, 2, 3.99, 4, NaN], { edges: [0, 2, 4, 8] })).to.deep.include({
      counts: [1, 2, 1],
      missing: 1,
    });
    expect(() => countInClasses([8], { edges: [0, 8] })).to.throw(/Add a class/);
  });

  it("shifts speeds, not counts, and keeps calms at 0", () => {
    const plate = frequencyTable({
      edges: [0, 0.5, 1.5, 11, Infinity],
      values: [0, 1, 2, 12],
      counts: [1, 2, 3, 4],
    });
    expect(shiftSpeeds(plate, -1)).to.deep.include({
      values: [0, 1, 11],
      counts: [3, 3, 4],
      edges: [0, 0.5, 10, Infinity],
    });
    expect(shiftSpeeds(plate, 1).values).to.eql([1, 2, 3, 13]);
  });

  it("refuses a table that contradicts itself", () => {
    expect(() => frequencyTable({ edges: [0, 1], counts: [1, 1] })).to.throw(/need 3 edges/);
    expect(() => frequencyTable({ edges: [1, 1], counts: [1] })).to.throw(/above the one before/);
    expect(() => frequencyTable({ edges: [0, Infinity], counts: [1] })).to.throw(/no midpoint/);
    expect(() => frequencyTable({ edges: [0, 1], counts: [1], values: [2] })).to.throw(/outside its class/);
    expect(() => frequencyTable({ edges: [0, 1], counts: [0] })).to.throw(/above 0/);
  });
});
