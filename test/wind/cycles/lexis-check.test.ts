import { expect } from "chai";
import { lexisCheck } from "../../../src/wind/cycles/lexis-check";
import { createRecord } from "../../../src/wind/record/create-record";
import { simulateWind } from "../../../src/wind/simulation/simulate";

const day = (speedAt, { perHour = 1, ...rest } = {}) => {
  const hours = Array.from({ length: 24 * perHour }, (_, row) => row / perHour);
  const late = rest.stampMarks === "end" ? 1 / perHour : 0;
  return createRecord({
    time: hours.map((hour) => Date.UTC(2020, 0, 31) + (hour + late) * 3600e3),
    speed: hours.map(speedAt),
    ...rest,
  });
};
// Six windy hours from noon: 0.75 of the three readings are expected there, and one falls there.
const afternoon = (hour) => (hour >= 12 && hour < 18 ? 5.5 : 2.5);
const byHand = Math.sqrt((0.25 ** 2 / 0.75 + 0.25 ** 2 / 2.25) / 2);

describe("lexisCheck", () => {
  it("matches a day worked by hand, overall and by class", () => {
    const check = lexisCheck(day(afternoon));
    expect(check.factor).to.be.closeTo(byHand, 1e-12);
    expect(check.bySpeed.map(({ speed }) => speed)).to.eql([2, 5]);
    expect(check.bySpeed[1].factor).to.be.closeTo(0.25 / Math.sqrt(0.75), 1e-12);
    expect(check.warnings[0]).to.match(/few cells/);
  });

  it("averages a finer record to hours, and keeps an end stamp at midnight in its month", () => {
    const check = lexisCheck(day(afternoon, { perHour: 4, stampMarks: "end" }));
    expect(check.factor).to.be.closeTo(byHand, 1e-12);
    expect(check.byMonth.map(({ month }) => month)).to.eql([1]);
  });

  it("finds chance in independent hours, and a bias in readings that all fall at the daily peak", () => {
    const independent = lexisCheck(simulateWind({ days: 3650, persistenceHours: 0 }));
    expect(independent.factor).to.be.closeTo(independent.factorByChance, 0.05);
    expect(independent.byYear).to.have.length(10);
    const biased = lexisCheck(simulateWind({ days: 730, dailyCycle: 0.4 }), { hours: [13, 14, 15] });
    expect(biased.factor).to.be.above(1.3);
  });

  it("refuses a record or hours that cannot be tested", () => {
    expect(() => lexisCheck(simulateWind({ days: 5, stepMinutes: 180 }))).to.throw(/every 180 minutes/);
    expect(() => lexisCheck(createRecord({ speed: [1] }))).to.throw(/time stamps/);
    expect(() => lexisCheck(day(afternoon), { hours: [24] })).to.throw(/0 to 23/);
  });
});
