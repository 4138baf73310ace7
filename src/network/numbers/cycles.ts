// The stations' seasons and years, and how alike their days are.
import { kilometresBetween } from "../../basics/position";
import { DAY } from "../../basics/time";
import { sum } from "../../stats/summaries/moments";
import type { GridMeans } from "../../wind/cycles/concurrent";
import { DEFAULT_COVERAGE } from "../../wind/cycles/monthly";
import type { RecordMonth } from "../../wind/cycles/monthly-means";
import { describePairs, pairSums } from "../../wind/cycles/pair-sums";
import { daysInMonth } from "../../wind/record/calendar";
import type { Digest } from "./digest";
import type { ComparedStation, StationComparison } from "./station-comparison";

/** A year needs this share of its months. */
const LEAST_MONTHS = 5 / 6;
const FEWEST_SHARED = { day: 30, month: 24 };

const isCovered = ({ coverage }: RecordMonth) => coverage >= DEFAULT_COVERAGE;

/** The mean speed of each calendar month, from January on; NaN for one without data. */
export function seasonalCycle(months: readonly RecordMonth[]): number[] {
  const [totals, weights] = [Array<number>(12).fill(0), Array<number>(12).fill(0)];
  for (const { month, mean, coverage } of months.filter(({ n }) => n > 0)) {
    totals[month - 1] += coverage * mean;
    weights[month - 1] += coverage;
  }
  return totals.map((total, index) => total / weights[index]);
}

/** Each year against the `usual` speeds of the months that it has, so that a missing month does not pass for weather. */
export function yearlyAnomalies(
  months: readonly RecordMonth[],
  usual: readonly number[],
  inUse: readonly number[],
): ComparedStation["years"] {
  const counted = months.filter((each) => isCovered(each) && usual[each.month - 1] > 0);
  // A winter is one season, and belongs to the year in which it ends.
  const lastUnused =
    inUse.includes(1) && inUse.includes(12)
      ? [11, 10, 9, 8, 7, 6, 5, 4, 3, 2].find((month) => !inUse.includes(month))
      : undefined;
  const yearOf = ({ year, month }: RecordMonth) => (month > (lastUnused ?? 12) ? year + 1 : year);
  return [...new Set(counted.map(yearOf))].flatMap((year) => {
    const own = counted.filter((each) => yearOf(each) === year);
    if (own.length < LEAST_MONTHS * inUse.length) return [];
    const total = (of: (month: RecordMonth) => number) =>
      sum(own.map((each) => daysInMonth(each.month, each.year) * of(each)));
    const wind = total(({ mean }) => mean);
    return {
      year,
      meanSpeed: wind / total(() => 1),
      anomaly: wind / total(({ month }) => usual[month - 1]) - 1,
    };
  });
}

/** A station's days or months less its seasonal cycle, which all stations share however far apart they are. */
function departures({ months, days }: Digest, step: "day" | "month"): GridMeans {
  const usual = seasonalCycle(months);
  if (step === "day" && days) {
    const { first, values } = days;
    return {
      first,
      values: values.map((speed, day) => speed - usual[new Date((first + day) * DAY).getUTCMonth()]),
    };
  }
  const values = Float64Array.from(months, (each) =>
    isCovered(each) ? each.mean - usual[each.month - 1] : NaN,
  );
  return { first: 12 * months[0].year + months[0].month, values };
}

/** The correlation of each pair of stations that share enough time, with the distance between them. */
export function correlations(digests: readonly Digest[]): StationComparison["correlations"] {
  const timed = digests.filter(({ months }) => months.length > 0);
  const step = timed.every(({ days }) => days) ? "day" : "month";
  const stations = timed.map((digest) => ({ ...digest, ...departures(digest, step) }));
  const pairs = stations.flatMap((one, index) =>
    stations.slice(index + 1).flatMap((other) => {
      const first = Math.max(one.first, other.first);
      const [x, y] = [one, other].map((each) => each.values.subarray(first - each.first));
      const { n: count, correlation } = describePairs(pairSums(x, y, 0, Math.min(x.length, y.length)));
      if (count < FEWEST_SHARED[step] || !Number.isFinite(correlation)) return [];
      const distance = one.position && other.position && kilometresBetween(one.position, other.position);
      return { stations: [one.name, other.name] as [string, string], count, correlation, distance };
    }),
  );
  return { step, pairs };
}
