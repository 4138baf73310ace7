import { counted, escapeHtml, folded, gridHtml, tableHtml } from "../report/html";
import { pageHtml, sharedAssets } from "../report/page";
import { claimsHtml } from "../reproduction/claims-html";
import { score, tallyText, type Ledger } from "../reproduction/ledger";
import { causesHtml, errataHtml, verdictHtml } from "../reproduction/ledger-html";
import { BASES } from "../reproduction/paper";
import { provenanceHtml } from "../reproduction/provenance";
import { reproductionJson } from "../reproduction/reproduction-json";
import { notebookJson } from "./ipynb";
import { notebookHtml, notebookTitle } from "./notebook-html";
import type { Run } from "./run-jobs";

/** Every file of a report, by its path. */
export function siteFiles(runs: readonly Run[]): Record<string, string> {
  const ledgers = runs.flatMap((run) => run.ledgers);
  const files = sharedAssets();
  for (const { name, notebook, failures } of runs) {
    const body = failuresHtml(failures) + notebookHtml(notebook);
    files[`${name}.html`] = pageHtml({ title: notebookTitle(notebook, name), body });
    files[`${name}.ipynb`] = notebookJson(notebook);
  }
  // A page of this report must not link to one that it lacks.
  for (const { name } of runs) {
    files[`${name}.html`] = files[`${name}.html`].replace(
      /<a href="([\w-]+\.html)(?:#[^"]*)?">(.*?)<\/a>/gs,
      (anchor, page: string, text: string) => (page in files || page === "index.html" ? anchor : text),
    );
  }
  if (ledgers.length > 0) files["errata.html"] = pageHtml({ title: "Errata", body: errataBody(ledgers) });
  files["reproduction.json"] = reproductionJson(ledgers);
  files["index.html"] = pageHtml({
    title: "tuul: wind statistics, recomputed",
    body: indexBody(runs, ledgers),
  });
  return files;
}

function failuresHtml(failures: readonly string[]): string {
  if (failures.length === 0) return "";
  const items = failures.map((failure) => `<li>${escapeHtml(failure)}</li>`).join("");
  const summary = `<strong>This run is no reproduction: it failed ${counted(failures.length, "check")}, marked in red below</strong>`;
  return `<div class="tuul-box fails">${folded(summary, `<ul>${items}</ul>`)}</div>`;
}

const link = (file: string, text: string) => `<a href="${encodeURIComponent(file)}">${escapeHtml(text)}</a>`;

function indexBody(runs: readonly Run[], ledgers: Ledger[]): string {
  const others = runs.filter((run) => run.ledgers.length === 0);
  const list = (heading: string, listed: Run[]) => {
    const items = listed.map(
      ({ name, notebook }) =>
        `<li>${link(`${name}.html`, notebookTitle(notebook, name))} <small>(${link(`${name}.ipynb`, "notebook")})</small></li>`,
    );
    return items.length > 0 ? `<h2>${heading}</h2><ul>${items.join("")}</ul>` : "";
  };
  return [
    "<h1>Wind statistics, recomputed</h1>",
    ...runs.flatMap((run) => run.ledgers.map((ledger) => paperHtml(run.name, ledger))),
    list(
      "Lessons",
      others.filter(({ kind }) => kind === "lesson"),
    ),
    list(
      ledgers.length > 0 ? "More notebooks" : "Notebooks",
      others.filter(({ kind }) => kind !== "lesson"),
    ),
    ledgers.length > 0 ? `<h2>The numbers that were checked</h2>${overviewHtml(runs)}${BASES_HTML}` : "",
    `<h2>Versions</h2>${provenanceHtml(ledgers.map(({ paper }) => paper))}`,
  ].join("\n");
}

function overviewHtml(runs: readonly Run[]): string {
  const rows = runs.flatMap(({ name, ledgers }) =>
    ledgers.map((ledger) => {
      const { method, arithmetic, formula, resultsNeedingRawData } = score(ledger);
      const shares = [method.recomputed, method.reconstructed, arithmetic.recomputed, formula.recomputed].map(
        tallyText,
      );
      return [link(`${name}.html`, ledger.paper.shortTitle), ...shares, String(resultsNeedingRawData)];
    }),
  );
  const header = [
    "Paper",
    "Method, from<br>printed inputs",
    "Method, from<br>inferred inputs",
    "Arithmetic",
    "Formulas",
    "Results that<br>cannot be checked",
  ];
  return (
    "<p>Each notebook recomputes a paper step by step from its printed tables, and compares the outcome with the printed numbers. " +
    `Every difference is a finding, listed with its cause in the ${link("errata.html", "errata")}. ` +
    `The same account is in ${link("reproduction.json", "reproduction.json")}.</p>` +
    gridHtml(header, rows, (column) => column > 0)
  );
}

function paperHtml(name: string, ledger: Ledger): string {
  const { shortTitle, question, verdict = "", citation } = ledger.paper;
  return [
    `<h2>${escapeHtml(shortTitle)}</h2>`,
    `<p><strong>${escapeHtml(question)}</strong> ${escapeHtml(verdict)}</p>`,
    claimsHtml(ledger.claims, { open: false }),
    ledger.claims.length > 0 && ledger.problems.length === 0 ? "" : verdictHtml(ledger),
    `<p>${link(`${name}.html`, "Read the recomputation")} · ${link(`${name}.ipynb`, "Download the notebook")}</p>`,
    `<p><small>${escapeHtml(citation)}</small></p>`,
  ].join("\n");
}

const BASES_HTML =
  "<p>Only recomputed numbers count. A tolerance comes from a stated rule, such as the printed precision. " +
  "A cell from which its own inputs were inferred is circular and never counts; nor does anything simulated.</p>" +
  tableHtml({ columns: ["Basis", "Meaning"], rows: Object.entries(BASES) });

function errataBody(ledgers: Ledger[]): string {
  return [
    "<h1>Errata</h1>",
    "<p>Every place where a printed number, formula or statement differs from the recomputation.</p>",
    causesHtml(ledgers),
    errataHtml(ledgers, "h2"),
  ].join("\n");
}
