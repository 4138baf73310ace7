// Times the live pages that npm start wrote, each in a fresh browser:  npx tsx bench/live.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { median } from "../src";
import { launchChromium } from "../src/report/chromium";

const RUNS = 3;
const report = join(__dirname, "..", "report");

async function secondsUntilDone(page: Page, start: () => Promise<void>): Promise<number> {
  // On the page's own clock, from the key or the click to the word.
  await page.evaluate(`window.timing = new Promise((resolve) => {
    let began;
    for (const type of ["keydown", "click"]) addEventListener(type, () => (began = performance.now()), { capture: true });
    const status = document.querySelector("[role=status]");
    new MutationObserver(() => status.textContent === "Done" && resolve(performance.now() - began)).observe(status, { childList: true });
  }); 0`);
  await start();
  return Number(await page.evaluate("window.timing")) / 1000;
}

/** Makes a page of the teaching guide's example of controls, and gives its path. */
function controlsPage(folder: string): string {
  const root = join(__dirname, "..");
  const guide = readFileSync(join(root, "docs", "teaching.md"), "utf8");
  const source = guide.split(/```(?:ts)?\n/).find((part) => part.includes("\ninteract("));
  const cells = [{ cell_type: "code", metadata: {}, source, outputs: [], execution_count: null }];
  const path = join(folder, "controls.ipynb");
  writeFileSync(path, JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 }));
  execFileSync(process.execPath, [join(root, "bin", "tuul.js"), "run", path, "--out", join(folder, "site")]);
  return join(folder, "site", "controls.html");
}

/** For each of 31 moves, the milliseconds from the slider's event until each figure is redrawn. */
async function moves(page: Page, path: string): Promise<number[][]> {
  await page.goto(pathToFileURL(path).href);
  await page.waitForFunction("document.querySelectorAll('[data-drawn]').length === 2");
  return page.evaluate(`(async () => {
    const [slider, times] = [document.querySelector("[type=range]"), []];
    while (times.length < 31) {
      const began = performance.now();
      const redrawn = [...document.querySelectorAll(".tuul-plot")].map(
        (plot) => new Promise((resolve) => plot.once("plotly_react", () => resolve(performance.now() - began))),
      );
      slider.stepUp();
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      times.push(await Promise.all(redrawn));
      await new Promise((resume) => setTimeout(resume, 100));
    }
    return times;
  })()`);
}

async function measure(controls: string): Promise<Record<string, number>> {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const open = async (name: string) => {
    await page.goto(pathToFileURL(join(report, `${name}.html`)).href);
    await page.waitForFunction("!document.querySelector('.tuul-plot > script')");
  };
  await open("1-cube-law");
  let bytes = 0;
  page.on(
    "request",
    (request) => request.url().startsWith("file:") && (bytes += statSync(fileURLToPath(request.url())).size),
  );
  await page.locator("pre.code", { hasText: 'check("1a"' }).click();
  const answer = async (value: number) => {
    await page.locator(".cm-content").fill(`exercises.check("1a", ${value});`);
    return secondsUntilDone(page, () => page.keyboard.press("Shift+Enter"));
  };
  const [first, megabytes, later] = [await answer(1), bytes / 1e6, await answer(2)];
  await open("karsna-1940");
  const karsna = await secondsUntilDone(page, () => page.getByRole("button", { name: "Run all" }).click());
  const [waking, ...awake] = await moves(page, controls);
  await browser.close();
  return {
    "A lesson's first answer (s)": first,
    "A later answer (s)": later,
    "All of Kärsna (s)": karsna,
    "The first move of a control (s)": waking[0] / 1000,
    "A later move, until its figure is redrawn (ms)": median(awake.map(([first]) => first)),
    "The same, until a second figure is too (ms)": median(awake.map(([, second]) => second)),
    "Loaded for the first answer (MB)": megabytes,
  };
}

async function main(): Promise<void> {
  const runs = [];
  const folder = mkdtempSync(join(tmpdir(), "tuul-bench-"));
  try {
    const controls = controlsPage(folder);
    while (runs.length < RUNS) runs.push(await measure(controls));
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const name of Object.keys(runs[0]))
    console.log(`| ${name} | ${median(runs.map((run) => run[name])).toFixed(2)} |`);
}

void main();
