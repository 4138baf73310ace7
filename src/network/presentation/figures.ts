// The pictures of a comparison. Each is null if the stations cannot give it.
import { chart } from "../../figures/chart";
import { biplotFigure } from "../../figures/components";
import type { Figure } from "../../figures/figure";
import { departureMap } from "../../figures/heat-map";
import { boundsAround, stationMapFigure } from "../../figures/map";
import { roseGridFigure } from "../../figures/rose";
import { coastline } from "../../report/coastline";
import { mean } from "../../stats/summaries/moments";
import { calendarLabel } from "../../wind/record/calendar";
import type { WindRose } from "../../wind/roses/rose";
import type { Compared } from "../numbers/compare-stations";
import type { ComparedStation, StationComparison } from "../numbers/station-comparison";

/** The palette's colours that project well. More stations than this are drawn as a heat map. */
const MOST_LINES = 7;
const ROSES_IN_A_FIGURE = 24;

/** Stations are compared over the common period if all have a part in it. */
function fairMeans({ stations, commonPeriod }: StationComparison) {
  const isCommon = commonPeriod && stations.every(({ common }) => common);
  return {
    period: isCommon ? `${commonPeriod.from} to ${commonPeriod.to}` : "Each over its own period",
    meanOf: (station: ComparedStation) => ((isCommon && station.common) || station).timeWeightedMeanSpeed,
  };
}

function extremes(comparison: StationComparison): string {
  const { meanOf } = fairMeans(comparison);
  const ranked = [...comparison.stations].sort((a, b) => meanOf(b) - meanOf(a));
  const [most, least] = [ranked[0], ranked[ranked.length - 1]].map(
    (each) => `${each.name} (${meanOf(each).toFixed(1)} m/s)`,
  );
  return `The windiest is ${most}, and the calmest ${least}.`;
}

/** The mean speeds on a map, if at least two stations have a position. */
export async function mapFigure(comparison: StationComparison): Promise<Figure | null> {
  const { period, meanOf } = fairMeans(comparison);
  const placed = comparison.stations.flatMap((station) => {
    const { name, latitude, longitude } = station;
    return latitude === null || longitude === null
      ? []
      : { name, latitude, longitude, value: meanOf(station) };
  });
  if (placed.length < 2 || !placed.some(({ value }) => value > 0)) return null;
  const spread = (longitudes: number[]) => Math.max(...longitudes) - Math.min(...longitudes);
  const eastwards = placed.map(({ longitude }) => (longitude + 360) % 360);
  const crossesDateLine = spread(eastwards) < spread(placed.map(({ longitude }) => longitude)) - 1;
  if (crossesDateLine) placed.forEach((station, index) => (station.longitude = eastwards[index]));
  const unplaced = comparison.stations.length - placed.length;
  return stationMapFigure(placed, await coastline(boundsAround(placed)), {
    title: "Mean wind speed (m/s)",
    subtitle:
      period + (unplaced > 0 ? `. Not shown, for want of a position: ${unplaced} of the stations` : ""),
    alt: `A map of ${placed.length} stations. ${extremes(comparison)}`,
  });
}

/** The mean speeds in order, over each station's own period and over the common one. */
export function meansFigure(comparison: StationComparison): Figure {
  const { meanOf } = fairMeans(comparison);
  const stations = [...comparison.stations].sort((a, b) => meanOf(a) - meanOf(b));
  const differs = stations.some(
    ({ common, from, to }) => common && (common.from !== from || common.to !== to),
  );
  const x = stations.map(({ name }) => name);
  const own = {
    name: "Its own period",
    kind: "bars" as const,
    x,
    y: stations.map((each) => each.timeWeightedMeanSpeed),
  };
  const common = {
    name: "The common period",
    kind: "points" as const,
    x,
    y: stations.map((each) => each.common?.timeWeightedMeanSpeed ?? NaN),
  };
  const { data, layout, alt } = chart({
    title: "Mean wind speed",
    subtitle: differs ? undefined : fairMeans(comparison).period,
    alt: `The mean speeds of ${stations.length} stations. ${extremes(comparison)}`,
    x: "",
    y: "Mean speed (m/s)",
    series: differs ? [own, common] : [own],
  });
  // Lying down, so that long names can be read.
  return {
    alt,
    data: data.map((trace) => ({ ...trace, x: trace.y, y: trace.x, orientation: "h" })),
    layout: {
      ...layout,
      xaxis: layout.yaxis,
      yaxis: layout.xaxis,
      height: Math.min(1400, 190 + 24 * Math.max(5, stations.length)),
    },
  };
}

/** The roses, in as many figures as keep them legible. */
export function roseFigures({ digests }: Compared): Figure[] {
  const panels = digests.flatMap(({ name, rose }) => (rose && rose.calm < 1 ? { label: name, rose } : []));
  const classes = sharedClasses(panels.map(({ rose }) => rose));
  const alike = panels.map(({ label, rose }) => ({
    label,
    rose: { ...rose, ...classes(rose), source: null },
  }));
  return Array.from({ length: Math.ceil(alike.length / ROSES_IN_A_FIGURE) }, (_, page) =>
    roseGridFigure(alike.slice(page * ROSES_IN_A_FIGURE, (page + 1) * ROSES_IN_A_FIGURE), {
      title: "Where the wind comes from",
    }),
  );
}

