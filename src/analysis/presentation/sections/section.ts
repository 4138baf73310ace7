import { chart } from "../../../figures/chart";
import type { Figure } from "../../../figures/figure";
import { toTable, type Decimals, type Table } from "../../../report/table";
import type { Findings } from "../../numbers/findings";
import type { WindAnalysis } from "../../numbers/wind-analysis";

/** A table of the report, which is also written to `<name>.csv`. */
export interface ReportTable {
  name: string;
  caption: string;
  table: Table;
  decimals?: Decimals;
  /** True hides the table until it is clicked. */
  folded?: boolean;
}

/** A record, as a figure names it. */
export interface DataSource {
  label: string;
  simulated: boolean;
}

/** What a figure or table rests on, where that is not the record alone. */
interface Sourced {
  sources?: DataSource[];
}

/** A paragraph of plain text, a figure or a table. Nothing is shown for false or null. */
export type Block = string | ((Figure | ReportTable) & Sourced) | false | null;

/** One heading of the report. It is left out if `blocks` gives null. */
export interface Section {
  title: string;
  blocks(analysis: WindAnalysis, findings: Findings): Block[] | null;
}

/** A table whose headings are the rows' keys; null if there are no rows. */
export function table(
  name: string,
  caption: string,
  rows: readonly object[],
  decimals: Decimals = 2,
): ReportTable | null {
  return rows.length > 0 ? { name, caption, table: toTable(rows), decimals } : null;
}

/** A {@link table} that repeats a figure or goes into detail, and so stays out of the reader's way. */
export function foldedTable(...parts: Parameters<typeof table>): ReportTable | null {
  const shown = table(...parts);
  return shown && { ...shown, folded: true };
}

/** A bar for each sector that has a value; null if fewer than two have. */
export function sectorChart(
  text: { title: string; alt: string; y: string },
  values: [label: string, value: number | null][],
): Figure | null {
  if (values.filter(([, value]) => value !== null).length < 2) return null;
  const bars = {
    name: text.y,
    kind: "bars" as const,
    x: values.map(([label]) => label),
    y: values.map(([, value]) => value),
  };
  return chart({ ...text, x: "Direction that the wind comes from", series: [bars] });
}

/** A share in per cent, for a table's cell. */
export function inPercent(share: number | null): number | null {
  return share === null ? null : 100 * share;
}
