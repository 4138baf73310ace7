import { expect } from "chai";
import { createPowerCurve, energyFromWeibull, gammaFunction } from "../../src";
import { paperRows } from "../../src/notebook/lessons/data";

describe("what lesson 5 concludes", () => {
  const helsinki = paperRows("holttinen-1996", "table-1").find((row) => row.station === "Helsinki");
  const turbine = createPowerCurve({
    speeds: [4, 6, 8, 10, 12, 14, 25],
    power: [0, 40, 100, 180, 250, 300, 300],
  });
  const energy = (height, exponent, deviations = 0) => {
    const speed = (helsinki.mean + deviations * helsinki.sd) * (height / helsinki.height) ** exponent;
    return energyFromWeibull(turbine, { shape: 2, scale: speed / gammaFunction(1.5) }).energy / 1000;
  };

  it("the exponent's error at 30 m runs from −52 to +213 MWh", () => {
    expect([0.1, 0.25].map((m) => Math.round(energy(30, m) - energy(30, 0.13)))).to.eql([-52, 213]);
  });

  it("Jurtom's speeds imply exponents from about 0.1 to 0.3", () => {
    const exponents = paperRows("jurtom-2017", "table-3").map(
      ({ upper, lower }) => Math.log(upper / lower) / Math.log(31.5 / 10),
    );
    expect([Math.min(...exponents), Math.max(...exponents)].map((m) => m.toFixed(1))).to.eql(["0.1", "0.3"]);
  });

  it("the energy is less sure than the wind, unless the turbine often runs near full power", () => {
    const leverage = (height, m) =>
      (energy(height, m, 1) - energy(height, m, -1)) / 2 / energy(height, m) / (helsinki.sd / helsinki.mean);
    expect(leverage(30, 0.13)).to.be.within(1.5, 3);
    expect(leverage(80, 0.25)).to.be.below(1);
  });
});
