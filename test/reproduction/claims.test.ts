import { expect } from "chai";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { judgeClaim } from "../../src/reproduction/claims";
import { scratchFolder, tuul, writeNotebook } from "../support/command";

describe("a claim", () => {
  const verdictOf = (...points) =>
    judgeClaim(
      { id: "a", claim: "A.", results: [] },
      points.map((point) => ({ ...point, because: "So." })),
    ).verdict;

  it("is decided by its tests alone", () => {
    expect(verdictOf({ holds: true }, { suggests: false })).to.equal("holds");
    expect(verdictOf({ holds: true }, { holds: false })).to.equal("partly");
    expect(verdictOf({ holds: false }, { suggests: true })).to.equal("fails");
    expect(verdictOf({ suggests: true }, {})).to.equal("untested");
  });
});

describe("an experiment that moves the ledger", () => {
  it("gets its report in the output folder, marked, with the claims' verdicts at its top", () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "mine"));
    const paper = {
      ...Object.fromEntries(
        ["id", "title", "shortTitle", "citation", "question"].map((field) => [field, "mine"]),
      ),
      claims: [{ id: "windy", claim: "It is windy.", results: ["eq-1"] }],
      results: [{ id: "eq-1", basis: "recomputed", title: "The mean", check: "arithmetic" }],
    };
    writeFileSync(join(cwd, "mine", "paper.json"), JSON.stringify(paper));
    writeFileSync(join(cwd, "mine", "quoted.csv"), "result,quantity,printed,bound\neq-1,mean,7.0,\n");
    writeNotebook(join(cwd, "a.ipynb"), [
      'import { openPaper, tolerance } from "tuul/notebook"; const paper = openPaper("./mine"); paper.showClaims();',
      'paper.compareQuoted("eq-1", { mean: 3 }, tolerance.printedDigits); paper.judge("windy", [{ holds: false, because: "3 m/s." }]);',
    ]);
    const { status, stderr } = tuul(["run", "a.ipynb"], { cwd });
    expect([status, stderr.includes("unlisted difference")]).to.eql([1, true]);
    const read = (name) => readFileSync(join(cwd, "a-report", name), "utf8");
    expect(read("a.html")).to.include("This run is no reproduction").and.not.include("Not yet run");
    const [{ claims, results, score }] = JSON.parse(read("reproduction.json")).papers;
    expect(claims[0]).to.include({ verdict: "fails", evidence: "Against: 3 m/s." });
    expect([results[0].cells[0].check, score.method.recomputed.checked]).to.eql(["arithmetic", 0]);
  });
});

describe("tuul reproduce --record", () => {
  it("stops on a missing file, and needs one paper", () => {
    const refusals = [
      ["aunin-2020", "--record", "absent.csv"],
      ["--record", "absent.csv"],
    ].map((words) => tuul(["reproduce", ...words]));
    expect(refusals.map(({ status }) => status)).to.eql([2, 2]);
    expect(refusals[0].stderr + refusals[1].stderr).to.match(/no such file.*needs one paper/s);
  });
});
