// On a reader's record, a step that the record cannot support is a note, and the cells that need it are passed over.
import type { CellLinks } from "./cell-graph";

type Note = { output_type: "display_data"; data: Record<string, string>; metadata: Record<string, unknown> };

/** Whether a cell works on a record that an earlier one has read. A failure of the reading itself is an error. */
export function isStepOnRecord(graph: readonly CellLinks[], index: number): boolean {
  const { readsFiles, ancestors } = graph[index];
  return !readsFiles && [...ancestors].some((ancestor) => graph[ancestor].readsFiles);
}

/** The cells that cannot run, given those that were refused. */
export function passedOver(graph: readonly CellLinks[], refused: ReadonlySet<number>): Set<number> {
  const [missing, passed] = [new Set<string>(), new Set<number>()];
  for (const [index, { needs, makes }] of graph.entries()) {
    if ([...needs].some((name) => missing.has(name))) passed.add(index);
    for (const name of makes) missing[passed.has(index) || refused.has(index) ? "add" : "delete"](name);
  }
  return passed;
}

/** Of a row of cells that are passed over, the first alone says so. */
export const PASSED_TEXT = "Passed over, with any further steps that need what this record could not give.";

/** A note as an output. `warning` is for the terminal. */
export function noteOutput(text: string, warning?: string): Note {
  const escaped = text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const html = warning ? `<div class="tuul-box"><p>${escaped}</p></div>` : `<p><em>${escaped}</em></p>`;
  return {
    output_type: "display_data",
    data: {
      "text/html": `<div class="tuul tex2jax_ignore mathjax_ignore">${html}</div>`,
      "text/plain": text,
    },
    metadata: warning ? { tuul: { warnings: [warning] } } : {},
  };
}

/** The note for a step that was refused. */
export const refusalOutput = (reason: string): Note =>
  noteOutput(`This record cannot support the step. ${reason}`, `A step is left out. ${reason}`);
