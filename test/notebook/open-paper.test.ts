import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openPaper } from "../../src/notebook/open-paper";
import { scratchFolder } from "../support/command";

function madeUpFolder() {
  const folder = scratchFolder();
  const about = { id: "made-up", title: "t", shortTitle: "s", citation: "c", question: "q" };
  const paper = {
    ...about,
    tables: { "table-1": { keys: ["site"] } },
    results: [{ id: "table-1", basis: "recomputed", title: "T" }],
    repairs: [{ table: "table-1", row: "A", column: "x", printed: 1, repaired: 7, evidence: "e" }],
  };
  writeFileSync(join(folder, "paper.json"), JSON.stringify(paper));
  writeFileSync(join(folder, "table-1.csv"), "site,x\nA,1\nB,2\n");
  writeFileSync(join(folder, "quoted.csv"), "result,quantity,printed,bound\ntable-1,mean,4.5,\n");
  return folder;
}

describe("an opened paper", () => {
  it("sees an edit of a table that it has read", () => {
    const folder = madeUpFolder();
    const numbers = (paper) => [paper.quoted("table-1", "mean"), paper.rows("table-1")[1].x];
    const paper = openPaper(folder);
    expect(numbers(paper)).to.eql([4.5, 2]);
    writeFileSync(join(folder, "table-1.csv"), "site,x\nA,1\nB,3\n");
    writeFileSync(join(folder, "quoted.csv"), "result,quantity,printed,bound\ntable-1,mean,5.0,\n");
    expect(numbers(paper)).to.eql([5, 3]);
  });

  it("keeps a table as printed apart from the repaired one", () => {
    const paper = openPaper(madeUpFolder());
    const firstCell = (asPrinted) => paper.rows("table-1", { asPrinted })[0].x;
    expect([true, false, true, false].map(firstCell)).to.eql([1, 7, 1, 7]);
  });

  it("gives tables that a caller may change", () => {
    const paper = openPaper(madeUpFolder());
    const rows = paper.rows("table-1");
    rows[0].x = 99;
    rows.pop();
    const frame = paper.table("table-1");
    frame.addColumn("y", [5, 6], { inplace: true });
    frame.columns.reverse();
    frame.values[0][1] = 99;
    expect(paper.rows("table-1")).to.eql([
      { site: "A", x: 7 },
      { site: "B", x: 2 },
    ]);
    expect(paper.table("table-1").columns).to.eql(["site", "x"]);
  });
});
