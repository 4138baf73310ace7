import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { HOUR, MINUTE } from "../../../src/basics/time";
import { createRecord } from "../../../src/wind/record/create-record";
import { type RecordColumns } from "../../../src/wind/record/record-columns";
import { synopticHours } from "../../../src/wind/cycles/synoptic-hours";

function logged(minutes: number[], columns: Partial<RecordColumns> = {}) {
  const time = minutes.map((minute) => minute * MINUTE);
  return createRecord({ time, speed: minutes, stampMarks: "end", ...columns });
}

describe("synopticHours", () => {
  const minutes = [45, 50, 55, 60, 65];

  it("averages the last ten minutes, whichever end the stamps mark", () => {
    const hours = synopticHours(logged(minutes));
    expect([[...hours.time!], [...hours.speed], hours.stampMarks]).eql([[HOUR], [57.5], "end"]);
    expect([...synopticHours(logged(minutes, { stampMarks: "start" })).speed]).eql([52.5]);
    expect([...synopticHours(logged(minutes), { minutes: 15 }).speed]).eql([55]);
  });

  it("averages directions round north: 350° and 10° give 0°, and 350° and 5° give 357.5°", () => {
    const mean = (direction: number[]) => synopticHours(logged([55, 60], { direction })).direction![0];
    expect(mean([350, 10])).closeTo(0, 1e-9);
    expect(mean([350, 5])).closeTo(357.5, 1e-9);
  });

  it("takes a zero for a calm with no direction, or for a gap if told to", () => {
    const record = logged([55, 60], { speed: [0, 6], direction: [0, 90] });
    const [calm, gap] = [synopticHours(record), synopticHours(record, { zeroIsMissing: true })];
    expect([calm.speed[0], calm.direction![0]]).eql([3, 90]);
    expect([gap.speed[0], gap.direction![0]]).eql([NaN, NaN]);
  });

  it("does not make an hour from one value, even if its stamp is repeated", () => {
    expect([...synopticHours(logged([45, 50, 60, 60, 110, 115, 120])).time!]).eql([2 * HOUR]);
  });

  it("copes with a clock that is seconds late", () => {
    expect(synopticHours(logged([50.1, 55.1, 60.1, 65.1])).speed[0]).closeTo(57.6, 1e-12);
  });

  it("keeps every height", () => {
    const mast = logged([55, 60], { height: 30, otherLevels: [{ height: 10, speed: [1, 2] }] });
    expect(synopticHours(mast).levels.map(({ speed }) => speed[0])).eql([1.5, 57.5]);
  });

  it("refuses a step too long for the window, and a record that never reaches an hour", () => {
    expect(() => synopticHours(logged([60, 120]))).throw(InputError, /multiple/);
    expect(() => synopticHours(logged([5, 10]))).throw(InputError, /never covers/);
  });
});
