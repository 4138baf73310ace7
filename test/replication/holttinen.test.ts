import { expect } from "chai";
import { seededRandom } from "../../src/basics/random";
import { verdictOn, type StationClaim } from "../../src/replication/claims/claim-test";
import { holttinenClaims } from "../../src/replication/claims/holttinen";
import { createRecord } from "../../src/wind/record/create-record";
import { measureRecord } from "../../src/wind/record/measurement";
import { HOUR, hourly, logged } from "../support/loggers";

const claimOf = (id: string) => holttinenClaims.find((claim) => claim.id === id) as StationClaim;
const TRIALS = 100;

function judge(id: string, record, latitude?: number) {
  const position = latitude === undefined ? null : { latitude, longitude: 0 };
  const found = claimOf(id).test({ name: "test", record: measureRecord(record), position });
  return { ...found, verdict: found.verdict ?? verdictOn(found, claimOf(id).holdsWithin) };
}

function monthlyMeans(years: number, speedIn: (isWinter: boolean, year: number) => number) {
  const time = Array.from({ length: 12 * years }, (_, row) => Date.UTC(1981, row, 1));
  const speed = Float64Array.from(time, (_, row) => speedIn((row + 1) % 12 < 3, Math.floor(row / 12)));
  return createRecord({ time, speed });
}

/** Monthly means to a tenth of a m/s, from each season's mean and deviation. A month keeps 0.3 of the last one's departure. */
const climate =
  (winter: number[], rest = winter) =>
  (years: number, seed: number) => {
    const random = seededRandom(seed);
    let score = random.normal();
    return monthlyMeans(years, (isWinter) => {
      score = 0.3 * score + Math.sqrt(1 - 0.3 ** 2) * random.normal();
      const [mean, deviation] = isWinter ? winter : rest;
      return Math.max(0, Math.round(10 * (mean + deviation * score)) / 10);
    });
  };

/** Three months in ten are far out, so that the band holds only 70 %. */
function threeKinds(years: number, seed: number) {
  const random = seededRandom(seed);
  return monthlyMeans(years, () => {
    const draw = random.uniform();
    return Math.round(10 * (7 + (draw < 0.14 ? -2.5 : draw > 0.86 ? 2.5 : 0) + 0.15 * random.normal())) / 10;
  });
}

/** Six-hourly readings in whole m/s with a threshold. Each month has its own mean, and a gustiness from `gustiness`. */
const readings = (gustiness: (draw: number) => number) => (years: number, seed: number) => {
  const random = seededRandom(seed);
  const time = Array.from({ length: years * 1461 }, (_, row) => Date.UTC(2001, 0, 1) + 6 * HOUR * row);
  let [month, mean, width, score] = [-1, 0, 0, 0];
  const speed = Float64Array.from(time, (stamp) => {
    if (new Date(stamp).getUTCMonth() !== month)
      [month, mean, width] = [(month + 1) % 12, 5 + 2.2 * random.uniform(), gustiness(random.uniform())];
    score = 0.6 * score + 0.8 * random.normal();
    return mean * Math.exp(width * score - width ** 2 / 2);
  });
  return createRecord({ time, speed: logged(speed, 1, 1.5) });
};

// The true climates lie at or near the edge of the claim, where a wrong "against" is likeliest.
const cases = {
  // With that memory, a year's mean has 0.38 of a month's deviation: here 5.4 %, and 1.6 %.
  "annual-spread": [climate([6.6, 0.94]), climate([6.6, 0.28])],
  "monthly-speed": [climate([7, 1.43], [6, 0.7]), climate([7, 0.84], [6, 0.7])],
  "seasonal-cycle": [climate([6.52, 1.2], [6.5, 0.8]), climate([5.8, 1.2], [6.5, 0.8])],
  "monthly-production": [climate([7, 1.4], [6.34, 0.89]), climate([7, 1.4], [5.84, 1.2])],
  "winter-band": [climate([7.34, 1.22], [6.34, 0.9]), climate([7.34, 0.7], [6.34, 1])],
  "band-coverage": [climate([7, 1.4], [6, 0.8]), threeKinds],
  "linear-production": [readings(() => 0.45), readings((draw) => (draw < 0.5 ? 0.05 : 0.6))],
};

