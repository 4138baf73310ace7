import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { correlation, mean } from "../../../src/stats/summaries/moments";
import { groupValues } from "../../../src/wind/record/grouping";
import { windRose, windRosesBy } from "../../../src/wind/roses/rose";
import { simulateWind } from "../../../src/wind/simulation/simulate";

const independent = { persistenceHours: 0, stepMinutes: 10 };

describe("simulateWind", () => {
  it("repeats with its seed and always says that it is simulated", () => {
    const record = simulateWind({ seed: 5, days: 2, label: "coast", start: "2015-02-20T13:50" });
    expect(record).to.include({ simulated: true, label: "simulated coast" });
    expect(record.time?.[1]).to.equal(Date.UTC(2015, 1, 20, 14, 50));
    expect(simulateWind({ seed: 5, days: 2 }).speed).to.eql(record.speed);
    expect(simulateWind({ seed: 6, days: 2 }).speed).to.not.eql(record.speed);
  });

  it("keeps the numbers that a seed has always given", () => {
    const shape = [1.5, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3];
    const { speed, direction } = simulateWind({ seed: 5, days: 400, shape, dailyCycle: 0.1 });
    expect(speed[0]).to.be.closeTo(8.964686157690902, 1e-12);
    expect(speed[9000]).to.be.closeTo(3.449350452714641, 1e-12);
    expect(direction?.[9000]).to.be.closeTo(38.664413831587595, 1e-10);
  });

  describe("with speedFrequencies", () => {
    const share = (speeds: Float64Array, from: number, to: number) =>
      speeds.filter((speed) => speed >= from && speed < to).length / speeds.length;

    it("gives each class and the calms their share, and an empty class nothing", () => {
      const table = { edges: [1, 2, 4, 5, 9, 12], counts: [10, 45, 0, 35, 0], calms: 10 };
      const { speed } = simulateWind({ ...independent, speedFrequencies: table });
      table.counts.forEach((count, index) =>
        expect(share(speed, table.edges[index], table.edges[index + 1])).to.be.closeTo(
          count / 100,
          count && 0.007,
        ),
      );
      expect(share(speed, 0, 1e-9)).to.be.closeTo(0.1, 0.007);
      expect(share(speed, 1e-9, 1)).to.equal(0);
    });

    it("follows the table's slope inside a class, with no step at an edge", () => {
      // The counts of a density that is proportional to the speed.
      const speedFrequencies = { edges: [0, 1, 2, 3, 4], counts: [1, 3, 5, 7] };
      const { speed } = simulateWind({ ...independent, speedFrequencies });
      for (const limit of [0.5, 1.5, 2.5, 3.5])
        expect(share(speed, 0, limit)).to.be.closeTo(limit ** 2 / 16, 0.007);
      expect(share(speed, 1, 1.1) / share(speed, 0.9, 1)).to.be.closeTo(1.1, 0.2);
    });

    it("takes a table for each month, and keeps the daily cycle", () => {
      const speedFrequencies = Array.from({ length: 12 }, (_, month) => ({
        edges: [0, 2 * month + 2],
        counts: [1],
      }));
      const record = simulateWind({ ...independent, start: "2021-03-01", speedFrequencies, dailyCycle: 0.2 });
      for (const { key, values } of groupValues(record, "month"))
        expect(mean(values) / key).to.be.closeTo(1, 0.03);
      expect(mean(groupValues(record, "hour")[14].values) / mean(record.speed)).to.be.closeTo(1.2, 0.04);
    });

    it("has the same weather as a Weibull record of the same seed", () => {
      const drawn = simulateWind({ days: 30, speedFrequencies: { edges: [0, 3, 6, 15], counts: [1, 2, 2] } });
      const weibull = simulateWind({ days: 30 });
      expect(drawn.direction).to.eql(weibull.direction);
      expect(correlation(drawn.speed, weibull.speed)).to.be.above(0.97);
    });

    it("refuses a table that it cannot draw from, and a law beside it", () => {
      const table = { edges: [0, 2, 4], counts: [1, 1] };
      const drawing =
        (speedFrequencies, more = {}) =>
        () =>
          simulateWind({ speedFrequencies, ...more });
      expect(drawing(table, { shape: 2 })).to.throw(InputError, "not both");
      expect(drawing([table, table])).to.throw(InputError, "twelve");
      expect(drawing({ ...table, edges: [0, 2, Infinity] })).to.throw(InputError, "is open");
      expect(drawing({ ...table, counts: [0, 0] })).to.throw(InputError, "sum of the counts");
      expect(drawing({ ...table, counts: [1] })).to.throw(InputError, "edges");
      expect(drawing(null)).to.throw(InputError, "{ edges, counts }");
    });
  });

  it("has a daily cycle and still the Weibull distribution asked for", () => {
    const record = simulateWind({ ...independent, shape: 1.7, scale: 5, dailyCycle: 0.2, peakHour: 15 });
    for (const speed of [1, 3, 5, 10]) {
      const above = record.speed.filter((value) => value > speed).length / record.speed.length;
      expect(above).to.be.closeTo(Math.exp(-((speed / 5) ** 1.7)), 0.007);
    }
    const hours = groupValues(record, "hour").map(({ values }) => mean(values) / mean(record.speed));
    expect(hours[15]).to.be.closeTo(1.2, 0.04);
    expect(hours[3]).to.be.closeTo(0.8, 0.04);
  });

  it("looks monthly settings up by the calendar when it starts in March", () => {
    const meanSpeed = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    const directionFrequencies = meanSpeed.map((month) => (month === 4 ? [0, 1, 0, 0] : [0, 0, 0, 1]));
    const record = simulateWind({
      ...independent,
      start: "2021-03-01",
      days: 61,
      meanSpeed,
      directionFrequencies,
    });
    for (const { key, values } of groupValues(record, "month"))
      expect(mean(values) / key).to.be.closeTo(1, 0.03);
    const { groups } = windRosesBy(record, "month", { sectors: 4 });
    expect(groups.map(({ rose }) => rose.sectors[1].share)).to.eql([0, 1]);
  });

  it("blows from each sector as often as asked", () => {
    const rose = windRose(simulateWind({ ...independent, directionFrequencies: [10, 20, 30, 40] }), {
      sectors: 4,
    });
    rose.sectors.forEach(({ share }, sector) => expect(share).to.be.closeTo((sector + 1) / 10, 0.007));
  });

  it("remembers the weather for about the hours given", () => {
    const { speed } = simulateWind({ days: 2000, persistenceHours: 12 });
    expect(correlation(speed.subarray(12), speed.subarray(0, -12))).to.be.closeTo(1 / Math.E, 0.04);
  });

  it("adds heights on a power law, deviations and calms", () => {
    const record = simulateWind({
      otherHeights: [80],
      shearExponent: 0.2,
      turbulenceIntensity: 0.1,
      calmBelow: 1,
    });
    expect(mean(record.levels[1].speed) / mean(record.speed)).to.be.closeTo(8 ** 0.2, 0.02);
    expect(mean(record.speedDeviation ?? []) / mean(record.speed)).to.be.closeTo(0.1, 0.002);
    expect(new Set(record.speed.filter((speed) => speed < 1))).to.eql(new Set([0]));
  });

  it("refuses settings that contradict each other or the calendar", () => {
    expect(() => simulateWind({ scale: 5, meanSpeed: 5 })).to.throw(InputError, "not both");
    expect(() => simulateWind({ start: "2021-02-30" })).to.throw(InputError, "must be a date");
    expect(() => simulateWind({ meanSpeed: [5, 6] })).to.throw(InputError, "twelve");
    expect(() => simulateWind({ dailyCycle: 10 })).to.throw(InputError, "Try 0.1");
  });
});
