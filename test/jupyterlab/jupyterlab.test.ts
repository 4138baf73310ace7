import { expect } from "chai";
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { KERNEL_SPEC } from "../../src/runner/notebook-format";
import { marksInFigures, openPage } from "../e2e/browser";
import { scratchFolder, tuul, until, writeNotebook } from "../support/command";

const LESSON = "lessons/1-cube-law.ipynb";

describe("JupyterLab 4", () => {
  const [folder, home, token] = [scratchFolder(), scratchFolder(), randomUUID()];
  const env = { ...process.env, JUPYTER_DATA_DIR: home, JUPYTER_CONFIG_DIR: home, JUPYTER_RUNTIME_DIR: home };
  let server, origin, browser, page, faults;
  let log = "";

  const cellsOnDisk = (path) => JSON.parse(readFileSync(join(folder, path), "utf8")).cells;
  const cells = () => page.locator(".jp-NotebookPanel:visible .jp-CodeCell");
  const outputOf = (cell) => cell.locator(".jp-OutputArea");

  async function open(path) {
    await page.evaluate(`lab.commands.execute("docmanager:open", { path: "${path}" }).then(() => {})`);
    await page.waitForFunction(`(({ context, sessionContext } = {}) =>
      context?.path === "${path}" && sessionContext.kernelDisplayStatus === "idle")(lab.shell.currentWidget ?? {})`);
  }

  async function choose(menu, item) {
    await page.getByRole("menuitem", { name: menu, exact: true }).click();
    await page.locator(".lm-Menu").getByText(item, { exact: true }).click();
  }

  async function retype(cell, text) {
    await cell.locator(".cm-content").click();
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(text);
  }

  async function run(cell) {
    await cell.locator(".cm-content").click();
    await page.keyboard.press("Control+Enter");
  }

  before(async () => {
    expect(tuul(["init", folder]).status).to.equal(0);
    expect(tuul(["lab", "--register-only"], { env }).status).to.equal(0);
    const flags = [
      "--no-browser",
      "--allow-root",
      "--ip=127.0.0.1",
      `--ServerApp.extra_static_paths=${join(__dirname, "dist")}`,
    ];
    server = spawn("jupyter-server", flags, { cwd: folder, env: { ...env, JUPYTER_TOKEN: token } });
    await once(server, "spawn");
    server.stderr.on("data", (text) => (log += text));
    origin = await until(() => {
      if (server.exitCode !== null) throw new Error(`Jupyter's server ended:\n${log}`);
      return log.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0];
    });
    ({ browser, page, faults } = await openPage(new RegExp(`^(${origin}/|data:|blob:)`)));
    await page.goto(`${origin}/static/lab/index.html?token=${token}`);
    await page.waitForFunction("window.lab");
  });
  afterEach(function () {
    if (this.currentTest.state === "failed")
      console.error(log, new Set(faults.map((fault) => fault.split("\n")[0])));
  });
  after(async () => {
    await browser?.close();
    if (server?.kill()) await once(server, "exit");
  });

  it("has a server that asks for the token", async () => {
    expect((await fetch(`${origin}/api/contents`)).status).to.equal(403);
  });

  describe("lesson 1", () => {
    const exercise = () => cells().filter({ hasText: 'check("1a"' });
    const codeOnDisk = () => cellsOnDisk(LESSON).filter((cell) => cell.cell_type === "code");
    before(() => open(LESSON));

    it("folds the cells that are marked as hidden, and no others", async () => {
      const hidden = codeOnDisk().map((cell) => cell.metadata.jupyter?.source_hidden === true);
      expect(hidden).to.include(true).and.to.include(false);
      for (const [index, isHidden] of hidden.entries()) {
        const cell = cells().nth(index);
        await cell.scrollIntoViewIfNeeded();
        await cell.locator(isHidden ? ".jp-InputPlaceholder" : ".cm-content").waitFor();
        expect(await cell.locator(".cm-content").isVisible(), `code cell ${index}`).to.equal(!isHidden);
      }
    });

    it("runs all cells, and draws the figures with tuul's own script", async () => {
      await choose("Edit", "Clear Outputs of All Cells");
      await page.locator(".jp-OutputArea-output").first().waitFor({ state: "detached" });
      await choose("Run", "Run All Cells");
      await outputOf(cells().last()).locator(".tuul-plot").last().waitFor();
      expect(await marksInFigures(page))
        .to.have.length(3)
        .and.not.to.include(0);
      expect(await page.locator('[data-mime-type$=".stderr"], [data-mime-type$=".error"]').count()).to.equal(
        0,
      );
    });

    it("accepts the answer to an exercise", async () => {
      await exercise().getByText("Exercise 1a is not answered yet").waitFor();
      await retype(
        exercise(),
        'const energyRatio = (2 ** 3 + 5 ** 3 + 11 ** 3) / (3 * 6 ** 3);\nexercises.check("1a", energyRatio);',
      );
      await page.keyboard.press("Shift+Enter");
      await exercise().getByText("Exercise 1a is right").waitFor();
    });

    it("completes a name from the kernel", async () => {
      await exercise().locator(".cm-content").click();
      await page.keyboard.press("Control+End");
      // The whole name is nowhere in the notebook, so only the kernel can know it.
      await page.keyboard.insertText("\nexercises.requireA");
      await page.keyboard.press("Tab");
      await page.locator(".jp-Completer-item", { hasText: "requireAllRight" }).waitFor();
      await page.keyboard.press("Enter");
      await exercise()
        .locator(".cm-line", { hasText: /^exercises\.requireAllRight$/ })
        .waitFor();
    });

    it("saves the answer and the outputs to disk", async () => {
      await page.keyboard.press("Control+s");
      await page.waitForFunction("!lab.shell.currentWidget.context.model.dirty");
      const saved = codeOnDisk();
      const answer = saved.find((cell) => [cell.source].flat().join("").includes("11 ** 3"));
      expect(JSON.stringify(answer.outputs)).to.include("Exercise 1a is right");
      expect(saved.map((cell) => cell.execution_count)).not.to.include(null);
      expect(saved[0].metadata.jupyter).to.eql({ source_hidden: true });
    });
  });

  describe("a notebook of one's own", () => {
    before(async () => {
      const path = join(folder, "own.ipynb");
      writeNotebook(path, [
        'import { openPaper } from "tuul/notebook";\nconst paper = openPaper("aunin-2020", { edition: 2 });\npaper.showClaims();',
        'paper.judge("weibull-serves", [{ holds: true, because: "The test says so." }]);',
        'throw new Error(["The mast", "fell over."].join(" "));',
      ]);
      const metadata = { kernelspec: KERNEL_SPEC };
      writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), metadata }));
      await open("own.ipynb");
    });

    it("updates an earlier output from a later cell", async () => {
      const badge = cells()
        .nth(0)
        .locator(".tuul-claims > li", { hasText: "Weibull distribution can serve" })
        .locator(".tuul-badge");
      await run(cells().nth(0));
      expect(await badge.textContent()).to.equal("Not yet run");
      await run(cells().nth(1));
      await badge.getByText("Holds").waitFor();
      expect(await cells().nth(1).locator(".tuul-claims").count()).to.equal(1);
    });

    it("shows the message of a cell that fails", async () => {
      await run(cells().nth(2));
      await outputOf(cells().nth(2)).getByText("The mast fell over.").first().waitFor();
    });
  });

  describe("all the while", () => {
    it("asks nothing of the network, and logs no error of tuul's", () => {
      expect(faults.filter((fault) => /network|plotly|tuul/i.test(fault))).to.eql([]);
    });
  });
});
