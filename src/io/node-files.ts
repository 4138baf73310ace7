// The only part of the reader that knows Node's file system.
import { open, readdir, stat, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { InputError } from "../basics/input-error";
import type { PowerCurve } from "../wind/energy/power-curve";
import type { WindRecord } from "../wind/record/record";
import { formatWaspTab, type WaspTabOptions } from "./formats/wasp-tab";
import type { PowerCurveFileOptions, ReadOptions } from "./options";
import { readPowerCurveWith } from "./read-power-curve";
import { readWindWith } from "./read-wind";
import { CHUNK_BYTES } from "./source/bytes";
import { openBlob, type BlobLike, type Opener } from "./source/input";
import type { BinnedWind, WindFile } from "./wind-file";

/**
 * Reads a wind record from one file, or from several as one record: delimited or space-aligned text, xlsx, NetCDF or
 * JSON, bare or in gzip or zip. A file is a path, a `Blob` or a `File`; in a browser, one of the last two.
 *
 * The layout, columns, units and time stamps are worked out from the content. The result says what was
 * chosen (`source`), lost (`dropped`) and assumed (`warnings`); where the file leaves a doubt, the error names
 * the option that settles it. A WAsP `.tab` or a plain frequency table comes back in `frequencies`.
 *
 * @example
 * (await readWind("examples/simulated-mast.csv")).source.speedColumn; // "Speed 60 m (m/s)"
 */
export function readWind(
  paths: string | BlobLike | readonly (string | BlobLike)[],
  options: ReadOptions = {},
): Promise<WindFile> {
  return readWindWith(openFile, paths, options);
}

/**
 * Reads a turbine's power curve: a WAsP `.wtg`, a `.pow`, or a column of speeds and one of powers in any format that
 * `readWind` takes. Speeds are in m/s and powers in kW unless the header says km/h, W, MW or the like. Standby
 * consumption becomes 0. Each such change or assumption is a warning.
 */
export function readPowerCurve(
  path: string | BlobLike,
  options: PowerCurveFileOptions = {},
): Promise<PowerCurve & { warnings: string[] }> {
  return readPowerCurveWith(openFile, path, options);
}

/** Writes the text of {@link formatWaspTab} to a file. */
export async function writeWaspTab(
  path: string,
  record: WindRecord & { frequencies?: BinnedWind | null },
  options: WaspTabOptions = {},
): Promise<void> {
  await writeFile(path, formatWaspTab(record, options));
}

/** The files that some paths stand for: a folder gives what is in it, by name, but for hidden files, a README and `except`. */
export async function filesAmong(paths: readonly unknown[], except?: unknown): Promise<unknown[]> {
  const isWanted = (path: string) => typeof except !== "string" || resolve(path) !== resolve(except);
  const inFolder = async (path: unknown) => {
    const names = typeof path === "string" ? await readdir(path).catch(() => null) : null;
    // Excel keeps a file named ~$… beside each open workbook, and Windows has its own two.
    const visible = names?.filter(
      (name) => !/^(\.|~\$|(thumbs\.db|desktop\.ini)$|(readme|licen[cs]e)(\.\w+)?$)/i.test(name),
    );
    return visible?.sort().map((name) => join(path as string, name)) ?? [path];
  };
  return (await Promise.all(paths.map(inFolder)))
    .flat()
    .filter((path) => typeof path !== "string" || isWanted(path));
}

/** Opens a path, a `Blob` or a `File`. */
export const openFile: Opener = async (path) => {
  if (typeof path !== "string" || path === "") return openBlob(path);
  const refuse = (error: unknown) => Promise.reject(new InputError(`${path}: ${explain(error)}`));
  const details = await stat(path).catch(refuse);
  if (details.isDirectory())
    throw new InputError(
      `${path}: This is a folder. Name the files in it, or give it to tuul compare by itself.`,
    );
  return {
    address: path,
    name: basename(path),
    size: details.size,
    async *chunks() {
      const file = await open(path).catch(refuse);
      // One buffer is filled while the other is used.
      const buffers = [new Uint8Array(CHUNK_BYTES), new Uint8Array(CHUNK_BYTES)];
      const fill = (turn: number) =>
        file.read(buffers[turn % 2], 0, CHUNK_BYTES, null).catch((error: unknown) => ({ error }));
      let next = fill(0);
      try {
        for (let turn = 1; ; turn++) {
          const filled = await next;
          if ("error" in filled) return await refuse(filled.error);
          if (filled.bytesRead === 0) return;
          next = fill(turn);
          yield filled.buffer.subarray(0, filled.bytesRead);
        }
      } finally {
        await next;
        await file.close();
      }
    },
    async slice(start, end) {
      const file = await open(path).catch(refuse);
      const bytes = new Uint8Array(Math.max(0, end - start));
      const { bytesRead } = await file.read(bytes, 0, bytes.length, start).finally(() => file.close());
      return bytes.subarray(0, bytesRead);
    },
  };
};

function explain(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") return "There is no such file. Check the path.";
  if (code === "EACCES" || code === "EPERM") return "You have no permission to read this file.";
  return `The file cannot be read (${message}).`;
}
