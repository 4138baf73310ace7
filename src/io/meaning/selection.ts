import { InputError, unlessRefused } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { quote, quoteAll } from "../messages";
import type { ReadOptions } from "../options";
import type { Column } from "../table/layout";
import { findColumn } from "./find-column";
import { isCalled, type Provider } from "./provider";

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

/** The refusal of a condition that no row meets. `found` are the texts that its column does hold. */
export function unmetCondition({ column, value }: Condition, found: readonly string[]): InputError {
  return new InputError(
    `No row has ${quote(value)} in ${quote(column.name)}, which holds ${quoteAll(found.filter(Boolean), 6)}. Check ${optionHint("where")}.`,
  );
}

/** The warning that several records were read as one. `example` would choose one of them. */
export function pooledWarning(
  series: readonly { column: Column; texts: readonly string[] }[],
  example: readonly Condition[],
  columns: readonly Column[],
): string {
  const differences = series.map(({ column, texts }) => `${quote(column.name)} (${quoteAll(texts, 6)})`);
  return `Rows that differ in ${differences.join(" and ")} were pooled. Choose one record, as in ${whereHint(example, columns)}. For several stations, use tuul compare with --by.`;
}
