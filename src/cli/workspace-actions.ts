import { spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { existsSync, readdirSync, statSync } from "node:fs";
import { packagePath } from "../package-root";
import { counted } from "../report/html";
import { NOTEBOOK_FOLDER } from "../runner/catalogue";
import { findJupyter, HOW_TO_GET_JUPYTER, registerKernel, runJupyter } from "../runner/jupyter";
import { initWorkspace } from "../runner/workspace";
import { InputError } from "../basics/input-error";
import { print, warn } from "./terminal";

/** `tuul init`. */
export function init(folder: string, flags: { solutions?: boolean }): void {
  const { copied, kept } = initWorkspace(folder, flags);
  for (const file of kept) warn(`Kept your ${file}. For a fresh copy, rename it and run this again.`);
  const done =
    copied.length > 0
      ? `Copied ${counted(copied.length, "notebook")} to ${folder}`
      : `${folder} has all the notebooks already`;
  print(`${done}. Open them with: npx tuul lab "${folder}"`);
}

/** `tuul lab`. */
export async function lab(words: string[], flags: { registerOnly?: boolean }): Promise<void> {
  const named = words.length > 0 && !words[0].startsWith("-") ? words[0] : undefined;
  if (named && !(existsSync(named) && statSync(named).isDirectory())) {
    throw new InputError(`There is no folder ${named}. Make one with: tuul init "${named}"`);
  }
  warn(`Registered the kernel "TypeScript (tuul)" in ${registerKernel()}`);
  if (flags.registerOnly) return;
  const jupyter = findJupyter();
  if (!jupyter) return openLiveSite(words.includes("--no-browser"));
  const status = await runJupyter([...jupyter, ...words.slice(named ? 1 : 0)], named ?? defaultFolder());
  process.exitCode = status === 0 ? 0 : 1;
}

async function openLiveSite(onlyPrints: boolean): Promise<void> {
  warn(HOW_TO_GET_JUPYTER);
  warn("Meanwhile, here are the same notebooks as live pages. For one of your own, use tuul run NOTEBOOK.");
  const hasSite = ["index.html", "analyse.html", "1-cube-law.html"].every((page) =>
    existsSync(join("report", page)),
  );
  if (hasSite) print(`Report: ${resolve("report", "index.html")}`);
  else await (await import("./report-actions.js")).reproduce([], { timeout: 60 });
  if (onlyPrints || process.exitCode) return;
  const opener = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open";
  spawn(opener, [resolve("report", "index.html")], { stdio: "ignore", detached: true })
    .on("error", () => warn("Open that file in your browser."))
    .unref();
}

/** A checkout opens its own notebooks. An installed package's would lose their edits at the next install. */
function defaultFolder(): string {
  if (readdirSync(".").some((file) => file.endsWith(".ipynb"))) return ".";
  if (existsSync(packagePath("src"))) return NOTEBOOK_FOLDER;
  const folder = "tuul-notebooks";
  const { copied } = initWorkspace(folder);
  if (copied.length > 0) warn(`Copied ${counted(copied.length, "notebook")} to ${folder}.`);
  return folder;
}
