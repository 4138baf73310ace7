import type { Figure } from "../figures/figure";
import { PLOTLY_MIME } from "../notebook/display";
import { figureHtml } from "../report/figure-html";
import { escapeHtml, folded, gridHtml, tableHtml } from "../report/html";
import type { Replication } from "../replication/numbers/replication";
import { badgeHtml, recordVerdictsHtml } from "../replication/presentation/verdicts";
import { claimsHtml } from "../reproduction/claims-html";
import { LEDGER_MIME, score, tallyText, type Ledger, type LedgerOutput } from "../reproduction/ledger";
import { verdictHtml } from "../reproduction/ledger-html";
import { BASES } from "../reproduction/paper";
import { provenanceHtml } from "../reproduction/provenance";
import { IRISH_PAGE } from "./irish-claims";
import { notebookTitle } from "./notebook-html";
import { TOOL_PAGES } from "./tool-pages";
import type { Run } from "./run-jobs";

/** A link to a file of the report. */
export const link = (file: string, text: string): string =>
  `<a href="${encodeURIComponent(file)}">${escapeHtml(text)}</a>`;

/** The way in: each paper's question and what its conclusions are worth, the lessons, and one's own file. */
export function frontPageBody(runs: readonly Run[], ireland?: Replication): string {
  const ledgers = runs.flatMap((run) => run.ledgers);
  const others = runs.filter((run) => run.ledgers.length === 0);
  const lessons = others.filter(({ kind }) => kind === "lesson");
  const cards = (listed: Run[], ...more: string[]) => {
    const items = [
      ...more,
      ...listed.map(({ name, notebook }) => link(`${name}.html`, notebookTitle(notebook, name))),
    ];
    return `<ul class="cards">${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
  };
  return [
    "<h1>Wind statistics, recomputed</h1>",
    "<p>Every page here is a notebook that you can edit and run in this browser, with nothing installed. " +
      (ledgers.length > 0 ? "Each paper is recomputed step by step, and its conclusions are tested. " : "") +
      `If you have a wind record, ${link("analyse.html", "analyse your file")}.</p>`,
    lessons.length > 0
      ? `<h2>Lessons</h2><p>To teach or learn the methods, start here.</p>${cards(lessons)}`
      : "",
    ...runs.flatMap((run) => run.ledgers.map((ledger) => paperHtml(run, ledger, ireland))),
    "<h2>Your own file, and more</h2>",
    cards(
      others.filter(({ kind }) => kind !== "lesson"),
      ...Object.entries(TOOL_PAGES).map(
        ([tool, { title, purpose }]) =>
          `${link(`${tool}.html`, title)}<br><small>${escapeHtml(purpose)}</small>`,
      ),
    ),
    ledgers.length > 0 ? `<h2>What was checked</h2>${countsHtml(ledgers)}` : "",
    folded("Versions and checksums", provenanceHtml(ledgers.map(({ paper }) => paper))),
  ].join("\n");
}

function paperHtml(run: Run, ledger: Ledger, ireland?: Replication): string {
  const { shortTitle, question, verdict = "", citation } = ledger.paper;
  const beside = (id: string) => {
    const found = ireland?.claims.find((claim) => claim.paper === ledger.paper.id && claim.id === id);
    if (!found || found.verdict === "untestable") return "";
    const tally = found.records.length > 1 ? ` ${found.counts.for} for, ${found.counts.against} against` : "";
    return `<div class="tuul-beside"><a href="${IRISH_PAGE}#${found.paper}-${id}">At twelve Irish stations</a>: ${badgeHtml(found.verdict)}${tally}</div>`;
  };
  return [
    `<h2>${escapeHtml(shortTitle)}</h2>`,
    run.recordSays
      ? `${recordVerdictsHtml(run.recordSays.name, run.recordSays.claims)}<h3>What the paper's own numbers say</h3>`
      : "",
    `<p><strong>${escapeHtml(question)}</strong> ${escapeHtml(verdict)}</p>`,
    bestFigure(run, ledger),
    claimsHtml(ledger.claims, { open: false, beside }),
    ledger.claims.length > 0 && ledger.problems.length === 0 ? "" : verdictHtml(ledger),
    `<p>${link(`${run.name}.html`, "Read and run the recomputation")} · ${link(`${run.name}.ipynb`, "Download the notebook")}</p>`,
    `<p><small>${escapeHtml(citation)}</small></p>`,
  ].join("\n");
}

/** The figure that paper.json names. */
function bestFigure({ notebook }: Run, { paper }: Ledger): string {
  const bundles = notebook.cells
    .flatMap(({ outputs = [] }) => outputs)
    .flatMap((output) => ("data" in output ? [output.data] : []));
  const found = bundles.find(
    (data) =>
      data[PLOTLY_MIME] &&
      (data[LEDGER_MIME] as LedgerOutput | undefined)?.entries.some(({ result }) => result === paper.figure),
  );
  return found ? figureHtml({ ...(found[PLOTLY_MIME] as Figure), alt: String(found["text/plain"]) }) : "";
}

function countsHtml(ledgers: readonly Ledger[]): string {
  const rows = ledgers.map((ledger) => {
    const { method, arithmetic, formula, resultsNeedingRawData } = score(ledger);
    const shares = [method.recomputed, method.reconstructed, arithmetic.recomputed, formula.recomputed].map(
      tallyText,
    );
    return [escapeHtml(ledger.paper.shortTitle), ...shares, String(resultsNeedingRawData)];
  });
  const header = [
    "Numbers that agree",
    "Method, from<br>printed inputs",
    "Method, from<br>inferred inputs",
    "Arithmetic",
    "Formulas",
    "Results that<br>need raw data",
  ];
  return (
    "<p>A claim holds if all its tests on the paper's own numbers pass, and is untested if it rests on a record that we lack. " +
    `Every number that differs is in the ${link("errata.html", "errata")}, the gravest first. ` +
    `The same account is in ${link("reproduction.json", "reproduction.json")}.</p>` +
    gridHtml(header, rows, (column) => column > 0) +
    folded(
      "What counts as reproduced",
      "<p>Tests of the method are counted apart from sums and copies. A tolerance comes from a stated rule, such as the printed precision. " +
        "A cell from which its own inputs were inferred is circular and never counts; nor does anything simulated.</p>" +
        tableHtml({ columns: ["Basis", "Meaning"], rows: Object.entries(BASES) }),
    )
  );
}
