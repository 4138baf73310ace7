import { isValue, type CellKind } from "./cells";
import type { SampleRow } from "./sample";

/** Whether a cell of this kind holds anything. */
export function isFilled(kind: CellKind | undefined): boolean {
  return isValue(kind) || kind === "word";
}

/** The item that occurs most often; of several, the first. */
export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The rows that hold the bulk of the values, which leaves out a preamble's odd numbers. */
export function typicalRows(rows: readonly SampleRow[]): SampleRow[] {
  const counts = rows.map((row) => row.values).sort((a, b) => a - b);
  let remaining = counts.reduce((sum, count) => sum + count, 0) / 2;
  const middle = counts.find((count) => (remaining -= count) < 0) ?? 1;
  return rows.filter((row) => row.values > middle / 2);
}

/** What most cells of each column look like. */
export function columnKinds(rows: readonly SampleRow[], width: number): CellKind[] {
  return Array.from(
    { length: width },
    (_, index) => commonest(rows.map((row) => row.kinds[index]).filter(isFilled)) ?? "empty",
  );
}

/** Whether a row looks like one of a table whose columns are of these kinds. */
export function isData(row: SampleRow, kinds: readonly CellKind[]): boolean {
  if (row.isComment) return false;
  const date = kinds.indexOf("date");
  if (date >= 0 && (row.kinds[date] !== "empty" || row.values < 2)) return row.kinds[date] === "date";
  if (date >= 0) return row.kinds[date + 1] === kinds[date + 1] && !/\p{L}{3}|\d ?m\b/u.test(row.text);
  // A preamble's label, followed by however many numbers it has.
  if (kinds[0] === "number" && row.kinds[0] === "word" && row.cells.length !== kinds.length) return false;
  const found = row.kinds.filter((_, index) => isValue(kinds[index]));
  const words = found.filter((kind) => kind === "word").length;
  if (found.length < kinds.filter(isValue).length / 2) return false;
  if (row.values === 0)
    return (
      words === 0 && row.cells.some((cell, index) => row.kinds[index] === "missing" && /\p{L}{2}/u.test(cell))
    );
  return found.filter(isValue).length > words;
}
