import { principalComponents, type PrincipalComponents } from "../../stats/components/principal-components";
import type { WindRecord } from "../../wind/record/record";
import { windRose, windRosesBy, type GroupedRoses } from "../../wind/roses/rose";
import { roseFrequencies } from "../../wind/roses/rose-contrasts";
import type { AnalysisOptions } from "./options";
import { need } from "./parts";

/** The number of sectors in the JSON, which is fixed. */
export const ROSE_SECTORS = 16;
const FEWEST_MONTHS = 3;
const FEWEST_ROWS = 20;

/** The whole record's rose and, in the same pass, those of its calendar months. */
export function recordRoses(
  record: WindRecord,
  { calmBelow }: AnalysisOptions,
): GroupedRoses & { warnings: string[] } {
  const options = { sectors: ROSE_SECTORS, calmBelow };
  const { overall, groups } = record.time
    ? windRosesBy(record, "month", options)
    : { overall: windRose(record, options), groups: [] };
  // The few hours by which a record runs into another month would otherwise make the first component.
  const fewest = Math.max(FEWEST_ROWS, ...groups.map(({ rose }) => rose.n / 10));
  return { overall, groups: groups.filter(({ rose }) => rose.n >= fewest), warnings: overall.warnings };
}

/** The principal components of the monthly roses (Aunin, 2020). */
export function roseComponents(roses: GroupedRoses | null): PrincipalComponents {
  const months = roses?.groups.length ?? 0;
  need(
    roses && months >= FEWEST_MONTHS,
    `The record gives ${months} of the ${FEWEST_MONTHS} monthly roses that are needed.`,
  );
  return principalComponents(roseFrequencies(roses));
}
