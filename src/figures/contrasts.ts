import { round } from "../basics/grid";
import { labelledMatrix, type MatrixLike } from "../stats/components/labelled-matrix";
import { requireOptions } from "../basics/options";
import { plotValues } from "./chart";
import {
  axis,
  createFigure,
  figureText,
  plainText,
  TEXT_OPTIONS,
  withSource,
  type Figure,
  type FigureText,
} from "./figure";

/**
 * Draws the result of `roseContrasts` as a heat map: orange where a direction blows more often than
 * overall, blue where less often, and white at 0.
 *
 * @example
 * contrastFigure(roseContrasts(windRosesBy(simulateWind({ seed: 1 }), "month")));
 */
export function contrastFigure(
  contrasts: MatrixLike,
  options: Partial<FigureText> & { groupedBy?: string } = {},
): Figure {
  const { groupedBy = "Period", ...text } = requireOptions(options, [...TEXT_OPTIONS, "groupedBy"]);
  const { rowLabels, columnLabels, values, source } = labelledMatrix(contrasts);
  const cells = values.flatMap((line, row) => line.map((value, column) => ({ value, row, column })));
  const highest = cells.reduce((best, cell) => (cell.value > best.value ? cell : best));
  const lowest = cells.reduce((best, cell) => (cell.value < best.value ? cell : best));
  // Subtraction leaves binary noise, which would round −1.65 now up and now down.
  const signed = (value: number) => round(round(value, 9), 1).toFixed(1).replace("-", "−");
  const describe = ({ value, row, column }: typeof highest) =>
    `${columnLabels[column]} in ${rowLabels[row]} (${signed(value)} points)`;
  const reach = Math.max(highest.value, -lowest.value) || 1;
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
    ...(columnLabels.length <= 18 && {
      text: values.map((line) => line.map(signed)),
      texttemplate: "%{text}",
      textfont: { size: 13 },
    }),
    hovertemplate: "%{y}, from %{x}: %{z:+.2f} points<extra></extra>",
    colorbar: { title: { text: "Percentage points", side: "right" }, thickness: 14, outlinewidth: 0 },
  };
  const categories = { type: "category", showgrid: false, ticks: "", showline: false };
  const figure = createFigure(
    figureText(
      {
        title: "Wind directions against the overall rose",
        subtitle: "Orange: more often than overall. Blue: less often.",
        alt: `A heat map of contrasts. The highest is ${describe(highest)} and the lowest ${describe(lowest)}.`,
      },
      text,
    ),
    [heatMap],
    {
      xaxis: axis("Direction that the wind comes from", { ...categories, tickfont: { size: 13 } }),
      yaxis: axis(groupedBy, { ...categories, autorange: "reversed" }),
      height: Math.max(340, Math.min(1100, 190 + 30 * rowLabels.length)),
    },
  );
  return source ? withSource(figure, source) : figure;
}
