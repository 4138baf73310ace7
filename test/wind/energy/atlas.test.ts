import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { energyFromWindAtlas, monthlyWeibull, scaleWindAtlas } from "../../../src/wind/energy/atlas";
import { createPowerCurve } from "../../../src/wind/energy/power-curve";
import { simulateWind } from "../../../src/wind/simulation/simulate";
import reference from "../../references/production.json";

const [moderate, , strong] = reference.weibull;
const sea = { height: 25, roughnessClass: 0 };
const atlas = [
  { ...sea, sector: 0, frequency: 25, scale: moderate.scale, shape: moderate.shape },
  { ...sea, sector: 180, frequency: 75, scale: strong.scale, shape: strong.shape },
  { height: 10, roughnessClass: 2, sector: 0, frequency: 100, scale: 4, shape: 1.5 },
];

describe("scaleWindAtlas", () => {
  it("scales A and k of every entry by the station's ratios, and changes nothing else", () => {
    const scaled = scaleWindAtlas(atlas, { month: { scale: 3, shape: 3 }, year: { scale: 6, shape: 2 } });
    expect(scaled[0]).deep.equal({ ...atlas[0], scale: 3.75, shape: 3 });
    expect(scaled[2]).deep.equal({ ...atlas[2], scale: 2, shape: 2.25 });
    expect(atlas[2].scale).equal(4);
  });
});

describe("energyFromWindAtlas", () => {
  const curve = createPowerCurve(reference.curve);

  it("weights SciPy's integral for each sector by its frequency", () => {
    const expected = 0.25 * moderate.meanPower + 0.75 * strong.meanPower;
    expect(energyFromWindAtlas(curve, atlas, sea).meanPower).closeTo(expected, 1e-9);
  });

  it("lists the heights on offer rather than interpolate", () => {
    expect(() => energyFromWindAtlas(curve, atlas, { ...sea, height: 30 })).throws(InputError, "25, 10");
  });

  it("refuses a missing or repeated sector", () => {
    expect(() => energyFromWindAtlas(curve, atlas.slice(1), sea)).throws(InputError, "add up to 75");
    expect(() => energyFromWindAtlas(curve, [...atlas, { ...atlas[0], sector: 360 }], sea)).throws(
      InputError,
      "twice",
    );
  });
});

describe("monthlyWeibull", () => {
  it("recovers each month's law from a record that starts in March, and warns of the part year", () => {
    const scale = [1, 1, 5, 9, 1, 1, 1, 1, 1, 1, 1, 1];
    const record = simulateWind({
      start: "2021-03-01",
      days: 61.1,
      stepMinutes: 10,
      scale,
      persistenceHours: 0,
    });
    const { months, warnings } = monthlyWeibull(record);
    expect(months.map(({ month }) => month)).deep.equal([3, 4]);
    expect(months[0].fit.scale).closeTo(5, 0.15);
    expect(months[1].fit.scale).closeTo(9, 0.25);
    expect(warnings[0]).include("Only 2 of the 12");
  });

  it("warns when some months occur twice and the rest once", () => {
    expect(monthlyWeibull(simulateWind({ days: 540, stepMinutes: 360 })).warnings[0]).include("leans");
    expect(monthlyWeibull(simulateWind({ days: 365, stepMinutes: 360 })).warnings).deep.equal([]);
  });
});
