import { InputError } from "../basics/input-error";
import { requireOneOf } from "../basics/values";
import { counted, escapeHtml, textTableHtml } from "../report/html";
import { checkEvidence, judgeClaim, type Evidence, type Judgement } from "../reproduction/claims";
import { claimsHtml, claimsText } from "../reproduction/claims-html";
import type { Comparison } from "../reproduction/compare";
import { comparisonHtml, outcomeText, resultHeading } from "../reproduction/comparison-html";
import {
  buildLedger,
  LEDGER_MIME,
  type Ledger,
  type LedgerEntry,
  type LedgerOutput,
} from "../reproduction/ledger";
import { findResult, type Paper } from "../reproduction/paper";
import { numberColumns, type PrintedTable } from "../reproduction/printed-table";
import { replicateStations } from "../replication/numbers/replicate-stations";
import type { ReplicatedClaim } from "../replication/numbers/replication";
import { recordVerdictsHtml, recordVerdictsText } from "../replication/presentation/verdicts";
import type { WindRecord } from "../wind/record/record";
import { display, htmlBundle, type Bundle } from "./display";
import { givenRecord } from "./kernel-link";

/** What a reader's record says of a paper's claims. It travels with the ledger's entries, but is no part of the ledger. */
export interface RecordSays {
  name: string;
  claims: ReplicatedClaim[];
}

/** Shows the outputs that fill a paper's ledger, and keeps what they said for the notebook's closing cells. */
export class LedgerWriter {
  /** By what they are about, so that a cell which runs again replaces its entry. */
  private readonly entries = new Map<string, LedgerEntry>();
  private readonly judgements = new Map<string, Judgement>();
  private showsClaims = false;
  private recordSays?: { html: string; text: string };

  /** `reference` is the id or path that the notebook gave, by which the runner finds the paper again. */
  constructor(
    readonly paper: Paper,
    private readonly reference: string,
  ) {}

  /** Entries travel inside the output that shows them, so what the reader sees is what is checked. */
  write(
    bundle: Bundle,
    entries: LedgerEntry[],
    more: Partial<LedgerOutput> & { recordSays?: RecordSays } = {},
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

  /** The account of all that has been written so far. */
  ledger(): Ledger {
    return buildLedger(this.paper, [...this.entries.values()], {
      judgements: [...this.judgements.values()],
      leavesOutSteps: !!givenRecord() || !!this.recordSays,
    });
  }

  showTable(table: PrintedTable): void {
    const { id } = table;
    const numeric = numberColumns(table);
    const isResult = this.paper.results.some((result) => result.id === id);
    const caption = isResult ? resultHeading(this.paper, id) : (this.paper.tables[id]?.caption ?? id);
    const rows = table.rows.map((row) =>
      table.columns.map((column) => row[column].replace(/^-(?=\d)/, "−") || "–"),
    );
    const html = textTableHtml(table.columns, rows, (column) => numeric.includes(table.columns[column]), {
      caption,
    });
    this.write(
      htmlBundle(html, `${caption} (${counted(rows.length, "row")})`),
      isResult ? [{ result: id, treatment: "shown" }] : [],
    );
  }

  showComparison(id: string, comparison: Comparison, part?: string): void {
    const text = `${resultHeading(this.paper, id)}. ${outcomeText(comparison.cells)}`;
    const bundle = htmlBundle(comparisonHtml(this.paper, id, comparison, part), text);
    this.write(bundle, [{ result: id, treatment: "compared", cells: comparison.cells }]);
  }

  showReason(ids: string | readonly string[], reason: string, metadata = {}): void {
    const results = [ids].flat();
    const headings = results.map((id) => resultHeading(this.paper, id)).join("; ");
    const html = `<div class="tuul-box"><p><strong>${escapeHtml(headings)}.</strong> ${escapeHtml(reason)}</p></div>`;
    this.write(
      htmlBundle(html, `${headings}. ${reason}`),
      results.map((result) => ({ result, treatment: "explained" })),
      {},
      metadata,
    );
  }

  showClaims(): void {
    if (this.paper.isSuperseded && this.paper.claims.length === 0)
      throw new InputError(
        `Edition ${this.paper.edition} of ${this.paper.id} has no claims. Open it with { edition: ${this.paper.edition + 1} }.`,
      );
    this.showsClaims = true;
    this.displayClaims(false);
  }

  judge(id: string, evidence: readonly Evidence[]): void {
    const ids = this.paper.claims.map((claim) => claim.id);
    const claim = this.paper.claims[ids.indexOf(requireOneOf(id, ids, `A claim of ${this.paper.id}`))];
    const judgement = { id, points: checkEvidence(id, evidence) };
    this.judgements.set(id, judgement);
    const judged = [judgeClaim(claim, judgement.points)];
    this.write(htmlBundle(claimsHtml(judged, { open: true }), claimsText(judged)), [], { judgement });
    if (this.showsClaims) this.displayClaims(true);
  }

  judgeRecords(records: readonly WindRecord[]): void {
    const isAlone = records.length === 1;
    const stations = records.map((record, index) => ({
      name: isAlone ? record.label : `${index + 1}. ${record.label}`,
      record,
    }));
    const remark = records.some(({ simulated }) => simulated) ? " (simulated, so no evidence)" : "";
    const name = (isAlone ? records[0].label : `the network of ${records.length} stations`) + remark;
    const { claims } = replicateStations(stations, { paper: this.paper.id });
    this.recordSays = { html: recordVerdictsHtml(name, claims), text: recordVerdictsText(name, claims) };
    const tested = claims.filter(({ verdict }) => verdict !== "untestable").length;
    const pointer = `${tested} of the ${claims.length} claims can be tested on ${name}. The verdicts are at the top of the page.`;
    const bundle = this.showsClaims
      ? htmlBundle(`<p>${escapeHtml(pointer)}</p>`, pointer)
      : htmlBundle(this.recordSays.html, this.recordSays.text);
    this.write(bundle, [], { recordSays: { name, claims } });
    if (this.showsClaims) this.displayClaims(true);
  }

  private displayClaims(isUpdate: boolean): void {
    const claims = this.paper.claims.map((claim) => {
      const judgement = this.judgements.get(claim.id);
      return judgement ? judgeClaim(claim, judgement.points) : claim;
    });
    const [html, text] = [claimsHtml(claims, { open: false }), claimsText(claims)];
    const heading = "What the paper's own numbers say";
    const bundle = this.recordSays
      ? htmlBundle(
          `${this.recordSays.html}<p><strong>${heading}</strong></p>${html}`,
          [this.recordSays.text, heading, text].join("\n"),
        )
      : htmlBundle(html, text);
    display(bundle, {}, { id: `claims-${this.paper.id}`, isUpdate });
  }
}
