import { inverse, Matrix } from "ml-matrix";
import type { ConfidenceInterval } from "../fitting/fit-result";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import {
  centreOf,
  explainedShare,
  requireEnoughPoints,
  squaresAbout,
  studentInterval,
  summariseResiduals,
  type RegressionOptions,
  type RegressionSummary,
} from "./regression-errors";
import { dependentColumn, splitFactor, triangularFactor } from "../numerics/triangular";
import { requireSameLength, toFinite, type Values } from "../../basics/values";

/** The coefficients of a model that is linear in them, with their errors in the same order. */
export interface CoefficientFit extends RegressionSummary {
  /** The constant first, if there is one. */
  coefficients: number[];
  standardErrors: number[];
  confidenceIntervals: ConfidenceInterval[];
  /** 1 − RSS / Σ(y − ȳ)², with or without a constant; NaN if y is constant. */
  rSquared: number;
}

/** y = b₀ + b₁·x₁ + b₂·x₂ + … */
export interface LinearModelFit extends CoefficientFit {
  /** Takes one value of each predictor. */
  predict(predictors: Values): number;
}

/** y = b₀ + b₁·x + b₂·x² + … */
export interface PolynomialFit extends CoefficientFit {
  predict(x: number): number;
}

/** Options of {@link fitLinearModel}. */
export interface LinearModelOptions extends RegressionOptions {
  /** False leaves the constant out. */
  intercept?: boolean;
}

/**
 * Multiple linear regression on a list of predictor columns, by Householder QR decomposition (Golub 1965).
 *
 * @example
 * const predictors = [[0, 1, 0, 1, 2], [0, 0, 1, 1, 1]];
 * fitLinearModel(predictors, [1, 3, 4, 6, 8]).coefficients; // about 1, 2 and 3
 */
export function fitLinearModel(
  predictors: readonly Values[],
  y: Values,
  options: LinearModelOptions = {},
): LinearModelFit {
  requireOptions(options, ["intercept", "confidence"]);
  if (!Array.isArray(predictors) || typeof predictors[0] !== "object") {
    throw new InputError("predictors must be a list of one or more columns, such as [speeds, temperatures].");
  }
  const ys = toFinite(y, "y");
  const columns = predictors.map((values, index) => toFinite(values, `predictors[${index}]`));
  columns.forEach((column, index) => requireSameLength({ [`predictors[${index}]`]: column, y: ys }));
  const first = options.intercept === false ? 0 : 1;
  // Centring keeps a predictor such as the year from looking like the constant.
  const centres = columns.map((column) => (first ? centreOf(column) : 0));
  const toOriginal = Matrix.eye(first + columns.length);
  if (first) toOriginal.setRow(0, [1, ...centres.map((centre) => -centre)]);
  const { fit } = solve(ys, toOriginal, options, {
    entry: (row, term) => (term < first ? 1 : columns[term - first][row] - centres[term - first]),
    whyDependent: (term) =>
      `predictors[${term - first}] is constant, or a combination of the predictors before it. Leave it out.`,
  });
  const predict = (values: Values) => {
    const point = toFinite(values, "predictors");
    requireSameLength({ "the point": point, "the model": columns });
    const constant = first ? fit.coefficients[0] : 0;
    return point.reduce((total, value, index) => total + value * fit.coefficients[first + index], constant);
  };
  return { ...fit, predict };
}

/**
 * The least-squares polynomial of a given degree; `coefficients[k]` multiplies x to the power k. It is
 * fitted about the mean of x, so `predict` keeps its digits even where x is a year or a time stamp.
 *
 * @example
 * fitPolynomial([0, 1, 2, 3], [1, 2, 5, 10], { degree: 2 }).predict(4); // about 17
 */
export function fitPolynomial(
  x: Values,
  y: Values,
  options: RegressionOptions & { degree: number },
): PolynomialFit {
  const degree = options?.degree;
  if (!(Number.isInteger(degree) && degree >= 0)) {
    throw new InputError(`degree must be a whole number, as in { degree: 2 }, but is ${degree}.`);
  }
  requireOptions(options, ["degree", "confidence"]);
  const [xs, ys] = [toFinite(x, "x"), toFinite(y, "y")];
  requireSameLength({ x: xs, y: ys });
  requireEnoughPoints(xs.length, degree + 1);
  const centre = centreOf(xs);
  const { fit, centred } = solve(ys, binomialExpansion(centre, degree), options, {
    entry: (row, power) => (xs[row] - centre) ** power,
    whyDependent: () =>
      `A polynomial of degree ${degree} needs ${degree + 1} clearly different x. Lower the degree.`,
  });
  return { ...fit, predict: (at) => centred.reduceRight((total, next) => total * (at - centre) + next, 0) };
}

/** Column k holds the coefficients of (x − centre) to the power k. */
function binomialExpansion(centre: number, degree: number): Matrix {
  const expansion = Matrix.eye(degree + 1);
  for (let column = 1; column <= degree; column++) {
    for (let power = 0; power < column; power++) {
      const raised = power > 0 ? expansion.get(power - 1, column - 1) : 0;
      expansion.set(power, column, raised - centre * expansion.get(power, column - 1));
    }
  }
  return expansion;
}

interface Design {
  entry(row: number, term: number): number;
  whyDependent(term: number): string;
}

/** Fits in centred terms; `toOriginal` turns their coefficients into those that the caller asked for. */
function solve(ys: Float64Array, toOriginal: Matrix, options: RegressionOptions, design: Design) {
  const terms = toOriginal.columns;
  requireEnoughPoints(ys.length, terms);
  const { system, target, leftOver } = splitFactor(
    triangularFactor(ys.length, terms + 1, (row, term) => (term < terms ? design.entry(row, term) : ys[row])),
  );
  const dependent = dependentColumn(system, 1e-11);
  if (dependent >= 0) throw new InputError(design.whyDependent(dependent));
  const inverted = inverse(system);
  const centred = inverted.mmul(target);
  const coefficients = toOriginal.mmul(centred).to1DArray();
  const summary = summariseResiduals(ys.length, terms, leftOver, options);
  // The covariance is σ²·R⁻¹·R⁻ᵀ, so a standard error is σ times the length of a row.
  const standardErrors = toOriginal
    .mmul(inverted)
    .to2DArray()
    .map((row) => summary.residualStandardDeviation * Math.hypot(...row));
  const fit: CoefficientFit = {
    coefficients,
    standardErrors,
    confidenceIntervals: coefficients.map((value, term) =>
      studentInterval(value, standardErrors[term], summary),
    ),
    rSquared: explainedShare(leftOver, squaresAbout(ys, centreOf(ys))),
    ...summary,
  };
  return { fit, centred: centred.to1DArray() };
}
