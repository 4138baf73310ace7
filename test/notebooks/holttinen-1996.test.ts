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

describe("Holttinen's notebook", () => {
  describe("with a wrong method", () => {
    const until = "Table 2 by four methods";

    it("fails table 3 with the other farm's line, where the right one gets 35 of 36", async () => {
      const outcome = await experiment(NAME, {
        edits: [['lineOf("eq-1", 2)', 'lineOf("eq-2", 800 / 300)']],
        until,
      });
      expect(agreeing(outcome, "table-3")).to.be.below(18);
      expect(agreeing(outcome, "table-2")).to.equal(7);
    });

    it("fails both tables and the claim if the spread follows the cube law", async () => {
      const cubeLaw = "((slope * speed.mean + intercept) * 3 * speed.standardDeviation * hours) / speed.mean";
      const outcome = await experiment(NAME, {
        edits: [["slope * speed.standardDeviation * hours", cubeLaw]],
        until,
      });
      expect(agreeing(outcome, "table-2")).to.equal(0);
      expect(agreeing(outcome, "table-3")).to.equal(12);
      expect(claimOf(outcome, "annual-spread").verdict).to.equal("partly");
    });
  });

  describe("with a record", () => {
    /** Six years of monthly means around 7 m/s, whose spread is exactly 30 % in winter and 10 % otherwise. */
    function monthlyMeans(name: string) {
      const rows = ["year,month,wind speed (m/s),air temperature (°C)"];
      for (let year = 0; year < 6; year++) {
        for (let month = 1; month <= 12; month++) {
          const isWinter = month <= 2 || month === 12;
          const speed = 7 * (1 + (isWinter ? 0.3 : 0.1) * (-1) ** year * Math.sqrt(5 / 6));
          rows.push(`${2001 + year},${month},${speed.toFixed(4)},${isWinter ? -12 : 15}`);
        }
      }
      return scratchFile(rows.join("\n"), name);
    }

    it("sets its spreads beside the station in the file's name, and takes its temperatures", async () => {
      const outcome = await experiment(NAME, { record: [monthlyMeans("korsnas-2001.csv")] });
      expect(outcome.failures).to.eql([]);
      const cells = replicated(outcome, "appendix-3");
      expect(cells.map(({ computed }) => computed.toFixed(3))).to.eql([
        "0.300",
        "0.300",
        ...Array(9).fill("0.100"),
        "0.300",
      ]);
      expect(cells[0]).to.include({ row: "Korsnäs January", printed: 0.19, verdict: "agrees" });
      expect(cells[2]).to.include({ row: "Korsnäs March", printed: 0.21, verdict: "differs" });
      expect(replicated(outcome, "table-1")[0].computed).to.be.closeTo(10 + (20 * 90) / 365, 0.05);
      expect(outcome.text).to.include("(beside Korsnäs)");
      expect(claimOf(outcome, "monthly-speed").evidence).not.to.include("record");
      expect(claimOf(outcome, "band-coverage").verdict).to.equal("untested");
      // The gas law gives 288.15 / 261.15 at −12 °C.
      expect(outcome.text).to.match(/Jan +1\.35 +10\.3/);
      expect(outcome.text).to.include("It needs time-stamped readings, not daily or monthly means");
      expect(outcome.text).not.to.match(/NaN|wind like that of/);
    });

    it("lets the setting choose the station, whatever the file's name", async () => {
      const outcome = await experiment(NAME, {
        edits: [['compareWith: string = ""', 'compareWith: string = "Hailuoto"']],
        record: [monthlyMeans("korsnas-2001.csv")],
        until: "const byChance",
      });
      expect(replicated(outcome, "appendix-3")[1]).to.include({
        row: "February",
        printed: 0.3,
        verdict: "agrees",
      });
    });

    const speeds = Array.from({ length: 31 * 24 }, (_, hour) => ((hour * 37) % 113) / 10);
    const stamp = (hour: number) => new Date(Date.UTC(2022, 11, 1, hour)).toISOString();
    const poorRecords = {
      "one month": ["time,speed (m/s)", ...speeds.map((speed, hour) => `${stamp(hour)},${speed}`)],
      "bare speeds": ["speed (m/s)", ...speeds],
    };
    for (const [name, lines] of Object.entries(poorRecords)) {
      it(`says what ${name} cannot support, and simulates no wind`, async () => {
        const outcome = await experiment(NAME, { record: [scratchFile(lines.join("\n"))] });
        expect(outcome.failures).to.eql([]);
        expect(outcome.text).to.include("It needs the same month in five years");
        expect(outcome.text).not.to.match(/NaN|undefined|wind like that of/);
        expect(outcome.ledger.results.flatMap(({ replications }) => replications)).to.eql([]);
      });
    }
  });

  thingsToTry(NAME, {
    "counts May as summer": {
      edits: [["const summer = [6, 7, 8]", "const summer = [5, 6, 7, 8]"]],
      until: 'judge("monthly-production"',
      check(outcome) {
        const { verdict, evidence } = claimOf(outcome, "monthly-production");
        expect(verdict).to.equal("partly");
        expect(evidence).to.include("Against: In May, June, July and August the spread averages 37 %");
      },
    },
    "for the calmest station": {
      edits: [
        [
          "const korsnasBands",
          'showWarnings(bandsOf(stationNamed("Kotka"), hailuotoLine).warnings);\nconst korsnasBands',
        ],
      ],
      until: "const korsnasBands",
      check: ({ text }) => expect(text).to.include("The band reaches zero in Feb, May, Jun, Jul, Aug."),
    },
    "`horizonYears` to 10": {
      edits: [["horizonYears: 1 ", "horizonYears: 10 "]],
      until: "horizonYears",
      // 1 − 1.28 × 13.8 % / √10
      check: ({ text }) => expect(text).to.match(/Hailuoto +671 +\d+ +\d+ +94\b/),
    },
    "`persistenceHours` to 0": {
      edits: [["persistenceHours: 48", "persistenceHours: 0"]],
      until: "Annual mean speeds, with a spread",
      check({ text }) {
        const [, lowest, highest] = /The years range from (\S+) to (\S+) m\/s/.exec(text)!;
        expect(Number(highest) - Number(lowest)).to.be.below(0.35);
      },
    },
  });
});
