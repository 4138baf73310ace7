import { InputError } from "../basics/input-error";
import { requireOneOf } from "../basics/values";
import { CHECKS, type Check } from "./paper";
import { findQuoted, numberColumns, rowName, type PrintedTable } from "./printed-table";
import type { RoundedValue, ToleranceRule } from "./tolerance";

/** A printed number beside the computed one. */
export interface ComparedCell {
  row: string;
  column: string;
  printed: number;
  /** Unrounded. */
  computed: number;
  tolerance: number;
  verdict: "agrees" | "differs";
  /** How many decimals the paper prints. */
  decimals: number;
  /** Set where the paper states a limit rather than a value. */
  bound?: "at most" | "at least";
  /** Set where the inputs were inferred from this very cell. It never counts. */
  circular?: true;
  /** What it tests. The ledger gives every cell one. */
  check?: Check;
}

/** Compared cells, and the columns or quantities that each rule was applied to. */
export interface Comparison {
  cells: ComparedCell[];
  rules: { description: string; appliesTo: string[] }[];
}

/** One rule for all, or one for each column or quantity. */
export type Rules = ToleranceRule | Readonly<Record<string, ToleranceRule>>;

/** A computed number, with or without the range that its inputs' rounding allows. */
export type Computed = number | RoundedValue;

/** What compared cells are worth. */
export interface CheckOptions {
  /** What they test, for all or for each. Otherwise the result's `check` in paper.json, or else the method. */
  check?: Check | ((row: string, column: string) => Check);
  /** In place of `check`: only these columns or quantities test the method, and the others are arithmetic. */
  method?: readonly string[];
  /** Marks the cells that the inputs were inferred from. */
  circular?: (row: string, column: string) => boolean;
}

/** Options for comparing a table. */
export interface CompareOptions extends CheckOptions {
  /** The number that a dash stands for. Without it, a dash is not compared. */
  dashMeans?: number;
  /** Compares only these columns, so that the rows may hold other things too. */
  columns?: readonly string[];
}

/** A printed formula and an independent computation, evaluated at the same point. */
export interface FormulaCase {
  row: string;
  column?: string;
  printed: number;
  computed: Computed;
}

interface Pair extends Pick<ComparedCell, "row" | "column" | "printed" | "decimals" | "bound"> {
  computed: unknown;
  /** The name under which its rule is looked up. */
  ruleName: string;
}

/** The place of the last printed digit: 2 for "0.80", 5 for "2e-5" and −2 for "1.5e3". */
function decimalsOf(text: string): number {
  const [digits, exponent = 0] = text.split(/e/i);
  return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
}

/** Compares computed rows with the printed rows that have the same keys. */
export function compareTable(
  table: PrintedTable,
  computedRows: readonly object[],
  rules: Rules,
  options: CompareOptions = {},
): Comparison {
  const printedRows = new Map(table.rows.map((row) => [rowName(table, row), row]));
  const columns =
    options.columns?.map((column) => requireOneOf(column, numberColumns(table), `A column of ${table.id}`)) ??
    numberColumns(table);
  const pairs = computedRows.flatMap((computedRow): Pair[] => {
    const row = rowName(table, computedRow);
    const printedRow = printedRows.get(row);
    if (!printedRow)
      throw new InputError(
        `${table.id} has no row "${row}". Its rows are ${[...printedRows.keys()].join(", ")}.`,
      );
    for (const field of options.columns ? [] : Object.keys(computedRow))
      requireOneOf(field, table.columns, `A field compared with ${table.id}`);
    return columns.flatMap((column) => {
      const computed = (computedRow as Record<string, unknown>)[column];
      const text = printedRow[column];
      const printed = text === "" ? options.dashMeans : Number(text);
      if (options.columns && !(column in computedRow))
        throw new InputError(`Row "${row}" has no "${column}" to compare.`);
      if (computed === undefined || printed === undefined) return [];
      // A dash has the precision of its row.
      const decimals =
        text === ""
          ? Math.max(...numberColumns(table).map((other) => decimalsOf(printedRow[other])))
          : decimalsOf(text);
      return [{ row, column, printed, computed, decimals, ruleName: column }];
    });
  });
  return judgeAll(pairs, rules, options);
}

