import { expect } from "chai";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { scratchFolder, tuul } from "../support/command";

describe("tuul init", () => {
  it("copies the notebooks without the solutions, and never touches a student's edits", () => {
    const folder = join(scratchFolder(), "my class");
    expect(tuul(["init", folder]).status).to.equal(0);
    expect(existsSync(join(folder, "lessons", "solutions"))).to.equal(false);
    writeFileSync(join(folder, "karsna-1940.ipynb"), "my edits");
    rmSync(join(folder, "aunin-2020.ipynb"));
    const { stdout, stderr } = tuul(["init", folder]);
    expect(stdout).to.contain("Copied 1 notebook ");
    expect(stderr).to.contain("Kept your karsna-1940.ipynb");
    expect(readFileSync(join(folder, "karsna-1940.ipynb"), "utf8")).to.equal("my edits");
    expect(tuul(["init", folder]).stdout).to.contain("has all the notebooks already");
  });
});

describe("tuul lab", () => {
  it("registers a kernel with absolute paths, and says how to get Jupyter if there is none", () => {
    const env = { JUPYTER_DATA_DIR: scratchFolder(), PATH: scratchFolder() };
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "report"));
    for (const page of ["index", "analyse", "1-cube-law"])
      writeFileSync(join(cwd, "report", `${page}.html`), "");
    const { status, stdout, stderr } = tuul(["lab"], { env, cwd });
    expect([status, stdout.includes(join("report", "index.html"))]).to.eql([0, true]);
    expect(stderr).to.contain("pip install jupyterlab");
    const { argv } = JSON.parse(
      readFileSync(join(env.JUPYTER_DATA_DIR, "kernels", "tuul", "kernel.json"), "utf8"),
    );
    expect([argv[0], argv.at(-2)].map((path) => isAbsolute(path) && existsSync(path))).to.eql([true, true]);
    expect(tuul(["lab", "--register-only"], { env }).status).to.equal(0);
  });
});
