import { completeDistribution, shiftedMoment, type Distribution } from "./distribution";
import { InputError } from "../../basics/input-error";
import { requireObject } from "../../basics/options";
import type { Random } from "../../basics/random";
import { findRoot } from "../numerics/solve";
import { gammaFunction, gammaTail, logGamma, normalCdf, normalQuantile } from "../numerics/special";
import { requireNumber, requirePositive } from "../../basics/values";

export const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/** Weibull and gamma laws both have a shape and a scale, so a fit of one would pass for the other. */
export function requireShapeAndScale(parameters: object, wanted: "Weibull" | "gamma"): void {
  const { family } = requireObject(parameters, "{ shape, scale }") as { family?: unknown };
  if (typeof family !== "string" || family.endsWith(wanted)) return;
  throw new InputError(
    `This needs the shape and scale of a ${wanted} law, but got a ${family} law. Fit a ${wanted} law.`,
  );
}

/** exponent · ln x, taking 0⁰ as 1. */
function logPower(x: number, exponent: number): number {
  return exponent === 0 ? 0 : exponent * Math.log(x);
}

/**
 * The Weibull law, F(v) = 1 − exp(−(v / scale)^shape) (Weibull, 1951). Wind texts write k for the shape and A, c
 * or λ for the scale. A `location` shifts the whole law to the right.
 *
 * @example
 * weibullDistribution({ shape: 2, scale: 7 }).survival(10); // 0.130
 */
export function weibullDistribution(parameters: {
  shape: number;
  scale: number;
  location?: number;
}): Distribution {
  requireShapeAndScale(parameters, "Weibull");
  const shape = requirePositive(parameters.shape, "shape");
  const scale = requirePositive(parameters.scale, "scale");
  const location = requireNumber(parameters.location ?? 0, "location");
  const reduced = (x: number) => Math.max(x - location, 0) / scale;
  const unshifted = (order: number) => scale ** order * gammaFunction(1 + order / shape);
  const logFactor = Math.log(shape / scale);
  return completeDistribution({
    family: location === 0 ? "Weibull" : "three-parameter Weibull",
    parameters: location === 0 ? { shape, scale } : { shape, scale, location },
    logDensity(x) {
      if (x < location || x === Infinity) return -Infinity;
      if (x === location) return logFactor + logPower(0, shape - 1);
      const log = Math.log(reduced(x));
      return logFactor + (shape - 1) * log - Math.exp(shape * log);
    },
    cdf: (x) => -Math.expm1(-(reduced(x) ** shape)),
    survival: (x) => Math.exp(-(reduced(x) ** shape)),
    hazard: (x) => (x < location ? 0 : Number.isNaN(x) ? NaN : (shape / scale) * reduced(x) ** (shape - 1)),
    quantile: (probability) => location + scale * (-Math.log1p(-probability)) ** (1 / shape),
    moment: (order) => shiftedMoment(unshifted, location, order),
    centralMoment: (order) => shiftedMoment(unshifted, -unshifted(1), order),
  });
}

/**
 * The Rayleigh law: a Weibull law of shape 2, which its mean alone fixes. It is the length of a vector whose
 * components are independent and normal about 0 with the same deviation σ = mean · √(2/π).
 *
 * @example
 * rayleighDistribution({ mean: 6 }).cdf(6); // 0.544
 */
export function rayleighDistribution(parameters: { mean: number }): Distribution {
  requireObject(parameters, "{ mean }");
  const mean = requirePositive(parameters.mean, "mean");
  const weibull = weibullDistribution({ shape: 2, scale: (2 * mean) / Math.sqrt(Math.PI) });
  return Object.assign(weibull, { family: "Rayleigh" as const, parameters: { mean } });
}

/**
 * The gamma law, with density proportional to v^(shape − 1) · exp(−v / scale). R reports the rate, 1 / scale.
 *
 * @example
 * gammaDistribution({ shape: 4, scale: 1.5 }).mean; // 6
 */
export function gammaDistribution(parameters: { shape: number; scale: number }): Distribution {
  requireShapeAndScale(parameters, "gamma");
  const shape = requirePositive(parameters.shape, "shape");
  const scale = requirePositive(parameters.scale, "scale");
  const logDivisor = logGamma(shape) + Math.log(scale);
  return completeDistribution({
    family: "gamma",
    parameters: { shape, scale },
    logDensity: (x) =>
      x < 0 || x === Infinity ? -Infinity : logPower(x / scale, shape - 1) - x / scale - logDivisor,
    cdf: (x) => (Number.isNaN(x) ? NaN : gammaTail(x / scale, shape, "lower")),
    survival: (x) => (Number.isNaN(x) ? NaN : gammaTail(x / scale, shape, "upper")),
    quantile: (probability) => scale * gammaQuantile(probability, shape),
    moment(order) {
      let product = 1;
      for (let step = 0; step < order; step++) product *= scale * (shape + step);
      return product;
    },
    centralMoment: (order) => scale ** order * shape * { 2: 1, 3: 2, 4: 3 * shape + 6 }[order],
    draw: (random) => scale * drawGamma(shape, random),
  });
}

function gammaQuantile(probability: number, shape: number): number {
  if (probability === 0 || probability === 1) return probability === 0 ? 0 : Infinity;
  // The smaller tail is the one known to full precision.
  const miss = (log: number) =>
    probability < 0.5
      ? gammaTail(Math.exp(log), shape, "lower") - probability
      : 1 - probability - gammaTail(Math.exp(log), shape, "upper");
  let reach = 1 / Math.sqrt(shape);
  while (miss(Math.log(shape) - reach) > 0 || miss(Math.log(shape) + reach) < 0) reach *= 2;
  return Math.exp(findRoot(miss, Math.log(shape) - reach, Math.log(shape) + reach));
}

