import {
  listHtml,
  ReportDraft,
  warningsHtml,
  type ReportParts,
} from "../../analysis/presentation/report-draft";
import {
  foldedTable,
  table,
  type Block,
  type DataSource,
} from "../../analysis/presentation/sections/section";
import { breaksFigure } from "../../figures/changes";
import { counted } from "../../report/html";
import type { Compared } from "../numbers/compare-stations";
import type { StationComparison } from "../numbers/station-comparison";
import {
  componentsFigure,
  distanceFigure,
  mapFigure,
  meansFigure,
  roseFigures,
  seasonsFigure,
  yearsFigure,
} from "./figures";
import * as rows from "./tables";

const MOST_BREAK_FIGURES = 12;

/** The page of `tuul compare`, its CSV tables and its JSON. */
export async function comparisonReport(compared: Compared): Promise<ReportParts> {
  const { comparison, stationNotes } = compared;
  const draft = new ReportDraft(
    { "comparison.json": `${JSON.stringify(comparison, null, 2)}\n` },
    simulatedSources(comparison.stations),
  );
  const [map, means] = [await mapFigure(comparison), meansFigure(comparison)];
  const section = (title: string, blocks: () => Block[]) =>
    draft.section(title, () => {
      const all = blocks();
      // Words alone would explain something that is not there.
      return all.some((block) => block && typeof block !== "string") ? all : null;
    });
  const sections = [
    section("The stations", () => [
      ...windTables(comparison),
      map && rows.commonDiffers(comparison) && means,
    ]),
    section("Directions", () => [
      ...roseFigures(compared),
      foldedTable("roses", "Share of the time from each direction (%)", rows.roseRows(comparison), 1),
      componentsFigure(compared),
      foldedTable(
        "rose-components",
        "Scores on the principal components of the roses, without calms",
        rows.scoreRows(comparison),
      ),
    ]),
    section("Seasons", () => [
      seasonsFigure(comparison),
      foldedTable("months", "Mean speed of each month (m/s)", rows.monthRows(comparison)),
    ]),
    section("Years", () => [
      yearsFigure(comparison),
      foldedTable("years", "Each year's mean and anomaly", rows.yearRows(comparison)),
    ]),
    section("Correlation", () => {
      const figure = distanceFigure(comparison);
      const pairs = rows.pairRows(comparison);
      return [
        figure ??
          (pairs.length >= 3 &&
            "With a table of the stations' places, these would be drawn against distance."),
        (figure ? foldedTable : table)(
          "correlations",
          "Each pair's correlation, without the seasonal cycle",
          pairs,
          { "Distance (km)": 0, Correlation: 3 },
        ),
      ];
    }),
    section("Breaks and trends", () => changeBlocks(compared)),
    section("How the files were read", () => [
      foldedTable("sources", "Each station's source", rows.sourceRows(comparison)),
    ]),
  ];
  const weighty = comparison.warnings.filter((warning) => !stationNotes.includes(warning));
  return draft.finish(`${counted(comparison.stations.length, "station")} side by side`, [
    draft.block(map ?? means),
    warningsHtml([...weighty, ...draft.warnings]),
    ...sections,
    stationNotes.length > 0 ? `<h2>Notes on the stations</h2>\n${listHtml(stationNotes)}` : "",
  ]);
}

/** Figures name their stations themselves, and need a remark only if some are simulated. */
export function simulatedSources(stations: readonly { source: DataSource }[]): DataSource[] {
  const count = stations.filter(({ source }) => source.simulated).length;
  return count > 0 ? [{ label: `${count} of the ${stations.length} stations`, simulated: true }] : [];
}

function windTables(comparison: StationComparison): Block[] {
  const { stations, commonPeriod } = comparison;
  const own = stations.map((station) => rows.windRow(station.name, station));
  const common = stations.flatMap(({ name, common }) => (common ? rows.windRow(name, common) : []));
  const caption = `Over the common period, ${commonPeriod?.from} to ${commonPeriod?.to}`;
  return [
    table("stations", "Over each station's own period", own, rows.WIND_DECIMALS),
    (rows.commonDiffers(comparison) ? table : foldedTable)(
      "common-period",
      caption,
      common,
      rows.WIND_DECIMALS,
    ),
  ];
}

function changeBlocks({ comparison, changes }: Compared): Block[] {
  const changed = comparison.stations.flatMap((station, index) =>
    rows.changeText(station) ? { station, series: changes[index] } : [],
  );
  return [
    "A station is tested against the neighbours whose months follow its own best, which removes the weather that they share. " +
      "With no neighbours it is tested alone, and only a large step shows. Its own trend includes the weather's.",
    table("changes", "Breaks and trends", rows.changeRows(comparison), 1),
    ...changed
      .slice(0, MOST_BREAK_FIGURES)
      .map(({ station, series }) =>
        breaksFigure(series, { title: `${station.name}: ${rows.changeText(station)}` }),
      ),
    changed.length > MOST_BREAK_FIGURES && `The first ${MOST_BREAK_FIGURES} of ${changed.length} are drawn.`,
  ];
}
