import { InputError } from "../../basics/input-error";
import { bearing } from "../../wind/record/directions";
import type { WindLevel } from "../../wind/record/record";
import { toWords } from "../words";
import type { Account } from "../account";
import { quote } from "../messages";
import { optionHint } from "../../basics/option-hints";
import type { ReadOptions } from "../options";
import type { ChosenUnit } from "../meaning/speed-unit";
import { findDirectionUnit } from "../units";
import { FASTEST_WIND, type ValueReader } from "./value-reader";
import type { WindColumn } from "../meaning/describe-columns";
import type { Plan } from "../meaning/plan";
import type { LevelPlan } from "../meaning/wind-columns";
import type { LevelSource } from "../wind-file";

/** The wind at one height of one table, in m/s and degrees, and the columns it came from. */
export interface ReadLevel extends WindLevel, LevelSource {}

/** Turns the columns as read into levels, and settles what only a whole column can show. */
export function finishLevels(
  { levels: plans, unit, options }: Plan,
  all: readonly ValueReader[],
  account: Account,
): ReadLevel[] {
  const readers = all.filter(({ channel }) => channel.quantity !== "weather" && channel.quantity !== "gust");
  const finished = readers.map((reader) => {
    reader.report(account);
    const { column, quantity, factor } = reader.channel;
    const values = reader.values.finish();
    if (quantity === "direction" && reader.impossible > values.length / 2) {
      account.warn(
        `Most of ${quote(column.name)} is outside 0° to 360°, so it is not in degrees and was left out.`,
      );
      return null;
    }
    if (quantity === "direction") return finishDirections(values, column, options, account) ? values : null;
    if (plans.some(({ deviation }) => deviation === column) && /\bvar(iance)?\b/.test(toWords(column.name))) {
      // The reader has applied the unit once, and a variance needs it twice.
      for (let row = 0; row < values.length; row++) values[row] = Math.sqrt(values[row] * factor);
      return values;
    }
    // In m/s, 99 is impossible anyway; in tenths it is an ordinary wind.
    if (quantity !== "turbulence" && factor > 0.2 && factor < 0.9)
      removeNinetyNines(values, factor, column.name, account);
    return values;
  });
  const valuesOf = (column: WindColumn | undefined, isDirection = false) =>
    finished[
      readers.findIndex(
        ({ channel }) => channel.column === column && (channel.quantity === "direction") === isDirection,
      )
    ] ?? null;

  const levels = plans.map((plan): ReadLevel => {
    // Components are overwritten, so a column that has a second use is copied.
    const own = (column: WindColumn) => {
      const values = valuesOf(column) as Float64Array;
      const uses = plans.flatMap(Object.values).filter((used) => used === column);
      return plan.north && uses.length > 1 ? values.slice() : values;
    };
    const [first, north] = [own(plan.speed), plan.north && own(plan.north)];
    if (north) removeCodedPairs(first, north, unit.factor, plan.speed.name, account);
    const wind = north
      ? replaceWithWind(first, north, pointingOf(plan, options, account))
      : { speed: first, direction: valuesOf(plan.direction, true) };
    const direction = options.direction === "none" ? null : wind.direction;
    const speedColumn = plan.north ? `${plan.speed.name}, ${plan.north.name}` : plan.speed.name;
    const deviation = valuesOf(plan.deviation);
    if (deviation && plan.deviation?.quantity === "turbulence")
      intensityToDeviation(deviation, wind.speed, plan.deviation);
    return {
      height: plan.height,
      speed: wind.speed,
      direction,
      speedDeviation: deviation,
      speedColumn,
      directionColumn: direction && (plan.direction?.name ?? speedColumn),
      deviationColumn: plan.deviation?.name ?? null,
    };
  });
  checkPlausible(levels[0], readers[0].impossible, unit, options, account);
  return levels;
}

/** `windFromComponents` in place, since fresh memory for two long columns costs more than the arithmetic. */
function replaceWithWind(east: Float64Array, north: Float64Array, pointing: "from" | "to") {
  const sign = pointing === "from" ? 1 : -1;
  for (let row = 0; row < east.length; row++) {
    const x = sign * east[row];
    const y = sign * north[row];
    east[row] = Math.sqrt(x * x + y * y);
    north[row] = bearing(x, y);
  }
  return { speed: east, direction: north };
}

function pointingOf({ speed }: LevelPlan, options: ReadOptions, account: Account): "from" | "to" {
  if (options.pointing) return options.pointing;
  const words = toWords(speed.name);
  const squeezed = words.replaceAll(" ", "");
  // The layout of the Tartu station (Aunin 2020, section 3.1).
  if (squeezed.startsWith("windmeanx")) return "from";
  if (!/\b(u|[uw]s?u|ugrd|uas|uwi?nd)\b|eastward|zonal/.test(words)) {
    account.warn(
      `The components were taken to point east and north, to where the wind goes. If they point to where it comes from, give ${optionHint("pointing", "from")}.`,
    );
  }
  return "to";
}

