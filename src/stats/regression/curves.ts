import { InputError } from "../../basics/input-error";
import { fitLine } from "./line";
import { fitPolynomial } from "./linear-model";
import { fitNonlinear } from "./nonlinear";
import { requireOptions } from "../../basics/options";
import { rangeOf } from "../numerics/order";
import { centreOf, explainedShare } from "./regression-errors";
import { requireOneOf, requireSameLength, toFinite, type Values } from "../../basics/values";

/** The five trend lines of a spreadsheet. */
export type CurveFamily = "power" | "exponential" | "linear" | "logarithmic" | "quadratic";

/** What is squared and summed: ln y − ln ŷ, y − ŷ, (y − ŷ)/ŷ or (y − ŷ)/y, where ŷ is the curve. */
export type CurveResiduals = "logarithmic" | "absolute" | "relative-to-fitted" | "relative-to-observed";

/** Options of {@link fitCurve}. */
export interface CurveOptions {
  family: CurveFamily;
  /** For a power or an exponential, "logarithmic" unless given. The other families take only "absolute". */
  residuals?: CurveResiduals;
}

/** A fitted curve of one family. */
export interface CurveFit {
  family: CurveFamily;
  /** Says what a, b and c mean: "y = a·x^b", for one. */
  formula: string;
  residuals: CurveResiduals;
  a: number;
  b: number;
  /** Only a quadratic has it. */
  c?: number;
  /** R² of the residuals that were minimised, against the best constant. Spreadsheets print this one. */
  rSquaredFittedScale: number;
  /** R² of y itself. Only this one can rank families against each other. */
  rSquaredOriginalScale: number;
  n: number;
  /** The least and the greatest x: beyond them the curve is a guess. */
  range: [number, number];
  predict(x: number): number;
  warnings: string[];
}

const FORMULAS: Record<CurveFamily, string> = {
  power: "y = a·x^b",
  exponential: "y = a·exp(b·x)",
  linear: "y = a + b·x",
  logarithmic: "y = a + b·ln x",
  quadratic: "y = a + b·x + c·x²",
};
const FAMILIES = Object.keys(FORMULAS) as CurveFamily[];

interface ResidualKind {
  of(observed: number, fitted: number): number;
  /** The constant with the least sum of these residuals squared. */
  bestConstant(ys: Float64Array): number;
}

const meanPower = (ys: Float64Array, power: number) => centreOf(ys.map((y) => y ** power));
const RESIDUALS: Record<CurveResiduals, ResidualKind> = {
  logarithmic: {
    of: (y, fitted) => Math.log(y / fitted),
    bestConstant: (ys) => Math.exp(centreOf(ys.map(Math.log))),
  },
  absolute: { of: (y, fitted) => y - fitted, bestConstant: centreOf },
  "relative-to-fitted": {
    of: (y, fitted) => y / fitted - 1,
    bestConstant: (ys) => meanPower(ys, 2) / meanPower(ys, 1),
  },
  "relative-to-observed": {
    of: (y, fitted) => 1 - fitted / y,
    bestConstant: (ys) => meanPower(ys, -1) / meanPower(ys, -2),
  },
};

type Curve = Pick<CurveFit, "a" | "b" | "c" | "predict" | "warnings">;

/**
 * Fits a curve of one family by least squares. A power or an exponential is by default a straight line
 * fitted to ln y, as in a spreadsheet; the other `residuals` can give a noticeably different curve.
 *
 * @example
 * fitCurve([1, 2, 3], [2, 16, 54], { family: "power" }).b; // about 3
 * fitCurve([1, 2, 3], [2, 15, 56], { family: "power", residuals: "relative-to-fitted" }).predict(4);
 */
