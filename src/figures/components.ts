import type { CorrespondenceAnalysis } from "../stats/components/correspondence";
import { InputError } from "../basics/input-error";
import type { LabelledMatrix } from "../stats/components/labelled-matrix";
import { requireOptions } from "../basics/options";
import type { PrincipalComponents } from "../stats/components/principal-components";
import { chart, plotValues } from "./chart";
import {
  axis,
  createFigure,
  figureText,
  palette,
  plainText,
  TEXT_OPTIONS,
  withSource,
  type Figure,
  type FigureText,
} from "./figure";
import { labelPlaces, type LabelledPoint } from "./label-places";
import { percent } from "./wording";

type Analysis = PrincipalComponents | CorrespondenceAnalysis;

/** More labels than this hide the points, and are left to hovering. */
const MOST_LABELS = 80;

function sides(analysis: Analysis): { rows: LabelledMatrix; columns: LabelledMatrix; measure: string } {
  if (!analysis?.components) {
    throw new InputError("This figure draws the result of principalComponents or correspondenceAnalysis.");
  }
  return "scores" in analysis
    ? { rows: analysis.scores, columns: analysis.loadings, measure: "variance" }
    : { rows: analysis.rowCoordinates, columns: analysis.columnCoordinates, measure: "inertia" };
}

/**
 * A scree plot: each component's share of the variance, and the running total.
 *
 * @example
 * screeFigure(principalComponents([[1, 2, 0], [2, 1, 1], [4, 5, 0], [6, 5, 3]]));
 */
export function screeFigure(analysis: Analysis, text: Partial<FigureText> = {}): Figure {
  requireOptions(text, TEXT_OPTIONS);
  const { rows, measure } = sides(analysis);
  const { components } = analysis;
  const x = components.map(({ label }) => label);
  const leading = components.slice(0, 3).map(({ label, share }) => `${label} ${percent(share)}`);
  const figure = chart({
    ...figureText(
      {
        title: `Share of the ${measure} in each component`,
        alt: `A scree plot. Shares of the ${measure}: ${leading.join(", ")}.`,
      },
      text,
    ),
    x: "Component",
    y: { label: `Share of the ${measure} (%)`, range: [0, 105] },
    series: [
      { name: "Each", kind: "bars", x, y: components.map(({ share }) => 100 * share) },
      {
        name: "Running total",
        kind: "line+points",
        x,
        y: components.map((each) => 100 * each.cumulativeShare),
      },
    ],
  });
  return rows.source ? withSource(figure, rows.source) : figure;
}

/** What {@link biplotFigure} can be told. */
export interface BiplotOptions extends Partial<FigureText> {
  /** The two components to draw, counted from 1. The first two unless given. */
  axes?: readonly number[];
  /** What the table's rows are, for the legend: "Months", say. */
  rowName?: string;
  /** What its columns are: "Directions", say. */
  columnName?: string;
}

/**
 * A biplot: the table's rows as points and its columns as rays from the origin, on equal scales. A row that lies
 * far along a column's ray has more than usual of it. Loadings are stretched by one factor to reach as far as
 * the scores; correspondence analysis is drawn in principal coordinates.
 *
 * @example
 * const roses = windRosesBy(simulateWind({ seed: 1 }), "month");
 * biplotFigure(principalComponents(roseFrequencies(roses)), { rowName: "Months", columnName: "Directions" });
 */
export function biplotFigure(analysis: Analysis, options: BiplotOptions = {}): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "axes", "rowName", "columnName"]);
  const { axes = [1, 2], rowName = "Rows", columnName = "Columns", ...text } = options;
  const { rows, columns, measure } = sides(analysis);
  const [first, second] = axes.map((number) => analysis.components[number - 1]);
  if (axes.length !== 2 || !first || !second || first === second) {
    throw new InputError(
      `A biplot needs two different components. The analysis has ${analysis.components.length}, and axes is [${axes.join(", ")}].`,
    );
  }
  const pointsOf = ({ rowLabels, values }: LabelledMatrix, factor = 1): LabelledPoint[] =>
    values.map((line, row) => ({
      x: factor * line[axes[0] - 1],
      y: factor * line[axes[1] - 1],
      label: rowLabels[row],
    }));
  const distance = ({ x, y }: LabelledPoint) => Math.hypot(x, y);
  const farthest = (points: LabelledPoint[]) =>
    points.reduce((best, point) => (distance(point) > distance(best) ? point : best));
  const rowPoints = pointsOf(rows);
  const stretch =
    "scores" in analysis ? distance(farthest(rowPoints)) / distance(farthest(pointsOf(columns))) : 1;
  const columnPoints = pointsOf(columns, Number(stretch.toPrecision(2)));
  const labelled = [columnPoints, rowPoints].filter((points) => points.length <= MOST_LABELS).flat();
  const places = labelPlaces(toPixels(labelled));
  const trace = (points: LabelledPoint[], name: string, color: string, marker: object) => ({
    type: "scatter",
    mode: points.length <= MOST_LABELS ? "markers+text" : "markers",
    name: plainText(name),
    x: plotValues(points.map(({ x }) => x)),
    y: plotValues(points.map(({ y }) => y)),
    text: points.map(({ label }) => plainText(label)),
    textposition:
      points.length <= MOST_LABELS ? points.map((point) => places[labelled.indexOf(point)]) : "top center",
    textfont: { color, size: 14 },
    marker: { color, ...marker },
    cliponaxis: false,
  });
  const rays = {
    type: "scatter",
    mode: "lines",
    x: plotValues(columnPoints.flatMap(({ x }) => [0, x, NaN])),
    y: plotValues(columnPoints.flatMap(({ y }) => [0, y, NaN])),
    line: { color: palette[1], width: 1 },
    opacity: 0.45,
    showlegend: false,
    hoverinfo: "skip",
  };
  const rayName =
    "scores" in analysis ? `${columnName} (loadings × ${Number(stretch.toPrecision(2))})` : columnName;
  const figure = createFigure(
    figureText(
      {
        title: `Biplot of ${first.label} and ${second.label}`,
        subtitle: `The two axes hold ${percent(first.share + second.share)} of the ${measure}`,
        alt: `A biplot of ${first.label} and ${second.label}. Farthest from the centre are ${farthest(rowPoints).label} and, of the rays, ${farthest(columnPoints).label}.`,
      },
      text,
    ),
    [
      rays,
      trace(rowPoints, rowName, palette[0], { size: 10 }),
      trace(columnPoints, rayName, palette[1], { size: 7, symbol: "diamond" }),
    ],
    {
      xaxis: axis(`${first.label} (${percent(first.share)} of the ${measure})`),
      yaxis: axis(`${second.label} (${percent(second.share)} of the ${measure})`, { scaleanchor: "x" }),
      legend: { orientation: "h", x: 0.5, xanchor: "center", y: -0.14 },
      hovermode: "closest",
      height: 680,
    },
  );
  return rows.source ? withSource(figure, rows.source) : figure;
}

/** Roughly where the points fall in a plotting area of the usual size. */
function toPixels(points: readonly LabelledPoint[]): LabelledPoint[] {
  const span = (values: number[]) => Math.max(0, ...values) - Math.min(0, ...values);
  const scale = Math.min(640 / span(points.map(({ x }) => x)), 420 / span(points.map(({ y }) => y)));
  return points.map(({ x, y, label }) => ({ x: scale * x, y: scale * y, label }));
}
