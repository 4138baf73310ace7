import { expect } from "chai";
import { biplotFigure, screeFigure } from "../../src/figures/components";
import { contrastFigure } from "../../src/figures/contrasts";
import { labelPlaces } from "../../src/figures/label-places";
import { roseFigure, roseGridFigure } from "../../src/figures/rose";
import { correspondenceAnalysis } from "../../src/stats/components/correspondence";
import { InputError } from "../../src/basics/input-error";
import { principalComponents } from "../../src/stats/components/principal-components";
import { roseFromFrequencies, windRose, windRosesBy } from "../../src/wind/roses/rose";
import { roseContrasts, roseFrequencies } from "../../src/wind/roses/rose-contrasts";
import { simulateWind } from "../../src/wind/simulation/simulate";

describe("figures of directions", () => {
  const roses = windRosesBy(simulateWind(), "month");
  const pca = principalComponents(roseFrequencies(roses));

  it("draws 0° up, labelled N, and 90° to the right, labelled E", () => {
    const figure = roseFigure(
      windRose({ speed: [5, 5, 5, 5], direction: [0, 90, 90, 90] }, { sectors: 4, speedEdges: [] }),
    );
    expect(figure.data[0]).to.deep.include({ theta: [0, 90, 180, 270], r: [25, 75, 0, 0] });
    expect(figure.layout).to.nested.include({
      "polar.angularaxis.direction": "clockwise",
      "polar.angularaxis.rotation": 90,
      "polar.angularaxis.ticktext[0]": "N",
      "polar.angularaxis.tickvals[2]": 90,
      "polar.angularaxis.ticktext[2]": "E",
    });
    expect(figure.alt).to.contain("most often from E (75.0 %)");
  });

  it("draws roses side by side on one scale, and only with the same classes", () => {
    const panels = [
      [1, 1, 1, 1],
      [3, 1, 0, 0],
    ].map((shares) => ({ label: "a", rose: roseFromFrequencies(shares) }));
    expect(roseGridFigure(panels).layout).to.nested.include({
      "polar.radialaxis.range[1]": 78,
      "polar2.radialaxis.range[1]": 78,
    });
    expect(() => roseGridFigure([...panels, roses.groups[0]])).to.throw(InputError, "same speedEdges");
  });

  it("stamps every figure made from simulated wind, and keeps it small plain JSON", () => {
    const figures = [
      roseFigure(roses.overall),
      roseGridFigure(roses),
      roseGridFigure(roses.groups),
      contrastFigure(roseContrasts(roses)),
      screeFigure(pca),
      biplotFigure(pca),
      biplotFigure(correspondenceAnalysis(roseFrequencies(roses))),
    ];
    for (const figure of figures) {
      const json = JSON.stringify(figure);
      expect(JSON.stringify(figure.layout.title).match(/SIMULATED/g)).to.have.length(1);
      expect(JSON.parse(json)).to.eql(figure);
      expect(json.length).to.be.below(60_000);
    }
  });

  it("centres the heat map's colours on zero and keeps labels as text", () => {
    const [trace] = contrastFigure([{ month: "<b>May</b>", N: -1, S: 4 }]).data;
    expect(trace).to.deep.include({ zmin: -4, zmax: 4, y: ["&lt;b&gt;May&lt;/b&gt;"] });
  });

  it("plots the scores of the chosen components, on equal scales", () => {
    const figure = biplotFigure(pca, { axes: [1, 3] });
    expect((figure.data[1].y as number[])[4]).to.be.closeTo(pca.scores.values[4][2], 1e-4);
    expect(figure.layout).to.nested.include({ "yaxis.scaleanchor": "x" });
    expect(() => biplotFigure(pca, { axes: [1, 12] })).to.throw(InputError, "has 11");
  });

  it("puts the labels of close neighbours on different sides", () => {
    const places = labelPlaces([
      { x: 100, y: 0, label: "NNE" },
      { x: 102, y: 1, label: "NE" },
    ]);
    expect(places[0]).to.not.equal(places[1]);
  });
});
