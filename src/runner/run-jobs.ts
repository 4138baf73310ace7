import { availableParallelism } from "node:os";
import { basename, dirname, resolve } from "node:path";
import type { RecordSays } from "../notebook/ledger-writer";
import { buildLedger, LEDGER_MIME, type Ledger, type LedgerOutput } from "../reproduction/ledger";
import { loadPaper } from "../reproduction/paper";
import type { Job } from "./catalogue";
import { executeNotebook, type Execution } from "./execute";
import { Kernel } from "./kernel";
import type { KernelOptions } from "./kernel-process";
import { outputsOfType, type Notebook } from "./notebook-format";
import { readNotebook } from "./read-notebook";

/** An executed notebook, with the ledgers that it filled. It is good if `failures` is empty. */
export interface Run extends Job {
  notebook: Notebook;
  ledgers: Ledger[];
  failures: string[];
  /** If it was given a record. */
  recordSays?: RecordSays;
  /** False if a cell failed. */
  reachedEnd: boolean;
}

export interface RunOptions extends Omit<KernelOptions, "folder"> {
  /** How long one cell may run. */
  timeoutSeconds: number;
  /** Called after each code cell, with the counts over all notebooks. */
  onProgress?: (progress: { name: string; done: number; total: number }) => void;
  /** Called when a notebook has ended. */
  onRun?: (run: Run, seconds: number) => void;
}

/** Each kernel holds a compiler, so more than this costs memory for little gain. */
const MOST_KERNELS = 4;

/** Runs notebooks side by side, and checks their ledgers. `read` gives a job's cells. */
export async function runJobs<Given extends Job>(
  jobs: readonly Given[],
  options: RunOptions,
  read = (job: Given): Notebook => readNotebook(job.path),
): Promise<Run[]> {
  const queue = jobs.map((job, index) => ({ job, index, source: read(job) }));
  // The longest first, so that no core idles at the end.
  queue.sort((a, b) => b.source.cells.length - a.source.cells.length);
  const total = queue
    .flatMap(({ source }) => source.cells)
    .filter((cell) => cell.cell_type === "code").length;
  const runs: Run[] = [];
  let done = 0;
  const work = async () => {
    let kernel: Kernel | undefined;
    try {
      for (let next = queue.shift(); next; next = queue.shift()) {
        const { job, index, source } = next;
        const started = performance.now();
        const onCell = () => options.onProgress?.({ name: job.name, done: ++done, total });
        kernel = await kernelFor(job, kernel, options);
        runs[index] = toRun(job, await executeNotebook(source, kernel, { ...options, onCell }));
        options.onRun?.(runs[index], (performance.now() - started) / 1000);
      }
    } finally {
      await kernel?.stop();
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_KERNELS) }, work));
  return runs;
}

const folderOf = ({ path }: Job) => dirname(resolve(path));

/** A short notebook would spend most of its time starting, so it takes over the last kernel. A paper never does. */
async function kernelFor(job: Job, last: Kernel | undefined, options: RunOptions): Promise<Kernel> {
  if (last && job.kind !== "paper" && !options.checkTypes && (await last.reset(folderOf(job)))) return last;
  await last?.stop();
  return Kernel.start({ ...options, folder: folderOf(job) });
}

function toRun(job: Job, { notebook, failure, leavesOutSteps }: Execution): Run {
  if (failure)
    return {
      ...job,
      notebook,
      reachedEnd: false,
      ledgers: [],
      failures: [`${basename(job.path)}: ${failure}`],
    };
  const ledgers = ledgersOf(job, notebook, leavesOutSteps);
  const failures = ledgers.flatMap(({ paper, problems }) =>
    problems.map((problem) => `${paper.id}, ${problem}`),
  );
  const [recordSays] = outputsOfType<{ recordSays?: RecordSays }>(notebook, LEDGER_MIME).flatMap(
    (output) => output.recordSays ?? [],
  );
  return { ...job, notebook, reachedEnd: true, ledgers, failures, recordSays };
}

function ledgersOf(job: Job, notebook: Notebook, leavesOutSteps?: boolean): Ledger[] {
  const outputs = outputsOfType<LedgerOutput>(notebook, LEDGER_MIME);
  // Showing a paper's table, as a lesson does, makes no claim about the paper.
  const claims = outputs.filter(
    ({ complete, judgement, entries }) =>
      complete || judgement || entries.some(({ cells, replication }) => cells ?? replication),
  );
  const papers = new Set([...(job.kind === "paper" ? [job.name] : []), ...claims.map(({ paper }) => paper)]);
  return [...papers].map((paper) => {
    const own = outputs.filter((output) => output.paper === paper);
    const complete = (job.kind === "paper" && paper === job.name) || own.some((output) => output.complete);
    return buildLedger(
      loadPaper(paper, { from: folderOf(job), edition: own[0]?.edition }),
      own.flatMap(({ entries }) => entries),
      { complete, leavesOutSteps, judgements: own.flatMap(({ judgement }) => judgement ?? []) },
    );
  });
}