/** Brings directions to 0° up to 360°, from where the wind comes. False if they cannot be degrees at all. */
function finishDirections(
  values: Float64Array,
  column: WindColumn,
  options: ReadOptions,
  account: Account,
): boolean {
  let count = 0;
  let negatives = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  let highestNegative = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    count++;
    if (value < lowest) lowest = value;
    // In tens of degrees, 99 means variable.
    if (value > highest && value !== 99) highest = value;
    if (value >= 0) continue;
    negatives++;
    if (value > highestNegative) highestNegative = value;
  }
  const name = quote(column.name);
  const isStated = options.directionUnit || findDirectionUnit([column.name, ...column.notes].join(" "));
  const isNarrow = count >= 200 && highest <= 36 && highest > lowest;
  if (isNarrow && isStated && !options.directionUnit) {
    account.warn(
      `${name} never exceeds ${highest}°. If it is not in degrees, give ${optionHint("directionUnit")}.`,
    );
  } else if (isNarrow && !isStated) {
    account.warn(
      `${name} never exceeds ${highest}, so it may be in tens of degrees, radians or sector numbers. It was left out; give ${optionHint("directionUnit")} to read it.`,
    );
    return false;
  }
  const isSigned = highest <= 180 && highestNegative > lowest;
  if (isSigned)
    account.warn(`${name} runs from −180° to 180°. Its negative values were read as west of north.`);
  else account.drop(column.name, "impossible", negatives, () => String(lowest));
  // Not the "to" of "0 to 360" or "corrected to true north".
  const saysTo = /\b(towards?|(blowing|going) to|to dir[a-z]*)\b|\bdir[a-z]* to( deg[a-z]*)?$/.test(
    toWords(column.legendText === "wind_to_direction" ? column.legendText : column.name),
  );
  if (saysTo && !options.pointing) {
    account.warn(
      `${name} was taken to point to where the wind goes, and was turned by 180°. If not, give ${optionHint("pointing", "from")}.`,
    );
  }
  const pointsTo = options.pointing ? options.pointing === "to" : saysTo;
  for (let row = 0; row < values.length; row++) {
    let value = values[row];
    if (value < 0) value = isSigned ? value + 360 : NaN;
    if (pointsTo) value += 180;
    values[row] = value >= 360 ? value - 360 : value;
  }
  return true;
}

/** −9.99 m/s or −999 cm/s can be one component of a wind, but hardly both. */
function removeCodedPairs(
  east: Float64Array,
  north: Float64Array,
  factor: number,
  name: string,
  account: Account,
): void {
  const codes = [-9.99, -9.999, -99, -99.9, -999, -999.9, 999, 999.9].map((code) => code * factor);
  let count = 0;
  for (let row = 0; row < east.length; row++) {
    if (east[row] !== north[row] || !codes.includes(east[row])) continue;
    east[row] = north[row] = NaN;
    count++;
  }
  account.drop(name, "the same code for missing in both components", count);
}

/** 99, 99.9 or 255 km/h can be a wind, but not in a record that has nothing else near it. */
function removeNinetyNines(values: Float64Array, factor: number, name: string, account: Account): void {
  const codes = [99, 99.9, 99.99, 255].map((code) => code * factor);
  const isHigh = (value: number) => Math.abs(value) > 75 * factor;
  if (values.some((value) => isHigh(value) && !codes.includes(Math.abs(value)))) return;
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (!isHigh(values[row])) continue;
    values[row] = NaN;
    count++;
  }
  account.drop(name, "99, 99.9 or 255, far above all the others", count);
}

function intensityToDeviation(values: Float64Array, speed: Float64Array, column: WindColumn): void {
  let balance = 0;
  for (let row = 0; row < values.length; row++) balance += values[row] > 1 ? 1 : values[row] > 0 ? -1 : 0;
  const isPercent = balance > 0 || [column.name, ...column.notes].join("").includes("%");
  for (let row = 0; row < values.length; row++) values[row] *= speed[row] / (isPercent ? 100 : 1);
}

/** Speeds in tenths or km/h that are read as m/s give themselves away by their size. */
function checkPlausible(
  { speed, speedColumn }: ReadLevel,
  impossible: number,
  unit: ChosenUnit,
  options: ReadOptions,
  account: Account,
): void {
  let [count, sum, fastest] = [0, 0, 0];
  for (let row = 0; row < speed.length; row++) {
    if (Number.isNaN(speed[row])) continue;
    count++;
    sum += speed[row];
    if (speed[row] > fastest) fastest = speed[row];
  }
  const mean = sum / count;
  if (fastest > 50 && mean <= 14) {
    account.warn(
      `${quote(speedColumn)} reaches ${fastest.toFixed(1)} m/s, which only the worst storms do. If the file's number is a code, give ${optionHint("missing")}.`,
    );
  }
  if (!(mean > 14)) return;
  const finding = `The mean of ${quote(speedColumn)} comes to ${mean.toFixed(1)} m/s${impossible > 0 ? `, without ${impossible} values below 0 or above ${FASTEST_WIND} m/s` : ""}`;
  const cure = `${optionHint("scale", 0.1)} for tenths, or ${optionHint("unit")}`;
  if (mean > 25 && unit.unitFrom === "assumed" && options.scale === undefined) {
    throw new InputError(`${finding}, and the file states no unit. Give ${cure}.`);
  }
  if (mean > 25 || unit.unitFrom === "assumed")
    account.warn(`${finding}, which is very high. If the unit is wrong, give ${cure}.`);
}
