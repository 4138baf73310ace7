import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { CERTAINTY, describeName } from "../meaning/column-names";
import { meaningOfO, parseCompassPoint } from "../meaning/compass-text";
import { describeColumns } from "../meaning/describe-columns";
import { planSelection, pooledWarning, unmetCondition, type Selection } from "../meaning/selection";
import { findColumn } from "../meaning/find-column";
import { findSeriesColumns, namesHeight } from "../meaning/series-columns";
import { chooseUnit, findUnitColumn, requireOneUnit, type ChosenUnit } from "../meaning/speed-unit";
import { planTime } from "../meaning/time-columns";
import { statedHeight } from "../meaning/wind-columns";
import { Account } from "../account";
import { quote } from "../messages";
import type { ReadOptions } from "../options";
import type { TextPart } from "../source/part";
import { isCalmWord, isMissingWord, isValue, parseAmount, parseLooseNumber } from "../table/cells";
import { findLayout, type Column, type Layout } from "../table/layout";
import type { Sample, SampleRow } from "../table/sample";
import type { Vocabulary } from "../table/vocabulary";
import type { BinnedWind } from "../wind-file";
import { anyWord, toWords } from "../words";
import { sum, toBinnedWind, type ClassTable } from "./binned-wind";

/** A frequency table, read. */
export interface FrequencyFile {
  frequencies: BinnedWind;
  height: number | null;
  columns: string[];
  speedColumn: string | null;
  unit: Omit<ChosenUnit, "factor">;
}

const COUNT =
  anyWord(`count counts freq* occurrence* cases observations obs hours hrs share percent* probability pct weight mille
  sagedus* arv juhte korduvus* lukumaara frekvenssi osuus tunnit tunteja повторяемост* частота число случаев haufigkeit anzahl`);
const SHARE = /%|‰|share|percent|probab|pct|mille|osuus|weight/i;
const CLASS = anyWord("class* bin bins interval range klass* luokka градаци* интервал*");
const LOWER = anyWord("from lower low min start alates alaraja от von");
const UPPER = anyWord("to upper high max end kuni ylaraja до bis");

/** The layout of a table with a column for each sector, whose names may be numbers; null if it is none. */
export function findSectorLayout(
  part: TextPart,
  sample: Sample,
  options: ReadOptions,
  words: Vocabulary,
): Layout | null {
  if (options.count === "none" || !sample.complete) return null;
  const header = sample.rows
    .slice(0, 30)
    .find((row) => !isValue(row.kinds[0]) && sectorCentres(row.cells.slice(1)));
  return header ? findLayout(part, sample, { headerLine: header.line }, words) : null;
}

/** The centres of equal sectors that go round the compass, with NaN for other names, such as a total's. */
function sectorCentres(names: readonly string[]): number[] | null {
  if (names.length < 4 || names.length > 80) return null;
  const letterO = meaningOfO(names);
  const centres = names.map((name) => {
    const [, from, to] = /^([\d.]+)°? ?[-–] ?([\d.]+)°?$/.exec(name)?.map(Number) ?? [];
    const degrees =
      from === undefined
        ? (parseLooseNumber(name)?.value ?? parseCompassPoint(name, letterO))
        : from + ((to - from + 360) % 360) / 2;
    return degrees % 360;
  });
  const sorted = centres.filter((centre) => centre >= 0).sort((a, b) => a - b);
  const isEven = sorted.every(
    (centre, index) => Math.abs(centre - sorted[0] - (360 * index) / sorted.length) <= 1,
  );
  return sorted.length >= Math.max(4, names.length - 2) && isEven ? centres : null;
}

