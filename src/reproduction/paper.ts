import { checksum, filesIn, hasFile, packagePath, pathFrom, readText } from "../package-root";
import { InputError } from "../basics/input-error";
import { requireOneOf } from "../basics/values";
import type { PaperClaim } from "./claims";
import { PAPER_IDS } from "./paper-ids";

/** What a result rests on, in words for the report. */
export const BASES = {
  recomputed: "follows from numbers that the paper prints",
  reconstructed: "follows from inputs inferred from printed numbers",
  "needs-raw-data": "needs a record that was never published",
  input: "printed data",
  illustration: "a picture or background, with nothing to compute",
};
export type Basis = keyof typeof BASES;

/** Why a printed number may differ from the computed one. */
export const CAUSES = {
  ocr: "damage in the scanned text",
  misprint: "wrongly set or copied",
  arithmetic: "a slip or a rounding in the author's arithmetic",
  graphical: "read from a graph",
  method: "the paper's method or wording departs from what it states",
  unexplained: "no cause found",
  ours: "our own rule or assumption, and no error of the paper",
};
export type Cause = keyof typeof CAUSES;

/** What a finding can change, the gravest first. */
export const CHANGES = {
  conclusion: "Changes a conclusion",
  result: "Changes a result",
  wording: "A slip in words or a formula that no result inherits",
  "last-digit": "Changes only a last digit",
};

/** What a compared cell tests, in words for the report. */
export const CHECKS = {
  method: "The paper's method",
  arithmetic: "Arithmetic on printed cells",
  formula: "Formulas, at inputs of our own",
};
export type Check = keyof typeof CHECKS;

/** A table, figure or quoted result of a paper. */
export interface PaperResult {
  id: string;
  basis: Basis;
  title: string;
  note?: string;
  /** What its cells test, unless the comparison says otherwise. */
  check?: Check;
}

/** A cell that the scan damaged, with the evidence for its true value. */
export interface Repair {
  table: string;
  row: string;
  column: string;
  printed: string | number;
  repaired: string | number;
  evidence: string;
}

/** A finding. Each cell pins its computed value, so that a fault cannot hide behind a known difference. */
export interface Difference {
  result: string;
  cause: Cause;
  changes?: keyof typeof CHANGES;
  note: string;
  cells: [row: string, column: string, computed: number][];
}

/** A paper's `paper.json` and `differences.json`. */
export interface Paper {
  id: string;
  title: string;
  shortTitle: string;
  citation: string;
  question: string;
  /** What the recomputation shows, in a sentence or two. */
  verdict?: string;
  /** The result whose figure stands for the paper on the front page. */
  figure?: string;
  /** It rises when the results or differences change so that an earlier notebook would fail. */
  edition: number;
  /** True if the folder has a later edition than this one. */
  isSuperseded: boolean;
  claims: PaperClaim[];
  tables: Record<string, { keys: string[]; caption?: string }>;
  repairs: Repair[];
  results: PaperResult[];
  differences: Difference[];
  folder: string;
}

/** Loads one of tuul's papers by its id, or your own by a path with a slash in it, relative to `from`. */
export function loadPaper(
  reference: string,
  { from = ".", edition = 1 }: { from?: string; edition?: number | "latest" } = {},
): Paper {
  const folder = /[\\/]/.test(reference) ? pathFrom(from, reference) : packagePath("datasets", reference);
  if (!hasFile(`${folder}/paper.json`)) {
    throw new InputError(
      `There is no paper "${reference}". Choose from ${PAPER_IDS.join(", ")}, ` +
        'or give the path of a folder with a paper.json, such as "./my-paper".',
    );
  }
  const listed = `${folder}/differences.json`;
  const differences = hasFile(listed) ? readJson(listed) : [];
  const paper = {
    edition: 1,
    claims: [],
    tables: {},
    repairs: [],
    ...(readJson(`${folder}/paper.json`) as object),
    differences,
    folder,
  };
  if (edition === paper.edition || edition === "latest")
    return validated({ ...paper, isSuperseded: false } as unknown as Paper);
  // An earlier notebook is held to the results and differences that it was written for.
  const earlier = `${folder}/edition-${edition}.json`;
  if (!hasFile(earlier)) {
    throw new InputError(`"${reference}" has no edition ${edition}. Its latest is ${paper.edition}.`);
  }
  const asItWas = { ...paper, claims: [], ...(readJson(earlier) as object), edition, isSuperseded: true };
  return validated(asItWas as unknown as Paper);
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(readText(path));
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

function validated(paper: Paper): Paper {
  for (const field of ["id", "title", "shortTitle", "citation", "question", "results"] as const) {
    if (!paper[field]) throw new InputError(`paper.json in ${paper.folder} needs the field "${field}".`);
  }
  for (const result of paper.results) {
    requireOneOf(result.basis, Object.keys(BASES), `The basis of ${result.id}`);
    requireOneOf(result.check ?? "method", Object.keys(CHECKS), `The check of ${result.id}`);
    if (findResult(paper, result.id) !== result)
      throw new InputError(`${paper.id} lists ${result.id} twice. Keep one.`);
  }
  for (const { id, claim, results } of paper.claims) {
    if (!id || !claim || !Array.isArray(results))
      throw new InputError(`Each claim of ${paper.id} needs an "id", the "claim" and its "results".`);
    for (const result of results) findResult(paper, result);
  }
  for (const { result, cause, changes, note, cells } of paper.differences) {
    findResult(paper, result);
    requireOneOf(changes ?? "result", Object.keys(CHANGES), `What a difference in ${result} changes`);
    requireOneOf(cause, Object.keys(CAUSES), `The cause of a difference in ${result}`);
    if (!note || !Array.isArray(cells))
      throw new InputError(`A difference in ${result} needs a "note" and "cells".`);
  }
  return paper;
}

/** A result by its id. */
export function findResult(paper: Paper, id: string): PaperResult {
  const result = paper.results.find((candidate) => candidate.id === id);
  if (result) return result;
  const known = paper.results.map((candidate) => candidate.id).join(", ");
  throw new InputError(`${paper.id} has no result "${id}". Its paper.json lists ${known}.`);
}

/** The SHA-256 of each data file of a paper. */
export function datasetChecksums(paper: Paper): Record<string, string> {
  const names = filesIn(paper.folder).filter((name) => /\.(csv|json)$/.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [name, checksum(readText(`${paper.folder}/${name}`))]),
  );
}
