import { InputError } from "../basics/input-error";
import { requireObject, requireRows } from "../basics/options";
import { requireOneOf, requireSameLength, toFloat64, type Values } from "../basics/values";
import {
  axis,
  createFigure,
  palette,
  plainText,
  type Figure,
  type FigureText,
  type PlotlyObject,
} from "./figure";

/** One set of points in a {@link chart}. */
export interface ChartSeries {
  name: string;
  /** Numbers, or category names such as months. */
  x: Values | readonly string[];
  y: Values;
  /** "line" unless given. */
  kind?: "line" | "dashed" | "points" | "line+points" | "bars";
  /** A place in the palette, or a CSS colour. By default each series takes the next colour. */
  colour?: number | string;
  /** A name for each point, shown on hover. */
  labels?: readonly string[];
  /** Half the length of each point's error bar. */
  error?: Values;
  /** A shaded band around the series. */
  band?: { lower: Values; upper: Values };
  /** False leaves the series out of the legend. */
  legend?: boolean;
}

/** An axis of a {@link chart}. */
export interface ChartAxis {
  /** With the unit: "Wind speed (m/s)". */
  label: string;
  log?: boolean;
  /** In data units, on a logarithmic axis too. */
  range?: readonly number[];
}

/** What {@link chart} draws. */
export interface ChartOptions extends FigureText {
  x: string | ChartAxis;
  y: string | ChartAxis;
  series: readonly ChartSeries[];
}

/**
 * Lines, points, bars and bands on two axes.
 *
 * @example
 * const series = [{ name: "v³", x: [1, 2, 3], y: [1, 8, 27] }];
 * chart({ title: "The cube law", alt: "A rising curve.", x: "Speed (m/s)", y: "Cube (m³/s³)", series });
 */
export function chart(options: ChartOptions): Figure {
  requireRows(options?.series, "series, each { name, x, y }");
  if (options.series.length === 0)
    throw new InputError(`The chart "${options.title}" needs at least one series.`);
  const categories = options.series.some(({ x }) => isText(x));
  const data = options.series.flatMap(seriesTraces);
  return createFigure(options, data, {
    xaxis: { ...chartAxis(options.x, data, "x"), ...(categories && { type: "category" }) },
    yaxis: chartAxis(options.y, data, "y"),
    showlegend: options.series.filter(({ legend }) => legend !== false).length > 1,
    hovermode: "closest",
  });
}

function chartAxis(description: string | ChartAxis, data: PlotlyObject[], along: "x" | "y"): PlotlyObject {
  const { label, log, range } =
    typeof description === "string"
      ? ({ label: description } as ChartAxis)
      : requireObject(description, `a label for the ${along} axis`);
  return axis(label, {
    ...(log && {
      type: "log",
      minorloglabels: "complete",
      ...logTicks(range ?? data.flatMap((trace) => trace[along] as number[])),
    }),
    ...(range && { range: log ? range.map(Math.log10) : [...range] }),
  });
}

/** Plotly labels every digit of a decade, and the labels collide. Over a few decades, 1, 2 and 5 are enough. */
function logTicks(values: readonly number[]): PlotlyObject {
  const logarithms = values
    .filter((value) => value > 0)
    .map(Math.log10)
    .sort((a, b) => a - b);
  const decades = logarithms[logarithms.length - 1] - logarithms[0];
  if (decades > 3.5) return { dtick: Math.ceil(decades / 8) };
  return decades > 0.9 ? { dtick: "D2" } : {};
}

function isText(x: ChartSeries["x"]): x is readonly string[] {
  return Array.isArray(x) && typeof x[0] === "string";
}

/** Numbers for a trace: gaps as null, and no more digits than a figure can use. */
export function plotValues(values: Values, name = "values"): (number | null)[] {
  return Array.from(toFloat64(values, name), (value) => {
    if (!Number.isFinite(value)) return null;
    return Number.isInteger(value) ? value : Number(value.toPrecision(6));
  });
}

const MODES = { line: "lines", dashed: "lines", points: "markers", "line+points": "lines+markers" };
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "cross", "triangle-down", "x"];

function seriesTraces(series: ChartSeries, position: number): PlotlyObject[] {
  const { kind = "line", colour = position } = series;
  requireOneOf(kind, [...Object.keys(MODES), "bars"], "kind");
  const color = typeof colour === "number" ? palette[colour % palette.length] : colour;
  const x = isText(series.x) ? series.x.map(plainText) : plotValues(series.x, `x of "${series.name}"`);
  const y = plotValues(series.y, `y of "${series.name}"`);
  requireSameLength({ [`x of "${series.name}"`]: x, y });
  const alongY = (values: Values, name: string) => {
    const column = plotValues(values, name);
    requireSameLength({ [`${name} of "${series.name}"`]: column, y });
    return column;
  };
  const style =
    kind === "bars"
      ? { type: "bar", marker: { color, opacity: 0.75 } }
      : {
          type: "scatter",
          mode: MODES[kind],
          line: { color, width: 2.5, dash: kind === "dashed" ? "dash" : "solid" },
          marker: {
            color,
            symbol: SYMBOLS[position % SYMBOLS.length],
            ...(y.length > 300 ? { size: 4, opacity: 0.45 } : { size: 9 }),
          },
        };
  const trace = {
    ...style,
    name: plainText(series.name),
    legendgroup: String(position),
    showlegend: series.legend !== false,
    x,
    y,
    ...(series.labels && { hovertext: series.labels.map(plainText) }),
    ...(series.error && { error_y: { type: "data", array: alongY(series.error, "error"), color } }),
  };
  if (!series.band) return [trace];
  const band = {
    type: "scatter",
    mode: "none",
    x: [...x, ...[...x].reverse()],
    y: [...alongY(series.band.upper, "band.upper"), ...alongY(series.band.lower, "band.lower").reverse()],
    fill: "toself",
    fillcolor: color,
    opacity: 0.16,
    legendgroup: String(position),
    showlegend: false,
    hoverinfo: "skip",
  };
  return [band, trace];
}
