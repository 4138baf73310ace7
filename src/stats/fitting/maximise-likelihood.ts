import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { meanAndDeviation } from "../numerics/condense";
import {
  describeFit,
  freeParameters,
  logLikelihood,
  mapParameters,
  type Estimate,
  type FitOf,
  type Model,
} from "./fit-result";
import { needsSearch, type FitSample } from "./fit-sample";
import { InputError } from "../../basics/input-error";

type Objective = (steps: readonly number[]) => number;

const MOST_ITERATIONS = 100;
const DIFFERENCE = 1e-3;

/** The fit that an estimate for exact values leads to. For classes or a cut law, it is only the search's start. */
export function finishFit<Name extends string>(
  model: Model<Name>,
  estimate: Estimate<Name>,
  sample: FitSample,
  confidence?: number,
): FitOf<Name> {
  const best = needsSearch(sample) ? maximiseLikelihood(model, estimate.parameters, sample) : estimate;
  return describeFit(model, best, sample, confidence);
}

/**
 * Maximum likelihood where no formula gives it: Newton's method on numerical derivatives, damped as Levenberg and
 * Marquardt proposed whenever a full step would not climb. It has converged when the surface curves down in every
 * direction and the full step is tiny.
 */
export function maximiseLikelihood<Name extends string>(
  model: Model<Name>,
  start: Record<Name, number>,
  sample: FitSample,
): Estimate<Name> & { logLikelihood: number; converged: boolean } {
  const free = freeParameters(model);
  // Above a cut, as without one, two exact values are enough for two parameters.
  const fewest = free.length === 2 && !sample.classes && sample.cut > 0 ? 2 : free.length + 1;
  if (sample.values.length < fewest) {
    const what = sample.classes ? "occupied classes" : "values";
    throw new InputError(
      `A ${model.family} fit needs at least ${fewest} ${what}, but has ${sample.values.length}. Use more data or a simpler law.`,
    );
  }
  const parametersAt = model.around?.(start) ?? defaultCoordinates(model, start, sample);
  const height: Objective = (steps) => {
    const parameters = parametersAt(steps);
    const isAllowed = (name: Name) =>
      Number.isFinite(parameters[name]) && (model.ranges[name] === "real" || parameters[name] > 0);
    return free.every(isAllowed) ? logLikelihood(model.create(parameters), sample) / sample.n : -Infinity;
  };
  const { position, covariance } = climb(
    height,
    free.map(() => 0),
  );
  const parameters = parametersAt(position);
  const standardErrors =
    covariance &&
    mapParameters(parameters, (_, name) => {
      // The delta method carries the covariance from the search's coordinates to the parameter.
      const slopes = Matrix.columnVector(
        derivatives((steps) => parametersAt(steps)[name], position).gradient,
      );
      return Math.sqrt(slopes.transpose().mmul(covariance).mmul(slopes).get(0, 0) / sample.n);
    });
  return { parameters, standardErrors, logLikelihood: height(position) * sample.n, converged: !!covariance };
}

/** Coordinates in which no step leaves a parameter's range and the units of the data do not matter. */
function defaultCoordinates<Name extends string>(
  model: Model<Name>,
  start: Record<Name, number>,
  sample: FitSample,
) {
  const free = freeParameters(model);
  const { deviation } = meanAndDeviation(sample);
  return (steps: readonly number[]) =>
    mapParameters(start, (value, name) => {
      const step = steps[free.indexOf(name)];
      return {
        fixed: value,
        positive: value * Math.exp(step),
        real: value + step * deviation,
        share: 1 / (1 + (1 / value - 1) * Math.exp(-step)),
      }[model.ranges[name] as Model<string>["ranges"][string]];
    });
}

function climb(height: Objective, position: number[]): { position: number[]; covariance?: Matrix } {
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const { value, gradient, curvature, isSmooth } = derivatives(height, position);
    if (!Number.isFinite(value + curvature.sum())) break;
    let higher: number[] | undefined;
    for (let damping = 0; !higher && damping < 1e12; damping = Math.max(1e-6, 4 * damping)) {
      const factors = new CholeskyDecomposition(Matrix.eye(position.length).mul(damping).sub(curvature));
      if (!factors.isPositiveDefinite()) continue;
      const step = factors.solve(Matrix.columnVector(gradient)).getColumn(0);
      const next = position.map((coordinate, index) => coordinate + step[index]);
      const length = Math.hypot(...step);
      const gain = step.reduce((total, move, index) => total + move * gradient[index], 0);
      // Along a flat ridge, rounding alone makes steps longer than 1e-7 that gain nothing.
      if (damping === 0 && (length < 1e-7 || (length < 1e-4 && gain < 1e-16))) {
        const covariance = factors.solve(Matrix.eye(position.length));
        // A surface this flat curves by rounding error alone.
        return isSmooth && covariance.max() < 1e8 ? { position: next, covariance } : { position };
      }
      // Damped steps this short lead nowhere, and on a long sample each costs seconds.
      if (length < 1e-9) return { position };
      // Near the top, the gain is smaller than the error of the sum and its slopes, so a short full step is trusted.
      const allowance = damping === 0 && gain < 1e-10 ? 1e-10 : 1e-13;
      if (length <= 1 && height(next) >= value - allowance * (1 + Math.abs(value))) higher = next;
    }
    if (!higher) break;
    position = higher;
  }
  return { position };
}

/** Central differences at two spacings, combined by Richardson's rule so that their leading errors cancel. */
function derivatives(f: Objective, position: readonly number[]) {
  const value = f(position);
  const [fine, coarse] = [DIFFERENCE, 2 * DIFFERENCE].map((spacing) => {
    const moved = (sign: number, i: number, j = i) =>
      f(position.map((coordinate, k) => (k === i || k === j ? coordinate + sign * spacing : coordinate)));
    const up = position.map((_, i) => moved(1, i));
    const down = position.map((_, i) => moved(-1, i));
    const bend = position.map((_, i) => (up[i] - 2 * value + down[i]) / spacing ** 2);
    const curvature = Matrix.diag(bend);
    for (let i = 0; i < position.length; i++) {
      for (let j = 0; j < i; j++) {
        const diagonalBend = (moved(1, i, j) - 2 * value + moved(-1, i, j)) / spacing ** 2;
        const mixed = (diagonalBend - bend[i] - bend[j]) / 2;
        curvature.set(i, j, mixed).set(j, i, mixed);
      }
    }
    return { gradient: position.map((_, i) => (up[i] - down[i]) / (2 * spacing)), curvature };
  });
  return {
    value,
    // The two spacings disagree at a kink or a spike, where neither can be trusted.
    isSmooth: Matrix.sub(fine.curvature, coarse.curvature).norm() < 0.01 * fine.curvature.norm(),
    gradient: fine.gradient.map((slope, i) => (4 * slope - coarse.gradient[i]) / 3),
    curvature: fine.curvature.mul(4).sub(coarse.curvature).div(3),
  };
}
