import { expect } from "chai";
import { shearProfileFigure } from "../../src/figures/shear-profile";
import { fitShear } from "../../src/wind/heights/shear";

describe("shearProfileFigure", () => {
  it("draws height upwards, with both laws ending at the top measurement of a two-level fit", () => {
    const { data } = shearProfileFigure(fitShear([10, 100], [5, 7.5]), { top: 100 });
    const ends = data.map(({ x, y }) => [(x as number[]).at(-1), (y as number[]).at(-1)]);
    expect(ends).to.deep.equal(Array(3).fill([7.5, 100]));
  });

  it("leaves the log law out where there is no roughness length", () => {
    const { data } = shearProfileFigure(fitShear([10, 100], [5, 4]));
    expect(data.map(({ name }) => name)).to.deep.equal(["Power law, exponent -0.097", "Mean speeds"]);
  });
});
