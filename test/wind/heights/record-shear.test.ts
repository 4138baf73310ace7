import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { createRecord } from "../../../src/wind/record/create-record";
import { type RecordColumns } from "../../../src/wind/record/record-columns";
import { extrapolateRecord } from "../../../src/wind/heights/extrapolate-record";
import { recordShear } from "../../../src/wind/heights/record-shear";

const [march, april] = [Date.UTC(2020, 2, 15), Date.UTC(2020, 3, 15)];
const mast = (low: number[], high: number[], more: Partial<RecordColumns> = {}) =>
  createRecord({ height: 10, speed: low, otherLevels: [{ height: 100, speed: high }], ...more });

describe("recordShear", () => {
  it("uses only the rows that exceed the minimum speed at every height", () => {
    const record = mast([4, 6, 20, 3], [6, 9, NaN, 9]);
    const shear = recordShear(record);
    expect(shear).to.deep.include({ n: 2, heights: [10, 100], speeds: [5, 7.5], months: null, warnings: [] });
    expect(shear.roughness).to.be.closeTo(0.1, 1e-12);
    expect(recordShear(record, { minimumSpeed: 0 }).n).to.equal(3);
  });

  it("pools each calendar month over the years", () => {
    const time = [march, april, Date.UTC(2021, 2, 1)];
    const { months, speeds } = recordShear(mast([4, 5, 6], [6, 10, 9], { time }));
    expect(months?.map(({ month, n }) => [month, n])).to.deep.equal([
      [3, 2],
      [4, 1],
    ]);
    expect(months?.[0].exponent).to.be.closeTo(Math.log10(1.5), 1e-12);
    expect(months?.[1].exponent).to.be.closeTo(Math.log10(2), 1e-12);
    // Monthly means weigh as their days.
    expect(speeds).to.deep.equal([5, (31 * 6 + 30 * 10 + 31 * 9) / 92]);
  });

  it("averages two booms, leaves out a dead sensor, and can be held to some heights", () => {
    const otherLevels = [
      [40, 6],
      [40, 7],
      [60, NaN],
      [80, 8],
    ].map(([height, speed]) => ({ height, speed: [speed] }));
    const record = createRecord({ height: 10, speed: [5], otherLevels });
    expect(recordShear(record)).to.deep.include({ heights: [10, 40, 80], speeds: [5, 6.5, 8] });
    expect(recordShear(record).warnings[0]).to.include("60 m has no wind");
    expect(recordShear(record, { heights: [80, 10] }).speeds).to.deep.equal([5, 8]);
    expect(() => recordShear(record, { heights: [10, 50] })).to.throw(InputError, "no level at 50 m");
  });

  it("warns when few rows count, and refuses when none does or there is one height", () => {
    expect(recordShear(mast([5, 1, 1, 1, 1], [7, 2, 2, 2, 2])).warnings[0]).to.include("1 of 5 rows");
    expect(() => recordShear(mast([5, NaN], [NaN, 7]))).to.throw(InputError, "No row");
    expect(() => recordShear(createRecord({ speed: [5], height: 10 }))).to.throw(
      InputError,
      "two known heights",
    );
  });
});

describe("extrapolateRecord", () => {
  const record = mast([5, 5], [8, NaN], { time: [march, april], direction: [90, 180], simulated: true });
  const exponent = [
    { month: 4, exponent: 0.2 },
    { month: 3, exponent: 0.1 },
  ];

  it("looks a monthly exponent up by its month, not its position", () => {
    const { speed } = extrapolateRecord(record, { to: 100, exponent });
    expect([...speed]).to.deep.equal([5 * 10 ** 0.1, 5 * 10 ** 0.2]);
  });

  it("counts an end stamp at midnight on 1 April as March", () => {
    const ends = createRecord({ height: 10, speed: [5], time: [Date.UTC(2020, 3, 1)], stampMarks: "end" });
    expect(extrapolateRecord(ends, { to: 100, exponent }).speed[0]).to.equal(5 * 10 ** 0.1);
  });

  it("keeps gaps, directions and the mark of simulation, and leaves its input alone", () => {
    const hub = extrapolateRecord(record, { from: 100, to: 121, exponent: 0.5 });
    expect(hub.speed[0]).to.be.closeTo(8.8, 1e-12);
    expect(hub.speed[1]).to.deep.equal(NaN);
    expect(hub).to.deep.include({ height: 121, direction: record.direction, simulated: true, warnings: [] });
    expect([...record.levels[1].speed]).to.deep.equal([8, NaN]);
  });

  it("rebuilds the upper level from the fitted shear, by either law", () => {
    const both = mast([4, 5], [6, 10], { time: [march, april] });
    const months = recordShear(both).months ?? [];
    for (const law of [{ exponent: months }, { roughness: months }]) {
      const { speed, warnings } = extrapolateRecord(both, { to: 100, ...law });
      [6, 10].forEach((value, row) => expect(speed[row]).to.be.closeTo(value, 1e-12));
      expect(warnings[0]).to.include("over 1.5 times");
    }
  });

  it("asks for the height if the record has none", () => {
    const bare = createRecord({ speed: [5] });
    expect(() => extrapolateRecord(bare, { to: 40, exponent: 0.5 })).to.throw(InputError, "from: 10");
    expect(extrapolateRecord(bare, { from: 10, to: 40, exponent: 0.5 }).speed[0]).to.equal(10);
  });

  it("refuses a missing month unless it has no speeds, a repeated month, and a bare list", () => {
    const onlyMarch = exponent.slice(1);
    expect(() => extrapolateRecord(record, { to: 80, exponent: onlyMarch })).to.throw(InputError, "April");
    expect(extrapolateRecord(record, { from: 100, to: 100, exponent: onlyMarch }).speed[0]).to.equal(8);
    expect(() => extrapolateRecord(record, { to: 80, exponent: [...exponent, ...exponent] })).to.throw(
      InputError,
      "more than one",
    );
    expect(() => extrapolateRecord(record, { to: 80, exponent: [0.1, 0.2] as never })).to.throw(
      InputError,
      "name their months",
    );
  });
});
