import { expect } from "chai";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as tuulLibrary from "../../src/index";
import { scratchFolder, tuul } from "../support/command";

const {
  compareStations,
  createRecord,
  examplePath,
  readStations,
  recordRows,
  selectPeriod,
  simulateWind,
  tableToCsv,
} = tuulLibrary;
const [daily, places] = [examplePath("ireland-daily.csv"), examplePath("ireland-places.csv")];
const named = ({ stations }, name) => stations.find((station) => station.name === name);

describe("compareStations", () => {
  let ireland;
  before(async () => (ireland = await readStations(daily, { wide: true, places })));
  const cut = (name, period) => ({ name, record: selectPeriod(named(ireland, name).record, period) });

  it("agrees with pandas and SciPy on the Irish stations", () => {
    const comparison = compareStations(ireland);
    const malin = named(comparison, "Malin Head");
    expect(malin.meanSpeed).to.be.closeTo(8.0250563, 1e-6);
    expect(malin.powerDensity).to.be.closeTo(504.430467, 1e-5);
    expect(malin.weibull.shape).to.be.closeTo(2.49218, 2e-3);
    expect(malin.weibull.scale).to.be.closeTo(9.05592, 2e-3);
    expect(malin.months[0]).to.be.closeTo(9.2747972, 1e-6);
    expect(malin.years.find(({ year }) => year === 1971).anomaly).to.be.closeTo(-0.03681, 1e-4);
    const pair = comparison.correlations.pairs.find(({ stations }) => stations.join() === "Birr,Dublin");
    expect(pair.correlation).to.be.closeTo(0.82853, 1e-4);
    // By the spherical law of cosines.
    expect(pair.distance).to.be.closeTo(115.4, 0.1);
  });

  it("gives the common period's numbers as if the records had been cut to it, and names a station outside it", () => {
    const comparison = compareStations([
      cut("Birr", { to: "1972" }),
      cut("Dublin", { from: "1966" }),
      cut("Clones", { from: "1964", to: "1975" }),
      cut("Shannon", { to: "1962" }),
    ]);
    expect(comparison.commonPeriod).to.eql({ from: "1966-01-01", to: "1972-12-31" });
    const [alone] = compareStations([cut("Birr", { from: "1966", to: "1972" })]).stations;
    expect(named(comparison, "Birr").common).to.deep.include({
      meanSpeed: alone.meanSpeed,
      count: 2557,
      coverage: 1,
    });
    expect(named(comparison, "Birr").meanSpeed).not.to.be.closeTo(alone.meanSpeed, 0.01);
    expect(named(comparison, "Shannon").common).to.equal(null);
    expect(comparison.warnings.join()).to.match(/No part in the common period.*Shannon/);
  });

  it("says that stations share no period, or differ in height or averaging", () => {
    const mast = { name: "Mast", record: { ...simulateWind({ seed: 1, days: 20 }), height: 80 } };
    const { commonPeriod, warnings } = compareStations([cut("Birr", { to: "1962" }), mast]);
    expect(commonPeriod).to.equal(null);
    expect(warnings.join("\n")).to.match(
      /SIMULATED.*Mast.*share no period.*differ in height.*80 m \(Mast\).*averaging interval: 24 h \(Birr\)/s,
    );
  });

  it("puts stations with like roses together", () => {
    const { time, speed, direction } = simulateWind({ seed: 1, days: 60 });
    const turned = [0, 10, 170, 180].map((turn) => ({
      name: String(turn),
      record: createRecord({ time, speed, direction: direction.map((degrees) => (degrees + turn) % 360) }),
    }));
    const [{ share, scores }] = compareStations(turned).roseComponents.components;
    expect(share).to.be.above(0.8);
    expect(scores.map((score) => Math.sign(score * scores[0]))).to.eql([1, 1, -1, -1]);
  });

  it("refuses stations without a name of their own", () => {
    expect(() => compareStations([ireland.stations[0], ireland.stations[0]])).to.throw(
      /Station 2 needs a name/,
    );
  });
});

describe("tuul compare", () => {
  it("prints what the library gives, for a season, with options spelled as flags", async () => {
    const { status, stdout, stderr } = tuul([
      "compare",
      daily,
      "--wide",
      "--from",
      "1970",
      "--months",
      "12,1,2",
      "--json",
    ]);
    expect(status, stderr).to.equal(0);
    const printed = JSON.parse(stdout);
    expect(named(printed, "Malin Head").meanSpeed).to.be.closeTo(9.6181851, 1e-6);
    expect(named(printed, "Malin Head").coverage).to.be.closeTo(1, 1e-9);
    const library = compareStations(
      await readStations(daily, { wide: true, from: "1970", months: [12, 1, 2] }),
    );
    const numbers = (comparison) =>
      JSON.stringify(comparison, (key, value) => (key === "warnings" ? undefined : value));
    expect(numbers(printed)).to.equal(numbers(library));
    expect(stderr).to.include("these months alone: Dec, Jan, Feb");
    expect(named(printed, "Birr").years.map(({ year }) => year)).to.eql([
      1971, 1972, 1973, 1974, 1975, 1976, 1977, 1978,
    ]);
    expect(stderr).to.include("--averaging-minutes");
    expect(stdout).not.to.include("`");
  });

  it("writes a report in which names stay text, and names the file that it left out", () => {
    const [folder, out] = [scratchFolder(), join(scratchFolder(), "out")];
    ["=1+1", "<img src=x>", "C"].forEach((name, seed) =>
      writeFileSync(
        join(folder, `${name}.csv`),
        tableToCsv(recordRows(simulateWind({ seed, days: 40 + seed }))),
      ),
    );
    writeFileSync(join(folder, "empty.csv"), "");
    const { status, stdout, stderr } = tuul(["compare", folder, "--out", out]);
    expect(status, stderr).to.equal(0);
    expect(stdout).to.match(/own period.*=1\+1.*common period/s);
    expect(stderr).to.match(/Left out .*empty\.csv/);
    const [, page] = /<main(.*)<\/main>/s.exec(readFileSync(join(out, "index.html"), "utf8"));
    expect(page).not.to.include("<img");
    expect(page).not.to.include("lacks its section");
    expect(page.indexOf("tuul-plot")).to.be.below(page.indexOf("<table"));
    expect(readFileSync(join(out, "stations.csv"), "utf8")).to.match(/^"?'=1\+1/m);
  });
});