/** Reads a table of speed classes and how often they occur; null if the rows are observations. */
export function readFrequencies(
  sample: Sample,
  layout: Layout,
  options: ReadOptions,
  account: Account,
): FrequencyFile | null {
  if (options.count === "none") return null;
  const filled = layout.columns.filter(({ kind, isNamed }) => kind !== "empty" || isNamed);
  const centres = options.count === undefined ? sectorCentres(filled.slice(1).map(({ name }) => name)) : null;
  const countColumn = centres ? undefined : findCountColumn(layout, filled, options);
  if (!centres && !countColumn) return null;
  const counts = countColumn
    ? [countColumn]
    : filled.slice(1).filter((_, index) => (centres?.[index] ?? NaN) >= 0);
  const columns = describeColumns(layout, counts);
  const others = columns.filter(
    ({ index, kind }) =>
      (kind === "number" || kind === "range") && !counts.some((count) => count.index === index),
  );
  const [lower, upper] = [LOWER, UPPER].map((words) => others.find(({ name }) => words.test(toWords(name))));
  const speed =
    options.speed !== undefined
      ? findColumn(columns, options.speed, "speed")
      : centres
        ? columns[filled[0].index]
        : ((upper && lower) ??
          others.find(
            ({ kind, quantity, name }) =>
              kind === "range" || quantity === "speed" || /^[uv]\b/i.test(name) || CLASS.test(toWords(name)),
          ) ??
          (options.count === undefined ? undefined : others[0]));
  // Hours that stand before the speed tell the time.
  if (
    !speed ||
    (options.count === undefined && counts[0].index < speed.index && !/count|freq/i.test(counts[0].name))
  )
    return null;
  if (!sample.complete) {
    throw new InputError(
      `It looks like a frequency table, but is too long for one. To read each row as one observation, give ${optionHint("count", "none")}.`,
    );
  }

  const selection = planSelection(columns, options);
  const rows = selectRows(classRows(sample, layout, speed, account), selection, account);
  const unitColumn = findUnitColumn(columns);
  if (unitColumn)
    requireOneUnit({ column: unitColumn, texts: textsIn(rows, unitColumn) }, selection, columns);
  const unit = chooseUnit(speed, { columns, layout, options, selection }, account);
  const labels = rows.map((row) =>
    speed === lower && upper && upper !== lower
      ? `${row.cells[lower.index]}-${row.cells[upper.index] ?? ""}`
      : row.cells[speed.index],
  );
  warnOfPooling(rows, labels, selection, columns, account);
  const distinct = [...new Set(labels)].sort((a, b) => classOrder(a) - classOrder(b));
  const marks = options.classMarks ?? (speed === upper ? "upper" : speed === lower ? "lower" : undefined);
  const classes = toClasses(distinct, marks, speed.name, account);
  const weights = counts.map((column) => {
    const totals = distinct.map(() => 0);
    rows.forEach((row, index) => (totals[distinct.indexOf(labels[index])] += weightOf(row, column)));
    return totals;
  });
  if (centres && isCalmWord(distinct[0]))
    shareCalms(weights, rows[labels.indexOf(distinct[0])], filled, account);
  const totals = weights.map(sum);
  if (
    centres &&
    [1, 100, 1000].some((whole) => totals.every((total) => Math.abs(total / whole - 1) < 0.01))
  ) {
    throw new InputError(
      "Every sector adds up to the same whole, so the table does not say how often each occurs. Give counts, or a WAsP .tab file.",
    );
  }
  const total = sum(totals);
  const inSpeeds = (values: number[]) => values.map((value) => value * unit.factor);
  const frequencies = toBinnedWind({
    lowerEdges: inSpeeds(classes.lowerEdges),
    upperEdges: inSpeeds(classes.upperEdges),
    centres: classes.centres && inSpeeds(classes.centres),
    weights,
    sectorCentres: centres?.filter((centre) => centre >= 0) ?? null,
    areCounts:
      weights.flat().every(Number.isInteger) &&
      (countColumn
        ? !SHARE.test([countColumn.name, ...countColumn.notes].join(" "))
        : total !== 100 && total !== 1000),
  });
  const height = options.height ?? speed.height ?? statedHeight(layout, undefined, account);
  return { frequencies, height, columns: columns.map(({ name }) => name), speedColumn: speed.name, unit };
}

function findCountColumn(
  layout: Layout,
  filled: readonly Column[],
  options: ReadOptions,
): Column | undefined {
  if (options.count !== undefined) return findColumn(layout.columns, options.count, "count");
  if (filled.length > 6 || options.time !== undefined || planTime(layout, {}, new Account()))
    return undefined;
  const numeric = filled.filter(({ kind }) => kind === "number");
  // A column that counts 1, 2, 3 numbers the rows.
  const isRowNumber = ({ cells }: Column) =>
    cells.every((cell, row) => Number(cell) === Number(cells[0]) + row);
  const named = numeric.filter((column) => {
    const words = toWords(column.name);
    if (
      /cum|\bhz\b|grid|humid/.test(words) ||
      isRowNumber(column) ||
      describeName(column.name).certainty >= CERTAINTY.usual
    )
      return false;
    return (
      COUNT.test(words) ||
      (filled.length <= 3 &&
        /^(n|f|p|%|‰)(?!\p{L})/iu.test(column.name) &&
        column.index > filled[0].index &&
        describeName(filled[0].name).quantity !== "direction")
    );
  });
  const hasRanges = filled.some(
    ({ kind, name }) => kind === "range" && describeName(name).quantity !== "direction",
  );
  return (
    named.find(({ name }) => !SHARE.test(name)) ??
    named[0] ??
    (hasRanges && numeric.length === 1 ? numeric[0] : undefined)
  );
}

function classRows(sample: Sample, layout: Layout, speed: Column, account: Account): SampleRow[] {
  const firstLine = layout.header ? layout.header.line + 1 : layout.body[0].line;
  return sample.rows.filter((row) => {
    if (row.line < firstLine || row.isComment) return false;
    const label = row.cells[speed.index] ?? "";
    if (/^(number|range)$/.test(row.kinds[speed.index]) || isCalmWord(label)) return true;
    if (row.line < layout.body[0].line) return false;
    const example = () => `line ${row.line}: ${quote(row.text)}`;
    if (/\d/.test(label))
      throw new InputError(`A speed class cannot be read (${example()}). Write it like 2-4, <1 or >20.`);
    account.drop(null, "no speed class", 1, example);
    return false;
  });
}

const textsIn = (rows: readonly SampleRow[], { index }: Column) =>
  [...new Set(rows.map(({ cells }) => cells[index]))].filter(Boolean);

