import { InputError } from "../../basics/input-error";
import { isComment, isValue, kindOf, type CellKind } from "./cells";
import { LIMITS } from "../limits";
import { toBytes, utf8Text } from "../source/bytes";
import type { TextPart } from "../source/part";
import type { ReadOptions } from "../options";
import { RowScanner } from "./row-scanner";

/** One of the first rows of a file. */
export interface SampleRow {
  line: number;
  text: string;
  cells: string[];
  kinds: CellKind[];
  /** How many cells are numbers, dates and the like. None in a comment. */
  values: number;
  isComment: boolean;
}

/** The first rows of a file, without the empty ones, from which its layout is worked out. */
export interface Sample {
  separator: string;
  format: string;
  rows: SampleRow[];
  /** True if the file has no more rows. */
  complete: boolean;
}

const SEPARATORS = { tab: "\t", semicolon: ";", pipe: "|", comma: ",", space: " " };
const ONE_COLUMN = "\n";
// So many rows on end with a date or several values are past any preamble, and show the layout well enough.
const ENOUGH_ROWS = 300;

/** Splits the start of a file into cells. */
export function takeSample(part: TextPart, options: ReadOptions): Sample {
  const lines = LIMITS.sampleLines + (part.headerLine ?? options.headerLine ?? 0);
  const separator = part.madeFrom
    ? "\t"
    : options.separator
      ? SEPARATORS[options.separator]
      : findSeparator(part, lines);
  const { scanner, next } = scan(part, separator);
  const rows: SampleRow[] = [];
  for (let run = 0; rows.length < lines && run < ENOUGH_ROWS && next();) {
    if (scanner.count === 1 && scanner.starts[0] === scanner.ends[0]) continue;
    const cells = scanner.cells();
    if (cells.every((cell) => cell === "")) continue;
    const row = toSampleRow({ line: scanner.line, text: scanner.rowText(), cells });
    run =
      row.line > (options.headerLine ?? 0) && (row.values > 3 || row.kinds.includes("date")) ? run + 1 : 0;
    rows.push(row);
  }
  if (rows.length === 0 && !part.complete)
    throw new InputError("Its first 2 MB hold no complete line of text.");
  const name = Object.entries(SEPARATORS).find(([, character]) => character === separator)?.[0];
  const format = part.madeFrom ?? (name ? `${name}-separated text` : "one column of text");
  return { separator, format, rows, complete: part.complete && !next() };
}

/** A row with what its cells look like. */
export function toSampleRow({ line, text, cells }: Pick<SampleRow, "line" | "text" | "cells">): SampleRow {
  const kinds = cells.map(kindOf);
  const comment = isComment(cells[0]);
  return { line, text, cells, kinds, values: comment ? 0 : kinds.filter(isValue).length, isComment: comment };
}

/** The scanner copies what it is fed, and the first rows seldom need more than a little of the head. */
function scan(part: TextPart, separator: string): { scanner: RowScanner; next: () => boolean } {
  const scanner = new RowScanner(separator, part);
  const pieces = [part.head.subarray(0, 2 ** 17), part.head.subarray(2 ** 17)];
  const next = (): boolean => {
    if (scanner.next()) return true;
    if (pieces.length === 0) return false;
    scanner.feed(pieces.shift() as Uint8Array);
    if (part.complete && pieces.length === 0) scanner.finish();
    return next();
  };
  return { scanner, next };
}

/** The right separator is the one that leaves the most text in cells that are whole numbers or dates. */
function findSeparator(part: TextPart, most: number): string {
  const { scanner, next } = scan(part, ONE_COLUMN);
  const lines: string[] = [];
  while (lines.length < most && next()) {
    const line = scanner.rowText();
    if (line !== "" && !isComment(line)) lines.push(line);
  }
  const declared = /^"?sep=(.)"?$/i.exec(lines[0] ?? "")?.[1];
  if (declared && Object.values(SEPARATORS).includes(declared)) return declared;

  const stride = Math.ceil(lines.length / 20);
  const firstData = lines.findIndex((line) => line.replace(/\D/g, "").length > line.length / 3);
  const isTried = (index: number) =>
    index % stride === 0 || index >= lines.length - 3 || (index < firstData && index >= firstData - 4);
  const text = lines.filter((_, index) => isTried(index)).join("\n");
  // "3,5" is one number, unless a line of names has a comma too.
  const names = lines
    .slice(
      0,
      Math.max(
        0,
        lines.findIndex((line) => /^[-,"]*\d/.test(line)),
      ),
    )
    .filter((line) => /\p{L}/u.test(line));
  const namesHaveComma = /,(?! ?(m\/s|km\/h|kn|mph|м\/с)\s*$)/i.test(names.pop() ?? "");
  const candidates = ["\t", ";", "|", ...(namesHaveComma ? [",", ONE_COLUMN] : [ONE_COLUMN, ","])];
  const [best] = candidates
    .map((separator) => trySeparator(separator, text))
    .sort((a, b) => b.score - a.score);
  // Spaces also split names and remarks, where they find stray numbers.
  if (!best.hasNames && 0.7 * trySeparator(" ", text).score > best.score) return " ";
  // With no values to go by, a separator that occurs at least gives names for the message.
  return best.score > 0
    ? best.separator
    : (candidates.find((mark) => mark !== ONE_COLUMN && text.includes(mark)) ?? ONE_COLUMN);
}

const isSeveralNumbers = (cell: string) => /^[-\d.,]+\s[-\d.,\s]+$/.test(cell) && kindOf(cell) !== "date";

/** `hasNames` says that a row of words is split into as many cells as a row with a date or several values. */
function trySeparator(
  separator: string,
  text: string,
): { separator: string; score: number; hasNames: boolean } {
  let score = 0;
  const widths = { words: new Set<number>(), values: new Set<number>() };
  if (text.includes(separator) || (separator === " " && text.includes("\t"))) {
    const trial = new RowScanner(separator, { decode: utf8Text, madeFrom: null });
    trial.feed(toBytes(text));
    trial.finish();
    while (trial.next()) {
      if (trial.count === 1 && separator !== ONE_COLUMN) continue;
      const cells = trial.cells();
      const values = cells.filter((cell) => isValue(kindOf(cell)) && !isSeveralNumbers(cell));
      score += values.join("").replace(/[ ,]/g, "").length;
      if (values.length === 0 && cells.every((cell) => !/^\d/.test(cell))) widths.words.add(trial.count);
      const isRow = values.length >= 2 || (cells.length > 1 && kindOf(cells[0]) === "date");
      if (isRow && !cells.some(isSeveralNumbers)) widths.values.add(trial.count);
    }
  }
  return { separator, score, hasNames: [...widths.words].some((width) => widths.values.has(width)) };
}
