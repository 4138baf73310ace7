// Gives the stations to several cores. Each thread, this one too, claims the next batch when it is free.
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { openFile } from "../io/node-files";
import type { Batch } from "../network/reading/batches";
import { runBatch, type Outcome, type RunBatches, type StationJob } from "../network/reading/read-batch";

/** A function cannot be sent to a thread, so each thread loads the job of that name from its module. */
const JOB_MODULES: Record<string, string> = {
  digestStation: "../network/numbers/digest.js",
  windInCommon: "../network/numbers/digest.js",
  testStation: "../replication/numbers/test-station.js",
};

/** A thread loads and compiles the reader anew, which takes about as long as reading this much. */
const BYTES_WORTH_A_THREAD = 2 ** 24;
/** Each holds a station in memory. */
const MOST_THREADS = 4;

/**
 * The columns lie outside a small heap but count towards its limit, so V8 would collect all garbage after every
 * station, and drop compiled code with it. A wider limit saves a fifth of the time for some 50 MB a thread.
 */
const FEWER_COLLECTIONS = "--heap-growing-percent=1000";

/** What all threads share. */
interface Work<Argument> {
  batches: readonly Batch[];
  argument: Argument;
  /** One number in shared memory: how many batches have been claimed. */
  claimed: Int32Array;
}

interface Done<Result> {
  index: number;
  outcomes: Outcome<Result>[];
}

/** How many threads some batches are worth. */
export function threadsFor(batches: readonly Batch[], cores = availableParallelism()): number {
  const bytes = batches.reduce((total, batch) => total + batch.bytes, 0);
  return Math.max(1, Math.min(cores, MOST_THREADS, batches.length, Math.floor(bytes / BYTES_WORTH_A_THREAD)));
}

/** {@link RunBatches} for files on disk. `onDone` is told of the share that is done. */
export function runOnThreads(onDone: (share: number) => void, countThreads = threadsFor): RunBatches {
  return async <Argument, Result>(
    batches: readonly Batch[],
    job: StationJob<Argument, Result>,
    argument: Argument,
  ) => {
    if (batches.length === 0) return [];
    setFlagsFromString(FEWER_COLLECTIONS);
    const { name } = job;
    const work = { batches, argument, claimed: new Int32Array(new SharedArrayBuffer(4)) };
    const start = `require(${JSON.stringify(__filename)}).serve()`;
    const workers = Array.from(
      { length: name in JOB_MODULES ? countThreads(batches) - 1 : 0 },
      () => new Worker(start, { eval: true, workerData: { name, work } }),
    );
    try {
      return await new Promise<Outcome<Result>[]>((resolve, reject) => {
        const all: Outcome<Result>[][] = [];
        let count = 0;
        const keep = ({ index, outcomes }: Done<Result>) => {
          all[index] = outcomes;
          onDone(++count / batches.length);
          if (count === batches.length) resolve(all.flat());
        };
        for (const worker of workers) worker.on("message", keep).on("error", reject);
        runClaimed(work, job, keep).catch(reject);
      });
    } finally {
      Atomics.store(work.claimed, 0, batches.length);
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  };
}

/** The whole life of a worker. */
export async function serve(): Promise<void> {
  const { name, work } = workerData as { name: string; work: Work<never> };
  return runClaimed(work, (await import(JOB_MODULES[name]))[name], (done) => parentPort?.postMessage(done));
}

async function runClaimed<Argument, Result>(
  { batches, argument, claimed }: Work<Argument>,
  job: StationJob<Argument, Result>,
  onDone: (done: Done<Result>) => void,
): Promise<void> {
  for (let index; (index = Atomics.add(claimed, 0, 1)) < batches.length;)
    onDone({ index, outcomes: await runBatch(openFile, batches[index], job, argument) });
}
