import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/command";
import { experiment, thingsToTry } from "../support/experiments";

const NAME = "rykhlov-2011";
type Ledger = Awaited<ReturnType<typeof experiment>>["ledger"];

const resultOf = (ledger: Ledger, id: string) => ledger.results.find((result) => result.id === id)!;
const agreeing = (cells: { verdict: string }[]) => cells.filter(({ verdict }) => verdict === "agrees").length;
const shareAgreeing = (ledger: Ledger, id: string) =>
  agreeing(resultOf(ledger, id).cells) / resultOf(ledger, id).cells.length;
const replicated = (ledger: Ledger, id: string) =>
  resultOf(ledger, id).replications.flatMap(({ cells }) => cells);

/** The numbers in the first row of a shown table that starts so. */
function rowOf(text: string, start: string): number[] {
  const line = text.split("\n").find((candidate) => candidate.startsWith(start))!;
  return line.slice(start.length).replaceAll("−", "-").trim().split(/\s+/).map(Number);
}

/** A file of daily rows for 2021, whose speeds at each height depend on the month, 0 to 11. */
function station(name: string, heights: number[], speedsIn: (month: number) => number[], days = 365) {
  const rows = Array.from({ length: days }, (_, day) => {
    const date = new Date(Date.UTC(2021, 0, 1 + day));
    // Days differ, but each pair of them keeps the month's mean.
    const swing = date.getUTCDate() > 28 ? 1 : date.getUTCDate() % 2 ? 1.3 : 0.7;
    const speeds = speedsIn(date.getUTCMonth()).map((speed) => (swing * speed).toFixed(4));
    return [date.toISOString().slice(0, 10), ...speeds].join();
  });
  const path = join(scratchFolder(), name);
  const names = heights.map((height) => `Wind speed ${height} m (m/s)`);
  writeFileSync(path, [["Date", ...names].join(), ...rows].join("\n"));
  return path;
}

/** Equations 8 and 10. */
const hisExponent = (v: number, month: number) =>
  month >= 5 && month <= 7 ? 0.911 * Math.exp(-0.35 * v) : 0.798 * Math.exp(-0.28 * v);
const obeying = (heights: number[], speedAt10: (month: number) => number) => (month: number) =>
  heights.map((height) => speedAt10(month) * (height / 10) ** hisExponent(speedAt10(month), month));

describe("the notebook on Rykhlov", () => {
  describe("with a wrong method", () => {
    it("fails tables 3 to 5 if summer is taken as July to September", async () => {
      const { ledger } = await experiment(NAME, {
        edits: [['["Jun", "Jul", "Aug"]', '["Jul", "Aug", "Sep"]']],
        until: "for (const row of refits)",
      });
      for (const id of ["table-3", "table-4", "table-5"]) {
        const moved = resultOf(ledger, id).cells.filter(({ column }) => ["Jun", "Sep"].includes(column));
        expect(agreeing(moved) / moved.length, id).to.be.below(0.2);
      }
      expect(shareAgreeing(ledger, "eq-9")).to.equal(0);
    });

    it("fails table 5 from a vane at 12 m, and the equations if they are not fitted in logarithms", async () => {
      const { ledger } = await experiment(NAME, {
        edits: [
          ["h = 10", "h = 12"],
          ["h = 10", "h = 12"],
          ["{ family, ...options }", '{ family, residuals: "absolute" }'],
        ],
        until: "for (const row of refits)",
      });
      expect(shareAgreeing(ledger, "table-5")).to.be.below(0.2);
      for (const eq of [3, 5, 7, 9]) expect(shareAgreeing(ledger, `eq-${eq}`)).to.equal(0);
    });
  });

  thingsToTry(NAME, {
    "Power goes with the cube": {
      edits: [["(1 - ratio)", "(1 - ratio ** 3)"]],
      until: "const unseen",
      check({ text }) {
        expect(rowOf(text, "Power law, by season")[0]).to.be.closeTo(3 * 4.6, 0.5);
        // The fit that is written out agrees with the library's.
        for (const name of ["a", "b"])
          expect(rowOf(text, `${name}  `)).to.eql(rowOf(text, `${name} by the library`));
      },
    },
    "Add a rival": {
      edits: [
        [
          "1 / 7),\n};",
          '1 / 7),\n"One exponent": (known, { v }) => powerLaw(v, mean(column(known, "m"))) };',
        ],
      ],
      until: "const unseen",
      check({ text }) {
        const [his, textbook] = ["Power law, by season", "The textbook exponent 1/7"].map(
          (name) => rowOf(text, name)[0],
        );
        expect(rowOf(text, "One exponent")[0]).to.be.within(2 * his, textbook);
      },
    },
    "Malin Head": {
      edits: [['irishStation = "Kilkenny"', 'irishStation = "Malin Head"']],
      until: "const predicted",
      check: ({ text }) => expect(text).to.match(/outside his range: [5-8] of 12/),
    },
  });

  it("tests masts, predicts from one height, and keeps the verdicts on the print", async () => {
    const kazan = [4.7, 5.0, 4.8, 4.5, 4.6, 4.2, 3.7, 3.6, 4.2, 4.8, 4.8, 5.1];
    const obeys = (name, heights, speedAt10, days = 365) =>
      station(name, heights, obeying(heights, speedAt10), days);
    const record = [
      obeys("era5-Kazan.csv", [10, 50, 100, 140], (month) => kazan[month]),
      obeys("manufacturer.csv", [14, 59], (month) => kazan[month] - 1),
      station("ufa.csv", [10, 100], () => [2, 2.4]),
      obeys("roof.csv", [26], () => 4, 31),
      station("week.csv", [10, 100], () => [4, 7], 7),
    ];
    const { ledger, failures, text } = await experiment(NAME, { record });
    expect(failures).to.eql([]);
    expect(text).not.to.match(/NaN|SIMULATED/);
    expect(text).to.include("era5-Kazan.csv: measured at 10 and 100 m. Means used: 12.");
    expect(text).to.include("week.csv: measured at 10 and 100 m. Means used: 0.");

    const predictions = text.slice(text.indexOf("by his seasonal power law"));
    expect(rowOf(predictions, "roof.csv")[0]).to.be.closeTo(4 * 10 ** hisExponent(4, 0), 0.05);
    const errors = text.slice(text.indexOf("The power law's error at 100 m"));
    expect(rowOf(errors, "manufacturer.csv").map(Math.abs)).to.eql(Array(12).fill(0));

    // Two of the three masts obey him, so the median keeps his limit and the largest error does not.
    expect(replicated(ledger, "text").map(({ verdict }) => verdict)).to.eql(["agrees", "differs"]);
    const speeds = replicated(ledger, "table-5-speeds");
    expect(speeds.map(({ row }) => row)).to.eql([...Array(12).fill("Kazan V"), ...Array(12).fill("Ufa V")]);
    expect(speeds[0].computed).to.be.closeTo(4.7 * 10 ** hisExponent(4.7, 0), 0.001);
    expect(agreeing(speeds.slice(12))).to.equal(0);
    expect(ledger.claims.map(({ verdict }) => verdict).join()).to.equal(
      "partly,holds,holds,fails,partly,partly,partly",
    );
  });
});
