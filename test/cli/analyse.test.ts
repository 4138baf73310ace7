import { expect } from "chai";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { examplePath } from "../../src/analysis/example-path";
import { flagOf } from "../../src/cli/flags";
import { READ_OPTIONS } from "../../src/io/options";
import { scratchFolder, tuul } from "../support/command";
import { scratchFile } from "../support/wind-files";

const tenths = () => scratchFile("speed,direction\n0,0\n20,360\n40,90\n60,90\n80,180\n");

describe("tuul analyse", () => {
  it("prints only JSON to standard output, and its warnings to standard error", () => {
    const out = join(scratchFolder(), "report");
    const { status, stdout, stderr } = tuul(["analyse", tenths(), "--scale", "0.1", "--json", "--out", out]);
    expect(status, stderr).to.equal(0);
    const analysis = JSON.parse(stdout);
    expect(analysis).to.include({ formatVersion: 1, rows: 5, valid: 5, meanSpeed: 4, first: null });
    expect(analysis.source).to.include({ speedColumn: "speed", directionColumn: "direction", unit: "m/s" });
    expect(analysis.weibull.shape).to.be.closeTo(2.453197, 1e-6);
    expect(stderr).to.match(/^Warning: .*assumed/m);
    expect(existsSync(join(out, "index.html"))).to.equal(true);
  });

  it("prints a summary that says what was simulated, dropped and left out", () => {
    const turbine = ["--hub-height", "80", "--power-curve", examplePath("power-curve.csv")];
    const { status, stdout } = tuul(["analyse", examplePath("simulated-mast.csv"), ...turbine]);
    expect(status).to.equal(0);
    expect(stdout).to.match(/^SIMULATED DATA.*Weibull.*MWh a year.*Dropped.*-999.*Left out.*year-to-year/s);
  });

  it("reads several files as one record, and keeps odd characters in the JSON", () => {
    const name = "speed\u009b (kn)";
    const files = ["02", "01"].map((day) =>
      scratchFile(`time,${name}\n2020-01-${day} 00:00,9\n2020-01-${day} 12:00,9\n`),
    );
    const analysis = JSON.parse(tuul(["analyse", ...files, "--json"]).stdout);
    expect(analysis).to.include({ rows: 4, first: "2020-01-01T00:00:00" });
    expect(analysis.source.speedColumn).to.equal(name);
    expect(analysis.meanSpeed).to.be.closeTo(4.63, 1e-9);
  });

  it("offers every option of the reader", () => {
    const { stdout } = tuul(["analyse", "--help"]);
    for (const { name } of READ_OPTIONS) expect(stdout).to.contain(`  ${flagOf(name)} `);
  });

  it("names flags where the library names options, fit to paste into a shell", () => {
    const file = scratchFile("time,site name,speed\n2020-01-31,$A,5\n2020-01-31,B,6\n");
    const out = join(scratchFolder(), "report");
    const { stdout, stderr } = tuul(["analyse", file, "--json", "--out", out]);
    expect(stderr).to.contain("--where 'site name=$A'").and.contain("give --unit.");
    expect(JSON.parse(stdout).leftOut.at(-1).reason).to.contain("Add --power-curve.");
    expect(stdout + readFileSync(join(out, "analysis.json"), "utf8")).not.to.contain("`");
  });

  it("has flags for what a power curve's refusal asks", () => {
    const curve = ["--power-curve", scratchFile("speed,power A,power B\n3,0,0\n12,900,800\n")];
    expect(tuul(["analyse", tenths(), ...curve]).stderr).to.contain("give --curve-power.");
    const { stdout } = tuul([
      "analyse",
      tenths(),
      "--scale",
      "0.1",
      ...curve,
      "--curve-power",
      "3",
      "--json",
    ]);
    expect(JSON.parse(stdout).energy.ratedPower).to.equal(800);
  });

  for (const [flags, message] of [
    [["missing.csv"], "missing.csv"],
    [["--unit", "furlongs"], "km/h"],
    [["--scale", "0,1"], "decimal point"],
    [["--hub-height", "-5"], "--hub-height"],
    [["--power-curve", "no-curve.csv"], "no-curve.csv"],
  ] as const) {
    it(`ends with status 2 and a reason, given ${flags.join(" ")}`, () => {
      const { status, stdout, stderr } = tuul(["analyse", tenths(), ...flags]);
      expect([status, stdout]).to.eql([2, ""]);
      expect(stderr).to.contain(message);
    });
  }
});
