import { labelledMatrix, type MatrixLike } from "../stats/components/labelled-matrix";
import { requireOptions } from "../basics/options";
import { figureText, TEXT_OPTIONS, withSource, type Figure, type FigureText } from "./figure";
import { departureMap, signed } from "./heat-map";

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
  const describe = ({ value, row, column }: typeof highest) =>
    `${columnLabels[column]} in ${rowLabels[row]} (${signed(value, 1)} points)`;
  const figure = departureMap(
    figureText(
      {
        title: "Wind directions against the overall rose",
        subtitle: "Orange: more often than overall. Blue: less often.",
        alt: `A heat map of contrasts. The highest is ${describe(highest)} and the lowest ${describe(lowest)}.`,
      },
      text,
    ),
    {
      ...{ rowLabels, columnLabels, values, x: "Direction that the wind comes from", y: groupedBy },
      ...{ unit: "Percentage points", hover: "%{y}, from %{x}: %{z:+.2f} points", decimals: 1 },
    },
  );
  return source ? withSource(figure, source) : figure;
}
