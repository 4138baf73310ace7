import { expect } from "chai";
import { execFile } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { content, findTwins, readTwin } from "../../scripts/twins";
import { tallyText } from "../../src/reproduction/ledger";
import { PAPER_IDS } from "../../src/reproduction/paper-ids";
import { readNotebook } from "../../src/runner/read-notebook";
import { packageCopy, root, scratchFolder, tuul } from "../support/command";

describe("the committed notebooks", () => {
  for (const twin of findTwins()) {
    it(`${twin.name} has its twin's cells, a still of each figure, no trace of a machine, and under 2 MB`, () => {
      const cells = (notebook) =>
        notebook.cells.map(({ id, cell_type, source }) => ({ id, cell_type, source }));
      expect(cells(readNotebook(twin.path)), "run npm run notebooks").to.eql(cells(readTwin(twin)));
      const text = readFileSync(twin.path, "utf8");
      expect(["image/png", "tuul-plot", root, '"stderr"'].map((part) => text.includes(part))).to.eql([
        true,
        false,
        false,
        false,
      ]);
      expect(statSync(twin.path).size).to.be.below(2e6);
    });
  }
});

describe("tuul reproduce", function () {
  this.timeout(600_000);
  // CI has just made a report in the same way, and names it here.
  const out = process.env.TUUL_FRESH_REPORT ?? scratchFolder();
  let papers;
  before(() => {
    if (!process.env.TUUL_FRESH_REPORT) {
      // Far from where the committed outputs were made, so that equal outputs show that neither matters.
      const env = { TZ: "Pacific/Chatham", LC_ALL: "tr_TR.UTF-8" };
      const { status, stderr } = tuul(["reproduce", "--out", out, "--timeout", "300"], { env });
      expect(status, stderr).to.equal(0);
    }
    ({ papers } = JSON.parse(readFileSync(join(out, "reproduction.json"), "utf8")));
  });

  it("gives the committed outputs again, in another time zone and locale", () => {
    for (const { name, path } of findTwins().filter((twin) => !twin.path.includes("solutions"))) {
      const fresh = content(readNotebook(join(out, `${name}.ipynb`)));
      content(readNotebook(path)).forEach((cell, index) =>
        expect(fresh[index], `${name}: run npm run notebooks`).to.eql(cell),
      );
    }
  });

  it("writes a ledger whose verdicts follow from its own numbers", () => {
    expect(papers.map(({ id }) => id)).to.eql(PAPER_IDS);
    for (const { basis, cells } of papers.flatMap(({ results }) => results)) {
      if (cells.length > 0) expect(basis).to.be.oneOf(["recomputed", "reconstructed"]);
      for (const { printed, computed, tolerance, verdict, cause, bound } of cells) {
        if (!bound)
          expect(verdict).to.equal(Math.abs(computed - printed) <= tolerance ? "agrees" : "differs");
        expect(cause !== undefined).to.equal(verdict === "differs");
      }
    }
  });

  it("accounts for Kärsna's 21 tables and 7 figures", () => {
    const numbered = (kind, length) => Array.from({ length }, (_, index) => `${kind}-${index + 1}`);
    expect(papers[0].results.map(({ id }) => id)).to.include.members([
      ...numbered("table", 21),
      ...numbered("figure", 7),
    ]);
  });

  it("lists every finding on one page, and states the README's claims and counts", () => {
    const errata = readFileSync(join(out, "errata.html"), "utf8");
    const readme = readFileSync(join(root, "README.md"), "utf8");
    const findings = papers.flatMap((paper) => [...paper.findings, ...paper.repairs]);
    expect(errata.match(/<p><mark>/g)).to.have.length(findings.length);
    for (const { id, score, claims } of papers) {
      const { method, arithmetic, formula } = score;
      const shares = [method.recomputed, method.reconstructed, arithmetic.recomputed, formula.recomputed].map(
        tallyText,
      );
      const row = readme.split("\n").find((line) => line.startsWith("|") && line.includes(`${id}.ipynb`));
      expect(row.split(/ *\| */).slice(-5, -1)).to.eql(shares);
      expect(claims.length).to.be.within(3, 9);
      for (const { claim, verdict } of claims)
        expect(readme.toLowerCase()).to.include(`**${verdict}:** ${claim.toLowerCase()}`);
    }
  });
});

describe("a damaged reproduction", function () {
  this.timeout(300_000);
  const damages = {
    "a changed input": [
      "datasets/karsna-1940/table-10.csv",
      "Pärnu,S,883,658",
      "Pärnu,S,383,1158",
      /table-19: unlisted difference.*Pärnu S/,
    ],
    "a broken formula": [
      "dist/wind/energy/cube-energy.js",
      "readings * cutIn ** 3",
      "readings * cutIn ** 2",
      /karsna-1940, eq-21-to-27b: unlisted/,
    ],
    "an unlisted difference": [
      "datasets/karsna-1940/differences.json",
      '["7", "q", 29.29],',
      "",
      /table-21: unlisted difference, printed 21.2/,
    ],
    "an uncovered result": [
      "notebooks/karsna-1940.ipynb",
      'paper.showTable(\\"table-7\\");',
      "",
      /table-7: no notebook cell covers it/,
    ],
  };
  const runs = {};
  // Side by side, since each takes a whole notebook.
  before(() =>
    Promise.all(
      Object.entries(damages).map(async ([name, [file, intact, damaged]]) => {
        const cwd = packageCopy();
        const text = readFileSync(join(cwd, file), "utf8");
        expect(text.includes(intact), name).to.equal(true);
        writeFileSync(join(cwd, file), text.replace(intact, damaged));
        const options = { cwd, env: { ...process.env, TMPDIR: scratchFolder() } };
        const run = promisify(execFile)(
          process.execPath,
          [join("bin", "tuul.js"), "reproduce", "karsna-1940"],
          options,
        );
        runs[name] = { cwd, ...(await run.catch(({ code, stderr }) => ({ code, stderr }))) };
      }),
    ),
  );

  for (const [name, [, , , message]] of Object.entries(damages)) {
    it(`fails on ${name}`, () => {
      const { code, stderr, cwd } = runs[name];
      expect(code).to.equal(1);
      expect(stderr).to.match(message);
      expect(existsSync(join(cwd, "report"))).to.equal(false);
    });
  }
});
