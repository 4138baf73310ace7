import type { Progress } from "./progress";
import { warn } from "./terminal";

/** Shorter records are done before anyone could read a progress bar. */
const LONG_RECORD_ROWS = 100_000;
const MILLISECONDS_BETWEEN_LINES = 5000;

/** Progress that shows only once the record proves long. */
interface LongWorkProgress {
  update(share: number, label: string, rows: number): void;
  stop(): void;
}

/** A bar on a terminal; in a pipe or a log, a line every few seconds. */
export async function progressOfLongWork(): Promise<LongWorkProgress> {
  const terminal = process.stderr.isTTY ? await import("./progress.js") : null;
  let bar: Progress | undefined;
  let lastLine = Date.now();
  return {
    update(share, label, rows) {
      if (rows < LONG_RECORD_ROWS) return;
      if (terminal) {
        bar ??= terminal.startProgress(label);
        bar.update(share, label);
      } else if (Date.now() - lastLine > MILLISECONDS_BETWEEN_LINES) {
        lastLine = Date.now();
        warn(`${Math.round(100 * share)} % ${label}`);
      }
    },
    stop: () => bar?.stop(),
  };
}
