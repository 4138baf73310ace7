import { expect } from "chai";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { bin, scratchFolder, tuul, until, writeNotebook } from "../support/command";

// Untyped, so that the cell gets this far without waiting for Node's types to load.
const NOTE_PID =
  'declare const require, process; require("node:fs").writeFileSync("pid", String(process.pid));';
const kernelPid = (cwd) => existsSync(join(cwd, "pid")) && Number(readFileSync(join(cwd, "pid"), "utf8"));

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // An orphan that has ended lingers as a zombie until someone reaps it.
    return !existsSync(`/proc/${pid}/stat`) || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

function run(cells, flags = [], cwd = scratchFolder()) {
  writeNotebook(join(cwd, "mine.ipynb"), cells);
  return { cwd, ...tuul(["run", "mine.ipynb", "--out", "out", ...flags], { cwd }) };
}

describe("tuul run", () => {
  let good;
  const read = (file) => readFileSync(join(good.cwd, "out", file), "utf8");
  before(() => {
    good = run([
      { markdown: "# Mine\n## Cubes $v^3$" },
      'import { fitWeibull } from "tuul"; import { DataFrame, show } from "tuul/notebook"; const fit = await Promise.resolve(fitWeibull([2, 4, 6, 8]));',
      'show(new DataFrame([{ name: "<b>x</b>", shape: fit.shape }]));',
      "for (let line = 0; line < 3000; line++) console.log(line);",
      "const sizes = { width: 2 };",
      "const { width: across } = sizes; console.log(JSON.stringify({ sizes, across }));",
      'import { basename } from "node:path"; const bytes = Buffer.from(basename("a/bc"));',
      "bytes.byteLength + process.argv.slice(9).length",
    ]);
  });

  it("runs a notebook in any folder, with tuul and danfo at hand", () => {
    expect(good.status, good.stderr).to.equal(0);
    expect(good.stderr).to.contain("done   mine");
    expect(read("mine.html"))
      .to.contain("2.453")
      .and.to.contain("&lt;b&gt;x")
      .and.to.contain('href="#cubes-v3"');
    expect(JSON.parse(read("reproduction.json"))).to.deep.include({ formatVersion: 1, papers: [] });
  });

  it("keeps every line that a cell prints, and numbers the cells", () => {
    const { cells } = JSON.parse(read("mine.ipynb"));
    expect(cells[3].outputs[0].text.trim().split("\n")).to.have.length(3000);
    expect(cells.map((cell) => cell.execution_count)).to.eql([undefined, 1, 2, 3, 4, 5, 6, 7]);
    expect(new Set(cells.map((cell) => cell.id)).size).to.equal(8);
  });

  it("lets shorthand properties and patterns use names from earlier cells", () => {
    expect(JSON.parse(read("mine.ipynb")).cells[5].outputs[0].text).to.equal(
      '{"sizes":{"width":2},"across":2}\n',
    );
  });

  it("has Node's modules and globals, and shows a cell's last value", () => {
    expect(stripVTControlCharacters(JSON.parse(read("mine.ipynb")).cells[7].outputs[0].text)).to.equal("2\n");
  });

  it("takes every form of await, and says when earlier pages leave the front page", () => {
    const cwd = scratchFolder();
    run(["1;"], [], cwd);
    writeNotebook(join(cwd, "other.ipynb"), [
      "let total = await (await Promise.resolve({ first: Promise.resolve(1) })).first;",
      "for await (const part of [2, Promise.resolve(4)]) total += part; console.log(`total ${total}`);",
    ]);
    const { stderr } = tuul(["run", "other.ipynb", "--out", "out"], { cwd });
    expect(stderr).to.contain("without 1 earlier page in out");
    expect(
      JSON.parse(readFileSync(join(cwd, "out", "other.ipynb"), "utf8")).cells[1].outputs[0].text,
    ).to.equal("total 7\n");
    expect(good.stderr).not.to.contain("earlier page");
  });

  it("leaves a function that waits fit to run outside the kernel, as in a worker", () => {
    const { status, stderr } = run([
      'import { runInNewContext } from "node:vm";',
      "async function add() { let total = await 1; for await (const part of [2, 4]) total += part; return total; }",
      "if ((await runInNewContext(`(${add})()`)) !== 7) throw new Error('wrong total');",
    ]);
    expect(status, stderr).to.equal(0);
  });

  it("names a failing cell, and leaves the earlier report alone", () => {
    const before = read("mine.html");
    const { status, stderr } = run([{ markdown: "x" }, "1;", 'throw new Error("no wind");'], [], good.cwd);
    expect(status).to.equal(1);
    expect(stderr).to.match(/mine\.ipynb: cell 3 \(code cell 2.*\n.*no wind/);
    expect(read("mine.html")).to.equal(before);
  });

  it("reports a type error in a call to tuul", () => {
    const { status, stderr } = run(['import { mean } from "tuul"; mean(true);']);
    expect(status).to.equal(1);
    expect(stderr).to.contain("not assignable");
  });

  it("reports a kernel that dies", () => {
    expect(run(["process.exit(3);"]).stderr).to.match(/cell 1.*\nThe kernel ended: exit status 3/);
  });

  it("stops a hanging cell and its kernel", () => {
    const { status, stderr, cwd } = run([`${NOTE_PID} while (true) {}`], ["--timeout", "5"]);
    expect(status).to.equal(1);
    expect(stderr).to.match(/cell 1.*\nIt timed out after 5 s/);
    expect(kernelPid(cwd)).to.be.above(0);
    expect(isRunning(kernelPid(cwd))).to.equal(false);
  });

  for (const [signal, status] of [
    ["SIGINT", 130],
    ["SIGKILL", null],
  ]) {
    it(`leaves no kernel behind after ${signal}`, async () => {
      const cwd = scratchFolder();
      writeNotebook(join(cwd, "mine.ipynb"), [`${NOTE_PID} while (true) {}`]);
      const runner = spawn(process.execPath, [bin, "run", "mine.ipynb"], {
        cwd,
        stdio: "ignore",
        env: { ...process.env, TMPDIR: scratchFolder() },
      });
      const pid = await until(() => kernelPid(cwd));
      runner.kill(signal);
      expect((await once(runner, "exit"))[0]).to.equal(status);
      await until(() => !isRunning(pid));
      expect(readdirSync(cwd).sort()).to.eql(["mine.ipynb", "pid"]);
    });
  }

  it("refuses bad input with status 2 and the cure", () => {
    const cwd = scratchFolder();
    writeNotebook(join(cwd, "mine.ipynb"), ["1"]);
    writeFileSync(join(cwd, "text.ipynb"), "hello");
    writeFileSync(
      join(cwd, "python.ipynb"),
      '{"nbformat":4,"cells":[],"metadata":{"kernelspec":{"language":"python"}}}',
    );
    const cases = {
      "run absent.ipynb": /no file absent/,
      "run text.ipynb": /Give an .ipynb/,
      "run python.ipynb": /TypeScript notebooks only/,
      "run mine.ipynb --out .": /would overwrite/,
      "run mine.ipynb --out text.ipynb": /Name a folder/,
      "run mine.ipynb --timeout soon": /above 0/,
      "reproduce karsna": /Choose from karsna-1940/,
      blow: /unknown command/,
    };
    for (const [words, message] of Object.entries(cases)) {
      const { status, stdout, stderr } = tuul(words.split(" "), { cwd });
      expect([status, stdout], words).to.eql([2, ""]);
      expect(stderr).to.match(message);
    }
  });
});
