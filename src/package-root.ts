import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A path inside the installed package, which holds the datasets, notebooks and assets. */
export function packagePath(...parts: string[]): string {
  return join(dirname(__dirname), ...parts);
}

/** The version of tuul that is running. */
export function tuulVersion(): string {
  return (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string }).version;
}
