import { expect } from "chai";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bin, root, scratchFolder, tuul, until } from "../support/command";
import { marksInFigures, openPage } from "./browser";

const execute = promisify(execFile);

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
    expect(notebooksIn(out)).to.have.length(17);

    const python = readFileSync((await execute("which", ["jupyter-nbconvert"])).stdout.trim(), "utf8").match(
      /^#! *(\S+)/,
    )[1];
    const validate =
      "import json, nbformat, sys\nfor path in sys.argv[1:]: nbformat.validate(json.load(open(path)))";
    await execute(python, [
      "-W",
      "error",
      "-c",
      validate,
      ...notebooks,
      ...notebooksIn(join(root, "report")),
    ]);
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
      expect(await marksInFigures(page))
        .to.have.length(9)
        .and.not.to.include(0);
      expect(await page.locator(".output .tuul-box.agrees").count()).to.be.above(10);

      const cell = page.locator(".code_cell", { hasText: "const anyCutIn" });
      const curve = () => cell.locator(".trace .js-line").first().getAttribute("d");
      const before = await curve();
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
      await page.getByText("Recomputed from printed numbers").waitFor();
      expect(await page.locator(".tuul-box.fails, .output_stderr").count()).to.equal(0);
      expect(faults.filter((fault) => /network|plotly|tuul/i.test(fault))).to.eql([]);
    });
  });
});
