import type { RecordMonth } from "./monthly-means";

/** How much windier each month was than is usual for its season, as logarithms. Gaps are left out. */
export interface Anomalies {
  /** Counted from January of the year 0, in rising order. */
  months: number[];
  values: number[];
}

export const FEWEST_YEARS = 5;

/** "2006-01". */
export const monthLabel = (month: number): string =>
  `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;

/** The inverse of {@link monthLabel}. */
export const monthNumber = (label: string): number =>
  12 * Number(label.slice(0, -3)) + Number(label.slice(-2)) - 1;

/** The mean of some values, without the checks that a user's column needs. */
export const average = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0) / values.length;

/** The median, likewise. */
export function middle(values: readonly number[]): number {
  const sorted = new Float64Array(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Of the months that are covered nearly as well as the record's usual one. */
export function anomaliesOf(series: readonly RecordMonth[]): Anomalies {
  const windy = series.filter(({ mean }) => mean > 0);
  const enough = 0.7 * middle(windy.map(({ coverage }) => coverage));
  const kept = windy.filter(({ coverage }) => coverage >= enough);
  return withoutSeasons({
    months: kept.map(({ year, month }) => 12 * year + month - 1),
    values: kept.map(({ mean }) => Math.log(mean)),
  });
}

function withoutSeasons({ months, values }: Anomalies): Anomalies {
  const [totals, counts] = [new Float64Array(12), new Float64Array(12)];
  for (let index = 0; index < months.length; index++) {
    totals[months[index] % 12] += values[index];
    counts[months[index] % 12]++;
  }
  const result: Anomalies = { months: [], values: [] };
  for (let index = 0; index < months.length; index++) {
    const season = months[index] % 12;
    // A calendar month that occurs once has nothing to differ from.
    if (counts[season] < 2) continue;
    result.months.push(months[index]);
    result.values.push(values[index] - totals[season] / counts[season]);
  }
  return result;
}

/** Twelve, unless the record keeps only some seasons. */
export const monthsPerYear = ({ months }: Anomalies): number =>
  new Set(months.map((month) => month % 12)).size;

/** Whether there are years enough to learn how much they vary. Half a year may be missing. */
export const isLongEnough = (series: Anomalies): boolean =>
  series.months.length / monthsPerYear(series) >= FEWEST_YEARS - 0.5;

/** The place of a month, or of the next one after it, looking from `start` on. At most the last place. */
function placeFrom(months: readonly number[], start: number, month: number): number {
  let place = start;
  while (place < months.length - 1 && months[place] < month) place++;
  return place;
}

/** The correlation and regression of one series' changes from month to month on another's, which a step hardly alters. */
export function agreement(
  one: Anomalies,
  other: Anomalies,
): { correlation: number; slope: number; count: number } {
  let count = 0;
  let products = 0;
  let ownSquares = 0;
  let otherSquares = 0;
  let lastHere = 0;
  let lastThere = 0;
  for (let here = 0, there = 0; here < one.months.length; here++) {
    there = placeFrom(other.months, there, one.months[here]);
    if (other.months[there] !== one.months[here]) continue;
    if (count++ > 0) {
      const own = one.values[here] - one.values[lastHere];
      const others = other.values[there] - other.values[lastThere];
      products += own * others;
      ownSquares += own * own;
      otherSquares += others * others;
    }
    lastHere = here;
    lastThere = there;
  }
  return {
    correlation: products / Math.sqrt(ownSquares * otherSquares),
    slope: products / otherSquares,
    count,
  };
}

/** One station less what another predicts of it, in the months that they share. Some sites swing more than others. */
export function difference(one: Anomalies, other: Anomalies): Anomalies {
  const result: Anomalies = { months: [], values: [] };
  const { slope } = agreement(one, other);
  for (let here = 0, there = 0; here < one.months.length; here++) {
    there = placeFrom(other.months, there, one.months[here]);
    if (other.months[there] !== one.months[here]) continue;
    result.months.push(one.months[here]);
    result.values.push(one.values[here] - slope * other.values[there]);
  }
  return withoutSeasons(result);
}

/** Each month's median, where at least two of the series have it. */
export function medianSeries(all: readonly Anomalies[]): Anomalies {
  const byMonth = new Map<number, number[]>();
  for (const { months, values } of all) {
    months.forEach(
      (month, index) => byMonth.get(month)?.push(values[index]) ?? byMonth.set(month, [values[index]]),
    );
  }
  const kept = [...byMonth].filter(([, values]) => values.length > 1).sort(([a], [b]) => a - b);
  return { months: kept.map(([month]) => month), values: kept.map(([, values]) => middle(values)) };
}
