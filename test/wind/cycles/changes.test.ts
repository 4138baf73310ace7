import { expect } from "chai";
import { readFileSync } from "node:fs";
import {
  analyseWind,
  breaksFigure,
  createRecord,
  findBreaks,
  InputError,
  longTermWind,
  readWind,
  selectPeriod,
  simulateWind,
} from "../../../src";
import { examplePath } from "../../../src/analysis/example-path";
import { seededRandom } from "../../../src/basics/random";
import { snht } from "../../../src/stats/regression/snht";
import { changesInNetwork, changesOfFirst } from "../../../src/wind/cycles/changes";
import { monthlyMeans } from "../../../src/wind/cycles/monthly-means";
import { scaled, shuffledYears, simulatedNetwork } from "./networks";

const share = (all, holds) => all.filter(holds).length / all.length;
const networks = (seed, count, options = {}) => {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => simulatedNetwork(random, options));
};
const withFirst = ([first, ...others], factorAt) => changesOfFirst([scaled(first, factorAt), ...others]);
const irish = (speed) => readWind(examplePath("ireland-daily.csv"), { speed });
const changedFrom = ({ time, speed, label }, date, change) =>
  createRecord({
    label,
    time,
    speed: speed.map((value, row) => (time[row] < Date.parse(date) ? value : change(value))),
  });

describe("the standard normal homogeneity test", () => {
  it("agrees with NumPy on the Irish stations' years", () => {
    const { cases } = JSON.parse(readFileSync(`${__dirname}/../../references/snht.json`, "utf8"));
    expect(cases).to.have.length(12);
    for (const { name, values, at, statistic } of cases) {
      expect(snht(values).at, name).to.equal(at);
      expect(snht(values).statistic, name).to.be.closeTo(statistic, 1e-10);
    }
  });

  it("gives n − 1 for a pure step, and nothing for equal values or too few", () => {
    expect(snht([2, 2, 2, 5, 5]).statistic).to.be.closeTo(4, 1e-12);
    expect([snht([3, 3, 3]), snht([1, 2, 3], 2)]).to.eql([null, null]);
  });
});

describe("breaks in a network", () => {
  it("are seldom found in steady series with memory, and the trend's interval holds 0", () => {
    const steady = networks(1, 50, { years: 15, memory: 0.5 });
    const alone = steady.flat().map((station) => changesOfFirst([station]));
    expect(share(alone, ({ warnings }) => warnings.length)).to.be.below(0.1);
    expect(share(steady.flatMap(changesInNetwork), ({ warnings }) => warnings.length)).to.be.below(0.1);
    expect(share(alone, ({ trend }) => trend.lower * trend.upper < 0)).to.be.within(0.88, 0.99);
  });

  it("are dated and sized, at the station that changed and not at its neighbours", () => {
    const results = networks(2, 30).map(([first, ...others]) =>
      changesInNetwork([scaled(first, (month) => (month < 101 ? 1 : 0.85)), ...others]),
    );
    const isRight = ([{ breaks }]) =>
      breaks.length === 1 && /^2008-0[3-9]/.test(breaks[0].at) && Math.abs(breaks[0].ratio - 0.85) < 0.03;
    expect(share(results, isRight)).to.be.above(0.8);
    expect(
      share(
        results.flatMap((each) => each.slice(1)),
        ({ breaks }) => breaks.length,
      ),
    ).to.be.below(0.1);
  });

  it("are found and seldom imagined among the Irish stations, with their years shuffled", async () => {
    const names = /^date,(.*)$/m.exec(readFileSync(examplePath("ireland-daily.csv"), "utf8"))[1].split(",");
    const network = (await Promise.all(names.map(irish))).map((record, place) => ({
      name: names[place],
      months: monthlyMeans(record, (row) => record.speed[row]),
    }));
    const random = seededRandom(3);
    const shuffled = Array.from({ length: 20 }, () => shuffledYears(random, network));
    expect(share(shuffled.flatMap(changesInNetwork), ({ warnings }) => warnings.length)).to.be.below(0.1);
    const planted = shuffled.flatMap((stations) =>
      stations.map((station, place) =>
        withFirst([station, ...stations.filter((other) => other !== station)], (month) =>
          month < 102 ? 1 : [0.85, 1.15][place % 2],
        ),
      ),
    );
    expect(
      share(planted, ({ breaks }) => breaks.some(({ at }) => at >= "1967-07" && at <= "1971-07")),
    ).to.be.above(0.8);
  });

  it("can be two, which hide each other", () => {
    const { breaks } = withFirst(networks(4, 1)[0], (month) => (month >= 72 && month < 150 ? 1.4 : 1));
    expect(breaks.map(({ at }) => at)).to.eql(["2006-01", "2012-07"]);
    expect(breaks[0].ratio * breaks[1].ratio).to.be.closeTo(1, 0.06);
  });

  it("are told from a drift", () => {
    const results = networks(5, 30).map((network) =>
      withFirst(network, (month) => Math.exp((-0.1 * month) / 120)),
    );
    expect(
      share(results, ({ drift, breaks }) => !breaks.length && Math.abs(drift?.perDecade + 0.1) < 0.04),
    ).to.be.above(0.6);
    expect(share(results, ({ breaks, isAmbiguous }) => breaks.length && !isAmbiguous)).to.be.below(0.2);
    const stairs = withFirst(networks(5, 1)[0], (month) => 0.8 ** Math.floor(month / 80));
    expect(stairs.breaks.map(({ at }) => at)).to.eql(["2006-09", "2013-05"]);
  });

  it("are left between two stations when neither shows one alone", () => {
    const { breaks, unattributed, warnings } = withFirst(
      networks(6, 1, { stations: 2, apart: 0.01 })[0],
      (month) => (month < 120 ? 1 : 0.9),
    );
    expect([breaks.length, unattributed.length]).to.eql([0, 1]);
    expect(warnings.join()).to.include("a third station");
  });
});

