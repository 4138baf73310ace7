import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import type { Account } from "../account";
import { quote } from "../messages";
import { rank, type Rule } from "../ranking";
import { NoWindTable } from "../source/part";
import type { Column, Layout } from "../table/layout";
import { CERTAINTY, PREFERENCE, type NameMeaning } from "./column-names";
import type { WindColumn } from "./describe-columns";
import { listColumns } from "./find-column";

/** An anemometer's columns. With components, `speed` is the eastward one. */
export interface Sensor {
  height: number | null;
  speed: WindColumn;
  north?: WindColumn;
}

/** Whether a column holds numbers, or may do so further down. */
export function isNumeric({ kind }: Column): boolean {
  return kind === "number" || kind === "empty";
}

const hasNegatives = ({ cells }: Column) => cells.some((cell) => /^[-−](?!99)/.test(cell));

/** Every column of mean speeds, or failing that every pair of components. */
export function findSensors(columns: readonly WindColumn[]): Sensor[] {
  const means = columns.filter((column) => column.statistic === "mean" && isNumeric(column));
  const of = (quantity: NameMeaning["quantity"]) => means.filter((column) => column.quantity === quantity);
  // "Speed 80 m north" is a boom, and "wind speed v" a symbol, unless the values change sign.
  const isSpeedAfterAll = (column: WindColumn) =>
    /speed|spd/i.test(column.name) &&
    !/comp|ward/i.test(column.name) &&
    !hasNegatives(column) &&
    (/north|east/i.test(column.name) || of("east").length === 0 || of("north").length === 0);
  const misnamed = [...of("east"), ...of("north")]
    .filter(isSpeedAfterAll)
    .map((column) => ({ ...column, certainty: Math.max(column.certainty, CERTAINTY.usual) }));
  const speeds = [...of("speed"), ...misnamed].map((speed) => ({ height: speed.height, speed }));
  if (speeds.some(({ speed }) => speed.certainty >= CERTAINTY.usual && speed.kind !== "empty")) return speeds;
  const hasVane = columns.some(({ quantity }) => quantity === "direction");
  const pairs = of("east").flatMap((speed) => {
    const north = of("north").find(({ height }) => height === speed.height);
    if (!north) return [];
    // Bare x and y may be coordinates, and a bare U beside a direction may be the humidity.
    const isDoubtful = speed.certainty < CERTAINTY.usual && (hasVane || /^x$/i.test(speed.name));
    const varies = (column: Column) => hasNegatives(column) && column.cells.some((cell) => /^\d/.test(cell));
    return isDoubtful && !varies(speed) && !varies(north) ? [] : [{ height: speed.height, speed, north }];
  });
  if (pairs.length > 0) return pairs;
  if (speeds.length > 0) return speeds;
  const letters = [...of("east"), ...of("north")].filter(
    (column) =>
      /^[uv](?!\p{L})/iu.test(column.name) &&
      !/component|[ht]ward|zonal|meridional/i.test(column.legendText) &&
      column.certainty < CERTAINTY.usual &&
      !hasNegatives(column),
  );
  return letters.map((speed) => ({ height: speed.height, speed }));
}

const heightsOf = (sensors: readonly Sensor[]) => new Set(sensors.map(({ height }) => height));
const isAtOneHeight = (sensors: readonly Sensor[]) => heightsOf(sensors).size === 1;

const SURE_NAME: Rule<Sensor> = [
  "its name says so most plainly",
  ({ speed, height }, rivals) =>
    (speed.certainty >= CERTAINTY.usual && height !== null) ||
    rivals.every((other) => other.speed.certainty <= speed.certainty),
];

