import { InputError } from "../../basics/input-error";
import { alignNames, findSpans, type Span } from "./aligned-text";
import { isValue, type CellKind } from "./cells";
import { describeName, isStatistic, toWords } from "../meaning/column-names";
import { fitTimeNames, heightsIn, numbersTheColumns } from "./header-rows";
import { quote, quoteAll } from "../messages";
import { optionHint, type ReadOptions } from "../options";
import type { Sample, SampleRow } from "./sample";
import { timeRoleOf } from "../meaning/time-names";

/** A column, as far as the first rows show it. */
export interface Column {
  index: number;
  /** "column 3" if the file gives it no name. */
  name: string;
  isNamed: boolean;
  /** The cell above the name, as in a header of two rows. */
  above: string;
  /** The cells between the name and the data: units and processing. */
  notes: string[];
  /** What most of its cells look like. */
  kind: CellKind;
  /** Its first cells, without the empty and missing ones. */
  cells: string[];
}

/** Where a file's table is, and what stands above it. */
export interface Layout {
  columns: Column[];
  /** The row of names; null if there is none. */
  header: SampleRow | null;
  /** The lines above the names. */
  preamble: string[];
  /** Names, units and the like as written, to know them again further down. */
  headerLines: Set<string>;
  /** The sample's rows from the first row of data on. */
  body: SampleRow[];
  /** The usual number of fields in a row, and whether nearly all rows have it. */
  width: number;
  isUniform: boolean;
  spans: Span[] | null;
}

/** The file or sheet holds no table of wind. Other sheets of a workbook still may. */
export class NoWindTable extends InputError {
  constructor(
    message: string,
    /** True if it holds no table at all, like a sheet of notes. */
    readonly isEmpty = false,
  ) {
    super(message);
  }
}

const HEADER_ROWS = 8;
const LONGEST_NAME = 500;

