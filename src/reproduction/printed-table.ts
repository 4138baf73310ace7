import { inferSchema, initParser } from "udsv";
import { InputError } from "../basics/input-error";
import { hasFile, readText } from "../package-root";
import type { Paper } from "./paper";

/** A table as the paper prints it. Cells stay text, since "0.80" says more than 0.8. */
export interface PrintedTable {
  id: string;
  columns: string[];
  /** The columns that name a row. */
  keys: string[];
  rows: Record<string, string>[];
}

/** A row for computing with: keys and words as text, the rest as numbers, NaN for a dash. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the columns are known only from the CSV
export type DataRow = Record<string, any>;

const isNumber = (text: string) => /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text);
const tablePath = (paper: Paper, id: string) => `${paper.folder}/${id}.csv`;

/** Loads a table with its repairs of scan damage, or without them. */
export function loadTable(
  paper: Paper,
  id: string,
  { asPrinted = false }: { asPrinted?: boolean } = {},
): PrintedTable {
  const keys = id === "quoted" ? ["result", "quantity"] : paper.tables[id]?.keys;
  const path = tablePath(paper, id);
  if (!keys || !hasFile(path)) {
    throw new InputError(
      `${paper.id} has no table "${id}". Its tables are ${Object.keys(paper.tables).join(", ")}.`,
    );
  }
  const table = { id, keys, ...parseCsv(path) };
  const names = table.rows.map((row) => rowName(table, row));
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined)
    throw new InputError(`${id} has two rows named "${repeated}". Add a key that tells them apart.`);
  for (const repair of asPrinted ? [] : paper.repairs.filter((entry) => entry.table === id)) {
    const row = table.rows[names.indexOf(repair.row)];
    const cell = row?.[repair.column];
    // Damage such as "l.5" is no number, and can be matched only as text.
    if (cell === undefined || (cell !== repair.printed && Number(cell) !== Number(repair.printed))) {
      throw new InputError(
        `A repair expects ${repair.printed} in ${id}, row "${repair.row}", column "${repair.column}". ` +
          "Restore the printed value, or remove the repair from paper.json.",
      );
    }
    row[repair.column] = String(repair.repaired);
  }
  return table;
}

/** Gives a paper's tables by id. They are shared between calls, so copy what a user may change. */
export type TableLoader = (id: string, options?: { asPrinted?: boolean }) => PrintedTable;

/** Like {@link loadTable}, but parses a table again only after an edit: a notebook may ask in every step of a loop. */
export function tableLoader(paper: Paper): TableLoader {
  const loaded = new Map<string, { text: string | null; table: PrintedTable }>();
  return (id, { asPrinted = false } = {}) => {
    const [key, path] = [`${id} ${asPrinted}`, tablePath(paper, id)];
    const text = hasFile(path) ? readText(path) : null;
    const known = loaded.get(key);
    if (known?.text === text) return known.table;
    const table = loadTable(paper, id, { asPrinted });
    loaded.set(key, { text, table });
    return table;
  };
}

function parseCsv(path: string): Pick<PrintedTable, "columns" | "rows"> {
  const text = `${readText(path).replaceAll("\r\n", "\n").trim()}\n`;
  const schema = inferSchema(text, { col: ",", row: "\n", encl: '"' });
  const columns = schema.cols.map(({ name }) => name);
  const lines = initParser(schema).stringArrs(text) as string[][];
  // The parser trusts every line to have all its fields, so a short or long one would shift the rest.
  const bare = text
    .trimEnd()
    .replace(/"[^"]*"/g, "")
    .split("\n");
  const ragged = bare.findIndex((line) => line.split(",").length !== columns.length);
  if (ragged >= 0)
    throw new InputError(
      `Line ${ragged + 1} of ${path} must have ${columns.length} fields, as its header has.`,
    );
  return {
    columns,
    rows: lines.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]]))),
  };
}

/** A row's name in the ledger: its keys, joined by spaces. */
export function rowName({ id, keys }: PrintedTable, row: object): string {
  const values = keys.map((key) => (row as Record<string, unknown>)[key]);
  if (values.includes(undefined))
    throw new InputError(`Each row of ${id} needs the key fields ${keys.join(", ")}.`);
  return values.join(" ").trim();
}

/** The columns that hold numbers. One that mixes numbers and words is a typing error. */
export function numberColumns(table: PrintedTable): string[] {
  return table.columns.filter((column) => {
    if (table.keys.includes(column)) return false;
    const filled = table.rows.map((row) => row[column]).filter(Boolean);
    const word = filled.find((text) => !isNumber(text));
    if (word !== undefined && filled.some(isNumber)) {
      throw new InputError(
        `Column "${column}" of ${table.id} holds "${word}" among numbers. Correct it, or leave it empty.`,
      );
    }
    return word === undefined;
  });
}

/** The rows, for computing with. */
export function dataRows(table: PrintedTable): DataRow[] {
  const numeric = numberColumns(table);
  return table.rows.map((row) => ({
    ...row,
    ...Object.fromEntries(numeric.map((column) => [column, row[column] === "" ? NaN : Number(row[column])])),
  }));
}

/** A number from the paper's text or captions, with the bound it states, if any. */
export function findQuoted(
  quoted: PrintedTable,
  result: string,
  quantity: string,
): { printed: string; bound: string } {
  const candidates = quoted.rows.filter((row) => row.result === result);
  const row = candidates.find((candidate) => candidate.quantity === quantity);
  if (row && isNumber(row.printed)) return { printed: row.printed, bound: row.bound ?? "" };
  const known = candidates.map((candidate) => `"${candidate.quantity}"`).join(", ") || "nothing";
  throw new InputError(`quoted.csv has no number "${quantity}" for ${result}; it has ${known}.`);
}
