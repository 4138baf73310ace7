import { expect } from "chai";
import { InputError, unlessRefused } from "../../src/basics/input-error";
import type { Position } from "../../src/basics/position";
import { seededRandom } from "../../src/basics/random";
import {
  verdictOn,
  type Estimate,
  type NetworkClaim,
  type StationClaim,
} from "../../src/replication/claims/claim-test";
import { karsnaClaims } from "../../src/replication/claims/karsna";
import { typicalRatio } from "../../src/replication/claims/karsna-energy";
import { kilometresInland } from "../../src/replication/claims/shore";
import { jStat } from "../../src/stats/numerics/jstat";
import { createRecord } from "../../src/wind/record/create-record";
import { selectPeriod } from "../../src/wind/record/grouping";
import { measureRecord } from "../../src/wind/record/measurement";
import { simulateWind } from "../../src/wind/simulation/simulate";
import type { WindSimulationOptions } from "../../src/wind/simulation/simulation-options";
import { hourly, logged } from "../support/loggers";

const claimOf = (id: string) => karsnaClaims.find((claim) => claim.id === id) as StationClaim & NetworkClaim;
const stationOf = (record, position: Position | null = null) => ({
  name: "a",
  record: measureRecord(record),
  position,
});

/** Simulated wind, logged in steps of 0.5 m/s above a threshold. `factor` scales the speed at a moment. */
function station(
  options: WindSimulationOptions,
  factor: (date: Date) => number = () => 1,
  position: Position | null = null,
) {
  const { time, speed } = simulateWind({ stepMinutes: 480, meanSpeed: 5, ...options });
  const scaled = speed.map((value, row) => value * factor(new Date(time![row])));
  return stationOf(createRecord({ time, speed: logged(scaled, 0.5, 0.75) }), position);
}

function verdict(id: string, tested) {
  const claim = claimOf(id);
  const found = Array.isArray(tested)
    ? claim.compare(tested.map((each) => ({ name: each.name, kept: claim.keep(each) })))
    : claim.test(tested);
  return (found as Estimate).verdict ?? verdictOn(found as Estimate, claim.holdsWithin);
}

type Make = (seed: number, isLong?: boolean) => unknown;

function calibrate(id: string, trials: number, whereTrue: Make, whereFalse: Make) {
  it(`seldom errs on ${id}, and decides it given enough`, () => {
    const count = (make: Make, wrong: string) =>
      Array.from({ length: trials }, (_, seed) => verdict(id, make(seed + 1))).filter(
        (said) => said === wrong,
      ).length;
    const wrong = [count(whereTrue, "against"), count(whereFalse, "for")];
    expect(Math.max(...wrong)).to.be.at.most(trials / 10);
    expect([whereTrue, whereFalse].map((make) => verdict(id, make(0, true)))).to.eql(["for", "against"]);
  });
}

const bySeason = (winter: number, summer: number) =>
  Array.from({ length: 12 }, (_, month) => (month >= 3 && month <= 8 ? summer : winter));
const IRISH = {
  coast: [
    [51.9333, -10.25],
    [54.2333, -10],
    [55.3667, -7.3333],
  ],
  interior: [
    [53.0833, -7.8833],
    [53.5333, -7.3667],
    [54.1833, -7.2333],
  ],
};
const at = ([latitude, longitude]: number[]) => ({ latitude, longitude });

