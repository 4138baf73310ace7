import { writeParts, type WindReport } from "../analysis/write-wind-report";
import { compareRecords } from "./numbers/compare-stations";
import type { ComparisonOptions } from "./numbers/digest";
import type { StationComparison } from "./numbers/station-comparison";
import { comparisonReport } from "./presentation/comparison-report";
import type { Network, Station } from "./reading/station";

/**
 * Compares stations as {@link compareStations} does, and writes what `tuul compare --out` writes: a self-contained
 * page, its tables as CSV, and the JSON. It never overwrites a file that tuul did not write.
 *
 * @example
 * const stations = [1, 2].map((seed) => ({ name: `Station ${seed}`, record: simulateWind({ seed, days: 30 }) }));
 * (await writeComparisonReport("my-comparison", stations)).page;
 */
export async function writeComparisonReport(
  folder: string,
  stations: Network | readonly Station[],
  options: ComparisonOptions = {},
): Promise<Omit<WindReport, "analysis"> & { comparison: StationComparison }> {
  const compared = compareRecords(stations, options);
  return { comparison: compared.comparison, ...writeParts(folder, await comparisonReport(compared)) };
}
