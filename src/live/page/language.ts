import type { Answers, Question } from "../messages";
import { startWorker } from "./dom";

let worker: Promise<Worker> | undefined;
const waiting = new Map<number, (answer: never) => void>();
let asked = 0;

/** Whether the language service has been asked for. It is large, and must not hold up a first run. */
export const isLanguageStarted = (): boolean => worker !== undefined;

/** Starts the language service, unless it runs already. */
export function startLanguage(): Promise<Worker> {
  return (worker ??= startWorker("typescript", "language").then((started) => {
    started.onmessage = ({ data }) => {
      waiting.get(data.id)?.(data.answer as never);
      waiting.delete(data.id);
    };
    return started;
  }));
}

/** Asks about the last of some cells. The answer is undefined if the service fails on it. */
export async function ask<Kind extends Question["kind"]>(
  kind: Kind,
  cells: string[],
  position = 0,
): Promise<Answers[Kind] | undefined> {
  const id = ++asked;
  (await startLanguage()).postMessage({ id, kind, cells, position } satisfies Question);
  return new Promise((resolve) => waiting.set(id, resolve));
}
