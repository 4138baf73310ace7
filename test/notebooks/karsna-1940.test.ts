import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { tally, type Ledger } from "../../src/reproduction/ledger";
import { scratchFolder } from "../support/command";
import { experiment, thingsToTry } from "../support/experiments";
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

describe("the notebook of Kärsna (1940)", () => {
  describe("with wrong methods", () => {
    let ledger: Ledger;
    // Each step starts from printed numbers, so one run can hold all three.
    before(async () => {
      ({ ledger } = await experiment(NAME, {
        edits: [
          ["years: yearsOf(station) }).energy;", "years: yearsOf(station) }).cubes;"],
          ["standardDeviation(years, { population: true })", "standardDeviation(years)"],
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
      until: "const isMeasured",
      check: ({ text }) => expect(text).to.match(/read at 12, 13, 14 h.* L = 1\.[2-9].*these hours fail/),
    },
    "`observers`": {
      edits: [['observers = ["Pakri", "Tallinn"]', 'observers = ["Pakri", "Vilsandi"]']],
      until: "const oddShare",
      check: ({ text }) => expect(text).to.include("Odd speeds make up 84 % at Pakri and 18 % at Vilsandi"),
    },
    "`ownMotor`": {
      edits: [["cutIn: 4.5 }; //", "cutIn: 2.5 }; //"]],
      check({ text, failures }) {
        expect(text).to.match(/Tallinn gives 6\.\d times as much as Kuusiku/);
        expect(failures).to.eql([]);
      },
    },
    "stop in a storm": {
      edits: [
        [
          "// equations 25 and 27",
          '\nshow(cubeEnergy(tableOf("Pakri", "T"), { cutOut: 15.5, years: 10 }).energy / energyOf("Pakri", "T"));',
        ],
      ],
      until: "const energyOf",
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
      const [january] = replicated(ledger, "table-3");
      expect(january).to.include({ row: "Jan", verdict: "differs" });
      expect(january.computed).to.be.closeTo(Math.sqrt(3.5 * 93), 1e-9);
      expect(replicated(ledger, "table-5").map(({ row }) => row)).to.eql(["4", "8"]);
      expect(replicated(ledger, "eq-30")[0].computed).to.be.closeTo(Math.sqrt(3.5 * 3 * (365 / 12)), 1e-9);

      const summer = replicated(ledger, "table-12").find(({ row }) => row === "Tartu S")!;
      expect(summer.computed).to.be.closeTo(3 * 183 * 8 ** 3, 1e-6);
      // Q(5.5) is 549 × (8³ − 5.5³) / 8, and the motor gives 100 W for three hours a day.
      expect(text).to.match(/all values\s+S\s+6\s+4\.50*\s+65\s880\s+\d+\s\d+\s+23\s719/);
      expect(text).to.match(/Your record\s+55\s+55\s+110/);
      for (const { computed } of replicated(ledger, "table-15")) expect(computed).to.be.closeTo(0, 1e-9);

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
      expect(text).to.match(
        /Lexis factor by speed\. This record cannot support the step\. It needs a dated speed/,
      );
      // 100 W for half of the year.
      expect(text).to.match(/Your record\s+–\s+–\s+438/);
      expect(ledger.results.flatMap(({ replications }) => replications)).to.eql([]);
    });

    it("warns that daily values hide the strong winds, and tests nothing on them", async () => {
      const record = recordFile(rowsOf(4 * 365, 24, (local) => 3 + (local.getUTCDate() % 5)));
      const { text } = await experiment(NAME, { record, until: "const showOwnEnergy" });
      expect(text).to.include("It needs several speeds a day").and.include("Q is too low");
      expect(text).not.to.match(/replicate/);
    });
  });
});
