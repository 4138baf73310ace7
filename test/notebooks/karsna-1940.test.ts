import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { tally, type Ledger } from "../../src/reproduction/ledger";
import { scratchFolder } from "../support/command";
import { experiment, thingsToTry, type Experiment } from "../support/experiments";
import { HOUR } from "../support/loggers";

const NAME = "karsna-1940";

const resultOf = (ledger: Ledger, id: string) => ledger.results.find((result) => result.id === id)!;
const methodTally = (ledger: Ledger, id: string, column = /./) =>
  tally(resultOf(ledger, id).cells.filter((cell) => cell.check === "method" && column.test(cell.column)));
const replicated = (ledger: Ledger, id: string) =>
  resultOf(ledger, id).replications.flatMap(({ cells }) => cells);

function recordFile(rows: string[], header = "time,speed (m/s)") {
  const path = join(scratchFolder(), "station.csv");
  writeFileSync(path, [header, ...rows].join("\n"));
  return [path];
}

/** Rows stamped in UTC from the start of 2021, with a speed that depends on the time in Estonia. */
function rowsOf(count: number, stepHours: number, speedAt: (local: Date) => number) {
  return Array.from({ length: count }, (_, row) => {
    const local = Date.UTC(2021, 0, 1) + row * stepHours * HOUR;
    return `${new Date(local - 2 * HOUR).toISOString()},${speedAt(new Date(local))}`;
  });
}

function afterEnergyOf(code: string): Experiment {
  const prose = "// %% [markdown]\n// The two agree.";
  return { edits: [[prose, `// %%\n${code}\n\n${prose}`]], until: code };
}

describe("the notebook of Kärsna (1940)", () => {
  describe("with wrong methods", () => {
    let ledger: Ledger;
    // Each step starts from printed numbers, so one run can hold all three.
    before(async () => {
      ({ ledger } = await experiment(NAME, {
        edits: [
          ["{ cutIn, years }).energy;", "{ cutIn, years }).cubes;"],
          ["jStat.stdev(years);", "jStat.stdev(years, true);"],
          ["(Q + 2 * Qt) / 3 : (2 * Q + Qt) / 3", "(Q + Qt) / 2 : (Q + Qt) / 2"],
        ],
      }));
    });

    it("fails every Q(v₀) of table 12 if friction is forgotten", () => {
      expect(methodTally(ledger, "table-12", /^Q\(/)).to.include({ checked: 108, agree: 0 });
    });

    it("fails both scatters of table 14 if they divide by n − 1", () => {
      const scatters = resultOf(ledger, "table-14").cells.filter(({ row }) => row === "σ");
      expect(tally(scatters)).to.include({ checked: 2, agree: 0 });
    });

    it("fails most of table 18 if Q and Qt weigh the same", () => {
      const { checked, differ } = methodTally(ledger, "table-18");
      expect(checked).to.equal(32);
      expect(differ).to.be.at.least(27);
    });
  });

  thingsToTry(NAME, {
    "`readingHours`": {
      edits: [["readingHours = [7, 13, 21]", "readingHours = [12, 13, 14]"]],
      until: "const readingHours",
      check: ({ text }) => expect(text).to.match(/Read at 12, 13, 14 h.*\n.*\n\s*1\.[2-9]/),
    },
    'show(["Pakri", "Vilsandi"].map((name) => ({ name, ...windAt(name, "T").counts.slice(0, 11) })))': {
      ...afterEnergyOf(
        'show(["Pakri", "Vilsandi"].map((name) => ({ name, ...windAt(name, "T").counts.slice(0, 11) })));',
      ),
      check({ text }) {
        const [pakri, vilsandi] = text
          .split("\n")
          .slice(-2)
          .map((line) => line.match(/\d+/g)!.map(Number));
        expect(pakri[5]).to.be.above(2 * pakri[6]);
        expect(vilsandi[6]).to.be.above(2 * vilsandi[5]);
      },
    },
    "stop in a storm": {
      ...afterEnergyOf(
        'show(cubeEnergy(windAt("Pakri", "T"), { cutOut: 15.5, years: 10 }).energy / energyOf("Pakri", "T"));',
      ),
      // 421 readings of 17 m/s and 280 of 20 m/s hold 430 837 of the winter's 702 000 or so.
      check: ({ text }) => expect(Number(text.split("\n").at(-1))).to.be.closeTo(0.387, 0.002),
    },
  });

  describe("with a record", () => {
    it("finds the bias and the energy of a wind that blows harder at the reading hours", async () => {
      const isReading = (local: Date) => [7, 13, 21].includes(local.getUTCHours());
      const record = recordFile(rowsOf(3 * 8760 * 2, 0.5, (local) => (isReading(local) ? 8 : 4)));
      const { ledger, failures, text } = await experiment(NAME, { record });
      expect(failures).to.eql([]);
      expect(text).not.to.match(/SIMULATED|NaN|undefined/);

      // Of a month's m readings, m/8 are due in the class of 8 m/s and 7m/8 in that of 4: L² = 3.5 m.
      expect(replicated(ledger, "eq-30")[0].computed).to.be.closeTo(Math.sqrt(3.5 * 3 * (365 / 12)), 1e-9);

      const summer = replicated(ledger, "table-12").find(({ row }) => row === "Tartu S")!;
      expect(summer.computed).to.be.closeTo((3 * 183 * (8 ** 3 + 7 * 4 ** 3)) / 8, 1e-6);
      // The motor gives 100 W for three hours a day.
      expect(text).to.match(/kWh a year\n.*\s110\n/);

      // A record never moves a verdict on the print.
      const notHeld = ledger.claims.filter(({ verdict }) => verdict !== "holds");
      expect(notHeld.map(({ id, verdict }) => [id, verdict])).to.eql([["ten-year-error", "untested"]]);
    });

    it("gives bare speeds their kilowatt-hours, and says what they cannot support", async () => {
      const record = recordFile(
        Array.from({ length: 200 }, (_, row) => (row % 2 ? "8" : "3")),
        "speed (m/s)",
      );
      const { ledger, failures, text } = await experiment(NAME, { record });
      expect(failures).to.eql([]);
      expect(text).not.to.match(/SIMULATED|NaN|undefined/);
      expect(text).to.match(/Lexis check needs/);
      // 100 W for half of the year.
      expect(text).to.match(/kWh a year\n.*\s438\n/);
      expect(ledger.results.flatMap(({ replications }) => replications)).to.eql([]);
    });
  });
});
