import { cellGraph, type CellLinks } from "../cells/cell-graph";
import { statementsOf } from "../cells/cell-names";
import { isStepOnRecord, noteOutput, PASSED_TEXT, passedOver, refusalOutput } from "../cells/passing-over";
import type { Kernel } from "./kernel";
import type { Cell, Notebook } from "./notebook-format";

/** A notebook with fresh outputs. It stops at the first cell that fails. */
export interface Execution {
  notebook: Notebook;
  failure?: string;
  /** True if a reader's record could not support some step. */
  leavesOutSteps?: boolean;
}

/** Whether a cell has read a file that the notebook's settings name. */
const readsOwnRecord = ({ outputs = [] }: Cell) =>
  outputs.some(
    (output) =>
      "metadata" in output && (output.metadata.tuul as { isOwnRecord?: boolean } | undefined)?.isOwnRecord,
  );

/** Runs a notebook from top to bottom. `timeoutSeconds` is for one cell, and `onCell` is called after each. */
export async function executeNotebook(
  source: Notebook,
  kernel: Kernel,
  { timeoutSeconds, onCell, record }: { timeoutSeconds: number; onCell: () => void; record?: object },
): Promise<Execution> {
  const cells = source.cells.map((cell): Cell =>
    cell.cell_type === "code" ? { ...cell, execution_count: null, outputs: [] } : cell,
  );
  const notebook = { ...source, cells };
  const code = cells.filter((cell) => cell.cell_type === "code");
  let graph: CellLinks[] = [];
  const refused = new Set<number>();
  for (const [place, cell] of code.entries()) {
    const [index, count, passed] = [cells.indexOf(cell), place + 1, passedOver(graph, refused)];
    if (passed.has(place)) {
      if (!passed.has(place - 1)) cell.outputs = [noteOutput(PASSED_TEXT)];
      onCell();
      continue;
    }
    const { outputs, failure } = await kernel.execute(cell.source, timeoutSeconds);
    Object.assign(cell, { execution_count: count, outputs });
    const reason = /^InputError: (.*)/s.exec(failure ?? "")?.[1].trim();
    const isOnOwnRecord = reason && (record || code.some(readsOwnRecord));
    if (isOnOwnRecord && graph.length === 0)
      graph = cellGraph(code.map(({ source }) => statementsOf(source)));
    if (isOnOwnRecord && isStepOnRecord(graph, place)) {
      refused.add(place);
      cell.outputs = [...outputs.filter(({ output_type }) => output_type !== "error"), refusalOutput(reason)];
    } else if (failure) {
      const opening = cell.source.trim().split("\n")[0].slice(0, 60);
      return {
        notebook,
        failure: `cell ${index + 1} (code cell ${count}, "${opening}") failed:\n${failure}`,
      };
    }
    onCell();
  }
  return { notebook, leavesOutSteps: refused.size > 0 };
}
