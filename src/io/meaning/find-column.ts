import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { quote } from "../messages";
import { NoWindTable } from "../source/part";
import type { Column } from "../table/layout";
import { toWords } from "../words";

/** The column that an option names: by its exact name, its number, or its name in another case or spacing. */
export function findColumn<Found extends Column>(
  columns: readonly Found[],
  wanted: string | number,
  optionName: string,
): Found {
  const option = optionHint(optionName);
  const text = String(wanted).trim();
  const squeeze = (name: string) => toWords(name).replaceAll(" ", "");
  const tests: ((column: Column) => boolean)[] = [
    ({ name }) => typeof wanted === "string" && name === text,
    ({ index }) => String(index + 1) === text,
    ({ name }) => name.toLowerCase() === text.toLowerCase(),
    ({ name, above }) =>
      squeeze(text) !== "" &&
      [name, `${above} ${name}`, name.replace(/[([].*/, "")].map(squeeze).includes(squeeze(text)),
  ];
  for (const test of tests) {
    const found = columns.filter(test);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const numbers = found.map(({ index }) => index + 1).join(" and ");
      throw new InputError(`${quote(text)} fits columns ${numbers}. Give ${option} the column's number.`);
    }
  }
  throw new NoWindTable(
    `${option} asks for ${quote(text)}, but the columns are ${listColumns(columns, 40)}.`,
  );
}

/** The first few columns' names, each with its number if another has the same name. */
export function listColumns(columns: readonly Column[], most: number): string {
  const shown = columns.slice(0, most).map(({ name, index }) => {
    const isShared = columns.some((other) => other.name === name && other.index !== index);
    return quote(name) + (isShared ? ` (column ${index + 1})` : "");
  });
  return shown.join(", ") + (columns.length > most ? ` and ${columns.length - most} more` : "");
}
