import { readFileSync } from "node:fs";
import { InputError } from "../basics/input-error";
import { joinLines, NOTEBOOK_METADATA, type Notebook } from "./notebook-format";

/** Reads a notebook in nbformat 4, and gives each cell a unique id if it lacks one. */
export function readNotebook(path: string): Notebook {
  const {
    cells,
    metadata = {},
    nbformat,
  } = (readJson(path) ?? {}) as Partial<Notebook> & { nbformat?: number };
  if (
    nbformat !== 4 ||
    !Array.isArray(cells) ||
    !cells.every((cell) => /^(code|markdown|raw)$/.test(cell?.cell_type))
  ) {
    throw new InputError(`${path} is not a notebook in nbformat 4. Open it in Jupyter and save it again.`);
  }
  const language = (metadata.kernelspec as { language?: string } | undefined)?.language;
  if (language && !/^(type|java)script$/i.test(language)) {
    throw new InputError(`${path} is a ${language} notebook. tuul runs TypeScript notebooks only.`);
  }
  const ids = new Set<string>();
  return {
    metadata: { ...NOTEBOOK_METADATA, ...metadata },
    cells: cells.map((cell, index) => {
      let id = /^[\w-]{1,64}$/.test(cell.id ?? "") ? cell.id : `cell-${index + 1}`;
      for (let copy = 2; ids.has(id); copy++) id = `cell-${index + 1}-${copy}`;
      ids.add(id);
      return { ...cell, id, metadata: cell.metadata ?? {}, source: joinLines(cell.source) };
    }),
  };
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, "utf8").trim());
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new InputError(`There is no file ${path}. Check the path.`);
    throw new InputError(`${path} cannot be read as a notebook (${code ?? message}). Give an .ipynb file.`);
  }
}
