import { sourceRemark, withRemark, withSource, type Figure } from "../figures/figure";
import { counted, escapeHtml, folded, textTableHtml, type TableOptions } from "../report/html";
import type { TableLike } from "../report/table";
import {
  compareFormulas,
  compareQuoted,
  compareTable,
  type CompareOptions,
  type Comparison,
  type Computed,
  type FormulaCase,
  type Rules,
} from "../reproduction/compare";
import { comparisonHtml, outcomeText, resultHeading } from "../reproduction/comparison-html";
import {
  buildLedger,
  LEDGER_MIME,
  score,
  type Ledger,
  type LedgerEntry,
  type LedgerOutput,
} from "../reproduction/ledger";
import { causesHtml, errataHtml, verdictHtml } from "../reproduction/ledger-html";
import { findResult, loadPaper, type Paper } from "../reproduction/paper";
import { dataRows, findQuoted, loadTable, numberColumns, type DataRow } from "../reproduction/printed-table";
import { provenanceHtml, versionsText } from "../reproduction/provenance";
import { loadDanfo, type DataFrame } from "./danfo";
import { display, figureBundle, htmlBundle, type Bundle } from "./display";
import { isFigure, tableBundle } from "./show";

/** A paper's printed numbers, and the ledger that its notebook fills. Get one from {@link openPaper}. */
export class OpenPaper {
  private readonly paper: Paper;
  /** By what they are about, so that a cell which runs again replaces its entry. */
  private readonly entries = new Map<string, LedgerEntry>();

  constructor(private readonly reference: string) {
    this.paper = loadPaper(reference);
  }

  /** The full reference. */
  get citation(): string {
    return this.paper.citation;
  }

  /** A printed table as plain objects, with scan damage repaired unless `asPrinted`. */
  rows(id: string, options: { asPrinted?: boolean } = {}): DataRow[] {
    return dataRows(loadTable(this.paper, id, options));
  }

  /** A printed table as a danfo DataFrame, with scan damage repaired unless `asPrinted`. */
  table(id: string, options: { asPrinted?: boolean } = {}): DataFrame {
    const table = loadTable(this.paper, id, options);
    const values = dataRows(table).map((row) => table.columns.map((column) => row[column]));
    return new (loadDanfo().DataFrame)(values, { columns: table.columns });
  }

  /** A number from the paper's text or captions. */
  quoted(result: string, quantity: string): number {
    return Number(findQuoted(loadTable(this.paper, "quoted"), result, quantity).printed);
  }

  /** Shows a table with the paper's own digits. This covers a result that is an `input`. */
  showTable(id: string): void {
    const table = loadTable(this.paper, id);
    const numeric = numberColumns(table);
    const isResult = this.paper.results.some((result) => result.id === id);
    const caption = isResult ? resultHeading(this.paper, id) : (this.paper.tables[id].caption ?? id);
    const rows = table.rows.map((row) =>
      table.columns.map((column) => row[column].replace(/^-(?=\d)/, "−") || "–"),
    );
    const html = textTableHtml(table.columns, rows, (column) => numeric.includes(table.columns[column]), {
      caption,
    });
    this.record(
      htmlBundle(html, `${caption} (${counted(rows.length, "row")})`),
      isResult ? [{ result: id, treatment: "shown" }] : [],
    );
  }

  /**
   * Compares computed rows with a printed table. Each row has the table's key fields and any of its other columns.
   * `table` names the dataset where it differs from the result's id; `part` labels one of several comparisons.
   */
  compare(
    id: string,
    rows: readonly object[],
    rules: Rules,
    options: CompareOptions & { table?: string; part?: string } = {},
  ): void {
    const table = loadTable(this.paper, options.table ?? id);
    this.showComparison(id, compareTable(table, rows, rules, options), options.part);
  }

  /** Compares computed values, by quantity, with numbers from the paper's text. */
  compareQuoted(id: string, values: Readonly<Record<string, Computed>>, rules: Rules): void {
    this.showComparison(id, compareQuoted(loadTable(this.paper, "quoted"), id, values, rules));
  }

