import { joinLines, type Cell } from "../../runner/notebook-format";
import type { Edit } from "./edits";

type PageCell = Pick<Edit, "id" | "original" | "isCode">;

/** The work in a downloaded notebook, as edits of this page. Only its cells' text is taken, never its outputs. */
export function editsIn(text: string, page: readonly PageCell[]): Edit[] {
  const own = page.filter(({ original }) => original !== null);
  const cells = cellsIn(text).map(({ id, cell_type, source }) => ({
    id: /^[\w-]{1,64}$/.test(id ?? "") ? id : "",
    isCode: cell_type === "code",
    source: joinLines(source),
  }));
  // An id may be lost in another editor, and one such as "cell-1" says nothing of the notebook.
  const twinOf = ({ id, isCode, source }: (typeof cells)[number]) =>
    own.find((cell) => cell.isCode === isCode && cell.id === id) ??
    own.find((cell) => cell.original === source && !cells.some((other) => other.id === cell.id));
  const titleOf = (sources: (string | null)[]) => /^# .+/m.exec(sources.join("\n"))?.[0];
  const title = titleOf(own.map(({ original }) => original));
  const known = cells.filter((cell) => twinOf(cell)?.original === cell.source).length;
  const hasTitle = title !== undefined && title === titleOf(cells.map(({ source }) => source));
  if (hasTitle ? !cells.some(twinOf) : known <= own.length / 2)
    throw new Error("It is not this page's notebook. Drop it on the page that it came from.");
  const edits: Edit[] = [];
  for (const [index, cell] of cells.entries()) {
    const twin = twinOf(cell);
    const wanted = twin?.id ?? (cell.id || `own-${index}`);
    const isTaken = [...edits, ...(twin ? [] : own)].some(({ id }) => id === wanted);
    const [id, original] = isTaken ? [`${wanted}-${index}`, null] : [wanted, twin?.original ?? null];
    edits.push({ ...cell, id, original, after: edits.at(-1)?.id ?? null });
  }
  return edits.filter(({ source, original }) => source !== original);
}

function cellsIn(text: string): Cell[] {
  const isCell = ({ cell_type, source }: Cell) =>
    /^(code|markdown|raw)$/.test(cell_type) && [source].flat().every((line) => typeof line === "string");
  try {
    const { cells, nbformat } = JSON.parse(text) as { cells: Cell[]; nbformat: number };
    if (nbformat === 4 && cells.every(isCell)) return cells;
  } catch {
    // The parser's words would not help.
  }
  throw new Error("It is damaged, or is no notebook. Download it again, or open it in Jupyter and save it.");
}
