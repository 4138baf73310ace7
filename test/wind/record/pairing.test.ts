import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import { HOUR, MINUTE } from "../../../src/basics/time";
import { pairRecords } from "../../../src/wind/record/pairing";
import { createRecord } from "../../../src/wind/record/create-record";
import { type RecordColumns } from "../../../src/wind/record/record-columns";
import { simulateWind } from "../../../src/wind/simulation/simulate";

/** A record whose speeds are its stamps in minutes, so that a pair shows where it came from. */
function at(height: number | null, minutes: number[], columns: Partial<RecordColumns> = {}) {
  return createRecord({ height, time: minutes.map((minute) => minute * MINUTE), speed: minutes, ...columns });
}

describe("pairRecords", () => {
  it("keeps exactly the stamps that both records have, once each", () => {
    const stamps = fc.array(fc.nat(40)).map((minutes) => [...minutes, 41, 42].sort((a, b) => a - b));
    const property = fc.property(stamps, stamps, (upper, lower) => {
      const paired = pairRecords(at(30, upper), at(10, lower));
      const common = [...new Set(upper)].filter((minute) => lower.includes(minute));
      expect(paired.levels.map(({ speed }) => [...speed])).eql([common, common]);
      expect(paired.unpaired).eql({
        upper: upper.length - common.length,
        lower: lower.length - common.length,
      });
    });
    fc.assert(property, { seed: 2017 });
  });

  it("drops a moment that lacks either speed, and keeps calms", () => {
    const paired = pairRecords(
      at(30, [0, 1, 2], { speed: [0, NaN, 5] }),
      at(10, [0, 1, 2], { speed: [0, 4, NaN] }),
    );
    expect([...paired.time!]).eql([0]);
  });

  it("allows for jitter only when asked, and by less than half a step", () => {
    const [upper, lower] = [at(30, [0, 10, 20]), at(10, [1, 11, 21])];
    expect(() => pairRecords(upper, lower)).throw(InputError, /toleranceMinutes/);
    expect([...pairRecords(upper, lower, { toleranceMinutes: 1 }).levels[0].speed]).eql([1, 11, 21]);
    expect(() => pairRecords(upper, lower, { toleranceMinutes: 5 })).throw(InputError, /half/);
  });

  it("pairs an end stamp with the start stamp of the same interval", () => {
    const ends = { stampMarks: "end" } as const;
    const speeds = (paired: ReturnType<typeof pairRecords>) => paired.levels.map(({ speed }) => speed[0]);
    expect(speeds(pairRecords(at(30, [10, 20], ends), at(10, [0, 10, 20])))).eql([0, 10]);
    expect(speeds(pairRecords(at(30, [0, 10, 20]), at(10, [10, 20], ends)))).eql([10, 0]);
  });

  it("warns of unlike steps, and of a zone on one side only", () => {
    const { warnings } = pairRecords(at(30, [0, 5, 10], { utcOffsetMinutes: 120 }), at(10, [0, 60]));
    expect(warnings.join())
      .match(/5 and 60 minutes/)
      .and.match(/time zone/);
  });

  it("notices a clock that is two hours fast, and is silent about a right one", () => {
    const mast = simulateWind({ seed: 2, days: 60, height: 30, otherHeights: [10] });
    const station = (hours: number) =>
      createRecord({ ...mast.levels[0], time: mast.time!.map((time) => time + hours * HOUR) });
    expect(pairRecords(mast, station(2)).warnings.join()).match(/2 h earlier/);
    expect(pairRecords(mast, station(0)).warnings).eql([]);
  });

  it("is simulated if either record is", () => {
    expect(pairRecords(at(30, [0, 1]), at(10, [0, 1], { simulated: true })).simulated).equal(true);
  });

  it("needs both heights, the higher first", () => {
    expect(() => pairRecords(at(30, [0, 1]), at(null, [0, 1]))).throw(InputError, /lowerHeight/);
    expect(() => pairRecords(at(10, [0, 1]), at(30, [0, 1]))).throw(InputError, /Swap/);
    expect(pairRecords(at(null, [0, 1]), at(10, [0, 1]), { upperHeight: 31.5 }).height).equal(31.5);
  });
});