/** The rows that `where` keeps. */
function selectRows(all: SampleRow[], { conditions }: Selection, account: Account): SampleRow[] {
  let rows = all;
  for (const { column, value } of conditions) {
    const kept = rows.filter(({ cells }) => (cells[column.index] ?? "") === value);
    if (kept.length === 0) throw unmetCondition({ column, value }, textsIn(rows, column));
    account.dropQuietly(null, `${quote(column.name)} is not ${quote(value)}`, rows.length - kept.length);
    rows = kept;
  }
  return rows;
}

/** The rows of one class are added up, which needs a warning if they are of several stations or heights. */
function warnOfPooling(
  rows: readonly SampleRow[],
  labels: readonly string[],
  { conditions }: Selection,
  columns: readonly Column[],
  account: Account,
): void {
  const candidates = [
    ...findSeriesColumns(columns, false).map(({ column }) => column),
    ...columns.filter(namesHeight),
  ];
  const column = candidates.find(({ index }) =>
    rows.some(({ cells }, row) => cells[index] !== rows[labels.indexOf(labels[row])].cells[index]),
  );
  if (!column) return;
  const texts = textsIn(rows, column);
  account.warn(pooledWarning([{ column, texts }], [...conditions, { column, value: texts[0] }], columns));
}

function weightOf(row: SampleRow, column: Column): number {
  const { index, name } = column;
  const text = row.cells[index] ?? "";
  const value = isMissingWord(text) ? 0 : parseAmount(text, column.cells);
  if (value !== undefined) return value;
  throw new InputError(`Line ${row.line} has ${quote(text)} in ${quote(name)}, where a frequency should be.`);
}

const numbersIn = (label: string) =>
  (label.match(/^[[(][\d.]+,[\d.]+[\])]$/.test(label) ? /[\d.]+/g : /\d+(?:[.,]\d+)?/g) ?? []).map((text) =>
    Number(text.replace(",", ".")),
  );
const classOrder = (label: string) =>
  isCalmWord(label) ? -2 : /^[<≤]/.test(label) ? -1 : numbersIn(label)[0] + (/^[>≥]/.test(label) ? 1e-6 : 0);

function toClasses(
  labels: readonly string[],
  marks: ReadOptions["classMarks"],
  name: string,
  account: Account,
): Pick<ClassTable, "lowerEdges" | "upperEdges" | "centres"> {
  if (labels.length < 2 || labels.some((label) => /^[-−]/.test(label))) {
    throw new InputError(
      `A frequency table needs two or more classes of speeds from 0 up. Check ${quote(name)}, or give ${optionHint("count", "none")}.`,
    );
  }
  const isOpen = (label: string) => /^[>≥]|[-+]$/.test(label);
  const closed = labels.filter((label) => !isOpen(label));
  const values = closed.map((label) => (isCalmWord(label) ? [0] : numbersIn(label)));
  let edges: number[][];
  let centres: number[] | undefined;
  if (values.some((numbers) => numbers.length > 1)) {
    edges = values.map(([from, to = from], index) => (/^[<≤]/.test(closed[index]) ? [0, from] : [from, to]));
  } else {
    const points = values.map(([value]) => value);
    const beyond = (index: number) =>
      points[index] ?? (index < 0 ? 2 * points[0] - points[1] : 2 * points[index - 1] - points[index - 2]);
    marks ??= closed.every((label) => /^[<≤]/.test(label)) ? "upper" : undefined;
    if (!marks)
      account.warn(
        `${quote(name)} was taken to give each class's centre. If it gives an edge, add ${optionHint("classMarks", "upper")} or lower.`,
      );
    edges = points.map((point, index) => {
      if (marks === "lower") return [point, beyond(index + 1)];
      return marks === "upper"
        ? [points[index - 1] ?? 0, point]
        : [Math.max(0, (beyond(index - 1) + point) / 2), (point + beyond(index + 1)) / 2];
    });
    if (marks !== "lower" && marks !== "upper") centres = points;
  }
  for (const label of labels.filter(isOpen)) {
    const [lower, upper] = edges[edges.length - 1] ?? [0, NaN];
    const start = Math.max(upper, numbersIn(label)[0]);
    edges.push([start, start + upper - lower]);
    centres?.push(start + (upper - lower) / 2);
    account.warn(`The open class ${quote(label)} was given the width of the class before it.`);
  }
  return { lowerEdges: edges.map(([lower]) => lower), upperEdges: edges.map(([, upper]) => upper), centres };
}

/** Calms have no direction, so a table writes their one number wherever there is room. */
function shareCalms(weights: number[][], row: SampleRow, columns: readonly Column[], account: Account): void {
  const written = columns
    .slice(1)
    .map((column) => weightOf(row, column))
    .filter((weight) => weight > 0);
  if (new Set(written).size !== 1 || written.length > 2) return;
  const totals = weights.map((sector) => sum(sector.slice(1)));
  const total = sum(totals);
  weights.forEach((sector, index) => (sector[0] = (written[0] * totals[index]) / total));
  account.warn("The calms were shared among the sectors in proportion.");
}
