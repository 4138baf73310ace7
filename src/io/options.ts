import { InputError } from "../basics/input-error";
import { optionHint } from "../basics/option-hints";
import { requireOneOf } from "../basics/values";
import type { PowerCurveTable } from "../wind/energy/power-curve";
import type { Period } from "../wind/record/grouping";
import { rangeLimits } from "../wind/record/period";

/** The units that a file's speeds can be in. Records always hold m/s. */
export type SpeedUnit = "m/s" | "km/h" | "kn" | "mph";

/** The order of day, month and year in a date. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** How far reading has come. Bytes are counted as stored on disk, over all the files. */
export interface ReadProgress {
  file: string;
  bytesRead: number;
  totalBytes: number;
  rows: number;
}

/**
 * Settles what `readWind` would otherwise work out from the file.
 * A column is given by its name or by its number, counted from 1.
 */
export interface ReadOptions {
  /** The column of mean speeds. */
  speed?: string | number;
  /** The column of directions, or "none". */
  direction?: string | number;
  /** The column of the speed's standard deviation, or "none". */
  deviation?: string | number;
  /** The column of gusts, or "none". */
  gust?: string | number;
  /** The column of air temperatures, or "none". */
  airTemperature?: string | number;
  /** The column of water temperatures, or "none". */
  waterTemperature?: string | number;
  /** The column of the pressure at the site, not reduced to sea level, or "none". */
  pressure?: string | number;
  /** The column of relative humidities, or "none". */
  humidity?: string | number;
  /** The column of air densities, which become `weather.airDensity`, or "none". */
  density?: string | number;
  /** The time column; several joined by commas, from the year down; or "none". */
  time?: string | number;
  /** The column of the eastward component, when the wind is given as components. */
  east?: string | number;
  /** The column of the northward component. */
  north?: string | number;
  /** Whether components or directions point to where the wind comes from or to where it goes. */
  pointing?: "from" | "to";
  /** The unit of the file's speeds. */
  unit?: SpeedUnit;
  /** Multiplies the file's speeds: 0.1 for tenths. */
  scale?: number;
  /** The unit of the file's directions: degrees, tens of degrees or radians. */
  directionUnit?: "deg" | "tens" | "rad";
  /** The height of the main speed, in metres. */
  height?: number;
  /** The order of day, month and year. */
  dateOrder?: DateOrder;
  /** Which end of its interval a stamp marks. */
  stampMarks?: "start" | "end";
  /** Further codes that mean missing, as a list or joined by commas. */
  missing?: string | number | readonly (string | number)[];
  /** Keeps only the rows with this value in a column, written as "station=260", or as "lat=58,lon=26" for several. */
  where?: string;
  /** Keeps the rows from this year, month or day on: "2006", "2006-03" or "2006-03-15", on the station's clock. */
  from?: string | number;
  /** Keeps the rows up to the end of this year, month or day. */
  to?: string | number;
  /** Keeps the rows of these calendar months, 1 to 12, as a list or joined by commas. */
  months?: string | number | readonly number[];
  /** The place whose nearest grid point is read: latitude and longitude, as a pair or joined by a comma. */
  at?: string | readonly [number, number];
  /** The one sheet of a workbook, or file of a zip archive, to read: by name or number. */
  sheet?: string | number;
  /** What separates the fields. */
  separator?: "comma" | "semicolon" | "tab" | "pipe" | "space";
  /** The line that names the columns, counted from 1; 0 if there is none. */
  headerLine?: number;
  /** The text encoding, such as "windows-1257". */
  encoding?: string;
  /** The column of counts or shares in a frequency table, or "none" to read rows as observations. */
  count?: string | number;
  /** What a frequency table's single column of speeds gives for each class. */
  classMarks?: "centre" | "lower" | "upper";
  /** Treats a speed of 0 as missing. */
  dropZeros?: boolean;
  /** Keeps only the first row of each time stamp. */
  dropRepeats?: boolean;
  /** Treats the readings of a stuck sensor as missing. */
  dropStuck?: boolean;
  /** Treats values that the file flags as suspect as missing. Those flagged as erroneous always are. */
  dropSuspect?: boolean;
  /** Called after each megabyte or so. */
  onProgress?: (progress: ReadProgress) => void;
}

/** Options of `readPowerCurve`. Columns are given by name or by number, counted from 1. */
export interface PowerCurveFileOptions extends Omit<PowerCurveTable, "speeds" | "power"> {
  /** The column of speeds, in a table. */
  speedColumn?: string | number;
  /** The column of powers, in a table. */
  powerColumn?: string | number;
}

/** One of the {@link ReadOptions}, described so that a command can offer it as a flag. */
export interface ReadOptionSpec {
  name: Exclude<keyof ReadOptions, "onProgress">;
  /** A switch takes no value; a number must be converted from the flag's text. */
  type: "text" | "number" | "switch";
  /** What to call the value in help, such as "column". Empty for a switch. */
  placeholder: string;
  choices?: readonly string[];
  description: string;
}

type OptionName = ReadOptionSpec["name"];

function option(
  name: OptionName,
  type: ReadOptionSpec["type"],
  placeholder: string,
  description: string,
  choices?: readonly string[],
): ReadOptionSpec {
  return { name, type, placeholder, description, ...(choices && { choices }) };
}

