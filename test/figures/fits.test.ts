import { expect } from "chai";
import * as tuul from "../../src";
import { InputError } from "../../src/basics/input-error";
import { expectClose } from "../support/fitting";

const law = tuul.weibullDistribution({ shape: 2, scale: 7 });
const speeds = law.sample(50_000);
const fit = tuul.fitWeibull(speeds);
type Trace = Record<string, number[]>;

describe("figures of fits", () => {
  it("are small plain JSON with a text alternative, however long the record", () => {
    for (const figure of [
      tuul.histogramFigure(speeds, [fit, tuul.fitGamma(speeds)]),
      tuul.quantileFigure(speeds, fit),
      tuul.boxPlotFigure([{ label: "all", values: speeds }]),
      tuul.shapeScaleFigure([{ label: "all", ...fit }]),
      tuul.powerTransformFigure(tuul.bestPowerTransform(speeds)),
    ]) {
      const json = JSON.stringify(figure);
      expect(json.length).to.be.below(20_000);
      expect(JSON.parse(json)).to.deep.equal(figure);
      expect(figure.alt)
        .to.match(/\d/)
        .and.not.match(/NaN|undefined/);
    }
  });

  it("draws unequal classes by area, under the law's density, and says what is left out", () => {
    const figure = tuul.histogramFigure({ edges: [0, 1, 3, Infinity], counts: [20, 60, 20], calms: 25 }, law);
    const [bars, curve] = figure.data as Trace[];
    expect(bars).to.deep.include({ x: [0.5, 2], y: [0.2, 0.3], width: [1, 2] });
    expectClose(curve.y[100], law.density(curve.x[100]), 1e-5);
    expect(JSON.stringify(figure.layout.title)).to.include("25 calms (20 %)").and.include("20 lie beyond");
  });

  it("keeps the bars in view under a density that is infinite at 0", () => {
    const { layout } = tuul.histogramFigure(speeds, tuul.weibullDistribution({ shape: 0.5, scale: 3 }));
    expect((layout.yaxis as Trace).range[1]).to.be.below(0.25);
  });

  it("plots each value against its quantile, and keeps the extremes of a long sample", () => {
    const [few] = tuul.quantileFigure([0, 8, 2], law).data as Trace[];
    expectClose(few, { x: [0.25, 0.75].map(law.quantile), y: [2, 8] }, 1e-5);
    const [many] = tuul.quantileFigure(speeds, law).data as Trace[];
    expectClose([many.y[0], many.y.at(-1)], tuul.quantiles(speeds, [0, 1]), 1e-5);
  });

  it("counts the quantiles of a record whose step changes by time, as its fit does", () => {
    const [early, late] = [law.sample(3000), law.sample(3000).map((speed) => speed / 2)];
    const time = Array.from({ length: 6000 }, (_, row) => 3_600_000 * (row < 3000 ? 3 * row : 6000 + row));
    const record = tuul.createRecord({ time, speed: [...early, ...late] });
    const [{ x, y }] = tuul.quantileFigure(record, law).data as Trace[];
    const middle = x.findIndex((speed) => speed > law.quantile(0.5));
    const [repeated] = tuul.quantiles([...early, ...early, ...early, ...late], [law.cdf(x[middle])]);
    expect(y[middle]).to.be.closeTo(repeated, 0.02);
  });

  it("draws the same box from values and from their statistics", () => {
    const values = [1, 2, 3, 4, 20];
    const figure = tuul.boxPlotFigure([{ label: "a", values }]);
    expect(figure.data[0]).to.deep.include({ q1: [2], median: [3], q3: [4], upperfence: [4] });
    expect(figure.data[2].y).to.deep.equal([20]);
    expect(tuul.boxPlotFigure([{ label: "a", ...tuul.boxStatistics(values) }])).to.deep.equal(figure);
  });

  it("keeps users' labels as text", () => {
    const label = "<b>mast</b>";
    for (const { data, layout } of [
      tuul.histogramFigure([1, 2, 3], { [label]: law }, { quantity: `Speed (${label})` }),
      tuul.quantileFigure([1, 2, 3], { [label]: law }),
      tuul.boxPlotFigure([{ label, values: [1, 2] }], { groupedBy: label }),
      tuul.shapeScaleFigure([{ label, shape: 2, scale: 7 }]),
    ]) {
      expect(JSON.stringify({ data, layout })).to.include("&lt;b&gt;").and.not.include("<b>");
    }
  });

  it("says what it needs when given something else", () => {
    expect(() => tuul.boxPlotFigure([])).to.throw(InputError, "labelled groups");
    expect(() => tuul.quantileFigure([1, 2], [])).to.throw(InputError, "a fit or a distribution");
    expect(() => tuul.powerTransformFigure([1, 2] as never)).to.throw(InputError, "bestPowerTransform");
  });
});
