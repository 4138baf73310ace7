import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { quoteAll } from "../messages";
import { anyWord, toWords } from "../words";
import { isValue } from "./cells";
import type { Sample, SampleRow } from "./sample";
import type { Vocabulary } from "./vocabulary";

const HEIGHT = anyWord("height* korgus* korkeus* высот* hohe*");

/** A row's heights as "80 m", one to a column, if it is labelled as heights or is the fifth line of an .srw file. */
export function heightsIn(
  row: SampleRow,
  header: SampleRow,
  names: readonly string[],
  words: Vocabulary,
): string[] | null {
  const isLabelled = row.kinds[0] === "word" && HEIGHT.test(toWords(row.cells[0])) && row.values > 0;
  if (!isLabelled && !isBareHeights(row, header, names, words)) return null;
  const unit = isLabelled && /\b(ft|feet)\b/i.test(row.cells[0]) ? "ft" : "m";
  return row.cells.map((cell, index) =>
    row.kinds[index] === "number" && /^[\d.,]+$/.test(cell) ? `${cell} ${unit}` : index === 0 ? "" : cell,
  );
}

/** Under a row of units, a few numbers that repeat, with the same one for a speed and a direction. */
function isBareHeights(
  row: SampleRow,
  header: SampleRow,
  names: readonly string[],
  words: Vocabulary,
): boolean {
  const { cells, kinds, line } = row;
  if (line !== header.line + 2 || cells.length < 3 || kinds.some((kind) => kind !== "number")) return false;
  const under = (quantity: string) =>
    cells.filter((cell, index) => Number(cell) > 0 && words.quantityOf(names[index] ?? "") === quantity);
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
function fitTimeNames(
  names: string[],
  data: readonly SampleRow[],
  { timeRoleOf, quantityOf }: Vocabulary,
): string[] {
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
  return at === 0 && quantityOf(names[0] ?? "") ? ["", ...names.slice(0, named)] : names;
}

/** Printed forms number their columns in a row of its own. */
export function numbersTheColumns({ cells }: SampleRow): boolean {
  return cells.length >= 3 && cells.every((cell, index) => cell === String(index + 1));
}

/** Rows with more values than there are names would put values under the wrong names. */
export function fitNames(
  names: string[],
  header: SampleRow,
  data: readonly SampleRow[],
  sample: Sample,
  words: Vocabulary,
): string[] {
  if (sample.format === "workbook") return names;
  names = fitTimeNames(names, data, words);
  const longer = data.filter((row) => row.kinds.slice(names.length).some(isValue));
  if (longer.length <= data.length / 2 && names.length > 0) return names;
  // R writes row numbers with no name above them.
  if (data.every((row) => row.cells.length === names.length + 1 && /^\s*"\d+"/.test(row.text)))
    return ["", ...names];
  if (names.length === 0) return names;
  const cure =
    sample.separator === ","
      ? "If the numbers have decimal commas, save the file with semicolons. Otherwise"
      : "Name every column, or";
  throw new InputError(
    `Line ${header.line} names ${names.length} columns (${quoteAll(names, 4)}), but line ${longer[0].line} has ${longer[0].cells.length} fields. ` +
      `${cure} give ${optionHint("headerLine", 0)} and choose columns by number.`,
  );
}

/** Names with what the rows below them add, so that no two that differ there are alike. */
export function completeNames(
  written: readonly string[],
  notes: readonly string[][],
  { isStatistic }: Vocabulary,
): string[] {
  const names = [...written];
  // A name that is merged over "max", "avg" and "std" belongs to each.
  const statistics = notes.find((cells) =>
    cells.some((cell, index) => names[index] === "" && isStatistic(cell)),
  );
  for (let index = 0, merged = ""; statistics && index < names.length; index++) {
    merged = isStatistic(statistics[index] ?? "") ? names[index] || merged : "";
    if (merged) names[index] = `${merged} ${statistics[index]}`;
  }
  const places = new Map<string, number[]>();
  names.forEach((name, index) => (places.get(name) ?? places.set(name, []).get(name))?.push(index));
  for (const [name, alike] of places) {
    const telling = notes.filter((cells) =>
      alike.some((index) => (cells[index] ?? "") !== (cells[alike[0]] ?? "")),
    );
    for (const index of name ? alike : []) {
      names[index] = [name, ...telling.map((cells) => cells[index])].filter(Boolean).join(" ");
    }
  }
  return names;
}
