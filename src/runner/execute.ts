import type { Kernel } from "./kernel";
import type { Cell, Notebook } from "./notebook-format";

/** A notebook with fresh outputs. It stops at the first cell that fails. */
export interface Execution {
  notebook: Notebook;
  failure?: string;
}

/** Runs a notebook from top to bottom. `timeoutSeconds` is for one cell, and `onCell` is called after each. */
export async function executeNotebook(
  source: Notebook,
  kernel: Kernel,
  { timeoutSeconds, onCell }: { timeoutSeconds: number; onCell: () => void },
): Promise<Execution> {
  const cells = source.cells.map((cell): Cell =>
    cell.cell_type === "code" ? { ...cell, execution_count: null, outputs: [] } : cell,
  );
  const notebook = { ...source, cells };
  let count = 0;
  for (const [index, cell] of cells.entries()) {
    if (cell.cell_type !== "code") continue;
    const { outputs, failure } = await kernel.execute(cell.source, timeoutSeconds);
    Object.assign(cell, { execution_count: ++count, outputs });
    if (failure) {
      const opening = cell.source.trim().split("\n")[0].slice(0, 60);
      return {
        notebook,
        failure: `cell ${index + 1} (code cell ${count}, "${opening}") failed:\n${failure}`,
      };
    }
    onCell();
  }
  return { notebook };
}