/** Finds the data, then the names above them. */
export function findLayout(sample: Sample, options: ReadOptions): Layout {
  const { rows, separator } = sample;
  if (rows.length === 0) throw new NoWindTable("It is empty.", true);
  const { headerLine } = options;
  const typical = typicalRows(rows.filter((row) => row.line > (headerLine ?? 0)));
  if (typical.length === 0) {
    const isQuoted = rows.every(({ text }) => /^"[^"]*[,;\t][^"]*"$/.test(text));
    const cure = isQuoted ? " Each line is in quotes as a whole: remove them." : "";
    throw new NoWindTable(`It has no rows of data. It starts with ${quote(rows[0].text)}.${cure}`, true);
  }
  const usualWidth = commonest(typical.map((row) => row.cells.length)) ?? 0;
  const spaced = separator === " ";
  // In aligned text an empty cell is no field at all, so only the fullest rows show every column.
  const widest = Math.max(...typical.map((row) => row.cells.length));
  const fullest = typical.filter((row) => row.cells.length === widest);
  const holes = spaced && fullest.length > typical.length / 10 ? findSpans(fullest, widest) : null;
  const width = holes ? widest : usualWidth;
  const full = typical.filter((row) => row.cells.length === width);
  const spans = holes ?? (spaced ? findSpans(full, width) : null);
  const kinds = columnKinds(full, width);
  const namesOf = (row: SampleRow): string[] =>
    spaced
      ? (alignNames(row, kinds, spans) ?? [])
      : row.cells.map((cell, index) => (index === 0 ? cell.replace(/^(?:#+|% |\/\/ )\s*(?=\S)/, "") : cell));

  const position =
    headerLine === undefined
      ? findHeader(rows, kinds, namesOf, options)
      : rows.findIndex((row) => row.line === headerLine);
  if (headerLine && position < 0)
    throw new InputError(`Line ${headerLine} is empty. Check ${optionHint("headerLine")}.`);
  const header = rows[position] ?? null;
  const holdsNumbers = (row: SampleRow) =>
    header !== null && row.values > row.cells.length / 2 && !/\p{L}/u.test(row.cells.join(""));
  const heightsOf = (row: SampleRow) =>
    header && row.line <= header.line + HEADER_ROWS ? heightsIn(row, header, namesOf(header)) : null;
  const start = rows.findIndex(
    (row, index) =>
      index > position &&
      (isData(row, kinds) || holdsNumbers(row)) &&
      !(header && (heightsOf(row) || (index <= position + 2 && numbersTheColumns(row)))),
  );
  if (start < 0) throw new NoWindTable("It has no rows of data.", true);
  const body = rows.slice(start);
  const between = header ? rows.slice(position + 1, start) : [];
  const notes = between
    .filter((row) => !row.isComment || row.cells.length >= width)
    .map((row) => heightsOf(row) ?? namesOf(row));
  const heights = between.map(heightsOf).find((cells) => cells !== null) ?? [];
  const above = header && rows[position - 1]?.line === header.line - 1 ? namesOf(rows[position - 1]) : [];
  // A merged cell has its text in its first column only.
  for (let index = 1; index < width && above.length > 0; index++) above[index] ||= above[index - 1];
  const data = body.filter((row) => isData(row, kinds) && (!spaced || row.cells.length === width));
  const written = header ? fitNames(namesOf(header), header, data, sample) : [];
  // A name that is merged over "max", "avg" and "std" belongs to each.
  const statistics = notes.find((cells) =>
    cells.some((cell, index) => written[index] === "" && isStatistic(cell)),
  );
  for (let index = 0, merged = ""; statistics && index < written.length; index++) {
    merged = isStatistic(statistics[index] ?? "") ? written[index] || merged : "";
    if (merged) written[index] = `${merged} ${statistics[index]}`;
  }
  // Names that differ only by the height below them take it in, so that an option can tell them apart.
  const names = written.map((name, index, all) =>
    heights[index] && all.indexOf(name) !== all.lastIndexOf(name) ? `${name} ${heights[index]}` : name,
  );

  const columns = Array.from({ length: Math.max(width, names.length) }, (_, index): Column => {
    const filled = data.filter((row) => isFilled(row.kinds[index]));
    const name = (names[index] ?? "")
      .slice(0, LONGEST_NAME)
      .replace(/\s*[\r\n]\s*/g, " ")
      .replace(/^'(.*)'$/, "$1");
    return {
      index,
      name: name || `column ${index + 1}`,
      isNamed: name !== "",
      above: above[index] ?? "",
      notes: notes.map((cells) => cells[index] ?? "").filter(Boolean),
      kind: commonest(filled.map((row) => row.kinds[index])) ?? "empty",
      cells: filled.map((row) => row.cells[index]),
    };
  });
  return {
    columns,
    header,
    preamble: toLines(rows.slice(0, header ? position : start), spaced),
    headerLines: new Set(rows.slice(0, start).map((row) => row.text)),
    body,
    width,
    isUniform: full.length >= 0.9 * (typical.length - 1),
    spans,
  };
}

/** A preamble as sentences. Where it is a small table, a label for a unit or a height is joined to the cell below. */
function toLines(rows: readonly SampleRow[], spaced: boolean): string[] {
  if (spaced) return rows.map(({ text }) => text.trim());
  return rows.flatMap(({ cells }, position) => {
    const below = rows[position + 1]?.cells ?? [];
    const isLabels = cells.length > 2 && cells.length === below.length && rows[position].values === 0;
    const pairs = cells.flatMap((cell, index) =>
      isLabels && /speed unit|height|mäthöjd/i.test(cell) ? [`${cell} ${below[index]}`] : [],
    );
    return [cells.join(" ").trim(), ...pairs];
  });
}

const isFilled = (kind: CellKind | undefined) => isValue(kind) || kind === "word";

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The rows that hold the bulk of the values, which leaves out a preamble's odd numbers. */
function typicalRows(rows: readonly SampleRow[]): SampleRow[] {
  const counts = rows.map((row) => row.values).sort((a, b) => a - b);
  let remaining = counts.reduce((sum, count) => sum + count, 0) / 2;
  const middle = counts.find((count) => (remaining -= count) < 0) ?? 1;
  return rows.filter((row) => row.values > middle / 2);
}

function columnKinds(rows: readonly SampleRow[], width: number): CellKind[] {
  return Array.from(
    { length: width },
    (_, index) => commonest(rows.map((row) => row.kinds[index]).filter(isFilled)) ?? "empty",
  );
}

function isData(row: SampleRow, kinds: readonly CellKind[]): boolean {
  if (row.isComment) return false;
  const date = kinds.indexOf("date");
  if (date >= 0 && (row.kinds[date] !== "empty" || row.values < 2)) return row.kinds[date] === "date";
  if (date >= 0) return row.kinds[date + 1] === kinds[date + 1] && !/\p{L}{3}|\d ?m\b/u.test(row.text);
  const found = row.kinds.filter((_, index) => isValue(kinds[index]));
  const words = found.filter((kind) => kind === "word").length;
  if (found.length < kinds.filter(isValue).length / 2) return false;
  if (row.values === 0)
    return (
      words === 0 && row.cells.some((cell, index) => row.kinds[index] === "missing" && /\p{L}{2}/u.test(cell))
    );
  return found.filter(isValue).length > words;
}

/** The position of the row of names, or −1. It stands shortly before a run of data, and names wind if any row does. */
function findHeader(
  rows: readonly SampleRow[],
  kinds: readonly CellKind[],
  namesOf: (row: SampleRow) => string[],
  options: ReadOptions,
): number {
  const data = rows.map((row) => isData(row, kinds));
  const requested = [options.speed, options.east, options.count]
    .filter((name) => typeof name === "string")
    .map(toWords);
  const judge = (position: number) => {
    const names = namesOf(rows[position]);
    const filled = names.filter((name) => /\p{L}/u.test(name)).length;
    const wind = names.filter((name, index) => {
      if (name === "" || kinds[index] === "date") return false;
      return (
        requested.includes(toWords(name)) ||
        describeName(name).certainty > (describeName(name).unit ? 1 : 0) ||
        (describeName(name).unit !== null && /\p{L}.*[([]/u.test(name))
      );
    }).length;
    const time = names.filter((name) => timeRoleOf(name) !== null).length;
    const isWide =
      filled >= Math.max(1, kinds.filter(isValue).length / 2) &&
      names.length >= kinds.filter(isFilled).length / 2;
    // NDBC's comment marks its names, but elsewhere a comment that speaks of wind is only a comment.
    // A preamble's last line, such as "Units deg", may speak of wind too, but is far shorter than the rows.
    const weight = rows[position].isComment ? 0.9 : names.length <= kinds.length / 2 ? 0.4 : 1;
    const score = isWide ? 1 + weight * (2 * wind + time) : 0;
    return { position, wind, score: score && score + Math.min(filled, kinds.length) / kinds.length };
  };
  const runs: { length: number; best: ReturnType<typeof judge> | undefined }[] = [];
  for (let start = 0; start < rows.length; start++) {
    if (!data[start] || data[start - 1]) continue;
    const candidates = [];
    for (let at = start - 1; at >= 0 && at >= start - HEADER_ROWS && !data[at]; at--)
      candidates.push(judge(at));
    // Of rows alike, the upper one holds the names and the lower one their units.
    const best = candidates.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
    const end = data.indexOf(false, start);
    runs.push({ length: (end < 0 ? rows.length : end) - start, best });
  }
  const named = runs.filter((run) => run.best?.wind);
  const longest = [...runs].sort((a, b) => b.length - a.length)[0];
  const chosen = named.find((run) => run.length >= 3 || run === longest) ?? named[0];
  if (!chosen)
    return (
      runs
        .slice(0, runs.indexOf(longest) + 1)
        .filter((run) => run.best)
        .pop()?.best?.position ?? -1
    );
  // The same names may stand before an earlier, shorter run.
  return rows.findIndex((row) => row.text === rows[chosen.best?.position ?? -1].text);
}

/** Rows with more values than there are names would put values under the wrong names. */
function fitNames(names: string[], header: SampleRow, data: readonly SampleRow[], sample: Sample): string[] {
  if (sample.format === "workbook") return names;
  names = fitTimeNames(names, data);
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
      `${cure} give ${optionHint("headerLine", "0")} and choose columns by number.`,
  );
}

/** The column that an option names: by its exact name, its number, or its name in another case or spacing. */
export function findColumn(columns: readonly Column[], wanted: string | number, option: string): Column {
  const text = String(wanted).trim();
  const squeeze = (name: string) => toWords(name).replaceAll(" ", "");
  const tests: ((column: Column) => boolean)[] = [
    ({ name }) => typeof wanted === "string" && name === text,
    ({ index }) => String(index + 1) === text,
    ({ name }) => name.toLowerCase() === text.toLowerCase(),
    ({ name, above }) =>
      squeeze(text) !== "" &&
      [name, `${above} ${name}`, name.replace(/[([].*/, "")].map(squeeze).includes(squeeze(text)),
  ];
  for (const test of tests) {
    const found = columns.filter(test);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const numbers = found.map(({ index }) => index + 1).join(" and ");
      throw new InputError(`${quote(text)} fits columns ${numbers}. Give ${option} the column's number.`);
    }
  }
  throw new NoWindTable(
    `${option} asks for ${quote(text)}, but the columns are ${quoteAll(
      columns.map(({ name }) => name),
      40,
    )}.`,
  );
}
