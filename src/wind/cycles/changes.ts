import { requireOptions, requireRows } from "../../basics/options";
import { requireRecord, type WindRecord } from "../record/record";
import {
  agreement,
  anomaliesOf,
  average,
  difference,
  isLongEnough,
  medianSeries,
  monthLabel,
  type Anomalies,
} from "./anomalies";
import { changeWarnings } from "./change-warnings";
import { findLoggingChanges, type LoggingChange } from "./logging-changes";
import { monthlyMeans, type RecordMonth } from "./monthly-means";
import { courseOf, segments, trendOf, type Course, type Trend } from "./steps";

/** A step in a station's speeds. */
export interface SeriesBreak {
  /** The first month after it: "2006-01". */
  at: string;
  /** The mean after it over the mean before, as far as the next breaks, and without the weather that neighbours share. */
  ratio: number;
}

/** The breaks and the trend of one station. */
export interface SeriesChanges {
  breaks: SeriesBreak[];
  /** Of the station's own speeds, with its breaks allowed for. Null under five years, when nothing is tested. */
  trend: Trend | null;
  /** A clear, slow change in the tested series, where it has no breaks. */
  drift: Trend | null;
  /** True if the level moves, but the data cannot tell steps from a drift.  */
  isAmbiguous: boolean;
  /** Those that it was tested against; empty if it was tested alone. */
  neighbours: string[];
  /** Steps against a sole neighbour, which may be either station's. */
  unattributed: (SeriesBreak & { neighbour: string })[];
  /** The tested months, and the steps or drift fitted to them. 1 is usual for the season, or against the neighbours. */
  series: { month: string; ratio: number; fitted: number }[];
  warnings: string[];
}

/** What {@link findBreaks} finds. */
export interface RecordChanges extends SeriesChanges {
  logging: LoggingChange[];
}

interface StationMonths {
  name: string;
  months: readonly RecordMonth[];
}

interface Station extends Anomalies {
  name: string;
  /** Null if it is too short to test. */
  alone: Tested | null;
}

interface Tested extends Course {
  series: Anomalies;
}

const MOST_NEIGHBOURS = 11;
const LEAST_CORRELATION = 0.5;
/** The share of a station's months that a neighbour must have too. */
const LEAST_OVERLAP = 0.75;
/** A step of this size, as a logarithm, needs no neighbours to show that it is the station's. */
const BEYOND_WEATHER = 0.25;

/**
 * Finds the steps in a record's speeds, or their drift, and changes in how they were logged. It takes five years, and
 * allows for the memory of years. Two or more `neighbours` remove the weather, so that smaller steps show.
 *
 * @example
 * const { time, speed } = simulateWind({ seed: 1, days: 3650, stepMinutes: 360 });
 * const moved = createRecord({ time, speed: speed.map((value, row) => (row < 7300 ? value : 0.7 * value)) });
 * findBreaks(moved).breaks; // one, with a ratio near 0.7
 */
export function findBreaks(
  record: WindRecord,
  options: { neighbours?: readonly WindRecord[] } = {},
): RecordChanges {
  const { neighbours = [] } = requireOptions(options, ["neighbours"]);
  const stations = [record, ...requireRows(neighbours, "neighbours, each a record")].map((each) => {
    requireRecord(each);
    return { name: each.label, months: monthlyMeans(each, (row) => each.speed[row]) };
  });
  const [changes, logging] = [changesOfFirst(stations), findLoggingChanges(record)];
  return { ...changes, logging, warnings: [...changes.warnings, ...logging.map(({ warning }) => warning)] };
}

/** Tests each station against those whose months agree best with its own, or alone if there are not two such. */
export function changesInNetwork(network: readonly StationMonths[]): SeriesChanges[] {
  const stations = network.map(toStation);
  return stations.map((station) => changesAt(station, stations));
}

/** The same for the first station only. */
export function changesOfFirst(network: readonly StationMonths[]): SeriesChanges {
  const stations = network.map(toStation);
  return changesAt(stations[0], stations);
}

function toStation({ name, months }: StationMonths): Station {
  const series = anomaliesOf(months);
  return { name, ...series, alone: isLongEnough(series) ? { series, ...courseOf(series) } : null };
}

/** Such a station would pass its step on to those that are tested against it. */
const isPlainlyBroken = ({ alone }: Station) =>
  alone !== null && breaksOf(alone).some(({ ratio }) => Math.abs(Math.log(ratio)) > BEYOND_WEATHER);

