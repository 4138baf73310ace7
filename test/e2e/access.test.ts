import { expect } from "chai";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, scratchFolder, tuul } from "../support/command";
import { hours } from "../support/wind-files";
import { marksInFigures, openPage } from "./browser";

const axe = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
const example = (name) => join(root, "examples", name);

describe("every kind of page, on a phone, by keyboard and on paper", () => {
  let browser, page, faults;
  before(async () => ({ browser, page, faults } = await openPage(/^(file|data|blob):/)));
  beforeEach(() => page.setViewportSize({ width: 390, height: 800 }));
  afterEach(() => expect(faults.splice(0)).to.eql([]));
  after(() => browser.close());

  const open = (name, folder = join(root, "report")) =>
    page.goto(pathToFileURL(join(folder, `${name}.html`)).href);
  const ofPlots = (expression) =>
    page.evaluate(`[...document.querySelectorAll(".tuul-plot")].map((plot) => ${expression})`);

  async function expectUsable() {
    await marksInFigures(page);
    await page.evaluate("tuulDrawAll()");
    expect(await page.evaluate("document.documentElement.scrollWidth"), "the page's width").to.be.at.most(
      390,
    );
    const figures = await ofPlots(`({
      name: plot.ariaLabel,
      width: plot._fullLayout._size.w,
      stops: plot.querySelectorAll("button, a, [tabindex]").length,
      clipped: [...plot.querySelectorAll(".gtitle, .gtitle-subtitle, .legendtext, .textpoint text")]
        .filter((text) => text.getBoundingClientRect().right > plot.getBoundingClientRect().right + 3)
        .map((text) => text.textContent),
    })`);
    expect(
      figures.filter(({ width, stops, clipped }) => width < 195 || stops !== 1 || clipped.length),
    ).to.eql([]);

    // The drawings are hidden from screen readers, and rows after the third only repeat the markup, slowly.
    await page.evaluate(
      `document.querySelectorAll(".main-svg, tbody tr:nth-child(n + 4)").forEach((part) => part.remove())`,
    );
    await page.evaluate(axe);
    const findings =
      await page.evaluate(`axe.run({ resultTypes: ["violations"], preload: false }).then(({ violations }) =>
      violations.filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => id + ": " + nodes.slice(0, 3).map(({ html }) => html.slice(0, 150)).join(" ")))`);
    expect(findings).to.eql([]);
  }

  for (const name of ["index", "1-cube-law", "aunin-2020", "errata", "ireland"]) {
    it(`${name}.html fits, and axe finds nothing serious`, async () => {
      await open(name);
      await expectUsable();
    });
  }

  const stations = ["1,5", "2,6", "3,10", "4,7"];
  const tools = {
    analyse: [hours("speed (m/s)", ["1", "2", "6", "4"])],
    compare: [0, 1].map((shift) =>
      hours(
        "speed (m/s)",
        stations.map((row) => row.split(",")[shift]),
      ),
    ),
    replicate: [hours("speed (m/s)", ["1", "2", "6", "4"])],
  };
  for (const [name, files] of Object.entries(tools)) {
    it(`so does ${name}.html with a report showing`, async () => {
      await open(name);
      const chosen = files.map((text, index) => ({
        name: `mast${index}.csv`,
        mimeType: "text/csv",
        buffer: Buffer.from(text),
      }));
      await page.locator("[data-slot] input[type=file]").first().setInputFiles(chosen);
      await page.locator("#report h2").first().waitFor();
      await expectUsable();
    });
  }

  const reports = {
    analyse: [example("simulated-mast.csv")],
    compare: [example("ireland-daily.csv"), "--wide", "--places", example("ireland-places.csv")],
  };
  for (const [command, given] of Object.entries(reports)) {
    it(`so does the report of tuul ${command}`, async () => {
      const out = scratchFolder();
      const { status, stderr } = tuul([command, ...given, "--out", out]);
      expect(status, stderr).to.equal(0);
      await open("index", out);
      await expectUsable();
    });
  }

  it("fits a figure again for a wider window and for a projector, and saves it", async () => {
    await open("1-cube-law");
    await marksInFigures(page);
    const first = "document.querySelector('.tuul-plot').layout";
    await page.setViewportSize({ width: 1280, height: 600 });
    await page.waitForFunction(`${first}.width > 800 && ${first}.font.size === 15`);
    await page.addStyleTag({
      content: "body.large #main .tuul-plot { --figure-type: 1.2; --figure-height: 75vh }",
    });
    await page.evaluate("document.body.classList.add('large')");
    await page.waitForFunction(`${first}.font.size === 18`);
    expect(await page.evaluate(`[${first}.font.size, ${first}.height]`)).to.eql([18, 450]);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.locator(".tuul-save").first().press("Enter"),
    ]);
    expect(readFileSync(await download.path(), "utf8")).to.match(/^<svg.*class="gtitle"/s);
  });

  it("moves labels apart, drops those with no room, and leaves the figure it was given alone", async () => {
    await open("errata");
    const [two, many, isUnchanged] = await page.evaluate(`{
      const crowd = (count) => ({
        data: [{ mode: "markers+text", x: Array(count).fill(1), y: Array(count).fill(1), text: Array(count).fill("NNE") }],
        layout: { xaxis: { range: [0, 2] }, yaxis: { range: [0, 2] } },
      });
      const given = [crowd(2), crowd(12)];
      const fitted = given.map((figure) => fitTuulFigure(figure, { width: 350 }).data[0]);
      [...fitted, JSON.stringify(given) === JSON.stringify([crowd(2), crowd(12)])];
    }`);
    expect(two.text).to.eql(["NNE", "NNE"]);
    expect(two.textposition[0]).not.to.equal(two.textposition[1]);
    expect(many.text).to.include("NNE").and.to.include("");
    expect(many.hovertext).to.eql(Array(12).fill("NNE"));
    expect(isUnchanged).to.equal(true);
  });

  it("draws every figure before printing starts, and prints the headings of what is folded", async () => {
    await open("rykhlov-2011");
    const [waiting, drawn] = await page.evaluate(`{
      const waiting = document.querySelectorAll(".tuul-plot > script").length;
      dispatchEvent(new Event("beforeprint"));
      [waiting, [...document.querySelectorAll(".tuul-plot")].map((plot) => plot.querySelector(".trace path, .hm image") && plot.layout.width)];
    }`);
    expect(waiting).to.be.above(0);
    for (const width of drawn) expect(width).to.be.within(600, 680);
    await page.emulateMedia({ media: "print" });
    expect(await page.locator(".outputs :not(.tuul-long) > details > summary").first().isVisible()).to.equal(
      true,
    );
    await page.emulateMedia({ media: null });
  });
});
