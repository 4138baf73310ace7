import { InputError } from "../../basics/input-error";
import { parseDecimal } from "./decimal";
import { LIMITS } from "../limits";
import { toBytes } from "../source/bytes";
import type { TextPart } from "../source/part";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const LONGEST_QUOTED_FIELD = 32_768;
const NOT_QUOTED = -1;
const NEEDS_MORE = -2;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * The next separator or control character, looking at four bytes at once. Subtracting n from every byte
 * newly sets the top bit of the first byte that is below n, and a separator is below 1 once xored away.
 */
function nextBreak(view: DataView, at: number, separators: number): number {
  for (; ; at += 4) {
    const word = view.getInt32(at, true);
    const other = word ^ separators;
    const found = (((word - 0x0e0e0e0e) & ~word) | ((other - 0x01010101) & ~other)) & 0x80808080;
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
}

/**
 * Splits bytes into rows and fields, and makes no string or array on the way: after `next`, field i is
 * `bytes[starts[i]]` up to `bytes[ends[i]]`, without its quotes or padding. This is what makes reading quick.
 * A separator of " " means runs of spaces and tabs, and "\n" means one field to a line.
 */
export class RowScanner {
  bytes: Uint8Array = new Uint8Array(0);
  /** The same bytes, for reading four at a time. There is always room to read past the last row. */
  view = viewOf(this.bytes);
  readonly starts = new Int32Array(LIMITS.columns + 1);
  readonly ends = new Int32Array(LIMITS.columns + 1);
  /** Fields in the current row. */
  count = 0;
  /** The line on which the current row starts, from 1, and its first byte. */
  line = 0;
  rowStart = 0;

  private readonly separator: number;
  private readonly decode: TextPart["decode"];
  private readonly lineInFile: TextPart["lineInFile"];
  private position = 0;
  /** Just past the last line end, so that the loops below always meet one and need check no bounds. */
  private limit = 0;
  private length = 0;
  private linesDone = 0;
  private finished = false;
  private lacksLineEnd = false;

  constructor(
    separator: string,
    { decode, madeFrom, lineInFile }: Pick<TextPart, "decode" | "madeFrom" | "lineInFile">,
  ) {
    this.decode = decode;
    if (madeFrom === null || madeFrom === "workbook") this.lineInFile = lineInFile ?? ((line) => line);
    this.separator = separator.charCodeAt(0);
  }

  /** Adds bytes. Call `next` until it is false before adding more. */
  feed(chunk: Uint8Array): void {
    const kept = this.length - this.position;
    if (this.length - this.limit > LIMITS.lineBytes) throw this.lineTooLong();
    const old = this.bytes;
    if (old.length < kept + chunk.length + 16) {
      this.bytes = new Uint8Array(kept + chunk.length + 4096);
      this.view = viewOf(this.bytes);
    }
    this.bytes.set(old.subarray(this.position, this.length));
    this.bytes.set(chunk, kept);
    this.length = kept + chunk.length;
    this.position = 0;
    // A return at the very end may be half of a Windows line end.
    let limit = this.bytes[this.length - 1] === RETURN ? this.length - 1 : this.length;
    while (limit > 0 && this.bytes[limit - 1] !== LINE_FEED && this.bytes[limit - 1] !== RETURN) limit--;
    this.limit = limit;
  }

  /** Says that no more bytes will come, which releases a last line that has no line end. */
  finish(): void {
    this.finished = true;
    if (this.limit === this.length) return;
    this.lacksLineEnd = this.bytes[this.length - 1] !== RETURN;
    this.feed(toBytes("\n"));
  }

  /** Feeds a whole stream, and calls `readRows` to take the rows of each piece. */
  async scan(chunks: AsyncIterable<Uint8Array>, readRows: () => void): Promise<void> {
    for await (const chunk of chunks) {
      this.feed(chunk);
      readRows();
    }
    this.finish();
    readRows();
  }

  /** True on a last row that has no line end, and so may have been cut short. */
  get isOpenEnded(): boolean {
    return this.lacksLineEnd && this.position >= this.limit;
  }

  /** Moves to the next row; false if more bytes are needed. */
  next(): boolean {
    if (this.position >= this.limit) return false;
    const { bytes, view, starts, ends, separator } = this;
    const separators = Math.imul(separator, 0x01010101);
    const spaced = separator === SPACE;
    const line = this.linesDone + 1;
    let at = this.position;
    let count = 0;
    for (;;) {
      let byte = bytes[at];
      while (byte === SPACE || (byte === TAB && separator !== TAB)) byte = bytes[++at];
      if (spaced && count > 0 && (byte === LINE_FEED || byte === RETURN)) break;
      let start = at;
      let end = byte === QUOTE ? this.closingQuote(at) : NOT_QUOTED;
      if (end === NEEDS_MORE) {
        this.linesDone = line - 1;
        return false;
      }
      if (end !== NOT_QUOTED) {
        at = end + 1;
        while (!spaced && bytes[at] === SPACE) at++;
        for (start++; bytes[start] === SPACE;) start++;
      } else {
        for (; ; at++) {
          at = nextBreak(view, at, separators);
          byte = bytes[at];
          if (byte === separator || byte === LINE_FEED || byte === RETURN || (spaced && byte === TAB)) break;
        }
        end = at;
      }
      while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
      starts[count] = start;
      ends[count] = end;
      if (++count > LIMITS.columns) {
        throw new InputError(`Line ${line} has more than the limit of ${LIMITS.columns} columns.`);
      }
      if (bytes[at] === LINE_FEED || bytes[at] === RETURN) break;
      at++;
    }
    if (at - this.position > LIMITS.lineBytes) throw this.lineTooLong();
    this.count = count;
    this.line = line;
    this.linesDone++;
    this.rowStart = this.position;
    this.position =
      bytes[at] === RETURN && at + 1 < this.limit && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
    return true;
  }

  /** A field as a number; NaN if it is none, or the row has no such field. */
  number(column: number): number {
    return column < this.count ? parseDecimal(this.view, this.starts[column], this.ends[column]) : NaN;
  }

  /** A field as text; empty if the row has no such field. */
  text(column: number): string {
    if (column >= this.count) return "";
    const text = this.decode(this.bytes, this.starts[column], this.ends[column]);
    return (text.includes('""') ? text.replaceAll('""', '"') : text).trim();
  }

  /** Every field as text. */
  cells(): string[] {
    const cells: string[] = [];
    for (let column = 0; column < this.count; column++) cells.push(this.text(column));
    return cells;
  }

  /** Where a user finds the row: by its line, or by its time if the reader made the lines. */
  place(): string {
    return this.lineInFile ? `line ${this.lineInFile(this.line)}` : `at ${this.text(0).slice(0, 30)}`;
  }

  /** Just past the current row's line end. */
  get rowEnd(): number {
    return this.position;
  }

  /** The whole row as it was written. */
  rowText(): string {
    return this.decode(this.bytes, this.rowStart, this.position).trimEnd();
  }

  /** A quote that is never properly closed is ordinary text, so that it cannot swallow the rows after it. */
  private closingQuote(opening: number): number {
    const { bytes, separator } = this;
    const stop = Math.min(this.limit, opening + LONGEST_QUOTED_FIELD);
    let lineEnds = 0;
    let digits = 0;
    let separators = 0;
    for (let at = opening + 1; at < stop; at++) {
      const byte = bytes[at];
      if (byte === LINE_FEED || (byte === RETURN && bytes[at + 1] !== LINE_FEED)) lineEnds++;
      else if (byte !== QUOTE) {
        if (lineEnds === 0) continue;
        if (byte === separator) separators++;
        else if (byte >= 48 && byte <= 57) digits++;
      } else if (bytes[at + 1] === QUOTE) at++;
      else {
        let after = at + 1;
        while (separator !== SPACE && bytes[after] === SPACE) after++;
        const next = bytes[after];
        const closes = next === separator || next === LINE_FEED || next === RETURN || next === TAB;
        // Ditto marks on two rows look like one field that holds a row of data.
        if (!closes || (separators >= 2 * lineEnds && lineEnds > 0 && digits > separators)) return NOT_QUOTED;
        this.linesDone += lineEnds;
        return at;
      }
    }
    return stop === this.limit && !this.finished ? NEEDS_MORE : NOT_QUOTED;
  }

  private lineTooLong(): InputError {
    return new InputError(
      `Line ${this.linesDone + 1} is longer than the limit of ${LIMITS.lineBytes / 2 ** 20} MB. Is this a table with one observation to a line?`,
    );
  }
}
