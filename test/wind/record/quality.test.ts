import { expect } from "chai";
import { HOUR, MINUTE } from "../../../src/basics/time";
import { assessQuality, cleanRecord } from "../../../src/wind/record/quality";
import { createRecord } from "../../../src/wind/record/create-record";

const varied = (rows: number) => Array.from({ length: rows }, (_, row) => 5 + Math.sin(row));
const every = (step: number, speed: number[], direction?: number[]) =>
  createRecord({ time: speed.map((_, row) => row * step), speed, direction });

describe("assessQuality", () => {
  it("counts absent rows and empty ones alike, and a repeated stamp once", () => {
    const time = [0, 1, 2, 2, 3, 4, 8, 9].map((hour) => hour * HOUR);
    const report = assessQuality(createRecord({ time, speed: [NaN, 3, 4, 4, 0, 5, 6, NaN] }));
    expect(report).to.include({
      rows: 8,
      valid: 6,
      stepMinutes: 60,
      coverage: 0.5,
      gapCount: 3,
      repeatedStamps: 1,
    });
    expect(report.longestGaps[0]).to.deep.equal({ from: 4 * HOUR, to: 8 * HOUR, missingSteps: 3 });
    expect(report.warnings).to.have.length(2);
  });

  it("finds nothing in a sound record whose clock jitters", () => {
    const time = varied(500).map((value, row) => row * MINUTE + value * 100);
    expect(assessQuality(createRecord({ time, speed: varied(500) }))).to.deep.include({
      coverage: 1,
      warnings: [],
    });
  });

  it("leaves what needs time empty when there is none", () => {
    expect(assessQuality(createRecord({ speed: [1, NaN] }))).to.include({
      valid: 1,
      coverage: null,
      repeatedStamps: null,
    });
  });

  it("finds a frozen anemometer and a frozen vane", () => {
    const { stuck } = assessQuality(
      every(10 * MINUTE, varied(500).fill(0.35, 100, 118), varied(500).fill(270, 300, 400)),
    );
    expect(stuck.map(({ quantity, firstRow, rows }) => [quantity, firstRow, rows])).to.deep.equal([
      ["speed", 100, 18],
      ["direction", 300, 100],
    ]);
  });

  it("does not take a calm night, or a steady day in whole units, for a fault", () => {
    expect(
      assessQuality(every(10 * MINUTE, varied(500).fill(0, 100, 170), varied(500).fill(0, 100, 170))).stuck,
    ).to.deep.equal([]);
    expect(assessQuality(every(HOUR, varied(500).map(Math.round).fill(7, 100, 120))).stuck).to.deep.equal([]);
    expect(assessQuality(every(10 * MINUTE, varied(500).fill(0, 100, 300))).stuck).to.have.length(1);
  });
});

describe("cleanRecord", () => {
  it("removes only what is asked for, from every view of the record, and leaves its input alone", () => {
    const record = every(10 * MINUTE, varied(200).fill(0.35, 100, 130).fill(0, 5, 7));
    const valid = (options: object) => assessQuality(cleanRecord(record, options)).valid;
    expect([valid({ dropStuck: true }), valid({ dropZeros: true }), valid({})]).to.deep.equal([
      170, 198, 200,
    ]);
    const cleaned = cleanRecord(record, { dropStuck: true });
    expect(cleaned.levels[0].speed).to.equal(cleaned.speed);
  });

  it("keeps the first row of a repeated stamp", () => {
    const cleaned = cleanRecord(createRecord({ time: [0, 0, 1], speed: [3, 9, 4], direction: [1, 2, 3] }), {
      dropRepeats: true,
    });
    expect(
      [cleaned.time, cleaned.speed, cleaned.direction].map((values) => [...(values ?? [])]),
    ).to.deep.equal([
      [0, 1],
      [3, 4],
      [1, 3],
    ]);
  });
});

describe("assessQuality and cleanRecord", () => {
  it("refuse a record that was not awaited, and pass over options meant for others, as released", () => {
    const record = every(HOUR, varied(5));
    for (const check of [assessQuality, cleanRecord]) {
      expect(() => check(Promise.resolve(record) as never, {})).to.throw("await it");
      expect(() => check(record, { stuckHours: 6, dropStuck: true, unit: "kn" })).not.to.throw();
    }
  });
});
