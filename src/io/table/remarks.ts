import type { TextPart } from "../source/part";
import type { CellKind } from "./cells";
import { isData } from "./data-rows";
import { RowScanner } from "./row-scanner";
import { toSampleRow, type SampleRow } from "./sample";

const FOOTER_BYTES = 2 ** 14;

/** Rows as sentences. Where they are a small table, a label for a unit or a height is joined to the cell below. */
export function toSentences(rows: readonly SampleRow[], separator: string): string[] {
  if (separator === " ") return rows.map(({ text }) => text.trim());
  return rows.flatMap(({ cells }, position) => {
    const below = rows[position + 1]?.cells ?? [];
    const isLabels = cells.length > 2 && cells.length === below.length && rows[position].values === 0;
    const pairs = cells.flatMap((cell, index) =>
      isLabels && /speed unit|height|mäthöjd|elevation/i.test(cell) ? [`${cell} ${below[index]}`] : [],
    );
    return [cells.join(" ").trim(), ...pairs];
  });
}

/** The rows below the last row of data, where the end of the text can be seen from the start. */
export function findFooter(part: TextPart, separator: string, kinds: readonly CellKind[]): SampleRow[] {
  const end = part.complete ? part.head : part.tail;
  if (!end) return [];
  const scanner = new RowScanner(separator, part);
  scanner.feed(end.subarray(-FOOTER_BYTES));
  scanner.finish();
  const lines = [];
  while (scanner.next()) lines.push({ line: scanner.line, text: scanner.rowText(), cells: scanner.cells() });
  const footer: SampleRow[] = [];
  // The first line may be cut, and is no footer anyway.
  for (const line of lines.slice(1).reverse()) {
    const row = toSampleRow(line);
    if (isData(row, kinds)) break;
    if (row.cells.some(Boolean)) footer.unshift(row);
  }
  return footer;
}
