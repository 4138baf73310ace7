import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { metOfficeReduction } from "../../../src/wind/heights/met-office";

describe("metOfficeReduction", () => {
  it("follows the land law, whose logarithm is 1 at 5.25 m", () => {
    expect(metOfficeReduction(5.25, { surface: "land" }).ratio).closeTo(0.233 + 0.656, 1e-15);
  });

  it("gives the factor down to 10 m, the reciprocal of the law, as the handbook tabulates it", () => {
    expect(metOfficeReduction(50, { surface: "land" }).factor).closeTo(0.73, 0.005);
    expect(metOfficeReduction(100, { surface: "sea" }).factor).closeTo(0.74, 0.005);
    expect(metOfficeReduction(10, { surface: "sea" })).eql({ ratio: 1, factor: 1, warnings: [] });
  });

  it("warns outside the tabulated heights", () => {
    expect(metOfficeReduction(80, { surface: "land" }).warnings[0]).match(/1 to 50 m/);
    expect(metOfficeReduction(4, { surface: "sea" }).warnings[0]).match(/10 to 100 m/);
  });

  it("refuses a height of 0 and an unknown surface", () => {
    expect(() => metOfficeReduction(0, { surface: "sea" })).throw(InputError, /height/);
    expect(() => metOfficeReduction(20, { surface: "ice" as "sea" })).throw(InputError, /land, sea/);
  });
});
