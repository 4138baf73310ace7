import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { InputError } from "../../basics/input-error";
import { decodeText } from "./encoding";
import { checkUnpackedSize } from "../limits";
import { optionHint, type ReadOptions } from "../options";
import { openSheets } from "./workbook";

/** A stream of bytes whose start can be studied before the rest is read. */
export interface Peeked {
  head: Buffer;
  /** True if `head` is all there is. */
  complete: boolean;
  /** Everything, `head` included. */
  chunks: AsyncIterable<Buffer>;
}

/** One table's text: a whole text file, or one sheet of a workbook as tab-separated lines. */
export interface TextPart extends Peeked {
  name: string;
  isSheet: boolean;
  encoding: string;
  decode: (bytes: Buffer, start: number, end: number) => string;
}

const CHUNK_BYTES = 2 ** 20;

const FOREIGN_FORMATS: [signature: RegExp, format: string][] = [
  [/^\xd0\xcf.\xe0/, "an old .xls or a password-protected workbook"],
  [/^(CDF.|\x89HDF)[^ -~]/s, "a NetCDF or HDF file"],
  [/^GRIB.{0,3}[^ -~]/s, "a GRIB file"],
  [/^PAR1[^ -~]/, "a Parquet file"],
  [/^%PDF/, "a PDF document"],
  [/^"TOB\d"/, "a Campbell binary table"],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd|.{257}ustar)/s, "an archive other than gzip"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "a web page or XML"],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, "JSON"],
];

/** The size of a file on disk, or a plain message if it cannot be read. */
export async function sizeOf(path: string): Promise<number> {
  const details = await stat(path).catch((error: unknown) => Promise.reject(explain(error)));
  if (details.isDirectory()) throw new InputError("This is a folder. Name the files in it.");
  return details.size;
}

/** The tables of a file, whatever its packing and encoding. The content decides, not the file's name. */
export async function* openParts(
  path: string,
  options: ReadOptions,
  onBytes: (bytesRead: number) => void = () => undefined,
): AsyncGenerator<TextPart> {
  const stream = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  async function* stored(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of stream) {
        onBytes(stream.bytesRead);
        yield chunk;
      }
    } catch (error) {
      throw explain(error);
    }
  }
  try {
    let bytes = await peek(stored(), 512);
    const name = basename(path);
    if (bytes.head.toString("latin1", 0, 4) === "PK\x03\x04") {
      for await (const sheet of openSheets(path, options.sheet, onBytes)) {
        const decode: TextPart["decode"] = (text, start, end) => text.toString("utf8", start, end);
        const text = await peek(sheet.chunks);
        yield { ...text, name: `${name}, sheet ${sheet.name}`, isSheet: true, encoding: "utf-8", decode };
      }
      return;
    }
    if (options.sheet !== undefined)
      throw new InputError(`It is no workbook. Leave out ${optionHint("sheet")}.`);
    if (bytes.head[0] === 0x1f && bytes.head[1] === 0x8b) {
      bytes = await peek(
        unpack(bytes.chunks, () => stream.bytesRead),
        512,
      );
    }
    const start = bytes.head.toString("latin1", 0, 512);
    const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(start));
    if (foreign) throw new InputError(`This is ${foreign[1]}. Export or save the data as CSV or xlsx.`);
    const text = decodeText(bytes, options.encoding);
    const peeked = await peek(text.chunks);
    yield { ...peeked, ...text.decoderFor(peeked.head), name, isSheet: false };
  } finally {
    stream.destroy();
  }
}

async function peek(source: AsyncIterable<Buffer>, size = 2 * CHUNK_BYTES): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const pieces: Buffer[] = [];
  let complete = false;
  for (let length = 0; length < size && !complete;) {
    const next = await iterator.next();
    if (next.done) complete = true;
    else length += pieces[pieces.push(next.value) - 1].length;
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* pieces;
    if (!complete) yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: pieces.length === 1 ? pieces[0] : Buffer.concat(pieces), complete, chunks: chunks() };
}

async function* unpack(packed: AsyncIterable<Buffer>, packedBytes: () => number): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
  let unpacked = 0;
  try {
    // A failure anywhere in the pipeline surfaces in the loop.
    for await (const chunk of pipeline(packed, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined)) {
      checkUnpackedSize((unpacked += chunk.length), packedBytes());
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The gzip data are cut short or damaged (${(error as Error).message}). Copy it again.`,
    );
  }
}

function explain(error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR")
    return new InputError("There is no such file. Check the path.");
  if (code === "EACCES" || code === "EPERM")
    return new InputError("You have no permission to read this file.");
  return new InputError(`The file cannot be read (${message}).`);
}
