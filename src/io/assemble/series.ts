import { describeName } from "../meaning/column-names";
import type { Condition } from "../meaning/selection";
import { rank } from "../ranking";
import type { SeriesColumn } from "../meaning/series-columns";
import type { Column } from "../table/layout";
import type { RowScanner } from "../table/row-scanner";
import { GrowingColumn } from "./growing-column";

/** A column with more different texts than this holds readings or remarks. */
const MOST_LABELS = 5000;

/** Remembers one column's text in every row, as runs. */
export class Labels {
  /** Each text as first spelt, in the order met. */
  readonly texts: string[] = [];
  private readonly ids = new Map<string, number>();
  private readonly runs = new GrowingColumn(0);
  private last: Uint8Array = new Uint8Array(0);

  constructor(
    readonly column: Column,
    readonly isStation = false,
  ) {}

  /** An empty cell is the same as the one above, as where a sheet names each station once. */
  note(scanner: RowScanner, row: number): void {
    const { index } = this.column;
    if (index >= scanner.count || this.texts.length > MOST_LABELS) return;
    const { bytes } = scanner;
    const { last } = this;
    const start = scanner.starts[index];
    const end = scanner.ends[index];
    let same = end - start === last.length;
    for (let at = 0; same && at < last.length; at++) same = bytes[start + at] === last[at];
    if (same || start === end) return;
    this.last = bytes.slice(start, end);
    const text = scanner.text(index);
    const plain = text.toLowerCase();
    if (!this.ids.has(plain)) this.ids.set(plain, this.texts.push(text) - 1);
    this.runs.push(row);
    this.runs.push(this.ids.get(plain) ?? 0);
  }

  /** Whether each text has one run of rows, and time turns back wherever a new one begins. */
  startsOver(time: Float64Array): boolean {
    const starts = this.runs
      .finish()
      .filter((_, place) => place % 2 === 0)
      .subarray(1);
    const turnsBack = (row: number) => (time[row] - time[row - 1]) * (time[row + 1] - time[row]) < 0;
    return starts.length === this.texts.length - 1 && starts.every(turnsBack);
  }

  /** Each row's place in `texts`. */
  idsOf(rows: number): Uint16Array {
    const [ids, runs] = [new Uint16Array(rows), this.runs.finish()];
    for (let run = 0; run < runs.length; run += 2) ids.fill(runs[run + 1], runs[run], runs[run + 2] ?? rows);
    return ids;
  }
}

/** Something to remember each of these columns by. */
export function watch(series: readonly SeriesColumn[]): Labels[] {
  return series.map(({ column, isStation }) => new Labels(column, isStation));
}

const MOST_COLUMNS = 3;

/**
 * The columns that tell several records in one table apart. One named as a station does so if it varies. Any other
 * must explain why `keys`, the rows' times, repeat: its rows with one key must differ in it.
 */
export function findSeries(
  keys: Float64Array | null,
  watched: readonly Labels[],
): { series: Labels[]; explainsRepeats: boolean } {
  const varying = watched.filter(({ texts }) => texts.length > 1);
  const station = varying.filter(({ isStation }) => isStation).slice(0, 1);
  const groups = keys && varying.length > 0 ? rowsOfRepeatedKeys(keys) : [];
  const otherwise =
    station.length > 0 || !keys ? station : varying.filter((labels) => labels.startsOver(keys)).slice(0, 1);
  if (!keys || groups.length === 0) return { series: otherwise, explainsRepeats: false };

  const repeatsIn = (sets: readonly number[][]) => sets.reduce((sum, rows) => sum + rows.length - 1, 0);
  const fullest = groups.reduce((most, rows) => Math.max(most, rows.length), 0);
  // Records that run side by side are about as many as the rows of one moment. Readings take many more values.
  const candidates = varying
    .filter(
      ({ texts, isStation }) =>
        isStation || texts.length <= Math.min(MOST_LABELS, 3 * fullest, keys.length / 2),
    )
    .map((labels) => ({ labels, ids: labels.idsOf(keys.length) }));
  const series: Labels[] = [];
  let left = groups;
  while (left.length > 0 && series.length < MOST_COLUMNS) {
    const before = repeatsIn(left);
    const trials = candidates
      .filter(({ labels }) => !series.includes(labels))
      .map(({ labels, ids }) => {
        const rest = left.flatMap((rows) => splitBy(rows, ids));
        const explained = before - repeatsIn(rest);
        // The hour that summer time repeats differs in its zone, which parts no stations.
        const isTelling =
          labels === station[0] || explained >= Math.max(1, minority(ids) / 5, repeatsIn(groups) / 50);
        return { labels, rest, explained: isTelling ? explained : -1 };
      });
    const best =
      trials.find(({ labels }) => labels === station[0]) ??
      trials.sort((a, b) => b.explained - a.explained)[0];
    if (!best || best.explained < 0) break;
    series.push(best.labels);
    left = best.rest;
  }
  const explainsRepeats = repeatsIn(left) <= repeatsIn(groups) / 2;
  return { series: explainsRepeats ? series : otherwise, explainsRepeats };
}

/** The labels of one of the records, to offer as a choice: the likeliest to be the mean wind. */
export function exampleOf(series: readonly Labels[], speed: Float64Array): Condition[] {
  const ids = series.map((labels) => labels.idsOf(speed.length));
  const records = new Map<string, Condition[]>();
  for (let row = 0; row < speed.length && records.size < 50; row++) {
    if (
      Number.isNaN(speed[row]) ||
      (ids.every((each) => each[row] === each[row - 1]) && !Number.isNaN(speed[row - 1]))
    )
      continue;
    records.set(
      ids.map((each) => each[row]).join(),
      series.map(({ column, texts }, index) => ({ column, value: texts[ids[index][row]] })),
    );
  }
  const meanings = (conditions: Condition[]) => conditions.map(({ value }) => describeName(value));
  const { winners } = rank(
    [...records.values()],
    [
      ["it is no extreme", (each) => meanings(each).every(({ statistic }) => statistic === "mean")],
      ["it is named as a speed", (each) => meanings(each).some(({ quantity }) => quantity === "speed")],
    ],
  );
  return winners[0] ?? series.map(({ column, texts }) => ({ column, value: texts[0] }));
}

function rowsOfRepeatedKeys(keys: Float64Array): number[][] {
  const runsOneWay = (sign: number) =>
    keys.every((key, row) => row === 0 || sign * (key - keys[row - 1]) > 0);
  if (runsOneWay(1) || runsOneWay(-1)) return [];
  const order = new Uint32Array(keys.length).map((_, row) => row).sort((a, b) => keys[a] - keys[b] || a - b);
  const groups: number[][] = [];
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && keys[order[to]] === keys[order[from]]) to++;
    if (to - from > 1) groups.push(Array.from(order.subarray(from, to)));
  }
  return groups;
}

/** The rows that still share a key once they are parted by their labels. */
function splitBy(rows: readonly number[], ids: Uint16Array): number[][] {
  const parts = new Map<number, number[]>();
  for (const row of rows) (parts.get(ids[row]) ?? parts.set(ids[row], []).get(ids[row]))?.push(row);
  return [...parts.values()].filter((part) => part.length > 1);
}

/** The rows that do not have the commonest label. */
function minority(ids: Uint16Array): number {
  const counts = new Uint32Array(MOST_LABELS + 1);
  for (const id of ids) counts[id]++;
  return ids.length - Math.max(...counts);
}
