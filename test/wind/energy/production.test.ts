import { expect } from "chai";
import fc from "fast-check";
import { sequence } from "../../../src/basics/grid";
import { InputError } from "../../../src/basics/input-error";
import { sum } from "../../../src/stats/summaries/moments";
import { productionIndex, runningProduction, seasonalRatios } from "../../../src/wind/energy/production";
import {
  energyFromLine,
  fitProductionLine,
  monthlyEnergyFromLine,
} from "../../../src/wind/energy/production-line";

const oneTurbine = { slope: 23.5, intercept: -78.5, speedRange: [4.5, 9] };

describe("the production line", () => {
  it("is fitted by least squares, and remembers its range of speeds", () => {
    const fit = fitProductionLine([7, 5, 6], [170, 80, 131]);
    expect(fit).deep.include({ slope: 45, intercept: -143, speedRange: [5, 7] });
    expect(energyFromLine(fit, { mean: 8 }).warnings[0]).include("extrapolated for 8 m/s");
  });

  it("is refused if it falls", () => {
    expect(() => fitProductionLine([5, 6, 7], [3, 2, 1])).throws(InputError, "does not rise");
  });

  it("gives Holttinen's table 3, taking each month's hours from its number and not its position", () => {
    const { months, warnings } = monthlyEnergyFromLine(oneTurbine, [
      { month: 4, mean: 6.2, standardDeviation: 0.76, years: 11 },
      { month: 3, mean: 6.6, standardDeviation: 2.06, years: 11 },
    ]);
    const megawattHours = months.map((row) =>
      [row.mean, row.standardDeviation].map((kWh) => Math.round(kWh / 1000)),
    );
    expect(megawattHours.join(" ")).equal("57,36 48,13");
    expect(warnings).deep.equal([]);
  });

  it("takes losses off the energy and its deviation alike", () => {
    const energy = energyFromLine(
      oneTurbine,
      { mean: 7, standardDeviation: 2 },
      { hours: 10, availability: 0.5 },
    );
    expect(energy).include({ mean: 430, standardDeviation: 235 });
  });

  it("gives no negative energy in light wind, and says so", () => {
    const { mean, warnings } = energyFromLine(oneTurbine, { mean: 3 });
    expect(mean).equal(0);
    expect(warnings.join()).include("negative");
  });

  it("passes over a month with no data", () => {
    const empty = { month: 2, mean: NaN, standardDeviation: NaN, years: 0 };
    expect(monthlyEnergyFromLine(oneTurbine, [empty]).months[0].mean).deep.equal(NaN);
  });
});

describe("seasonal ratios and the production index", () => {
  it("are relative to the mean month", () => {
    const values = [9, 9, 9, 3, 3, 3, 3, 3, 3, 9, 9, 9];
    expect(seasonalRatios(values).slice(2, 4)).deep.equal([1.5, 0.5]);
    expect(productionIndex(values).slice(2, 4)).deep.equal([150, 50]);
  });

  it("make an index that sums to 1200", () => {
    const energies = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(energies, (values) => {
        expect(sum(productionIndex(values))).closeTo(1200, 1e-9);
      }),
      { seed: 1 },
    );
  });

  it("refuse a part year", () => {
    expect(() => seasonalRatios([5, 6, 7])).throws(InputError, "twelve");
  });
});

describe("runningProduction", () => {
  const months = sequence(0, 25).map((index) => ({
    year: 1992 + Math.floor((index + 2) / 12),
    month: ((index + 2) % 12) + 1,
    energy: 100 * (index + 1),
  }));

  it("sums twelve months and labels the sum by the last", () => {
    const sums = runningProduction(months, { ratedPower: 200 });
    expect(sums).length(15);
    expect(sums[0]).include({ label: "1993-02", energy: 7800, fullLoadHours: 39 });
    expect(sums[14]).include({ label: "1994-04", energy: 24_600 });
  });

  it("gives no sum across a missing month, in whatever order the rows come", () => {
    const sums = runningProduction(months.filter((_, index) => index !== 12).reverse());
    expect(sums.filter(({ energy }) => !Number.isNaN(energy)).map(({ label }) => label)).deep.equal([
      "1993-02",
      "1994-03",
      "1994-04",
    ]);
  });

  it("has nothing for less than a window, and refuses a repeated month", () => {
    expect(runningProduction(months.slice(0, 11))).deep.equal([]);
    expect(() => runningProduction([months[0], months[0]])).throws(InputError, "1992-03 occurs twice");
  });
});
