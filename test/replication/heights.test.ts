import { expect } from "chai";
import { InputError } from "../../src/basics/input-error";
import { seededRandom } from "../../src/basics/random";
import { verdictOn } from "../../src/replication/claims/claim-test";
import { jurtomClaims } from "../../src/replication/claims/jurtom";
import { rykhlovClaims } from "../../src/replication/claims/rykhlov";
import { createRecord } from "../../src/wind/record/create-record";
import { simulateWind } from "../../src/wind/simulation/simulate";
import { hourly, logged } from "../support/loggers";

const TRIALS = 20;
const claimOf = (id) => Object([...jurtomClaims, ...rykhlovClaims].find((claim) => claim.id === id));
const stationOf = (record, position = null) => ({ name: "mast", record, position });

function judge(id, given, position = null) {
  const claim = claimOf(id);
  const estimate = claim.test
    ? claim.test(stationOf(given, position))
    : claim.compare(given.map((record) => ({ name: "mast", kept: claim.keep(stationOf(record)) })));
  expect(estimate.statistic).to.be.within(estimate.lower, estimate.upper);
  return { ...estimate, verdict: estimate.verdict ?? verdictOn(estimate, claim.holdsWithin) };
}

/** A logged mast whose factor wanders with a memory of days, over water that is by turns as warm as the air and 3 K warmer. */
function mast(seed, factorOf, days = 365) {
  const wind = simulateWind({ seed, days, stepMinutes: 360, height: 31.5, meanSpeed: 8 });
  const random = seededRandom(seed + 1000);
  let drift = 0;
  const airTemperature = wind.speed.map((_, row) => (Math.floor(row / 20) % 2 ? 7 : 10));
  const low = wind.speed.map((speed, row) => {
    drift = 0.9 * drift + 0.01 * random.normal();
    const factor = factorOf({
      east: wind.direction[row] >= 22.5 && wind.direction[row] < 202.5,
      spring: [2, 3, 4].includes(new Date(wind.time[row]).getUTCMonth()),
    });
    return speed * (factor + drift + 0.04 * random.normal());
  });
  return createRecord({
    time: wind.time,
    height: 31.5,
    direction: wind.direction,
    speed: logged(wind.speed, 0.1, 0.5),
    otherLevels: [{ height: 10, speed: logged(low, 0.1, 0.5) }],
    weather: { airTemperature, waterTemperature: airTemperature.map(() => 10) },
  });
}

/** Monthly means at 10 m and 100 m, to 0.1 m/s. */
function station(seed, exponentOf, { years = 3, level = 5, offset = 0 } = {}) {
  const random = seededRandom(seed);
  const time = Array.from({ length: 12 * years }, (_, month) => Date.UTC(2001, month, 1));
  const low = Float64Array.from(
    time,
    (_, month) => level * (1 + 0.12 * Math.cos((month * Math.PI) / 6) + 0.08 * random.normal()),
  );
  const high = low.map(
    (v, month) => v * 10 ** (exponentOf(v, month % 12, level) + offset + 0.008 * random.normal()),
  );
  return createRecord({
    time,
    height: 100,
    speed: logged(high, 0.1),
    otherLevels: [{ height: 10, speed: logged(low, 0.1) }],
  });
}

function network(seed, exponentOf, { count = 8, scatter = 0.003, years = 3 } = {}) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, place) =>
    station(100 * seed + place, exponentOf, {
      years,
      level: 3.2 + (4 * place) / count,
      offset: scatter * random.normal(),
    }),
  );
}

const his = (v) => 0.864 * Math.exp(-0.31 * v);
const inSummer = (shift) => (v, month) => his(v) + (month >= 5 && month <= 7 ? shift : 0);
const onMast = (factorOf) => (seed, long) => mast(seed, factorOf, long ? 1825 : 365);
const onStation = (exponentOf) => (seed, long) => station(seed, exponentOf, { years: long ? 20 : 1 });
const onNetwork =
  (exponentOf, scatter = 0.003) =>
  (seed, long) =>
    network(seed, exponentOf, { scatter, count: long ? 24 : 8 });
/** The exponent at 10 m to 100 m of a log law whose roughness length is exactly exponential. */
const byLogLaw = (v) =>
  Math.log10(1 + Math.LN10 / Math.log(10 / (381.6 * Math.exp(-1.66 * Math.max(v, 2.8)))));
