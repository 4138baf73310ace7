import type { Command } from "commander";
import { PAPER_IDS } from "../reproduction/paper-ids";
import { addReadingFlags, outputFolder, positiveNumber } from "./arguments";
import type { RunFlags } from "./report-actions";

// Loaded on use, so that --help and analyse start quickly.
const reportActions = () => import("./report-actions.js");
const workspaceActions = () => import("./workspace-actions.js");

/** Adds `reproduce`, `run`, `init` and `lab`. */
export function addNotebookCommands(program: Command): void {
  const timeout = ["--timeout <seconds>", "how long one cell may run", positiveNumber, 60] as const;
  const reproduce = program
    .command("reproduce")
    .description("recompute the papers and write a report")
    .argument("[papers...]", `${PAPER_IDS.join(", ")} (default: all, and the other notebooks)`)
    .option("--out <folder>", "where the report goes (default: report)", outputFolder)
    .option(
      "--record <files...>",
      "run one paper's steps on this record too, and set the result beside the print",
    )
    .option(...timeout);
  addReadingFlags(reproduce).action(async (papers: string[], flags: RunFlags) =>
    (await reportActions()).reproduce(papers, flags),
  );
  program
    .command("run")
    .description("run any TypeScript notebook and write a report")
    .argument("<notebook>", "an .ipynb file")
    .option("--out <folder>", "where the report goes (default: <notebook>-report)", outputFolder)
    .option(...timeout)
    .action(async (notebook: string, flags: RunFlags) => (await reportActions()).run(notebook, flags));
  program
    .command("init")
    .description("copy the notebooks to a working folder, keeping any that are there")
    .argument("<folder>", "new or existing", outputFolder)
    .option("--solutions", "copy the lessons' solutions too")
    .action(async (folder: string, flags: { solutions?: boolean }) =>
      (await workspaceActions()).init(folder, flags),
    );
  program
    .command("lab")
    .description("register the kernel and open the notebooks in Jupyter")
    .argument("[arguments...]", "a folder to open, then options for Jupyter itself, such as --no-browser")
    .option("--register-only", "only register the kernel, as for VS Code")
    .allowUnknownOption()
    .action(async (words: string[], flags: { registerOnly?: boolean }) =>
      (await workspaceActions()).lab(words, flags),
    );
}
