import { expect } from "chai";
import fc from "fast-check";
import { InputError } from "../../../src/basics/input-error";
import { calendarKeys, daysInMonth, typicalStep } from "../../../src/wind/record/calendar";
import { DAY, HOUR, MINUTE } from "../../../src/basics/time";
import { groupRecord, groupValues, selectPeriod } from "../../../src/wind/record/grouping";
import { createRecord } from "../../../src/wind/record/create-record";
import { type RecordColumns } from "../../../src/wind/record/record-columns";
import { simulateWind } from "../../../src/wind/simulation/simulate";

const stamped = (time: number[], rest: Partial<RecordColumns> = {}) =>
  createRecord({ time, speed: time.map((_, row) => row), ...rest });

describe("the calendar", () => {
  it("agrees with Date for any stamps and clock offset, before 1970 too", () => {
    const stamps = fc.array(fc.integer({ min: -60 * 8766, max: 60 * 8766 }), { maxLength: 40 });
    const property = fc.property(stamps, fc.integer({ min: -720, max: 840 }), (hours, utcOffsetMinutes) => {
      const time = hours.map((hour) => hour * HOUR).sort((a, b) => a - b);
      const record = stamped(time, { utcOffsetMinutes });
      const dates = time.map((stamp) => new Date(stamp + utcOffsetMinutes * MINUTE));
      expect([...calendarKeys(record, "year")]).to.eql(dates.map((date) => date.getUTCFullYear()));
      expect([...calendarKeys(record, "month")]).to.eql(dates.map((date) => date.getUTCMonth() + 1));
      expect([...calendarKeys(record, "hour")]).to.eql(dates.map((date) => date.getUTCHours()));
    });
    fc.assert(property, { seed: 1 });
  });

  it("puts an end stamp of 1 February 00:00 in January, and a start stamp in February", () => {
    const time = [Date.UTC(2016, 1, 1), Date.UTC(2016, 1, 1, 0, 10)];
    expect([...calendarKeys(stamped(time, { stampMarks: "end" }), "year-month")]).to.eql([201601, 201602]);
    expect([...calendarKeys(stamped(time, { stampMarks: "end" }), "hour")]).to.eql([23, 0]);
    expect([...calendarKeys(stamped(time), "month")]).to.eql([2, 2]);
  });

  it("counts December with the January and February that follow", () => {
    const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2020, month));
    expect([...calendarKeys(stamped(firsts), "season")]).to.eql([1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 1]);
  });

  it("knows the leap years", () => {
    expect([1900, 2000, 2015, 2016, undefined].map((year) => daysInMonth(2, year))).to.eql([
      28, 29, 28, 29, 28,
    ]);
    expect(() => daysInMonth(0)).to.throw(InputError, "1 (January)");
  });

  it("finds the usual step despite gaps, repeats and jitter", () => {
    expect(typicalStep(stamped([0, 0, 0, 600_200, 1_199_900, 1_800_000, 9 * DAY]))).to.equal(10 * MINUTE);
    expect(() => typicalStep(stamped([5, 5]))).to.throw(InputError, "two different");
  });

  it("is not misled by gaps that repeat in step with its sampling", () => {
    const time = Array.from({ length: 30_001 }, (_, row) => (row + 5 * Math.ceil(row / 3)) * HOUR);
    expect(typicalStep(stamped(time))).to.equal(HOUR);
  });

  it("says when stamps are absent or the grouping is unknown", () => {
    expect(() => calendarKeys(createRecord({ speed: [1] }), "month")).to.throw(
      InputError,
      "needs time stamps",
    );
    expect(() => calendarKeys(stamped([0]), "week" as "month")).to.throw(InputError, "one of year");
  });
});

describe("grouping", () => {
  const record = simulateWind({ start: "2015-03-01", days: 731, otherHeights: [40] });

  it("names groups by the calendar and not by position, and drops missing values", () => {
    const time = [
      Date.UTC(2020, 2),
      Date.UTC(2020, 3),
      Date.UTC(2020, 4),
      Date.UTC(2021, 0),
      Date.UTC(2021, 2),
    ];
    const groups = groupValues(stamped(time, { speed: [1, 2, NaN, 4, 5] }), "month");
    expect(groups.map(({ key, label, values }) => [key, label, ...values])).to.eql([
      [1, "Jan", 4],
      [3, "Mar", 1, 5],
      [4, "Apr", 2],
    ]);
  });

  it("puts every row in exactly one group, with its heights and its simulated mark", () => {
    for (const by of ["year", "season", "month", "hour", "year-month"] as const) {
      const keys = calendarKeys(record, by);
      const groups = groupRecord(record, by);
      expect(groups.map(({ key }) => key)).to.eql([...new Set(keys)].sort((a, b) => a - b));
      const { key, record: part } = groups[1];
      expect(part.levels[1].speed).to.eql(record.levels[1].speed.filter((_, row) => keys[row] === key));
      expect(part.levels[0].speed).to.equal(part.speed);
      expect(part.simulated).to.equal(true);
    }
  });

  it("selects years and months, and refuses a period with no rows", () => {
    const february = selectPeriod(record, { years: [2016], months: [2] });
    expect(february.speed.length).to.equal(29 * 24);
    expect(february.label).to.equal("simulated wind, February 2016");
    expect(selectPeriod(record, { months: [2] }).speed.length).to.equal(57 * 24);
    expect(() => selectPeriod(record, { years: [1999] })).to.throw(InputError, "no rows in 1999");
    expect(() => selectPeriod(record, { month: 2 } as object)).to.throw(InputError, "months: [");
  });
});