describe("Holttinen's claims on a record", () => {
  for (const [id, [whereTrue, whereFalse]] of Object.entries(cases)) {
    const isSlow = id === "linear-production";
    const [lengths, long, trials] = isSlow ? [[2], 20, 10] : [[5, 11], 60, TRIALS];
    const rate = (simulate, years: number, wanted: string, count = trials) => {
      const verdicts = Array.from({ length: count }, (_, seed) => {
        try {
          return judge(id, simulate(years, seed + 1)).verdict;
        } catch (error) {
          expect(error.message).to.match(/^It needs/);
          return "untestable";
        }
      });
      expect(verdicts.filter((verdict) => verdict === "untestable").length).to.be.below(count / 4);
      return verdicts.filter((verdict) => verdict === wanted).length / count;
    };

    it(`${id}: errs at most one time in ten either way, and a long record refutes what is false`, () => {
      for (const years of lengths) {
        expect(rate(whereTrue, years, "against"), `true, ${years} years`).to.be.at.most(0.1);
        expect(rate(whereFalse, years, "for"), `false, ${years} years`).to.be.at.most(0.1);
      }
      expect(rate(whereFalse, long, "against", isSlow ? 2 : 5)).to.be.at.least(0.8);
    }).timeout(60_000);
  }

  it("bears out every claim in a long record where all are true", () => {
    const record = climate([7.6, 1.9], [6.4, 0.7])(150, 1);
    for (const { id } of holttinenClaims.slice(0, -1)) expect(judge(id, record).verdict, id).to.equal("for");
    expect(judge("linear-production", cases["linear-production"][0](10, 1)).verdict).to.equal("for");
  });

  it("finds that the band holds 90 % of normal months, even from five years", () => {
    const shares = Array.from(
      { length: 100 },
      (_, seed) => judge("band-coverage", climate([7, 1])(5, seed)).statistic,
    );
    expect(shares.reduce((total, share) => total + share) / 100).to.be.closeTo(90, 1);
  });

  describe("with spreads of exactly 30 % in December to February and 10 % otherwise", () => {
    const record = monthlyMeans(
      6,
      (isWinter, year) => 7 * (1 + (isWinter ? 0.3 : 0.1) * (-1) ** year * Math.sqrt(5 / 6)),
    );

    it("gives the closed forms", () => {
      expect(judge("annual-spread", record).statistic).to.be.closeTo(10 + (20 * 90) / 365, 0.05);
      expect(judge("monthly-speed", record).statistic).to.be.closeTo(30, 1e-6);
      expect(judge("monthly-production", record).statistic).to.be.closeTo((47 * 70) / (47 * 7 - 157), 1e-6);
      expect(judge("winter-band", record).statistic).to.be.closeTo(3, 1e-6);
    });

    it("turns the seasons round in the south, and has none in the tropics", () => {
      expect(judge("winter-band", record, -41).statistic).to.be.closeTo(1 / 3, 1e-6);
      expect(() => judge("seasonal-cycle", record, 5)).to.throw("outside the tropics");
    });

    it("puts no monthly means through a power curve", () => {
      expect(() => judge("linear-production", record)).to.throw("readings of an hour or less");
    });
  });

  it("names the part that fails", () => {
    const { verdict, reason } = judge("monthly-speed", climate([7, 1.8])(40, 1));
    expect(verdict).to.equal("against");
    expect(reason).to.match(/here it fails on summer\.$/);
  });

  it("refuses what cannot speak, and says what it needs", () => {
    const poor = [
      createRecord({ speed: [3, 5, 8] }),
      hourly([4, 6, 7, 5]),
      monthlyMeans(9, () => 6.1),
      monthlyMeans(9, () => 0),
    ];
    for (const record of poor)
      for (const { id } of holttinenClaims) expect(() => judge(id, record), id).to.throw(/^It needs/);
    expect(() => judge("monthly-production", climate([3, 0.4])(9, 1))).to.throw("4.5 to 9 m/s");
  });
});
