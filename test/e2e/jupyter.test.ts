import { expect } from "chai";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { LEDGER_MIME } from "../../src/reproduction/ledger";
import { PAPER_IDS } from "../../src/reproduction/paper-ids";
import { outputsOfType } from "../../src/runner/notebook-format";
import { readNotebook } from "../../src/runner/read-notebook";
import { bin, root, scratchFolder, tuul, until, writeNotebook } from "../support/command";
import { marksInFigures, openPage } from "./browser";

const execute = promisify(execFile);

async function jupyterPython() {
  const script = (await execute("which", ["jupyter-nbconvert"])).stdout.trim();
  return readFileSync(script, "utf8").match(/^#! *(\S+)/)[1];
}

describe("Jupyter", () => {
  const [folder, home] = [scratchFolder(), scratchFolder()];
  const env = { ...process.env, JUPYTER_DATA_DIR: home, JUPYTER_CONFIG_DIR: home, JUPYTER_RUNTIME_DIR: home };
  before(() => {
    expect(tuul(["init", folder, "--solutions"]).status).to.equal(0);
    expect(tuul(["lab", "--register-only"], { env }).status).to.equal(0);
  });

  it("executes every notebook with nbconvert, and finds the committed and the written ones valid", async () => {
    const notebooksIn = (place) =>
      readdirSync(place, { recursive: true })
        .filter((file) => file.endsWith(".ipynb"))
        .map((file) => join(place, file));
    const notebooks = notebooksIn(folder);
    expect(notebooks).to.have.length(17);
    const out = scratchFolder();
    const convert = (half) =>
      execute(
        "jupyter",
        [
          "nbconvert",
          "--to",
          "notebook",
          "--execute",
          "--output-dir",
          out,
          ...notebooks.filter((_, index) => index % 2 === half),
        ],
        { env },
      );
    await Promise.all([convert(0), convert(1)]);
    for (const path of notebooksIn(out))
      expect(readFileSync(path, "utf8").includes('"stderr"'), path).to.equal(false);
    // These ran with their types checked, and the report's with them stripped.
    for (const id of PAPER_IDS) {
      const [checked, stripped] = [out, join(root, "report")].map((place) =>
        outputsOfType(readNotebook(join(place, `${id}.ipynb`)), LEDGER_MIME),
      );
      expect(checked, id).to.eql(stripped);
    }
    expect(notebooksIn(out)).to.have.length(17);

    const validate =
      "import json, nbformat, sys\nfor path in sys.argv[1:]: nbformat.validate(json.load(open(path)))";
    await execute(await jupyterPython(), [
      "-W",
      "error",
      "-c",
      validate,
      ...notebooks,
      ...notebooksIn(join(root, "report")),
    ]);
  });

  it("reports failures, stops or goes on after them as asked, and interrupts any cell", async () => {
    const { stdout } = await execute(await jupyterPython(), [join(__dirname, "protocol.py")], { env });
    const failure = {
      status: "error",
      ename: "RangeError",
      evalue: "too far",
      traceback: ["RangeError: too far"],
    };
    const interrupted = ["KeyboardInterrupt", "ok"];
    expect(JSON.parse(stdout)).to.eql({
      "stop_on_error True": [{ ...failure, execution_count: 1 }, "aborted"],
      "stop_on_error False": [{ ...failure, execution_count: 2 }, "ok"],
      loop: interrupted,
      "loop after await": interrupted,
      "endless wait": interrupted,
      "loop that waits": interrupted,
      "loop in a function": interrupted,
      "for await": interrupted,
    });
  });

  it("runs the cells after a failure under nbconvert --allow-errors", async () => {
    const path = join(scratchFolder(), "a.ipynb");
    writeNotebook(path, ['const a: number = "text";', "console.log(6 * 7);"]);
    const words =
      "nbconvert --to notebook --execute --allow-errors --inplace --ExecutePreprocessor.kernel_name=tuul";
    await execute("jupyter", [...words.split(" "), path], { env });
    const [[error], [printed]] = readNotebook(path).cells.map(({ outputs }) => outputs);
    expect([error.output_type, error.ename, printed.text]).to.eql(["error", "CompileError", ["42\n"]]);
  });

  describe("live, through tuul lab", () => {
    let server, url, browser, page, faults;
    before(async () => {
      const asRoot = process.getuid?.() === 0 ? ["--allow-root"] : [];
      server = spawn(process.execPath, [bin, "lab", folder, "--no-browser", "--ip=127.0.0.1", ...asRoot], {
        env,
      });
      let log = "";
      server.stderr.on("data", (text) => (log += text));
      url = new URL(await until(() => log.match(/http:\/\/127\.0\.0\.1:\d+\/\S*token=\w+/)?.[0]));
      ({ browser, page, faults } = await openPage(new RegExp(`^(${url.origin}/|data:|blob:)`)));
    });
    after(async () => {
      await browser?.close();
      server.kill();
      await once(server, "exit");
    });

    it("keeps authentication on", async () => {
      expect((await fetch(`${url.origin}/api/contents`)).status).to.equal(403);
    });

    it("draws tables, comparisons and figures offline, and redraws a cell that is edited and run again", async () => {
      await page.goto(`${url.origin}/notebooks/karsna-1940.ipynb${url.search}`);
      await page.waitForFunction("window.Jupyter?.notebook?.kernel?.info_reply?.language_info");
      await page.evaluate("Jupyter.notebook.clear_all_output(); Jupyter.notebook.execute_all_cells()");
      await page.getByText("Checksums of the datasets").waitFor();
      const saved = readNotebook(join(root, "report", "karsna-1940.ipynb"));
      const figures = outputsOfType(saved, "application/vnd.plotly.v1+json");
      expect(await page.locator(".tuul-claims").first().innerText())
        .to.include("Holds")
        .and.not.include("Not yet");
      expect(await marksInFigures(page))
        .to.have.length(figures.length)
        .and.not.to.include(0);
      expect(await page.locator(".output .tuul-box.agrees").count()).to.be.above(10);

      const cell = page.locator(".code_cell", { hasText: "Figure 7. Winter energy" });
      const curve = () => cell.locator(".trace .js-line").first().getAttribute("d");
      const before = await curve();
      await cell.getByRole("button", { name: "Show the code" }).click();
      await cell
        .locator(".CodeMirror")
        .evaluate(({ CodeMirror }) =>
          CodeMirror.setValue(CodeMirror.getValue().replace("sequence(0, 12, 0.1)", "sequence(0, 20, 0.1)")),
        );
      await cell.locator(".CodeMirror").click();
      await page.keyboard.press("Control+Enter");
      await until(async () => (await curve()) !== before);

      // Out of order: an early cell again, then the verdict, which must not count it twice.
      const runCellWith = (text) =>
        page.evaluate(
          `Jupyter.notebook.get_cells().find((cell) => cell.get_text().includes("${text}")).execute()`,
        );
      await runCellWith("const example =");
      await runCellWith("showVerdict");
      await page.getByText("Arithmetic on printed cells").waitFor();
      expect(await page.locator(".tuul-box.fails, .output_stderr").count()).to.equal(0);
      expect(faults.filter((fault) => /network|plotly|tuul/i.test(fault))).to.eql([]);
    });
  });
});
