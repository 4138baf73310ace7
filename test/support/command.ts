import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const root = join(__dirname, "..", "..");
export const bin = join(root, "bin", "tuul.js");

const scratchFolders = [];
process.on("exit", () =>
  scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** An empty folder, with a space and an accent in its path. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tuul tëst "));
  scratchFolders.push(folder);
  return folder;
}

/** Runs the built command. What it leaves in the temporary folder is removed with the tests' own. */
export function tuul(args, { cwd = scratchFolder(), env = {}, command = bin } = {}) {
  return spawnSync(process.execPath, [command, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, TMPDIR: scratchFolder(), ...env },
  });
}

/** Writes a notebook. A cell is code, or `{ markdown }`. */
export function writeNotebook(path, cells) {
  const asCell = (cell) =>
    typeof cell === "string"
      ? { cell_type: "code", metadata: {}, source: cell, outputs: [], execution_count: null }
      : { cell_type: "markdown", metadata: {}, source: cell.markdown };
  writeFileSync(
    path,
    JSON.stringify({ cells: cells.map(asCell), metadata: {}, nbformat: 4, nbformat_minor: 4 }),
  );
}

/** A copy of the built package that a test may damage. */
export function packageCopy() {
  const folder = scratchFolder();
  for (const part of ["package.json", "bin", "dist", "assets", "datasets", "examples", "notebooks"]) {
    cpSync(join(root, part), join(folder, part), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

/** Resolves to the condition's first truthy value. */
export async function until(condition) {
  for (let attempt = 0; attempt < 1200; attempt++) {
    const value = await condition();
    if (value) return value;
    await new Promise((resume) => setTimeout(resume, 100));
  }
  throw new Error(`Still waiting for ${condition}`);
}
