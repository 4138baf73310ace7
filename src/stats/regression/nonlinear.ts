import { inverse, Matrix, QrDecomposition } from "ml-matrix";
import type { ConfidenceInterval } from "../fitting/fit-result";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import {
  requireEnoughPoints,
  squaresAbout,
  studentInterval,
  summariseResiduals,
  type RegressionOptions,
  type RegressionSummary,
} from "./regression-errors";
import { dependentColumn, splitFactor, triangularFactor } from "../numerics/triangular";
import { requirePositive, requireSameLength, toFinite, toFloat64, type Values } from "../../basics/values";

/** The result of {@link fitNonlinear}, under the names that the starting values had. */
export interface NonlinearFit<Name extends string = string> extends RegressionSummary {
  parameters: Record<Name, number>;
  /** From the model made linear at the minimum; NaN if the data do not fix every parameter. */
  standardErrors: Record<Name, number>;
  confidenceIntervals: Record<Name, ConfidenceInterval>;
  iterations: number;
  /** False, with a warning, if the search ended short of a minimum that fixes every parameter. */
  converged: boolean;
}

/** Options of {@link fitNonlinear}. */
export interface NonlinearOptions extends RegressionOptions {
  /** 500 unless given. */
  maximumIterations?: number;
}

type Residuals = (point: number[]) => Float64Array;

/**
 * Finds the parameters with the least sum of squared residuals, by the method of Levenberg (1944) and
 * Marquardt (1963). The residuals are yours to define, so they can be weighted or relative. The search is
 * local: it finds the minimum that lies downhill from `start`.
 *
 * @example
 * const [x, y] = [[1, 2, 3, 4], [2.1, 7.9, 18.2, 31.8]];
 * const fit = fitNonlinear(({ a, b }) => x.map((value, i) => y[i] - a * value ** b), { a: 1, b: 1 });
 * fit.parameters.b; // about 2
 */
export function fitNonlinear<Name extends string>(
  residuals: (parameters: Record<Name, number>) => Values,
  start: Record<Name, number>,
  options: NonlinearOptions = {},
): NonlinearFit<Name> {
  requireOptions(options, ["maximumIterations", "confidence"]);
  if (typeof residuals !== "function") {
    throw new InputError(
      "residuals must be a function of the parameters that gives one difference for each point.",
    );
  }
  const names = Object.keys(start ?? {}) as Name[];
  if (Array.isArray(start) || names.length === 0 || names.some((name) => !Number.isFinite(start[name]))) {
    throw new InputError("start must give a first guess for each parameter by name, such as { a: 1, b: 2 }.");
  }
  const named = <Item>(items: Item[]) =>
    Object.fromEntries(names.map((name, index) => [name, items[index]])) as Record<Name, Item>;
  const n = toFinite(residuals({ ...start }), "the residuals at the starting values").length;
  requireEnoughPoints(n, names.length);
  const evaluate: Residuals = (point) => {
    // A copy, because the caller may fill one buffer again and again.
    const values = toFloat64(residuals(named(point)), "residuals").slice();
    requireSameLength({ "the first list of residuals": { length: n }, "a later one": values });
    return values;
  };
  const limit = requirePositive(options.maximumIterations ?? 500, "maximumIterations");
  const { point, iterations, settled } = descend(evaluate, Object.values<number>(start), limit);

  const atMinimum = evaluate(point);
  const summary = summariseResiduals(n, names.length, squaresAbout(atMinimum, 0), options);
  const { system } = linearise(evaluate, point, atMinimum);
  const loose = dependentColumn(system, 1e-8);
  if (!settled) {
    summary.warnings.push(`No minimum was reached in ${iterations} steps. Try other starting values.`);
  } else if (loose >= 0) {
    summary.warnings.push(
      `The data do not fix ${names[loose]} here. Remove it from the model, or try other starting values.`,
    );
  }
  const lengths = loose < 0 ? inverse(system).to2DArray() : names.map(() => [NaN]);
  const errors = lengths.map((row) => summary.residualStandardDeviation * Math.hypot(...row));
  return {
    parameters: named(point),
    standardErrors: named(errors),
    confidenceIntervals: named(point.map((value, index) => studentInterval(value, errors[index], summary))),
    iterations,
    converged: settled && loose < 0,
    ...summary,
  };
}

