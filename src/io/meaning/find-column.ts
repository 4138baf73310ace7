import { InputError, unlessRefused } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { quote } from "../messages";
import type { ReadOptions } from "../options";
import { NoWindTable } from "../source/part";
import type { Column } from "../table/layout";
import { toWords } from "../words";
import { isCalled, type Provider } from "./provider";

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

/** A column, and the text of its cell. */
export interface Condition {
  column: Column;
  value: string;
}

/** Which rows are read: those that meet all the conditions, unless the provider has replaced them. */
export interface Selection {
  conditions: Condition[];
  superseded: Condition | undefined;
}

/** Reads the option `where`. A comma starts another condition only before a column's name, since a value may have commas. */
export function planSelection(
  columns: readonly Column[],
  { where }: ReadOptions,
  provider?: Provider,
): Selection {
  const conditions: Condition[] = [];
  const [, first, rest] = /^(.+?)=(.*)$/s.exec(where ?? "") ?? [];
  if (first) conditions.push({ column: findColumn(columns, first, "where"), value: "" });
  rest?.split(",").forEach((piece, place) => {
    const [, name, value] = (place > 0 && /^(.+?)=(.*)$/s.exec(piece)) || [];
    const column = name && unlessRefused(() => findColumn(columns, name, "where"));
    if (column) conditions.push({ column, value });
    else conditions[conditions.length - 1].value += place > 0 ? `,${piece}` : piece;
  });
  const [name, value = ""] = provider?.superseded ?? [];
  const version = columns.find((column) => name && isCalled(column, name));
  return {
    conditions: conditions.map((condition) => ({ ...condition, value: condition.value.trim() })),
    superseded:
      version && !conditions.some(({ column }) => column === version)
        ? { column: version, value }
        : undefined,
  };
}

/** The option that keeps the rows with these values. A column whose name would not find it goes by its number. */
export function whereHint(conditions: readonly Condition[], columns: readonly Column[]): string {
  const label = ({ name, index, isNamed }: Column) =>
    isNamed && !/[=,]/.test(name) && columns.filter((other) => other.name === name).length === 1
      ? name
      : index + 1;
  return optionHint("where", conditions.map(({ column, value }) => `${label(column)}=${value}`).join(","));
}
