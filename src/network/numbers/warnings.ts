import { optionHint } from "../../basics/option-hints";
import { DAY } from "../../basics/time";
import { quote } from "../../io/messages";
import { median } from "../../stats/summaries/descriptive";
import { driftText, stepText } from "../../wind/cycles/change-warnings";
import { unreadText } from "../reading/read-batch";
import type { UnreadStation } from "../reading/station";
import type { ComparedStation, StationComparison } from "./station-comparison";

const MOST_NAMES = 6;
/** Under this coverage of the common period, a station's numbers are for another period than the others'. */
const GOOD_COVERAGE = 0.8;
/** Stations that agree this well are most likely one record, given twice. */
const SAME_RECORD = 0.9999;

/** The first few of some stations' names. */
export function listNames(stations: readonly { name: string }[]): string {
  const names = stations.slice(0, MOST_NAMES).map(({ name }) => name);
  return names.join(", ") + (stations.length > MOST_NAMES ? ` and ${stations.length - MOST_NAMES} more` : "");
}

/** The stations in groups that share a key, in the order met. */
function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** A line for each file or station that was left out. */
export function unreadWarnings(unread: readonly UnreadStation[]): string[] {
  return unread.map((each) => `Left out ${unreadText(each)}`);
}

/** The stations' own warnings, each once, after the names of those that it concerns. */
export function stationWarnings(
  stations: readonly { name: string; warnings: readonly string[] }[],
): string[] {
  // A wide table's warnings differ only in the name of the column.
  const all = stations.flatMap(({ name, warnings }) => warnings.map((text) => ({ name, text })));
  return groupBy(all, ({ name, text }) => text.replaceAll(quote(name), "the column")).map(
    ([shared, group]) => {
      if (group.length === 1) return `${group[0].name}: ${group[0].text}`;
      return `${group.length === stations.length ? "All stations" : listNames(group)}: ${shared}`;
    },
  );
}

/** A drift against the neighbours is not the station's own trend. */
export const againstText = (neighbours: readonly string[]): string =>
  neighbours.length > 0 ? " against its neighbours" : "";

/** The stations that changed, a line for each kind of change. Each station's own warnings have the details. */
export function changeWarnings(stations: readonly ComparedStation[]): string[] {
  const list = (describe: (station: ComparedStation) => string | false | null) =>
    stations
      .flatMap((station) => (describe(station) ? `${station.name} (${describe(station)})` : []))
      .join("; ");
  const broken = list(({ breaks }) => breaks.map(stepText).join(", then "));
  const drifting = list(({ drift, neighbours }) => drift && driftText(drift) + againstText(neighbours));
  const doubtful = list(({ unattributed }) =>
    unattributed.map((step) => `${stepText(step)}, against ${step.neighbour}`).join(", then "),
  );
  return [
    broken &&
      `These have a break, so their means and fits mix unlike periods: ${broken}. They may have been moved or changed. Take one period with ${optionHint("from")} or ${optionHint("to")}.`,
    drifting && `These drift, as when an instrument or its surroundings change slowly: ${drifting}.`,
    doubtful && `One of two stations changed, and it takes a third to tell which: ${doubtful}.`,
  ].filter(Boolean);
}

/** What makes the stations unlike in more than their wind. */
export function comparisonWarnings({
  stations,
  commonPeriod,
  correlations,
}: Omit<StationComparison, "warnings">): string[] {
  if (stations.length === 1) return ["There is only one station, so nothing is compared."];
  const differences = (
    what: string,
    effect: string,
    describe: (station: ComparedStation) => string | null,
  ) => {
    const groups = groupBy(stations, describe);
    const list = groups.map(([value, group]) => `${value ?? "unknown"} (${listNames(group)})`).join("; ");
    return groups.length > 1 ? [`The stations differ in ${what}: ${list}. ${effect}`] : [];
  };
  const simulated = stations.filter(({ source }) => source.simulated);
  const copies = correlations.pairs.filter(({ correlation }) => correlation > SAME_RECORD);
  return [
    ...(simulated.length > 0 ? [`SIMULATED DATA, not measurements: ${listNames(simulated)}.`] : []),
    ...periodWarnings(stations, commonPeriod),
    ...differences("height", "The wind grows with height, and is not corrected for it here.", ({ height }) =>
      height === null ? null : `${height} m`,
    ),
    ...differences(
      "their averaging interval",
      "Their means can be compared, but longer intervals give a higher Weibull shape and a lower power density.",
      ({ measurement: { averagingMinutes } }) =>
        averagingMinutes === null ? null : intervalText(averagingMinutes),
    ),
    ...copies
      .slice(0, 1)
      .map(
        ({ stations: pair }) =>
          `${pair.join(" and ")} rise and fall exactly alike. Check that they are different stations.`,
      ),
  ];
}

function intervalText(minutes: number): string {
  if (minutes >= 28 * 1440) return "a month or more";
  return minutes >= 120 ? `${Number((minutes / 60).toFixed(1))} h` : `${Number(minutes.toPrecision(3))} min`;
}

const daysFrom = ({ from, to }: { from: string | null; to: string | null }) =>
  (Date.parse(to ?? "") - Date.parse(from ?? "")) / DAY + 1;

function periodWarnings(
  stations: readonly ComparedStation[],
  period: StationComparison["commonPeriod"],
): string[] {
  if (stations.every(({ from }) => from === null))
    return ["The rows have no dates, so nothing shows that the stations cover the same period."];
  if (!period)
    return [
      "The stations share no period, so each is given over its own. Part of any difference is the weather of those years.",
    ];
  const members = stations.filter(({ common }) => common);
  const apart = stations.filter(({ common }) => !common);
  const thin = members.filter(({ common }) => (common?.coverage ?? 1) < GOOD_COVERAGE);
  const limiting = members.filter((station) => daysFrom(station) < median(members.map(daysFrom)) / 2);
  const isShort = members.length > 0 && daysFrom(period) < median(members.map(daysFrom)) / 2;
  return [
    apart.length > 0 &&
      `No part in the common period, ${period.from} to ${period.to}: ${listNames(apart)}. Part of any difference from the others is the weather of other years.`,
    isShort &&
      `The common period is only ${daysFrom(period)} days long${limiting.length > 0 ? `. It would be longer without ${listNames(limiting)}` : ", since the records hardly overlap"}.`,
    thin.length > 0 &&
      `Under ${100 * GOOD_COVERAGE} % of the common period has a speed at ${listNames(thin)}, so the numbers there are for other days.`,
  ].filter((warning) => warning !== false);
}
