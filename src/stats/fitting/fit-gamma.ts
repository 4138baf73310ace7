import { average, meanAndDeviation } from "../numerics/condense";
import { gammaDistribution } from "../laws/distributions";
import { type Estimate, type FitOf, type Model } from "./fit-result";
import { type FitOptions, type FitSample } from "./fit-sample";
import { finishFit } from "./maximise-likelihood";
import { digamma, logGamma, trigamma } from "../numerics/special";

/** A fitted gamma law. `rate` is 1 / `scale`, the form that R reports. */
export type GammaFit = FitOf<"shape" | "scale"> & { rate: number };

const gammaModel: Model<"shape" | "scale"> = {
  family: "gamma",
  ranges: { shape: "positive", scale: "positive" },
  create: gammaDistribution,
};

/** `fitGamma` of a prepared sample. */
export function gammaOf(sample: FitSample, { confidence }: FitOptions): GammaFit {
  const fit = finishFit(gammaModel, estimateGamma(sample), sample, confidence);
  return Object.assign(fit, { rate: 1 / fit.scale });
}

function estimateGamma(sample: FitSample): Estimate<"shape" | "scale"> {
  const { mean } = meanAndDeviation(sample);
  // ln mean(v) − mean(ln v), as a mean of terms that are never negative.
  const gap = average(sample, (value) => value / mean - 1 - Math.log(value / mean));
  // ln a − ψ(a) is convex and above 1/(2a), so from this start Newton's steps rise steadily to the root.
  let shape = 1 / (2 * gap);
  let converged = false;
  for (let iteration = 0; !converged && iteration < 100; iteration++) {
    const { excess, fall } = logMinusDigamma(shape);
    const step = (excess - gap) / fall;
    shape += step;
    converged = Math.abs(step) <= 1e-10 * shape;
  }
  const { n } = sample;
  const scale = mean / shape;
  const shapeVariance = 1 / (n * logMinusDigamma(shape).fall);
  return {
    parameters: { shape, scale },
    standardErrors: {
      shape: Math.sqrt(shapeVariance),
      scale: scale * Math.sqrt(1 / (n * shape) + shapeVariance / shape ** 2),
    },
    logLikelihood: n * (stirlingGap(shape) - (shape - 1) * gap - Math.log(mean)),
    converged,
  };
}

/** ln a − ψ(a) and how fast it falls. For large a the two terms nearly cancel, so their series is used. */
function logMinusDigamma(a: number): { excess: number; fall: number } {
  if (a < 1000) return { excess: Math.log(a) - digamma(a), fall: trigamma(a) - 1 / a };
  return {
    excess: 1 / (2 * a) + 1 / (12 * a ** 2) - 1 / (120 * a ** 4),
    fall: 1 / (2 * a ** 2) + 1 / (6 * a ** 3) - 1 / (30 * a ** 5),
  };
}

/** a · (ln a − 1) − ln Γ(a), likewise. */
function stirlingGap(a: number): number {
  if (a < 1000) return a * (Math.log(a) - 1) - logGamma(a);
  return Math.log(a / (2 * Math.PI)) / 2 - 1 / (12 * a) + 1 / (360 * a ** 3);
}
