import { expect } from "chai";
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { bin, root, scratchFolder } from "../support/command";

/** Each release's commit, and how many notebooks it had. */
const RELEASES = { "86f9c34": 17, dbba8b9: 17 };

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

    for (const file of files) {
      it(`${file} passes tuul run`, async () => {
        const path = join(scratchFolder(), file);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, git("show", `${release}:${file}`));
        const words = [bin, "run", path, "--timeout", "200"];
        const { stdout } = await promisify(execFile)(process.execPath, words, { cwd: scratchFolder() });
        expect(stdout).to.include("Report:");
      });
    }
  });
}
