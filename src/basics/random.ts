import { xoroshiro128plus } from "pure-rand";
import { InputError } from "./input-error";

/** A repeatable stream of random numbers. */
export interface Random {
  /** Uniform between 0 and 1, never either end. */
  uniform(): number;
  /** Normal with mean 0 and standard deviation 1. */
  normal(): number;
}

/** The same seed gives the same numbers on every machine (xoroshiro128+). */
export function seededRandom(seed: number): Random {
  if (!Number.isInteger(seed)) throw new InputError(`seed must be a whole number, but is ${seed}.`);
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start alike; a jump separates their streams.
  generator.unsafeJump?.();
  const bits26 = () => generator.unsafeNext() >>> 6;
  const uniform = () => (bits26() * 2 ** 26 + bits26() + 0.5) / 2 ** 52;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}
