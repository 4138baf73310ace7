import { InputError } from "../basics/input-error";
import { respellHints, type Speller } from "../basics/option-hints";

/** The flag for an option: `dateOrder` is --date-order. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Those of a command's flags that have these names. */
export function flagsAmong(flags: object, names: readonly string[]): object {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
}

/** Spells these options as flags, or as the flags of the other names that the command has for them. */
export function flagSpeller(options: readonly string[], renamed: Record<string, string> = {}): Speller {
  return (message) =>
    respellHints(message, (name, value) => {
      if (!options.includes(name)) return undefined;
      const flag = flagOf(renamed[name] ?? name);
      return value === undefined || value === true ? flag : `${flag} ${forShell(String(value))}`;
    });
}

/** Runs some work, and respells any refusal. */
export async function spelling<Result>(
  spell: Speller,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) error.message = spell(error.message);
    throw error;
  }
}

/** A value comes from the user's file, and is meant to be pasted into a shell. */
function forShell(value: string): string {
  if (/^[\p{L}\d_=:,./+-]+$/u.test(value)) return value;
  return /[$`"\\!]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : `"${value}"`;
}
