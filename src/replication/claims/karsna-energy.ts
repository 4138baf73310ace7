// A record's energy month by month, and the intervals that Kärsna's claims put on it.
import { optionHint } from "../../basics/option-hints";
import { MINUTE, stepOrNull } from "../../basics/time";
import { errorOfMean } from "../../stats/summaries/means";
import { mean } from "../../stats/summaries/moments";
import { monthlyMeans, type RecordMonth } from "../../wind/cycles/monthly-means";
import type { MeasuredRecord } from "../../wind/record/measurement";
import type { WindRecord } from "../../wind/record/record";
import { needs } from "./claim-test";
import { around, mapInterval, type Interval } from "./intervals";

/** A month counts if its speeds cover this share of it. */
export const LEAST_COVERAGE = 0.7;
/** His half-years: October to March, and April to September. */
export const HALF_YEARS = [
  [10, 11, 12, 1, 2, 3],
  [4, 5, 6, 7, 8, 9],
];

/** The minutes between rows. */
export function stepMinutes(record: WindRecord): number {
  const step = stepOrNull(record);
  needs(step, "speeds with their dates");
  return step / MINUTE;
}

/** The minutes that each speed is a mean over. Rows some hours apart are taken for ten-minute readings, unless told. */
export function readingMinutes(record: MeasuredRecord): number {
  const step = stepMinutes(record);
  const minutes = record.measurement.averagingMinutes ?? step;
  return minutes === step && step >= 120 && step <= 720 ? 10 : minutes;
}

/** Refuses means over more than some minutes, and says `why`. */
export function needsReadings(record: MeasuredRecord, minutes: number, why: string): void {
  needs(
    readingMinutes(record) <= minutes,
    `readings of ${minutes} minutes or less: ${why}. If these are such readings, give ${optionHint("averagingMinutes")}`,
  );
}

/** The mean of some function of the speed in each month that counts. */
export function monthsOf(record: WindRecord, of: (speed: number) => number): RecordMonth[] {
  const { speed } = record;
  return monthlyMeans(record, (row) => (Number.isNaN(speed[row]) ? NaN : of(speed[row]))).filter(
    ({ coverage }) => coverage >= LEAST_COVERAGE,
  );
}

/** Each month's mean cube. A month without any wind is a dead sensor's. */
export function monthlyEnergy(record: MeasuredRecord): RecordMonth[] {
  needs(
    Math.max(stepMinutes(record), readingMinutes(record)) <= 1500,
    "a speed for every day: longer means hide the winds that carry the energy",
  );
  const months = monthsOf(record, (speed) => speed * speed * speed).filter((month) => month.mean > 0);
  needs(months.length > 0, "some wind in a month that is mostly covered");
  return months;
}

/** The means of each of some calendar months, over the years. */
export const byCalendar = (months: readonly RecordMonth[], calendar: readonly number[]): number[][] =>
  calendar.map((wanted) => months.filter(({ month }) => month === wanted).map((month) => month.mean));

/** The mean in which each calendar month weighs the same, whatever the gaps. NaN if one is absent. */
export function meanOver(months: readonly RecordMonth[], calendar: readonly number[]): number {
  const groups = byCalendar(months, calendar);
  return groups.every(({ length }) => length > 0) ? mean(groups.map((group) => mean(group))) : NaN;
}

/** The ratio of two groups' geometric means, with Welch's interval. */
export function typicalRatio(above: readonly number[], below: readonly number[]): Interval {
  const groups = [above, below].map((values) => errorOfMean(values.map(Math.log)));
  const error = Math.hypot(groups[0].standardError, groups[1].standardError);
  needs(error > 1e-9, "speeds that vary");
  const [one, other] = groups.map(({ standardError, n }) => standardError ** 4 / (n - 1));
  return mapInterval(around(groups[0].mean - groups[1].mean, error, error ** 4 / (one + other)), Math.exp);
}