/** Takes damped Gauss–Newton steps until none lowers the sum of squares. */
function descend(evaluate: Residuals, start: number[], limit: number) {
  let point = start;
  let current = evaluate(point);
  let squares = squaresAbout(current, 0);
  const negligible = 1e-20 * squares;
  let damping = 1e-3;
  let scales = start.map(() => 0);
  for (let iterations = 1; iterations <= limit; iterations++) {
    const { system, target } = linearise(evaluate, point, current);
    // Damping each parameter by its largest effect so far makes the search blind to units (Moré 1978).
    scales = scales.map((scale, column) => Math.max(scale, Math.hypot(...system.getColumn(column))));
    for (; ; damping *= 4) {
      const step = dampedStep(system, target, scales, damping);
      const trial = point.map((value, index) => value - step[index]);
      if (damping > 1e20 || trial.every((value, index) => value === point[index])) {
        // At a true minimum the linear model promises no gain either; at the edge of the model's domain it does.
        const promised = squaresAbout(Float64Array.from(target.to1DArray()), 0);
        const remaining = dampedStep(system, target, scales, 1e-12);
        const tiny = remaining.every((move, index) => Math.abs(move) <= 1e-9 * (1 + Math.abs(point[index])));
        const flat = promised <= 1e-8 * squares + negligible || dependentColumn(system, 1e-8) >= 0;
        return { point, iterations, settled: flat || tiny };
      }
      const tried = evaluate(trial);
      const trialSquares = squaresAbout(tried, 0);
      if (trialSquares < squares) {
        [point, current, squares] = [trial, tried, trialSquares];
        damping = Math.max(damping / 5, 1e-16);
        break;
      }
    }
  }
  return { point, iterations: limit, settled: false };
}

/** Solves R·step = target together with √damping·scale·step = 0. */
function dampedStep(system: Matrix, target: Matrix, scales: number[], damping: number): number[] {
  const brakes = Matrix.diag(scales.map((scale) => Math.sqrt(damping) * (scale || 1)));
  const stacked = new Matrix([...system.to2DArray(), ...brakes.to2DArray()]);
  const wanted = Matrix.columnVector([...target.to1DArray(), ...scales.map(() => 0)]);
  return new QrDecomposition(stacked).solve(wanted).to1DArray();
}

function linearise(evaluate: Residuals, point: number[], current: Float64Array) {
  const columns = [...point.map((_, index) => derivative(evaluate, point, index, current)), current];
  return splitFactor(triangularFactor(current.length, columns.length, (row, column) => columns[column][row]));
}

// The cube root of the machine's precision balances rounding against curvature in a central difference.
const RELATIVE_STEP = Math.cbrt(Number.EPSILON);

function derivative(evaluate: Residuals, point: number[], index: number, current: Float64Array) {
  const noise = 1e-14 * squaresAbout(current, 0);
  const size = Math.abs(point[index]);
  // Near zero a step in proportion to the parameter drowns in rounding, so it grows until it shows.
  for (let step = RELATIVE_STEP * (size || 1e-6); ; step *= 100) {
    const [above, below] = [step, -step].map((shift) => {
      const values = evaluate(point.map((value, place) => (place === index ? value + shift : value)));
      // At the edge of the model's domain the difference is one-sided.
      return values.every(Number.isFinite) ? { values, shift } : { values: current, shift: 0 };
    });
    const change = above.values.map((value, row) => value - below.values[row]);
    if (squaresAbout(change, 0) > noise || step >= RELATIVE_STEP * Math.max(size, 1)) {
      return change.map((value) => value / (above.shift - below.shift || 1));
    }
  }
}
