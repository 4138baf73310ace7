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

const NAME = "aunin-2020";
type Outcome = Awaited<ReturnType<typeof experiment>>;

const resultOf = ({ ledger }: Outcome, id: string) => ledger.results.find((result) => result.id === id)!;
const claimOf = ({ ledger }: Outcome, id: string) => ledger.claims.find((claim) => claim.id === id)!;
const numbersIn = (text: string, pattern: RegExp) => {
  expect(text).to.match(pattern);
  return pattern.exec(text)!.slice(1).map(Number);
};
const agreeing = (cells: { verdict: string }[]) => cells.filter(({ verdict }) => verdict === "agrees").length;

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
  it("misses the 81 % if the months are centred on the printed overall column", async () => {
    const outcome = await experiment(NAME, {
      edits: [["share - centre[i]));", "share - overall[i]));"]],
      until: 'paper.compareQuoted("figure-23"',
    });
    expect(resultOf(outcome, "figure-23").cells[0]).to.include({ check: "method", verdict: "differs" });
    expect(resultOf(outcome, "figure-24").cells[0]).to.include({ check: "arithmetic" });
  });

  it("replicates the exponent and figure 18 on a record where they are the truth", async () => {
    const outcome = await experiment(NAME, { record: yearOf(0.389, 0) });
    expect(outcome.failures).to.eql([]);
    expect(outcome.text).to.not.match(/SIMULATED|NaN|undefined/);
    expect(outcome.text).to.include("It needs rows at least twice an hour");
    const [exponent] = resultOf(outcome, "text-3.3.2").replications[0].cells;
    expect(exponent).to.include({ printed: 0.389, verdict: "agrees" });
    expect(exponent.tolerance).to.be.below(0.15);
    expect(agreeing(resultOf(outcome, "figure-18").replications[0].cells)).to.be.at.least(190);
    expect(claimOf(outcome, "power").verdict).to.equal("untested");
  });

  it("does not replicate them on another wind, which leaves the verdicts as they are", async () => {
    const outcome = await experiment(NAME, { record: yearOf(1, 180), until: 'paper.replicate("figure-18"' });
    expect(resultOf(outcome, "text-3.3.2").replications[0].cells[0].verdict).to.equal("differs");
    expect(agreeing(resultOf(outcome, "figure-18").replications[0].cells)).to.be.below(130);
    expect(claimOf(outcome, "seasons").verdict).to.equal("holds");
  });

  thingsToTry(NAME, {
    'Set `station` to `"Kilkenny"`': {
      edits: [['station = "Malin Head"', 'station = "Kilkenny"']],
      until: "const bestExponent",
      check({ text }) {
        // Each method as written out agrees with the library's.
        const [shape, fitted] = numbersIn(text, /^the equations +([\d.]+).*\nfitWeibull +([\d.]+)/m);
        expect(shape).to.be.closeTo(fitted, 0.002);
        const [aic, library] = /^gamma {2,}(.+?) {2,}(.+)$/m
          .exec(text)!
          .slice(1)
          .map((digits) => Number(digits.replace(/\s/g, "")));
        expect(aic).to.be.closeTo(library, 1);
        const [searched, best] = numbersIn(text, /^our search +([\d.]+).*\nlibrary +([\d.]+)/m);
        expect(searched).to.be.closeTo(best, 0.05);
        expect(text).to.include("Kilkenny, Ireland");
      },
    },
    "Set `persistenceHours` to 0": {
      edits: [["persistenceHours: 18", "persistenceHours: 0"]],
      until: "Lowest shape",
      check({ text }) {
        const [least, most] = numbersIn(text, /Lowest shape\D+([\d.]+)\s+Highest shape\D+([\d.]+)/);
        expect(most - least).to.be.below(0.3);
      },
    },
    "leaves November out": {
      edits: [
        [
          "principalComponents(monthly);",
          "principalComponents(monthly);\nshow(principalComponents(shares.filter((_, month) => month !== 10)).components);\nshow(pca.components);",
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
