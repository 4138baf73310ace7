import { expect } from "chai";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { analyseWind } from "../../src/analysis/numbers/analyse-wind";
import { writeWindReport } from "../../src/analysis/write-wind-report";
import { readWind } from "../../src/io/node-files";
import { createRecord } from "../../src/wind/record/create-record";
import { simulateWind } from "../../src/wind/simulation/simulate";
import { scratchFolder } from "../support/command";

const mast = simulateWind({ days: 100, height: 40, otherHeights: [10], turbulenceIntensity: 0.1 });
const contentOf = (page) => {
  const html = readFileSync(page, "utf8");
  return html.slice(html.indexOf("<title>"), html.indexOf("</main>"));
};
const figuresIn = (page) =>
  [...contentOf(page).matchAll(/<script type="application\/json">(.*?)<\/script>/g)].map(([, json]) =>
    JSON.parse(json),
  );

describe("writeWindReport", () => {
  let folder, report;
  before(() => (report = writeWindReport((folder = scratchFolder()), mast)));

  it("writes a page that loads nothing else, and links to the files beside it", () => {
    const content = contentOf(report.page);
    expect(content).not.to.match(/ src=|rel="stylesheet"/);
    const links = [...content.matchAll(/<a href="([^#"]+)"/g)].map(([, name]) => name);
    expect(["index.html", ...links, ".tuul-files.json"]).to.have.members(readdirSync(folder));
  });

  it("writes the same numbers as analyseWind", () => {
    expect(JSON.parse(readFileSync(join(folder, "analysis.json"), "utf8"))).to.eql(analyseWind(mast));
    expect(readFileSync(join(folder, "fits.csv"), "utf8")).to.contain(
      `Weibull,${report.analysis.weibull.shape},`,
    );
  });

  it("writes a .tab file that reads back as the same wind", async () => {
    const { meanSpeed, weibull, height } = analyseWind(await readWind(join(folder, "wind.tab")));
    expect(height).to.equal(40);
    expect(meanSpeed).to.be.closeTo(report.analysis.meanSpeed, 0.02);
    expect(weibull.shape).to.be.closeTo(report.analysis.weibull.shape, 0.02);
  });

  it("says simulated on every figure and in every file, but not of a measured record", () => {
    const named = writeWindReport(scratchFolder(), { ...mast, label: "mast.csv" });
    const figures = figuresIn(named.page);
    expect(figures).to.have.length.above(10);
    for (const { layout } of figures) expect(layout.title.subtitle.text).to.contain("SIMULATED");
    for (const name of named.files)
      expect(readFileSync(join(named.page, "..", name), "utf8"), name).to.match(/simulated/i);
    const measured = writeWindReport(scratchFolder(), { ...mast, label: "mast.csv", simulated: false });
    expect(contentOf(measured.page)).not.to.match(/simulated/i);
  });

  describe("with a reference", () => {
    const reference = { ...simulateWind({ days: 6 * 365, stepMinutes: 360 }), label: "airport.csv" };
    const site = createRecord({
      label: "site.csv",
      time: reference.time.slice(0, 1460),
      speed: reference.speed.slice(0, 1460).map((speed, row) => 1.2 * speed + (row % 3) / 2),
    });
    let report;
    before(() => (report = writeWindReport(scratchFolder(), site, { reference })));

    it("names both records on the long-term figure, and says if the reference is simulated", () => {
      const { layout } = figuresIn(report.page).find((each) => /annual means/.test(each.layout.title.text));
      expect(layout.title.subtitle.text)
        .to.contain("Data: site.csv")
        .and.match(/SIMULATED.*airport\.csv/);
      expect(readFileSync(join(report.page, "..", "long-term.csv"), "utf8")).to.contain("simulated");
    });

    it("draws the site against its reference, with the line", () => {
      const { data } = figuresIn(report.page).find((each) => /against airport/.test(each.layout.title.text));
      expect(data.map(({ mode }) => mode)).to.eql(["markers", "lines"]);
    });
  });

  it("keeps markup and formulas in names as text", async () => {
    const out = scratchFolder();
    const file = join(
      scratchFolder(),
      process.platform === "win32" ? "a&amp;b.csv" : "<img src=x onerror=alert(1)>.csv",
    );
    const [speed, direction] = ["=1+1 <b>speed</b> 10 m", "</script><i>direction</i>"];
    const rows = Array.from(mast.speed.slice(0, 200), (value, row) => `${value},${(row * 37) % 360}`);
    writeFileSync(file, [`${speed},${direction}`, ...rows].join("\n"));
    const { page } = writeWindReport(out, await readWind(file, { speed, direction }));
    expect(contentOf(page))
      .to.contain("&lt;b&gt;speed")
      .and.not.to.match(/<(img|b|i)[ >]/);
    expect(JSON.stringify(figuresIn(page))).not.to.contain("<img");
    expect(readFileSync(join(out, "columns.csv"), "utf8")).to.contain(",'=1+1");
  });

  it("removes an earlier record's tables, unless the user has changed them", () => {
    const out = scratchFolder();
    writeWindReport(out, mast);
    writeFileSync(join(out, "hours.csv"), "mine");
    const { warnings } = writeWindReport(out, createRecord({ speed: [1, 2, 4] }));
    expect(["shear.csv", "wind.tab", "hours.csv"].map((name) => existsSync(join(out, name)))).to.eql([
      false,
      false,
      true,
    ]);
    expect(warnings.join()).to.contain("No .tab file");
  });

  it("overwrites nothing of the user's", () => {
    const out = scratchFolder();
    writeFileSync(join(out, "wind.tab"), "mine");
    expect(() => writeWindReport(out, mast)).to.throw("wind.tab");
    expect(readdirSync(out)).to.eql(["wind.tab"]);
  });
});
