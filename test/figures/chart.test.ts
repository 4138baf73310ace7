import { expect } from "chai";
import { chart } from "../../src/figures/chart";
import { withSource } from "../../src/figures/figure";
import { stationMapFigure } from "../../src/figures/map";
import { sliderFigure } from "../../src/figures/slider";
import { coastline } from "../../src/report/coastline";

const line = (name, y = [1, NaN]) =>
  chart({
    title: name,
    alt: "A line.",
    x: name,
    y: "y",
    series: [{ name, x: [1, 2], y, labels: [name, name] }],
  });

describe("chart", () => {
  it("keeps markup in any label as text, and a missing value as a gap", () => {
    const figure = line("<a href=x>");
    expect(JSON.stringify(figure)).not.to.contain("<a");
    expect(figure.data[0].y).to.eql([1, null]);
  });

  it("names the series whose columns do not pair up", () => {
    expect(() => line("Pakri", [1])).to.throw(/x of "Pakri" has 2/);
  });
});

describe("sliderFigure", () => {
  const figure = sliderFigure({ label: "k", values: [1, 2, 3], start: 2, figureAt: (k) => line(`k = ${k}`) });

  it("shows one position's traces at a time", () => {
    expect(figure.data.map(({ visible }) => visible)).to.eql([false, true, false]);
    expect(figure.layout.sliders[0].steps[2].args[0].visible).to.eql([false, false, true]);
  });

  it("says that data are simulated at every position", () => {
    const { layout } = withSource(figure, { label: "a mast", simulated: true });
    for (const { args } of layout.sliders[0].steps)
      expect(args[1].title.subtitle.text).to.contain("SIMULATED");
    expect(JSON.stringify(figure)).not.to.contain("SIMULATED");
  });
});

describe("maps", () => {
  it("has Tartu and Saaremaa on land, and the Gulf of Riga at sea", async () => {
    const { rings } = await coastline({ west: 21, east: 29, south: 57, north: 60 });
    const crossings = (x, y) =>
      rings.flatMap((ring) =>
        ring.filter(([x1, y1], index) => {
          const [x0, y0] = ring.at(index - 1);
          return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
        }),
      ).length;
    expect([crossings(26.72, 58.38) % 2, crossings(22.6, 58.4) % 2, crossings(23.6, 57.6) % 2]).to.eql([
      1, 1, 0,
    ]);
  });

  it("sizes circles by area, and refuses a station off the map", () => {
    const coast = { bounds: { west: 0, east: 2, south: 0, north: 2 }, rings: [] };
    const at = (value, longitude = 1) => ({ name: "A", latitude: 1, longitude, value });
    const text = { title: "t", alt: "a" };
    const [large, small] = stationMapFigure([at(4), at(1)], coast, text).data[1].marker.size;
    expect(large / small).to.equal(2);
    expect(() => stationMapFigure([at(1, 3)], coast, text)).to.throw(/outside the map/);
  });
});
