import { existsSync, mkdtempSync, readdirSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { counted } from "../report/html";
import { tableText } from "../report/table-text";
import { writeReport, type Files } from "../report/write-report";
import { readWind } from "../io/node-files";
import { READ_OPTIONS, type ReadOptions } from "../io/options";
import type { GivenRecord } from "../notebook/kernel-link";
import { flagOf, flagSpeller, spelling } from "./flags";
import { recordVerdictsText } from "../replication/presentation/verdicts";
import { score, tallyText } from "../reproduction/ledger";
import { bundledJobs, jobFor, type Job } from "../runner/catalogue";
import { irishClaims } from "../runner/irish-claims";
import { warningsIn } from "../runner/notebook-format";
import { runJobs, type Run, type RunOptions } from "../runner/run-jobs";
import { siteFiles } from "../runner/site";
import { InputError } from "../basics/input-error";
import { startProgress } from "./progress";
import { print, warn } from "./terminal";

export interface RunFlags extends ReadOptions {
  out?: string;
  timeout: number;
  record?: string[];
}

const MOST_FAILURES_SHOWN = 20;
const READING = READ_OPTIONS.map(({ name }) => name as string);
const asFlags = flagSpeller(READING);

/** `tuul reproduce`. Its report is the record of what reproduces, so a run that fails never replaces it. */
export async function reproduce(papers: string[], flags: RunFlags): Promise<void> {
  const jobs = bundledJobs(papers);
  const record = await spelling(asFlags, () => givenRecord(papers, flags));
  const options = { timeoutSeconds: flags.timeout, checkTypes: false, record };
  return runAndReport(jobs, flags.out ?? "report", options, { takesExperiments: false });
}

/** `tuul run`. */
export function run(notebook: string, flags: RunFlags): Promise<void> {
  const job = jobFor(notebook);
  const options = { timeoutSeconds: flags.timeout, checkTypes: true };
  return runAndReport([job], flags.out ?? `${job.name}-report`, options, { takesExperiments: true });
}

async function givenRecord(papers: string[], flags: RunFlags): Promise<GivenRecord | undefined> {
  const options = Object.fromEntries(Object.entries(flags).filter(([name]) => READING.includes(name)));
  const [stray] = Object.keys(options);
  if (!flags.record && stray) throw new InputError(`${flagOf(stray)} has no effect alone. Add --record.`);
  if (!flags.record) return undefined;
  if (papers.length !== 1)
    throw new InputError(
      "--record needs one paper before it, as in: tuul reproduce aunin-2020 --record station.csv",
    );
  // Here a file that cannot be read is bad input, and is refused before any notebook starts.
  for (const file of flags.record) await readWind(file, options);
  return { files: flags.record.map((file) => resolve(file)), options };
}

async function runAndReport(
  jobs: Job[],
  out: string,
  options: RunOptions,
  { takesExperiments }: { takesExperiments: boolean },
): Promise<void> {
  const endangered = jobs.find(({ name, path }) => resolve(out, `${name}.ipynb`) === resolve(path));
  if (endangered)
    throw new InputError(
      `The report would overwrite ${endangered.path} itself. Choose another folder with --out.`,
    );
  const runs = await runWithProgress(jobs, options);
  const showsIreland = !takesExperiments && !options.record && jobs.some(({ kind }) => kind === "paper");
  const files = siteFiles(runs, showsIreland ? await irishClaims() : undefined);
  for (const warning of new Set(runs.flatMap(readerWarnings))) warn(`Warning: ${asFlags(warning)}`);
  const failures = runs.flatMap((one) => one.failures);
  if (failures.length > 0) {
    for (const failure of failures.slice(0, MOST_FAILURES_SHOWN)) warn(failure);
    if (failures.length > MOST_FAILURES_SHOWN) warn(`… and ${failures.length - MOST_FAILURES_SHOWN} more.`);
    process.exitCode = 1;
    const hasAnswer = runs.every(({ reachedEnd }) => reachedEnd);
    if (!hasAnswer || !takesExperiments) {
      if (hasAnswer)
        warn("If the datasets are damaged, restore them. For an experiment, use tuul run NOTEBOOK.");
      return warn(
        `The run failed, so nothing was written to ${out}. Its pages so far are in ${setAside(files)}`,
      );
    }
    warn("The results depart from the ledger, as an experiment's may. The report marks each place.");
  }
  try {
    writeReport(out, files);
  } catch (error) {
    warn(`The new report is in ${setAside(files)}`);
    throw error;
  }
  warnOfUnlinked(out, runs);
  const [says] = runs.flatMap(({ recordSays }) => recordSays ?? []);
  if (says) print(asFlags(recordVerdictsText(says.name, says.claims)));
  else printScores(runs);
  print(`Report: ${resolve(out, "index.html")}`);
}

async function runWithProgress(jobs: Job[], options: RunOptions): Promise<Run[]> {
  const progress = startProgress("starting");
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    // Exiting, rather than dying of the signal, stops the kernels.
    process.once(signal, () => {
      progress.stop();
      warn("Interrupted.");
      process.exit(128 + constants.signals[signal]);
    });
  }
  progress.log(`Running ${counted(jobs.length, "notebook")}`);
  try {
    return await runJobs(jobs, {
      ...options,
      onProgress: ({ name, done, total }) =>
        progress.update(done / total, `${name} (cell ${done} of ${total})`),
      onRun: ({ name, failures }, seconds) =>
        progress.log(`${failures.length > 0 ? "FAILED" : "done  "} ${name} (${seconds.toFixed(1)} s)`),
    });
  } finally {
    progress.stop();
  }
}

/** Keeps a report that may not go where it was meant to. */
function setAside(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "tuul-report-"));
  writeReport(folder, files);
  return folder;
}

/** The front page lists the last run alone, which surprises whoever reran one paper in a full report. */
function warnOfUnlinked(out: string, runs: Run[]): void {
  const unlinked = readdirSync(out).filter(
    (file) =>
      file.endsWith(".ipynb") &&
      existsSync(join(out, file.replace(/ipynb$/, "html"))) &&
      !runs.some(({ name }) => file === `${name}.ipynb`),
  );
  if (unlinked.length === 0) return;
  warn(
    `Warning: The front page now lists this run alone, without ${counted(unlinked.length, "earlier page")} in ${out}. ` +
      "Repeat the earlier run to list them again. To keep both, give each its own folder with --out.",
  );
}

function readerWarnings({ notebook }: Run): string[] {
  const outputs = notebook.cells.flatMap((cell) => cell.outputs ?? []);
  return outputs.flatMap((output) => warningsIn(output) ?? []);
}

function printScores(runs: Run[]): void {
  const ledgers = runs.flatMap((run) => run.ledgers);
  const rows = ledgers.map((ledger) => {
    const { method, arithmetic, formula } = score(ledger);
    const claims = ["holds", "partly", "fails", "untested"].map(
      (kind) => ledger.claims.filter(({ verdict }) => verdict === kind).length,
    );
    const tallies = [method.recomputed, method.reconstructed, arithmetic.recomputed, formula.recomputed];
    return [ledger.paper.id, ...claims, ...tallies.map(tallyText)];
  });
  const columns = [
    "paper",
    "claims hold",
    "partly",
    "fail",
    "untested",
    "method",
    "inferred",
    "arithmetic",
    "formulas",
  ];
  if (rows.length > 0) print(tableText({ columns, rows }));
}
