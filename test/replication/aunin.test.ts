import { expect } from "chai";
import { InputError } from "../../src/basics/input-error";
import { seededRandom } from "../../src/basics/random";
import { auninClaims } from "../../src/replication/claims/aunin";
import { shareOfMonths } from "../../src/replication/claims/aunin-estimates";
import { verdictOn, type StationClaim } from "../../src/replication/claims/claim-test";
import { loadPaper } from "../../src/reproduction/paper";
import { gammaDistribution, weibullDistribution } from "../../src/stats/laws/distributions";
import { createRecord } from "../../src/wind/record/create-record";
import { measureRecord } from "../../src/wind/record/measurement";
import { simulateWind } from "../../src/wind/simulation/simulate";
import { HOUR, hourly, logged, quantilesOf, weatherOf } from "../support/loggers";

const TARTU = { latitude: 58.4, longitude: 26.7 };
const TRIALS = Number(process.env.TRIALS ?? 10);
const LOGGER = { resolution: 0.5, threshold: 0.75 };
const claims = auninClaims as StationClaim[];

function judge(id, record, position: typeof TARTU | null = TARTU) {
  const claim = claims.find((each) => each.id === id)!;
  const estimate = claim.test({ name: "station", record, position });
  return { ...estimate, verdict: verdictOn(estimate, claim.holdsWithin) };
}

function asLogged({ time, speed, direction }) {
  const columns = {
    time,
    speed: logged(speed, LOGGER.resolution, LOGGER.threshold),
    direction: direction?.map((angle) => 10 * Math.round(angle / 10)),
  };
  return measureRecord(createRecord(columns), { ...LOGGER, directionStep: direction ? 10 : 0 });
}

const simulated = (options) => (seed, days) => asLogged(simulateWind({ seed, days, ...options }));
const drawn = (law) => (seed, days) => asLogged(hourly(weatherOf(law, 24 * days, seed)));
const byMonth = (valueOf) => Array.from({ length: 12 }, (_, month) => valueOf(month + 1));

const gammaLaw = gammaDistribution({ shape: 4, scale: 1 });
const gammaWind = drawn(gammaLaw);
const weibullWind = drawn(weibullDistribution({ shape: 2, scale: 6 }));
const twoWinds = { edges: [0, 2, 4, 6, 8, 10, 12, 14], counts: [10, 35, 8, 3, 12, 25, 7] };
const oneWind = { edges: [0, 2, 4, 6, 8, 10, 12, 14], counts: [11, 25, 27, 20, 11, 4, 2] };
const stormyWind = { edges: [0, 2, 4, 6, 10, 16, 24], counts: [20, 50, 22, 4, 2, 2] };
const evenRose = [1, 1, 1, 1, 1, 1, 1, 1];
const seasonalRose = (spring, winter) =>
  byMonth((month) =>
    evenRose.map((_, sector) =>
      sector === 1 && month >= 3 && month <= 5 ? spring : sector === 5 && month % 12 < 3 ? winter : 1,
    ),
  );

/** Five-minute winds whose direction scatters by so many degrees about the hour's. */
const scattered = (degrees) => (seed, days) => {
  const random = seededRandom(seed);
  const hours = simulateWind({ seed, days, directionFrequencies: [1, 1, 1, 1, 4, 12, 4, 1] });
  const column = (valueAt) =>
    new Float64Array(12 * 24 * days).map((_, row) => valueAt(Math.floor(row / 12), row));
  return asLogged({
    time: column((_, row) => hours.time![0] + (row * HOUR) / 12),
    speed: column((hour) => hours.speed[hour]),
    direction: column((hour) => (hours.direction![hour] + 720 + degrees * random.normal()) % 360),
  });
};

