import { expect } from "chai";
import { compareTable } from "../../src/reproduction/compare";
import { openPaper, tolerance } from "../../src/notebook";
import { loadPaper } from "../../src/reproduction/paper";
import { loadTable } from "../../src/reproduction/printed-table";

describe("the short forms of a check", () => {
  const paper = openPaper("karsna-1940", { edition: 3 });
  const printed = loadTable(loadPaper("karsna-1940", { edition: 3 }), "table-1");
  const rows = paper.rows("table-1").map((row) => ({ ...row, Δ: row.m3 - row.m24, note: "ours" }));

  it("compare only the named columns, and tell the method from arithmetic", () => {
    const { cells } = compareTable(printed, rows, tolerance.exact, { columns: ["Δ", "Δ²"], method: ["Δ²"] });
    expect(cells).to.have.length(24);
    expect(cells.slice(0, 2).map(({ column, check }) => [column, check])).to.eql([
      ["Δ", "arithmetic"],
      ["Δ²", "method"],
    ]);
  });

  it("refuse a column that either side lacks", () => {
    expect(() => compareTable(printed, rows, tolerance.exact, { columns: ["note"] })).to.throw(
      "A column of table-1",
    );
    expect(() =>
      compareTable(printed, [{ month: rows[0].month }], tolerance.exact, { columns: ["Δ"] }),
    ).to.throw('no "Δ"');
  });

  it("find one printed row, or say why not", () => {
    expect(paper.row("table-1", { month: rows[2].month }).m3).to.equal(rows[2].m3);
    expect(() => paper.row("table-1", {})).to.throw("12 rows");
  });
});
