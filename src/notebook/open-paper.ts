import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import { withRemark, type Figure } from "../figures/figure";
import type { ReadOptions } from "../io/options";
import type { WindFile } from "../io/wind-file";
import { counted, folded, type TableOptions } from "../report/html";
import { toTable, type TableLike } from "../report/table";
import type { Evidence } from "../reproduction/claims";
import {
  compareFormulas,
  compareQuoted,
  compareTable,
  type CheckOptions,
  type CompareOptions,
  type Computed,
  type FormulaCase,
  type Rules,
} from "../reproduction/compare";
import { score, tallyText } from "../reproduction/ledger";
import { causesHtml, errataHtml, verdictHtml } from "../reproduction/ledger-html";
import { findResult, loadPaper, type Paper } from "../reproduction/paper";
import {
  dataRows,
  findQuoted,
  tableLoader,
  type DataRow,
  type TableLoader,
} from "../reproduction/printed-table";
import { provenanceHtml, versionsText } from "../reproduction/provenance";
import type { WindRecord } from "../wind/record/record";
import { loadDanfo, type DataFrame } from "./danfo";
import { display, figureBundle, htmlBundle } from "./display";
import { readGivenRecord, readGivenRecords } from "./given-record";
import { LedgerWriter } from "./ledger-writer";
import { attemptStep, knownFields, showReplication, showStandIn } from "./other-record";

/** A paper's printed numbers, and the ledger that its notebook fills. Get one from {@link openPaper}. */
export class OpenPaper {
  private readonly paper: Paper;
  private readonly printed: TableLoader;
  private readonly writer: LedgerWriter;

  constructor(reference: string, edition?: number) {
    this.paper = loadPaper(reference, { edition });
    this.printed = tableLoader(this.paper);
    this.writer = new LedgerWriter(this.paper, reference);
  }

  /** The full reference. */
  get citation(): string {
    return this.paper.citation;
  }

  /** A printed table as plain objects, with scan damage repaired unless `asPrinted`. */
  rows(id: string, options: { asPrinted?: boolean } = {}): DataRow[] {
    return dataRows(this.printed(id, options));
  }

  /** The one row of a printed table that has these values: `paper.row("table-12", { station: "Pakri", season: "T" })`. */
  row(id: string, keys: Readonly<Record<string, string | number>>): DataRow {
    const found = this.rows(id).filter((row) =>
      Object.entries(keys).every(([column, value]) => row[column] === value),
    );
    if (found.length === 1) return found[0];
    throw new InputError(
      `${id} has ${counted(found.length, "row")} with ${JSON.stringify(keys)}. Give the values that single one out.`,
    );
  }

  /** A printed table as a danfo DataFrame, with scan damage repaired unless `asPrinted`. */
  table(id: string, options: { asPrinted?: boolean } = {}): DataFrame {
    const table = this.printed(id, options);
    const values = dataRows(table).map((row) => table.columns.map((column) => row[column]));
    return new (loadDanfo().DataFrame)(values, { columns: [...table.columns] });
  }

  /** A number from the paper's text or captions. */
  quoted(result: string, quantity: string): number {
    return Number(findQuoted(this.printed("quoted"), result, quantity).printed);
  }

  /**
   * Reads the record that stands in for the paper's, and shows what the reader chose and its warnings. Files from
   * `tuul reproduce --record` or a live page replace those named here. Several are read as one; with none the result is null.
   */
  readRecord(files: string | readonly string[], options: ReadOptions = {}): Promise<WindFile | null> {
    return readGivenRecord(files, options, { refusesSeveral: this.paper.edition > 2 });
  }

  /** Like {@link readRecord}, but each file is a record of its own, with options of its own. */
  readRecords(files: readonly string[], options: readonly ReadOptions[] = []): Promise<WindFile[]> {
    return readGivenRecords(files, options);
  }

  /**
   * Runs a step on a record. If one of its `needs` is not met, or a method refuses the record, it says why in place
   * of the results `ids`, and gives undefined. A need is its wording and whether it is met: `{ "two heights": false }`.
   */
  attempt<Result>(
    ids: string | readonly string[],
    step: () => Result,
    needs: Readonly<Record<string, unknown>> = {},
  ): Result | undefined {
    return attemptStep(this.writer, ids, step, needs);
  }

  /** Shows a table with the paper's own digits. This covers a result that is an `input`. */
  showTable(id: string): void {
    this.writer.showTable(this.printed(id));
  }

  /**
   * Compares computed rows, or a DataFrame, with a printed table. Each row has the table's key fields and any of its other columns.
   * `table` names the dataset where it differs from the result's id; `part` labels one of several comparisons.
   */
  compare(
    id: string,
    rows: readonly object[] | DataFrame,
    rules: Rules,
    options: CompareOptions & { table?: string; part?: string } = {},
  ): void {
    const table = this.printed(options.table ?? id);
    this.writer.showComparison(id, compareTable(table, objectRows(rows), rules, options), options.part);
  }