  /** Compares a formula as printed with an independent computation, at chosen points. */
  compareFormula(id: string, cases: readonly FormulaCase[], rules: Rules): void {
    this.showComparison(id, compareFormulas(cases, rules));
  }

  /** Shows a figure that stands for one of the paper's, and says that it is redrawn. */
  redraw(id: string, figure: Figure): void {
    const inputs =
      findResult(this.paper, id).basis === "reconstructed"
        ? "values inferred from the printed data"
        : "the printed data";
    const remark = `Redrawn from ${inputs} of ${this.paper.shortTitle}`;
    this.record(figureBundle(withRemark(figure, remark)), [{ result: id, treatment: "redrawn" }]);
  }

  /** Shows what the paper's method gives on another record, and names that record. This never counts as reproduced. */
  standIn(
    ids: string | readonly string[],
    item: Figure | TableLike,
    source: { label: string; simulated: boolean },
    options: TableOptions = {},
  ): void {
    const results = [ids].flat();
    const caption = `${options.caption ?? resultHeading(this.paper, results[0])}. ${sourceRemark(source)}`;
    const bundle = isFigure(item)
      ? figureBundle(withSource(item, source))
      : tableBundle(item, { ...options, caption });
    const treatment = source.simulated ? "simulated" : "own record";
    this.record(
      bundle,
      results.map((result) => ({ result, treatment })),
    );
  }

  /** Accounts for results that leave nothing to compute, with the reason. */
  explain(ids: string | readonly string[], reason: string): void {
    const results = [ids].flat();
    const headings = results.map((id) => resultHeading(this.paper, id)).join("; ");
    const html = `<div class="tuul-box"><p><strong>${escapeHtml(headings)}.</strong> ${escapeHtml(reason)}</p></div>`;
    this.record(
      htmlBundle(html, `${headings}. ${reason}`),
      results.map((result) => ({ result, treatment: "explained" })),
    );
  }

  /** Shows the findings by cause, with the full list folded. */
  showDifferences(): void {
    const ledger = this.ledger();
    const findings = counted(this.paper.differences.length + this.paper.repairs.length, "finding");
    display(htmlBundle(causesHtml([ledger]) + folded(`All ${findings}`, errataHtml(ledger)), findings));
  }

  /** Shows the score. A notebook that calls this must cover every result of the paper. */
  showVerdict(): void {
    const ledger = this.ledger();
    const { agree, checked } = score(ledger).recomputed;
    const text = [`${agree} of ${checked} recomputed numbers agree.`, ...ledger.problems].join("\n");
    this.record(htmlBundle(verdictHtml(ledger), text), [], true);
  }

  /** Shows the versions of the software and the checksums of the datasets. */
  showVersions(): void {
    display(htmlBundle(provenanceHtml([this.paper]), versionsText()), { tuul: { variesByMachine: true } });
  }

  private ledger(): Ledger {
    return buildLedger(this.paper, [...this.entries.values()]);
  }

  private showComparison(id: string, comparison: Comparison, part?: string): void {
    const text = `${resultHeading(this.paper, id)}. ${outcomeText(comparison.cells)}`;
    const bundle = htmlBundle(comparisonHtml(this.paper, id, comparison, part), text);
    this.record(bundle, [{ result: id, treatment: "compared", cells: comparison.cells }]);
  }

  /** Entries travel inside the output that shows them, so what the reader sees is what is checked. */
  private record(bundle: Bundle, entries: LedgerEntry[], complete = false): void {
    for (const entry of entries) {
      findResult(this.paper, entry.result);
      const [first] = entry.cells ?? [];
      this.entries.set(JSON.stringify([entry.result, entry.treatment, first?.row, first?.column]), entry);
    }
    const output: LedgerOutput = { paper: this.reference, entries, complete };
    display({ ...bundle, [LEDGER_MIME]: output });
  }
}

/** Opens one of tuul's papers by its id, or your own by the path of its folder, such as `"./my-paper"`. */
export function openPaper(reference: string): OpenPaper {
  return new OpenPaper(reference);
}
