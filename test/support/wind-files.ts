import { BlobReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ReadOptions } from "../../src/io/options";
import { readWind } from "../../src/io/node-files";
import type { WindFile } from "../../src/io/wind-file";
import { InputError } from "../../src/basics/input-error";

let folder: string | undefined;
let count = 0;

/** Writes a file that is removed when the tests end. */
export function scratchFile(content: string | Buffer, name = "sample.csv"): string {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), "tuul-files-")));
    process.on("exit", () => rmSync(made, { recursive: true, force: true }));
  }
  const path = join(folder, `${++count}-${name}`);
  writeFileSync(path, content);
  return path;
}

export function read(content: string | Buffer, options?: ReadOptions): Promise<WindFile> {
  return readWind(scratchFile(content), options);
}

/** The message of the InputError that some work must end in. */
export async function refusal(work: Promise<unknown>): Promise<string> {
  try {
    await work;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("It was not refused.");
}

export function rounded(values: ArrayLike<number> | null | undefined): number[] | null {
  return values ? Array.from(values, (value) => Number(value.toFixed(3))) : null;
}

/** A record's stamps as "2020-01-31 13:00", with seconds where there are any. */
export function stamps({ time }: WindFile): string[] | null {
  const show = (value: number) =>
    new Date(value)
      .toISOString()
      .replace("T", " ")
      .replace(/(:00)?\.000Z$|Z$/, "");
  return time && Array.from(time, show);
}

/** A zip archive of some files, by name. */
export async function zipOf(files: Record<string, string | Uint8Array>): Promise<Buffer> {
  const zip = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    lastModDate: new Date(2020, 0, 31),
    extendedTimestamp: false,
  });
  for (const [name, content] of Object.entries(files))
    await zip.add(name, new BlobReader(new Blob([content])));
  return Buffer.from(await zip.close());
}

/** A made-up grid in ERA5's layout, in NetCDF-3 or NetCDF-4. See references/grids.py. */
export function grid(version: 3 | 4): Buffer {
  return readFileSync(join(__dirname, "..", "references", `grid-${version}.nc`));
}

/** Rows that each start with an hour's stamp, from 1 January 2020 on. */
export function hours(header: string, rows: readonly (string | number)[]): string {
  const stamp = (row: number) => new Date(Date.UTC(2020, 0, 1, row)).toISOString().slice(0, 16);
  return `time,${header}\n${rows.map((cells, row) => `${stamp(row)},${cells}\n`).join("")}`;
}

/** The options that a message offers as its cure. */
export function cureIn(message: string): ReadOptions {
  return Object.fromEntries(
    [...message.matchAll(/`(\w+): (.+?)`/g)].map(([, name, value]) => [name, JSON.parse(value)]),
  );
}
