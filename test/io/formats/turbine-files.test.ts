import { expect } from "chai";
import { readPowerCurve } from "../../../src/io/node-files";
import { powerAtSpeed } from "../../../src/wind/energy/power-curve";
import { read, refusal } from "../../support/wind-files";

const curve = (text: string, options = {}) => readPowerCurve(new Blob([text]), options);
const table = (density: number, watts: number) =>
  `<PerformanceTable AirDensity="${density}"><StartStopStrategy HighSpeedCutOut="22"/><DataTable>` +
  `<DataPoint WindSpeed="4" PowerOutput="0"/><DataPoint WindSpeed="12" PowerOutput="${watts}"/></DataTable></PerformanceTable>`;
const WTG = `<?xml version="1.0"?><WindTurbineGenerator Description="A &amp; B">${table(1.1, 18e5)}${table(1.225, 2e6)}</WindTurbineGenerator>`;
const pow = (powers: number[]) =>
  ["Made up", 82, 4, 25, 3, ...powers].map((value) => `"${value}"\r\n`).join("");
const POWERS = Array.from({ length: 30 }, (_, index) => (index < 25 ? Math.min(100 * index, 1000) : 0));

describe("a power curve", () => {
  it("in a .wtg is in watts, runs to its cut-out, and is the table nearest in density", async () => {
    expect(await curve(WTG)).to.deep.include({
      label: "A & B",
      speeds: [4, 12, 22],
      power: [0, 2000, 2000],
      airDensity: 1.225,
    });
    expect(await curve(WTG, { airDensity: 1.05 })).to.include({ ratedPower: 1800, airDensity: 1.1 });
    expect(await refusal(curve(WTG.slice(0, -40)))).to.contain("cut short");
    expect(await refusal(read(WTG))).to.contain("`powerCurve`");
  });

  it("in a .pow starts at 1 m/s, stops at its cut-out, and ends before its note", async () => {
    const read = await curve(`${pow(POWERS)}"A note\r\n\r\n2005\r\n"`);
    expect([8, 25, 25.5].map((speed) => powerAtSpeed(read, speed))).to.eql([700, 1000, 0]);
    expect(await refusal(curve(pow(POWERS.slice(0, 12))))).to.contain("cut short");
  });

  it("has its standby consumption set to 0, but not a code", async () => {
    const { power, warnings } = await curve("Wind Speed [m/s],Power [kW]\n1,-0.02\n3,0.1\n12,8\n");
    expect([power, warnings.length]).to.eql([[0, 0.1, 8], 1]);
    expect(await refusal(curve("speed,power\n1,-999\n3,1\n12,800\n"))).to.contain("standby");
  });

  it("follows its comments, and needs the rated power if it is in shares", async () => {
    expect(await curve("# Power in W\n# Air density 1.10 kg/m3\nspeed,power\n3,0\n12,9000\n")).to.include({
      ratedPower: 9,
      airDensity: 1.1,
    });
    const shares = "speed,Power [-]\n3,0.1\n12,1\n";
    expect(await refusal(curve(shares))).to.contain("`ratedPower`");
    expect((await curve(shares, { ratedPower: 2000 })).power).to.eql([200, 2000]);
  });

  it("takes no kilonewtons for knots, and no K W for watts", async () => {
    const read = await curve(
      "Wind Speed [m/s],Power (K W),Cp [-],Rotor force [kN]\n3,20,0.2,30\n8,900,0.45,190\n",
    );
    expect(read).to.deep.include({ speeds: [3, 8], power: [20, 900], warnings: [] });
  });
});
