import { unlessRefused } from "../../basics/input-error";
import { FEWEST_YEARS } from "../../wind/cycles/anomalies";
import { changesOfFirst, type SeriesChanges } from "../../wind/cycles/changes";
import { monthlyMeans } from "../../wind/cycles/monthly-means";
import type { WindRecord } from "../../wind/record/record";
import { need } from "./parts";

const monthsOf = (record: WindRecord) => ({
  name: record.label,
  months: monthlyMeans(record, (row) => record.speed[row]),
});

/** The record's breaks and trend. References serve as neighbours, unless they have no monthly means. */
export function recordChanges(record: WindRecord, references: readonly WindRecord[]): SeriesChanges {
  const neighbours = references.flatMap((reference) => unlessRefused(() => monthsOf(reference)) ?? []);
  const changes = changesOfFirst([monthsOf(record), ...neighbours]);
  need(changes.trend, `The record has under ${FEWEST_YEARS} years of monthly means.`);
  return changes;
}

/** What breaks or a drift do to those of the results that were found. */
export function warnOfLeaning(
  changes: SeriesChanges | null,
  found: Record<"bands" | "energy" | "longTerm", object | null>,
): string[] {
  if (!changes?.breaks.length && !changes?.drift) return [];
  const [change, cause] = changes.drift ? ["drift", "drifts"] : ["step", "has a break"];
  const effects = [
    found.bands && "the year-to-year bands are too wide",
    found.energy && `the energy is that of no one period, and its P90 counts the ${change} as weather`,
    found.longTerm && "the long-term mean rests on a relation that changed",
  ].filter(Boolean);
  return effects.length > 0 ? [`Because the record ${cause}, ${effects.join("; ")}.`] : [];
}
