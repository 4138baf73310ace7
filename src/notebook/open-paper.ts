import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import { requireOneOf } from "../basics/values";
import { readWind } from "../io/node-files";
import type { ReadOptions } from "../io/options";
import type { WindFile } from "../io/wind-file";
import { checkEvidence, judgeClaim, type Evidence, type Judgement } from "../reproduction/claims";
import { claimsHtml, claimsText } from "../reproduction/claims-html";
import { recordFiles, showReading } from "./given-record";
import { sourceRemark, withRemark, withSource, type Figure } from "../figures/figure";
import { counted, escapeHtml, folded, textTableHtml, type TableOptions } from "../report/html";
import type { TableLike } from "../report/table";
import {
  compareFormulas,
  compareQuoted,
  compareTable,
  type CheckOptions,
  type CompareOptions,
  type Comparison,
  type Computed,
  type FormulaCase,
  type Rules,
} from "../reproduction/compare";
import {
  comparisonHtml,
  outcomeText,
  replicationHtml,
  replicationText,
  resultHeading,
} from "../reproduction/comparison-html";
import {
  buildLedger,
  LEDGER_MIME,
  score,
  tallyText,
  type Ledger,
  type LedgerEntry,
  type LedgerOutput,
} from "../reproduction/ledger";
import { causesHtml, errataHtml, verdictHtml } from "../reproduction/ledger-html";
import { findResult, loadPaper, type Paper } from "../reproduction/paper";
import {
  dataRows,
  findQuoted,
  numberColumns,
  tableLoader,
  type DataRow,
  type TableLoader,
} from "../reproduction/printed-table";
import { provenanceHtml, versionsText } from "../reproduction/provenance";
import { loadDanfo, type DataFrame } from "./danfo";
import { display, figureBundle, htmlBundle, type Bundle } from "./display";
import { isFigure, tableBundle } from "./show";

/** A paper's printed numbers, and the ledger that its notebook fills. Get one from {@link openPaper}. */
export class OpenPaper {
  private readonly paper: Paper;
  private readonly printed: TableLoader;
  /** By what they are about, so that a cell which runs again replaces its entry. */
  private readonly entries = new Map<string, LedgerEntry>();

  private readonly judgements = new Map<string, Judgement>();
  private showsClaims = false;

  constructor(
    private readonly reference: string,
    edition?: number,
  ) {
    this.paper = loadPaper(reference, { edition });
    this.printed = tableLoader(this.paper);
  }

  /** The full reference. */
  get citation(): string {
    return this.paper.citation;
  }

