import { meanAndDeviation, sortPoints, type Points } from "../numerics/condense";
import { classSample, inClasses } from "./adequacy";
import { describeFit, type FitOf, type Model } from "./fit-result";
import { FIT_OPTIONS, type FitData, type FitOptions, type FitSample } from "./fit-sample";
import { prepareSample } from "./prepare-sample";
import { estimateWeibull } from "./fit-weibull";
import { InputError } from "../../basics/input-error";
import { maximiseLikelihood } from "./maximise-likelihood";
import {
  normalMixtureDistribution,
  weibullMixtureDistribution,
  type NormalMixtureParameter,
  type WeibullMixtureParameter,
} from "../laws/mixtures";
import { requireOptions } from "../../basics/options";

/** A fitted mixture of two Weibull distributions; the first has the smaller scale. */
export type WeibullMixtureFit = FitOf<WeibullMixtureParameter>;
/** A fitted mixture of two normal distributions; the first has the lower mean. */
export type NormalMixtureFit = FitOf<NormalMixtureParameter>;

interface MixtureModel<Name extends string> extends Model<Name> {
  /** Parameters from each component's part of the data. */
  start(weight: number, first: Points, second: Points): Record<Name, number>;
  /** The same distribution with its components in the stated order. */
  inOrder(parameters: Record<Name, number>): Record<Name, number>;
}

const weibullMixture: MixtureModel<WeibullMixtureParameter> = {
  family: "Weibull mixture",
  ranges: { weight: "share", shape1: "positive", scale1: "positive", shape2: "positive", scale2: "positive" },
  create: weibullMixtureDistribution,
  start(weight, first, second) {
    const [a, b] = [first, second].map((part) => estimateWeibull(part).parameters);
    return { weight, shape1: a.shape, scale1: a.scale, shape2: b.shape, scale2: b.scale };
  },
  inOrder: (p) =>
    p.scale1 <= p.scale2
      ? p
      : { weight: 1 - p.weight, shape1: p.shape2, scale1: p.scale2, shape2: p.shape1, scale2: p.scale1 },
};

const normalMixture: MixtureModel<NormalMixtureParameter> = {
  family: "normal mixture",
  ranges: {
    weight: "share",
    mean1: "real",
    standardDeviation1: "positive",
    mean2: "real",
    standardDeviation2: "positive",
  },
  create: normalMixtureDistribution,
  start(weight, first, second) {
    const [a, b] = [first, second].map(meanAndDeviation);
    return {
      weight,
      mean1: a.mean,
      standardDeviation1: a.deviation,
      mean2: b.mean,
      standardDeviation2: b.deviation,
    };
  },
  inOrder: (p) =>
    p.mean1 <= p.mean2
      ? p
      : {
          weight: 1 - p.weight,
          mean1: p.mean2,
          standardDeviation1: p.standardDeviation2,
          mean2: p.mean1,
          standardDeviation2: p.standardDeviation1,
        },
};

/**
 * Fits two Weibull distributions and their shares by maximum likelihood. A mixture's likelihood has several peaks, so the
 * search sets out from four places and keeps the highest. Check with {@link rankFits} that the second component
 * earns its three parameters.
 *
 * @example
 * const law = weibullMixtureDistribution({ weight: 0.4, shape1: 2, scale1: 3, shape2: 4, scale2: 10 });
 * fitWeibullMixture(law.sample(1000)).parameters;
 */
export function fitWeibullMixture(speeds: FitData, options: FitOptions = {}): WeibullMixtureFit {
  requireOptions(options, FIT_OPTIONS);
  return weibullMixtureOf(prepareSample(speeds, options), options);
}

/** {@link fitWeibullMixture} of a prepared sample. */
export function weibullMixtureOf(sample: FitSample, { confidence }: FitOptions): WeibullMixtureFit {
  return fitMixture(weibullMixture, sample, confidence);
}

