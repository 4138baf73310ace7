import { InputError } from "../../basics/input-error";
import { toFinite, type Values } from "../../basics/values";

/** A table of numbers with named rows and columns. */
export interface LabelledMatrix {
  rowLabels: string[];
  columnLabels: string[];
  /** Row by row. */
  values: number[][];
  /** The data behind the numbers, which results pass on and figures name. */
  source?: { label: string; simulated: boolean };
}

/** A {@link LabelledMatrix}, rows of numbers, or rows as objects whose text fields name them. */
export type MatrixLike = LabelledMatrix | readonly Values[] | readonly Readonly<Record<string, unknown>>[];

/**
 * Brings any {@link MatrixLike} to a checked {@link LabelledMatrix}. What has no name is numbered from 1.
 *
 * @example
 * labelledMatrix([{ sector: "N", Jan: 3, Feb: 4 }, { sector: "S", Jan: 5, Feb: 6 }]).rowLabels; // ["N", "S"]
 */
export function labelledMatrix(table: MatrixLike): LabelledMatrix {
  const matrix = Array.isArray(table) ? fromRows(table) : (table as LabelledMatrix);
  if (![matrix?.rowLabels, matrix?.columnLabels, matrix?.values].every(Array.isArray)) {
    throw new InputError("A table must be an array of rows, or { rowLabels, columnLabels, values }.");
  }
  const { rowLabels, columnLabels } = matrix;
  if (rowLabels.length !== matrix.values.length) {
    throw new InputError(`The table has ${matrix.values.length} rows, but ${rowLabels.length} row labels.`);
  }
  if (rowLabels.length === 0 || columnLabels.length === 0) {
    throw new InputError("The table is empty. It needs at least one row and one column of numbers.");
  }
  const values = matrix.values.map((row, index) => {
    const numbers = Array.from(toFinite(row, `Row "${rowLabels[index]}"`));
    if (numbers.length === columnLabels.length) return numbers;
    throw new InputError(
      `Every row must hold ${columnLabels.length} numbers, but row "${rowLabels[index]}" holds ${numbers.length}.`,
    );
  });
  return { rowLabels: [...rowLabels], columnLabels: [...columnLabels], values, ...sourceOf(matrix) };
}

/** The `source` field, if there is one, to spread into a result. */
export function sourceOf({
  source,
}: {
  source?: LabelledMatrix["source"] | null;
}): Pick<LabelledMatrix, "source"> {
  return source ? { source } : {};
}

function fromRows(rows: readonly unknown[]): LabelledMatrix {
  const numbered = (length: number) => Array.from({ length }, (_, index) => String(index + 1));
  if (rows.some((row) => typeof row !== "object" || row === null)) {
    throw new InputError("Each row of a table must be an array of numbers or an object.");
  }
  const first = (rows[0] ?? []) as Record<string, unknown>;
  if (Array.isArray(first) || ArrayBuffer.isView(first) || Array.isArray(first.values)) {
    const values = rows.map((row, index) => Array.from(toFinite(row as Values, `Row "${index + 1}"`)));
    return { rowLabels: numbered(rows.length), columnLabels: numbered(values[0]?.length ?? 0), values };
  }
  const objects = rows as Record<string, unknown>[];
  const fields = [...new Set(objects.flatMap((row) => Object.keys(row)))];
  const keys = fields.filter((field) => objects.every((row) => typeof row[field] === "string"));
  const columnLabels = fields.filter((field) => !keys.includes(field));
  return {
    rowLabels: objects.map((row, index) => keys.map((key) => row[key]).join(" ") || String(index + 1)),
    columnLabels,
    values: objects.map((row) => columnLabels.map((column) => row[column] as number)),
  };
}

/** The same table with its rows as columns. */
export function transposeMatrix(table: MatrixLike): LabelledMatrix {
  const matrix = labelledMatrix(table);
  return {
    ...matrix,
    rowLabels: matrix.columnLabels,
    columnLabels: matrix.rowLabels,
    values: matrix.columnLabels.map((_, column) => matrix.values.map((row) => row[column])),
  };
}

/**
 * A matrix as one object a row, to show or to save. The field named `key` holds the row's label.
 *
 * @example
 * matrixRows({ rowLabels: ["N"], columnLabels: ["Jan"], values: [[3]] }, "sector"); // [{ sector: "N", Jan: 3 }]
 */
export function matrixRows(table: MatrixLike, key = "row"): Record<string, string | number>[] {
  const { rowLabels, columnLabels, values } = labelledMatrix(table);
  if (new Set([key, ...columnLabels]).size <= columnLabels.length) {
    throw new InputError(`The column labels must differ from each other and from the key "${key}".`);
  }
  return values.map((row, index) => ({
    [key]: rowLabels[index],
    ...Object.fromEntries(columnLabels.map((column, place) => [column, row[place]])),
  }));
}