/** Both laws' parameters are all but exponential where they hardly change. */
const level = () => Math.log10(2);

// For each claim, a world in which it is true, and one in which it is plainly false.
const WORLDS = {
  direction: [onMast(({ east }) => (east ? 0.86 : 0.8)), onMast(() => 0.8)],
  season: [onMast(({ spring }) => (spring ? 0.8 : 0.86)), onMast(({ east }) => (east ? 0.88 : 0.75))],
  winter: [onMast(() => 0.93), onMast(() => 0.9)],
  stratification: [onMast(() => 0.895), onMast(() => 0.85)],
  summer: [onStation(inSummer(-0.024)), onStation(his)],
  link: [onNetwork(his, 0.01), onNetwork(() => 0.2, 0.02)],
  exponential: [onNetwork(his), onNetwork((v) => 0.5 - 0.045 * v)],
  parameters: [onNetwork(level, 0), onNetwork(his, 0.01)],
  accuracy: [onNetwork(his, 0.01), onNetwork((v) => his(v) + 0.15, 0.05)],
  "power-law": [onNetwork(his, 0.02), onNetwork((_v, _month, mean) => byLogLaw(mean), 0.001)],
  universal: [onNetwork(his), onNetwork((_v, _month, mean) => his(mean) + 0.03 * (_v - mean))],
};

describe("the claims that need two heights", () => {
  for (const [id, [whereTrue, whereFalse]] of Object.entries(WORLDS)) {
    it(`seldom errs on "${id}", and refutes it on a long record where it is false`, () => {
      const [ifTrue, ifFalse] = [whereTrue, whereFalse].map((world) =>
        Array.from({ length: TRIALS }, (_, seed) => judge(id, world(seed + 1, false)).verdict),
      );
      const count = (verdicts, wanted) => verdicts.filter((verdict) => verdict === wanted).length;
      expect(count(ifTrue, "against")).to.be.at.most(TRIALS / 10);
      expect(count(ifFalse, "for")).to.be.at.most(TRIALS / 10);
      expect(judge(id, whereFalse(1, true)).verdict).to.equal("against");
    }).timeout(20_000);
  }

  it("finds the gap and the factor that were put in", () => {
    const record = mast(1, ({ east }) => (east ? 0.88 : 0.72), 1460);
    expect(judge("direction", record)).to.include({ verdict: "for" });
    expect(judge("direction", record).statistic).closeTo(0.16, 0.02);
    expect(
      judge(
        "winter",
        mast(1, () => 0.94, 1460),
      ).statistic,
    ).closeTo(0.94, 0.005);
  });

  it("takes summer by the hemisphere", () => {
    const record = station(1, (v, month) => his(v) - ([11, 0, 1].includes(month) ? 0.04 : 0), { years: 20 });
    const south = judge("summer", record, { latitude: -35, longitude: 150 });
    expect(south.statistic).closeTo(100 * (1 - 10 ** -0.04), 1);
    expect(south.reason).to.include("weaker from December to February");
  });

  it("lets no inland mast speak for Vaindloo or the sea", () => {
    for (const id of ["obstacle", "met-office"]) expect(claimOf(id).whyNot).to.include("Vaindloo");
    const inland = { ...mast(1, () => 0.94), weather: {} };
    for (const id of ["winter", "stratification"]) expect(() => judge(id, inland)).to.throw("a mast at sea");
  });

  it("refuses one height, no time, one season and constant speeds", () => {
    const steady = new Float64Array(8760).fill(5);
    const twoLevels = { height: 60, otherLevels: [{ height: 10, speed: steady }] };
    const poor = [
      hourly(steady),
      createRecord({ speed: steady, ...twoLevels }),
      mast(1, () => 0.8, 20),
      hourly(steady, twoLevels),
    ];
    for (const id of Object.keys(WORLDS))
      for (const record of poor)
        expect(() => judge(id, claimOf(id).test ? record : [record]), id).to.throw(InputError);
    expect(() =>
      judge(
        "season",
        mast(1, () => 0.8, 90),
      ),
    ).to.throw("every season");
    expect(() => judge("link", network(1, his, { count: 4 }))).to.throw("five stations");
  });
});
