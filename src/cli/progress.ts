import { SingleBar } from "cli-progress";
import { warn } from "./terminal";

/** Progress on standard error. */
export interface Progress {
  /** `share` runs from 0 to 1. */
  update(share: number, label: string): void;
  /** Prints a line above the bar. */
  log(line: string): void;
  stop(): void;
}

/** A bar on a terminal. In a pipe or a log, only the lines are printed. */
export function startProgress(label: string): Progress {
  const bar = new SingleBar({
    format: "{bar} {percentage}% {label}",
    barsize: 30,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    linewrap: true,
  });
  let state = { share: 0, label };
  bar.start(1, 0, state);
  return {
    update(share, text) {
      state = { share, label: text };
      bar.update(share, state);
    },
    log(line) {
      bar.stop();
      warn(line);
      bar.start(1, state.share, state);
    },
    stop: () => bar.stop(),
  };
}
