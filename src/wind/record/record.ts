import { InputError } from "../../basics/input-error";
import { sameValues } from "../../basics/values";
import type { MeasuredOn } from "../../stats/summaries/logged";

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

export const WEATHER: WeatherQuantity[] = [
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
  /** Only if the readings stand for classes of unequal width, such as Beaufort's: their edges, m/s. Calms lie below the first. */
  classEdges?: number[];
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
  /** Set with the measurement, so that speeds which are replaced later are measured anew. */
  measuredOn?: MeasuredOn;
  /** The milliseconds that each row stands for. Set with the measurement, and only where they differ. */
  durations?: Float64Array;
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

/** Every level but the main one, which is known by its speeds, or by its height where those were replaced. */
export function otherLevels(record: WindRecord): WindLevel[] {
  const alike = record.levels.filter(({ speed }) => sameValues(speed, record.speed));
  const main =
    (alike.length > 0 ? alike : record.levels).find(({ height }) => height === record.height) ?? alike[0];
  return record.levels.filter((level) => level !== main);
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
