import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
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

function findChromium(named: string | undefined): string | undefined {
  if (named) {
    if (isFile(named)) return named;
    throw new InputError(
      `There is no browser at ${named}. Set TUUL_CHROMIUM to the full path of Chromium, Chrome or Edge.`,
    );
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const ending = process.platform === "win32" ? ".exe" : "";
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + ending))).find(isFile);
}

/** Flags that keep a headless browser from using the network on its own account. */
const QUIET_BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];

/** Starts a headless browser: the one named, else `TUUL_CHROMIUM`, else the first on `PATH`, else Chrome or Edge in its usual place. */
export async function launchChromium(named = process.env.TUUL_CHROMIUM): Promise<Browser> {
  const [executablePath, args] = [findChromium(named), QUIET_BROWSER_FLAGS];
  if (executablePath) return chromium.launch({ executablePath, args });
  for (const channel of ["chrome", "msedge"]) {
    const browser = await chromium.launch({ channel, args }).catch(() => undefined);
    if (browser) return browser;
  }
  throw new InputError(
    "Saving a figure needs Chromium, Chrome or Edge, and none was found. Install one " +
      "(on Debian: apt install chromium), or set TUUL_CHROMIUM to its full path.",
  );
}
