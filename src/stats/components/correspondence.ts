import { InputError } from "../../basics/input-error";
import {
  labelledMatrix,
  sourceOf,
  transposeMatrix,
  type LabelledMatrix,
  type MatrixLike,
} from "./labelled-matrix";
import { sum } from "../summaries/moments";
import { axisSign, componentShares, singularAxes, type ComponentShare } from "./principal-components";

/** The result of {@link correspondenceAnalysis}. */
export interface CorrespondenceAnalysis {
  /** Largest first. Axes with no inertia are left out. */
  components: ComponentShare[];
  /** Pearson's chi-square over the table's total. */
  totalInertia: number;
  /** Principal coordinates: the distance between two rows is the chi-square distance of their profiles. */
  rowCoordinates: LabelledMatrix;
  /** The same for the columns. */
  columnCoordinates: LabelledMatrix;
  /** Each row's share of the total. */
  rowMasses: number[];
  /** Each column's share of the total. */
  columnMasses: number[];
}

/**
 * Correspondence analysis of a table of counts or frequencies, as in R's package `ca`. It decomposes the
 * departures from independence, each over the root of its expected share, so a rare column weighs more than in
 * {@link principalComponents}. Each axis's sign is fixed so that its farthest column is positive.
 *
 * @example
 * correspondenceAnalysis([[30, 10], [10, 30]]).totalInertia; // 0.25
 */
export function correspondenceAnalysis(table: MatrixLike): CorrespondenceAnalysis {
  const matrix = labelledMatrix(table);
  if (matrix.rowLabels.length < 2 || matrix.columnLabels.length < 2) {
    throw new InputError("Correspondence analysis needs at least two rows and two columns.");
  }
  if (matrix.values.some((row) => row.some((value) => value < 0))) {
    throw new InputError(
      "Correspondence analysis takes counts or frequencies, but the table has a negative number.",
    );
  }
  const total = sum(matrix.values.map(sum));
  const masses = ({ rowLabels, values }: LabelledMatrix, kind: string) =>
    values.map((line, index) => {
      if (sum(line) > 0) return sum(line) / total;
      throw new InputError(`${kind} "${rowLabels[index]}" is all 0, so it has no profile. Drop it.`);
    });
  const rowMasses = masses(matrix, "Row");
  const columnMasses = masses(transposeMatrix(matrix), "Column");
  const residuals = matrix.values.map((line, row) =>
    line.map((value, column) => {
      const expected = rowMasses[row] * columnMasses[column];
      return (value / total - expected) / Math.sqrt(expected);
    }),
  );
  const axes = singularAxes(residuals, 1e-12).map(({ value, left, right }) => ({
    value,
    rows: left.map((entry, row) => (value * entry) / Math.sqrt(rowMasses[row])),
    columns: right.map((entry, column) => (value * entry) / Math.sqrt(columnMasses[column])),
  }));
  if (axes.length === 0)
    throw new InputError("The rows are all in proportion, so there is no correspondence to map.");
  const signs = axes.map(({ columns }) => axisSign(columns));
  const components = componentShares(
    "CA",
    axes.map(({ value }) => value ** 2),
  );
  const coordinates = (rowLabels: string[], side: "rows" | "columns") => ({
    rowLabels,
    columnLabels: components.map(({ label }) => label),
    values: rowLabels.map((_, row) => axes.map((axis, index) => signs[index] * axis[side][row])),
    ...sourceOf(matrix),
  });
  return {
    components,
    totalInertia: sum(components.map(({ variance }) => variance)),
    rowCoordinates: coordinates(matrix.rowLabels, "rows"),
    columnCoordinates: coordinates(matrix.columnLabels, "columns"),
    rowMasses,
    columnMasses,
  };
}
