import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import type { Account } from "../account";
import { quote, quoteAll } from "../messages";
import type { ReadOptions } from "../options";
import { parseLooseNumber } from "../table/cells";
import type { Column, Layout } from "../table/layout";
import { findSpeedUnit, METRES_PER_SECOND, type StatedUnit } from "../units";
import type { WindSource } from "../wind-file";
import { toWords } from "../words";
import type { WindColumn } from "./describe-columns";
import { whereHint, type Selection } from "./selection";
import { knownColumn, type Provider } from "./provider";
import { unitOfThreshold, unitInRemarks } from "./remarks";

/** The unit that a column is read in. */
export interface ChosenUnit extends StatedUnit {
  unitFrom: WindSource["unitFrom"];
  /** Turns the file's numbers into m/s. */
  factor: number;
}

/** What the choice of a unit can draw on. */
interface UnitEvidence {
  columns: readonly WindColumn[];
  layout: Layout;
  provider?: Provider;
  selection?: Selection;
  options: ReadOptions;
}

/** The unit of the main speed: from the options, the column itself, the rest of the file, or else assumed. */
export function chooseUnit(column: WindColumn, evidence: UnitEvidence, account: Account): ChosenUnit {
  const { columns, layout, provider, options, selection } = evidence;
  const name = quote(column.name);
  if (!options.unit && /\b(bft|beaufort|баллы?|баллах)\b/iu.test([column.name, ...column.notes].join(" "))) {
    throw new InputError(
      `${name} is in Beaufort numbers, which are classes and no speeds. Convert them to m/s first.`,
    );
  }
  const usual = findSpeedUnit(
    knownColumn(provider, column, "speed")?.[2] ?? provider?.speedUnit ?? "",
  ).stated;
  const sources: [WindSource["unitFrom"], StatedUnit | null | undefined][] = [
    ["header", column.unit],
    ["header", unitAbove(column)],
    ["cells", unitInCells(column) ?? unitInOwnColumn(layout, selection)],
    ["preamble", column.legend?.unit ?? unitInRemarks(layout)],
    ["format", provider?.fixesUnit ? usual : null],
  ];
  const [statedIn, stated] = sources.find(([, unit]) => unit) ?? [];
  const neighbour = columns.find(({ quantity, unit }) => quantity === "speed" && unit);
  const guesses: [StatedUnit | null | undefined, reason: string][] = [
    [usual, `, as is usual for ${provider?.name}`],
    [neighbour?.unit, `, as for ${quote(neighbour?.name ?? "")}`],
    [unitInRemarks(layout, "gusts"), ", as for the gusts"],
    [unitOfThreshold(layout), ", as for its calm threshold"],
  ];
  const [guessed, reason = ""] = guesses.find(([unit]) => unit) ?? [];
  const likely = stated ?? guessed ?? { unit: "m/s", scale: 1 };
  const unit = options.unit ?? likely.unit;
  const scale = options.scale ?? (unit === likely.unit ? likely.scale : 1);
  if (options.unit && stated && stated.unit !== unit) {
    account.warn(`The file gives ${name} in ${stated.unit}, but it was read in ${unit} as asked.`);
  } else if (!options.unit && !stated) {
    account.warn(
      `The file states no unit for ${name}, so ${scale === 1 ? "" : `${scale} `}${unit} was assumed${reason}. If that is wrong, give ${optionHint("unit")}.`,
    );
  }
  return {
    unit,
    scale,
    factor: scale * METRES_PER_SECOND[unit],
    unitFrom: options.unit ? "option" : (statedIn ?? "assumed"),
  };
}

/** The unit of a further column: that of the main speed, unless it states a different one. */
export function factorBeside(column: WindColumn, main: WindColumn, chosen: ChosenUnit): number {
  const stated = column.unit ?? column.legend?.unit;
  const mainStated = main.unit ?? main.legend?.unit;
  const isSame = !stated || (stated.unit === mainStated?.unit && stated.scale === mainStated.scale);
  return isSame ? chosen.factor : stated.scale * METRES_PER_SECOND[stated.unit];
}

/** A column that gives each row's unit of speed. */
export function findUnitColumn(columns: readonly Column[]): Column | undefined {
  const named = /^((wind )?(speed |ws )?units?( of measure(ment)?)?|uhik|yksikko|einheit)$/;
  return columns.find(
    ({ name, cells }) =>
      named.test(toWords(name)) && [...new Set(cells)].some((cell) => findSpeedUnit(cell).stated),
  );
}

/** Refuses rows in several units. `texts` are what such a column holds in the rows that were kept. */
export function requireOneUnit(
  { column, texts }: { column: Column; texts: readonly string[] },
  { conditions }: Selection,
  columns: readonly Column[],
): void {
  if (new Set(texts.map((text) => findSpeedUnit(text).stated?.unit)).size <= 1) return;
  const value = texts.find((text) => findSpeedUnit(text).stated) ?? "";
  const cure = whereHint([...conditions, { column, value }], columns);
  throw new InputError(`The rows are in different units (${quoteAll(texts, 6)}). Choose one with ${cure}.`);
}

/** The unit that such a column gives, if the rows to be kept agree on it. */
function unitInOwnColumn({ columns, body }: Layout, selection?: Selection): StatedUnit | null {
  const column = findUnitColumn(columns);
  if (!column) return null;
  const conditions = selection?.conditions ?? [];
  const chosen = conditions.find((condition) => condition.column.index === column.index);
  if (chosen) return findSpeedUnit(chosen.value).stated;
  const kept = body.filter(
    ({ cells, values }) =>
      values > 0 && conditions.every(({ column, value }) => cells[column.index] === value),
  );
  const units = [...new Set(kept.map(({ cells }) => cells[column.index]).filter(Boolean))];
  return units.length === 1 ? findSpeedUnit(units[0]).stated : null;
}

/** Some tables have their row of units above the names. */
function unitAbove({ above }: WindColumn): StatedUnit | null {
  const { stated, rest } = findSpeedUnit(above);
  return /[\p{L}\d]/u.test(rest) ? null : stated;
}

function unitInCells({ cells }: WindColumn): StatedUnit | null | undefined {
  const written = cells.slice(0, 20).filter((cell) => /\p{L}/u.test(cell));
  return written.length > Math.min(20, cells.length) / 2 ? parseLooseNumber(written[0])?.unit : null;
}