function changesAt(station: Station, stations: readonly Station[]): SeriesChanges {
  if (!station.alone) {
    return {
      breaks: [],
      trend: null,
      drift: null,
      isAmbiguous: false,
      neighbours: [],
      unattributed: [],
      series: [],
      warnings: [],
    };
  }
  const neighbours = neighboursOf(station, stations);
  const against = neighbours.length > 1 ? testAgainst(station, neighbours) : null;
  const relative = against?.cuts.length === 0 && isPlainlyBroken(station) ? null : against;
  const tested = relative ?? station.alone;
  const ownCuts = tested.cuts.map((cut) => station.months.indexOf(tested.series.months[cut]));
  const changes = {
    breaks: breaksOf(tested),
    trend: trendOf(station, ownCuts),
    drift: tested.drift,
    isAmbiguous: tested.isAmbiguous,
    neighbours: relative ? neighbours.map(({ name }) => name) : [],
    unattributed: neighbours.length === 1 ? stepsBetween(station, neighbours[0]) : [],
    series: fittedSeries(tested),
  };
  return { ...changes, warnings: changeWarnings(changes) };
}

function neighboursOf(station: Station, stations: readonly Station[]): Station[] {
  return stations
    .filter((other) => other !== station && !isPlainlyBroken(other))
    .map((other) => {
      const { correlation, count } = agreement(station, other);
      return { other, correlation, count };
    })
    .filter(
      ({ correlation, count }) =>
        correlation >= LEAST_CORRELATION && count >= LEAST_OVERLAP * station.months.length,
    )
    .sort((a, b) => b.correlation - a.correlation)
    .slice(0, MOST_NEIGHBOURS)
    .map(({ other }) => other);
}

/** A change is the station's own only if most of its neighbours, one by one, show at least half of it. */
function testAgainst(station: Station, neighbours: readonly Station[]): Tested | null {
  const pairs = neighbours.map((neighbour) => difference(station, neighbour));
  const series = medianSeries(pairs);
  if (!isLongEnough(series)) return null;
  const isOwn = (sizeIn: (each: Anomalies) => number) => {
    const size = sizeIn(series);
    return pairs.filter((pair) => sizeIn(pair) / size > 0.5).length > pairs.length / 2;
  };
  const course = courseOf(series, true);
  const edges = [-Infinity, ...course.cuts.map((cut) => series.months[cut]), Infinity];
  const levelOf = ({ months, values }: Anomalies, place: number) =>
    average(values.filter((_, index) => months[index] >= edges[place] && months[index] < edges[place + 1]));
  const cuts = course.cuts.filter((_, place) =>
    isOwn((each) => levelOf(each, place + 1) - levelOf(each, place)),
  );
  const drift = course.drift && isOwn((each) => trendOf(each, []).perDecade) ? course.drift : null;
  return { series, cuts, drift, isAmbiguous: course.isAmbiguous && (cuts.length > 0 || drift !== null) };
}

/** The steps between two stations, except those that one of them shows by itself within a year. */
function stepsBetween(station: Station, neighbour: Station): SeriesChanges["unattributed"] {
  const series = difference(station, neighbour);
  if (!isLongEnough(series) || !neighbour.alone) return [];
  const known = [station, neighbour].flatMap(
    ({ alone, months }) => alone?.cuts.map((cut) => months[cut]) ?? [],
  );
  const tested = { series, ...courseOf(series, true) };
  return breaksOf(tested)
    .filter((_, place) => known.every((month) => Math.abs(month - series.months[tested.cuts[place]]) > 12))
    .map((step) => ({ ...step, neighbour: neighbour.name }));
}

function breaksOf({ series, cuts }: Tested): SeriesBreak[] {
  const levels = segments(series.values, cuts).map(average);
  return cuts.map((cut, place) => ({
    at: monthLabel(series.months[cut]),
    ratio: Math.exp(levels[place + 1] - levels[place]),
  }));
}

function fittedSeries({ series: { months, values }, cuts, drift }: Tested): SeriesChanges["series"] {
  const levels = segments(values, cuts).flatMap((segment) => segment.fill(average(segment)));
  const [centre, slope] = [average(months), (drift?.perDecade ?? 0) / 120];
  return months.map((month, index) => ({
    month: monthLabel(month),
    ratio: Math.exp(values[index]),
    fitted: Math.exp(levels[index] + slope * (month - centre)),
  }));
}