  /** A printed table as plain objects, with scan damage repaired unless `asPrinted`. */
  rows(id: string, options: { asPrinted?: boolean } = {}): DataRow[] {
    return dataRows(this.printed(id, options));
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
   * `tuul reproduce --record` replace those named here. Several are read as one; with none the result is null.
   */
  async readRecord(files: string | readonly string[], options: ReadOptions = {}): Promise<WindFile | null> {
    const given = recordFiles(files);
    return given.files.length > 0
      ? showReading(await readWind(given.files, { ...options, ...given.options }))
      : null;
  }

  /** Like {@link readRecord}, but each file is a record of its own, with options of its own. */
  async readRecords(files: readonly string[], options: readonly ReadOptions[] = []): Promise<WindFile[]> {
    const given = recordFiles(files);
    const read = given.files.map((file, place) => readWind(file, { ...options[place], ...given.options }));
    return (await Promise.all(read)).map(showReading);
  }

  /**
   * Runs a step on a record. If one of its `needs` is not met, or a method refuses the record, it says why in place
   * of these results, and gives undefined.
   */
  attempt<Result>(
    ids: string | readonly string[],
    step: () => Result,
    needs: Readonly<Record<string, unknown>> = {},
  ): Result | undefined {
    const lacking = Object.keys(needs).filter((need) => !needs[need]);
    try {
      if (lacking.length > 0) throw new InputError(`It needs ${lacking.join(", and ")}.`);
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.showReason(ids, `This record cannot support the step. ${error.message}`, {
        tuul: { warnings: [`A step is left out. ${error.message}`] },
      });
      return undefined;
    }
  }

  /** Shows a table with the paper's own digits. This covers a result that is an `input`. */
  showTable(id: string): void {
    const table = this.printed(id);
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
    const table = this.printed(options.table ?? id);
    this.showComparison(id, compareTable(table, rows, rules, options), options.part);
  }

  /** Compares computed values, by quantity, with numbers from the paper's text. */
  compareQuoted(
    id: string,
    values: Readonly<Record<string, Computed>>,
    rules: Rules,
    options: CheckOptions = {},
  ): void {
    this.showComparison(id, compareQuoted(this.printed("quoted"), id, values, rules, options));
  }

  /** Compares a formula as printed with an independent computation, at chosen points. */
  compareFormula(id: string, cases: readonly FormulaCase[], rules: Rules): void {
    this.showComparison(id, compareFormulas(cases, rules));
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
    const isKnown = (value: unknown) => value !== undefined && value !== null && !Number.isNaN(value);
    const known = (fields: object) =>
      Object.fromEntries(Object.entries(fields).filter(([, value]) => isKnown(value)));
    const comparison = this.attempt(id, () =>
      Array.isArray(computed)
        ? compareTable(this.printed(options.table ?? id), computed.map(known), rules)
        : compareQuoted(this.printed("quoted"), id, known(computed), rules),
    );
    if (!comparison) return;
    const heading = resultHeading(this.paper, id) + (options.part ? ` (${options.part})` : "");
    const [remark, { cells }] = [sourceRemark(source), comparison];
    this.record(
      htmlBundle(
        replicationHtml(heading, comparison, remark),
        `${heading}. ${replicationText(cells)} ${remark}`,
      ),
      [
        source.simulated
          ? { result: id, treatment: "simulated" }
          : { result: id, treatment: "own record", replication: { record: source.label, cells } },
      ],
    );
  }

  /** Shows the paper's claims. Each gets its verdict here once a later cell has judged it. */
  showClaims(): void {
    if (this.paper.isSuperseded && this.paper.claims.length === 0)
      throw new InputError(
        `Edition ${this.paper.edition} of ${this.paper.id} has no claims. Open it with { edition: ${this.paper.edition + 1} }.`,
      );
    this.showsClaims = true;
    this.displayClaims(false);
  }

  /** Gives the evidence on a claim of paper.json. It holds if all its tests pass, and is untested if it has none. */
  judge(id: string, evidence: readonly Evidence[]): void {
    const ids = this.paper.claims.map((claim) => claim.id);
    const claim = this.paper.claims[ids.indexOf(requireOneOf(id, ids, `A claim of ${this.paper.id}`))];
    const judgement = { id, points: checkEvidence(id, evidence) };
    this.judgements.set(id, judgement);
    const judged = [judgeClaim(claim, judgement.points)];
    this.record(htmlBundle(claimsHtml(judged, { open: true }), claimsText(judged)), [], { judgement });
    if (this.showsClaims) this.displayClaims(true);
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
    this.showReason(ids, reason);
  }

  private showReason(ids: string | readonly string[], reason: string, metadata = {}): void {
    const results = [ids].flat();
    const headings = results.map((id) => resultHeading(this.paper, id)).join("; ");
    const html = `<div class="tuul-box"><p><strong>${escapeHtml(headings)}.</strong> ${escapeHtml(reason)}</p></div>`;
    this.record(
      htmlBundle(html, `${headings}. ${reason}`),
      results.map((result) => ({ result, treatment: "explained" })),
      {},
      metadata,
    );
  }

  /** Shows the findings by cause, with the full list folded. */
  showDifferences(): void {
    const ledger = this.ledger();
    const findings = counted(this.paper.differences.length + this.paper.repairs.length, "finding");
    display(
      htmlBundle(causesHtml([ledger]) + folded(`All ${findings}`, errataHtml([ledger], "h4")), findings),
    );
  }

  /** Shows the score. A notebook that calls this must cover every result of the paper. */
  showVerdict(): void {
    const ledger = this.ledger();
    const tests = tallyText(score(ledger).method.recomputed);
    const text = [`Tests of the method, from printed inputs, that agree: ${tests}.`, ...ledger.problems].join(
      "\n",
    );
    this.record(htmlBundle(verdictHtml(ledger), text), [], { complete: true });
  }

  /** Shows the versions of the software and the checksums of the datasets. */
  showVersions(): void {
    display(htmlBundle(provenanceHtml([this.paper]), versionsText()), { tuul: { variesByMachine: true } });
  }

  private ledger(): Ledger {
    return buildLedger(this.paper, [...this.entries.values()], { judgements: [...this.judgements.values()] });
  }

  private displayClaims(isUpdate: boolean): void {
    const claims = this.paper.claims.map((claim) => {
      const judgement = this.judgements.get(claim.id);
      return judgement ? judgeClaim(claim, judgement.points) : claim;
    });
    const bundle = htmlBundle(claimsHtml(claims, { open: false }), claimsText(claims));
    display(bundle, {}, { id: `claims-${this.paper.id}`, isUpdate });
  }

  private showComparison(id: string, comparison: Comparison, part?: string): void {
    const text = `${resultHeading(this.paper, id)}. ${outcomeText(comparison.cells)}`;
    const bundle = htmlBundle(comparisonHtml(this.paper, id, comparison, part), text);
    this.record(bundle, [{ result: id, treatment: "compared", cells: comparison.cells }]);
  }

  /** Entries travel inside the output that shows them, so what the reader sees is what is checked. */
  private record(
    bundle: Bundle,
    entries: LedgerEntry[],
    more: Partial<LedgerOutput> = {},
    metadata = {},
  ): void {
    for (const entry of entries) {
      findResult(this.paper, entry.result);
      const [first] = entry.cells ?? entry.replication?.cells ?? [];
      this.entries.set(JSON.stringify([entry.result, entry.treatment, first?.row, first?.column]), entry);
    }
    const output: LedgerOutput = {
      paper: this.reference,
      edition: this.paper.edition,
      entries,
      complete: false,
      ...more,
    };
    display({ ...bundle, [LEDGER_MIME]: output }, metadata);
  }
}

/**
 * Opens one of tuul's papers by its id, or your own by the path of its folder, such as `"./my-paper"`.
 * A notebook is held to the results and differences of its `edition`, 1 unless given, so a later one never breaks it.
 * Each file is read once, so open the paper again after you edit one.
 */
export function openPaper(reference: string, options: { edition?: number } = {}): OpenPaper {
  return new OpenPaper(reference, requireOptions(options, ["edition"]).edition);
}
