import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { InputError } from "../../basics/input-error";
import { describeName } from "../meaning/column-names";
import type { Peeked, TextPart } from "./open-file";
import { optionHint } from "../options";

// The first is the default. Another is taken only if it turns more of the header into words about wind.
const CODE_PAGES = "windows-1252 windows-1251 windows-1257 windows-1250 koi8-r ibm866 shift_jis gbk".split(
  " ",
);

/**
 * Brings text to a form in which digits, separators and line ends are ASCII bytes. UTF-16 is converted.
 * Code pages are such a form already, so only the few cells that are read as words are ever decoded.
 */
export function decodeText(
  { head, chunks }: Peeked,
  requested: string | undefined,
): { chunks: AsyncIterable<Buffer>; decoderFor: (head: Buffer) => Pick<TextPart, "encoding" | "decode"> } {
  const named = requested === undefined ? undefined : createDecoder(requested).encoding;
  const wide = sniffUtf16(head) ?? (named?.startsWith("utf-16") ? named : undefined);
  const marked = head.toString("latin1", 0, 3) === "\xef\xbb\xbf";
  const decoderFor = (text: Buffer) => {
    requireText(text);
    const sample = text.subarray(
      0,
      Math.max(text.lastIndexOf("\n", 65_536), text.lastIndexOf("\r", 65_536), 0),
    );
    const encoding =
      wide ?? (marked ? "utf-8" : (named ?? (isUtf8(sample) ? "utf-8" : guessCodePage(sample))));
    const page = encoding.startsWith("utf-") ? CODE_PAGES[0] : encoding;
    let legacy: TextDecoder | undefined;
    const decode = (bytes: Buffer, start: number, end: number) => {
      const decoded = bytes.toString("utf8", start, end);
      // Cell by cell, since files that were edited or joined mix UTF-8 with a code page.
      const sound =
        encoding === named && page === named ? !/[^ -~]/.test(decoded) : !decoded.includes("\ufffd");
      return sound ? decoded : (legacy ??= createDecoder(page)).decode(bytes.subarray(start, end));
    };
    return { encoding, decode };
  };
  return { chunks: wide ? convert(chunks, wide) : skip(chunks, marked ? 3 : 0), decoderFor };
}

function createDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      `"${encoding}" is no known encoding. Try ${optionHint("encoding", "windows-1252")}.`,
    );
  }
}

function sniffUtf16(head: Buffer): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // With no mark, the zero halves of digits and Latin letters give it away.
  const zeros = [0, 0];
  const length = Math.min(head.length, 4096);
  for (let index = 0; index < length; index++) if (head[index] === 0) zeros[index % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 50) return "utf-16le";
  return zeros[0] > length / 4 && zeros[1] < length / 50 ? "utf-16be" : undefined;
}

async function* convert(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = createDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function* skip(chunks: AsyncIterable<Buffer>, count: number): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}

function requireText(head: Buffer): void {
  // A logger that loses power leaves a run of zero bytes in good text, so a run counts once.
  const start = head.toString("latin1", 0, 4096).replace(/\0+/g, "\0");
  const controls = start.match(/[^\t-\r -\xff]/g)?.length ?? 0;
  if (controls > start.length / 25) {
    throw new InputError("This is a binary file, not text. Export the data as CSV or xlsx.");
  }
}

function guessCodePage(sample: Buffer): string {
  const words = new Set(sample.toString("latin1").match(/[^\t\r\n,;"]{1,200}/g));
  const foreign = [...words].filter((word) => /[\x80-\xff]/.test(word)).slice(0, 100);
  const bytes = Buffer.from(foreign.join("\n"), "latin1");
  const scores = CODE_PAGES.map((page) => {
    const names = createDecoder(page).decode(bytes).split("\n");
    return names.filter((name) => describeName(name).quantity !== null).length;
  });
  const best = CODE_PAGES[scores.indexOf(Math.max(...scores))];
  // Western words have an accent here and there; whole words of high bytes are Cyrillic.
  return best === CODE_PAGES[0] && /[\xe0-\xff]{5}/.test(foreign.join(" ")) ? "windows-1251" : best;
}
