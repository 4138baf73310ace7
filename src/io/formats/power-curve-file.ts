import { InputError } from "../../basics/input-error";
import { createPowerCurve, type PowerCurve, type PowerCurveTable } from "../../wind/energy/power-curve";
import { isMissingWord, parseAmount, parseLooseNumber } from "../table/cells";
import { anyWord, toWords } from "../meaning/column-names";
import { findColumn, findLayout, NoWindTable, type Column } from "../table/layout";
import { Account, naming, quote, quoteAll } from "../messages";
import { openParts, type TextPart } from "../source/open-file";
import { takeSample } from "../table/sample";
import { chooseUnit } from "../meaning/speed-unit";
import { describeColumns } from "../meaning/wind-columns";

/** Options of {@link readPowerCurve}. Columns are given by name or by number, counted from 1. */
export interface PowerCurveFileOptions extends Omit<PowerCurveTable, "speeds" | "power"> {
  speedColumn?: string | number;
  powerColumn?: string | number;
}

const POWER = anyWord("*power* output p k_?w mw w *voimsus *teho мощност* квт leistung effekt");
const NOT_POWER = anyWord("cp ct coeff* thrust density sound noise std sd uncert*");

/**
 * Reads a turbine's power curve from a column of speeds and one of powers, in any format that `readWind` takes.
 * Speeds are in m/s and powers in kW unless the header says km/h, W, MW or the like; each assumption is a warning.
 */
export function readPowerCurve(
  path: string,
  options: PowerCurveFileOptions = {},
): Promise<PowerCurve & { warnings: string[] }> {
  return naming(path, async () => {
    let failure: unknown;
    for await (const part of openParts(path, {})) {
      try {
        return curveOf(part, options);
      } catch (error) {
        if (!(error instanceof NoWindTable)) throw error;
        failure ??= error;
      }
    }
    throw failure;
  });
}

function curveOf(part: TextPart, options: PowerCurveFileOptions): PowerCurve & { warnings: string[] } {
  const sample = takeSample(part, {});
  if (!sample.complete)
    throw new NoWindTable("It has too many rows for a power curve, which gives one power for each speed.");
  const layout = findLayout(sample, {});
  const columns = describeColumns(layout, []);
  const numeric = columns.filter(({ kind }) => kind === "number");
  const isPower = ({ name, notes }: Column) =>
    POWER.test(toWords([name, ...notes].join(" "))) && !NOT_POWER.test(toWords(name));
  const choose = (option: "speedColumn" | "powerColumn", named: typeof columns, position: number) => {
    const wanted = options[option];
    if (wanted !== undefined) return columns[findColumn(columns, wanted, option).index];
    if (named.length === 1) return named[0];
    if (numeric.length === 2 && !NOT_POWER.test(toWords(numeric[position].name))) return numeric[position];
    throw new NoWindTable(
      `A power curve needs one column of speeds and one of powers, but the columns are ${quoteAll(columns.map(({ name }) => name))}. Keep just those two, or give ${option} in code.`,
    );
  };
  const powers = numeric.filter(isPower);
  const speed = choose(
    "speedColumn",
    numeric.filter((column) => column.quantity === "speed" && !isPower(column)),
    powers.length === 1 && powers[0] === numeric[0] ? 1 : 0,
  );
  const power = choose("powerColumn", powers, speed === numeric[0] ? 1 : 0);

  const account = new Account();
  const { factor, unitFrom } = chooseUnit(speed, { columns, layout, options: {} }, new Account());
  const label = [power.name, ...power.notes].join(" ");
  const kilowatts = /(?<!\p{L})(kw|квт)(?!\p{L})|[a-z]K[Ww]$/iu.test(label)
    ? 1
    : /(?<!\p{L})(mw|мвт)(?!\p{L})/iu.test(label)
      ? 1000
      : /(?<!\p{L})(w|watts?|вт)(?!\p{L})/iu.test(label)
        ? 0.001
        : null;
  if (unitFrom === "assumed") account.warn("The power curve states no unit of speed, so m/s was assumed.");
  if (kilowatts === null) account.warn("The power curve states no unit of power, so kW was assumed.");
  const points = layout.body.flatMap((row) => {
    const [speedText, powerText] = [row.cells[speed.index] ?? "", row.cells[power.index] ?? ""];
    const example = () => `line ${row.line}: ${quote(row.text)}`;
    if (row.isComment) return [];
    if (row.kinds[speed.index] !== "number" || isMissingWord(powerText)) {
      account.drop(null, "no point of the power curve", 1, example);
      return [];
    }
    const amount = parseAmount(powerText, power.cells);
    if (amount === undefined) throw new InputError(`A power is not a number (${example()}).`);
    return [[(parseLooseNumber(speedText)?.value ?? NaN) * factor, amount * (kilowatts ?? 1)]];
  });
  const table = {
    label: part.name,
    ...options,
    speeds: points.map(([value]) => value),
    power: points.map(([, value]) => value),
  };
  return { ...createPowerCurve(table), warnings: account.warnings };
}
