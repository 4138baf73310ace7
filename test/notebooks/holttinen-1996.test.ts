import { expect } from "chai";
import { experiment, thingsToTry } from "../support/experiments";
import { scratchFile } from "../support/wind-files";

const NAME = "holttinen-1996";
type Outcome = Awaited<ReturnType<typeof experiment>>;

const resultOf = ({ ledger }: Outcome, id: string) => ledger.results.find((result) => result.id === id)!;
const claimOf = ({ ledger }: Outcome, id: string) => ledger.claims.find((claim) => claim.id === id)!;
const agreeing = (outcome: Outcome, id: string) =>
  resultOf(outcome, id).cells.filter(({ check, verdict }) => check === "method" && verdict === "agrees")
    .length;
const replicated = (outcome: Outcome, id: string) =>
  resultOf(outcome, id).replications.flatMap(({ cells }) => cells);
/** Runs a line of a reader's own at the end of the cell that defines `bandsAt`. */
const adding = (line: string) => ({
  edits: [["const inFebruary", `${line};\nconst inFebruary`]] as [string, string][],
  until: "const inFebruary",
});

describe("Holttinen's notebook", () => {
  it("fails table 3 with the other farm's line, where the right one gets 35 of 36", async () => {
    const outcome = await experiment(NAME, {
      edits: [['lineOf("eq-1", 2)', 'lineOf("eq-2", 800 / 300)']],
      until: 'compare("table-2"',
    });
    expect(agreeing(outcome, "table-3")).to.be.below(18);
    expect(agreeing(outcome, "table-2")).to.equal(7);
  });

  it("fails both tables and the claim if the spread follows the cube law", async () => {
    const cubeLaw = "((slope * speed.mean + intercept) * 3 * speed.standardDeviation * hours) / speed.mean";
    const outcome = await experiment(NAME, {
      edits: [["slope * speed.standardDeviation * hours", cubeLaw]],
      until: 'judge("annual-spread"',
    });
    expect(agreeing(outcome, "table-2")).to.equal(0);
    expect(agreeing(outcome, "table-3")).to.equal(12);
    expect(claimOf(outcome, "annual-spread").verdict).to.equal("partly");
  });

  it("sets a record's spreads beside the station in its name, and says what monthly means cannot do", async () => {
    // Six years around 7 m/s, whose spread is exactly 30 % in winter and 10 % otherwise.
    const rows = ["year,month,wind speed (m/s)"];
    for (let year = 0; year < 6; year++) {
      for (let month = 1; month <= 12; month++) {
        const spread = month <= 2 || month === 12 ? 0.3 : 0.1;
        rows.push(
          `${2001 + year},${month},${(7 * (1 + spread * (-1) ** year * Math.sqrt(5 / 6))).toFixed(4)}`,
        );
      }
    }
    const outcome = await experiment(NAME, { record: [scratchFile(rows.join("\n"), "korsnas-2001.csv")] });
    expect(outcome.failures).to.eql([]);
    const cells = replicated(outcome, "appendix-3");
    const spreads = ["0.300", "0.300", ...Array(9).fill("0.100"), "0.300"];
    expect(cells.map(({ computed }) => computed.toFixed(3))).to.eql(spreads);
    expect(cells[0]).to.include({ row: "Korsnäs January", printed: 0.19, verdict: "agrees" });
    expect(cells[2]).to.include({ row: "Korsnäs March", printed: 0.21, verdict: "differs" });
    expect(replicated(outcome, "table-1")[0].computed).to.be.closeTo(10 + (20 * 90) / 365, 0.05);
    expect(claimOf(outcome, "band-coverage").verdict).to.equal("untested");
    expect(outcome.text).to.include("(beside Korsnäs)");
    expect(outcome.text).to.include("It needs a speed for each day");
    expect(outcome.text).not.to.match(/NaN|Belmullet/);
  });

  thingsToTry(NAME, {
    "ask for P90": {
      ...adding("show(stations.map((s) => ({ station: s.station, P90: 100 - 1.28 * productionSpread(s) })))"),
      check({ text }) {
        // 100 − 1.28 × 47 × 0.29 / (47 × 6.1 − 157) %
        expect(text).to.match(/Hanko +86\.5/);
        // The written-out bands and the library's: 1.64 and 1.812 × √(12/11) times February's 59.5 %.
        expect(text).to.match(/Equation 6 +97\.6 +97\.6\s+Student +112\.7 +112\.7/);
      },
    },
    "for the calmest station": {
      ...adding('show(bandsAt("Kotka", line1).warnings.join(" "))'),
      check: ({ text }) => expect(text).to.include("The band reaches zero in Feb, May, Jun, Jul, Aug."),
    },
    "a calm inland station": {
      edits: [['irish("Belmullet")', 'irish("Kilkenny")']],
      until: "const fitted",
      check({ text }) {
        expect(text).to.include("Kilkenny, Ireland, daily means");
        // The foot of the curve is flatter than the 23.5 kW per m/s of equation 1.
        expect(Number(/a \(kW per m\/s\)\D+([\d.]+)/.exec(text)![1])).to.be.within(5, 15);
      },
    },
  });
});