export function fitCurve(x: Values, y: Values, options: CurveOptions): CurveFit {
  requireOptions(options, ["family", "residuals"]);
  const family = requireOneOf(options.family, FAMILIES, "family");
  const multiplies = family === "power" || family === "exponential";
  const residuals = requireOneOf(
    options.residuals ?? (multiplies ? "logarithmic" : "absolute"),
    multiplies ? (Object.keys(RESIDUALS) as CurveResiduals[]) : ["absolute"],
    `For the ${family} family, residuals`,
  );
  const [xs, ys] = [toFinite(x, "x", 2), toFinite(y, "y", 2)];
  requireSameLength({ x: xs, y: ys });
  const range = rangeOf(xs);
  if (range[0] === range[1]) throw new InputError(`Every x is ${xs[0]}. A curve needs different x.`);
  const logX = family === "power" || family === "logarithmic";
  if (logX) requireAboveZero(xs, "x", `the ${family} family`, "choose another family");
  if (residuals !== "absolute") {
    requireAboveZero(ys, "y", `a fit with ${residuals} residuals`, 'pass { residuals: "absolute" }');
  }
  const transform = logX ? Math.log : (value: number) => value;
  const curve = multiplies
    ? fitGrowth(xs.map(transform), ys, residuals)
    : fitSum(xs.map(transform), ys, family === "quadratic");
  const predict = (at: number) => curve.predict(transform(at));
  const fitted = xs.map(predict);
  return {
    family,
    formula: FORMULAS[family],
    residuals,
    ...curve,
    rSquaredFittedScale: rSquared(ys, fitted, RESIDUALS[residuals]),
    rSquaredOriginalScale: rSquared(ys, fitted, RESIDUALS.absolute),
    n: xs.length,
    range,
    predict,
  };
}

/**
 * Fits all five families as a spreadsheet would, and ranks them by R² on the original scale, best first.
 * A family that the data rule out, such as a power where x is 0, is left out with a warning.
 *
 * @example
 * compareCurves([1, 2, 3, 4, 5], [2.7, 7.4, 20.1, 54.6, 148.4]).fits[0].family; // "exponential"
 */
export function compareCurves(x: Values, y: Values): { fits: CurveFit[]; warnings: string[] } {
  // Data that cannot take a straight line can take nothing, so that error is the caller's.
  const fits = [fitCurve(x, y, { family: "linear" })];
  const warnings: string[] = [];
  for (const family of FAMILIES.filter((other) => other !== "linear")) {
    try {
      fits.push(fitCurve(x, y, { family }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`The ${family} family is left out. ${error.message}`);
    }
  }
  fits.sort((one, other) => other.rSquaredOriginalScale - one.rSquaredOriginalScale);
  return { fits, warnings };
}

function requireAboveZero(values: Float64Array, name: string, purpose: string, cure: string): void {
  const index = values.findIndex((value) => value <= 0);
  if (index < 0) return;
  throw new InputError(
    `${name}[${index}] is ${values[index]}, but ${purpose} needs ${name} above 0. Leave such points out, or ${cure}.`,
  );
}

function rSquared(ys: Float64Array, fitted: Float64Array, kind: ResidualKind): number {
  if (ys.every((y) => y === ys[0])) return NaN;
  const constant = kind.bestConstant(ys);
  let [left, total] = [0, 0];
  for (let row = 0; row < ys.length; row++) {
    left += kind.of(ys[row], fitted[row]) ** 2;
    total += kind.of(ys[row], constant) ** 2;
  }
  return explainedShare(left, total);
}

/** y = a + b·u, or a + b·u + c·u². */
function fitSum(us: Float64Array, ys: Float64Array, quadratic: boolean): Curve {
  if (quadratic) {
    const { coefficients, predict, warnings } = fitPolynomial(us, ys, { degree: 2 });
    return { a: coefficients[0], b: coefficients[1], c: coefficients[2], predict, warnings };
  }
  const { intercept, slope, predict, warnings } = fitLine(us, ys);
  return { a: intercept, b: slope, predict, warnings };
}

/** y = a·exp(b·u). With u = ln x it is a power. */
function fitGrowth(us: Float64Array, ys: Float64Array, residuals: CurveResiduals): Curve {
  const allPositive = ys.every((y) => y > 0);
  const wherePositive = (values: Float64Array) =>
    allPositive ? values : values.filter((_, row) => ys[row] > 0);
  const positive = wherePositive(ys);
  if (positive.length < 2) {
    throw new InputError("A power or an exponential needs two y above 0. If y is negative, fit −y.");
  }
  const line = fitLine(wherePositive(us), positive.map(Math.log));
  // About the centre of u, the level and the slope hardly depend on each other, which eases the search.
  const centre = centreOf(us);
  const curveAt = (level: number, b: number, u: number) => Math.exp(level + b * (u - centre));
  const start = { level: line.predict(centre), b: line.slope };
  const { of } = RESIDUALS[residuals];
  const { parameters, warnings } =
    residuals === "logarithmic"
      ? { parameters: start, warnings: line.warnings }
      : fitNonlinear(({ level, b }) => ys.map((y, row) => of(y, curveAt(level, b, us[row]))), start);
  const { level, b } = parameters;
  return { a: curveAt(level, b, 0), b, predict: (u) => curveAt(level, b, u), warnings };
}
