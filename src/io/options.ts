import { InputError } from "../basics/input-error";
import { requireOneOf } from "../basics/values";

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
  /** Keeps only the rows with this value in a column, written as "station=260". */
  where?: string;
  /** The one sheet of a workbook to read, by name or number. */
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
  /** Called after each megabyte or so. */
  onProgress?: (progress: ReadProgress) => void;
}

/** One of the {@link ReadOptions}, described so that a command can offer it as a flag. */
export interface ReadOptionSpec {
  name: Exclude<keyof ReadOptions, "onProgress">;
  /** Such as "--date-order". */
  flag: string;
  /** A switch takes no value; a number must be converted from the flag's text. */
  type: "text" | "number" | "switch";
  /** What to call the value in help, such as "column". Empty for a switch. */
  placeholder: string;
  choices?: readonly string[];
  description: string;
}

type OptionName = ReadOptionSpec["name"];

const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function option(
  name: OptionName,
  type: ReadOptionSpec["type"],
  placeholder: string,
  description: string,
  choices?: readonly string[],
): ReadOptionSpec {
  return { name, flag: flagOf(name), type, placeholder, description, ...(choices && { choices }) };
}

/** Every option that has a flag, in the order of the help text. */
export const READ_OPTIONS: readonly ReadOptionSpec[] = [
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
  option("sheet", "text", "sheet", "the one sheet to read, by name or number"),
  option("separator", "text", "name", "field separator", ["comma", "semicolon", "tab", "pipe", "space"]),
  option("headerLine", "number", "line", "line that names the columns; 0 for none"),
  option("encoding", "text", "name", "text encoding, such as windows-1257"),
  option("count", "text", "column", "column of counts in a frequency table, or none"),
  option("classMarks", "text", "mark", "what a frequency table's speeds mark", ["centre", "lower", "upper"]),
  option("dropZeros", "switch", "", "treat a speed of 0 as missing"),
  option("dropRepeats", "switch", "", "keep only the first row of each time stamp"),
  option("dropStuck", "switch", "", "treat a stuck sensor's readings as missing"),
];

/** An option as both the command and the library spell it: `--date-order dmy (dateOrder in code)`. */
export function optionHint(name: OptionName, value?: string): string {
  return `${flagOf(name)}${value === undefined ? "" : ` ${value}`} (${name} in code)`;
}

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
  if (name === "where") return typeof value === "string" && /.=/.test(value) ? null : "like station=260";
  return typeof value === "number" || (typeof value === "string" && value !== "") ? null : "text or a number";
}
