import { InputError } from "./input-error";

/** What tuul uses of an Apache Arrow vector. */
export interface ArrowVector extends Iterable<unknown> {
  readonly length: number;
  readonly nullCount: number;
}

/** Numbers as an array, a typed array, a danfo Series or an Arrow vector. NaN, null and undefined mean missing. */
export type Values =
  ArrayLike<number | null | undefined> | { readonly values: readonly unknown[] } | ArrowVector;

/**
 * Any {@link Values} as a `Float64Array`, with NaN for missing. Text is refused, never coerced.
 * A `Float64Array` is passed through without a copy, so do not write to the result.
 */
export function toFloat64(values: Values, name = "values"): Float64Array {
  if (values instanceof Float64Array) return values;
  const items = itemsOf(values, name);
  const numbers = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index] ?? NaN;
    if (typeof item !== "number" && typeof item !== "bigint") {
      const found = typeof item === "string" ? `the text "${item}"` : `of type ${typeof item}`;
      throw new InputError(
        `${name}[${index}] is ${found}. Convert it to a number, or to NaN if it is missing.`,
      );
    }
    numbers[index] = Number(item);
  }
  return numbers;
}

/** The items of any kind of column, whatever they are. */
export function itemsOf(values: unknown, name: string): ArrayLike<unknown> {
  if (Array.isArray(values) || ArrayBuffer.isView(values)) return values as ArrayLike<unknown>;
  const fields = (values ?? {}) as Record<string, unknown>;
  // A vector's own toArray would give zeros for its nulls.
  if (typeof fields.nullCount === "number") return Array.from(values as ArrowVector);
  // A frequency table has `values` too, one for each class, which would pass for the observations.
  if (fields.counts !== undefined) {
    throw new InputError(`${name} is a frequency table, but this needs the observations themselves.`);
  }
  if (Array.isArray(fields.values)) return fields.values;
  const hint = fields.then
    ? " This is a promise: await it."
    : fields.speed
      ? " For a record, pass its speed."
      : "";
  throw new InputError(
    `${name} must be an array, a typed array, a danfo Series or an Arrow vector of numbers.${hint}`,
  );
}

/** Like {@link toFloat64}, for methods that need every value: a missing or infinite one is an error. */
export function toFinite(values: Values, name = "values", minimumLength = 1): Float64Array {
  const numbers = toFloat64(values, name);
  if (numbers.length < minimumLength) {
    const needed = minimumLength === 1 ? "one number" : `${minimumLength} numbers`;
    throw new InputError(`${name} must hold at least ${needed}, but holds ${numbers.length}.`);
  }
  for (let index = 0; index < numbers.length; index++) {
    if (!Number.isFinite(numbers[index])) {
      throw new InputError(
        `${name}[${index}] is ${numbers[index]}. Remove missing and infinite values first.`,
      );
    }
  }
  return numbers;
}

/** Whether two columns hold the same numbers and gaps, or are both absent. */
export function sameValues(a: Float64Array | null, b: Float64Array | null): boolean {
  if (a === b || !a || !b) return a === b;
  return a.length === b.length && a.every((value, row) => value === b[row] || Object.is(value, b[row]));
}

/** Refuses columns that should pair up but differ in length. The keys name them in the message. */
export function requireSameLength(columns: Record<string, { length: number }>): void {
  const lengths = Object.entries(columns).map(([name, { length }]) => ({ name, length }));
  if (lengths.some(({ length }) => length !== lengths[0].length)) {
    const found = lengths.map(({ name, length }) => `${name} has ${length}`).join(", ");
    throw new InputError(`The columns must be equally long, but ${found}.`);
  }
}

/** Returns the value if it is a finite number above zero. */
export function requirePositive(value: number, name: string): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new InputError(`${name} must be a number above 0, but is ${value}.`);
}

/** Returns the value if it is a finite number, zero or more. */
export function requireNonNegative(value: number, name: string): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new InputError(`${name} must be a number, 0 or more, but is ${value}.`);
}

/** Returns the value if it is one of the choices. Guards options that plain JavaScript can misspell. */
export function requireOneOf<Choice extends string>(
  value: string,
  choices: readonly Choice[],
  name: string,
): Choice {
  if ((choices as readonly string[]).includes(value)) return value as Choice;
  throw new InputError(`${name} must be one of ${choices.join(", ")}, but is "${value}".`);
}

/** Returns the value if it is a whole number, `least` or more. */
export function requireWhole(value: number, name: string, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new InputError(`${name} must be a whole number, ${least} or more, but is ${value}.`);
}

/** Returns the value if it is a finite number. */
export function requireNumber(value: number, name: string): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(`${name} must be a finite number, but is ${value}.`);
}

/** Returns the value if it lies between 0 and 1, both included. */
export function requireProbability(value: number, name = "probability"): number {
  if (typeof value === "number" && value >= 0 && value <= 1) return value;
  throw new InputError(`${name} must lie between 0 and 1, but is ${value}. For 90 %, write 0.9.`);
}

/** Returns the value if it can be the level of an interval: above 0 and below 1. */
export function requireConfidence(value: number): number {
  if (typeof value === "number" && value > 0 && value < 1) return value;
  throw new InputError(`confidence must lie between 0 and 1, but is ${value}. For 95 %, write 0.95.`);
}