describe("findBreaks", () => {
  let steady, moved;
  before(async () => {
    steady = await irish("Malin Head");
    moved = changedFrom(steady, "1970-01-01", (speed) => 0.6 * speed);
  });

  it("names the break and the periods on either side, each of which is then sound", () => {
    const found = findBreaks(moved);
    expect(findBreaks(steady).breaks).to.eql([]);
    expect(found.breaks.map(({ at }) => at)).to.eql(["1970-01"]);
    expect(found.breaks[0].ratio).to.be.closeTo(0.6, 0.04);
    expect(found.warnings[0]).to.include('`from: "1970-01"` or `to: "1969-12"`');
    expect(findBreaks(selectPeriod(moved, { from: "1970-01" })).breaks).to.eql([]);
    expect(breaksFigure(found).layout.shapes.map(({ x0 }) => x0)).to.eql([1970]);
  });

  it("tests winters alone, and nothing under five years", () => {
    expect(findBreaks(selectPeriod(moved, { months: [12, 1, 2] })).breaks).to.have.length(1);
    const short = findBreaks(selectPeriod(moved, { from: 1968, to: 1971 }));
    expect(short).to.deep.include({ breaks: [], trend: null, warnings: [] });
    expect(() => breaksFigure(short)).to.throw(InputError, "5 years");
  });

  it("finds nothing in equal speeds, or against copies of the record", () => {
    expect(findBreaks(changedFrom(steady, "1900-01-01", () => 5)).warnings).to.eql([]);
    expect(findBreaks(steady, { neighbours: [steady, steady] }).warnings).to.eql([]);
  });

  it("gives the analysis its breaks and trend, and warns of what leans on them", () => {
    const { breaks, trend, warnings } = analyseWind(moved);
    expect({ breaks, trend }).to.eql({ breaks: findBreaks(moved).breaks, trend: findBreaks(moved).trend });
    expect(warnings.join()).to.match(/fits mix unlike periods.*bands are too wide/);
    expect(analyseWind(steady).warnings.join()).not.to.include("break");
  });

  it("warns of a reference with a break", async () => {
    const site = selectPeriod(await irish("Belmullet"), { from: 1977 });
    expect(longTermWind(site, moved).warnings.join()).to.match(/The reference has a break.*from 1970-01/);
    expect(longTermWind(site, steady).warnings.join()).not.to.include("break");
  });
});

describe("changes of logging", () => {
  const exact = simulateWind({ seed: 1, days: 4 * 365, stepMinutes: 180 });
  const tenths = changedFrom(exact, "1900-01-01", (speed) => Math.round(10 * speed) / 10);
  const logging = (record) => findBreaks(record).logging;
  const from2023 = (record, change) => logging(changedFrom(record, "2023-01-01", change));

  it("are none in a steady record", () => expect([logging(exact), logging(tenths)]).to.eql([[], []]));

  it("include the resolution", () => {
    expect(from2023(tenths, Math.round)[0]).to.include({
      at: "2023-01",
      what: "resolution",
      before: 0.1,
      after: 1,
    });
  });

  it("include calms that stop", () => {
    const calms = changedFrom(tenths, "1900-01-01", (speed) => (speed < 1 ? 0 : speed));
    const changes = from2023(calms, (speed) => speed || 0.3);
    expect(changes).to.have.length(1);
    expect(changes[0]).to.include({ at: "2023-01", what: "calms", after: 0 });
  });

  it("include the time step", () => {
    const isKept = (_, row) => exact.time[row] >= Date.parse("2023-01-01") || row % 2 === 0;
    const [change] = logging(
      createRecord({ time: exact.time.filter(isKept), speed: exact.speed.filter(isKept) }),
    );
    expect(change).to.include({ at: "2023-01", what: "step", before: 360, after: 180 });
  });
});

describe("large steps at real stations", () => {
  it("are dated within a record's last year", async () => {
    const [step, ...others] = findBreaks(
      changedFrom(await irish("Rosslare"), "1978-07-01", (speed) => speed / 3),
    ).breaks;
    expect(others).to.eql([]);
    expect(step.at).to.equal("1978-07");
  });

  it("are not blamed on the one station that did not take them", async () => {
    const [sound, ...others] = await Promise.all(["Shannon", "Birr", "Dublin"].map(irish));
    const halved = others.map((record) => changedFrom(record, "1972-01-01", (speed) => speed / 2));
    expect(findBreaks(sound, { neighbours: halved }).breaks.filter(({ ratio }) => ratio > 1.2)).to.eql([]);
    expect(findBreaks(halved[0], { neighbours: [sound, halved[1]] }).breaks.at(-1).ratio).to.be.below(0.6);
  });
});
