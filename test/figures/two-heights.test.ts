import { expect } from "chai";
import {
  heightScatterFigure,
  mastShadowFigure,
  sectorCoefficientFigure,
} from "../../src/figures/two-heights";
import { InputError } from "../../src/basics/input-error";
import { detectMastShadow } from "../../src/wind/heights/mast-shadow";
import { createRecord } from "../../src/wind/record/create-record";
import { sectorCoefficients } from "../../src/wind/heights/sector-coefficients";
import { sectorIndex } from "../../src/wind/record/sectors";
import { simulateWind } from "../../src/wind/simulation/simulate";

const upper = simulateWind({ seed: 1, height: 30 });
const speed = upper.speed.map(
  (value, row) => value * (sectorIndex(upper.direction![row], 8) === 5 ? 1.1 : 0.8),
);
const mast = createRecord({ ...upper, otherLevels: [{ height: 10, speed }] });

describe("figures of two heights", () => {
  it("shade the shadowed sector and name it in the text alternative", () => {
    const { layout, alt } = mastShadowFigure(detectMastShadow(mast));
    expect((layout.shapes as { x0: number; x1: number }[]).map(({ x0, x1 }) => [x0, x1])).eql([[4.5, 5.5]]);
    expect(alt).include("(SW)");
  });

  it("draw a line through the seasons for each chosen sector", () => {
    const { data } = sectorCoefficientFigure(sectorCoefficients(mast, { by: "season" }), {
      only: ["SW", "E"],
    });
    expect(data.map(({ name }) => name)).eql(["SW", "E"]);
    expect(data[0]).deep.include({ x: ["DJF", "MAM", "JJA", "SON"], y: [1.1, 1.1, 1.1, 1.1] });
  });

  it("thin a scatter plot, draw the laws as plain text and own up to simulated data", () => {
    const figure = heightScatterFigure(mast, { only: ["W"], maximumPoints: 50, laws: { "<b>": 0.5 } });
    const [points, fitted, law] = figure.data as { x: number[]; y: number[]; name: string }[];
    expect(points.x).length(50);
    expect(fitted.y[1] / fitted.x[1]).closeTo(0.8, 1e-6);
    expect([law.name, law.y[1] / law.x[1]]).eql(["&lt;b&gt;", 0.5]);
    expect(figure.alt).include("SIMULATED");
  });

  it("keep a panel for a sector with no pairs", () => {
    const few = createRecord({
      height: 30,
      speed: [5],
      direction: [90],
      otherLevels: [{ height: 10, speed: [4] }],
    });
    expect(JSON.stringify(heightScatterFigure(few, { only: ["N", "E"] }).layout)).include("no pairs");
  });

  it("refuse a sector that does not exist", () => {
    expect(() => heightScatterFigure(mast, { only: ["NNE"] })).throw(InputError, /NNE/);
  });
});
