import { InputError } from "./input-error";

/** What tuul uses of an Apache Arrow table. */
export interface ArrowTable {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChild(name: string): Iterable<unknown> | null;
}

/** Rows as an array of objects, a danfo DataFrame or an Arrow table. */
export type TableOfRows =
  | readonly object[]
  | { readonly columns: readonly string[]; readonly values: readonly unknown[] }
  | ArrowTable;

/** A table's columns, each taken out when it is asked for. */
export interface TableColumns {
  names: string[];
  column(name: string): unknown[];
}

/** Whether something is an Arrow table or one of its batches. */
export function isArrowTable(data: unknown): data is ArrowTable {
  const { schema, getChild } = (data ?? {}) as Partial<ArrowTable>;
  return typeof getChild === "function" && Array.isArray(schema?.fields);
}

/** The columns of a {@link TableOfRows}; null if the data are something else. */
export function tableColumns(data: unknown): TableColumns | null {
  if (isArrowTable(data)) {
    return {
      names: data.schema.fields.map(({ name }) => name),
      column: (name) => [...(data.getChild(name) ?? [])],
    };
  }
  if (Array.isArray(data)) {
    const names = new Set<string>();
    for (const [index, row] of data.entries()) {
      if (typeof row !== "object" || row === null || Array.isArray(row)) {
        throw new InputError(
          `Row ${index} has no named fields. Give rows such as { time, speed }, or columns such as { speed: [3, 5] }.`,
        );
      }
      for (const name of Object.keys(row)) names.add(name);
    }
    return { names: [...names], column: (name) => data.map((row) => row[name]) };
  }
  const { columns, values } = (data ?? {}) as { columns?: unknown; values?: unknown };
  if (!Array.isArray(columns) || !Array.isArray(values) || !values.every(Array.isArray)) return null;
  return { names: columns, column: (name) => values.map((row) => row[columns.indexOf(name)]) };
}
