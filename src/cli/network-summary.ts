import type { StationComparison } from "../network/numbers/station-comparison";
import { changeText, commonDiffers, WIND_DECIMALS, windRow } from "../network/presentation/tables";
import { toTable } from "../report/table";
import { tableText } from "../report/table-text";

/** What `tuul compare` prints without --json. */
export function comparisonText(comparison: StationComparison): string {
  const { stations } = comparison;
  const table = (heading: string, rows: object[]) => `${heading}\n${tableText(toTable(rows), WIND_DECIMALS)}`;
  const own = stations.map((station) => windRow(station.name, station));
  const common = stations.flatMap(({ name, common }) => (common ? windRow(name, common) : []));
  const tested = stations.filter(({ trend }) => trend);
  const changes = tested.filter(changeText).map((station) => `  ${station.name}: ${changeText(station)}`);
  return [
    table("Over each station's own period", own),
    commonDiffers(comparison) && table("Over the common period", common),
    changes.length > 0 && ["Breaks and drifts", ...changes].join("\n"),
    changes.length === 0 &&
      tested.length > 0 &&
      `No break or drift was found; ${tested.length} of the records are long enough to test.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
