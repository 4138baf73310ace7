import { unlessRefused } from "../../basics/input-error";
import { stepText } from "../cycles/change-warnings";
import { changesOfFirst } from "../cycles/changes";
import { monthlyMeans } from "../cycles/monthly-means";
import type { WindRecord } from "../record/record";
import { FEWEST_YEARS, type ReferenceFit } from "./long-term-fit";

const WEAK_CORRELATION = 0.7;

/** What speaks against one reference. */
export function warnOfReference(
  site: WindRecord,
  record: WindRecord,
  { relation, hasTrend, missingSeasons }: ReferenceFit,
): string[] {
  const { overlapDays, correlation, clockShiftMinutes, reference } = relation;
  const breaks = warnOfBreaks(record);
  const trend = 100 * (reference.trendPerDecade ?? 0);
  return [
    ...breaks,
    (missingSeasons > 0 || overlapDays <= 180) &&
      `The overlap with the reference is short: ${Math.round(overlapDays)} days. The relation may differ in the other seasons. The interval is widened for that by a rule of thumb, and cannot promise 95 %: measure for a whole year.`,
    correlation < WEAK_CORRELATION &&
      `The correlation with the reference is weak (${correlation.toFixed(2)}), so the long-term correction gains little. Try a nearer one.`,
    clockShiftMinutes !== 0 &&
      `The record follows the reference best with its clock shifted by ${clockShiftMinutes > 0 ? "+" : ""}${clockShiftMinutes / 60} h, and that was done. Check both time zones.`,
    hasTrend &&
      breaks.length === 0 &&
      `The reference has a trend: its wind ${trend > 0 ? "rises" : "falls"} by ${Math.abs(trend).toFixed(1)} % a decade. If its instrument or surroundings changed, the long-term mean is biased.`,
    reference.years < 0.9 * FEWEST_YEARS &&
      `The reference holds only ${reference.years.toFixed(1)} years, which is no long term.`,
    record.simulated && !site.simulated && "The reference is simulated, so the long-term wind is too.",
  ].filter((warning) => warning !== false);
}

function warnOfBreaks(reference: WindRecord): string[] {
  const months = unlessRefused(() => monthlyMeans(reference, (row) => reference.speed[row])) ?? [];
  const { breaks } = changesOfFirst([{ name: reference.label, months }]);
  if (breaks.length === 0) return [];
  return [
    `The reference has a break: ${reference.label} reads ${breaks.map(stepText).join(", then ")}. The long-term results take that for weather, and are biased. Use another reference, or only its years on the overlap's side of the break: choose them with selectPeriod, or in the command with --reference-from or --reference-to.`,
  ];
}
