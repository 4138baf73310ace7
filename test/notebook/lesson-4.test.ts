import { expect } from "chai";
import { principalComponents, shortMonthNames, sum } from "../../src";
import { paperRows } from "../../src/notebook/lessons/data";

describe("what lesson 4 concludes", () => {
  const sectors = paperRows("aunin-2020", "figure-18");
  const roseOf = (month): number[] => sectors.map((row) => row[month]);
  const all = principalComponents(shortMonthNames.map(roseOf));
  const without = principalComponents(shortMonthNames.filter((month) => month !== "Nov").map(roseOf));
  const at = (name) => sectors.findIndex(({ sector }) => sector === name);
  const loadings = (name, pca = all) => pca.loadings.values[at(name)];
  const scores = (month) => all.scores.values[shortMonthNames.indexOf(month)];
  const distance = (a, b) => Math.hypot(...a.map((value, index) => value - b[index]));
  const tenths = (values) => values.map((value) => value.toFixed(1));

  it("sets south-west against north-east in the first pattern, and west in the second", () => {
    for (const pca of [all, without]) {
      expect(loadings("SW", pca)[0]).to.be.above(0.4);
      expect(loadings("NE", pca)[0]).to.be.below(-0.3);
    }
    expect(loadings("W")[1]).to.equal(Math.max(...all.loadings.values.map((row) => Math.abs(row[1]))));
  });

  it("keeps the first share without November, but loses the peak at SSW", () => {
    expect(without.components[0].share).to.be.closeTo(all.components[0].share, 0.02);
    expect([all, without].map((pca) => loadings("SSW", pca)[0].toFixed(2))).to.eql(["0.56", "0.31"]);
    expect(loadings("WSW", without)[0]).to.be.above(loadings("SSW", without)[0]);
  });

  it("rebuilds every month exactly from eleven patterns", () => {
    expect(all.components).to.have.length(11);
    for (const month of shortMonthNames) {
      const rebuilt = all.means.map(
        (share, sector) =>
          share + sum(scores(month).map((score, axis) => score * all.loadings.values[sector][axis])),
      );
      expect(distance(rebuilt, roseOf(month))).to.be.below(1e-9);
    }
  });

  it("gives exercise 4d the analysis's own numbers", () => {
    const petals = [all.means[at("SSW")], roseOf("Nov")[at("SSW")]];
    expect(tenths([...petals, ...scores("Nov").slice(0, 2)])).to.eql(["7.0", "17.3", "11.4", "-3.9"]);
    expect(loadings("SSW")[1]).to.be.closeTo(-0.23, 0.005);
  });

  it("has March and September nearer on the map than they are", () => {
    expect(all.components[1].cumulativeShare).to.be.closeTo(0.81, 0.005);
    const onMap = distance(scores("Mar").slice(0, 2), scores("Sep"));
    expect(tenths([onMap, distance(roseOf("Mar"), roseOf("Sep"))])).to.eql(["1.1", "5.6"]);
  });

  it("has November farthest from the mean rose, and the longest petal in June", () => {
    const most = (of) => shortMonthNames.reduce((a, b) => (of(b) > of(a) ? b : a));
    expect(most((month) => distance(roseOf(month), all.means))).to.equal("Nov");
    expect(most((month) => Math.max(...roseOf(month)))).to.equal("Jun");
  });
});
