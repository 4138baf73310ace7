import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { InputError } from "../../basics/input-error";
import {
  labelledMatrix,
  sourceOf,
  transposeMatrix,
  type LabelledMatrix,
  type MatrixLike,
} from "./labelled-matrix";
import { mean, standardDeviation, sum } from "../summaries/moments";
import { requireOptions } from "../../basics/options";
import { requireOneOf } from "../../basics/values";

/** One axis of a principal component or correspondence analysis. */
export interface ComponentShare {
  /** "PC1" or "CA1", and so on. */
  label: string;
  /** The eigenvalue: the variance along the axis, which correspondence analysis calls inertia. */
  variance: number;
  /** Of the total variance, from 0 to 1. */
  share: number;
  /** The share of this axis and those before it. */
  cumulativeShare: number;
}

/** The result of {@link principalComponents}. */
export interface PrincipalComponents {
  method: "covariance" | "correlation";
  /** Largest first. Axes with no variance are left out. */
  components: ComponentShare[];
  /** A row for each variable, and a column of length 1 for each component: R's `rotation`. */
  loadings: LabelledMatrix;
  /** A row for each observation, and a column for each component: R's `x`. */
  scores: LabelledMatrix;
  /** What was subtracted from each variable. */
  means: number[];
  /** What each variable was then divided by: 1, or its standard deviation. */
  scales: number[];
}

/** A singular value with its two vectors. */
interface SingularAxis {
  value: number;
  left: number[];
  right: number[];
}

/** The singular values above `noise`, largest first, with their vectors. */
export function singularAxes(values: number[][], noise: number): SingularAxis[] {
  const svd = new SingularValueDecomposition(new Matrix(values), { autoTranspose: true });
  return svd.diagonal
    .filter((value) => value > noise)
    .map((value, axis) => ({
      value,
      left: svd.leftSingularVectors.getColumn(axis),
      right: svd.rightSingularVectors.getColumn(axis),
    }));
}

/** An axis can point either way. This sign makes its largest entry positive, the first of them in a tie. */
export function axisSign(entries: readonly number[]): number {
  const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return Math.sign(entries.find((entry) => Math.abs(entry) >= largest * (1 - 1e-9)) ?? 1);
}

/** Numbers the axes and gives each its share of the total. */
export function componentShares(prefix: string, variances: readonly number[]): ComponentShare[] {
  const total = sum(variances);
  return variances.map((variance, axis) => ({
    label: `${prefix}${axis + 1}`,
    variance,
    share: variance / total,
    cumulativeShare: sum(variances.slice(0, axis + 1)) / total,
  }));
}

/**
 * Principal component analysis: the uncorrelated combinations of a table's columns that vary most from row to
 * row. Rows are observations and columns are variables. As in R's `prcomp`, it decomposes the centred table and
 * divides variances by n − 1; "correlation" first scales each column to variance 1. Each component's sign is
 * fixed so that its largest loading is positive.
 *
 * @example
 * const roses = windRosesBy(simulateWind({ seed: 1 }), "month");
 * principalComponents(roseFrequencies(roses)).components[1].cumulativeShare;
 */
export function principalComponents(
  table: MatrixLike,
  options: { method?: "covariance" | "correlation" } = {},
): PrincipalComponents {
  const { method = "covariance" } = requireOptions(options, ["method"]);
  requireOneOf(method, ["covariance", "correlation"], "method");
  const matrix = labelledMatrix(table);
  const n = matrix.values.length;
  if (n < 2) throw new InputError("Principal components need at least two rows, one for each observation.");
  const columns = transposeMatrix(matrix).values;
  const isConstant = columns.map((column) => column.every((value) => value === column[0]));
  if (isConstant.every(Boolean))
    throw new InputError("The rows are all alike, so they have no principal components.");
  if (method === "correlation" && isConstant.includes(true)) {
    throw new InputError(
      `Column "${matrix.columnLabels[isConstant.indexOf(true)]}" is constant, so it has no correlations. Drop it, or use the covariance method.`,
    );
  }
  const means = columns.map((column, index) => (isConstant[index] ? column[0] : mean(column)));
  const scales = columns.map((column) => (method === "correlation" ? standardDeviation(column) : 1));
  const centred = matrix.values.map((row) =>
    row.map((value, index) => (value - means[index]) / scales[index]),
  );
  // Centring uses up one dimension.
  const axes = singularAxes(centred, 1e-12 * new Matrix(centred).norm()).slice(0, n - 1);
  const signs = axes.map(({ right }) => axisSign(right));
  const components = componentShares(
    "PC",
    axes.map(({ value }) => value ** 2 / (n - 1)),
  );
  const byComponent = (rowLabels: string[], entry: (axis: SingularAxis, row: number) => number) => ({
    rowLabels,
    columnLabels: components.map(({ label }) => label),
    values: rowLabels.map((_, row) => axes.map((axis, index) => signs[index] * entry(axis, row))),
    ...sourceOf(matrix),
  });
  return {
    method,
    components,
    loadings: byComponent(matrix.columnLabels, ({ right }, row) => right[row]),
    scores: byComponent(matrix.rowLabels, ({ left, value }, row) => left[row] * value),
    means,
    scales,
  };
}
