import { dirname, resolve } from "node:path";
import { filesIn, hasFile, readText } from "../package-root";
import { counted, escapeHtml, folded, scriptJson } from "../report/html";
import { pageHtml } from "../report/page";
import type { Files } from "../report/write-report";
import type { Replication } from "../replication/numbers/replication";
import { replicationReport } from "../replication/presentation/replication-report";
import { LEDGER_MIME, type Ledger, type LedgerOutput } from "../reproduction/ledger";
import { causesHtml, errataHtml } from "../reproduction/ledger-html";
import { reproductionJson } from "../reproduction/reproduction-json";
import { NOTEBOOK_FOLDER } from "./catalogue";
import { frontPageBody, link } from "./front-page";
import { IRISH_PAGE } from "./irish-claims";
import { liveControlsHtml, OFFLINE_POLICY } from "./live-html";
import { notebookJson, outputsOfType } from "./notebook-format";
import { notebookHtml, notebookTitle } from "./notebook-html";
import { sharedAssets } from "./site-assets";
import { TOOL_PAGES, toolBody } from "./tool-pages";
import type { Run } from "./run-jobs";

/** Every file of a report, by its path. `ireland` is shown beside the verdicts on the print. */
export function siteFiles(runs: readonly Run[], ireland?: Replication): Files {
  const ledgers = runs.flatMap((run) => run.ledgers);
  const files = sharedAssets();
  const links = [
    ...Object.entries(TOOL_PAGES).map(([tool, { title }]) => link(`${tool}.html`, title)),
    ...(ledgers.length > 0 ? [link("errata.html", "Errata")] : []),
  ];
  const pages = new Set(
    ["index", ...Object.keys(TOOL_PAGES), ...runs.map(({ name }) => name)].map((name) => `${name}.html`),
  );
  runs.forEach((run, index) => {
    const { name, notebook, failures, path } = run;
    const isBundled = path.startsWith(NOTEBOOK_FOLDER);
    // A page of this report must not link to one that it lacks.
    const cells = notebookHtml(notebook).replace(
      /<a href="([\w-]+\.html)(?:#[^"]*)?">(.*?)<\/a>/gs,
      (anchor, page: string, text: string) =>
        pages.has(page) || (page === "errata.html" && ledgers.length > 0) ? anchor : text,
    );
    const body =
      liveControlsHtml(name, notebook, ownFiles(run)) +
      failuresHtml(failures) +
      cells +
      pagerHtml(runs[index - 1], runs[index + 1]);
    // A teacher's own notebook may show pictures from the web, or outputs with scripts.
    files[`${name}.html`] = pageHtml({
      title: notebookTitle(notebook, name),
      body,
      links,
      policy: isBundled ? OFFLINE_POLICY : undefined,
    });
    files[`${name}.ipynb`] = notebookJson(notebook);
    files[`assets/notebooks/${name}.js`] =
      `(self.tuulParts ??= {})[${scriptJson(`notebooks/${name}`)}] = ${scriptJson(JSON.stringify(notebook))};\n`;
  });
  const departures = failuresHtml(runs.flatMap(({ failures }) => failures));
  if (ledgers.length > 0)
    files["errata.html"] = pageHtml({ title: "Errata", body: departures + errataBody(ledgers), links });
  if (ireland) {
    const { title, body, files: tables } = replicationReport(ireland, "twelve Irish stations");
    const credit =
      "<p><small>Daily means of 1961 to 1978, measured by the Irish Meteorological Service and published by Haslett and Raftery (1989).</small></p>";
    Object.assign(files, tables, {
      [IRISH_PAGE]: pageHtml({ title, body: body.replace("</h1>", `</h1>${credit}`), links }),
    });
  }
  files["reproduction.json"] = reproductionJson(ledgers);
  for (const [tool, { title }] of Object.entries(TOOL_PAGES))
    files[`${tool}.html`] = pageHtml({ title, body: toolBody(tool), links, policy: OFFLINE_POLICY });
  files["index.html"] = pageHtml({
    title: "tuul: wind statistics, recomputed",
    body: departures + frontPageBody(runs, ireland),
    links,
  });
  return files;
}

/** The datasets and JSON files that a notebook opens by their path, which the engine does not have. */
function ownFiles({ notebook, path }: Run): Record<string, string> {
  const code = notebook.cells.map(({ source }) => source).join("\n");
  const named = [...code.matchAll(/openPaper\(\s*["'`]([^"'`]+)/g)].map(([, reference]) => reference);
  const references = [
    ...named,
    ...outputsOfType<LedgerOutput>(notebook, LEDGER_MIME).map(({ paper }) => paper),
  ];
  const entries = [...new Set(references)]
    .filter(
      (reference) => /[\\/]/.test(reference) && hasFile(resolve(dirname(path), reference, "paper.json")),
    )
    .flatMap((reference) => {
      const folder = resolve(dirname(path), reference);
      const names = filesIn(folder).filter((name) => /\.(csv|json)$/.test(name));
      return names.map((name) => [`${reference}/${name}`, readText(resolve(folder, name))]);
    });
  const required = [...code.matchAll(/require\(\s*["'](\.\.?\/[^"']+\.json)["']/g)]
    .map(([, name]) => [name, resolve(dirname(path), name)])
    .flatMap(([name, file]) => (hasFile(file) ? [[name, readText(file)]] : []));
  return Object.fromEntries([...entries, ...required]);
}

function failuresHtml(failures: readonly string[]): string {
  if (failures.length === 0) return "";
  const items = failures.map((failure) => `<li>${escapeHtml(failure)}</li>`).join("");
  const summary = `<strong>This run is no reproduction: it failed ${counted(failures.length, "check")}, which its notebook marks in red</strong>`;
  return `<div class="tuul-box fails">${folded(summary, `<ul>${items}</ul>`)}</div>`;
}

function pagerHtml(previous: Run | undefined, next: Run | undefined): string {
  const to = (run: Run | undefined, word: string) =>
    run
      ? link(`${run.name}.html`, `${word}: ${notebookTitle(run.notebook, run.name)}`)
      : link("index.html", "The front page");
  return `<div class="pager">${to(previous, "Previous")}${next || previous ? to(next, "Next") : ""}</div>`;
}

function errataBody(ledgers: Ledger[]): string {
  return [
    "<h1>Errata</h1>",
    "<p>Every place where a printed number, formula or statement differs from the recomputation, by what it changes.</p>",
    errataHtml(ledgers, "h2"),
    `<h2>By cause</h2>${causesHtml(ledgers)}`,
  ].join("\n");
}
