import { expect } from "chai";
import fc from "fast-check";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import * as tuul from "../src/core";
import { analyseWind } from "../src/analysis/numbers/analyse-wind";
import { root } from "./support/command";
import { KNOT, logged } from "./support/loggers";

/** Unlike structuredClone, this also parts the columns that were one array. */
function copied(value) {
  if (value instanceof Float64Array) return value.slice();
  if (Array.isArray(value)) return value.map(copied);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, copied(field)]));
}

function mast({ seed = 1, step = KNOT, threshold = 1.5, isMeasured = true, scale = 1 }) {
  const wind = tuul.simulateWind({ seed, days: 12, stepMinutes: 10, height: 40, otherHeights: [10] });
  const { time, direction, levels } = wind;
  const bare = tuul.createRecord({
    ...{ time, direction, height: 40, otherLevels: [levels[0]] },
    speed: logged(wind.speed, step),
  });
  const record = isMeasured ? tuul.measureRecord(bare, { threshold }) : bare;
  return scale === 1 ? record : { ...record, speed: record.speed.map((value) => value * scale) };
}

const answers = (library, record) => ({
  weibull: library.fitWeibull(record),
  gamma: library.fitGamma(record),
  histogram: library.histogram(record),
  rose: library.windRose(record),
  measurement: library.measureRecord(record).measurement,
  part: library.selectPeriod(record, { months: [1] }),
  hours: library.synopticHours(record),
  means: library.averageRecord(record, { minutes: 60 }),
  higher: library.extrapolateRecord(record, { to: 50, exponent: 0.2 }),
  rows: library.recordRows(record).slice(0, 3),
});

describe("equal values", () => {
  it("give equal answers across a copy and a clone", () => {
    const settings = fc.record({
      seed: fc.nat(1000),
      step: fc.constantFrom(0, 0.1, KNOT, 1),
      threshold: fc.constantFrom(0, 1.5, 2.5),
      isMeasured: fc.boolean(),
      scale: fc.constantFrom(1, 1.2),
    });
    const property = fc.property(settings, (each) => {
      const record = mast(each);
      // As JSON, since chai is slow on typed arrays.
      const [own, ...others] = [record, copied(record), structuredClone(record)].map((one) =>
        JSON.stringify(answers(tuul, one)),
      );
      expect(others.map((other) => other === own)).to.eql([true, true]);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it("give the same analysis", () => {
    const [record, options] = [mast({}), { hubHeight: 60 }];
    expect(analyseWind(copied(record), options)).to.eql(analyseWind(record, options));
  });

  it("give equal answers in a worker", async () => {
    const records = [mast({}), mast({ scale: 1.2 }), mast({ isMeasured: false })];
    const script = `const { parentPort, workerData } = require("node:worker_threads");
      const [library, answers] = [require(workerData.root), ${answers}];
      parentPort.postMessage(workerData.records.map((record) => JSON.stringify(answers(library, record))));`;
    const [theirs] = await once(new Worker(script, { eval: true, workerData: { root, records } }), "message");
    expect(theirs.map((text, index) => text === JSON.stringify(answers(tuul, records[index])))).to.eql([
      true,
      true,
      true,
    ]);
  });
});

describe("a record's measurement", () => {
  const record = mast({ threshold: 2.5 });

  it("holds for a copy of its speeds", () => {
    expect(tuul.fitWeibull({ ...record, speed: record.speed.slice() }).threshold).to.be.closeTo(2.5, 0.3);
  });

  it("holds where readings are made missing, or one is corrected", () => {
    for (const speed of [
      record.speed.map((value) => (value > 9 ? NaN : value)),
      record.speed.with(0, 9 * KNOT),
    ])
      expect(tuul.fitWeibull({ ...record, speed }).threshold).to.be.closeTo(2.5, 0.3);
  });

  it("is found anew for other speeds, even if they are only reordered", () => {
    for (const speed of [
      record.speed.map((value) => 1.2 * value),
      record.speed.map((value, row) => (row % 10 ? value : 2 * value)),
      record.speed.toReversed(),
    ]) {
      const anew = tuul.fitWeibull(tuul.createRecord({ time: record.time, speed }));
      expect(anew.threshold).to.be.below(1);
      expect(tuul.fitWeibull({ ...record, speed })).to.eql(anew);
      expect(tuul.fitWeibull({ ...structuredClone(record), speed })).to.eql(anew);
    }
  });

  it("stands where the caller wrote it for the new speeds", () => {
    const speed = record.speed.map((value) => 2 * value);
    const measurement = { ...record.measurement, resolution: 2 * KNOT, threshold: 5 * KNOT };
    expect(tuul.fitWeibull({ ...record, speed, measurement }).threshold).to.be.closeTo(5 * KNOT, 1e-9);
  });
});
