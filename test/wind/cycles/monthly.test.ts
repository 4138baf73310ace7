import { expect } from "chai";
import { sequence } from "../../../src/basics/grid";
import { InputError } from "../../../src/basics/input-error";
import { DAY, HOUR } from "../../../src/basics/time";
import { monthlyStatistics } from "../../../src/wind/cycles/monthly";
import { createPowerCurve } from "../../../src/wind/energy/power-curve";
import { productionStatistics } from "../../../src/wind/energy/production";
import { createRecord } from "../../../src/wind/record/create-record";
import reference from "../../references/production.json";

/** The record of references/production.py. */
const time = sequence(0, 14_999).map((row) => Date.UTC(1991, 2) + row * 3 * HOUR);
const gappy = createRecord({
  time,
  speed: time.map((stamp, row) => {
    const lost = row % 17 === 0 || (stamp >= Date.UTC(1993, 6, 8) && stamp < Date.UTC(1993, 7));
    return lost ? NaN : 7 + 4 * Math.sin(row / 3) + 3 * Math.sin(row / 401);
  }),
});

function steady(stamps: number[]) {
  return createRecord({ time: stamps, speed: stamps.map(() => 9) });
}

function stamps(from: number, to: number, step: number): number[] {
  return sequence(0, (to - from) / step - 1).map((row) => from + row * step);
}

describe("monthlyStatistics", () => {
  it("matches pandas on a record with gaps and part years", () => {
    const { months, years, annual, pooledMean } = monthlyStatistics(gappy);
    months.forEach((month, index) => {
      expect(month.mean).closeTo(reference.speed.means[index], 1e-10);
      expect(month.standardDeviation).closeTo(reference.speed.deviations[index], 1e-10);
    });
    const complete = years.filter(({ mean }) => !Number.isNaN(mean));
    expect(complete.map(({ label }) => label)).deep.equal(Object.keys(reference.speed.years));
    expect(annual.standardDeviation).closeTo(reference.speed.annualDeviation, 1e-10);
    expect(pooledMean).closeTo(reference.speed.pooled, 1e-10);
  });

  it("names the months that it leaves out", () => {
    expect(monthlyStatistics(gappy).warnings.join()).include("1993-07, 1996-04.");
  });

  it("is not biased by two winters and one summer", () => {
    const firsts = sequence(9, 26).map((month) => Date.UTC(2000, month));
    const speed = firsts.map((_, index) => (index >= 6 && index < 12 ? 4 : 8));
    const statistics = monthlyStatistics(createRecord({ time: firsts, speed }));
    expect(statistics.meanOfMonthlyMeans).equal(6);
    expect(statistics.pooledMean).closeTo(6.67, 0.005);
    expect(statistics.series.every(({ coverage }) => coverage === 1)).equal(true);
  });

  it("keeps each month in its place when the record starts in March and has a hole", () => {
    const days = [...stamps(Date.UTC(2001, 2), Date.UTC(2001, 3), DAY), Date.UTC(2001, 5)];
    const { series, months, meanOfMonthlyMeans, warnings } = monthlyStatistics(steady(days));
    expect(series.map(({ label, n }) => `${label}: ${n}`).join()).equal(
      "2001-03: 31,2001-04: 0,2001-05: 0,2001-06: 1",
    );
    expect([months[0].mean, months[2].mean, meanOfMonthlyMeans]).deep.equal([NaN, 9, NaN]);
    expect(warnings.join()).include("no data for Jan, Feb, Apr").and.include("behind the mean for Jun");
  });

  it("puts an end stamp of 1 February 00:00 in January", () => {
    const ends = stamps(Date.UTC(2001, 0) + HOUR, Date.UTC(2001, 1) + HOUR, HOUR);
    const { series } = monthlyStatistics({ ...steady(ends), stampMarks: "end" });
    expect(series).deep.equal([{ year: 2001, month: 1, label: "2001-01", n: 744, coverage: 1, mean: 9 }]);
  });

  it("finds full coverage on both sides of a change from three-hourly to hourly", () => {
    const [start, change, end] = [0, 1, 2].map((month) => Date.UTC(2001, month));
    const { series } = monthlyStatistics(
      steady([...stamps(start, change, 3 * HOUR), ...stamps(change, end, HOUR)]),
    );
    expect(series.map(({ coverage }) => coverage)).deep.equal([1, 1]);
  });

  it("does not take repeated stamps for coverage", () => {
    const half = stamps(Date.UTC(2001, 3), Date.UTC(2001, 3, 16), HOUR);
    expect(monthlyStatistics(steady(half.flatMap((stamp) => [stamp, stamp]))).series[0].coverage).equal(0.5);
  });

  it("can begin the year in another month", () => {
    const { years } = monthlyStatistics(gappy, { firstMonth: 3 });
    expect(years[0]).include({ label: "1991/92", months: 12 });
  });

  it("refuses records that have no months in them", () => {
    expect(() => monthlyStatistics(createRecord({ speed: [4] }))).throws(InputError, "time stamps");
    expect(() => monthlyStatistics(steady([0, 365 * DAY]))).throws(InputError, "one row a month");
    expect(() => monthlyStatistics(steady([0, DAY]), { values: [NaN, NaN] })).throws(InputError, "missing");
  });
});

describe("productionStatistics", () => {
  const curve = createPowerCurve(reference.curve);

  it("matches pandas on a record with gaps and part years", () => {
    const { months, years, annual, annualEnergy } = productionStatistics(curve, gappy);
    months.forEach((month, index) => {
      expect(month.mean).closeTo(reference.energy.means[index], 1e-6);
      expect(month.standardDeviation).closeTo(reference.energy.deviations[index], 1e-6);
    });
    expect(years[1].energy).closeTo(12 * reference.energy.years["1992"], 1e-6);
    expect(annual.standardDeviation).closeTo(12 * reference.energy.annualDeviation, 1e-6);
    expect(annualEnergy).closeTo(
      reference.energy.means.reduce((total, energy) => total + energy),
      1e-6,
    );
  });

  it("gives no energy for a month that is mostly missing", () => {
    const july = productionStatistics(curve, gappy).series.find(({ label }) => label === "1993-07");
    expect(july?.energy).deep.equal(NaN);
    expect(july?.meanPower).above(0);
  });

  it("gives a leap year of steady wind the same net energy as any other", () => {
    const record = steady(stamps(Date.UTC(1995, 0), Date.UTC(1997, 0), DAY));
    const { annual, fullLoadHours } = productionStatistics(curve, record, { wakeLoss: 0.25 });
    expect(annual).include({ years: 2, mean: 0.75 * 160 * 8760, standardDeviation: 0 });
    expect(fullLoadHours).closeTo(0.4 * 8760, 1e-9);
  });
});
