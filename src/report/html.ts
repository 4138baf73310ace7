import { formatNumber, formatRows, isNumeric, type Decimals, type Table } from "./table";

/** Makes text safe between tags and inside quoted attributes. */
export function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** JSON that cannot close the script element around it. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** "1 cell", "12 cells". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Content that opens on a click. Both arguments are HTML. */
export function folded(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>${content}</details>`;
}

const ROOMY_COLUMNS = 10;

/** A table of cells that are already HTML. `right` says which columns hold numbers. */
export function gridHtml(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  right: (column: number) => boolean,
): string {
  const line = (tag: string, cells: readonly string[]) =>
    `<tr>${cells.map((cell, column) => `<${tag}${right(column) ? "" : ' class="l"'}>${cell}</${tag}>`).join("")}</tr>`;
  const body = rows.map((row) => line("td", row)).join("\n");
  return `<div class="tuul-table${header.length > ROOMY_COLUMNS ? " wide" : ""}"><table><thead>${line("th", header)}</thead><tbody>\n${body}</tbody></table></div>`;
}

/** How a table is shown. */
export interface TableOptions {
  caption?: string;
  /** For every column that has fractions, or by column name. By default about four digits are shown. */
  decimals?: Decimals;
}

const OPEN_ROWS = 24;
const PREVIEW_ROWS = 8;
const MOST_ROWS = 400;

/** A table for people. A long one shows its first rows and folds the whole. */
export function tableHtml(table: Table, { caption, decimals }: TableOptions = {}): string {
  const rows = formatRows({ ...table, rows: table.rows.slice(0, MOST_ROWS) }, decimals);
  return textTableHtml(table.columns, rows, (column) => isNumeric(table, column), {
    caption,
    total: table.rows.length,
  });
}

/** Like {@link tableHtml}, for cells that are already formatted text. */
export function textTableHtml(
  columns: readonly string[],
  rows: readonly (readonly string[])[],
  right: (column: number) => boolean,
  { caption, total = rows.length }: { caption?: string; total?: number } = {},
): string {
  const alignment = columns.map((_, column) => right(column));
  const grid = (count: number) =>
    gridHtml(
      columns.map(escapeHtml),
      rows.slice(0, count).map((row) => row.map(cellHtml)),
      (column) => alignment[column],
    );
  const heading = caption ? `<p class="tuul-caption">${escapeHtml(caption)}</p>` : "";
  if (total <= OPEN_ROWS) return heading + grid(total);
  const summary =
    total > rows.length ? `The first ${rows.length} of ${counted(total, "row")}` : `All ${total} rows`;
  return `${heading}<div class="tuul-long">${grid(PREVIEW_ROWS)}${folded(summary, grid(rows.length))}</div>`;
}

/** A browser would break a date at its hyphens. */
const cellHtml = (text: string) =>
  /^\d{4}-\d\d-\d\d$/.test(text) ? `<time>${text}</time>` : escapeHtml(text);
