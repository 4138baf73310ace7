// A live page has its twin in live/edges.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { checksum } from "../package-root";
import { InputError } from "../basics/input-error";

/** The contents of some files, by their paths in a folder. */
export type Files = Record<string, string | Uint8Array>;

/** Checksums of what tuul wrote, so that a later run can tell its own files from the user's. */
const MANIFEST = ".tuul-files.json";

/**
 * Writes files into a folder. It replaces only files that tuul wrote and nobody has changed since, and only
 * once every new file is complete. Such files from an earlier run are removed if `superseded` matches them.
 */
export function writeReport(
  folder: string,
  files: Readonly<Files>,
  { superseded }: { superseded?: RegExp } = {},
): void {
  try {
    mkdirSync(folder, { recursive: true });
    const written = readManifest(folder);
    const contents = Object.entries(files).map(
      ([name, content]) => [name, typeof content === "string" ? Buffer.from(content) : content] as const,
    );
    const changed = contents.filter(([name, bytes]) => !contentOf(join(folder, name))?.equals(bytes));
    const foreign = changed
      .map(([name]) => name)
      .filter((name) => isForeign(join(folder, name), written[name]));
    if (foreign.length > 0) {
      throw new InputError(
        `${folder} holds ${foreign.join(", ")}, which tuul did not write or which you have changed. ` +
          "Nothing was overwritten. Move that away, or choose another folder with --out.",
      );
    }
    for (const [name, bytes] of contents) written[name] = checksum(bytes);
    replaceFiles(folder, {
      ...Object.fromEntries(changed),
      [MANIFEST]: `${JSON.stringify(written, null, 1)}\n`,
    });
    for (const name of Object.keys(written).filter(
      (earlier) => !(earlier in files) && superseded?.test(earlier),
    )) {
      if (!isForeign(join(folder, name), written[name])) rmSync(join(folder, name), { force: true });
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const cause = code === "EEXIST" || code === "ENOTDIR" ? "a file is in the way" : code;
    throw new InputError(`Cannot write to the folder ${folder} (${cause}). Choose another with --out.`);
  }
}

function contentOf(path: string): Buffer | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
}

function isForeign(path: string, ownChecksum: string | undefined): boolean {
  const content = contentOf(path);
  return content ? checksum(content) !== ownChecksum : existsSync(path);
}

function readManifest(folder: string): Record<string, string> {
  try {
    return { ...(JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")) as Record<string, string>) };
  } catch {
    return {};
  }
}

function replaceFiles(folder: string, files: Files): void {
  const staging = mkdtempSync(join(folder, ".tuul-"));
  try {
    const names = Object.keys(files);
    names.forEach((name, index) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(staging, String(index)), files[name]);
    });
    names.forEach((name, index) => renameSync(join(staging, String(index)), join(folder, name)));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
