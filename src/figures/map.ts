import { InputError } from "../basics/input-error";
import { requireNonNegative } from "../basics/values";
import { axis, createFigure, palette, plainText, type Figure, type FigureText } from "./figure";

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
  /** Where the label goes, in Plotly's words: "bottom center" unless given. */
  labelPosition?: string;
}

const LARGEST_CIRCLE = 46;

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
  const circles = {
    type: "scatter",
    mode: "markers+text",
    x: stations.map(({ longitude }) => longitude),
    y: stations.map(({ latitude }) => latitude),
    text: stations.map(
      ({ name, value }) => `${plainText(name)} <b>${Number(value.toPrecision(value < 1000 ? 3 : 4))}</b>`,
    ),
    textposition: stations.map(({ labelPosition = "bottom center" }) => labelPosition),
    textfont: { size: 14 },
    marker: {
      size: stations.map(({ value }) => Number((LARGEST_CIRCLE * Math.sqrt(value / largest)).toFixed(1))),
      color: palette[0],
      opacity: 0.7,
    },
    hoverinfo: "text",
  };
  // Degrees of longitude shrink towards the pole.
  const stretch = 1 / Math.cos((((bounds.south + bounds.north) / 2) * Math.PI) / 180);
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
