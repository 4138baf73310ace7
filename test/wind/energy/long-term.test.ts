import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as tuul from "../../../src";
import { scratchFolder, tuul as command } from "../../support/command";
import { HOUR, weatherOf } from "../../support/loggers";

const { createRecord, longTermWind, mean } = tuul;
const powerCurve = tuul.createPowerCurve({ speeds: [3, 12, 25], power: [0, 1800, 1800] });
const YEAR = 8760;

/** Ten years at two places, of which the site measured the fourth, which was windy. */
function twoPlaces(seed, { noise = 1.5, drift = 0, siteHours = YEAR, late = 0 } = {}) {
  const time = Float64Array.from({ length: 10 * YEAR }, (_, row) => Date.UTC(2001, 0) + row * HOUR);
  const wind = weatherOf(tuul.weibullDistribution({ shape: 2, scale: 6 }), time.length, seed).map(
    (speed, row) => speed * (Math.floor(row / YEAR) === 3 ? 1.1 : 1),
  );
  const scatter = weatherOf(tuul.normalDistribution(), time.length, seed + 1000);
  const direction = time.map((_, row) => (row * 7) % 360);
  const truth = wind.map((speed, row) =>
    Math.abs(1 + (direction[row] < 180 ? 1.3 : 0.9) * speed + noise * scatter[row]),
  );
  const part = (values) => values.slice(3 * YEAR, 3 * YEAR + siteHours);
  return {
    truth,
    site: createRecord({ time: part(time).map((stamp) => stamp + late * HOUR), speed: part(truth) }),
    reference: createRecord({
      time,
      direction,
      speed: wind.map((speed, row) => speed * (1 + (drift * row) / time.length)),
    }),
  };
}
const energyOf = (speeds) => 8760 * mean(speeds.map((speed) => tuul.powerAtSpeed(powerCurve, speed)));

describe("longTermWind", () => {
  const { site, reference, truth } = twoPlaces(1);

  it("gives the lines of their definitions, and each sector's own", () => {
    const { site, reference } = twoPlaces(1, { noise: 0.5 });
    const { leastSquares, varianceRatio, sectors, warnings } = longTermWind(site, reference);
    const x = reference.speed.slice(3 * YEAR, 4 * YEAR);
    expect(leastSquares.slope).to.be.closeTo(tuul.fitLine(x, site.speed).slope, 1e-9);
    expect(varianceRatio.slope).to.be.closeTo(
      tuul.standardDeviation(site.speed) / tuul.standardDeviation(x),
      1e-9,
    );
    expect(sectors[3].leastSquares.slope).to.be.closeTo(1.3, 0.06);
    expect(sectors[9].leastSquares.slope).to.be.closeTo(0.9, 0.06);
    expect(warnings).to.eql([]);
  });

  it("puts the reference's calms in no sector, whatever their direction", () => {
    const speed = reference.speed.map((value) => (value < 2 ? 0 : value));
    const [north, none] = [0, NaN].map((ofCalms) => {
      const direction = reference.direction!.map((angle, row) => (speed[row] === 0 ? ofCalms : angle));
      return longTermWind(site, createRecord({ time: reference.time, speed, direction }));
    });
    expect(north.sectors[0].pairs).to.equal(none.sectors[0].pairs);
    expect(north.meanSpeed).to.equal(none.meanSpeed);
  });

  it("has no bias in the mean or the energy, and intervals that hold the truth", () => {
    const trials = Array.from({ length: 12 }, (_, seed) => {
      const { site, reference, truth } = twoPlaces(seed, { noise: 2.5 });
      const { energy, ...speed } = longTermWind(site, reference, { powerCurve });
      const holds = ({ lower, upper }, value) => Number(lower <= value && value <= upper);
      const [trueSpeed, trueEnergy] = [mean(truth), energyOf(truth)];
      const ratios = [
        speed.meanSpeed / trueSpeed,
        energy.annualEnergy / trueEnergy,
        energyOf(site.speed) / trueEnergy,
      ];
      return [...ratios, holds(speed, trueSpeed), holds(energy, trueEnergy)];
    });
    const [speed, energy, uncorrected, ...covered] = trials[0].map((_, place) =>
      mean(trials.map((trial) => trial[place])),
    );
    expect(speed).to.be.closeTo(1, 0.012);
    expect(energy).to.be.closeTo(1, 0.02);
    expect(uncorrected).to.be.above(1.07);
    expect(Math.min(...covered)).to.be.above(0.9);
  });

  it("keeps the energy of short rows against a reference of daily means, and takes end stamps", () => {
    const days = tuul.averageRecord(reference, { minutes: 1440 });
    const ending = { ...site, time: site.time.map((stamp) => stamp + HOUR), stampMarks: "end" };
    const result = longTermWind(ending, days, { powerCurve });
    expect(result).to.include({ stepMinutes: 1440, pairs: 365 });
    expect(result.energy.annualEnergy / energyOf(truth)).to.be.closeTo(1, 0.04);
    expect(longTermWind(ending, reference).clockShiftMinutes).to.equal(0);
  });

  it("finds a shift of the clock, and undoes it", () => {
    const result = longTermWind(twoPlaces(1, { late: 3 }).site, reference);
    expect(result).to.include({
      clockShiftMinutes: -180,
      meanSpeed: longTermWind(site, reference).meanSpeed,
    });
    expect(result.warnings.join()).to.include("shifted by -3 h");
  });

  it("warns of a short overlap, a weak correlation and a trend, and refuses no overlap", () => {
    const cases = { short: { siteHours: 1500 }, weak: { noise: 9 }, trend: { drift: 0.4 } };
    for (const [word, options] of Object.entries(cases)) {
      const { site, reference } = twoPlaces(2, options);
      expect(longTermWind(site, reference).warnings.join()).to.include(word);
    }
    expect(() => longTermWind(site, tuul.selectPeriod(reference, { years: [2009] }))).to.throw(
      tuul.InputError,
      "share 0",
    );
  });

  it("takes no spot readings for a shifted clock, pairs days by their date, and refuses a reference of summers", () => {
    const sixth = (values) => values.filter((_, row) => row % 6 === 0);
    const spots = createRecord({ time: sixth(reference.time), speed: sixth(reference.speed) });
    expect(longTermWind(site, spots).clockShiftMinutes).to.equal(0);
    const [own, days] = [site, reference].map((record) => tuul.averageRecord(record, { minutes: 1440 }));
    const noons = { ...days, time: days.time.map((stamp) => stamp + 12 * HOUR) };
    expect(longTermWind(own, noons).correlation).to.equal(longTermWind(own, days).correlation);
    expect(() => longTermWind(site, tuul.selectPeriod(reference, { months: [6, 7, 8] }))).to.throw(
      "lacks some months",
    );
  });

  it("is what tuul analyse --reference gives", () => {
    const [own, long] = [site, tuul.averageRecord(reference, { minutes: 360 })].map(({ time, speed }) => {
      const path = join(scratchFolder(), "wind.csv");
      const rows = Array.from(time, (stamp, row) => `${new Date(stamp).toISOString()},${speed[row]}`);
      writeFileSync(path, ["time,speed (m/s)", ...rows].join("\n"));
      return path;
    });
    const { longTerm } = JSON.parse(command(["analyse", own, "--reference", long, "--json"]).stdout);
    expect(mean(truth)).to.be.within(longTerm.lower, longTerm.upper);
    expect(longTerm.meanSpeed).to.be.closeTo(mean(truth), 0.3 * (mean(site.speed) - mean(truth)));
  });
});
