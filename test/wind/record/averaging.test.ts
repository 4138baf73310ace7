import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { mean, standardDeviation } from "../../../src/stats/summaries/moments";
import { averageRecord } from "../../../src/wind/record/averaging";
import { HOUR, MINUTE } from "../../../src/basics/time";
import { createRecord } from "../../../src/wind/record/create-record";
import { type RecordColumns } from "../../../src/wind/record/record-columns";
import { simulateWind } from "../../../src/wind/simulation/simulate";

const halfHourly = (columns: RecordColumns & { speed: number[] }) =>
  createRecord({ time: columns.speed.map((_, row) => row * 30 * MINUTE), ...columns });

describe("averageRecord", () => {
  it("counts each row by its time where the step changes", () => {
    // Three-hourly until noon of the 21st, when the wind rises and turns, and every ten minutes from then on.
    const noon = (20 * 24 + 12) * HOUR;
    const time = [
      ...Array.from({ length: noon / (3 * HOUR) }, (_, row) => row * 3 * HOUR),
      ...Array.from({ length: 1000 }, (_, row) => noon + row * 10 * MINUTE),
    ];
    const column = (before: number, after: number) => time.map((stamp) => (stamp < noon ? before : after));
    const record = createRecord({
      time,
      speed: column(4, 10),
      direction: column(0, 90),
      speedDeviation: column(4, 4),
      weather: { airTemperature: column(0, 10) },
    });
    const { speed, direction, speedDeviation, weather, coverage } = averageRecord(record, { minutes: 1440 });
    const day = [speed, direction, speedDeviation, weather!.airTemperature, coverage].map(
      (each) => each![20],
    );
    [7, 45, 5, 5, 1].forEach((expected, place) => expect(day[place]).closeTo(expected, 1e-9));
    const vector = averageRecord(record, { minutes: 1440, method: "vector" });
    expect(vector.speed[20]).closeTo(Math.hypot(2, 5), 1e-9);
  });

  it("counts no row for time that belongs to another interval", () => {
    // Hourly reports at 53 minutes past, and in one hour of ten two extra ones that make the step 20 minutes.
    const reports = Array.from({ length: 500 }, (_, hour) =>
      (hour % 10 === 5 ? [13, 33, 53] : [53]).map((minute) => [
        hour * HOUR + minute * MINUTE,
        minute === 53 ? 4 : 13,
      ]),
    ).flat();
    // Ten-minute means with one strong wind, the last before the logger goes three-hourly.
    const slowing = Array.from({ length: 700 }, (_, row) => [
      row < 600 ? row * 10 * MINUTE : 599 * 10 * MINUTE + (row - 599) * 3 * HOUR,
      row === 599 ? 8 : 2,
    ]);
    for (const [rows, hour, expected] of [
      [reports, 15, 10],
      [slowing, 99, 3],
    ] as const) {
      const forwards = createRecord({
        time: rows.map(([time]) => time),
        speed: rows.map(([, speed]) => speed),
      });
      const backwards = createRecord({
        time: forwards.time!.map((time) => -time).reverse(),
        speed: forwards.speed.slice().reverse(),
        stampMarks: "end",
      });
      expect(averageRecord(forwards, { minutes: 60 }).speed[hour]).closeTo(expected, 1e-9);
      expect(averageRecord(backwards, { minutes: 60 }).speed.at(-1 - hour)).closeTo(expected, 1e-9);
    }
  });

  it("gives scalar means with unit-vector directions, or vector means", () => {
    const record = halfHourly({ speed: [1, 3, 0, 20], direction: [0, 90, NaN, 270] });
    const scalar = averageRecord(record, { minutes: 60 });
    expect([...scalar.speed, ...(scalar.direction ?? [])]).to.eql([2, 10, 45, 270]);
    const vector = averageRecord(record, { minutes: 60, method: "vector" });
    expect(vector.speed[0]).to.be.closeTo(1.581, 5e-4);
    expect(vector.direction?.[0]).to.be.closeTo(71.565, 5e-4);
    expect(vector.speed[1]).to.equal(10);
  });

  it("counts an end stamp on the hour in the hour that it closes", () => {
    const hours = averageRecord(halfHourly({ speed: [9, 1, 3], stampMarks: "end" }), {
      minutes: 60,
      minimumCoverage: 0,
    });
    expect([...hours.time]).to.eql([-HOUR, 0]);
    expect([...hours.speed]).to.eql([9, 2]);
    expect(hours.stampMarks).to.equal("start");
  });

  it("starts days at the station's midnight", () => {
    const record = { ...simulateWind({ start: 0, days: 2 }), utcOffsetMinutes: 120 };
    const days = averageRecord(record, { minutes: 1440 });
    expect([...days.time]).to.eql([-2 * HOUR, 22 * HOUR, 46 * HOUR]);
    expect(days.speed[1]).to.be.closeTo(mean(record.speed.subarray(22, 46)), 1e-12);
  });

  it("leaves a thinly covered interval missing, and says so", () => {
    const record = halfHourly({ speed: [2, 4, 6, NaN] });
    const strict = averageRecord(record, { minutes: 60 });
    expect([...strict.speed, ...strict.coverage]).to.eql([3, NaN, 1, 0.5]);
    expect(strict.warnings[0]).to.contain("1 of 2 means are missing");
    expect([...averageRecord(record, { minutes: 60, minimumCoverage: 0.5 }).speed]).to.eql([3, 6]);
  });

  it("does not take repeated stamps for coverage, nor fill a gap with rows", () => {
    const time = [0, 30, 60, 90, 600, 600].map((minutes) => minutes * MINUTE);
    const hours = averageRecord(createRecord({ time, speed: [1, 1, 2, 2, 3, 3] }), { minutes: 60 });
    expect([...hours.coverage]).to.eql([1, 1, 0.5]);
  });

  it("keeps the speed when the vane fails, and drops the direction", () => {
    const hours = averageRecord(halfHourly({ speed: [2, 4], direction: [90, NaN] }), { minutes: 60 });
    expect([hours.speed[0], hours.direction?.[0]]).to.eql([3, NaN]);
  });

  it("pools deviations as if it had the raw samples", () => {
    const hours = averageRecord(halfHourly({ speed: [2, 7], speedDeviation: [1, 2] }), { minutes: 60 });
    expect(hours.speedDeviation?.[0]).to.be.closeTo(
      standardDeviation([1, 3, 5, 9], { population: true }),
      1e-12,
    );
  });

  it("gives the same vector means in two steps as in one, at every height", () => {
    const record = simulateWind({ days: 1, stepMinutes: 1, otherHeights: [50] });
    const once = averageRecord(record, { minutes: 60, method: "vector" });
    const tens = averageRecord(record, { minutes: 10, method: "vector" });
    const twice = averageRecord(tens, { minutes: 60, method: "vector" });
    expect(once.simulated).to.equal(true);
    expect(once.levels[1].speed).to.have.length(24);
    once.levels[1].speed.forEach((speed, row) =>
      expect(twice.levels[1].speed[row]).to.be.closeTo(speed, 1e-12),
    );
  });

  it("refuses what the record cannot support, and warns of uneven intervals", () => {
    const record = halfHourly({ speed: [1, 2, 3] });
    expect(() => averageRecord(record, { minutes: 10 })).to.throw(InputError, "30 minutes apart");
    expect(() => averageRecord(record, { minutes: 60, method: "vector" })).to.throw(
      InputError,
      "needs directions",
    );
    expect(() => averageRecord(record, { minutes: 60, minimumCoverage: 75 })).to.throw(
      InputError,
      "between 0 and 1",
    );
    expect(averageRecord(record, { minutes: 45 }).warnings.join()).to.contain("no multiple");
  });
});
