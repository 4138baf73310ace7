import { InputError } from "../../basics/input-error";
import { parseLooseNumber } from "../table/cells";
import { toWords } from "./column-names";
import type { Convention } from "./conventions";
import { findColumn, type Column, type Layout } from "../table/layout";
import { quote, type Account } from "../messages";
import { optionHint, type ReadOptions } from "../options";
import { unitInPreamble } from "./preamble";
import { findSpeedUnit, METRES_PER_SECOND, type StatedUnit } from "../units";
import type { WindColumn } from "./wind-columns";
import type { WindSource } from "../wind-file";

/** The unit that a column is read in. */
export interface ChosenUnit extends StatedUnit {
  unitFrom: WindSource["unitFrom"];
  /** Turns the file's numbers into m/s. */
  factor: number;
}

/** What the choice of a unit can draw on. */
export interface UnitEvidence {
  columns: readonly WindColumn[];
  layout: Layout;
  convention?: Convention;
  options: ReadOptions;
}

/** The unit of the main speed: from the options, the column itself, the rest of the file, or else assumed. */
export function chooseUnit(column: WindColumn, evidence: UnitEvidence, account: Account): ChosenUnit {
  const { columns, layout, convention, options } = evidence;
  const name = quote(column.name);
  if (!options.unit && /\b(bft|beaufort|баллы?|баллах)\b/iu.test([column.name, ...column.notes].join(" "))) {
    throw new InputError(
      `${name} is in Beaufort numbers, which are classes and no speeds. Convert them to m/s first.`,
    );
  }
  const usual = convention?.unit?.(column.name);
  const sources: [WindSource["unitFrom"], StatedUnit | null | undefined][] = [
    ["header", column.unit],
    ["header", unitAbove(column)],
    ["cells", unitInCells(column) ?? unitInOwnColumn(layout, options)],
    ["preamble", column.legend?.unit ?? unitInPreamble(layout)],
    ["format", convention?.fixesUnit ? usual : null],
  ];
  const [statedIn, stated] = sources.find(([, unit]) => unit) ?? [];
  const neighbour = columns.find(({ quantity, unit }) => quantity === "speed" && unit);
  const ofGusts = unitInPreamble(layout, "gusts");
  const likely = stated ?? usual ?? neighbour?.unit ?? ofGusts ?? { unit: "m/s", scale: 1 };
  const unit = options.unit ?? likely.unit;
  const scale = options.scale ?? (unit === likely.unit ? likely.scale : 1);
  if (options.unit && stated && stated.unit !== unit) {
    account.warn(`The file gives ${name} in ${stated.unit}, but it was read in ${unit} as asked.`);
  } else if (!options.unit && !stated) {
    const reason = usual
      ? `, as is usual for ${convention?.provider}`
      : neighbour
        ? `, as for ${quote(neighbour.name)}`
        : ofGusts
          ? ", as for the gusts"
          : "";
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

/** The unit that such a column gives, if the rows to be kept agree on it. */
function unitInOwnColumn({ columns, body }: Layout, options: ReadOptions): StatedUnit | null {
  const column = findUnitColumn(columns);
  if (!column) return null;
  const [, name, value] = /^(.+?)=(.*)$/s.exec(options.where ?? "") ?? [];
  const key = name ? findColumn(columns, name, optionHint("where")).index : -1;
  if (key === column.index) return findSpeedUnit(value).stated;
  const kept = body.filter(({ cells, values }) => values > 0 && (key < 0 || cells[key] === value.trim()));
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
