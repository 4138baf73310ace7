import { InputError } from "../basics/input-error";
import { isArrowTable } from "../basics/table-columns";
import type { WindRecord } from "../wind/record/record";
import { recordRows } from "../wind/record/record-rows";

/** What a table can hold. Null and NaN are shown as a dash. */
export type TableCell = string | number | boolean | null | undefined;

/** A table as a header and rows. */
export interface Table {
  columns: string[];
  rows: TableCell[][];
}

/** Rows as objects, a danfo DataFrame, an Arrow table, a wind record, a {@link Table}, or one object whose fields become the rows. */
export type TableLike = Table | readonly object[] | object;

/** Brings any {@link TableLike} to a header and rows. */
export function toTable(source: TableLike): Table {
  if (typeof source !== "object" || source === null) {
    throw new InputError(
      `A table must be an array of objects, a DataFrame or an object, but is ${String(source)}.`,
    );
  }
  if (source instanceof Promise) throw new InputError("That is a promise, and no table yet: await it.");
  const { speed, levels } = source as Partial<WindRecord>;
  if (speed instanceof Float64Array && Array.isArray(levels))
    return toTable(recordRows(source as WindRecord));
  if (isArrowTable(source)) return toTable([...(source as unknown as Iterable<object>)]);
  if (Array.isArray(source) || source instanceof Float64Array) {
    const objects = Array.from(source as ArrayLike<unknown>, (row) =>
      typeof row === "object" && row !== null ? (row as Record<string, unknown>) : { value: row },
    );
    const columns = [...new Set(objects.flatMap((row) => Object.keys(row)))];
    return { columns, rows: objects.map((row) => columns.map((column) => toCell(row[column]))) };
  }
  const { columns, rows, values } = source as { columns?: unknown; rows?: unknown; values?: unknown };
  const body = rows ?? values;
  if (Array.isArray(columns) && Array.isArray(body)) {
    // A danfo Series has the same fields, with one value to a row.
    return {
      columns: columns.map(String),
      rows: body.map((row) => (Array.isArray(row) ? row : [row]).map(toCell)),
    };
  }
  const fields = Object.values(source);
  if (
    fields.some((field) => field instanceof Float64Array) &&
    fields.every((field) => field?.length === fields[0].length && typeof field === "object")
  ) {
    return {
      columns: Object.keys(source),
      rows: Array.from(fields[0], (_, row) => fields.map((field) => toCell(field[row]))),
    };
  }
  return {
    columns: ["quantity", "value"],
    rows: Object.entries(source).map(([name, value]) => [name, toCell(value)]),
  };
}

function toCell(value: unknown): TableCell {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map((item) => formatCell(toCell(item))).join(", ");
  if (typeof value === "object" && value !== null) {
    return Object.entries(value)
      .map(([name, item]) => `${name} ${formatCell(toCell(item))}`)
      .join(", ");
  }
  return typeof value === "function" ? "(function)" : (value as TableCell);
}

/** A number for people: a true minus sign, thin spaces from 10 000 up, and the same in every locale. */
export function formatNumber(value: number, decimals?: number): string {
  if (Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e15 || (decimals === undefined && size < 1e-4))) {
    return value
      .toExponential(2)
      .replace(/\.?0+e/, "e")
      .replaceAll("-", "−");
  }
  const digits = size.toFixed(decimals ?? decimalsFor([value]));
  const grouped =
    size >= 9999.5 ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f")) : digits;
  return value < 0 && Number(digits) !== 0 ? `−${grouped}` : grouped;
}

/** Decimals that give the largest number four digits, less any that would be zero throughout. */
function decimalsFor(numbers: readonly number[]): number {
  const finite = numbers.filter(Number.isFinite);
  const largest = finite.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const most = largest === 0 ? 0 : Math.min(8, Math.max(0, 3 - Math.floor(Math.log10(largest))));
  for (let decimals = 0; decimals < most; decimals++) {
    if (finite.every((value) => Math.abs(Number(value.toFixed(decimals)) - value) <= 1e-12 * largest))
      return decimals;
  }
  return most;
}

function formatCell(cell: TableCell, decimals?: number): string {
  if (typeof cell === "number") return formatNumber(cell, decimals);
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return cell ?? "–";
}

/** Decimals for every column that has fractions, or by column name. */
export type Decimals = number | Readonly<Record<string, number>>;

/** Every cell as text. A column shares its decimals, unless its numbers are too unlike for that. */
export function formatRows({ columns, rows }: Table, decimals?: Decimals): string[][] {
  const places = columns.map((column, index) => {
    const numbers = rows.map((row) => row[index]).filter((cell) => typeof cell === "number");
    if (typeof decimals === "object" && Object.hasOwn(decimals, column)) return decimals[column];
    if (numbers.every((value) => !Number.isFinite(value) || Number.isInteger(value))) return 0;
    if (typeof decimals === "number") return decimals;
    const shared = decimalsFor(numbers);
    const losesDigits = (value: number) =>
      Math.abs(Number(value.toFixed(shared)) - value) > 0.02 * Math.abs(value) ||
      (shared === 0 && Math.abs(value) < 10 && !Number.isInteger(value));
    return column === "value" || numbers.filter(losesDigits).length > numbers.length / 4 ? undefined : shared;
  });
  return rows.map((row) => row.map((cell, index) => formatCell(cell, places[index])));
}

/** Whether a column holds numbers, and so is set flush right. */
export function isNumeric({ rows }: Table, column: number): boolean {
  return rows.some((row) => typeof row[column] === "number");
}
