import { expect } from "chai";
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { jobFor } from "../../src/runner/catalogue";
import { runJobs } from "../../src/runner/run-jobs";
import { bin, root, scratchFolder } from "../support/command";

/** Each release's commit, and how many notebooks it had. */
const RELEASES = { "86f9c34": 17, dbba8b9: 17 };

/** Checking types takes most of the time, so by default only these notebooks get it. Set TUUL_ALL_TYPES before a release. */
const isTyped = (file) =>
  Boolean(process.env.TUUL_ALL_TYPES) || /own-data|aunin|3-choosing-a-model\./.test(file);

const git = (...words) => execFileSync("git", words, { cwd: root, encoding: "utf8", maxBuffer: 1e8 });
const filesAt = (release, path) => git("ls-tree", "-r", "--name-only", release, path).trim().split("\n");

/** The values and types that a release's lists of exports name. */
function namesAt(release, path) {
  const sources = filesAt(release, path).map((file) =>
    ts.createSourceFile(file, git("show", `${release}:${file}`), ts.ScriptTarget.Latest),
  );
  return sources
    .flatMap((source) => source.statements.filter(ts.isExportDeclaration))
    .flatMap(({ exportClause }) => exportClause?.elements.map(({ name }) => name.text) ?? []);
}

function namesToday(declarations) {
  const program = ts.createProgram([join(root, declarations)], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, declarations)));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

for (const [release, notebookCount] of Object.entries(RELEASES)) {
  describe(`what users wrote against ${release}`, () => {
    for (const [list, declarations] of [
      ["src/api", "dist/index.d.ts"],
      ["src/notebook/index.ts", "dist/notebook/index.d.ts"],
    ]) {
      it(`finds every name and type of ${list}`, () => {
        const names = namesAt(release, list);
        expect(names).to.have.length.above(10);
        expect(namesToday(declarations)).to.include.members(names);
      });
    }

    const files = filesAt(release, "notebooks").filter((file) => file.endsWith(".ipynb"));
    it(`has ${notebookCount} notebooks`, () => expect(files).to.have.length(notebookCount));

    const copyOf = (file) => {
      const path = join(scratchFolder(), file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, git("show", `${release}:${file}`));
      return path;
    };

    for (const file of files.filter(isTyped)) {
      it(`${file} passes tuul run`, async () => {
        const words = [bin, "run", copyOf(file), "--timeout", "200"];
        const { stdout } = await promisify(execFile)(process.execPath, words, { cwd: scratchFolder() });
        expect(stdout).to.include("Report:");
      });
    }

    it("runs the other notebooks to their ends, with clean ledgers", async () => {
      const jobs = files.filter((file) => !isTyped(file)).map((file) => jobFor(copyOf(file)));
      const runs = await runJobs(jobs, { timeoutSeconds: 200, checkTypes: false });
      expect(runs).to.have.length(jobs.length);
      expect(runs.flatMap(({ failures }) => failures)).to.eql([]);
    });
  });
}
