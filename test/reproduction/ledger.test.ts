import { expect } from "chai";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compareFormulas, compareQuoted, compareTable } from "../../src/reproduction/compare";
import { comparisonHtml } from "../../src/reproduction/comparison-html";
import { buildLedger, score } from "../../src/reproduction/ledger";
import { loadPaper } from "../../src/reproduction/paper";
import { dataRows, loadTable } from "../../src/reproduction/printed-table";
import { tolerance, withinRounding } from "../../src/reproduction/tolerance";
import { scratchFolder } from "../support/command";

function madeUpPaper({
  table = "site,x,y\nA,0.80,10\nB,1.5,\n",
  differences = [],
  repairs = [],
  basis = "recomputed",
} = {}) {
  const folder = scratchFolder();
  const results = [
    { id: "table-1", basis, title: "T" },
    { id: "figure-1", basis: "illustration", title: "F" },
  ];
  const about = { id: "made-up", title: "t", shortTitle: "s", citation: "c", question: "q" };
  writeFileSync(
    join(folder, "paper.json"),
    JSON.stringify({ ...about, tables: { "table-1": { keys: ["site"] } }, results, repairs }),
  );
  writeFileSync(join(folder, "differences.json"), JSON.stringify(differences));
  writeFileSync(join(folder, "table-1.csv"), table);
  writeFileSync(
    join(folder, "quoted.csv"),
    'result,quantity,printed,bound\ntable-1,"error, worst",6,at most\n',
  );
  return loadPaper(folder);
}
const compare = (paper, rows, rule = tolerance.printedDigits, options = {}) =>
  compareTable(loadTable(paper, "table-1"), rows, rule, options);
const ledgerOf = (paper, rows, options = {}) =>
  buildLedger(paper, [
    { result: "table-1", treatment: "compared", cells: compare(paper, rows, undefined, options).cells },
  ]);
const slip = [{ result: "table-1", cause: "arithmetic", note: "A <slip>.", cells: [["A", "x", 0.9]] }];

describe("printed tables", () => {
  it("applies a repair only to the value that it names", () => {
    const repairs = [{ table: "table-1", row: "A", column: "y", printed: 10, repaired: 110, evidence: "e" }];
    const paper = madeUpPaper({ repairs });
    expect(dataRows(loadTable(paper, "table-1"))).to.eql([
      { site: "A", x: 0.8, y: 110 },
      { site: "B", x: 1.5, y: NaN },
    ]);
    expect(loadTable(paper, "table-1", { asPrinted: true }).rows[0].y).to.equal("10");
    expect(() => loadTable(madeUpPaper({ repairs, table: "site,y\nA,11\n" }), "table-1")).to.throw(
      /expects 10/,
    );
  });

  it("repairs a cell that the scan left as no number", () => {
    const repairs = [
      { table: "table-1", row: "B", column: "x", printed: "l.5", repaired: 1.5, evidence: "e" },
    ];
    const load = (table) => dataRows(loadTable(madeUpPaper({ repairs, table }), "table-1"));
    expect(load("site,x\nA,1\nB,l.5\n")[1].x).to.equal(1.5);
    expect(() => load("site,x\nA,1\nB,l.6\n")).to.throw(/expects l.5/);
  });

  it("refuses a mistyped table", () => {
    const load = (table) => () => dataRows(loadTable(madeUpPaper({ table }), "table-1"));
    expect(load("site,x\nA,1\nB,l.5\n")).to.throw(/"l.5" among numbers/);
    expect(load("site,x\nA,1,5\nB,2\n")).to.throw(/Line 2/);
    expect(load("site,x\nA,1\nA,2\n")).to.throw(/two rows named "A"/);
  });
});

