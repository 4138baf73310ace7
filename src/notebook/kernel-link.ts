// What a notebook's library knows of whatever runs its cells. A live page has its twin in live/edges.
import type { ReadOptions } from "../io/options";

/** An output, as Jupyter's protocol has it. */
export interface DisplayMessage {
  data: Record<string, unknown> & { "text/plain": string };
  metadata: object;
  transient?: { display_id: string };
}

/** The files that stand in for a paper's record, and the reader's options for them. */
export interface GivenRecord {
  files: string[];
  options: ReadOptions;
}

/** The variable by which `tuul reproduce --record` hands its files to the kernel, as JSON. */
export const RECORD_VARIABLE = "TUUL_RECORD";

/** The record that was given from outside the notebook, if any. */
export function givenRecord(): GivenRecord | undefined {
  const given = process.env[RECORD_VARIABLE];
  return given ? (JSON.parse(given) as GivenRecord) : undefined;
}

interface TslabJupyter {
  lastWriteDisplayData: ((message: DisplayMessage, isUpdate: boolean) => void) | null;
}

/** Sends an output to the running cell, or replaces an earlier one. Outside a kernel it prints the plain text. */
export function sendOutput(message: DisplayMessage, isUpdate: boolean): void {
  // tslab's public display sends one MIME type only. This module of its own is loaded exactly when a kernel runs.
  const loaded = Object.entries(require.cache).find(([path]) => /tslab[\\/]dist[\\/]jupyter\.js$/.test(path));
  const write = (loaded?.[1]?.exports as TslabJupyter | undefined)?.lastWriteDisplayData;
  if (write) write(message, isUpdate);
  else if (!isUpdate) process.stdout.write(`${message.data["text/plain"]}\n`);
}
