import { expect } from "chai";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CONTROLS_MIME, PLOTLY_MIME } from "../../src/notebook/display";
import { LEDGER_MIME } from "../../src/reproduction/ledger";
import { root, scratchFolder, tuul, writeNotebook } from "../support/command";
import { grid, hours } from "../support/wind-files";
import { expectAlike, marksInFigures, openPage } from "./browser";

const report = join(root, "report");
const mast = join(root, "examples", "simulated-mast.csv");

describe("a live page, from file:// with the network off", () => {
  let browser, page, faults;
  before(async () => ({ browser, page, faults } = await openPage(/^(file|data|blob):/)));
  after(() => browser.close());
  afterEach(async () => {
    await page.evaluate("localStorage.clear()");
    expect(faults.splice(0)).to.eql([]);
  });

  const open = (name, folder = report) => page.goto(pathToFileURL(join(folder, `${name}.html`)).href);
  const press = (name, within = page) => within.getByRole("button", { name, exact: true }).first().click();
  const status = async (text = /^Done/) => {
    await page.getByRole("status").filter({ hasText: text }).waitFor();
    return page.getByRole("status").textContent();
  };
  const cellWith = async (text) =>
    page.locator(
      `.cell[data-id="${await page.locator(".code-cell", { hasText: text }).first().getAttribute("data-id")}"]`,
    );
  async function type(cell, code) {
    await cell.locator("pre.code, .cm-content").click();
    await cell.locator(".cm-content").fill(code);
  }
  async function run(cell, code) {
    await type(cell, code);
    await page.keyboard.press("Shift+Enter");
    await status();
    return cell.locator(".outputs").innerText();
  }
  async function downloaded(start) {
    const [download] = await Promise.all([page.waitForEvent("download"), start()]);
    const path = join(scratchFolder(), download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }
  const drop = (path, name) =>
    page.evaluate(`{
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([${JSON.stringify(readFileSync(path, "utf8"))}], ${JSON.stringify(name)}));
      document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }`);
  async function openOwn(cells) {
    const [folder, notebook] = [scratchFolder(), join(scratchFolder(), "own.ipynb")];
    writeNotebook(notebook, [{ markdown: "# Mine" }, ...cells]);
    expect(tuul(["run", notebook, "--out", folder]).status).to.equal(0);
    await open("own", folder);
    return folder;
  }
  const exercise = async () => {
    await open("1-cube-law");
    return cellWith('exercises.check("1a"');
  };

  async function expectNodesOutputs(file, folder) {
    await press("Run all");
    expect(await status(), await page.getByRole("alert").allInnerTexts()).to.equal("Done");
    const [found, expected] = [await downloaded(() => press("Download")), join(folder, file)].map((path) =>
      JSON.parse(readFileSync(path, "utf8")).cells.map(({ outputs = [] }) =>
        // Node computes a slider's positions beforehand for Jupyter, and a page does not.
        outputs
          .filter(({ metadata }) => !metadata?.tuul?.standsInForControls)
          .map(({ data }) => [
            data?.[LEDGER_MIME] ?? null,
            data?.[PLOTLY_MIME]?.data.length ?? null,
            data?.[CONTROLS_MIME]?.shown.map((shown) => shown[PLOTLY_MIME]?.data.length ?? null) ?? null,
          ]),
      ),
    );
    expectAlike(found, expected);
  }

  for (const file of readdirSync(report).filter((name) => name.endsWith(".ipynb"))) {
    it(`runs all of ${file}, with Node's verdicts and numbers`, async () => {
      await open(file.replace(".ipynb", ""));
      await expectNodesOutputs(file, report);
    });
  }

  it("runs all of a notebook with controls, with Node's figures at their start", async () => {
    const folder = await openOwn([
      'import { histogramFigure } from "tuul"; import { interact } from "tuul/notebook";',
      'interact({ top: { label: "Top", min: 3, max: 6, step: 1 } }, ({ top }) => histogramFigure([1, 2, top]));',
    ]);
    await expectNodesOutputs("own.ipynb", folder);
  });

  it("gives back a working figure on Reset", async () => {
    await openOwn([
      'import { histogramFigure } from "tuul"; import { show } from "tuul/notebook";',
      "show(histogramFigure([1, 2, 4]));",
    ]);
    const marks = await marksInFigures(page);
    const cell = await cellWith("[1, 2, 4]");
    await run(cell, "1");
    await press("Reset", cell);
    expect(await marksInFigures(page)).to.eql(marks);
    expect(readFileSync(await downloaded(() => press("Save as SVG")), "utf8")).to.match(/^<svg/);
  });

  it("checks a wrong and a right answer, keeps the edit over a reload, and downloads a notebook that runs", async () => {
    const cell = await exercise();
    const solution = readFileSync(join(root, "notebooks/lessons/solutions/1-cube-law-solutions.ts"), "utf8");
    const right = solution.split(/^\/\/ %%.*\n/m).find((code) => code.includes('check("1a"'));
    expect(await run(cell, 'exercises.check("1a", 1);')).to.include("is not right yet");
    expect(await run(cell, right)).to.include("is right");
    expect(await page.locator(".stale").count()).to.equal(0);
    const notebook = await downloaded(() => press("Download"));
    expect(readFileSync(notebook, "utf8")).to.include("Exercise 1a is right");
    expect(tuul(["run", notebook]).status).to.equal(0);

    await page.reload();
    await cell.locator(".cm-content").waitFor();
    await press("Run cell", cell);
    await status();
    expect(await cell.locator(".outputs").innerText()).to.include("is right");
    await press("Reset", cell);
    expect(await cell.innerText())
      .to.include("undefined")
      .and.include("not answered");
    expect(await page.locator(".stale").count()).to.equal(0);
  });

  it("stops an endless loop, points at a faulty line, and keeps a student's names from the library", async () => {
    const cell = await exercise();
    await type(cell, "for (;;) console.log(1);");
    await page.keyboard.press("Shift+Enter");
    await cell.getByText("The rest of the output is not shown").waitFor();
    await press("Stop");
    await status(/Stopped/);
    expect(await run(cell, "const a = 1;\nmaen([a]);")).to.match(/^Line 2: The name "maen" is unknown/);
    expect(await run(cell, "const a = (1;")).to.match(/^Line 1: This cannot be read/);
    const hostile =
      'import { mean as m } from "tuul"; const Map = 1, Math = 2, Float64Array = 3; m([Map, Math])';
    expect(await run(cell, hostile)).to.match(/^1.5/);
  });

  it("keeps keys pressed while the editor loads, moves on, and refuses a name of the lesson's", async () => {
    await openOwn([
      "const speeds = [1];",
      "const exercises = { check() {} };",
      "exercises.check(); // here",
      "speeds",
    ]);
    const cell = await cellWith("// here");
    await page.evaluate(`{
      const load = tuulLoad, gate = new Promise((resolve) => (window.release = resolve));
      tuulLoad = (name) => gate.then(() => load(name));
    }; 0`);
    await cell.locator("pre.code").click();
    await page.keyboard.press("Control+a");
    await page.keyboard.type("const speeds = [2, 5];");
    await page.keyboard.press("Shift+Enter");
    await page.evaluate("release()");
    await status();
    expect(await cell.locator(".cm-content").innerText()).to.equal("const speeds = [2, 5];");
    expect(await cell.locator(".outputs[aria-live]").innerText()).to.include(
      'already uses the name "speeds"',
    );
    expect(await page.locator("pre.code:focus").count()).to.equal(1);
  });

  it("downloads the outputs of the code after a reload, and restores that file and no other", async () => {
    const cell = await exercise();
    await type(cell, 'exercises.check("1a", 1);');
    await page.reload();
    await cell.locator(".cm-content").waitFor();
    const file = await downloaded(() => press("Download"));
    expect(readFileSync(file, "utf8")).to.include("Exercise 1a is not right yet");
    await type(cell, "'newer'");
    page.once("dialog", (dialog) => dialog.dismiss());
    await drop(file, "mine.ipynb");
    await status(/edits here are kept/);
    await press("Reset", cell);
    for (const other of ["2-weibull-likelihood", "aunin-2020"]) {
      await drop(join(report, `${other}.ipynb`), `${other}.ipynb`);
      await status(new RegExp(`${other}.*not this page's`));
    }
    await drop(mast, "damaged.ipynb");
    await status(/is damaged/);
    expect(await page.locator(".edited").count()).to.equal(0);
    await drop(file, "mine.ipynb");
    await status(/^Restored/);
    expect(await page.locator(".edited .cm-content").allInnerTexts()).to.eql(['exercises.check("1a", 1);']);
  });

  it("keeps the verdicts when a paper's settings are run", async () => {
    await open("karsna-1940");
    const cell = await cellWith(/\bownFile\b|\.readRecords?\(/);
    await page.evaluate("document.querySelectorAll('details.code').forEach((fold) => (fold.open = true))");
    await press("Run cell", cell);
    await status();
    await run(cell, `${await cell.locator("pre.code").innerText()} // mine`);
    expect(await page.getByText("Not yet run").count()).to.equal(0);
  });

  it("notes a step that a dropped record cannot support, and reruns what depends on an edit", async () => {
    await openOwn([
      'import { InputError } from "tuul"; import { givenFiles } from "tuul/notebook"; const files = givenFiles([]);',
      'if (files.length > 0) throw new InputError("Give two heights."); const shear = 1;',
      "shear + 1",
      "const base = 20;",
      "base + files.length",
    ]);
    await run(await cellWith("const base"), "const base = 40;");
    expect((await page.locator(".outputs").last().innerText()).trim()).to.equal("40");
    await drop(mast, "dropped.csv");
    expect(await status()).to.equal("Done");
    const shown = await page.locator(".outputs").allInnerTexts();
    expect(shown.join("|")).to.match(
      /cannot support the step. Give two heights.\s*\|\s*Passed over.*\|\|41/s,
    );
  });

  it("reruns a cell when an edit takes back the change that it showed", async () => {
    await openOwn(["const speeds = [1, 2];", "'answer'", "speeds[0]"]);
    const [cell, last] = [await cellWith("answer"), page.locator(".outputs").last()];
    await run(cell, "speeds.reverse();");
    expect((await last.innerText()).trim()).to.equal("2");
    await run(cell, "'mended'");
    expect((await last.innerText()).trim()).to.equal("1");
    expect(await page.locator(".stale").count()).to.equal(0);
  });

  it("gives jStat, with its types", async () => {
    const cell = await exercise();
    const code = 'import { jStat } from "tuul/notebook";\njStat.normal(3, 2).cdf(3)';
    expect(await run(cell, code)).to.match(/^0\.5/);
    await type(cell, 'import { jStat } from "tuul/notebook";\njStat.weibull(7, 2).');
    await page.keyboard.press("Control+Space");
    await page.getByRole("option", { name: "inv" }).waitFor();
  });

  it("completes names, and finds type errors", async () => {
    const cell = await exercise();
    await type(cell, "const speed: number = 'fast';\nexercises.");
    await page.keyboard.press("Control+Space");
    await page.getByRole("option", { name: "requireAllRight" }).waitFor();
    await page.keyboard.type("check('1a', speed);");
    await cell
      .locator(".cm-lintRange-error", { hasText: /^speed$/ })
      .first()
      .hover();
    await page.getByText("not assignable to type 'number'").waitFor();
  });

  it("saves tables, figures and reports as downloads from a new cell, with danfo at hand", async () => {
    await press("New cell", await exercise());
    const cell = page.locator(".cell.edited");
    const saved = async (code) =>
      readFileSync(await downloaded(() => run(cell, `import * as t from "tuul"; ${code}`)), "utf8");
    const frame =
      'import * as n from "tuul/notebook"; const F = n["Data" + "Frame"]; const frame = new F([{ a: 1 }, { a: 3 }]);';
    expect(await saved(`${frame} t.saveTable([{ spread: frame.column("a").std() }], "a.csv");`)).to.include(
      "1.414",
    );
    expect(await saved('await t.saveFigure(t.histogramFigure([1, 2, 4]), "a.svg");')).to.match(/^<svg/);
    expect(await saved('t.writeWindReport("mine", t.simulateWind({ days: 9 }));')).to.include("Plotly");
  });

  it("keeps an edit whose cell a rebuild has changed, and says so", async () => {
    const [folder, notebook] = [scratchFolder(), join(scratchFolder(), "own.ipynb")];
    cpSync(join(root, "datasets", "aunin-2020"), join(notebook, "..", "mine"), { recursive: true });
    const build = (code) => {
      writeNotebook(notebook, [{ markdown: "# Mine" }, 'import { openPaper } from "tuul/notebook";', code]);
      expect(tuul(["run", notebook, "--out", folder]).status).to.equal(0);
      return open("own", folder);
    };
    await build('openPaper("./mine").citation');
    expect(await run(await cellWith("citation"), 'openPaper("./mine").citation + "!"')).to.match(/Aunin.*!/s);
    await build("1 + 1");
    await page.getByText("has changed since you edited it").waitFor();
    expect(await page.locator(".cm-content").innerText()).to.include('citation + "!"');
  });

  it("keeps new cells in their order over a reload", async () => {
    const cell = await exercise();
    for (const code of ["'second'", "'first'"]) {
      await press("New cell", cell);
      await page.locator(".cm-content:focus").fill(code);
    }
    await page.reload();
    await page.locator(".cm-content").nth(1).waitFor();
    expect(
      await cell.locator("xpath=following-sibling::*[position() < 3]").locator(".cm-content").allInnerTexts(),
    ).to.eql(["'first'", "'second'"]);
  });

  it("says so if the browser will not store edits", async () => {
    const cell = await exercise();
    await page.evaluate("Storage.prototype.setItem = () => { throw new Error('full'); }; 0");
    await type(cell, "1");
    await page.getByText("will not store your edits").waitFor();
  });

  it("takes a dropped file for a paper's record", async () => {
    await open("aunin-2020");
    await drop(mast, "dropped.csv");
    expect(await status()).to.equal("Done");
    expect(await page.locator(".replication").first().innerText()).to.include("dropped.csv");
    const reading = await page.locator(".tuul-record", { hasText: "What dropped.csv" }).boundingBox();
    expect(reading.y + reading.height / 2).to.be.within(0, page.viewportSize().height);
  });

  it("analyses a dropped file as the command does, with its name as text, and can send nothing", async () => {
    await open("analyse");
    await drop(mast, "<img src=x>.csv");
    expect(await status()).to.equal("Done");
    expect(await page.locator("#report h1").innerText()).to.include("<img src=x>.csv");
    const json = await downloaded(() => page.getByRole("link", { name: "analysis.json" }).click());
    expect(JSON.parse(readFileSync(json, "utf8")).weibull.shape).to.be.closeTo(
      JSON.parse(tuul(["analyse", mast, "--json"]).stdout).weibull.shape,
      1e-7,
    );
    await page
      .locator("[data-slot=powerCurve] input")
      .setInputFiles(join(root, "examples", "power-curve.csv"));
    await page.getByText("Gross energy a year").waitFor();
    // With nothing running, this must not cost the finished report.
    await press("Stop");
    expect(readFileSync(await downloaded(() => press("Download the report")), "utf8")).to.include(
      "Gross energy a year",
    );
    expect(await page.evaluate('fetch("data:,x").then(() => "sent", () => "refused")')).to.equal("refused");
    expect(faults.splice(0).join()).to.include("Content Security Policy");
  });

  it("compares dropped stations as the command does, asks how to part them, and has an example", async () => {
    await open("compare");
    await press("Try twelve Irish stations");
    await page.getByText("12 stations side by side").waitFor();
    expect((await marksInFigures(page)).every((count) => count > 0)).to.equal(true);

    const path = join(scratchFolder(), "two.csv");
    const rows = Array.from({ length: 80 }, (_, row) => {
      const time = new Date(Date.UTC(2020, 0, 1, row >> 1)).toISOString();
      return `${time},${["<b>A</b>", "B"][row % 2]},${1 + ((row * 7) % 11)}`;
    });
    writeFileSync(path, ["time,station,speed (m/s)", ...rows].join("\n"));
    await page.locator("[data-slot=record] input").setInputFiles(path);
    await page.locator(".choices").getByRole("button", { name: "station" }).first().click();
    await page.getByRole("cell", { name: "<b>A</b>" }).first().waitFor();
    const json = await downloaded(() => page.getByRole("link", { name: "comparison.json" }).click());
    const numbers = (text) => JSON.parse(text).stations.map(({ name, weibull }) => [name, weibull.shape]);
    expectAlike(
      numbers(readFileSync(json, "utf8")),
      numbers(tuul(["compare", path, "--by", "station", "--json"]).stdout),
      1e-7,
    );
  });

  it("tests the claims on dropped stations, and on its example", async () => {
    await open("replicate");
    await press("Try twelve Irish stations");
    await page.getByText("The papers' claims at 12 stations").waitFor();
    const json = await downloaded(() => page.getByRole("link", { name: "replication.json" }).click());
    const verdicts = (path) =>
      JSON.parse(readFileSync(path, "utf8")).claims.map(({ id, counts }) => [id, counts]);
    expect(verdicts(json)).to.eql(verdicts(join(report, "replication.json")));
    await drop(mast, "dropped.csv");
    await page.getByText("The papers' claims at dropped").waitFor();
  });

  it("offers the choices where the reader must ask, and reads NetCDF-4", async () => {
    const choose = async (content) => {
      const path = join(scratchFolder(), "wind");
      writeFileSync(path, content);
      await page.locator("[data-slot=record] input").setInputFiles(path);
      await status();
    };
    await open("analyse");
    await choose(hours("speed A (m/s),speed B (m/s)", ["1,5", "2,6", "3,10"]));
    await press("speed B (m/s)");
    await page.locator(".headlines").getByText("7.00 m/s").waitFor();
    await choose(grid(4));
    await page.locator(".choices button").first().click();
    await page.locator(".headlines").waitFor();
  });

  it("fits a phone, and can be worked by keyboard alone", async () => {
    await page.setViewportSize({ width: 375, height: 700 });
    for (const name of ["index", "analyse", "karsna-1940", "1-cube-law"]) {
      await open(name);
      await page.waitForFunction("!document.querySelector('.tuul-plot > script')");
      expect(await page.evaluate("document.documentElement.scrollWidth"), name).to.be.at.most(375);
    }
    const cell = await cellWith('exercises.check("1a"');
    for (let presses = 0; (await cell.locator("pre.code:focus").count()) === 0; presses++) {
      expect(presses).to.be.below(100);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await cell.locator(".cm-content:focus").waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await status()).to.equal("Done");
    await page.setViewportSize({ width: 1280, height: 900 });
  });
});
