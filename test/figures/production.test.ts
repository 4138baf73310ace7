import { expect } from "chai";
import { monthlyBandsFigure, powerCurveFigure } from "../../src/figures/production";
import { createPowerCurve } from "../../src/wind/energy/power-curve";
import { monthlyBands } from "../../src/wind/cycles/variability";

describe("monthlyBandsFigure", () => {
  const march = { month: 3, mean: 50_000, standardDeviation: 10_000, years: 16 };

  it("draws each month in its own place, in the unit asked for", () => {
    const bands = monthlyBands([march], { multiplier: 1.64 });
    const observed = [{ month: 3, value: 42_000 }];
    const { data, alt } = monthlyBandsFigure(bands, { quantity: "Energy (MWh)", divideBy: 1000, observed });
    expect(data[0]).deep.include({ x: ["Mar"], base: [33.6], y: [32.8] });
    expect(data[1]).deep.include({ x: ["Mar"], y: [42] });
    expect((data[2].y as unknown[]).slice(0, 4)).deep.equal([null, null, 50, null]);
    expect(alt).include("widest in Mar, at ±16.4");
  });

  it("draws the means alone when there is only one year", () => {
    const { data } = monthlyBandsFigure(monthlyBands([{ ...march, years: 1, standardDeviation: NaN }]));
    expect(data.map(({ name }) => name)).deep.equal(["Mean"]);
  });
});

describe("powerCurveFigure", () => {
  it("drops to zero at cut-out, and keeps a label as text", () => {
    const { data } = powerCurveFigure(createPowerCurve({ speeds: [4, 25], power: [10, 300], label: "<b>" }));
    expect(data[0]).deep.include({ name: "&lt;b&gt;", x: [0, 4, 4, 25, 25, 27], y: [0, 0, 10, 300, 0, 0] });
  });
});
