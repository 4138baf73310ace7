import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NOTEBOOK_FOLDER } from "./catalogue";

/** What {@link initWorkspace} did with each notebook. */
export interface Workspace {
  copied: string[];
  /** Already there, and different from tuul's: the user's edits, or an earlier release. */
  kept: string[];
}

/** Copies the notebooks into a folder. A file that is already there is never touched. */
export function initWorkspace(
  folder: string,
  { solutions = false }: { solutions?: boolean } = {},
): Workspace {
  const files = (readdirSync(NOTEBOOK_FOLDER, { recursive: true }) as string[])
    .filter((file) => file.endsWith(".ipynb") && !file.includes(".ipynb_checkpoints"))
    .filter((file) => solutions || !file.includes("solutions"));
  const workspace: Workspace = { copied: [], kept: [] };
  for (const file of files.sort()) {
    const [source, target] = [join(NOTEBOOK_FOLDER, file), join(folder, file)];
    if (!existsSync(target)) {
      mkdirSync(dirname(target), { recursive: true });
      copyFileSync(source, target, constants.COPYFILE_EXCL);
      workspace.copied.push(file);
    } else if (!readFileSync(target).equals(readFileSync(source))) {
      workspace.kept.push(file);
    }
  }
  return workspace;
}
