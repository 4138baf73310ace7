/* eslint-disable @typescript-eslint/no-require-imports -- see onFirstUse */
import { requirePositive, requireProbability } from "../../basics/values";

type Unary = (x: number) => number;
type IncompleteGamma = (x: number, shape: number, regularised: boolean, upper: boolean) => number;

// Most programs need few of these, and should not wait for the rest at start-up.
function onFirstUse<Module>(load: () => Module): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= load());
}
const erfc = onFirstUse<Unary>(() => require("@stdlib/math-base-special-erfc"));
const erfcinv = onFirstUse<Unary>(() => require("@stdlib/math-base-special-erfcinv"));
const gammaln = onFirstUse<Unary>(() => require("@stdlib/math-base-special-gammaln"));
const gammainc = onFirstUse<IncompleteGamma>(() => require("@stdlib/math-base-special-gammainc"));
const temmeTail = onFirstUse<(shape: number, x: number) => number>(() =>
  require("@stdlib/math-base-special-gammainc/lib/igamma_temme_large.js"),
);
const psi = onFirstUse<Unary>(() => require("@stdlib/math-base-special-digamma"));
const psiPrime = onFirstUse<Unary>(() => require("@stdlib/math-base-special-trigamma"));

/** Φ(z), the standard normal distribution function. It keeps its relative precision far into the lower tail. */
export function normalCdf(z: number): number {
  return erfc()(-z * Math.SQRT1_2) / 2;
}

/** The z with Φ(z) = probability. */
export function normalQuantile(probability: number): number {
  return 0 - Math.SQRT2 * erfcinv()(2 * requireProbability(probability));
}

/** ln Γ(x). */
export function logGamma(x: number): number {
  return gammaln()(x);
}

/**
 * Euler's Γ(x) for x above 0, which carries the factorial over to fractions: Γ(n + 1) = n!.
 *
 * @example
 * gammaFunction(1 + 1 / 2); // 0.886, the mean of a Weibull law with shape 2 and scale 1
 */
export function gammaFunction(x: number): number {
  return Math.exp(logGamma(requirePositive(x, "x")));
}

/** ψ(x), the derivative of ln Γ(x). */
export function digamma(x: number): number {
  return psi()(x);
}

/** ψ′(x), the second derivative of ln Γ(x). */
export function trigamma(x: number): number {
  return psiPrime()(x);
}

/** The share of a gamma law with scale 1 that lies below or above x. */
export function gammaTail(x: number, shape: number, tail: "lower" | "upper"): number {
  if (x <= 0) return tail === "lower" ? 0 : 1;
  if (x === Infinity) return tail === "lower" ? 1 : 0;
  const isFarBelow = x < 0.6 * shape;
  if (x <= 1000 || isFarBelow) return gammainc()(x, shape, true, tail === "upper");
  // Beyond 1000, gammainc 0.3.1 chooses a series that is wrong by up to a tenth. Its own Temme expansion is right.
  const smaller = x < 1.4 * shape ? temmeTail()(shape, x) : farUpperTail(x, shape);
  return (tail === "lower") === x < shape ? smaller : 1 - smaller;
}

/** The asymptotic series of the upper tail (Abramowitz and Stegun, 6.5.32), for a large x well above the shape. */
function farUpperTail(x: number, shape: number): number {
  let total = 0;
  for (let term = 1, k = 1; Math.abs(term) > 1e-17; term *= (shape - k++) / x) total += term;
  return total * Math.exp((shape - 1) * Math.log(x) - x - logGamma(shape));
}
