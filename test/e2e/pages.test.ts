import { expect } from "chai";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chart, saveFigure } from "tuul";

import { outputsOfType } from "../../src/runner/notebook-format";
import { readNotebook } from "../../src/runner/read-notebook";
import { root, scratchFolder, tuul } from "../support/command";
import { marksInFigures, openPage } from "./browser";

const report = join(root, "report");

describe("the pages that npm start wrote, with the network off", () => {
  let browser, page, faults;
  before(async () => ({ browser, page, faults } = await openPage(/^(file|data|blob):/)));
  after(() => browser.close());

  async function expectSound(path) {
    await page.goto(pathToFileURL(path).href);
    const marks = await marksInFigures(page);
    expect(marks, "a figure is blank").not.to.include(0);
    expect(faults.splice(0)).to.eql([]);
    expect(await page.locator(".katex-error").count()).to.equal(0);
    expect(
      await page.evaluate("document.documentElement.scrollWidth <= innerWidth"),
      "the page scrolls sideways",
    ).to.equal(true);
    const links = await page.evaluate("[...document.links].map((link) => link.href)");
    expect(links.filter((link) => link.startsWith("file:") && !existsSync(fileURLToPath(link)))).to.eql([]);
    return marks;
  }

  for (const file of readdirSync(report).filter((name) => name.endsWith(".html"))) {
    it(`${file} draws every figure, with no error and no broken link`, async () => {
      const marks = await expectSound(join(report, file));
      const notebook = join(report, file.replace(/html$/, "ipynb"));
      const tested = () =>
        JSON.parse(readFileSync(join(report, "replication.json"), "utf8")).claims.filter(
          ({ verdict }) => verdict !== "untestable",
        );
      const figures = existsSync(notebook)
        ? outputsOfType(readNotebook(notebook), "application/vnd.plotly.v1+json").length
        : ({ "index.html": 5, "ireland.html": tested().length }[file] ?? 0);
      expect(marks).to.have.length(figures);
      if (/^\d-/.test(file)) await expectSliderToWork();
    });
  }

  async function expectSliderToWork() {
    const slider = page
      .locator(".tuul-slider, .tuul-controls")
      .filter({ has: page.getByRole("slider") })
      .first();
    const drawing = () => slider.locator(".main-svg").first().innerHTML();
    const before = await drawing();
    // The slider may start at either end, and a busy machine redraws late.
    for (const key of ["End", "Home"]) {
      if ((await drawing()) !== before) break;
      await slider.getByRole("slider").first().press(key);
      for (let tries = 0; tries < 100 && (await drawing()) === before; tries++)
        await page.waitForTimeout(100);
    }
    expect((await drawing()) === before, "the slider changes nothing").to.equal(false);
  }

  it("the report of tuul analyse does so too", async () => {
    const out = scratchFolder();
    const { status, stderr } = tuul(["analyse", join(root, "examples", "simulated-mast.csv"), "--out", out]);
    expect(status, stderr).to.equal(0);
    const [file] = readdirSync(out).filter((name) => name.endsWith(".html"));
    expect(await expectSound(join(out, file))).to.have.length.above(5);
  });
});

describe("saveFigure", () => {
  it("writes SVG, PNG and PDF", async () => {
    const figure = chart({
      title: "Kärsna <i>",
      alt: "A line.",
      x: "x",
      y: "y",
      series: [{ name: "a", x: [1, 2], y: [1, 8] }],
    });
    const folder = scratchFolder();
    const saved = async (name) => {
      await saveFigure(figure, join(folder, name), { width: 400 });
      return readFileSync(join(folder, name));
    };
    expect(String(await saved("a.svg"))).to.match(
      /^<svg.*<desc>A line\.<\/desc>.*Kärsna &(lt|#60);i&(gt|#62);/s,
    );
    expect((await saved("a.png")).readUInt32BE(16)).to.equal(800);
    expect((await saved("a.pdf")).toString("latin1")).to.match(/^%PDF.*\/Count 1\b/s);
  });
});
