import { expect } from "chai";
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { bin, root, scratchFolder } from "../support/command";

const RELEASE = "86f9c34";
const git = (...words) => execFileSync("git", words, { cwd: root, encoding: "utf8", maxBuffer: 1e8 });

describe(`the notebooks that users copied from ${RELEASE}`, () => {
  const files = git("ls-tree", "-r", "--name-only", RELEASE, "notebooks").match(/.*\.ipynb$/gm);

  it("are 17", () => expect(files).to.have.length(17));

  for (const file of files) {
    it(`${file} passes tuul run`, async () => {
      const path = join(scratchFolder(), file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, git("show", `${RELEASE}:${file}`));
      const { stdout } = await promisify(execFile)(process.execPath, [bin, "run", path, "--timeout", "200"], {
        cwd: scratchFolder(),
      });
      expect(stdout).to.include("Report:");
    });
  }
});
