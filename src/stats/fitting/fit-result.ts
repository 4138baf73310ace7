import { Matrix, pseudoInverse } from "ml-matrix";
import type { Distribution, DistributionFamily } from "../laws/distribution";
import type { FitSample } from "./fit-sample";
import { errorsOf, reachOf, type ReplicatedClasses } from "./memory";
import { logChances } from "./truncation";
import { InputError } from "../../basics/input-error";
import { normalQuantile } from "../numerics/special";
import { requireConfidence } from "../../basics/values";

/** The ends of a confidence interval. */
export interface ConfidenceInterval {
  lower: number;
  upper: number;
}

/** How a fit's parameters were found. */
export type FitMethod = "maximum likelihood" | "moments" | "regression" | "wind atlas";

/** The result of every fit. The parameters are also fields of their own: `fit.shape`. */
export interface Fit<Name extends string = string> {
  family: DistributionFamily;
  method: FitMethod;
  /** Whether the likelihood is that of the values or of their classes. The two cannot be compared. */
  fittedTo: "values" | "classes";
  parameters: Record<Name, number>;
  /** True if the errors and intervals allow for the weather's memory, as those of a record of a week or more do. */
  allowsForMemory: boolean;
  /** Otherwise from the observed information, for independent observations. NaN unless by maximum likelihood. */
  standardErrors: Record<Name, number>;
  /** Wald intervals; on a log scale for positive parameters and a logit scale for shares, so they stay in range. */
  confidenceIntervals: Record<Name, ConfidenceInterval>;
  confidence: number;
  logLikelihood: number;
  /** How many parameters were estimated. */
  parameterCount: number;
  /** Akaike's criterion, 2 · parameterCount − 2 · logLikelihood. Lower is better. */
  aic: number;
  /** Schwarz's criterion, ln n · parameterCount − 2 · logLikelihood. */
  bic: number;
  /** The observations used: neither calm nor missing. */
  n: number;
  calms: number;
  /** calms / (n + calms). */
  calmShare: number;
  /** Lower readings were left out. Null for a law of signed values, which has no calms. */
  calmBelow: number | null;
  /** The step of the readings; null if they were taken as exact. */
  resolution: number | null;
  /** Only if the readings stand for classes of unequal width, and so have no step: the edges of those. */
  classEdges?: number[];
  /** The law was fitted given a speed above this, and itself goes on below it. 0 if it was not cut. */
  threshold: number;
  missing: number;
  converged: boolean;
  warnings: string[];
  /** The fitted law. It is not enumerable, so that a fit prints, compares and serialises as plain data. */
  readonly distribution: Distribution;
}

/** A {@link Fit} with its parameters as fields. */
export type FitOf<Name extends string> = Fit<Name> & Record<Name, number>;

/** A family of laws, as the fitting code sees it. */
export interface Model<Name extends string> {
  family: DistributionFamily;
  /** What each parameter may be. */
  ranges: Record<Name, "positive" | "real" | "share" | "fixed">;
  create(parameters: Record<Name, number>): Distribution;
  /** Coordinates for a search, all of them 0 at `start`, where the default ones would be strongly correlated. */
  around?(start: Record<Name, number>): (steps: readonly number[]) => Record<Name, number>;
}

/** What an estimator found. */
export interface Estimate<Name extends string> {
  parameters: Record<Name, number>;
  standardErrors?: Record<Name, number>;
  /** Worked out from the law if not given. */
  logLikelihood?: number;
  converged?: boolean;
  method?: FitMethod;
  warnings?: string[];
}

/** The same keys with new values. */
export function mapParameters<Name extends string, Result>(
  parameters: Record<Name, number>,
  change: (value: number, name: Name) => Result,
): Record<Name, Result> {
  const names = Object.keys(parameters) as Name[];
  return Object.fromEntries(names.map((name) => [name, change(parameters[name], name)])) as Record<
    Name,
    Result
  >;
}

/** The parameters that a fit has to estimate. */
export function freeParameters<Name extends string>({ ranges }: Model<Name>): Name[] {
  return (Object.keys(ranges) as Name[]).filter((name) => ranges[name] !== "fixed");
}

/** Σ ln f(x) over values, or Σ count · ln (F(upper) − F(lower)) over classes, given a speed above the cut. */
export function logLikelihood(law: Distribution, { values, weights, classes, cut, n }: FitSample): number {
  let total = cut > 0 ? -n * Math.log(law.survival(cut)) : 0;
  if (classes) return addClasses(total, classes.edges, classes.counts, law.cdf, law.survival);
  for (let index = 0; index < values.length; index++) total += weights[index] * law.logDensity(values[index]);
  return total;
}

type Tail = (x: number) => number;

/** Each chance comes from the tail that keeps more digits. Neighbours share an edge, and a tail is dear to work out. */
function addClasses(
  total: number,
  edges: ArrayLike<number>,
  counts: ArrayLike<number>,
  cdf: Tail,
  survival: Tail,
): number {
  let isUpper = false;
  let known = -1;
  let atUpper = NaN;
  for (let index = 0; index < counts.length; index++) {
    if (counts[index] === 0) continue;
    const lower = edges[index];
    let atLower: number =
      known === index ? atUpper : isUpper ? survival(lower) : lower === -Infinity ? 0 : cdf(lower);
    if (!isUpper && atLower >= 0.5) {
      isUpper = true;
      atLower = survival(lower);
    }
    known = index + 1;
    atUpper = isUpper ? survival(edges[known]) : cdf(edges[known]);
    total += counts[index] * Math.log(isUpper ? atLower - atUpper : atUpper - atLower);
  }
  return total;
}

const Z_95 = 1.959963984540054;
const FEW_OBSERVATIONS = 30;

