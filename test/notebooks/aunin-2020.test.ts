import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPaper } from "../../src/reproduction/paper";
import { dataRows, loadTable } from "../../src/reproduction/printed-table";
import { powerNormalDistribution } from "../../src/stats/laws/distributions";
import { shortMonthNames } from "../../src/wind/record/calendar";
import { simulateWind } from "../../src/wind/simulation/simulate";
import { scratchFolder } from "../support/command";
import { experiment, thingsToTry } from "../support/experiments";
import { quantilesOf } from "../support/loggers";

const NAME = "aunin-2020";
type Outcome = Awaited<ReturnType<typeof experiment>>;

const resultOf = ({ ledger }: Outcome, id: string) => ledger.results.find((result) => result.id === id)!;
const claimOf = ({ ledger }: Outcome, id: string) => ledger.claims.find((claim) => claim.id === id)!;
const numbersIn = (text: string, pattern: RegExp) => {
  expect(text).to.match(pattern);
  return pattern.exec(text)!.slice(1).map(Number);
};
const agreeing = (cells: { verdict: string }[]) => cells.filter(({ verdict }) => verdict === "agrees").length;

/** For tests that do not look at the stand-in. */
const briefly: [string, string] = ["days: 1674", "days: 130"];

function fileOf(lines: string[]): string[] {
  const path = join(scratchFolder(), "station.csv");
  writeFileSync(path, lines.join("\n"));
  return [path];
}

/** A year of hours with figure 18's directions, turned as asked, and speeds that are normal at this power. */
function yearOf(exponent: number, turn: number): string[] {
  const table = dataRows(loadTable(loadPaper(NAME, { edition: 3 }), "figure-18"));
  const directionFrequencies = shortMonthNames.map((month) => table.map((row) => row[month]));
  const { time, direction } = simulateWind({ directionFrequencies, persistenceHours: 2 });
  const mean = 4 ** exponent;
  const law = powerNormalDistribution({ exponent, mean, standardDeviation: mean / 5 });
  const rows = Array.from(law.sample(8760, { seed: 3 }), (speed, row) =>
    [
      new Date(time![row]).toISOString(),
      speed.toFixed(3),
      ((direction![row] + turn) % 360).toFixed(1),
    ].join(),
  );
  return fileOf(["time,speed (m/s),direction", ...rows]);
}

describe("the notebook of Aunin (2020)", () => {
  it("misses the 81 % by the nearest wrong method: the contrasts, with directions as observations", async () => {
    const wrong = "const pca = principalComponents(transposeMatrix(contrasts))";
    const outcome = await experiment(NAME, {
      edits: [briefly, ["const pca = principalComponents(monthly)", wrong]],
      until: 'paper.compareQuoted("figure-23"',
    });
    expect(resultOf(outcome, "figure-23").cells[0]).to.include({ check: "method", verdict: "differs" });
    expect(resultOf(outcome, "figure-24").cells[0]).to.include({ check: "arithmetic" });
  });

  describe("with a record", () => {
    it("replicates the exponent and figure 18 where they are the truth, and simulates nothing", async () => {
      const outcome = await experiment(NAME, { record: yearOf(0.389, 0) });
      expect(outcome.failures).to.eql([]);
      expect(outcome.text).to.not.match(/SIMULATED|NaN|undefined/);
      const [exponent] = resultOf(outcome, "text-3.3.2").replications[0].cells;
      expect(exponent).to.include({ printed: 0.389, verdict: "agrees" });
      expect(exponent.tolerance).to.be.below(0.15);
      const { cells } = resultOf(outcome, "figure-18").replications[0];
      expect(cells).to.have.length(208);
      expect(agreeing(cells)).to.be.at.least(190);
      expect(claimOf(outcome, "power").verdict).to.equal("untested");
    });

    it("does not replicate them on another wind, which leaves the verdicts as they are", async () => {
      const outcome = await experiment(NAME, { record: yearOf(1, 180), until: 'paper.judge("seasons"' });
      expect(resultOf(outcome, "text-3.3.2").replications[0].cells[0].verdict).to.equal("differs");
      expect(agreeing(resultOf(outcome, "figure-18").replications[0].cells)).to.be.below(130);
      expect(claimOf(outcome, "seasons").verdict).to.equal("holds");
    });

    it("says what a bare column of speeds cannot support", async () => {
      const law = powerNormalDistribution({ exponent: 0.5, mean: 2, standardDeviation: 0.4 });
      const outcome = await experiment(NAME, {
        record: fileOf(["speed", ...Array.from(quantilesOf(law, 120), String)]),
      });
      expect(outcome.failures).to.eql([]);
      expect(outcome.text).to.not.match(/SIMULATED|NaN|undefined/);
      for (const need of ["directions", "four months", "time stamps"])
        expect(outcome.text).to.include(`It needs ${need}`);
      expect(resultOf(outcome, "figure-8").treatments).to.eql(["own record"]);
      expect(resultOf(outcome, "figure-18").replications).to.eql([]);
    });
  });

  thingsToTry(NAME, {
    "Set `randomSeed` to 1": {
      edits: [["randomSeed = 2020", "randomSeed = 1"]],
      until: 'paper.judge("gamma"',
      check(outcome) {
        const [standIn, standInLower, control, controlLower] = numbersIn(
          outcome.text,
          /stand-in gives b = ([\d.]+) \(95 % interval ([\d.]+).* the control ([\d.]+) \(95 % interval ([\d.]+)/,
        );
        // The usual seed gives 0.18 to 0.32, and 0.53 to 0.63.
        expect(standIn).to.be.within(0.3, 0.4);
        expect(standInLower).to.be.below(0.32);
        expect(control).to.be.above(0.53);
        expect(controlLower).to.be.below(0.63);
        expect(outcome.text).to.match(
          /Tartu's shape: gamma leads.*Weibull control: Weibull leads.*SIMULATED DATA/,
        );
        const { verdict, points, evidence } = claimOf(outcome, "gamma");
        expect(verdict).to.equal("untested");
        expect(points.map(({ suggests }) => suggests)).to.eql([undefined, true, true, false]);
        expect(evidence).to.include("Weibull wins at 4 and gamma at 2");
      },
    },
    "Set `persistenceHours` to 0": {
      edits: [["persistenceHours: 18", "persistenceHours: 0"]],
      until: "The monthly shapes run",
      check({ text }) {
        const [least, most] = numbersIn(text, /monthly shapes run from ([\d.]+) to ([\d.]+),/);
        expect(most - least).to.be.below(0.5);
      },
    },
    'Add `"Weibull mixture"`': {
      edits: [briefly, ['"gamma", "power-normal"]', '"gamma", "power-normal", "Weibull mixture"]']],
      until: "const oldTartu",
      check: ({ text }) => expect(text).to.match(/^Weibull mixture +0$/m),
    },
    "leaves November out": {
      edits: [
        briefly,
        [
          "const firstTwo",
          "show(principalComponents(monthly.values.filter((_, month) => month !== 10)).components);\nshow(pca.components);\nconst firstTwo",
        ],
      ],
      until: "const firstTwo",
      check({ text }) {
        const [without, all] = numbersIn(text, /^PC1 +([\d.]+)[^]*^PC1 +([\d.]+)/m);
        expect(without / all).to.be.within(0.5, 0.8);
      },
    },
  });
});
