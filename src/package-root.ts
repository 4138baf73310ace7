// The package's own files, and those of a user's paper. A live page has its twin in live/edges.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A path inside the installed package, which holds the datasets, notebooks and assets. */
export function packagePath(...parts: string[]): string {
  return join(dirname(__dirname), ...parts);
}

/** The path of a file of an installed package, such as "world-atlas/land-10m.json". */
export function installedPath(file: string): string {
  return require.resolve(file);
}

/** A path that is given from some folder. */
export function pathFrom(folder: string, path: string): string {
  return resolve(folder, path);
}

export function hasFile(path: string): boolean {
  return existsSync(path);
}

export function readText(path: string): string {
  return readFileSync(path, "utf8");
}

/** The names in a folder. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder);
}

/** The SHA-256 of a file's content, in hexadecimal. */
export function checksum(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** The version of tuul that is running. */
export function tuulVersion(): string {
  return (JSON.parse(readText(packagePath("package.json"))) as { version: string }).version;
}

/** What runs the code, and the version of each such part. */
export function runtimeVersions(): Record<string, string> {
  const { version } = JSON.parse(readText(installedPath("tslab/package.json"))) as { version: string };
  return { node: process.versions.node, tslab: version };
}