  /** Compares computed values, by quantity, with numbers from the paper's text. */
  compareQuoted(
    id: string,
    values: Readonly<Record<string, Computed>>,
    rules: Rules,
    options: CheckOptions = {},
  ): void {
    this.writer.showComparison(id, compareQuoted(this.printed("quoted"), id, values, rules, options));
  }

  /** Compares a formula as printed with an independent computation: a list of cases, or `{ name: [printed, computed] }`. */
  compareFormula(
    id: string,
    cases: readonly FormulaCase[] | Readonly<Record<string, readonly Computed[]>>,
    rules: Rules,
  ): void {
    const listed = Array.isArray(cases)
      ? cases
      : Object.entries(cases).map(([row, [printed, computed]]) => ({ row, printed, computed }));
    this.writer.showComparison(id, compareFormulas(listed, rules));
  }

  /**
   * Sets what another record gives beside the print: rows as for {@link compare}, or values as for
   * {@link compareQuoted}. Those that the record cannot give (NaN) are left out. This is shown apart and never fails a run.
   */
  replicate(
    id: string,
    computed: readonly object[] | Readonly<Record<string, Computed>>,
    rules: Rules,
    source: { label: string; simulated: boolean },
    options: { table?: string; part?: string } = {},
  ): void {
    const comparison = this.attempt(id, () =>
      Array.isArray(computed)
        ? compareTable(this.printed(options.table ?? id), computed.map(knownFields), rules)
        : compareQuoted(this.printed("quoted"), id, knownFields(computed), rules),
    );
    if (comparison) showReplication(this.writer, id, comparison, source, options.part);
  }

  /** Shows the paper's claims. Each gets its verdict here once a later cell has judged it. */
  showClaims(): void {
    this.writer.showClaims();
  }

  /** Gives the evidence on a claim of paper.json. It holds if all its tests pass, fails if none does, and is untested if it has none. */
  judge(id: string, evidence: readonly Evidence[]): void {
    this.writer.judge(id, evidence);
  }

  /**
   * Shows what another record, or a list of stations, says of each claim, as `tuul replicate` does, here and above the claims of
   * {@link showClaims}. The verdicts on the print do not change. With null it does nothing.
   */
  judgeRecord(record: WindRecord | readonly WindRecord[] | null): void {
    const records = [record ?? []].flat();
    if (records.length > 0) this.writer.judgeRecords(records);
  }

  /** Shows a figure that stands for one of the paper's, and says that it is redrawn. */
  redraw(id: string, figure: Figure): void {
    const inputs =
      findResult(this.paper, id).basis === "reconstructed"
        ? "values inferred from the printed data"
        : "the printed data";
    const remark = `Redrawn from ${inputs} of ${this.paper.shortTitle}`;
    this.writer.write(figureBundle(withRemark(figure, remark)), [{ result: id, treatment: "redrawn" }]);
  }

  /** Shows what the paper's method gives on another record, and names that record. This never counts as reproduced. */
  standIn(
    ids: string | readonly string[],
    item: Figure | TableLike,
    source: { label: string; simulated: boolean },
    options: TableOptions = {},
  ): void {
    showStandIn(this.writer, ids, item, source, options);
  }

  /** Accounts for results that leave nothing to compute, with the reason. */
  explain(ids: string | readonly string[], reason: string): void {
    this.writer.showReason(ids, reason);
  }

  /** Shows the findings by cause, with the full list folded. */
  showDifferences(): void {
    const ledger = this.writer.ledger();
    const findings = counted(this.paper.differences.length + this.paper.repairs.length, "finding");
    display(
      htmlBundle(causesHtml([ledger]) + folded(`All ${findings}`, errataHtml([ledger], "h4")), findings),
    );
  }

  /** Shows the score. A notebook that calls this must cover every result of the paper. */
  showVerdict(): void {
    const ledger = this.writer.ledger();
    const tests = tallyText(score(ledger).method.recomputed);
    const text = [`Tests of the method, from printed inputs, that agree: ${tests}.`, ...ledger.problems].join(
      "\n",
    );
    this.writer.write(htmlBundle(verdictHtml(ledger), text), [], { complete: true });
  }

  /** Shows the versions of the software and the checksums of the datasets. */
  showVersions(): void {
    display(htmlBundle(provenanceHtml([this.paper]), versionsText()), { tuul: { variesByMachine: true } });
  }
}

function objectRows(source: readonly object[] | DataFrame): readonly object[] {
  if (Array.isArray(source)) return source;
  const { columns, rows } = toTable(source);
  return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
}

/**
 * Opens one of tuul's papers by its id, or your own by the path of its folder, such as `"./my-paper"`.
 * A notebook is held to the results and differences of its `edition`, 1 unless given, so a later one never breaks it.
 * Each file is read once, so open the paper again after you edit one.
 */
export function openPaper(reference: string, options: { edition?: number } = {}): OpenPaper {
  return new OpenPaper(reference, requireOptions(options, ["edition"]).edition);
}
