import { expect } from "chai";
import { examplePath, readWind } from "../../../src/index";
import * as tuul from "../../../src";
import { tuul as command } from "../../support/command";
import { irishStations, powerCurve, scoreCorrection } from "../../support/long-term";

const { longTermWind, selectPeriod } = tuul;

describe("the long term on the Irish stations", () => {
  let stations, site;
  before(async () => {
    stations = await irishStations();
    site = selectPeriod(stations[5], { years: [1970] });
  });

  it("holds the truth in a narrow interval, and errs less with several references", function () {
    this.timeout(60000);
    const [one, four] = scoreCorrection(stations, { months: 12, counts: [1, 4], most: 44 });
    for (const score of [one, four]) {
      expect(score.coverage).to.be.at.least(0.88);
      expect(score.energyCoverage).to.be.at.least(0.85);
      expect(score.halfWidth).to.be.below(3 * score.error);
    }
    expect(four.error).to.be.below(0.8 * one.error);
    expect(four.aboveP90).to.be.within(0.8, 0.95);
  });

  it("gives a station that is its own reference Student's interval of its annual means", () => {
    const record = selectPeriod(stations[0], { years: [1961, 1962, 1963, 1964, 1965] });
    const { meanSpeed, upper, reference } = longTermWind(record, record);
    const deviation = tuul.standardDeviation(reference.annualMeans.map((year) => year.meanSpeed));
    expect(upper - meanSpeed).to.be.closeTo((2.776445 * deviation) / Math.sqrt(5), 0.002);
  });

  it("names a reference that is unusable or repeated, and goes on with the rest", () => {
    const early = { ...selectPeriod(stations[0], { years: [1961] }), label: "early" };
    const { meanSpeed, upper, warnings } = longTermWind(site, [early, stations[4], stations[4]]);
    expect(longTermWind(site, stations[4])).to.include({ meanSpeed, upper });
    expect(warnings[0]).to.include("early is not used");
    expect(warnings[1]).to.include("repeats");
    expect(() => longTermWind(site, [early, early])).to.throw(tuul.InputError, "too short");
    expect(() => longTermWind(site, [])).to.throw(tuul.InputError, "empty");
  });

  it("is not narrowed by a rounded or shortened copy", () => {
    const { time, speed } = stations[3];
    const { meanSpeed, upper } = longTermWind(site, stations[3]);
    for (const extra of [
      tuul.createRecord({ time, speed: speed.map((value) => Math.round(10 * value) / 10) }),
      tuul.createRecord({ time: time.slice(365), speed: speed.slice(365) }),
    ]) {
      const found = longTermWind(site, [stations[3], extra]);
      expect(found).to.include({ meanSpeed, upper });
      expect(found.warnings[0]).to.include("is not used").and.include("repeats");
    }
  });

  it("carries the hub's error into the long-term energy and its P90", () => {
    const options = { powerCurve, reference: stations[3], hubHeight: 100 };
    const { energy, longTerm } = tuul.analyseWind({ ...site, height: 10, levels: [] }, options);
    const share = (end) => longTerm.energy[end] / longTerm.energy.annualEnergy;
    const [lower, upper] = ["lower", "upper"].map((end) => energy.hubInterval[end] / energy.annualEnergy);
    expect(share("lower")).to.be.below(lower);
    expect(share("upper")).to.be.above(upper);
    expect(1 - share("p90")).to.be.above(((1 - lower) * 1.2816) / 1.96);
  });

  it("widens the interval of three months, and says that it is no promise", () => {
    const { margins, warnings } = longTermWind(selectPeriod(site, { months: [6, 7, 8] }), stations[4]);
    expect(margins.seasons).to.be.above(0.03);
    expect(warnings.join()).to.include("cannot promise");
    expect(longTermWind(site, stations[4]).margins.seasons).to.equal(0);
  });

  it("gives one year a P90, and several references to the command", () => {
    const { longTerm } = tuul.analyseWind(site, { powerCurve, reference: [stations[4], stations[8]] });
    expect(longTerm.energy.p90 / longTerm.energy.annualEnergy).to.be.within(0.6, 0.9);
    const file = tuul.examplePath("ireland-daily.csv");
    const references = ["Roche's Point", "Kilkenny"].flatMap((name) => [
      "--reference",
      file,
      "--reference-speed",
      name,
    ]);
    const { stdout } = command([
      "analyse",
      file,
      "--speed",
      "Birr",
      "--from",
      "1970",
      "--to",
      "1970",
      ...references,
      "--json",
    ]);
    expect(JSON.parse(stdout).longTerm.references).to.eql(longTerm.references);
  });
});

describe("a short reference beside a long one", () => {
  it("is named, and does not narrow the interval", async () => {
    const station = (speed, period = {}) => readWind(examplePath("ireland-daily.csv"), { speed, ...period });
    const year = { from: "1970", to: "1970" };
    const [site, long, short] = await Promise.all([
      station("Birr", year),
      station("Shannon"),
      station("Dublin", year),
    ]);
    const both = longTermWind(site, [long, short]);
    expect(both.upper).to.equal(longTermWind(site, long).upper);
    expect(both.warnings.join()).to.include("under half the years");
  });
});
