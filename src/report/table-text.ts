import { formatRows, isNumeric, type Decimals, type Table } from "./table";

/** Keeps control characters in users' text from steering a terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}

/** A table in aligned columns, for a terminal. */
export function tableText(table: Table, decimals?: Decimals): string {
  const lines = [table.columns, ...formatRows(table, decimals)].map((cells) => cells.map(printable));
  const widths = table.columns.map((_, column) =>
    lines.reduce((most, cells) => Math.max(most, cells[column].length), 0),
  );
  const right = table.columns.map((_, column) => isNumeric(table, column));
  const pad = (cell: string, column: number) =>
    right[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return lines.map((cells) => cells.map(pad).join("  ").trimEnd()).join("\n");
}