/** A Weibull mixture fitted to a sample's classes, which is quick, with the likelihood of the sample itself. */
export function quickMixtureOf(sample: FitSample): WeibullMixtureFit {
  const { edges, counts } = inClasses(sample);
  const { parameters, converged } = fitMixture(weibullMixture, classSample(edges, counts, sample.cut));
  return describeFit(weibullMixture, { parameters, converged }, sample);
}

/**
 * Fits two normal distributions and their shares, in the way of {@link fitWeibullMixture}. The values may have either sign,
 * as wind components do, and a zero is not a calm.
 *
 * @example
 * const law = normalMixtureDistribution({ weight: 0.4, mean1: -2, standardDeviation1: 1, mean2: 3, standardDeviation2: 2 });
 * fitNormalMixture(law.sample(1000)).parameters;
 */
export function fitNormalMixture(values: FitData, options: FitOptions = {}): NormalMixtureFit {
  requireOptions(options, FIT_OPTIONS);
  return fitMixture(normalMixture, prepareSample(values, options, "signed"), options.confidence);
}

// The first component starts on the values between these shares of the sample: low, lower half, all but high, middle.
const STARTS = [
  [0, 0.2],
  [0, 0.5],
  [0, 0.85],
  [0.25, 0.75],
];
const SKETCH_POINTS = 200;

function fitMixture<Name extends string>(model: MixtureModel<Name>, sample: FitSample, confidence?: number) {
  const sorted = sortPoints(sample);
  if (sorted.values.length < 6) {
    throw new InputError(
      `A mixture has 5 parameters and needs at least 6 different values or occupied classes, but has ${sorted.values.length}. Fit a single distribution.`,
    );
  }
  // The peaks are sought on a sketch of the data; only the best is climbed on all of it.
  const sketch = { ...sample, ...(sample.classes ? sorted : coarsen(sorted, sample.n)) };
  const [best] = STARTS.map(([from, to]) => {
    const [inside, outside] = split(sketch, from, to);
    return maximiseLikelihood(model, model.start(to - from, inside, outside), sketch);
  })
    // A component that shrinks on to one value has an endless likelihood, and never converges.
    .sort((a, b) => Number(b.converged) - Number(a.converged) || b.logLikelihood - a.logLikelihood);
  const start = model.inOrder(best.parameters);
  const estimate = best.converged
    ? maximiseLikelihood(model, start, { ...sample, ...sorted })
    : { parameters: start, converged: false };
  const warnings = estimate.converged
    ? []
    : ["The data show no clear second component. Fit a single distribution."];
  return describeFit(model, { ...estimate, warnings }, sample, confidence);
}

/** Merges neighbours into groups that are small both in weight and in width. */
function coarsen({ values, weights }: Points, n: number): Points {
  const widest = (values[values.length - 1] - values[0]) / SKETCH_POINTS;
  const groups: { first: number; total: number; weight: number }[] = [];
  values.forEach((value, index) => {
    let group = groups.at(-1);
    if (!group || group.weight + weights[index] > n / SKETCH_POINTS || value - group.first > widest) {
      groups.push((group = { first: value, total: 0, weight: 0 }));
    }
    group.total += weights[index] * value;
    group.weight += weights[index];
  });
  return {
    values: Float64Array.from(groups, ({ total, weight }) => total / weight),
    weights: Float64Array.from(groups, ({ weight }) => weight),
  };
}

/** Deals sorted points to two components. Each keeps a little of every point, so that neither starts too narrow. */
function split({ values, weights, n }: FitSample, from: number, to: number): Points[] {
  let passed = 0;
  const inside = weights.map((weight) => {
    const position = ((passed += weight) - weight / 2) / n;
    return weight * (position >= from && position <= to ? 0.98 : 0.02);
  });
  return [inside, weights.map((weight, index) => weight - inside[index])].map((weights) => ({
    values,
    weights,
  }));
}
