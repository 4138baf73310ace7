import { expect } from "chai";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder, tuul, writeNotebook } from "../support/command";
import { marksInFigures, openPage } from "./browser";

const CELLS = [
  `import { chart, sliderFigure } from "tuul";
import { interact, show } from "tuul/notebook";
const line = (y: number) =>
  chart({ title: "At " + y, alt: "A line at " + y, x: "x", y: "y", series: [{ name: "y", x: [0, 1], y: [0, y] }] });`,
  `interact(
  {
    k: { label: "Shape", min: 1, max: 4, step: 0.5, value: 2, unit: "m" },
    month: { label: "Month", choices: ["Jan", "Feb"] },
    draws: { button: "Draw" },
  },
  ({ k, month, draws }) => {
    if (k === 4) throw new Error("Too steep.");
    while (k === 1 && draws === 1);
    return [line(k), line(-k), month.toUpperCase() + " " + k.toFixed(1) + " draw " + draws];
  },
);`,
  `let calls = 0;
interact({ n: { label: "Slow", min: 0, max: 40, step: 1 } }, ({ n }) => {
  for (const end = Date.now() + 400; Date.now() < end; );
  return "at " + n + " call " + ++calls;
});`,
  `show(sliderFigure({ label: "Stored", values: [5, 6, 7], start: 6, figureAt: line }));`,
];

describe("controls on a live page", () => {
  let browser, page, faults, url;
  before(async () => {
    const folder = scratchFolder();
    writeNotebook(join(folder, "controls.ipynb"), CELLS);
    const { status, stderr } = tuul(["run", join(folder, "controls.ipynb"), "--out", join(folder, "site")]);
    expect(status, stderr).to.equal(0);
    url = pathToFileURL(join(folder, "site", "controls.html")).href;
    ({ browser, page, faults } = await openPage(/^(file|data|blob):/));
    page.setDefaultTimeout(20_000);
    await page.setViewportSize({ width: 1280, height: 720 });
  });
  after(() => browser.close());
  beforeEach(async () => {
    await page.goto(url);
    await marksInFigures(page);
  });
  afterEach(async () => {
    await page.evaluate("localStorage.clear()");
    expect(faults.splice(0)).to.eql([]);
  });

  const slider = (name) => page.getByRole("slider", { name, exact: true });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const shows = (text) => page.locator(".tuul-results", { hasText: text }).waitFor();
  const heights = () =>
    page.evaluate("[...document.querySelectorAll('.tuul-plot')].map((plot) => plot.data[0].y[1])");

  it("shows the saved state, two figures side by side on one screen, and no engine", async () => {
    await shows("JAN 2.0 draw 0");
    expect(await heights()).to.eql([2, -2, 6]);
    const [left, right] = await Promise.all(
      [0, 1].map((n) => page.locator(".tuul-plot").nth(n).boundingBox()),
    );
    expect(right.y).to.equal(left.y);
    expect(right.x).to.be.at.least(left.x + left.width);
    expect((await page.locator(".tuul-controls").first().boundingBox()).height).to.be.below(670);
    expect(page.workers()).to.eql([]);
  });

  it("works by keyboard, keeps the focus while the engine wakes, redraws in place and announces", async () => {
    await page.evaluate("window.plot = document.querySelector('.tuul-plot')");
    await slider("Shape").focus();
    for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    await shows("JAN 3.0 draw 0");
    for (const key of ["Tab", "ArrowDown", "Tab", "Enter", "Space"]) await page.keyboard.press(key);
    await page.locator("[aria-live=polite]", { hasText: "FEB 3.0 draw 2" }).waitFor();
    expect(await heights()).to.eql([3, -3, 6]);
    expect(await slider("Shape").getAttribute("aria-valuetext")).to.equal("3 m");
    expect(await page.evaluate("plot.isConnected && plot.ariaLabel")).to.equal("A line at 3");
  });

  it("drops the moves that a slow function cannot follow, and shows the last", async () => {
    await slider("Slow").press("ArrowRight");
    await shows("at 1 call 2");
    for (let moves = 0; moves < 30; moves++) await page.keyboard.press("ArrowRight");
    await shows("at 31 ");
    expect(Number(/call (\d+)/.exec(await page.locator(".tuul-results").nth(1).innerText())[1])).to.be.below(
      15,
    );
  });

  it("shows an error in place, and goes on", async () => {
    await slider("Shape").press("End");
    await page.locator(".tuul-fault", { hasText: "Too steep." }).waitFor();
    await page.keyboard.press("ArrowLeft");
    await shows("JAN 3.5");
    expect(await page.locator(".tuul-fault:visible").count()).to.equal(0);
  });

  it("goes on after Stop, both in an endless function and while the engine wakes", async () => {
    await slider("Slow").press("ArrowRight");
    await page.getByRole("status").filter({ hasText: "Running" }).waitFor();
    await press("Stop");
    await slider("Slow").press("ArrowRight");
    await shows("at 2 ");
    await press("Draw");
    await shows("draw 1");
    await slider("Shape").press("Home");
    await press("Stop");
    await page.locator(".tuul-fault", { hasText: "stopped" }).waitFor();
    await slider("Shape").press("ArrowRight");
    await shows("JAN 1.5 draw 1");
  });

  it("keeps its position when an edited cell runs, and starts afresh on Reset", async () => {
    await slider("Stored").press("End");
    await slider("Shape").press("ArrowRight");
    await shows("JAN 2.5");
    await page.locator("pre.code").nth(1).click();
    await page.locator(".cm-content").fill(CELLS[1].replace("toUpperCase", "toLowerCase"));
    await press("Run all");
    await shows(/jan 2.5/);
    await page.getByRole("status").filter({ hasText: "Done" }).waitFor();
    page.once("dialog", (dialog) => dialog.accept());
    await press("Reset page");
    await shows(/JAN 2.0/);
    await marksInFigures(page);
    expect(await heights()).to.eql([2, -2, 6]);
    expect(await page.locator(".tuul-range b").allInnerTexts()).to.eql(["2 m", "0", "6"]);
    await slider("Shape").press("ArrowLeft");
    await shows(/JAN 1.5/);
  });

  it("goes on after Reset of an edit that never ran", async () => {
    await slider("Shape").press("ArrowRight");
    await shows("JAN 2.5");
    await page.locator("pre.code").nth(1).click();
    await page.locator(".cm-content").fill("1");
    await press("Reset");
    await shows("JAN 2.0");
    await slider("Shape").press("ArrowLeft");
    await shows("JAN 1.5");
  });

  it("gives sliderFigure a native slider, which needs no engine", async () => {
    await slider("Stored").press("ArrowRight");
    await page.locator(".tuul-slider .gtitle", { hasText: "At 7" }).waitFor();
    expect(await heights()).to.eql([2, -2, 7]);
    expect(await page.locator(".slider-container").count()).to.equal(0);
    expect(page.workers()).to.eql([]);
  });
});
