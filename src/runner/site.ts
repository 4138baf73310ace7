import { escapeHtml, gridHtml, tableHtml } from "../report/html";
import { pageHtml, sharedAssets } from "../report/page";
import { score, type Ledger } from "../reproduction/ledger";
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
  for (const { name, notebook } of runs) {
    files[`${name}.html`] = pageHtml({ title: notebookTitle(notebook, name), body: notebookHtml(notebook) });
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
    ledgers.length > 0 ? overviewHtml(runs) : "",
    ...runs.flatMap((run) => run.ledgers.map((ledger) => paperHtml(run.name, ledger))),
    list(
      "Lessons",
      others.filter(({ kind }) => kind === "lesson"),
    ),
    list(
      ledgers.length > 0 ? "More notebooks" : "Notebooks",
      others.filter(({ kind }) => kind !== "lesson"),
    ),
    ledgers.length > 0 ? `<h2>What counts as reproduced</h2>${BASES_HTML}` : "",
    `<h2>Versions</h2>${provenanceHtml(ledgers.map(({ paper }) => paper))}`,
  ].join("\n");
}

function overviewHtml(runs: readonly Run[]): string {
  const rows = runs.flatMap(({ name, ledgers }) =>
    ledgers.map((ledger) => {
      const { recomputed, reconstructed, resultsNeedingRawData } = score(ledger);
      const shares = [recomputed, reconstructed].map(({ agree, checked }) =>
        checked > 0 ? `${agree} of ${checked}` : "–",
      );
      return [link(`${name}.html`, ledger.paper.shortTitle), ...shares, String(resultsNeedingRawData)];
    }),
  );
  const header = [
    "Paper",
    "Recomputed numbers<br>that agree",
    "Reconstructed numbers<br>that agree",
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
    verdictHtml(ledger),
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
    ...ledgers.map((ledger) => `<h2>${escapeHtml(ledger.paper.shortTitle)}</h2>${errataHtml(ledger)}`),
  ].join("\n");
}
