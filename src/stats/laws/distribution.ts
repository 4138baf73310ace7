import { requireOptions } from "../../basics/options";
import { seededRandom, type Random } from "../../basics/random";
import { requireProbability, requireWhole } from "../../basics/values";

/** The names of the distributions. */
export type DistributionFamily =
  | "Weibull"
  | "Rayleigh"
  | "gamma"
  | "log-normal"
  | "normal"
  | "power-normal"
  | "three-parameter Weibull"
  | "Weibull mixture"
  | "normal mixture";

/** A probability law. Its functions give NaN for NaN, so that a gap in a record stays a gap. */
export interface Distribution {
  family: DistributionFamily;
  parameters: Readonly<Record<string, number>>;
  /** f(x). */
  density(x: number): number;
  /** ln f(x), which stays finite where f(x) itself would round to 0. */
  logDensity(x: number): number;
  /** The distribution function F(x): the chance of x or less. */
  cdf(x: number): number;
  /** 1 − F(x): the chance of exceeding x. */
  survival(x: number): number;
  /** f(x) / (1 − F(x)). */
  hazard(x: number): number;
  /** The x with F(x) = probability. */
  quantile(probability: number): number;
  /** The mean of x to the power of `order`, a whole number. */
  moment(order: number): number;
  readonly mean: number;
  readonly variance: number;
  readonly standardDeviation: number;
  readonly skewness: number;
  readonly excessKurtosis: number;
  /** Independent draws. The same seed (1 unless given) gives the same draws. */
  sample(count: number, options?: { seed?: number }): Float64Array;
}

/** What defines a law; {@link completeDistribution} derives the rest. */
export interface Law extends Pick<
  Distribution,
  "family" | "parameters" | "logDensity" | "cdf" | "survival" | "quantile" | "moment"
> {
  hazard?(x: number): number;
  /** Moments about the mean, where working them out from the raw ones would cancel digits. */
  centralMoment?(order: 2 | 3 | 4): number;
  /** A quicker draw than the quantile of a uniform number. */
  draw?(random: Random): number;
}

/** Adds what follows from a law's definition, and the checks on its arguments. */
export function completeDistribution(law: Law): Distribution {
  const { family, parameters, logDensity, cdf, survival, moment } = law;
  const density = (x: number) => Math.exp(logDensity(x));
  const central = law.centralMoment ?? ((order) => centralFromRaw(moment, order));
  const draw = law.draw ?? ((random) => law.quantile(random.uniform()));
  return {
    family,
    parameters,
    density,
    logDensity,
    cdf,
    survival,
    hazard: law.hazard ?? ((x) => density(x) / survival(x)),
    quantile: (probability) =>
      Number.isNaN(probability) ? NaN : law.quantile(requireProbability(probability)),
    moment: (order) => moment(requireWhole(order, "order", 0)),
    // Getters, since a search builds many laws and never asks for their moments.
    get mean() {
      return moment(1);
    },
    get variance() {
      return central(2);
    },
    get standardDeviation() {
      return Math.sqrt(central(2));
    },
    get skewness() {
      return central(3) / central(2) ** 1.5;
    },
    get excessKurtosis() {
      return central(4) / central(2) ** 2 - 3;
    },
    sample(count, options = {}) {
      const { seed = 1 } = requireOptions(options, ["seed"]);
      const random = seededRandom(seed);
      return new Float64Array(requireWhole(count, "count", 0)).map(() => draw(random));
    },
  };
}

/** The moment of x + shift from those of x, by the binomial theorem. */
export function shiftedMoment(moment: (order: number) => number, shift: number, order: number): number {
  let total = 0;
  for (let power = 0, ways = 1; power <= order; ways *= (order - power) / (power + 1), power++) {
    total += ways * moment(power) * shift ** (order - power);
  }
  return total;
}

function centralFromRaw(moment: (order: number) => number, order: number): number {
  return shiftedMoment(moment, -moment(1), order);
}
