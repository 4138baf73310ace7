import { spawn, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../package-root";
import { plotlyPath } from "../report/figure-html";
import { KERNEL_SPEC } from "./notebook-format";
import { KERNEL_ARGUMENTS } from "./kernel-process";

/** Where Jupyter keeps a user's kernels, by its own rules. */
function jupyterDataFolder(): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Jupyter");
  if (process.platform === "win32" && APPDATA) return join(APPDATA, "jupyter");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "jupyter");
}

/** Registers tuul's kernel for this user, and returns its folder. It needs no Python. */
export function registerKernel(): string {
  const { name, ...names } = KERNEL_SPEC;
  const folder = join(jupyterDataFolder(), "kernels", name);
  mkdirSync(folder, { recursive: true });
  // Absolute paths, since Jupyter's PATH seldom has Node on it.
  const spec = {
    argv: [process.execPath, ...KERNEL_ARGUMENTS, "{connection_file}"],
    ...names,
    interrupt_mode: "message",
  };
  writeFileSync(join(folder, "kernel.json"), `${JSON.stringify(spec, null, 1)}\n`);
  // Jupyter serves this folder, so figures draw with the network off.
  copyFileSync(plotlyPath(), join(folder, "plotly.min.js"));
  copyFileSync(packagePath("assets", "kernel.js"), join(folder, "kernel.js"));
  return folder;
}

const FRONT_ENDS = [
  ["jupyter-lab"],
  ["jupyter-notebook"],
  ...["python3", "python", "py"].flatMap((python) => [
    [python, "-m", "jupyterlab"],
    [python, "-m", "notebook"],
  ]),
];

/** The command that starts JupyterLab, or else Notebook; undefined if neither is installed. */
export function findJupyter(): string[] | undefined {
  return FRONT_ENDS.find(
    ([command, ...rest]) => spawnSync(command, [...rest, "--version"], { stdio: "ignore" }).status === 0,
  );
}

/** What to tell those who have neither. */
export const HOW_TO_GET_JUPYTER = [
  "Neither JupyterLab nor Jupyter Notebook is installed. Install one, then run this again:",
  "  any system with Python:  python3 -m pip install jupyterlab   (on Windows: py -m pip install jupyterlab)",
  "  Debian or Ubuntu:        sudo apt install jupyter-notebook",
  "  macOS with Homebrew:     brew install jupyterlab",
  'For VS Code, "tuul lab --register-only" is enough. "tuul reproduce" and "tuul run" need no Jupyter at all.',
].join("\n");

/** Runs Jupyter in a folder until it ends, with its authentication as the user has it. Resolves to its exit status. */
export function runJupyter([command, ...rest]: readonly string[], folder: string): Promise<number> {
  const child = spawn(command, rest, { cwd: folder, stdio: "inherit" });
  // Ctrl-C reaches Jupyter through the terminal, and it asks before it quits.
  process.on("SIGINT", () => {});
  process.on("SIGTERM", () => child.kill("SIGTERM"));
  return new Promise((resolve, reject) => {
    child.once("error", reject);
    child.once("exit", (status) => resolve(status ?? 0));
  });
}
