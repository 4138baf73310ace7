import { tokenizer, tokTypes } from "acorn";
import { respellHints } from "../../basics/option-hints";
import { CellSyntaxError, parsed } from "../../cells/compile-cell";
import type { Fault } from "../messages";

/** What the engines of Chromium, Firefox and Safari say, and what a student should hear. */
const PLAINLY: [RegExp, string][] = [
  [
    /^(?:Can't find variable: ln$|ln is not defined|Math\.ln is not a function).*/,
    "The natural logarithm is written Math.log(x).",
  ],
  [
    /^(?:Can't find variable: |(?=\w+ is not defined$))(sqrt|cbrt|exp|log|log10|pow|abs|sin|cos|tan|atan2)\b.*/,
    'Write Math.$1(…) for "$1".',
  ],
  [
    /^(?:(\S+) is not defined|Can't find variable: (\S+)|assignment to undeclared variable (\S+))$/,
    'The name "$1$2$3" is unknown. Check its spelling. A new name needs const before it, one of tuul\'s needs an import, and a word needs quotation marks.',
  ],
  [
    /^(\S+) is not a function.*/,
    '"$1" is not a function, so it cannot be called. Check its spelling, and write * for a product.',
  ],
  [
    /^(?:Cannot read properties of (?:undefined|null) \(reading '(.*)'\)|can't access property "(.*)",.*)$/,
    'The value before ".$1$2" is missing. Look for a name that is still undefined, or a place beyond the end of a list.',
  ],
  [/^(Maximum call stack size exceeded|too much recursion).*/, "A function calls itself without end."],
];

/** A pointer for an exercise's cell that uses `^`, which raises no error and gives a wrong number. The cell must parse. */
export function caretPointer(source: string): string | undefined {
  if (!source.includes("^") || !source.includes(".check(")) return undefined;
  const tokens = [...tokenizer(parsed(source).script, { ecmaVersion: "latest", sourceType: "module" })];
  return tokens.some(({ type }) => type === tokTypes.bitwiseXOR)
    ? "Here ^ is not a power: it compares the bits of whole numbers. Write 6 ** 3 for 6 cubed."
    : undefined;
}

/** An error in plain words, with its line in the cell that stack traces call `label`. */
export function explain(error: unknown, label: string): Fault {
  if (error instanceof CellSyntaxError) {
    const cure =
      "Look here and just before for a missing bracket, comma or quotation mark. Decimals take a point.";
    return { line: error.line, message: `This cannot be read as code (${error.message}). ${cure}` };
  }
  if (!(error instanceof Error)) return { message: String(error) };
  const line = Number(new RegExp(`${label}:(\\d+)`).exec(error.stack ?? "")?.[1]) || undefined;
  const known = PLAINLY.find(([pattern]) => pattern.test(error.message));
  if (known) return { line, message: error.message.replace(...known) };
  const message = respellHints(
    error.message,
    (name, value) => `the option { ${name}: ${JSON.stringify(value) ?? "…"} }`,
  );
  return {
    line,
    isRefusal: error.name === "InputError",
    message:
      message === error.message ? message : `${message} A notebook's options are in its settings cell.`,
  };
}
