import type { Position } from "../../basics/position";
import type { ReadOptions } from "../../io/options";
import type { BlobLike } from "../../io/source/input";
import type { WindRecord } from "../../wind/record/record";

/** A named record, with its position in degrees north and east if that is known. */
export interface Station {
  name: string;
  record: WindRecord;
  position?: Position | null;
}

/** A file or station that was left out, and why. */
export interface UnreadStation {
  name: string;
  reason: string;
}

/** The stations of some files. */
export interface Network {
  stations: Station[];
  unread: UnreadStation[];
  warnings: string[];
}

/** Where the stations are in the files. The reader's options apply to every one. */
export interface StationOptions extends Omit<ReadOptions, "onProgress"> {
  /** The column that names each row's station, by name or number. */
  by?: string | number;
  /** True if each column of numbers, other than the time, holds the speeds of one station. */
  wide?: boolean;
  /** A table with each station's name, latitude and longitude. */
  places?: string | BlobLike;
}
