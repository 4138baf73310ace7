import { InputError } from "./input-error";
import { requireOptions } from "./options";
import { requireNumber, requirePositive, requireSameLength, toFinite, type Values } from "./values";

/**
 * Numbers from `from` to `to`, both included, `step` apart.
 *
 * @example
 * sequence(0, 1, 0.25); // [0, 0.25, 0.5, 0.75, 1]
 */
export function sequence(from: number, to: number, step = 1): number[] {
  const count =
    Math.floor(
      (requireNumber(to, "to") - requireNumber(from, "from")) / requirePositive(step, "step") + 1e-9,
    ) + 1;
  if (!(count >= 1 && count <= 1e7)) {
    throw new InputError(`A sequence from ${from} to ${to} must rise, in at most ten million steps.`);
  }
  const magnitude = (value: number) => Math.floor(Math.log10(Math.abs(value)));
  return Array.from({ length: count }, (_, index) => {
    const value = from + index * step;
    // Rounding keeps 0.1 + 0.2 from turning up in labels. Digits that cancel on the way up to 0 are noise too.
    const digits = 14 - Math.max(0, magnitude(from) - magnitude(value));
    return digits >= 1 ? Number(value.toPrecision(digits)) : 0;
  });
}

/**
 * Rounds halves away from zero, as printed tables do. Negative `decimals` round to tens, hundreds and so on.
 *
 * @example
 * round(-2.5); // -3
 */
export function round(value: number, decimals = 0): number {
  if (typeof value !== "number" || !Number.isInteger(decimals)) {
    throw new InputError(
      `round takes a number and a whole number of decimals, but got ${value} and ${decimals}.`,
    );
  }
  if (!(Math.abs(value) * 10 ** decimals < 1e15)) return value;
  // Cutting binary noise first makes 1.005 a true half.
  const whole = Math.sign(value) * Math.round(Number((Math.abs(value) * 10 ** decimals).toPrecision(15)));
  return (decimals < 0 ? whole * 10 ** -decimals : whole / 10 ** decimals) + 0;
}

/**
 * Reads a value off the straight lines that join the points (x, y). Outside them it refuses, unless
 * `extrapolate` prolongs the nearest line.
 *
 * @example
 * interpolate([3.5, 5.5], [225, 190], 4.5); // 207.5
 */
export function interpolate(
  x: Values,
  y: Values,
  at: number,
  options: { extrapolate?: boolean } = {},
): number {
  const { extrapolate = false } = requireOptions(options, ["extrapolate"]);
  const xs = toFinite(x, "x", 2);
  const ys = toFinite(y, "y", 2);
  requireSameLength({ x: xs, y: ys });
  if (xs.some((value, index) => index > 0 && value <= xs[index - 1])) {
    throw new InputError("x must rise from each point to the next. Sort the points and remove repeats.");
  }
  const last = xs.length - 1;
  if (!Number.isFinite(at)) throw new InputError(`The place to read off must be a number, but is ${at}.`);
  if (!extrapolate && (at < xs[0] || at > xs[last])) {
    throw new InputError(
      `${at} lies outside ${xs[0]} to ${xs[last]}. Pass { extrapolate: true } to allow that.`,
    );
  }
  let upper = 1;
  while (upper < last && xs[upper] < at) upper++;
  const share = (at - xs[upper - 1]) / (xs[upper] - xs[upper - 1]);
  return ys[upper - 1] + share * (ys[upper] - ys[upper - 1]);
}
