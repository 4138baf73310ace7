import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { quote } from "../messages";
import type { ReadOptions } from "../options";
import { NoWindTable, type TextPart } from "../source/part";
import { alignNames, findSpans, type Span } from "./aligned-text";
import type { CellKind } from "./cells";
import { columnKinds, commonest, isData, isFilled, typicalRows } from "./data-rows";
import { findHeader, HEADER_ROWS } from "./find-header";
import { completeNames, fitNames, heightsIn, numbersTheColumns } from "./header-rows";
import { findFooter, toSentences } from "./remarks";
import type { Sample, SampleRow } from "./sample";
import type { Vocabulary } from "./vocabulary";

/** A column, as far as the first rows show it. */
export interface Column {
  index: number;
  /** "column 3" if the file gives it no name. */
  name: string;
  isNamed: boolean;
  /** The cell above the name, as in a header of two rows. */
  above: string;
  /** The cells between the name and the data: units and processing. */
  notes: string[];
  /** What most of its cells look like. */
  kind: CellKind;
  /** Its first cells, without the empty and missing ones. */
  cells: string[];
}

/** Where a file's table is, and what stands around it. */
export interface Layout {
  separator: string;
  columns: Column[];
  /** The row of names; null if there is none. */
  header: SampleRow | null;
  /** The lines above the names. */
  preamble: string[];
  /** All that is said outside the table: the preamble, comments among the first rows, and the footer. */
  remarks: string[];
  /** Names, units and the like as written, to know them again further down. */
  headerLines: Set<string>;
  /** The sample's rows from the first row of data on. */
  body: SampleRow[];
  /** The usual number of fields in a row, and whether nearly all rows have it. */
  width: number;
  isUniform: boolean;
  spans: Span[] | null;
}

const LONGEST_NAME = 500;

/** Finds the data, then the names above them. */
export function findLayout(part: TextPart, sample: Sample, options: ReadOptions, words: Vocabulary): Layout {
  const { rows, separator } = sample;
  if (rows.length === 0) throw new NoWindTable("It is empty.", true);
  const headerLine = part.headerLine ?? options.headerLine;
  const typical = typicalRows(rows.filter((row) => row.line > (headerLine ?? 0)));
  if (typical.length === 0) {
    const isQuoted = rows.every(({ text }) => /^"[^"]*[,;\t][^"]*"$/.test(text));
    const cure = isQuoted ? " Each line is in quotes as a whole: remove them." : "";
    throw new NoWindTable(`It has no rows of data. It starts with ${quote(rows[0].text)}.${cure}`, true);
  }
  const usualWidth = commonest(typical.map((row) => row.cells.length)) ?? 0;
  const spaced = separator === " ";
  // In aligned text an empty cell is no field at all, so only the fullest rows show every column.
  const widest = Math.max(...typical.map((row) => row.cells.length));
  const fullest = typical.filter((row) => row.cells.length === widest);
  const holes = spaced && fullest.length > typical.length / 10 ? findSpans(fullest, widest) : null;
  const width = holes ? widest : usualWidth;
  const full = typical.filter((row) => row.cells.length === width);
  const spans = holes ?? (spaced ? findSpans(full, width) : null);
  const kinds = columnKinds(full, width);
  const namesOf = (row: SampleRow): string[] =>
    spaced
      ? (alignNames(row, kinds, spans) ?? [])
      : row.cells.map((cell, index) => (index === 0 ? cell.replace(/^(?:#+|% |\/\/ )\s*(?=\S)/, "") : cell));

  const position =
    headerLine === undefined
      ? findHeader(rows, kinds, namesOf, words)
      : rows.findIndex((row) => row.line === headerLine);
  if (headerLine && position < 0)
    throw new InputError(`Line ${headerLine} is empty. Check ${optionHint("headerLine")}.`);
  const header = rows[position] ?? null;
  const holdsNumbers = (row: SampleRow) =>
    header !== null && row.values > row.cells.length / 2 && !/\p{L}/u.test(row.cells.join(""));
  const heightsOf = (row: SampleRow) =>
    header && row.line <= header.line + HEADER_ROWS ? heightsIn(row, header, namesOf(header), words) : null;
  const start = rows.findIndex(
    (row, index) =>
      index > position &&
      (isData(row, kinds) || holdsNumbers(row)) &&
      !(header && (heightsOf(row) || (index <= position + 2 && numbersTheColumns(row)))),
  );
  if (start < 0) throw new NoWindTable("It has no rows of data.", true);
  const body = rows.slice(start);
  const between = header ? rows.slice(position + 1, start) : [];
  const isNote = (row: SampleRow) =>
    !row.isComment || (row.cells.length >= width && row.cells.length <= width + 1);
  const notes = between.filter(isNote).map((row) => heightsOf(row) ?? namesOf(row));
  const upper = rows[position - 1];
  const above =
    header && upper?.line === header.line - 1 && (header.isComment || !upper.isComment) ? namesOf(upper) : [];
  // A merged cell has its text in its first column only.
  for (let index = 1; index < width && above.length > 0; index++) above[index] ||= above[index - 1];
  const data = body.filter((row) => isData(row, kinds) && (!spaced || row.cells.length === width));
  const names = header
    ? completeNames(fitNames(namesOf(header), header, data, sample, words), notes, words)
    : [];

  const columns = Array.from({ length: Math.max(width, names.length) }, (_, index): Column => {
    const filled = data.filter((row) => isFilled(row.kinds[index]));
    const name = (names[index] ?? "")
      .slice(0, LONGEST_NAME)
      .replace(/\s*[\r\n]\s*/g, " ")
      .replace(/^'(.*)'$/, "$1");
    return {
      index,
      name: name || `column ${index + 1}`,
      isNamed: name !== "",
      above: above[index] ?? "",
      notes: notes.map((cells) => cells[index] ?? "").filter(Boolean),
      kind: commonest(filled.map((row) => row.kinds[index])) ?? "empty",
      cells: filled.map((row) => row.cells[index]),
    };
  });
  const preamble = toSentences(rows.slice(0, header ? position : start), separator);
  const comments = [...between.filter((row) => !isNote(row)), ...body.filter((row) => row.isComment)];
  return {
    separator,
    columns,
    header,
    preamble,
    remarks: [...preamble, ...toSentences([...comments, ...findFooter(part, separator, kinds)], separator)],
    headerLines: new Set(rows.slice(0, start).map((row) => row.text)),
    body,
    width,
    isUniform: full.length >= 0.9 * (typical.length - 1),
    spans,
  };
}
