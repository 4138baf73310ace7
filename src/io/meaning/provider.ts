import type { WeatherQuantity } from "../../wind/record/record";
import type { Column, Layout } from "../table/layout";
import { describeName } from "./column-names";

/** What a provider says that a column holds. */
export type Role = "speed" | "direction" | "dewPoint" | WeatherQuantity;

/**
 * A role, the column, and its unit where the file may not state it. A column is a pattern for its whole name, in
 * any case. A field that holds several values has a pattern whose groups are `value` and any `unit` or `flag`.
 * The role null marks a column whose name would mislead.
 */
type KnownColumn = readonly [role: Role | null, name: string, unit?: string, packed?: RegExp];

/** What a provider's documentation says and its files do not. The layout itself is still read from the file. */
export interface Provider {
  name: string;
  /** The document that the row was checked against. It is for whoever reads the row, and is never shown. */
  source: string;
  /** It is known by having all of these columns, and any such first line and first cell. */
  has: readonly string[];
  /** No other column speaks of wind. */
  only?: readonly string[];
  firstLine?: RegExp;
  cell?: readonly [column: string, content: RegExp];
  /** Of several for one role, the first that the file has is read. */
  columns?: readonly KnownColumn[];
  /** The columns of the time, where the file has no names. */
  time?: string;
  /** The unit of its other speeds. */
  speedUnit?: string;
  /** True if the format allows no other unit, so that nothing is assumed. */
  fixesUnit?: boolean;
  directionUnit?: "tens";
  /** Directions that mean calm or variable. */
  noDirection?: readonly number[];
  /** Whose stamps end their intervals. Days and months are mostly stamped at their start. */
  endStamps?: "all" | "under a day";
  flags?: {
    /** A value's flag is so many columns further on, or in the column so named, with $ for the value's name. */
    column?: number | string;
    erroneous?: RegExp;
    suspect?: RegExp;
  };
  /** Marks rows that another row replaces. */
  superseded?: readonly [column: string, value: string];
  /** True if a bare "height" in its preamble is the ground's. */
  heightIsAltitude?: boolean;
}

/** Whether a column has a name that a provider's row gives. */
export function isCalled({ name }: Pick<Column, "name">, pattern: string): boolean {
  return new RegExp(`^(?:${pattern})$`, "i").test(name);
}

/** Whether a table is a provider's. */
export function isFrom(provider: Provider, { columns, preamble }: Layout): boolean {
  const { has, only, firstLine, cell } = provider;
  const holds = ([name, content]: NonNullable<Provider["cell"]>) =>
    columns.some((column) => isCalled(column, name) && content.test(column.cells[0] ?? ""));
  const isExpected = (column: Column) =>
    isCalled(column, only?.join("|") ?? "") ||
    knownColumn(provider, column) ||
    !describeName(column.name).quantity;
  return (
    has.every((name) => columns.some((column) => isCalled(column, name))) &&
    (!only || columns.every(isExpected)) &&
    (!firstLine || firstLine.test(preamble[0] ?? "")) &&
    (!cell || holds(cell))
  );
}

/** What the provider says of a column: in some role, or in any. */
export function knownColumn(
  provider: Provider | undefined,
  column: Pick<Column, "name">,
  role?: Role,
): KnownColumn | undefined {
  return provider?.columns?.find((known) => (!role || known[0] === role) && isCalled(column, known[1]));
}

/** The column that the provider gives for a role. One with values comes first. */
export function columnFor<Found extends Column>(
  provider: Provider | undefined,
  role: Role,
  columns: readonly Found[],
): Found | undefined {
  const found = (provider?.columns ?? []).flatMap(([known, name]) =>
    known === role ? columns.filter((column) => isCalled(column, name)) : [],
  );
  return found.find(({ kind }) => kind !== "empty") ?? found[0];
}
