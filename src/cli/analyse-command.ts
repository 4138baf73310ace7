import type { Command } from "commander";

export function addAnalyseCommand(program: Command): void {
  void program;
}
