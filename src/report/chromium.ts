import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { InputError } from "../basics/input-error";

const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "microsoft-edge",
  "msedge",
];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser that renders still images: the one named, else `TUUL_CHROMIUM`, else the first on `PATH`. */
export function findChromium(named = process.env.TUUL_CHROMIUM): string {
  if (named) {
    if (isFile(named)) return named;
    throw new InputError(
      `There is no browser at ${named}. Set TUUL_CHROMIUM to the full path of Chromium, Chrome or Edge.`,
    );
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const ending = process.platform === "win32" ? ".exe" : "";
  const found = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + ending))).find(
    isFile,
  );
  if (found) return found;
  throw new InputError(
    "Saving a figure needs Chromium, Chrome or Edge, and none is on PATH. Install one " +
      "(on Debian: apt install chromium), or set TUUL_CHROMIUM to its full path.",
  );
}

/** Flags that keep a headless browser from using the network on its own account. */
export const QUIET_BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];
