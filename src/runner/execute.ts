import type { Cell, Notebook } from "./notebook-format";
import { Kernel } from "./kernel";
import type { KernelOptions } from "./kernel-process";

export interface ExecuteOptions extends KernelOptions {
  /** How long one cell may run. */
  timeoutSeconds: number;
  /** Called after each code cell. */
  onCell?: () => void;
}

/** A notebook with fresh outputs. It stops at the first cell that fails. */
export interface Execution {
  notebook: Notebook;
  failure?: string;
}

/** Runs a notebook from top to bottom in a kernel of its own. */
export async function executeNotebook(source: Notebook, options: ExecuteOptions): Promise<Execution> {
  const cells = source.cells.map((cell): Cell =>
    cell.cell_type === "code" ? { ...cell, execution_count: null, outputs: [] } : cell,
  );
  const notebook = { ...source, cells };
  const kernel = await Kernel.start(options);
  try {
    let count = 0;
    for (const [index, cell] of cells.entries()) {
      if (cell.cell_type !== "code") continue;
      const { outputs, failure } = await kernel.execute(cell.source, options.timeoutSeconds);
      Object.assign(cell, { execution_count: ++count, outputs });
      if (failure) {
        const opening = cell.source.trim().split("\n")[0].slice(0, 60);
        return {
          notebook,
          failure: `cell ${index + 1} (code cell ${count}, "${opening}") failed:\n${failure}`,
        };
      }
      options.onCell?.();
    }
    return { notebook };
  } finally {
    await kernel.stop();
  }
}