/** Every option that has a flag, in the order of the help text. */
export const READ_OPTIONS: readonly ReadOptionSpec[] = [
  option("from", "text", "date", "keep the rows from this year, month or day on: 2006-03"),
  option("to", "text", "date", "keep the rows up to the end of this year, month or day"),
  option("months", "text", "list", "keep the rows of these months: 12,1,2"),
  option("speed", "text", "column", "column of mean speeds, by name or number"),
  option("direction", "text", "column", "column of directions, or none"),
  option("time", "text", "columns", "time column, several joined by commas, or none"),
  option("unit", "text", "unit", "unit of the file's speeds", ["m/s", "km/h", "kn", "mph"]),
  option("scale", "number", "factor", "multiplies the speeds: 0.1 for tenths"),
  option("height", "number", "metres", "height of the main speed"),
  option("dateOrder", "text", "order", "order of day, month and year", ["dmy", "mdy", "ymd"]),
  option("stampMarks", "text", "end", "which end of its interval a stamp marks", ["start", "end"]),
  option("deviation", "text", "column", "column of the speed's standard deviation, or none"),
  option("east", "text", "column", "column of the eastward component"),
  option("north", "text", "column", "column of the northward component"),
  option("pointing", "text", "way", "where components or directions point", ["from", "to"]),
  option("directionUnit", "text", "unit", "unit of the file's directions", ["deg", "tens", "rad"]),
  option("missing", "text", "codes", "further codes for missing, joined by commas"),
  option("where", "text", "column=value", "keep only the rows with this value"),
  option("at", "text", "lat,lon", "read the nearest point of a grid"),
  option("sheet", "text", "sheet", "the one sheet, or file of a zip, to read"),
  option("gust", "text", "column", "column of gusts, or none"),
  option("airTemperature", "text", "column", "column of air temperatures, or none"),
  option("waterTemperature", "text", "column", "column of water temperatures, or none"),
  option("pressure", "text", "column", "column of the site's pressure, or none"),
  option("humidity", "text", "column", "column of relative humidities, or none"),
  option("density", "text", "column", "column of air densities, or none"),
  option("separator", "text", "name", "field separator", ["comma", "semicolon", "tab", "pipe", "space"]),
  option("headerLine", "number", "line", "line that names the columns; 0 for none"),
  option("encoding", "text", "name", "text encoding, such as windows-1257"),
  option("count", "text", "column", "column of counts in a frequency table, or none"),
  option("classMarks", "text", "mark", "what a frequency table's speeds mark", ["centre", "lower", "upper"]),
  option("dropZeros", "switch", "", "treat a speed of 0 as missing"),
  option("dropRepeats", "switch", "", "keep only the first row of each time stamp"),
  option("dropStuck", "switch", "", "treat a stuck sensor's readings as missing"),
  option("dropSuspect", "switch", "", "treat values flagged as suspect as missing"),
];

/** A place as latitude and longitude; null if it is none. */
export function parsePlace(at: unknown): readonly [number, number] | null {
  const parts: unknown[] = Array.isArray(at) ? at : String(at).split(",");
  const [latitude, longitude] = parts.map((part) => (String(part).trim() === "" ? NaN : Number(part)));
  return parts.length === 2 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360
    ? [latitude, longitude]
    : null;
}

/** The part of a record that the options ask for; null if they ask for all of it. */
export function periodOf({ from, to, months }: ReadOptions): Period | null {
  if ((from ?? to ?? months) === undefined) return null;
  return { from, to, months: months === undefined ? months : listOf(months) };
}

const listOf = (numbers: unknown) => [...new Set(String(numbers).split(",").map(Number))];

/** Refuses misspelt options and bad values, which would otherwise be ignored without a word. */
export function checkReadOptions(options: ReadOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError('The options must be an object, such as { unit: "kn" }.');
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || (name === "onProgress" && typeof value === "function")) continue;
    const spec = READ_OPTIONS.find((known) => known.name === name);
    if (!spec) {
      const names = READ_OPTIONS.map((known) => known.name).join(", ");
      throw new InputError(`"${name}" is not an option. Choose from ${names}, or the function onProgress.`);
    }
    if (spec.choices) requireOneOf(value, spec.choices, optionHint(spec.name));
    const needed = unmetNeed(spec, value);
    if (needed)
      throw new InputError(`${optionHint(spec.name)} must be ${needed}, but is "${String(value)}".`);
  }
  rangeLimits(options);
  if ((options.east === undefined) !== (options.north === undefined)) {
    throw new InputError(`Give ${optionHint("east")} and ${optionHint("north")} together.`);
  }
  if (options.east !== undefined && options.speed !== undefined) {
    throw new InputError(`Give either ${optionHint("speed")} or the two components, not both.`);
  }
}

function unmetNeed({ name, type }: ReadOptionSpec, value: unknown): string | null {
  if (type === "switch") return typeof value === "boolean" ? null : "true or false";
  if (name === "headerLine") return Number.isInteger(value) && Number(value) >= 0 ? null : "a line number";
  if (type === "number") return Number.isFinite(value) && Number(value) > 0 ? null : "a number above 0";
  if (name === "missing" && Array.isArray(value)) return null;
  if (name === "months")
    return listOf(value).every((month) => Number.isInteger(month) && month >= 1 && month <= 12)
      ? null
      : "numbers from 1 to 12, like 12,1,2";
  if (name === "at") return parsePlace(value) ? null : "a latitude and a longitude, like 58.4,26.7";
  if (name === "where") return typeof value === "string" && /.=/.test(value) ? null : "like station=260";
  return typeof value === "number" || (typeof value === "string" && value !== "") ? null : "text or a number";
}
