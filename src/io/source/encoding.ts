import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { byteText, textBytes, toBytes, utf8Text, type Peeked } from "./bytes";
import { NoWindTable, type NamesWind, type TextPart } from "./part";

type Decoder = InstanceType<typeof TextDecoder>;

const LINE_ENDS = textBytes("\n\r");

// The first is the default. Another is taken only if it turns more of the header into words about wind, or degree signs.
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
  namesWind: NamesWind,
): {
  chunks: AsyncIterable<Uint8Array>;
  decoderFor: (head: Uint8Array) => Pick<TextPart, "encoding" | "decode">;
} {
  const named = requested === undefined ? undefined : createDecoder(requested).encoding;
  const wide = sniffUtf16(head) ?? (named?.startsWith("utf-16") ? named : undefined);
  const marked = byteText(head, 0, 3) === "\xef\xbb\xbf";
  const decoderFor = (text: Uint8Array) => {
    requireText(text);
    // Whole lines, so that no character is cut in two.
    const ends = Array.from(LINE_ENDS, (end) => text.lastIndexOf(end, 65_536));
    const sample = text.subarray(0, Math.max(...ends, 0));
    const encoding =
      wide ?? (marked ? "utf-8" : (named ?? (isUtf8(sample) ? "utf-8" : guessCodePage(sample, namesWind))));
    const page = encoding.startsWith("utf-") ? CODE_PAGES[0] : encoding;
    let legacy: Decoder | undefined;
    const decode = (bytes: Uint8Array, start: number, end: number) => {
      const decoded = utf8Text(bytes, start, end);
      // Cell by cell, since files that were edited or joined mix UTF-8 with a code page.
      const sound =
        encoding === named && page === named ? !/[^ -~]/.test(decoded) : !decoded.includes("\ufffd");
      return sound ? decoded : (legacy ??= createDecoder(page)).decode(bytes.subarray(start, end));
    };
    return { encoding, decode };
  };
  return { chunks: wide ? convert(chunks, wide) : skip(chunks, marked ? 3 : 0), decoderFor };
}

function createDecoder(encoding: string): Decoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      `"${encoding}" is no known encoding. Try ${optionHint("encoding", "windows-1252")}.`,
    );
  }
}

function sniffUtf16(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // With no mark, the zero halves of digits and Latin letters give it away.
  const zeros = [0, 0];
  const length = Math.min(head.length, 4096);
  for (let index = 0; index < length; index++) if (head[index] === 0) zeros[index % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 50) return "utf-16le";
  return zeros[0] > length / 4 && zeros[1] < length / 50 ? "utf-16be" : undefined;
}

async function* convert(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = createDecoder(encoding);
  for await (const chunk of chunks) yield toBytes(decoder.decode(chunk, { stream: true }));
}

async function* skip(chunks: AsyncIterable<Uint8Array>, count: number): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}

function requireText(head: Uint8Array): void {
  // A logger that loses power leaves a run of zero bytes in good text, so a run counts once.
  const start = byteText(head, 0, 4096).replace(/\0+/g, "\0");
  const controls = start.match(/[^\t-\r -\xff]/g)?.length ?? 0;
  if (controls > start.length / 25) {
    throw new NoWindTable(
      "This is a binary file of no kind that tuul knows. Export the data as CSV or xlsx with the program that wrote it.",
      true,
    );
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function guessCodePage(sample: Uint8Array, namesWind: NamesWind): string {
  const words = new Set(byteText(sample).match(/[^\t\r\n,;"]{1,200}/g));
  const foreign = [...words].filter((word) => /[\x80-\xff]/.test(word)).slice(0, 100);
  const bytes = textBytes(foreign.join("\n"));
  const hasDegreeSign = (name: string) => /(?<!\p{L})[°º℃](?!\p{L}{2})/u.test(name);
  const scores = CODE_PAGES.map((page) => {
    const names = createDecoder(page).decode(bytes).split("\n");
    return names.filter(namesWind).length + names.filter(hasDegreeSign).length;
  });
  const best = CODE_PAGES[scores.indexOf(Math.max(...scores))];
  // Western words have an accent here and there; whole words of high bytes are Cyrillic.
  return best === CODE_PAGES[0] && /[\xe0-\xff]{5}/.test(foreign.join(" ")) ? "windows-1251" : best;
}
