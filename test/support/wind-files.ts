import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ReadOptions } from "../../src/io/options";
import { readWind } from "../../src/io/read-wind";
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