/** Marsaglia and Tsang's rejection method (2000). */
function drawGamma(shape: number, random: Random): number {
  if (shape < 1) return drawGamma(shape + 1, random) * random.uniform() ** (1 / shape);
  const centre = shape - 1 / 3;
  for (;;) {
    const z = random.normal();
    const cube = (1 + z / Math.sqrt(9 * centre)) ** 3;
    if (cube > 0 && Math.log(random.uniform()) < (z * z) / 2 + centre * (1 - cube + Math.log(cube))) {
      return centre * cube;
    }
  }
}

/**
 * The log-normal law: ln v is normal, with mean `logMean` and standard deviation `logDeviation`.
 *
 * @example
 * logNormalDistribution({ logMean: 0, logDeviation: 0.5 }).quantile(0.5); // 1
 */
export function logNormalDistribution(parameters: { logMean: number; logDeviation: number }): Distribution {
  requireObject(parameters, "{ logMean, logDeviation }");
  const logMean = requireNumber(parameters.logMean, "logMean");
  const logDeviation = requirePositive(parameters.logDeviation, "logDeviation");
  const z = (x: number) => (Math.log(Math.max(x, 0)) - logMean) / logDeviation;
  return completeDistribution({
    family: "log-normal",
    parameters: { logMean, logDeviation },
    logDensity: (x) => (x <= 0 ? -Infinity : -(z(x) ** 2) / 2 - Math.log(x * logDeviation) - LOG_ROOT_TWO_PI),
    cdf: (x) => normalCdf(z(x)),
    survival: (x) => normalCdf(-z(x)),
    quantile: (probability) => Math.exp(logMean + logDeviation * normalQuantile(probability)),
    moment: (order) => Math.exp(order * logMean + (order * logDeviation) ** 2 / 2),
    centralMoment(order) {
      // The variance over the squared mean.
      const v = Math.expm1(logDeviation ** 2);
      const relative = { 2: v, 3: v ** 2 * (3 + v), 4: v ** 2 * (3 + v * (16 + v * (15 + v * (6 + v)))) };
      return Math.exp(order * (logMean + logDeviation ** 2 / 2)) * relative[order];
    },
  });
}

/**
 * The normal law; the standard one unless parameters are given.
 *
 * @example
 * normalDistribution().quantile(0.95); // 1.645
 */
export function normalDistribution(
  parameters: { mean: number; standardDeviation: number } = { mean: 0, standardDeviation: 1 },
): Distribution {
  requireObject(parameters, "{ mean, standardDeviation }");
  const mean = requireNumber(parameters.mean, "mean");
  const deviation = requirePositive(parameters.standardDeviation, "standardDeviation");
  const z = (x: number) => (x - mean) / deviation;
  const central = (order: number): number =>
    order < 2 ? 1 - order : (order - 1) * deviation ** 2 * central(order - 2);
  const logDivisor = Math.log(deviation) + LOG_ROOT_TWO_PI;
  return completeDistribution({
    family: "normal",
    parameters: { mean, standardDeviation: deviation },
    logDensity: (x) => -(z(x) * z(x)) / 2 - logDivisor,
    cdf: (x) => normalCdf(z(x)),
    survival: (x) => normalCdf(-z(x)),
    quantile: (probability) => mean + deviation * normalQuantile(probability),
    moment: (order) => shiftedMoment(central, mean, order),
    centralMoment: central,
  });
}

/**
 * The law of v when v^exponent is normal with the given mean and standard deviation (Box and Cox, 1964). Its
 * density carries the Jacobian, exponent · v^(exponent − 1). The sliver of the normal below zero lies at v = 0.
 * The exponent 0 stands for the logarithm.
 *
 * @example
 * powerNormalDistribution({ exponent: 0.5, mean: 2, standardDeviation: 0.5 }).quantile(0.5); // 4
 */
export function powerNormalDistribution(parameters: {
  exponent: number;
  mean: number;
  standardDeviation: number;
}): Distribution {
  requireObject(parameters, "{ exponent, mean, standardDeviation }");
  if (parameters.exponent === 0) {
    const { mean, standardDeviation } = parameters;
    const limit = logNormalDistribution({ logMean: mean, logDeviation: standardDeviation });
    return Object.assign(limit, {
      family: "power-normal" as const,
      parameters: { exponent: 0, mean, standardDeviation },
    });
  }
  const exponent = requirePositive(parameters.exponent, "exponent");
  const mean = requirePositive(parameters.mean, "mean");
  const { standardDeviation } = parameters;
  const normal = normalDistribution({ mean, standardDeviation });
  return completeDistribution({
    family: "power-normal",
    parameters: { exponent, mean, standardDeviation },
    logDensity: (x) =>
      x < 0 || x === Infinity
        ? -Infinity
        : normal.logDensity(x ** exponent) + Math.log(exponent) + logPower(x, exponent - 1),
    cdf: (x) => (x < 0 ? 0 : normal.cdf(x ** exponent)),
    survival: (x) => (x < 0 ? 1 : normal.survival(x ** exponent)),
    quantile: (probability) => Math.max(normal.quantile(probability), 0) ** (1 / exponent),
    moment(order) {
      if (order === 0) return 1;
      // No closed form. The trapezoid rule is all but exact for a bell that dies away at both ends.
      const [lowest, highest, steps] = [
        Math.max(0, mean - 12 * standardDeviation),
        mean + 40 * standardDeviation,
        20000,
      ];
      const width = (highest - lowest) / steps;
      let total = 0;
      for (let step = 1; step < steps; step++) {
        const y = lowest + step * width;
        total += Math.exp((order / exponent) * Math.log(y) + normal.logDensity(y));
      }
      return total * width;
    },
  });
}
