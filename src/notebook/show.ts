import type { Figure } from "../figures/figure";
import { tableHtml, type TableOptions } from "../report/html";
import { formatNumber, toTable, type TableLike } from "../report/table";
import { tableText } from "../report/table-text";
import { display, figureBundle, htmlBundle, type Bundle } from "./display";

/** Whatever {@link show} takes. */
export type Showable = Figure | TableLike | string | number;

const TEXT_ROWS = 24;

/** Whether something is a figure rather than a table. */
export function isFigure(item: unknown): item is Figure {
  const { data, layout } = (item ?? {}) as Partial<Figure>;
  return Array.isArray(data) && typeof layout === "object";
}

/** The output for a table. */
export function tableBundle(source: TableLike, options: TableOptions = {}): Bundle {
  const table = toTable(source);
  const lines = [
    options.caption,
    tableText({ ...table, rows: table.rows.slice(0, TEXT_ROWS) }, options.decimals),
    table.rows.length > TEXT_ROWS && `… ${table.rows.length} rows in all`,
  ];
  return htmlBundle(tableHtml(table, options), lines.filter(Boolean).join("\n"));
}

/**
 * Shows a figure, a table (a DataFrame, an array of objects, or one object's fields), a number, or a string
 * as Markdown. Outside a notebook it prints plain text.
 */
export function show(item: Showable, options: TableOptions = {}): void {
  display(isTable(item) ? tableBundle(item, options) : bundleOf(item));
}

const isTable = (item: Showable): item is TableLike => typeof item === "object" && !isFigure(item);

/** The output for anything that can be shown. */
export function bundleOf(item: Showable): Bundle {
  if (typeof item === "number") return { "text/plain": formatNumber(item) };
  // Jupyter would run tags in Markdown, and a string may hold a user's file or column name.
  if (typeof item === "string")
    return { "text/markdown": item.replace(/<(?=[a-z/!])/gi, "&lt;"), "text/plain": item };
  return isFigure(item) ? figureBundle({ ...item, alt: item.alt ?? "A figure." }) : tableBundle(item);
}
