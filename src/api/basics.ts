/**
 * Errors, sequences and random numbers.
 *
 * @module basics
 */
export { interpolate, round, sequence } from "../basics/grid";
export { InputError } from "../basics/input-error";
export { seededRandom, type Random } from "../basics/random";
export type { ArrowVector, Values } from "../basics/values";
export type { ArrowTable, TableOfRows } from "../basics/table-columns";
