import { round } from "../basics/grid";
import { plotValues } from "./chart";
import { axis, createFigure, plainText, type Figure, type FigureText } from "./figure";

/** A table of departures from something usual, and what its sides and cells are. */
interface Departures {
  rowLabels: readonly string[];
  columnLabels: readonly string[];
  values: readonly (readonly number[])[];
  x: string;
  y: string;
  /** Beside the colour bar. */
  unit: string;
  /** Plotly's template for a cell. */
  hover: string;
  decimals: number;
}

/** With more columns than this, the numbers do not fit their cells. */
const MOST_NUMBERED = 18;

/** A departure with a true minus sign. Subtraction leaves binary noise, which would round −1.65 now up and now down. */
export const signed = (value: number, decimals: number): string =>
  (round(round(value, 9), decimals) + 0).toFixed(decimals).replace("-", "−");

/** Orange above 0, blue below, white at 0, and grey where there is no value. */
export function departureMap(text: FigureText, table: Departures): Figure {
  const { rowLabels, columnLabels, values, decimals } = table;
  const reach =
    values.flat().reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 0) || 1;
  const heatMap = {
    type: "heatmap",
    x: columnLabels.map(plainText),
    y: rowLabels.map(plainText),
    z: values.map((line) => plotValues(line)),
    zmin: -reach,
    zmax: reach,
    colorscale: [
      [0, "#0b5a94"],
      [0.25, "#7db8de"],
      [0.5, "#ffffff"],
      [0.75, "#f3a866"],
      [1, "#a84300"],
    ],
    xgap: 1,
    ygap: 1,
    ...(columnLabels.length <= MOST_NUMBERED && {
      text: values.map((line) => line.map((value) => (Number.isNaN(value) ? "" : signed(value, decimals)))),
      texttemplate: "%{text}",
      textfont: { size: 13 },
    }),
    hoverongaps: false,
    hovertemplate: `${table.hover}<extra></extra>`,
    colorbar: { title: { text: table.unit, side: "right" }, thickness: 14, outlinewidth: 0 },
  };
  const categories = { type: "category", showgrid: false, ticks: "", showline: false };
  const rowHeight = rowLabels.length > 30 ? 20 : 30;
  return createFigure(text, [heatMap], {
    xaxis: axis(table.x, { ...categories, tickfont: { size: 13 } }),
    yaxis: axis(table.y, { ...categories, autorange: "reversed" }),
    ...(values.flat().some(Number.isNaN) && { plot_bgcolor: "#d5dade" }),
    height: Math.max(340, Math.min(1400, 190 + rowHeight * rowLabels.length)),
  });
}
