import { expect } from "chai";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examplePath, mean, readWind } from "../../src";
import { experiment, thingsToTry } from "../support/experiments";
import { scratchFolder } from "../support/command";

/** The numbers in the row of a shown table that starts with this label. */
function rowOf(text: string, label: string): number[] {
  const row = text.split("\n").find((line) => line.startsWith(`${label}  `));
  expect(row, `a row ${label}`).to.be.a("string");
  return row!.match(/(?<= )[\d.]+(?= |$)/g)!.map(Number);
}

/** A file with some of the example mast's columns. */
function mastWith(columns: number[]): string {
  const lines = readFileSync(examplePath("simulated-mast.csv"), "utf8").trim().split("\n");
  const rows = lines.filter((line) => !line.startsWith("#")).map((line) => line.split(","));
  const path = join(scratchFolder(), "mine.csv");
  writeFileSync(path, rows.map((cells) => columns.map((column) => cells[column]).join(",")).join("\n"));
  return path;
}

describe("own-data", () => {
  it("finds the break at Clones, holds Birr's real mean, and writes the report", async () => {
    const folder = join(scratchFolder(), "report");
    const { text } = await experiment("own-data", {
      edits: [['reportFolder: string = ""', `reportFolder: string = ${JSON.stringify(folder)}`]],
    });
    expect(text)
      .to.include("15 % less from 1967")
      .and.not.to.match(/NaN|undefined/);
    const truth = mean((await readWind(examplePath("ireland-daily.csv"), { speed: "Birr" })).speed);
    expect(truth.toFixed(2)).to.equal("3.65");
    const [lower, upper] = rowOf(text, "95 % interval (m/s)");
    expect(truth).to.be.within(lower, upper);
    expect(readFileSync(join(folder, "index.html"), "utf8")).to.include("simulated-mast.csv");
  });

  it("notes what bare speeds at one height cannot support, and still gives their energy", async () => {
    const { text } = await experiment("own-data", {
      edits: [['ownFile: string = ""', `ownFile: string = ${JSON.stringify(mastWith([3]))}`]],
    });
    for (const reason of ["has no time stamps", "has no directions", "two known heights", "ownReferences"])
      expect(text).to.include(reason);
    expect(text).to.include("from 60 to 80 m by the exponent 0.14");
    expect(text).not.to.match(/Ireland|NaN|undefined/);
  });

  thingsToTry("own-data", {
    "Move the Lexis check": {
      edits: [["[7, 13, 21]", "[12, 13, 14]"]],
      until: "lexisCheck(",
      check: ({ text }) => expect(rowOf(text, "Lexis factor")[0]).to.be.above(rowOf(text, "By chance")[0]),
    },
    "Raise `hubHeight` to 160": {
      edits: [["hubHeight: 80", "hubHeight: 160"]],
      until: "const atHub",
      check: ({ text }) => {
        const [estimate, lower, upper] = rowOf(text, "Energy (MWh a year)");
        expect((upper - lower) / estimate).to.be.above(0.25); // 0.17 at 80 m
      },
    },
    "Pass `{ neighbours: [] }`": {
      edits: [["findBreaks(site, { neighbours })", "findBreaks(site, { neighbours: [] })"]],
      until: "findBreaks(",
      check: ({ text }) => expect(text).to.include("has a break: it reads 21 % less from 1967-11"),
    },
  });
});
