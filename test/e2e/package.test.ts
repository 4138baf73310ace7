import { expect } from "chai";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, scratchFolder } from "../support/command";
import { describeBundles } from "./bundles";

const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });

const sources = {
  "npm pack's tarball": () => {
    const folder = scratchFolder();
    return join(folder, run(root, "npm", "pack", "--silent", "--pack-destination", folder).trim());
  },
  // This installs the last commit, not the working tree.
  "a git URL": () => `git+${pathToFileURL(root).href}#${run(root, "git", "rev-parse", "HEAD").trim()}`,
};

const PROGRAM = `import { fitWeibull, type WindRecord } from "tuul";
import { DataFrame, jStat, openPaper } from "tuul/notebook";
const shape: number = fitWeibull(new DataFrame({ v: [2, 4, 6, 8] }).column("v")).shape;
const half: number = jStat.normal(3, 2).cdf(3);
const rows: number = openPaper("karsna-1940").table("table-10").shape[0];
// @ts-expect-error A record is not a number, so the types are not just any.
const record: WindRecord = 1;
export const result = [shape.toFixed(6), rows, record, half].join(" ");
`;

for (const [name, source] of Object.entries(sources)) {
  describe(`installed from ${name}`, () => {
    const project = scratchFolder();
    const tuul = (...words) => run(project, "npx", "--no", "tuul", ...words);
    before(() => {
      writeFileSync(join(project, "package.json"), '{ "private": true }');
      run(project, "npm", "install", "--prefer-offline", "--no-audit", source());
    });

    it("works by require and by import, with types, and without danfo installed", () => {
      expect(existsSync(join(project, "node_modules", "danfojs-node"))).to.equal(false);
      for (const file of ["a.cts", "b.mts"]) writeFileSync(join(project, file), PROGRAM);
      run(
        project,
        process.execPath,
        require.resolve("typescript/bin/tsc"),
        "--strict",
        "--module",
        "node16",
        "--target",
        "es2022",
        "--types",
        "node",
        "a.cts",
        "b.mts",
      );
      for (const file of ["a.cjs", "b.mjs"]) {
        expect(
          run(
            project,
            process.execPath,
            "-e",
            `import("./${file}").then(({ result }) => console.log(result))`,
          ),
        ).to.equal("2.453197 32 1 0.5\n");
      }
    });

    if (name.includes("tarball")) describeBundles(project);

    it("reproduces a paper and analyses a file", () => {
      expect(tuul("reproduce", "karsna-1940")).to.contain("index.html");
      expect(
        JSON.parse(tuul("analyse", "node_modules/tuul/examples/simulated-mast.csv", "--json")).meanSpeed,
      ).to.be.within(3, 12);
    });

    it("gives a working folder whose notebooks run", () => {
      tuul("init", "my class");
      tuul("run", "my class/own-data.ipynb", "--out", "mine");
      expect(readFileSync(join(project, "mine", "own-data.html"), "utf8")).to.contain("tuul-plot");
    });
  });
}