/** Completes an estimate with its intervals, criteria and warnings. */
export function describeFit<Name extends string>(
  model: Model<Name>,
  estimate: Estimate<Name>,
  sample: FitSample,
  confidence = 0.95,
): FitOf<Name> {
  const { parameters, converged = true, method = "maximum likelihood" } = estimate;
  if (!Object.values(parameters).every(Number.isFinite)) {
    throw new InputError(
      `The values are too extreme for a ${model.family} fit. Check their units and any outliers.`,
    );
  }
  const independent = (converged && estimate.standardErrors) || null;
  const replicates = independent && sample.replicates();
  const standardErrors = replicates
    ? errorsWithMemory(model, parameters, independent, replicates)
    : (independent ?? mapParameters(parameters, () => NaN));
  requireConfidence(confidence);
  const z = replicates
    ? reachOf(replicates, confidence)
    : confidence === 0.95
      ? Z_95
      : normalQuantile((1 + confidence) / 2);
  const distribution = model.create(parameters);
  const likelihood = estimate.logLikelihood ?? logLikelihood(distribution, sample);
  const parameterCount = freeParameters(model).length;
  const { n, calms, calmBelow, missing } = sample;
  const warnings = [
    ...sample.warnings,
    ...(estimate.warnings ?? []),
    ...warnOfUncovered(distribution, sample),
  ];
  if (!converged)
    warnings.unshift(`The ${model.family} fit did not converge. Do not rely on its parameters.`);
  else if (n < FEW_OBSERVATIONS && sample.warnings.length === 0) {
    warnings.push(`The fit rests on only ${n} observations, so its parameters and intervals are rough.`);
  }
  const fit = {
    family: model.family,
    ...parameters,
    method,
    fittedTo: sample.classes ? "classes" : "values",
    parameters,
    allowsForMemory: replicates !== null,
    standardErrors,
    confidenceIntervals: mapParameters(parameters, (value, name) =>
      waldInterval(value, z * standardErrors[name], model.ranges[name]),
    ),
    confidence,
    logLikelihood: likelihood,
    parameterCount,
    aic: 2 * parameterCount - 2 * likelihood,
    bic: Math.log(n) * parameterCount - 2 * likelihood,
    n,
    calms,
    calmShare: calms / (n + calms),
    calmBelow,
    resolution: sample.resolution,
    ...(sample.classEdges && { classEdges: sample.classEdges }),
    threshold: sample.cut,
    missing,
    converged,
    warnings,
  };
  return Object.defineProperty(fit, "distribution", { value: distribution }) as FitOf<Name>;
}

/** How far other counts in the same classes would move the parameters, in plain errors: one step of Fisher's scoring. */
export function scoringStep<Name extends string>(
  create: Model<Name>["create"],
  parameters: Record<Name, number>,
  independent: Record<Name, number>,
  free: Name[],
  edges: Float64Array,
): (counts: Float64Array) => number[] {
  // Each parameter is counted in its own plain errors, which keeps the matrix well scaled.
  const chancesAt = (name: Name, shift: number) =>
    logChances(create({ ...parameters, [name]: parameters[name] + shift * independent[name] }), edges);
  const shift = Math.min(
    0.01,
    ...free.map((name) => (1e-4 * Math.abs(parameters[name])) / independent[name] || 1),
  );
  const scores = new Matrix(
    free.map((name) => {
      const [up, down] = [chancesAt(name, shift), chancesAt(name, -shift)];
      return Array.from(up, (chance, index) => (chance - down[index]) / (2 * shift));
    }),
  );
  const chances = Array.from(chancesAt(free[0], 0), Math.exp);
  const influence = pseudoInverse(scores.clone().mulRowVector(chances).mmul(scores.transpose()))
    .mmul(scores)
    .to2DArray();
  return (counts) => {
    const total = counts.reduce((sum, count) => sum + count);
    return influence.map((row) => row.reduce((sum, pull, index) => sum + pull * counts[index], 0) / total);
  };
}

/** How far the replicates move the parameters. Never below the plain errors. */
function errorsWithMemory<Name extends string>(
  model: Model<Name>,
  parameters: Record<Name, number>,
  independent: Record<Name, number>,
  replicates: ReplicatedClasses,
): Record<Name, number> {
  const free = freeParameters(model).filter((name) => independent[name] > 0);
  if (free.length === 0) return independent;
  const errors = errorsOf(
    replicates,
    scoringStep(model.create, parameters, independent, free, replicates.edges),
  );
  return mapParameters(independent, (error, name) => error * Math.max(1, errors[free.indexOf(name)] || 1));
}

function waldInterval(
  value: number,
  margin: number,
  range: Model<string>["ranges"][string],
): ConfidenceInterval {
  const end = (signed: number) => {
    if (range === "positive") return value * Math.exp(signed / value);
    if (range === "share") return 1 / (1 + (1 / value - 1) * Math.exp(-signed / (value * (1 - value))));
    return value + signed;
  };
  return { lower: end(-margin), upper: end(margin) };
}

function warnOfUncovered(law: Distribution, sample: FitSample): string[] {
  const { classes, n, calmBelow, resolution, classEdges, cut } = sample;
  if (!classes || resolution || classEdges) return [];
  const [first, last] = [classes.edges[0], classes.edges[classes.counts.length]];
  const below = first === cut && calmBelow !== null ? 0 : law.cdf(first);
  const outside = below + law.survival(last);
  if (!(outside > 0.005 && outside * n > 5)) return [];
  return [
    `The ${law.family} fit puts ${(100 * outside).toFixed(1)} % outside ${first} to ${last}, where it takes the count to be 0. ` +
      "If the table was cut short, add the classes it lacks.",
  ];
}
