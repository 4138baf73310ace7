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

/** The wind at one height. Every column is as long as the record, with NaN for missing. */
export interface WindLevel {
  /** Metres above ground; null if unknown. */
  height: number | null;
  /** m/s. */
  speed: Float64Array;
  /** Degrees clockwise from north that the wind comes from; null if not measured. */
  direction: Float64Array | null;
  /** Standard deviation of the speed within each interval, m/s; null if not logged. */
  speedDeviation: Float64Array | null;
}

/** What else was measured. Every column is as long as the record, with NaN for missing. */
export interface Weather {
  /** °C. */
  airTemperature?: Float64Array;
  /** °C. */
  waterTemperature?: Float64Array;
  /** At the site, hPa. */
  pressure?: Float64Array;
  /** Reduced to sea level, hPa. It is not the site's, and gives no density by itself. */
  seaLevelPressure?: Float64Array;
  /** Relative, %. */
  humidity?: Float64Array;
  /** kg/m³. */
  airDensity?: Float64Array;
  /** The highest speed within each interval at the main level, m/s. */
  gust?: Float64Array;
}

/** The name of a column of {@link Weather}. */
export type WeatherQuantity = keyof Weather;

const WEATHER: WeatherQuantity[] = [
  "airTemperature",
  "waterTemperature",
  "pressure",
  "seaLevelPressure",
  "humidity",
  "airDensity",
  "gust",
];

/** How a record was measured. What does not apply is null. */
export interface Measurement {
  /** The step between the main speed's readings, m/s: 0.514 for whole knots. */
  resolution: number | null;
  /** The starting threshold, m/s: slower winds were logged as calm. */
  threshold: number | null;
  /** The step between directions, in degrees, if it is 5° or more. */
  directionStep: number | null;
  /** The minutes over which each speed is a mean: the time step, unless a column's name or an option says otherwise. */
  averagingMinutes: number | null;
}

/** A series of wind observations. Its own `speed`, `direction` and `height` are those of the main level. */
export interface WindRecord extends WindLevel {
  /** Where the data come from, for titles: a file name, say. */
  label: string;
  /** True if the data were made up. Figures drawn from them must say so. */
  simulated: boolean;
  /** Epoch milliseconds, oldest first. A stamp without a zone is stored as if it were UTC. Null if there are none. */
  time: Float64Array | null;
  /** Which end of its interval a stamp marks. An end stamp of 1 February 00:00 belongs to January. */
  stampMarks: "start" | "end";
  /** Minutes to add to `time` to get the station's clock; null if the stamps had no zone. */
  utcOffsetMinutes: number | null;
  /** Every height, the main one included, lowest first. */
  levels: WindLevel[];
  /** Absent, or empty, if only the wind was measured. */
  weather?: Weather;
  /** Set by `readWind` and `measureRecord`, and passed on to the records made from theirs, except by `averageRecord`. */
  measurement?: Measurement;
  /** The milliseconds that each row stands for. Set with the measurement, and only where they differ. */
  durations?: Float64Array;
}

/** The columns of one height, as {@link createRecord} takes them. */
export interface LevelColumns {
  height?: number | null;
  speed: Values;
  direction?: Values | null;
  speedDeviation?: Values | null;
}

/** What {@link createRecord} takes: the main level, its time stamps and any other heights. */
export interface RecordColumns
  extends LevelColumns, Partial<Pick<WindRecord, "label" | "simulated" | "stampMarks" | "utcOffsetMinutes">> {
  time?: Values | null;
  otherLevels?: readonly LevelColumns[];
  weather?: Partial<Record<WeatherQuantity, Values>>;
}

/**
 * Builds a record from columns that are already in m/s, degrees and epoch milliseconds.
 *
 * @example
 * createRecord({ speed: [3, 5], direction: [270, 280], height: 10 }).levels.length; // 1
 */
export function createRecord(columns: RecordColumns): WindRecord {
  const main = createLevel(columns);
  const levels = [
    main,
    ...requireRows(columns.otherLevels ?? [], "other levels, each { height, speed }").map(createLevel),
  ];
  for (const level of levels) requireSameLength({ speed: main.speed, "another level's speed": level.speed });
  const time = optionalColumn(columns.time, "time", main.speed);
  if (time) requireOrdered(time);
  const { utcOffsetMinutes = null } = columns;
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

/** A record's `weather` with each column changed, or left out for null, to spread into a new record. */
export function mapWeather<Column>(
  { weather }: { weather?: Partial<Record<WeatherQuantity, Column>> },
  change: (values: Column, quantity: WeatherQuantity) => Float64Array | null,
): Pick<WindRecord, "weather"> {
  if (!weather) return {};
  const changed: Weather = {};
  for (const quantity of WEATHER) {
    const values = weather[quantity] && change(weather[quantity], quantity);
    if (values) changed[quantity] = values;
  }
  return { weather: changed };
}

/** The weather that holds at another height too, to spread into a record there. A gust belongs to its own. */
export function weatherWithoutGusts(record: WindRecord): Pick<WindRecord, "weather"> {
  return mapWeather(record, (values, quantity) => (quantity === "gust" ? null : values));
}

/** A copy of some rows of a column. */
export function takeRows(column: Float64Array, rows: Int32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) taken[index] = column[rows[index]];
  return taken;
}

function createLevel(columns: LevelColumns): WindLevel {
  const { height = null } = requireObject(columns, "named columns, such as { speed, direction, time }");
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

function requireOrdered(time: Float64Array): void {
  for (let row = 0; row < time.length; row++) {
    if (!Number.isFinite(time[row]) || (row > 0 && time[row] < time[row - 1])) {
      throw new InputError(
        `time[${row}] is missing or out of order. Sort the rows oldest first and drop those with no time.`,
      );
    }
  }
}

/** Guards against bare columns, or a forgotten `await`, where a record is needed. */
export function requireRecord(record: WindRecord): void {
  if (ArrayBuffer.isView(record?.speed) && Array.isArray(record.levels)) return;
  const cure =
    record instanceof Promise ? "It is a promise: await it." : "Make one with readWind or createRecord.";
  throw new InputError(`That is not a wind record. ${cure}`);
}

/** The record's time stamps, or an error that names the method which needs them. */
export function requireTime(record: WindRecord, purpose: string): Float64Array {
  requireRecord(record);
  if (record.time) return record.time;
  throw new InputError(
    `${purpose} needs time stamps, but ${record.label} has none. Use a record with a time column.`,
  );
}

/** The record's directions, or an error that names the method which needs them. */
export function requireDirection(record: WindRecord, purpose: string): Float64Array {
  requireRecord(record);
  if (record.direction) return record.direction;
  throw new InputError(
    `${purpose} needs directions, but ${record.label} has none. Use a record with a direction column.`,
  );
}