/** Roses share a legend. Their first classes differ with the loggers' thresholds; if others do too, speeds are not shown. */
function sharedClasses(roses: readonly WindRose[]): (rose: WindRose) => Partial<WindRose> {
  if (new Set(roses.map(({ speedClasses }) => speedClasses.map(({ to }) => to).join())).size === 1)
    return ({ speedClasses: [first, ...others] }) => ({
      speedClasses: [{ ...first, label: `Under ${first.to} m/s` }, ...others],
    });
  return ({ sectors }) => ({
    speedClasses: [{ label: "All speeds", from: 0, to: Infinity }],
    sectors: sectors.map((sector) => ({ ...sector, classShares: [sector.share] })),
  });
}

/** The principal components of the roses. */
export function componentsFigure({ components }: Compared): Figure | null {
  if (!components || components.components.length < 2) return null;
  return biplotFigure(components, {
    title: "Stations with like roses lie together",
    rowName: "Stations",
    columnName: "Directions",
  });
}

/** The seasonal cycles. */
export function seasonsFigure({ stations }: StationComparison): Figure | null {
  const cycles = stations.flatMap(({ name, months }) => {
    const known = months.filter((speed) => speed !== null);
    return known.length > 1 ? { name, speeds: months.map((speed) => speed ?? NaN), usual: mean(known) } : [];
  });
  if (cycles.length === 0) return null;
  const months = Array.from({ length: 12 }, (_, index) => calendarLabel(index + 1, "month"));
  const text = {
    title: "The seasonal cycle",
    alt: `The mean speed of each calendar month at ${cycles.length} stations.`,
  };
  if (cycles.length <= MOST_LINES) {
    const series = cycles.map(({ name, speeds }) => ({
      name,
      kind: "line+points" as const,
      x: months,
      y: speeds,
    }));
    return chart({ ...text, x: "Month", y: "Mean speed (m/s)", series });
  }
  const rows = cycles.map(({ name, speeds, usual }) => ({
    name,
    shares: speeds.map((speed) => speed / usual - 1),
  }));
  return stationsBy("Month", months, rows, { ...text, subtitle: "Each month against the station's mean" });
}

/** Each year's anomaly. */
export function yearsFigure({ stations, anomalyBaseline, commonPeriod }: StationComparison): Figure | null {
  const all = stations.flatMap(({ years }) => years.map(({ year }) => year));
  if (new Set(all).size < 2) return null;
  const first = Math.min(...all);
  const span = Array.from({ length: Math.max(...all) - first + 1 }, (_, index) => first + index);
  const rows = stations
    .filter(({ years }) => years.length > 0)
    .map(({ name, years }) => ({
      name,
      shares: span.map((each) => years.find(({ year }) => year === each)?.anomaly ?? NaN),
    }));
  const baseline =
    anomalyBaseline === "common" ? `of ${commonPeriod?.from} to ${commonPeriod?.to}` : "over its own period";
  return stationsBy("Year", span.map(String), rows, {
    title: "Windy and calm years",
    subtitle: `Each year against the station's mean ${baseline}`,
    alt: `A heat map of the yearly anomalies of ${rows.length} stations, from ${first} to ${span.at(-1)}.`,
  });
}

function stationsBy(
  x: string,
  columnLabels: string[],
  rows: { name: string; shares: number[] }[],
  text: Parameters<typeof departureMap>[0],
): Figure {
  return departureMap(text, {
    rowLabels: rows.map(({ name }) => name),
    columnLabels,
    values: rows.map(({ shares }) => shares.map((share) => 100 * share)),
    x,
    y: "",
    unit: "Departure of the speed (%)",
    hover: "%{y}, %{x}: %{z:+.1f} %",
    decimals: 0,
  });
}

/** Each pair's correlation against the distance between them. */
export function distanceFigure({ correlations: { step, pairs } }: StationComparison): Figure | null {
  const apart = pairs.filter(({ distance }) => distance !== null);
  if (apart.length < 3) return null;
  const [x, y] = [apart.map(({ distance }) => distance ?? NaN), apart.map(({ correlation }) => correlation)];
  const range = (values: number[], decimals: number) =>
    [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)).toFixed(decimals)).join(" to ");
  return chart({
    title: "How far the same weather reaches",
    subtitle: `Each point is a pair of stations: their ${step === "day" ? "daily" : "monthly"} means, less the seasonal cycle`,
    alt: `Correlations of ${range(y, 2)} at distances of ${range(x, 0)} km.`,
    x: { label: "Distance (km)", range: [0, 1.05 * x.reduce((a, b) => Math.max(a, b))] },
    y: "Correlation",
    series: [
      { name: "Pairs", kind: "points", x, y, labels: apart.map(({ stations }) => stations.join(" and ")) },
    ],
  });
}
