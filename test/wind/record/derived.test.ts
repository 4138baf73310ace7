import { expect } from "chai";
import * as tuul from "../../../src/core";
import { KNOT, logged } from "../../support/loggers";

/** Whole knots and tens of degrees in thin air, with a threshold that only its owner knows. */
function station(stepMinutes = 10, height = 40) {
  const { time, speed, direction } = tuul.simulateWind({ days: 20, stepMinutes });
  const record = tuul.createRecord({
    time,
    height,
    speed: logged(speed, KNOT),
    direction: logged(direction!, 10),
    speedDeviation: speed.map(() => 1),
    weather: { airDensity: speed.map(() => 1.05), gust: speed.map((value) => value + 3) },
  });
  return tuul.measureRecord(record, { threshold: 2.5 * KNOT, averagingMinutes: 2 });
}

describe("a record made from another", () => {
  const record = station();
  const table = { fromHeight: 40, toHeight: 10, sectors: 1, rows: [{ sector: "0°", coefficient: 0.8 }] };
  const cut = {
    selectPeriod: () => tuul.selectPeriod(record, { months: [1] }),
    groupRecord: () => tuul.groupRecord(record, "hour")[0].record,
    cleanRecord: () => tuul.cleanRecord(record, { dropRepeats: true }),
    pairRecords: () => tuul.pairRecords(record, station(10, 10)),
    synopticHours: () => tuul.synopticHours(record),
  };
  const averaged = {
    averageRecord: () => tuul.averageRecord(record, { minutes: 60 }),
    "synopticHours of several rows": () => tuul.synopticHours(station(5)),
  };
  const moved = {
    extrapolateRecord: () => tuul.extrapolateRecord(record, { to: 50, exponent: 0.2 }),
    applySectorCoefficients: () => tuul.applySectorCoefficients(record, table),
  };

  for (const [name, make] of Object.entries({ ...cut, ...averaged, ...moved })) {
    it(`by ${name} keeps the air, and at the same height the gusts and deviations`, () => {
      const made = make();
      expect(tuul.siteAirDensity(made).mean).closeTo(1.05, 1e-9);
      const length = name in moved ? undefined : made.speed.length;
      expect([made.weather?.gust?.length, made.speedDeviation?.length]).eql([length, length]);
    });
  }

  for (const [name, make] of Object.entries(cut)) {
    it(`by ${name} keeps how its readings were measured`, () => {
      expect(make().measurement).eql(record.measurement);
    });
  }

  for (const [name, make] of Object.entries(moved)) {
    it(`by ${name} keeps the vane's step and the interval, but not the speeds' step`, () => {
      const { measurement } = make();
      expect(measurement).include({ directionStep: 10, averagingMinutes: 2 });
      expect(measurement!.resolution).not.equal(KNOT);
    });
  }

  for (const [name, make] of Object.entries({ ...cut, ...moved })) {
    it(`by ${name} is measured anew once its speeds are replaced`, () => {
      const made = make();
      const speed = made.speed.map((_, row) => 1 + (row % 17));
      expect(tuul.measureRecord({ ...made, speed }).measurement.resolution).equal(1);
    });
  }

  it("by synopticHours has the mean air, highest gust and whole deviation of the last ten minutes", () => {
    const rows = tuul.createRecord({
      time: [50, 55, 60].map((minutes) => minutes * 60_000),
      stampMarks: "end",
      speed: [1, 5, 11],
      speedDeviation: [9, 4, 4],
      weather: { airTemperature: [0, 10, 12], pressure: [900, NaN, 1000], gust: [30, 15, 14] },
    });
    const { weather, speedDeviation } = tuul.synopticHours(rows);
    expect(Object.values(weather!).map(([value]) => value)).eql([11, 1000, 15]);
    expect(speedDeviation![0]).equal(5);
    expect(tuul.turbulenceIntensity(tuul.synopticHours(station(5))).minutes).equal(10);
  });
});
