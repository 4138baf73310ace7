/**
 * Errors, sequences and random numbers.
 *
 * @module basics
 */
export { interpolate, round, sequence } from "../basics/grid";
export { InputError } from "../basics/input-error";
export { seededRandom, type Random } from "../basics/random";
export type { Values } from "../basics/values";
