import { InputError } from "../../basics/input-error";
import { checkUnpackedSize, LIMITS } from "../limits";
import { quote } from "../messages";
import type { Input } from "./input";

/** One file in a zip archive. */
export interface ZipEntry {
  name: string;
  /** Unpacked. */
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

/** The files of an archive, none of them unpacked yet. `onBytes` is told the packed bytes read so far. */
export async function openZip(input: Input, onBytes: (bytesRead: number) => void): Promise<ZipEntry[]> {
  const { Reader, ZipReader } = await import("@zip.js/zip.js/lib/zip-core-native.js");
  let bytesRead = 0;
  class InputReader extends Reader<null> {
    override size = input.size;
    override readUint8Array(start: number, length: number): Promise<Uint8Array> {
      onBytes((bytesRead += length));
      return input.slice(start, Math.min(input.size, start + length));
    }
  }
  const zip = new ZipReader(new InputReader(null), { useWebWorkers: false, checkSignature: true });
  const entries: ZipEntry[] = [];
  let unpacked = 0;
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      if (entry.directory) continue;
      if (entry.encrypted) throw new InputError("The archive has a password. Unpack it first.");
      if (entries.length === LIMITS.archiveFiles) {
        throw new InputError(
          `It holds more than the limit of ${LIMITS.archiveFiles} files. Unpack it first.`,
        );
      }
      const size = entry.uncompressedSize;
      // Each entry is held to its declared size, so the sizes can be judged before any is unpacked.
      checkUnpackedSize((unpacked += size), input.size);
      entries.push({ name: entry.filename, size, chunks: () => unpack((to) => entry.getData(to), size) });
    }
  } catch (error) {
    damaged(error);
  }
  return entries;
}

async function* unpack(
  writeTo: (stream: WritableStream) => Promise<unknown>,
  size: number,
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  const written = writeTo(writable);
  // A failure before the first byte leaves the stream open.
  written.catch(() => reader.cancel().catch(() => undefined));
  try {
    for (let next, length = 0; !(next = await reader.read()).done;) {
      if ((length += next.value.length) > size) throw new Error("a file is larger than it says");
      yield next.value;
    }
    await written;
  } catch (error) {
    damaged(error);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Ends the reading of an archive, or of a workbook's XML, that its library could not follow. */
export function damaged(error: unknown): never {
  if (error instanceof InputError) throw error;
  const cause = error instanceof Error && error.message ? ` (${quote(error.message)})` : "";
  throw new InputError(`The workbook or archive is cut short or damaged${cause}. Copy or save it again.`);
}
