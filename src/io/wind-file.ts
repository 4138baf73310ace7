import type { Position } from "../basics/position";
import type { QualityReport } from "../wind/record/quality";
import type { Measurement, Weather, WeatherQuantity, WindRecord } from "../wind/record/record";
import type { DateOrder, SpeedUnit } from "./options";

/** The columns that one height was read from. */
export interface LevelSource {
  height: number | null;
  /** For components, the two names joined by a comma. */
  speedColumn: string;
  directionColumn: string | null;
  /** A column of standard deviations, or of turbulence intensities from which they were computed. */
  deviationColumn: string | null;
}

/** The column that one quantity of the record's `weather` was read from. A humidity may come from a dew point. */
export interface WeatherSource {
  /** Its field in `weather`. */
  quantity: WeatherQuantity;
  column: string;
  /** The unit in the file; for gusts, which follow the speeds, always "m/s". */
  unit: string;
  /** True if the file states none, so that it was told from the size of the values. */
  isUnitAssumed: boolean;
  /** The sensor's height in metres, if the file gives it. */
  height: number | null;
}

/** Why a column was taken for the main speed or direction. */
export interface ColumnChoice {
  role: "speed" | "direction";
  column: string;
  /** The rule that decided, such as "it is the highest". Its wording may change. */
  reason: string;
}

/** What the reader chose. Where several files or sheets differ, these are the first one's choices. */
export interface WindSource {
  /** The files that were read, and their sheets. */
  parts: string[];
  /** Such as "comma-separated text", "workbook" or "WAsP table". */
  format: string;
  encoding: string;
  /** Every column's name. */
  columns: string[];
  /** For components, the two names joined by a comma. Null for a WAsP table. */
  speedColumn: string | null;
  directionColumn: string | null;
  timeColumns: string[];
  /** The unit in the file. The record is in m/s. */
  unit: SpeedUnit;
  /** Where the unit came from; "preamble" covers comments and footers too. "assumed" always comes with a warning. */
  unitFrom: "option" | "header" | "preamble" | "cells" | "format" | "assumed";
  /** What the file's numbers were multiplied by to give `unit`: 0.1 for tenths. */
  scale: number;
  /** Null if there are no dates, or their spelling leaves no choice. */
  dateOrder: DateOrder | null;
  /** In the order of the record's `levels`. */
  levels: LevelSource[];
  /** One for each field of the record's `weather`. */
  weather: WeatherSource[];
  /** Why the main speed and direction were taken from their columns. Empty for a frequency table. */
  choices: ColumnChoice[];
  /** Whose conventions were followed, if the file is a known provider's. */
  provider: string | null;
  /** The ground's height above the sea in metres, if the file gives it. */
  elevation: number | null;
  /** Where the station is, if the file's remarks or columns give one place. */
  position: Position | null;
  /** The columns in which the rows differ, if the file holds several records and they were read as one. */
  pooledBy: string[];
}

/** Rows that were left out, or values that were made missing, for one reason. */
export interface Dropped {
  what: "rows" | "values";
  /** The values' column; null for rows. */
  column: string | null;
  reason: string;
  count: number;
  /** The first case, such as `line 12: "n/a"`; null if there is none to point at. */
  example: string | null;
}

/** One direction sector of a {@link BinnedWind}. */
export interface BinnedSector {
  /** Degrees from north. */
  centre: number;
  /** The sector's share of all the time. These sum to 1. */
  share: number;
  /** Each speed class's share within the sector. They sum to 1, or are all 0 in an empty sector. */
  shares: number[];
}

/** Wind given as how often each speed class occurs, slowest first. Speeds are in m/s. */
export interface BinnedWind {
  lowerEdges: number[];
  upperEdges: number[];
  centres: number[];
  /** Each class's share over all directions. They sum to 1. */
  shares: number[];
  /** The number of observations if the table holds counts; null if it holds only shares. */
  observations: number | null;
  /** The mean of the class centres, weighted by their shares. */
  meanSpeed: number;
  /** Null if the table has no directions. */
  sectors: BinnedSector[] | null;
  latitude: number | null;
  longitude: number | null;
}

/** A record read from files, with an account of how it was read. */
export interface WindFile extends WindRecord {
  /** What was read beside the wind. It has no fields if the file has no such columns. */
  weather: Weather;
  /** How the logger rounded and averaged, as far as the rows show it. */
  measurement: Measurement;
  source: WindSource;
  /** Rows in the record, with or without a speed. For a frequency table, its speed classes. */
  rows: number;
  /** Set if the file is a frequency table. It has no observations, so `speed` is then empty. */
  frequencies: BinnedWind | null;
  /** Coverage, gaps, repeated stamps and stuck sensors of the record as returned. Null for a frequency table. */
  quality: QualityReport | null;
  dropped: Dropped[];
  /** Assumptions and losses, followed by the warnings of `quality`. */
  warnings: string[];
}