const MAIN_SPEED: Rule<Sensor>[] = [
  ["it has values in the first rows", ({ speed }) => speed.kind !== "empty"],
  [
    "the other is the weather sensor on a lidar's housing",
    ({ speed, height }, rivals) => height !== null || !/^met\b/i.test(speed.name) || isAtOneHeight(rivals),
  ],
  // An anemometer of unknown height may be the highest.
  ["it is the highest", ({ height }, rivals) => (heightsOf(rivals).has(null) ? 0 : Number(height))],
  [
    "the others are samples, estimates or vector means",
    ({ speed }, rivals) => (isAtOneHeight(rivals) ? Math.min(speed.preference, PREFERENCE.plain) : 0),
  ],
  [
    "it is the anemometer's stated mean",
    ({ speed }, rivals) =>
      !isAtOneHeight(rivals) ||
      !rivals.some((other) => other.speed.stem === speed.stem && other.speed.preference > speed.preference),
  ],
  [
    "the others are the same speed in other units",
    ({ speed }, rivals) => {
      const isOneSensor = isAtOneHeight(rivals) && rivals.every((other) => other.speed.stem === speed.stem);
      if (!isOneSensor || new Set(rivals.map((other) => other.speed.unit?.unit)).size < rivals.length)
        return true;
      return speed === (rivals.find((other) => other.speed.unit?.unit === "m/s") ?? rivals[0]).speed;
    },
  ],
];

/** The main speed among a table's anemometers. Where the rules leave a tie, it asks. */
export function chooseMain(
  sensors: readonly Sensor[],
  columns: readonly WindColumn[],
  layout: Layout,
  account: Account,
): { sensor: Sensor; reason: string } {
  if (sensors.length === 0) return onlyNumbers(columns, layout, account);
  const option = optionHint("speed");
  const named = rank(sensors, [SURE_NAME]).winners;
  const { winners, reason } = rank(sensors, [SURE_NAME, ...MAIN_SPEED]);
  if (winners.length > 1) {
    const names = listColumns(
      named.map(({ speed }) => speed),
      24,
    );
    throw new InputError(`Several columns could be the wind speed: ${names}. Choose one with ${option}.`);
  }
  const [sensor] = winners;
  const { speed, height, north } = sensor;
  const passedOver = named.filter(
    (other) =>
      other.speed.kind === "empty" &&
      speed.kind !== "empty" &&
      !(other.height && height && other.height < height),
  );
  if (passedOver.length > 0) {
    const names = listColumns(
      passedOver.map((other) => other.speed),
      4,
    );
    account.warn(
      `The first rows have nothing in ${names}, so another column was taken as the main speed. Choose with ${option}.`,
    );
  }
  const heights = heightsOf(named.filter((other) => other.height !== null && other.speed.kind !== "empty"));
  const hasVane = columns.some(({ quantity }) => quantity === "direction");
  if (heights.size > 1) {
    account.warn(
      `Of ${heights.size} heights, the highest (${quote(speed.name)}) was taken as the main one. Choose another with ${option}.`,
    );
  } else if (speed.certainty < CERTAINTY.usual && !north && !speed.legend && !hasVane) {
    account.warn(
      `${quote(speed.name)} was taken for the wind speed, though its name does not say so. Choose another with ${option}.`,
    );
  }
  return { sensor, reason };
}

function onlyNumbers(
  columns: readonly WindColumn[],
  layout: Layout,
  account: Account,
): ReturnType<typeof chooseMain> {
  const numeric = columns.filter(({ kind }) => kind === "number");
  if (!layout.header && numeric.length === 1) {
    account.warn(`The columns have no names, so the only column of numbers was taken for the speed.`);
    return { sensor: { height: null, speed: numeric[0] }, reason: "it is the only column of numbers" };
  }
  const found = layout.header
    ? `None of its columns is named as a mean wind speed with numbers in it: ${listColumns(columns, 40)}`
    : `Its ${columns.length} columns have no names (line ${layout.body[0].line}: ${quote(layout.body[0].text)})`;
  const wide =
    numeric.length > 2 ? ` If each is a station, use tuul compare with ${optionHint("wide", true)}.` : "";
  throw new NoWindTable(`${found}. Choose one by name or number with ${optionHint("speed")}.${wide}`);
}
