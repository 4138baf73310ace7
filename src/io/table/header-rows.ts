import { isValue } from "./cells";
import { anyWord, describeName, toWords } from "../meaning/column-names";
import type { SampleRow } from "./sample";
import { timeRoleOf } from "../meaning/time-names";

const HEIGHT = anyWord("height* korgus* korkeus* высот* hohe*");

/** A row's heights as "80 m", one to a column, if it is labelled as heights or is the fifth line of an .srw file. */
export function heightsIn(row: SampleRow, header: SampleRow, names: readonly string[]): string[] | null {
  const isLabelled = row.kinds[0] === "word" && HEIGHT.test(toWords(row.cells[0])) && row.values > 0;
  if (!isLabelled && !isBareHeights(row, header, names)) return null;
  const unit = isLabelled && /\b(ft|feet)\b/i.test(row.cells[0]) ? "ft" : "m";
  return row.cells.map((cell, index) =>
    row.kinds[index] === "number" && /^[\d.,]+$/.test(cell) ? `${cell} ${unit}` : index === 0 ? "" : cell,
  );
}

/** Under a row of units, a few numbers that repeat, with the same one for a speed and a direction. */
function isBareHeights(row: SampleRow, header: SampleRow, names: readonly string[]): boolean {
  const { cells, kinds, line } = row;
  if (line !== header.line + 2 || cells.length < 3 || kinds.some((kind) => kind !== "number")) return false;
  const under = (quantity: string) =>
    cells.filter((cell, index) => Number(cell) > 0 && describeName(names[index] ?? "").quantity === quantity);
  const isSrw = line === 5 && names.every((name) => /^(temperature|pressure|speed|direction)$/i.test(name));
  if (isSrw)
    return (
      cells.every((cell) => Number(cell) >= 0 && Number(cell) <= 500) && cells.length > new Set(cells).size
    );
  return (
    new Set(cells).size <= cells.length / 2 &&
    under("speed").some((cell) => under("direction").includes(cell))
  );
}

/** Where the header and the rows split the time differently, every later name would stand over the wrong values. */
export function fitTimeNames(names: string[], data: readonly SampleRow[]): string[] {
  const at = data[0]?.kinds.indexOf("date") ?? -1;
  if (at < 0) return names;
  const named = names.map(Boolean).lastIndexOf(true) + 1;
  const mostly = (test: (row: SampleRow) => boolean) => data.filter(test).length > 0.8 * data.length;
  const isOneField = ({ cells, kinds }: SampleRow) =>
    cells.length === named - 1 &&
    /\d:\d/.test(cells[at]) &&
    kinds[at + 1] !== "clock" &&
    kinds[at + 1] !== "date";
  if (timeRoleOf(names[at] ?? "") === "date" && /^time$/i.test(names[at + 1] ?? "") && mostly(isOneField))
    return [...names.slice(0, at), `${names[at]} ${names[at + 1]}`, ...names.slice(at + 2)];
  if (!mostly(({ cells, kinds }) => cells.length === named + 1 && isValue(kinds[named]))) return names;
  if (
    /time/i.test(names[at] ?? "") &&
    !timeRoleOf(names[at + 1] ?? "") &&
    mostly(({ kinds }) => kinds[at + 1] === "clock")
  )
    return [...names.slice(0, at + 1), "", ...names.slice(at + 1, named)];
  // R writes the names of rows, here their times, with no name above them.
  return at === 0 && describeName(names[0] ?? "").quantity ? ["", ...names.slice(0, named)] : names;
}

/** Printed forms number their columns in a row of its own. */
export function numbersTheColumns({ cells }: SampleRow): boolean {
  return cells.length >= 3 && cells.every((cell, index) => cell === String(index + 1));
}
