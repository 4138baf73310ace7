import { Command, CommanderError } from "commander";
import { tuulVersion } from "../package-root";
import { InputError } from "../basics/input-error";
import { addAnalyseCommand } from "./analyse-command";
import { addDownloadCommand } from "./download-command";
import { addNetworkCommands } from "./network-commands";
import { addNotebookCommands } from "./notebook-commands";
import { warn } from "./terminal";

/** Runs the `tuul` command. Exit status: 0 done, 1 a run or check failed, 2 bad input or usage. */
export async function main(argv: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  const program = new Command("tuul")
    .description("Wind statistics: recompute five papers, or put your own record through their methods.")
    .version(tuulVersion())
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  addNotebookCommands(program);
  addAnalyseCommand(program);
  addNetworkCommands(program);
  addDownloadCommand(program);
  try {
    await program.parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  warn(`tuul: ${error instanceof Error ? error.message : String(error)}`);
  return error instanceof InputError ? 2 : 1;
}
