import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { describeColumns } from "../meaning/describe-columns";
import { findColumn, listColumns } from "../meaning/find-column";
import { chooseUnit } from "../meaning/speed-unit";
import { vocabularyFor } from "../meaning/vocabulary";
import { Account } from "../account";
import { quote } from "../messages";
import type { PowerCurveFileOptions } from "../options";
import { NoWindTable, type TextPart } from "../source/part";
import { isMissingWord, parseAmount, parseLooseNumber } from "../table/cells";
import { findLayout, type Column } from "../table/layout";
import { takeSample } from "../table/sample";
import { anyWord, toWords, wholeWord } from "../words";

/** A power curve as a file gives it, in m/s and kW. */
export interface CurvePoints {
  speeds: number[];
  power: number[];
  label?: string;
  cutOut?: number;
  airDensity?: number;
}

const POWER = anyWord("*power* output p k_?w mw w *voimsus *teho мощност* квт leistung effekt");
const NOT_POWER = anyWord("cp ct coeff* thrust density sound noise std sd uncert*");

// Kilowatts in one of each.
const POWER_UNITS: [RegExp, number][] = [
  [/(?<!\p{L})(k[ ._-]?w|kilowatts?|квт)(?!\p{L})|[a-z]kw$/iu, 1],
  [wholeWord("m[ ._-]?w|megawatts?|мвт"), 1000],
  [wholeWord("w|watts?|вт"), 0.001],
];

/** A power curve from a column of speeds and one of powers. */
export function readCurveTable(
  part: TextPart,
  options: PowerCurveFileOptions,
  account: Account,
): CurvePoints {
  const sample = takeSample(part, {});
  if (!sample.complete)
    throw new NoWindTable("It has too many rows for a power curve, which gives one power for each speed.");
  const layout = findLayout(part, sample, {}, vocabularyFor());
  const columns = describeColumns(layout, []);
  const numeric = columns.filter(({ kind }) => kind === "number");
  const isPower = ({ name, notes }: Column) =>
    POWER.test(toWords([name, ...notes].join(" "))) && !NOT_POWER.test(toWords(name));
  const choose = (option: "speedColumn" | "powerColumn", named: typeof columns, position: number) => {
    const wanted = options[option];
    if (wanted !== undefined) return findColumn(columns, wanted, option);
    if (named.length === 1) return named[0];
    if (numeric.length === 2 && !NOT_POWER.test(toWords(numeric[position].name))) return numeric[position];
    throw new NoWindTable(
      `A power curve needs one column of speeds and one of powers, but the columns are ${listColumns(columns, 12)}. Keep just those two, or give ${optionHint(option)}.`,
    );
  };
  const powers = numeric.filter(isPower);
  const speed = choose(
    "speedColumn",
    numeric.filter((column) => column.quantity === "speed" && !isPower(column)),
    powers.length === 1 && powers[0] === numeric[0] ? 1 : 0,
  );
  const power = choose("powerColumn", powers, speed === numeric[0] ? 1 : 0);

  const { factor, unitFrom } = chooseUnit(speed, { columns, layout, options: {} }, new Account());
  const label = [power.name, ...power.notes].join(" ");
  const kilowattsIn = (text: string) => POWER_UNITS.find(([spelling]) => spelling.test(text))?.[1];
  const declared = layout.remarks.find((line) => /\b(power|output)\b\D{0,20}(\bin\b|[:([])\D*$/i.test(line));
  const isShare = /[([]-[)\]]|normali[sz]ed|p\.u\./i.test(label) && !kilowattsIn(label);
  if (isShare && options.ratedPower === undefined) {
    throw new InputError(
      `${quote(power.name)} is a share of the rated power. Give that with ${optionHint("ratedPower")}.`,
    );
  }
  const kilowatts =
    (isShare ? options.ratedPower : (kilowattsIn(label) ?? kilowattsIn(declared ?? ""))) ?? null;
  const [, density] =
    /density\D{0,20}([01][.,]\d+) ?kg/i.exec([power.name, ...layout.remarks].join("\n")) ?? [];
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
  return {
    speeds: points.map(([value]) => value),
    power: points.map(([, value]) => value),
    ...(density && options.airDensity === undefined && { airDensity: Number(density.replace(",", ".")) }),
  };
}
