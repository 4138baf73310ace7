/** A stream of bytes whose start can be studied before the rest is read. */
export interface Peeked {
  head: Uint8Array;
  /** True if `head` is all there is. */
  complete: boolean;
  /** Everything, `head` included. */
  chunks: AsyncIterable<Uint8Array>;
}

export const CHUNK_BYTES = 2 ** 20;

let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;
// For a few bytes, a loop is quicker than a call to the decoder.
const SHORT_TEXT = 24;

/** Text as UTF-8. */
export function toBytes(text: string): Uint8Array {
  return (encoder ??= new TextEncoder()).encode(text);
}

/** UTF-8 as text. */
export function utf8Text(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = "";
  let at = start;
  if (end - start <= SHORT_TEXT) while (at < end && bytes[at] < 128) text += String.fromCharCode(bytes[at++]);
  return at >= end
    ? text
    : (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes.subarray(start, end));
}

/** One character for each byte, so that a pattern can match bytes. */
export function byteText(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = "";
  for (let at = start; at < Math.min(end, bytes.length); at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + 8192)));
  }
  return text;
}

/** The bytes that {@link byteText} would give this text for. */
export function textBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

/** Some pieces as one. */
export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((at, piece) => (joined.set(piece, at), at + piece.length), 0);
  return joined;
}

/** Reads at least `size` bytes, if there are so many, and loses none of them. */
export async function peek(source: AsyncIterable<Uint8Array>, size = 2 * CHUNK_BYTES): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const pieces: Uint8Array[] = [];
  let complete = false;
  for (let length = 0; length < size && !complete;) {
    const next = await iterator.next();
    if (next.done) complete = true;
    else length += pieces[pieces.push(next.value.slice()) - 1].length;
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* pieces;
    if (!complete) yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: joinBytes(pieces), complete, chunks: chunks() };
}

/** Lines of text as a stream of bytes. */
export async function* linesToChunks(lines: Iterable<string>): AsyncGenerator<Uint8Array> {
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < 65_536) continue;
    yield toBytes(text);
    text = "";
  }
  yield toBytes(text);
}
