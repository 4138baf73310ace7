import { mkdtempSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { counted } from "../report/html";
import { tableText } from "../report/table-text";
import { writeReport } from "../report/write-report";
import { score } from "../reproduction/ledger";
import { bundledJobs, jobFor, type Job } from "../runner/catalogue";
import { runJobs, type Run } from "../runner/run-jobs";
import { siteFiles } from "../runner/site";
import { InputError } from "../basics/input-error";
import { startProgress } from "./progress";
import { print, warn } from "./terminal";

export interface RunFlags {
  out?: string;
  timeout: number;
}

const MOST_FAILURES_SHOWN = 20;

/** `tuul reproduce`. */
export function reproduce(papers: string[], flags: RunFlags): Promise<void> {
  return runAndReport(bundledJobs(papers), flags.out ?? "report", flags.timeout);
}

/** `tuul run`. */
export function run(notebook: string, flags: RunFlags): Promise<void> {
  const job = jobFor(notebook);
  return runAndReport([job], flags.out ?? `${job.name}-report`, flags.timeout);
}

async function runAndReport(jobs: Job[], out: string, timeoutSeconds: number): Promise<void> {
  const endangered = jobs.find(({ name, path }) => resolve(out, `${name}.ipynb`) === resolve(path));
  if (endangered)
    throw new InputError(
      `The report would overwrite ${endangered.path} itself. Choose another folder with --out.`,
    );
  const runs = await runWithProgress(jobs, timeoutSeconds);
  const files = siteFiles(runs);
  const failures = runs.flatMap((one) => one.failures);
  if (failures.length > 0) {
    for (const failure of failures.slice(0, MOST_FAILURES_SHOWN)) warn(failure);
    if (failures.length > MOST_FAILURES_SHOWN) warn(`… and ${failures.length - MOST_FAILURES_SHOWN} more.`);
    warn(`The run failed, so nothing was written to ${out}. Its pages so far are in ${setAside(files)}`);
    process.exitCode = 1;
    return;
  }
  try {
    writeReport(out, files);
  } catch (error) {
    warn(`The new report is in ${setAside(files)}`);
    throw error;
  }
  printScores(runs);
  print(`Report: ${resolve(out, "index.html")}`);
}

async function runWithProgress(jobs: Job[], timeoutSeconds: number): Promise<Run[]> {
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
      timeoutSeconds,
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
function setAside(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "tuul-report-"));
  writeReport(folder, files);
  return folder;
}

function printScores(runs: Run[]): void {
  const rows = runs
    .flatMap(({ ledgers }) => ledgers)
    .map((ledger) => {
      const { recomputed, reconstructed, resultsNeedingRawData } = score(ledger);
      return [
        ledger.paper.id,
        recomputed.checked,
        recomputed.agree,
        reconstructed.checked,
        reconstructed.agree,
        resultsNeedingRawData,
      ];
    });
  const columns = ["paper", "recomputed", "agree", "reconstructed", "agree", "results needing raw data"];
  if (rows.length > 0) print(tableText({ columns, rows }));
}
