import { InputError } from "./input-error";

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/**
 * Returns the options if each is one of `names`. A misspelt option, or a value passed by position, would otherwise
 * be ignored, and the result would be wrong without a word.
 */
export function requireOptions<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
): Options {
  if (!isObject(options)) {
    throw new InputError(`Give the options by name, in an object: { ${names.join(", ")} }.`);
  }
  for (const name of Object.keys(options) as (keyof Options & string)[]) {
    if (options[name] !== undefined && !names.includes(name)) {
      throw new InputError(`"${name}" is not an option here. Choose from ${names.join(", ")}.`);
    }
  }
  return options;
}

/** Returns the value if it is an object, which may hold more than is `expected`: another function's result, say. */
export function requireObject<Fields extends object>(value: Fields, expected: string): Fields {
  if (isObject(value)) return value;
  throw new InputError(`Expected ${expected}, but got ${kindOf(value)}.`);
}

/** Returns the value if it is an array of objects. */
export function requireRows<Rows extends readonly object[]>(rows: Rows, expected: string): Rows {
  if (Array.isArray(rows) && rows.every(isObject)) return rows;
  throw new InputError(`Expected a list of ${expected}.`);
}

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  return typeof value === "object" ? "a list" : `a ${typeof value}`;
}
