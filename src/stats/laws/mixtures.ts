import { completeDistribution, shiftedMoment, type Distribution } from "./distribution";
import { normalDistribution, weibullDistribution } from "./distributions";
import { requireObject } from "../../basics/options";
import { findRoot } from "../numerics/solve";
import { requireProbability } from "../../basics/values";

/** The parameters of a Weibull mixture. `weight` is the share of the first component. */
export type WeibullMixtureParameter = "weight" | "shape1" | "scale1" | "shape2" | "scale2";
/** The parameters of a normal mixture. `weight` is the share of the first component. */
export type NormalMixtureParameter =
  "weight" | "mean1" | "standardDeviation1" | "mean2" | "standardDeviation2";

/**
 * Two Weibull laws mixed, for a site with two wind regimes (Carta and Ramírez, 2007).
 *
 * @example
 * weibullMixtureDistribution({ weight: 0.4, shape1: 2, scale1: 3, shape2: 4, scale2: 10 }).mean; // 6.502
 */
export function weibullMixtureDistribution(
  parameters: Record<WeibullMixtureParameter, number>,
): Distribution {
  requireObject(parameters, "{ weight, shape1, scale1, shape2, scale2 }");
  const { weight, shape1, scale1, shape2, scale2 } = parameters;
  return mix("Weibull mixture", { weight, shape1, scale1, shape2, scale2 }, [
    weibullDistribution({ shape: shape1, scale: scale1 }),
    weibullDistribution({ shape: shape2, scale: scale2 }),
  ]);
}

/**
 * Two normal laws mixed (Pearson, 1894), for a wind component with two peaks.
 *
 * @example
 * normalMixtureDistribution({ weight: 0.5, mean1: -2, standardDeviation1: 1, mean2: 2, standardDeviation2: 1 }).variance; // 5
 */
export function normalMixtureDistribution(parameters: Record<NormalMixtureParameter, number>): Distribution {
  requireObject(parameters, "{ weight, mean1, standardDeviation1, mean2, standardDeviation2 }");
  const { weight, mean1, standardDeviation1, mean2, standardDeviation2 } = parameters;
  return mix("normal mixture", { weight, mean1, standardDeviation1, mean2, standardDeviation2 }, [
    normalDistribution({ mean: mean1, standardDeviation: standardDeviation1 }),
    normalDistribution({ mean: mean2, standardDeviation: standardDeviation2 }),
  ]);
}

/** `weight` of the first law and the rest of the second. */
function mix(
  family: Distribution["family"],
  parameters: Distribution["parameters"] & { weight: number },
  [first, second]: readonly Distribution[],
): Distribution {
  const weight = requireProbability(parameters.weight, "weight");
  const blend = (a: number, b: number) => weight * a + (1 - weight) * b;
  const cdf = (x: number) => blend(first.cdf(x), second.cdf(x));
  return completeDistribution({
    family,
    parameters,
    logDensity(x) {
      const [a, b] = [first.logDensity(x), second.logDensity(x)];
      const larger = Math.max(a, b);
      if (!Number.isFinite(larger)) return larger;
      return larger + Math.log(blend(Math.exp(a - larger), Math.exp(b - larger)));
    },
    cdf,
    survival: (x) => blend(first.survival(x), second.survival(x)),
    quantile(probability) {
      const ends = [first.quantile(probability), second.quantile(probability)];
      const [lower, upper] = [Math.min(...ends), Math.max(...ends)];
      if (cdf(lower) >= probability && probability < 1) return lower;
      return cdf(upper) <= probability ? upper : findRoot((x) => cdf(x) - probability, lower, upper);
    },
    moment: (order) => blend(first.moment(order), second.moment(order)),
    centralMoment(order) {
      // From each law's own central moments, since raw ones cancel where the mean is far from 0.
      const mean = blend(first.mean, second.mean);
      const about = ({ mean: own, variance, skewness, excessKurtosis }: Distribution) => {
        const central = [1, 0, variance, skewness * variance ** 1.5, (excessKurtosis + 3) * variance ** 2];
        return shiftedMoment((power) => central[power], own - mean, order);
      };
      return blend(about(first), about(second));
    },
    draw: (random) => (random.uniform() < weight ? first : second).quantile(random.uniform()),
  });
}
