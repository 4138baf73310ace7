// What Aunin's claims about speeds and about directions share: the records that they take, and their intervals.
import { DAY, stepOrNull } from "../../basics/time";
import { errorsOf, reachOf, type Replicates } from "../../stats/fitting/memory";
import { normalQuantile } from "../../stats/numerics/special";
import { groupRecord } from "../../wind/record/grouping";
import { warnOfLongMeans } from "../../wind/record/measurement";
import type { WindRecord } from "../../wind/record/record";
import { needs, type Estimate } from "./claim-test";

export type Interval = Pick<Estimate, "statistic" | "lower" | "upper">;

/** A 90 % interval reaches this many standard errors to either side. */
export const normalReach = (): number => normalQuantile(0.95);

/** "Some months" is taken as one a year. */
export const SOME_MONTHS = 1 / 12;

export const percent = (share: number, decimals = 1): string =>
  (100 * share).toFixed(decimals).replace("-", "−");

const daysOf = (record: WindRecord, rows: number) => (rows * (stepOrNull(record) ?? 0)) / DAY;
const windsIn = ({ speed }: WindRecord) => speed.reduce((count, value) => count + Number(value > 0), 0);

/** The thesis is about minute means. Hours keep their distribution nearly as it is, and days do not. */
export function needsShortReadings(record: WindRecord): void {
  needs(
    stepOrNull(record),
    "rows with time stamps, to tell their averaging interval and the weather's memory",
  );
  needs(
    warnOfLongMeans(record, "").length === 0,
    "means of an hour or less, since longer ones hide the calms and the strong winds",
  );
  needs(daysOf(record, windsIn(record)) >= 20, "20 days of wind");
  const first = record.speed.find((speed) => speed > 0);
  needs(
    record.speed.some((speed) => speed > 0 && speed !== first),
    "speeds that vary",
  );
}

/** The months that have 20 days of wind, in 200 readings or more. */
export function fullMonths(record: WindRecord): WindRecord[] {
  const fewest = Math.max(200, 20 / daysOf(record, 1));
  return groupRecord(record, "year-month")
    .map((month) => month.record)
    .filter((month) => windsIn(month) >= fewest);
}

/** The share of months in which something is so, with Wilson's interval. A month outlasts the weather's memory. */
export function shareOfMonths(cases: readonly boolean[]): Interval & { count: number } {
  const [count, total, z] = [cases.filter(Boolean).length, cases.length, normalReach()];
  const margin = z * Math.sqrt((count * (total - count)) / total + z ** 2 / 4);
  const end = (side: number) => (count + z ** 2 / 2 + side * margin) / (total + z ** 2);
  const statistic = count / total;
  return { count, statistic, lower: count ? end(-1) : 0, upper: count < total ? end(1) : 1 };
}

/** The largest of many statistics. Chance lifts it, so its lower end reaches further than a single one's would. */
export function largestOf(sums: Replicates, statistics: (sums: Float64Array) => number[]): Interval {
  const [values, errors] = [statistics(sums.whole), errorsOf(sums, statistics)];
  const moved = (reach: number) =>
    Math.max(0, ...values.map((value, place) => value + reach * errors[place]));
  return { statistic: moved(0), lower: moved(-reachOf(sums, 0.99)), upper: moved(reachOf(sums, 0.9)) };
}

/** The smaller of some estimates, for a claim that needs them all. */
export function smallestOf(parts: readonly Interval[]): Interval {
  const least = (field: keyof Interval) => Math.min(...parts.map((part) => part[field]));
  return { statistic: least("statistic"), lower: least("lower"), upper: least("upper") };
}
