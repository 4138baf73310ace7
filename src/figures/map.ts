import { InputError } from "../basics/input-error";
import type { Position } from "../basics/position";
import { requireNonNegative } from "../basics/values";
import { axis, createFigure, palette, plainText, type Figure, type FigureText } from "./figure";
import { labelPlaces } from "./label-places";

/** A part of the world, in degrees east and north. */
export interface MapBounds {
  west: number;
  east: number;
  south: number;
  north: number;
}

/** The land within some bounds, as rings of [longitude, latitude]. */
export interface Coastline {
  bounds: MapBounds;
  rings: [number, number][][];
}

/** A place on a map. Its circle's area is in proportion to `value`. */
export interface MapStation {
  name: string;
  latitude: number;
  longitude: number;
  value: number;
  /** Where the label goes, in Plotly's words, such as "bottom center". Unless given, where there is room. */
  labelPosition?: string;
}

/** In pixels. It shrinks where there are more stations than this. */
const [LARGEST_CIRCLE, ROOMY_STATIONS] = [46, 10];
/** More labels than this hide the map, and are left to hovering. */
const MOST_LABELS = 40;
/** The least that a map shows around its stations, in degrees of latitude. */
const LEAST_RIM = 0.25;

/** Degrees of longitude shrink towards the pole. */
const stretchAt = (south: number, north: number) => 1 / Math.cos((((south + north) / 2) * Math.PI) / 180);

/** Bounds that hold some places and their labels, in about the shape of a page's figure. */
export function boundsAround(places: readonly Position[]): MapBounds {
  const range = (values: number[]) => [Math.min(...values), Math.max(...values)];
  const [south, north] = range(places.map(({ latitude }) => latitude));
  const [west, east] = range(places.map(({ longitude }) => longitude));
  const stretch = Math.min(6, stretchAt(south, north));
  const halfHeight = LEAST_RIM + 0.58 * Math.max(north - south, (east - west) / stretch / 1.25);
  const around = (low: number, high: number, half: number, limit: number) =>
    [-half, half].map((side) => Math.max(-limit, Math.min(limit, (low + high) / 2 + side)));
  const [[left, right], [bottom, top]] = [
    around(west, east, 1.45 * stretch * halfHeight, east > 180 ? 360 : 180),
    around(south, north, halfHeight, 90),
  ];
  return { west: left, east: right, south: bottom, north: top };
}

/** Stations on a coastline, each with its name and value. It downloads nothing: pass the outline from `coastline`. */
export function stationMapFigure(
  stations: readonly MapStation[],
  coast: Coastline,
  text: FigureText,
): Figure {
  const { bounds, rings } = coast;
  const largest = Math.max(
    ...stations.map(({ name, value }) => requireNonNegative(value, `The value of ${name}`)),
  );
  if (!(largest > 0)) throw new InputError("A map needs at least one station with a value above 0.");
  const outside = stations.find(
    ({ latitude, longitude }) =>
      !(
        latitude >= bounds.south &&
        latitude <= bounds.north &&
        longitude >= bounds.west &&
        longitude <= bounds.east
      ),
  );
  if (outside)
    throw new InputError(
      `${outside.name} lies outside the map. Widen the coastline's bounds, or check its coordinates.`,
    );
  const outline = (part: 0 | 1) => rings.flatMap((ring) => [...ring.map((point) => point[part]), null]);
  const land = {
    type: "scatter",
    mode: "lines",
    x: outline(0),
    y: outline(1),
    fill: "toself",
    fillcolor: "#f5f1e6",
    line: { color: "#9aa5ad", width: 0.8 },
    hoverinfo: "skip",
  };
  const stretch = stretchAt(bounds.south, bounds.north);
  const widest = LARGEST_CIRCLE * Math.min(1, Math.sqrt(ROOMY_STATIONS / stations.length));
  const sizes = stations.map(({ value }) => Number((widest * Math.sqrt(value / largest)).toFixed(1)));
  const valueText = (value: number) =>
    value < 100 ? value.toPrecision(3) : Number(value.toPrecision(value < 1000 ? 3 : 4));
  const pixelsPerDegree = 480 / (bounds.north - bounds.south);
  const places = labelPlaces(
    stations.map(({ name, latitude, longitude, value }, index) => ({
      x: (pixelsPerDegree * (longitude - (bounds.west + bounds.east) / 2)) / stretch,
      y: pixelsPerDegree * (latitude - (bounds.south + bounds.north) / 2),
      label: `${name} ${valueText(value)}`,
      size: sizes[index],
    })),
  );
  const circles = {
    type: "scatter",
    mode: stations.length <= MOST_LABELS ? "markers+text" : "markers",
    x: stations.map(({ longitude }) => longitude),
    y: stations.map(({ latitude }) => latitude),
    text: stations.map(({ name, value }) => `${plainText(name)} <b>${valueText(value)}</b>`),
    textposition: stations.map(({ labelPosition }, index) => labelPosition ?? places[index]),
    textfont: { size: 14 },
    cliponaxis: false,
    marker: {
      size: sizes,
      color: palette[0],
      opacity: 0.7,
    },
    hoverinfo: "text",
  };
  const frame = { showgrid: false, zeroline: false, constrain: "domain" };
  return createFigure(text, [land, circles], {
    xaxis: axis("Longitude (° east)", { ...frame, range: [bounds.west, bounds.east] }),
    yaxis: axis("Latitude (° north)", {
      ...frame,
      range: [bounds.south, bounds.north],
      scaleanchor: "x",
      scaleratio: stretch,
    }),
    plot_bgcolor: "#dcebf5",
    showlegend: false,
    height: 640,
  });
}
