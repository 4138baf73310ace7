import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { packagePath } from "../package-root";
import { PAPER_IDS } from "../reproduction/paper-ids";
import { InputError } from "../basics/input-error";

/** A notebook to run. */
export interface Job {
  /** The name of its page. */
  name: string;
  path: string;
  kind: "paper" | "lesson" | "other";
}

export const NOTEBOOK_FOLDER = packagePath("notebooks");

function jobsIn(folder: string, kind: Job["kind"]): Job[] {
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".ipynb")) : [];
  return files.sort().map((file) => ({ name: basename(file, ".ipynb"), path: join(folder, file), kind }));
}

/** The notebooks of the named papers. With none named: every paper, then the other notebooks and the lessons. */
export function bundledJobs(papers: readonly string[]): Job[] {
  const unknown = papers.find((paper) => !PAPER_IDS.includes(paper));
  if (unknown !== undefined)
    throw new InputError(`There is no paper "${unknown}". Choose from ${PAPER_IDS.join(", ")}.`);
  const chosen = PAPER_IDS.filter((paper) => papers.length === 0 || papers.includes(paper));
  const paperJobs = chosen.map((name): Job => ({
    name,
    path: join(NOTEBOOK_FOLDER, `${name}.ipynb`),
    kind: "paper",
  }));
  if (papers.length > 0) return paperJobs;
  // Named, so that a reader's scratch notebook in the same folder cannot fail the run.
  const others = jobsIn(NOTEBOOK_FOLDER, "other").filter(({ name }) =>
    ["across-papers", "own-data"].includes(name),
  );
  const lessons = jobsIn(join(NOTEBOOK_FOLDER, "lessons"), "lesson").filter(({ name }) =>
    /^\d-[a-z-]+$/.test(name),
  );
  return [...paperJobs, ...others, ...lessons];
}

/** Any notebook. Its page may not take the name of the report's own pages. */
export function jobFor(path: string): Job {
  const name = basename(path).replace(/\.ipynb$/i, "");
  return {
    name: /^(index|errata|analyse|compare|replicate)$/i.test(name) ? `${name}-notebook` : name,
    path,
    kind: "other",
  };
}
