// jstat ships no types. These cover its summaries, distributions and special functions, and leave out its matrices.
// @ts-expect-error -- it has no declarations
import untyped from "jstat";

/** The numbers that jStat summarises. It does not allow for NaN, so drop missing values first. */
type Numbers = readonly number[] | Float64Array;

/** One of jStat's distributions with its parameters set, such as `jStat.normal(0, 1)`. */
export interface JStatDistribution {
  pdf(x: number): number;
  cdf(x: number): number;
  /** The quantile: the inverse of `cdf`. */
  inv(probability: number): number;
  mean(): number;
  variance(): number;
}

/** Call it with the parameters to get a distribution, or give them to its functions after x. */
export interface JStatFamily<Parameters extends number[]> {
  (...parameters: Parameters): JStatDistribution;
  pdf(x: number, ...parameters: Parameters): number;
  cdf(x: number, ...parameters: Parameters): number;
  inv(probability: number, ...parameters: Parameters): number;
  mean(...parameters: Parameters): number;
  variance(...parameters: Parameters): number;
}

/** The part of jStat that has types here. */
export interface JStat {
  sum(values: Numbers): number;
  /** The sum of the squares. */
  sumsqrd(values: Numbers): number;
  /** The running totals. */
  cumsum(values: Numbers): number[];
  min(values: Numbers): number;
  max(values: Numbers): number;
  mean(values: Numbers): number;
  median(values: Numbers): number;
  /** It divides by n, or by n − 1 if `isSample`. */
  variance(values: Numbers, isSample?: boolean): number;
  /** It divides by n, or by n − 1 if `isSample`. */
  stdev(values: Numbers, isSample?: boolean): number;
  /** It divides by n − 1. */
  covariance(x: Numbers, y: Numbers): number;
  /** Pearson's correlation. */
  corrcoeff(x: Numbers, y: Numbers): number;
  /** Euler's Γ(x), to about eight digits. */
  gammafn(x: number): number;
  /** ln Γ(x). */
  gammaln(x: number): number;
  normal: JStatFamily<[mean: number, standardDeviation: number]>;
  /** The parameters are those of ln x. */
  lognormal: JStatFamily<[logMean: number, logDeviation: number]>;
  /** The scale comes first here. */
  weibull: JStatFamily<[scale: number, shape: number]>;
  gamma: JStatFamily<[shape: number, scale: number]>;
  chisquare: JStatFamily<[degreesOfFreedom: number]>;
  studentt: JStatFamily<[degreesOfFreedom: number]>;
}

/**
 * The statistics library [jStat](https://jstat.github.io), for writing a method out by hand.
 *
 * @example
 * jStat.normal(0, 1).cdf(1.64); // 0.949
 */
export const jStat: JStat = untyped;