describe("comparing", () => {
  const paper = madeUpPaper();
  const verdict = (row, rule) => compare(paper, [{ site: "A", ...row }], rule).cells[0].verdict;

  it("takes the precision from the printed text, trailing zeros included", () => {
    expect([0.805, 0.806].map((x) => verdict({ x }))).to.eql(["agrees", "differs"]);
  });

  it("counts the exponent of a number in its precision", () => {
    const paper = madeUpPaper({ table: "site,x,y\nA,2e-5,1.5E3\n" });
    const verdicts = (row) => compare(paper, [{ site: "A", ...row }]).cells.map((cell) => cell.verdict);
    expect(verdicts({ x: 2.4e-5, y: 1540 })).to.eql(["agrees", "agrees"]);
    expect(verdicts({ x: 2.6e-5, y: 1560 })).to.eql(["differs", "differs"]);
    const html = comparisonHtml(paper, "table-1", compare(paper, [{ site: "A", x: 2.4e-5, y: 1540 }]));
    expect(html).to.match(/0\.00002<.*0\.000024<.*1500<.*1540</s);
    const { cells } = compareFormulas(
      [{ row: "small", printed: 1e-7, computed: 0.4 }],
      tolerance.printedDigits,
    );
    expect(cells[0].verdict).to.equal("differs");
  });

  it("applies each rule up to its limit and no further", () => {
    const limits = [
      [tolerance.lastDigit(2, "why"), 12],
      [tolerance.relative(0.1, "why"), 11],
      [tolerance.absolute(3, "why"), 13],
      [tolerance.significantDigits(1), 15],
      [tolerance.exact, 10],
    ];
    for (const [rule, limit] of limits)
      expect([limit, limit + 0.001].map((y) => verdict({ y }, rule))).to.eql(["agrees", "differs"]);
    expect(() => tolerance.relative(0.1)).to.throw(/reason/);
  });

  it("allows for the rounding of inputs on the side where it can help", () => {
    expect(
      withinRounding(
        (a, b) => a - b,
        [
          [5, 0.5],
          [2, 0.25],
        ],
      ),
    ).to.eql({ value: 3, low: 2.25, high: 3.75 });
    expect(withinRounding((...all) => all.reduce((a, b) => a - b), Array(13).fill([1, 0.5]))).to.eql({
      value: -11,
      low: -17.5,
      high: -4.5,
    });
    expect(verdict({ y: { value: 9, low: 9, high: 9.5 } }, tolerance.inputRounding)).to.equal("agrees");
    expect(verdict({ y: { value: 9, low: 8, high: 9.4 } }, tolerance.inputRounding)).to.equal("differs");
  });

  it("treats a stated limit as a limit", () => {
    const worst = (value) =>
      compareQuoted(loadTable(paper, "quoted"), "table-1", { "error, worst": value }, tolerance.printedDigits)
        .cells[0].verdict;
    expect([1, 7].map(worst)).to.eql(["agrees", "differs"]);
  });

  it("refuses what would make a check that cannot fail", () => {
    expect(() => compare(paper, [{ site: "A", x: NaN }])).to.throw(/finite/);
    expect(() => compare(paper, [{ site: "A", X: 1 }])).to.throw(/one of site, x, y/);
    expect(() => compare(paper, [{ site: "C", x: 1 }])).to.throw(/no row "C"/);
    expect(() => compare(paper, [{ site: "B", y: 1 }])).to.throw(/Nothing was compared/);
    expect(() => compare(paper, [{ site: "A", x: 1 }], { y: tolerance.exact })).to.throw(/no tolerance rule/);
  });
});

describe("the ledger", () => {
  it("passes a listed difference, and shows its cause beside the numbers", () => {
    const paper = madeUpPaper({ differences: slip });
    const rows = [{ site: "A", x: 0.90001, y: 10 }];
    const ledger = ledgerOf(paper, rows);
    expect(ledger.problems).to.eql([]);
    expect(ledger.results[0].cells[0]).to.include({
      verdict: "differs",
      cause: "arithmetic",
      computed: 0.90001,
    });
    expect(score(ledger).recomputed).to.eql({ checked: 2, agree: 1, differ: 1 });
    expect(comparisonHtml(paper, "table-1", compare(paper, rows)))
      .to.match(/0\.80.*≠&nbsp;0\.900/)
      .and.to.contain("A &lt;slip&gt;.");
  });

  const failures = {
    "an unlisted difference": [{}, [{ site: "A", x: 0.9 }], /unlisted difference/],
    "a listed difference that now agrees": [{ differences: slip }, [{ site: "A", x: 0.8 }], /now agrees/],
    "a listed difference that has moved": [
      { differences: slip },
      [{ site: "A", x: 0.91 }],
      /now computed as 0.91/,
    ],
    "a listed difference that is not compared": [
      { differences: slip },
      [{ site: "B", x: 1.5 }],
      /no longer compared/,
    ],
    "a number counted twice": [
      {},
      [
        { site: "A", x: 0.8 },
        { site: "A", x: 0.8 },
      ],
      /twice/,
    ],
    "a comparison with data that were never published": [
      { basis: "needs-raw-data" },
      [{ site: "A", x: 0.8 }],
      /cannot be compared/,
    ],
  };
  for (const [name, [settings, rows, message]] of Object.entries(failures)) {
    it(`fails on ${name}`, () =>
      expect(ledgerOf(madeUpPaper(settings), rows).problems.join()).to.match(message));
  }

  it("does not let a simulation or an excuse cover what can be recomputed", () => {
    for (const treatment of ["simulated", "explained", "shown"]) {
      expect(buildLedger(madeUpPaper(), [{ result: "table-1", treatment }]).problems.join()).to.match(
        /no notebook cell covers it/,
      );
    }
  });

  it("keeps circular and reconstructed cells out of the score", () => {
    const ledger = ledgerOf(madeUpPaper({ basis: "reconstructed" }), [{ site: "A", x: 0.8, y: 10 }], {
      circular: (_, column) => column === "y",
    });
    expect(score(ledger)).to.deep.include({
      recomputed: { checked: 0, agree: 0, differ: 0 },
      reconstructed: { checked: 1, agree: 1, differ: 0 },
      circularCells: 1,
    });
  });
});
