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
        until: "const onAccuracy",
      });
      for (const id of ["table-3", "table-4", "table-5"]) {
        const moved = resultOf(ledger, id).cells.filter(({ column }) => ["Jun", "Sep"].includes(column));
        expect(agreeing(moved) / moved.length, id).to.be.below(0.2);
      }
      expect(shareAgreeing(ledger, "eq-9")).to.equal(0);
    });

    it("fails table 5 if the laws start from a vane at 12 m", async () => {
      const { ledger } = await experiment(NAME, {
        edits: [
          ["h = 10", "h = 12"],
          ["h = 10", "h = 12"],
        ],
        until: "const onAccuracy",
      });
      expect(shareAgreeing(ledger, "table-5")).to.be.below(0.2);
    });
  });

  thingsToTry(NAME, {
    "take the other candidate in every tie": {
      edits: [["distance(one, item) - distance(other, item)", "distance(other, item) - distance(one, item)"]],
      until: "const gaps",
      check({ text }) {
        const [printed, refitted, , , , gap] = rowOf(text, "7 (z0)");
        expect(1 - refitted / printed).to.be.within(0.15, 0.3);
        expect(gap).to.be.within(5, 25);
      },
    },
    'pass `residuals: "absolute"`': {
      edits: [["{ family }", '{ family, residuals: "absolute" }']],
      check({ text, ledger }) {
        expect(rowOf(text, "5 (z0)")[1]).to.be.below(50);
        // It is a wrong method too.
        for (const eq of [3, 5, 7, 9]) expect(shareAgreeing(ledger, `eq-${eq}`)).to.equal(0);
      },
    },
    "Count May as summer": {
      edits: [['["Jun", "Jul", "Aug"]', '["May", "Jun", "Jul", "Aug"]']],
      until: "const unseenText",
      check: ({ text }) => expect(rowOf(text, "Power law, by season")[1]).to.be.within(4.7, 5),
    },
    "Power goes with the cube": {
      edits: [["predict(known, item) / item.V);", "(predict(known, item) / item.V) ** 3);"]],
      until: "const unseenText",
      check: ({ text }) => expect(rowOf(text, "Power law, by season")[1]).to.be.closeTo(3 * 4.6, 0.5),
    },
  });

  describe("with a record", () => {
    it("replicates the print on stations that obey his formulas", async () => {
      const kazan = [4.7, 5.0, 4.8, 4.5, 4.6, 4.2, 3.7, 3.6, 4.2, 4.8, 4.8, 5.1];
      const [mast, two] = [
        [10, 50, 100, 140],
        [14, 59],
      ];
      const record = [
        station(
          "era5-Kazan.csv",
          mast,
          obeying(mast, (month) => kazan[month]),
        ),
        station(
          "manufacturer.csv",
          two,
          obeying(two, (month) => kazan[month] - 1),
        ),
        station(
          "windy.csv",
          two,
          obeying(two, (month) => kazan[month] + 2),
        ),
      ];
      const { ledger, failures, text } = await experiment(NAME, { record });
      expect(failures).to.eql([]);
      expect(text).to.match(/era5-Kazan.csv +10 and 100 +12 +Kazan/);
      expect(text).not.to.match(/NaN|SIMULATED/);

      const limits = replicated(ledger, "text");
      expect(agreeing(limits)).to.equal(5);
      expect(limits.find(({ row }) => row === "largest error at 100 m (%)")!.computed).to.be.below(0.01);
      expect(text).to.match(/8 \(m\) +27 of 27 +0.798 +0.798 +0.28 +0.28 +1.00/);
      expect(agreeing(replicated(ledger, "eq-6"))).to.equal(1);

      const speeds = replicated(ledger, "table-5-speeds");
      expect(speeds.map(({ row }) => row)).to.eql(Array(12).fill("Kazan V"));
      expect(speeds[0].computed).to.be.closeTo(4.7 * 10 ** hisExponent(4.7, 0), 0.001);
      expect(replicated(ledger, "table-4")[6].computed).to.be.closeTo(hisExponent(3.7, 6), 1e-4);
      expect(replicated(ledger, "table-5")).to.have.length(24);
      expect(text).to.include("can test 1 of the 7 claims");
    });

    it("does not replicate it on a mast with little shear, and keeps the verdicts", async () => {
      const record = [
        station("ufa.csv", [10, 100], (month) => [1, 1.2].map((ratio) => ratio * (2 + month / 8))),
      ];
      const { ledger, failures, text } = await experiment(NAME, { record });
      expect(failures).to.eql([]);
      expect(text).not.to.include("NaN");
      for (const id of ["text", "table-4", "table-5-speeds"])
        expect(agreeing(replicated(ledger, id))).to.equal(0);
      expect(text).to.include("It needs three stations");
      expect(ledger.claims.map(({ verdict }) => verdict).join()).to.equal(
        "partly,holds,holds,fails,partly,partly,partly",
      );
    });

    it("predicts from one height, and says what a poor record cannot support", async () => {
      const record = [
        station(
          "roof.csv",
          [26],
          obeying([26], () => 4),
          31,
        ),
        station("week.csv", [10, 100], () => [4, 7], 7),
      ];
      const { ledger, failures, text } = await experiment(NAME, { record });
      expect(failures).to.eql([]);
      const [, v, , V] = rowOf(text, "roof.csv  Jan");
      expect(v).to.equal(4);
      expect(V).to.be.closeTo(4 * 10 ** hisExponent(4, 0), 0.006);
      expect(text).to.include("week.csv has no half month of wind");
      expect(text).to.include("It needs monthly means at two known heights");
      expect(text).not.to.match(/NaN|SIMULATED/);
      expect(ledger.results.flatMap(({ replications }) => replications)).to.eql([]);
    });
  });
});
