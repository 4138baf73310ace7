import type { CellKind } from "./cells";
import type { RowScanner } from "./row-scanner";
import type { SampleRow } from "./sample";

/** The character positions, from `start` up to `end`, that a column's values take. */
export interface Span {
  start: number;
  end: number;
}

function wordsOf(text: string): (Span & { word: string })[] {
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    word,
    start: index,
    end: index + word.length,
  }));
}

/** Where the columns of space-separated rows lie; null unless they stand under one another. */
export function findSpans(rows: readonly SampleRow[], width: number): Span[] | null {
  const spans = Array.from({ length: width }, () => ({ start: Infinity, end: 0 }));
  const full = rows.map((row) => wordsOf(row.text)).filter((words) => words.length === width);
  for (const words of full) {
    words.forEach(({ start, end }, column) => {
      spans[column] = { start: Math.min(spans[column].start, start), end: Math.max(spans[column].end, end) };
    });
  }
  const apart = spans.every((span, column) => column === 0 || span.start > spans[column - 1].end);
  // Single spaces may line up by chance, and then an empty cell would leave no hole.
  return apart && full.length > 0 && rows.some((row) => /\S {2,}\S/.test(row.text)) ? spans : null;
}

function nearest(spans: readonly Span[], start: number, end: number): number {
  const overlaps = spans.map((span) => Math.min(span.end, end) - Math.max(span.start, start));
  return overlaps.indexOf(Math.max(...overlaps));
}

/** A header line of space-separated text as one name to a column, though names may hold spaces themselves. */
export function alignNames(
  row: SampleRow,
  kinds: readonly CellKind[],
  spans: Span[] | null,
): string[] | null {
  const text = row.text.replace(/^\s*(?:[#%!]+|\/\/)/, (mark) => " ".repeat(mark.length));
  const clock = kinds.findIndex((kind, column) => kind === "clock" && kinds[column - 1] === "date");
  const splits = [
    text.trim().split(/\s{2,}|\t/),
    text.includes('"') ? row.cells : text.trim().split(/\s+(?![([])(?![^([]{0,20}[)\]])/),
    text.trim().split(/\s+/),
  ];
  for (const names of splits) {
    if (names.length === kinds.length) return names;
    if (
      names.length === kinds.length - 1 &&
      kinds[clock + 1] === "word" &&
      /^time/i.test(names[clock] ?? "")
    ) {
      return [...names.slice(0, clock + 1), "AM/PM", ...names.slice(clock + 1)];
    }
    // One name often covers both a date and the time after it.
    if (names.length === kinds.length - 1 && clock > 0 && !/^(time|hour|hh)/i.test(names[clock] ?? "")) {
      return [...names.slice(0, clock), "", ...names.slice(clock)];
    }
  }
  if (text.trimStart().startsWith('"')) return row.cells;
  if (!spans) return null;
  const names = spans.map(() => "");
  for (const { word, start, end } of wordsOf(text)) names[nearest(spans, start, end)] += ` ${word}`;
  return names.map((name) => name.trim());
}

/** Moves the fields of a row with holes to the columns they stand in; false if they fit none. */
export function alignFields(scanner: RowScanner, spans: readonly Span[]): boolean {
  const { starts, ends, rowStart, count } = scanner;
  const fields = Array.from({ length: count }, (_, field) => {
    const [start, end] = [starts[field] - rowStart, ends[field] - rowStart];
    const column = nearest(spans, start, end);
    return { start, end, column, fits: start < spans[column].end && end > spans[column].start };
  });
  if (!fields.every(({ column, fits }, field) => fits && column !== fields[field - 1]?.column)) return false;
  starts.fill(rowStart, 0, spans.length);
  ends.fill(rowStart, 0, spans.length);
  for (const { start, end, column } of fields)
    [starts[column], ends[column]] = [rowStart + start, rowStart + end];
  scanner.count = spans.length;
  return true;
}
