import { InputError } from "../../basics/input-error";
import { CHUNK_BYTES } from "./bytes";
import type { TextPart } from "./part";

/** What the reader uses of a `Blob` or a `File`. */
export interface BlobLike {
  readonly size: number;
  readonly name?: string;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** A file's bytes, wherever they are kept. */
export interface Input {
  /** As the user gave it, for messages. */
  address: string;
  /** Without its folders. */
  name: string;
  /** 0 for a pipe, which can be read only once and only in order. */
  size: number;
  isInArchive?: boolean;
  /** Its tables, if it has been opened already. */
  parts?: readonly TextPart[];
  /** A chunk may be overwritten once the next is asked for. */
  chunks(): AsyncIterable<Uint8Array>;
  slice(start: number, end: number): Promise<Uint8Array>;
}

/** Turns whatever a caller gave as a file into an input, or refuses it. */
export type Opener = (file: unknown) => Promise<Input>;

/** Opens a `Blob` or a `File`. */
export const openBlob: Opener = async (file) => {
  const blob = file as BlobLike | null | undefined;
  if (typeof blob?.size !== "number" || typeof blob.slice !== "function") {
    throw new InputError("Give a file to read: a Blob or a File, or in Node its path.");
  }
  const name = blob.name || "the file";
  const slice = (start: number, end: number) =>
    blob
      .slice(start, end)
      .arrayBuffer()
      .then(
        (buffer) => new Uint8Array(buffer),
        () => Promise.reject(new InputError("It was changed or moved after it was chosen. Choose it again.")),
      );
  return inputOf(name, blob.size, slice);
};

/** An input whose bytes can be read in any order. */
export function inputOf(name: string, size: number, slice: Input["slice"]): Input {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < size; at += CHUNK_BYTES) yield slice(at, Math.min(size, at + CHUNK_BYTES));
  }
  return { address: name, name, size, chunks, slice };
}
