// Times the live pages that npm start wrote, each in a fresh browser:  npx tsx bench/live.ts
import { statSync } from "node:fs";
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

async function measure(): Promise<Record<string, number>> {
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
  await browser.close();
  return {
    "A lesson's first answer (s)": first,
    "A later answer (s)": later,
    "All of Kärsna (s)": karsna,
    "Loaded for the first answer (MB)": megabytes,
  };
}

async function main(): Promise<void> {
  const runs = [];
  while (runs.length < RUNS) runs.push(await measure());
  for (const name of Object.keys(runs[0]))
    console.log(`| ${name} | ${median(runs.map((run) => run[name])).toFixed(2)} |`);
}

void main();
