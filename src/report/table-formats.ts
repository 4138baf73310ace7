import { formatRows, isNumeric, toTable, type Decimals, type TableCell, type TableLike } from "./table";

/**
 * A table as CSV, with unrounded numbers. Text that a spreadsheet would run as a formula gets a leading apostrophe.
 *
 * @example
 * tableToCsv([{ station: "Pakri", speed: 8.27 }]); // "station,speed\nPakri,8.27\n"
 */
export function tableToCsv(source: TableLike): string {
  const { columns, rows } = toTable(source);
  return [columns, ...rows].map((row) => `${row.map(csvField).join(",")}\n`).join("");
}

function csvField(cell: TableCell): string {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return "";
  if (typeof cell !== "string") return String(cell);
  const text = /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  // Where the list separator is a semicolon or tab, an unquoted one would start a new cell.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A table as GitHub-flavoured Markdown, rounded for reading. */
export function tableToMarkdown(source: TableLike, options: { decimals?: Decimals } = {}): string {
  const table = toTable(source);
  const escape = (text: string) => text.replace(/[\\|`*_[\]<>&$~]/g, "\\$&").replace(/[\r\n]+/g, " ");
  const rule = table.columns.map((_, column) => (isNumeric(table, column) ? "---:" : "---"));
  const body = formatRows(table, options.decimals).map((row) => row.map(escape));
  return [table.columns.map(escape), rule, ...body].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