/** For each claim: a wind of which it is true, one of which it is false, and the days of a short and a long record. */
const WORLDS = {
  "weibull-serves": [weibullWind, simulated({ speedFrequencies: stormyWind }), 120, 1826],
  "weibull-poor": [simulated({ speedFrequencies: stormyWind }), weibullWind, 120, 3652],
  gamma: [gammaWind, weibullWind, 120, 3652],
  power: [gammaWind, simulated({ speedFrequencies: twoWinds }), 120, 3652],
  "fit-varies": [
    simulated({
      speedFrequencies: byMonth((month) => (month % 2 ? twoWinds : oneWind)),
      persistenceHours: 6,
    }),
    simulated({ persistenceHours: 3 }),
    365,
    1826,
  ],
  "shape-scale": [
    simulated({
      shape: byMonth((month) => (month % 2 ? 1.6 : 2.8)),
      scale: byMonth((month) => (month > 6 ? 5 : 9)),
    }),
    simulated({
      shape: byMonth((month) => (month > 6 ? 1.6 : 2.8)),
      scale: byMonth((month) => (month > 6 ? 5 : 9)),
    }),
    365,
    3652,
  ],
  // A Rayleigh wind from all sides alike has normal components.
  "two-peaks": [
    simulated({ shape: 3, directionFrequencies: [1, 6, 1, 1, 1, 6, 1, 1] }),
    simulated({ directionFrequencies: evenRose }),
    120,
    3652,
  ],
  seasons: [
    simulated({ directionFrequencies: seasonalRose(2, 2) }),
    simulated({ directionFrequencies: seasonalRose(2, 0.4) }),
    365,
    1826,
  ],
  averaging: [scattered(50), scattered(2), 31, 1096],
} as const;

describe("Aunin's claims on a record", () => {
  it("covers every claim of the paper", () => {
    const { claims: printed } = loadPaper("aunin-2020", { edition: 3 });
    expect(claims.map(({ id }) => id)).to.eql(printed.map(({ id }) => id));
  });

  for (const [id, [whereTrue, whereFalse, short, long]] of Object.entries(WORLDS)) {
    it(`${id}: errs at most one time in ten, and a long record decides`, () => {
      const rate = (wind, verdict) =>
        Array.from({ length: TRIALS }, (_, seed) => judge(id, wind(seed + 1, short))).filter(
          (each) => each.verdict === verdict,
        ).length / TRIALS;
      expect(rate(whereTrue, "against")).to.be.at.most(0.1);
      expect(rate(whereFalse, "for")).to.be.at.most(0.1);
      expect(judge(id, whereTrue(1, long)).verdict).to.equal("for");
      expect(judge(id, whereFalse(1, long)).verdict).to.equal("against");
    }).timeout(2000 * TRIALS);
  }

  it("calls poor what Weibull leaves on an exact gamma wind", () => {
    expect(judge("weibull-poor", asLogged(hourly(quantilesOf(gammaLaw)))).statistic).to.be.within(
      0.02,
      0.035,
    );
  });

  it("gives Wilson's interval, as R's prop.test(3, 12, conf.level = 0.9, correct = FALSE) does", () => {
    const { lower, upper } = shareOfMonths(byMonth((month) => month <= 3));
    expect(lower).to.be.closeTo(0.1047, 1e-4);
    expect(upper).to.be.closeTo(0.4873, 1e-4);
  });

  it("refuses daily means, rows without time, and constant or calm speeds", () => {
    const { speed, direction, time } = simulateWind({ seed: 1 });
    const records = [
      { speed, direction, time: time!.map((_, row) => row * 24 * HOUR) },
      { speed, direction },
      { speed: speed.map(() => 0), direction, time },
      { speed: speed.map(() => 5), time },
    ].map((columns) => measureRecord(createRecord(columns)));
    for (const record of records)
      for (const { id } of claims) expect(() => judge(id, record, null), id).to.throw(InputError);
  });

  it("tests the seasons only in Tartu's region, and on a whole year", () => {
    const year = simulated({})(1, 365);
    expect(() => judge("seasons", year, { latitude: -41, longitude: 175 })).to.throw("within 1000 km");
    expect(() => judge("seasons", year, null)).to.throw("position");
    expect(() => judge("seasons", simulated({})(1, 200))).to.throw("every calendar month");
  });
});