/** Compares computed values with numbers that the paper quotes in its text. */
export function compareQuoted(
  quoted: PrintedTable,
  result: string,
  values: Readonly<Record<string, Computed>>,
  rules: Rules,
  options: CheckOptions = {},
): Comparison {
  const pairs = Object.entries(values).map(([row, computed]): Pair => {
    const { printed, bound } = findQuoted(quoted, result, row);
    const limit = bound
      ? { bound: requireOneOf(bound, ["at most", "at least"] as const, `The bound of "${row}"`) }
      : {};
    return {
      row,
      column: "value",
      printed: Number(printed),
      computed,
      decimals: decimalsOf(printed),
      ruleName: row,
      ...limit,
    };
  });
  return judgeAll(pairs, rules, options);
}

/** Compares the values of printed formulas with independent ones. */
export function compareFormulas(cases: readonly FormulaCase[], rules: Rules): Comparison {
  const pairs = cases.map(({ row, column = "value", printed, computed }) => {
    const decimals = Math.min(decimalsOf(String(Number(printed.toPrecision(4)))), 8);
    return { row, column, printed, computed, decimals, ruleName: column };
  });
  return judgeAll(pairs, rules, { check: "formula" });
}

function judgeAll(pairs: Pair[], rules: Rules, { check, method, circular }: CheckOptions): Comparison {
  if (pairs.length === 0)
    throw new InputError("Nothing was compared. Give at least one computed value that the paper prints.");
  const applied = new Map<string, Set<string>>();
  const cells = pairs.map((pair) => {
    const rule = ruleFor(rules, pair.ruleName);
    applied.set(rule.description, (applied.get(rule.description) ?? new Set<string>()).add(pair.ruleName));
    const named =
      method && (method.includes(pair.row) || method.includes(pair.column) ? "method" : "arithmetic");
    const own = named ?? (typeof check === "function" ? check(pair.row, pair.column) : check);
    return {
      ...judge(pair, rule),
      ...(circular?.(pair.row, pair.column) && { circular: true as const }),
      ...(own && { check: requireOneOf(own, Object.keys(CHECKS) as Check[], "check") }),
    };
  });
  return {
    cells,
    rules: [...applied].map(([description, names]) => ({ description, appliesTo: [...names] })),
  };
}

function ruleFor(rules: Rules | undefined, name: string): ToleranceRule {
  if (typeof rules?.allowed === "function") return rules as ToleranceRule;
  const rule = (rules as Record<string, ToleranceRule> | undefined)?.[name];
  if (rule) return rule;
  throw new InputError(`"${name}" has no tolerance rule. Give one, such as tolerance.printedDigits.`);
}

/** Room for binary arithmetic: 0.1 + 0.2 is not exactly 0.3. */
const FLOATING_POINT_NOISE = 1e-12;

const MOST_DECIMALS_SHOWN = 20;

function judge(
  { row, column, printed, decimals, bound, computed: given }: Pair,
  rule: ToleranceRule,
): ComparedCell {
  const computed = typeof given === "number" ? given : (given as RoundedValue | null)?.value;
  if (computed === undefined || !Number.isFinite(computed) || !Number.isFinite(printed)) {
    throw new InputError(
      `Row "${row}", column "${column}" compares ${printed} with ${computed}. Both must be finite numbers.`,
    );
  }
  const allowed = rule.allowed({ printed, unit: 10 ** -decimals, computed: given as Computed });
  if (!Number.isFinite(allowed))
    throw new InputError(
      `The tolerance of row "${row}", column "${column}" is ${allowed}. Check its inputs.`,
    );
  const tolerance = allowed + FLOATING_POINT_NOISE * Math.max(1, Math.abs(printed));
  const excess = computed - printed;
  const distance = bound === "at most" ? excess : bound === "at least" ? -excess : Math.abs(excess);
  const verdict = distance <= tolerance ? "agrees" : "differs";
  return {
    row,
    column,
    printed,
    computed,
    tolerance,
    verdict,
    decimals: Math.min(Math.max(decimals, 0), MOST_DECIMALS_SHOWN),
    ...(bound && { bound }),
  };
}
