import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions, requireRows } from "../../basics/options";
import {
  requireNonNegative,
  requireNumber,
  requireOneOf,
  requireSameLength,
  toFloat64,
  type Values,
} from "../../basics/values";
import { mapWeather, WEATHER, type WeatherQuantity, type WindLevel, type WindRecord } from "./record";
import { toStamps, type Times } from "./stamps";

/** The columns of one height, as `createRecord` takes them. */
export interface LevelColumns {
  height?: number | null;
  speed: Values;
  direction?: Values | null;
  speedDeviation?: Values | null;
}

/** What `createRecord` takes: the main level, its time stamps and any other heights. */
export interface RecordColumns
  extends LevelColumns, Partial<Pick<WindRecord, "label" | "simulated" | "stampMarks" | "utcOffsetMinutes">> {
  /** Epoch milliseconds, `Date`s or ISO text, oldest first. */
  time?: Times | null;
  otherLevels?: readonly LevelColumns[];
  weather?: Partial<Record<WeatherQuantity, Values>>;
}

/** `createRecord` of columns. */
export function recordOfColumns(columns: RecordColumns): WindRecord {
  const main = createLevel(columns);
  const levels = [
    main,
    ...requireRows(columns.otherLevels ?? [], "other levels, each { height, speed }").map(createLevel),
  ];
  for (const level of levels) requireSameLength({ speed: main.speed, "another level's speed": level.speed });
  const stamps =
    columns.time === null || columns.time === undefined
      ? null
      : toStamps(columns.time, columns.utcOffsetMinutes ?? 0);
  const time = optionalColumn(stamps?.time, "time", main.speed);
  const { utcOffsetMinutes = stamps?.utcOffsetMinutes ?? null } = columns;
  if (utcOffsetMinutes !== null && Math.abs(requireNumber(utcOffsetMinutes, "utcOffsetMinutes")) > 24 * 60) {
    throw new InputError(`utcOffsetMinutes must be under a day, such as 120, but is ${utcOffsetMinutes}.`);
  }
  return {
    ...main,
    label: columns.label ?? "wind record",
    simulated: columns.simulated ?? false,
    time,
    stampMarks: requireOneOf(columns.stampMarks ?? "start", ["start", "end"], "stampMarks"),
    utcOffsetMinutes,
    levels: levels.sort((lower, upper) => (lower.height ?? 0) - (upper.height ?? 0)),
    ...mapWeather({ weather: columns.weather && requireOptions(columns.weather, WEATHER) }, (values, name) =>
      optionalColumn(values, name, main.speed),
    ),
  };
}

function createLevel(columns: LevelColumns): WindLevel {
  const { height = null } = requireObject(
    columns,
    "named columns, such as { speed, direction, time }, or a list of such rows",
  );
  if (columns.speed === undefined)
    throw new InputError(
      `There is no "speed" among the columns ${Object.keys(columns).join(", ")}. Rename the one that holds it.`,
    );
  const speed = toFloat64(columns.speed, "speed");
  for (let row = 0; row < speed.length; row++) {
    if (speed[row] < 0 || speed[row] === Infinity) {
      throw new InputError(
        `speed[${row}] is ${speed[row]}. A speed is finite and 0 or more; use NaN for missing.`,
      );
    }
  }
  return {
    height: height === null ? null : requireNonNegative(height, "height"),
    speed,
    direction: optionalColumn(columns.direction, "direction", speed),
    speedDeviation: optionalColumn(columns.speedDeviation, "speedDeviation", speed),
  };
}

function optionalColumn(
  values: Values | null | undefined,
  name: string,
  speed: Float64Array,
): Float64Array | null {
  if (values === null || values === undefined) return null;
  const column = toFloat64(values, name);
  requireSameLength({ speed, [name]: column });
  return column;
}