describe("Kärsna's claims on a record", function () {
  this.timeout(60_000);

  const hours =
    (factor): Make =>
    (seed, isLong) =>
      station({ seed, stepMinutes: 60, days: isLong ? 730 : 120, dailyCycle: 0.1 }, factor);
  calibrate(
    "three-readings",
    20,
    hours(() => 1),
    hours((date) => (date.getUTCHours() === 13 ? 1.2 : 1)),
  );

  const seasons =
    (winter: number): Make =>
    (seed, isLong) =>
      station({ seed, days: isLong ? 7305 : 1096, meanSpeed: bySeason(winter, 5) });
  calibrate("two-seasons", 20, seasons(5.25), seasons(4.7));

  it("is against two seasons where the months of a half-year differ widely", () => {
    const meanSpeed = [8, 8, 5, 6, 4, 3, 3, 4, 6, 5, 8, 8];
    expect(verdict("two-seasons", station({ days: 3652, meanSpeed }))).to.equal("against");
  });

  it("turns the seasons round in the south, and finds none in the tropics", () => {
    const options = { days: 3652, meanSpeed: bySeason(4, 6) };
    expect(verdict("two-seasons", station(options, undefined, at([-41, 175])))).to.equal("for");
    expect(() => verdict("two-seasons", station(options, undefined, at([5, 0])))).to.throw(/tropics/);
  });

  // At 5 m/s a Weibull shape of 1.6 lies 16 % below equation 35, and one of 2 lies 34 % below.
  const shaped =
    (shape: number): Make =>
    (seed, isLong) =>
      station({ seed, shape, days: isLong ? 7305 : 365 });
  calibrate("mean-speed", 20, shaped(1.6), shaped(2));

  it("finds the miss of equation 35 that a Rayleigh distribution has in closed form", () => {
    const exact =
      100 * (1 - (547.875 * jStat.gammafn(2.5) * 125) / jStat.gammafn(1.5) ** 3 / (4120 * 5 ** 2.41));
    expect(claimOf("mean-speed").test(station({ days: 14_610 })).statistic).to.be.closeTo(exact, 1.5);
  });

  it("holds hourly means against no equation for short readings", () => {
    const means = station({ stepMinutes: 60 });
    expect(() => verdict("mean-speed", means)).to.throw(InputError, /readings of 10 minutes/);
    const record = measureRecord(means.record, { averagingMinutes: 10 });
    expect(verdict("mean-speed", { ...means, record })).to.equal("against");
  });

  // Years whose speeds scatter by 9 and 22 % leave errors near 10 and 22 % in ten years' energy.
  const years =
    (scatter: number): Make =>
    (seed, isLong) => {
      const random = seededRandom(seed + 100);
      const factors = Array.from({ length: 61 }, () => Math.exp(scatter * random.normal()));
      const options = { seed, stepMinutes: 1440, days: isLong ? 21_915 : 2922 };
      return station(options, (date) => factors[date.getUTCFullYear() - 2021]);
    };
  it("seldom errs on ten-year-error, and decides it given enough", () => {
    // Wild years can pass for a break, which is a refusal and no verdict.
    const said = (scatter: number) =>
      Array.from({ length: 20 }, (_, seed) =>
        unlessRefused(() => verdict("ten-year-error", years(scatter)(seed + 1))),
      );
    expect(said(0.09).filter((word) => word === "against").length).to.be.at.most(2);
    expect(said(0.22).filter((word) => word === "for").length).to.be.at.most(2);
    expect([0.05, 0.22].map((scatter) => verdict("ten-year-error", years(scatter)(0, true)))).to.eql([
      "for",
      "against",
    ]);
  });

  it("sets a record with a break aside, as he did", () => {
    const moved = station({ days: 3652 }, (date) => (date.getUTCFullYear() < 2026 ? 0.5 : 1));
    expect(() => verdict("ten-year-error", moved)).to.throw(/breaks at 202[56]/);
  });

  const network =
    (lead: number): Make =>
    (seed) => {
      const random = seededRandom(seed);
      const places = Array(4)
        .fill([...IRISH.coast, ...IRISH.interior])
        .flat();
      return places.map((place, index) => {
        const meanSpeed = 5 * (IRISH.coast.includes(place) ? lead : 1) * Math.exp(0.08 * random.normal());
        return station({ seed: 100 * seed + index, stepMinutes: 1440, meanSpeed }, undefined, at(place));
      });
    };
  it("decides coast-and-interior by the map", () => {
    expect([1.3, 1].map((lead) => verdict("coast-and-interior", network(lead)(0)))).to.eql([
      "for",
      "against",
    ]);
  });

  // The map is slow to read, so the error rates are those of the claim's interval alone, at the very edge of "far".
  it("seldom errs on the ratio of three coastal stations to three inland ones", () => {
    const random = seededRandom(1);
    const three = (energy: number, scatter: number) =>
      Array.from({ length: 3 }, () => energy * Math.exp(scatter * random.normal()));
    const said = Array.from({ length: 400 }, () =>
      verdictOn(typicalRatio(three(1.5, 0.5), three(1, 0.25)), claimOf("coast-and-interior").holdsWithin),
    );
    for (const wrong of ["for", "against"])
      expect(said.filter((word) => word === wrong).length).to.be.within(4, 40);
  });

  // Where steady sites have the most energy and gusty ones the least, little of it lies above a cut-in.
  const sites =
    (climate: (share: number) => WindSimulationOptions): Make =>
    (seed, isLong) =>
      Array.from({ length: isLong ? 18 : 6 }, (_, index) =>
        station({ seed: 100 * seed + index, ...climate((index % 6) / 5) }),
      );
  calibrate(
    "cut-in",
    10,
    sites((share) => ({ meanSpeed: 3 + 3 * share })),
    sites((share) => ({ meanSpeed: 2.8 + 3 * share, shape: 1.3 + 6 * share ** 2 })),
  );

  it("tells the interior from the shore and the sea", () => {
    const [birr, malinHead, baltic, tartu] = kilometresInland(
      [
        [53.0833, -7.8833],
        [55.3667, -7.3333],
        [57, 20],
        [58.38, 26.72],
      ].map(at),
    );
    expect(birr).to.be.within(60, 80);
    expect(malinHead).to.be.below(3);
    expect(baltic).to.equal(0);
    expect(tartu).to.equal(100);
  });

  it("refuses clearly what a record cannot support", () => {
    const months = Array.from({ length: 120 }, (_, month) => Date.UTC(2001, month));
    const records = [
      createRecord({ speed: [1, 2, 3, 4] }),
      createRecord({ time: months, speed: months.map((_, month) => 4 + (month % 5)) }),
      hourly(Array(5 * 8766).fill(5)),
      hourly(Array(8760).fill(0)),
      selectPeriod(simulateWind({}), { months: [1, 2] }),
    ];
    for (const record of records) {
      for (const id of ["three-readings", "two-seasons", "mean-speed", "ten-year-error"])
        expect(() => verdict(id, stationOf(record)), id).to.throw(InputError, /^It needs/);
      for (const id of ["coast-and-interior", "cut-in"])
        expect(() => verdict(id, [stationOf(record)]), id).to.throw(InputError, /^It needs/);
    }
  });
});
