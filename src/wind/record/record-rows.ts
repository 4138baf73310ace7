import { InputError } from "../../basics/input-error";
import { ownMeasurement } from "../../stats/summaries/logged";
import { MEASUREMENT_LIMITS, measureRecord, type Measure } from "./measurement";
import {
  otherLevels,
  requireRecord,
  WEATHER,
  type Measurement,
  type WeatherQuantity,
  type WindLevel,
  type WindRecord,
} from "./record";
import { formatStamps } from "./stamps";

/** What holds for a whole record. Rows repeat it, so that it survives a table or a CSV file. */
export interface RowSettings extends Partial<Pick<Measurement, Measure>> {
  height?: number | null;
  stampMarks?: "start" | "end";
  simulated?: boolean;
}

/** One observation, in the units of a record. Null means missing. */
export interface RecordRow extends RowSettings, Partial<Record<WeatherQuantity, number | null>> {
  /** ISO text on the station's clock, with its offset from UTC if the record knows that. */
  time?: string;
  speed: number | null;
  direction?: number | null;
  speedDeviation?: number | null;
  unit: "m/s";
  /** The other heights, such as `speed_40m`. */
  [atHeight: `${LevelColumn}_${number}m`]: number | null;
}

const LEVEL_COLUMNS = ["speed", "direction", "speedDeviation"] as const;
type LevelColumn = (typeof LEVEL_COLUMNS)[number];

const MEASURES = Object.keys(MEASUREMENT_LIMITS) as Measure[];
export const ROW_SETTINGS = ["height", "stampMarks", "simulated", ...MEASURES] as const;

/** The other heights that these names of columns have speeds for. */
export function heightsAmong(names: readonly string[]): number[] {
  return names.flatMap((name) => /^speed_(\d+(?:\.\d*[1-9])?)m$/.exec(name)?.[1] ?? []).map(Number);
}

/** What `find` gives for each column of the main level, or of another height. */
export function levelColumns<Found>(
  find: (name: string) => Found,
  height?: number,
): Record<LevelColumn, Found> {
  const [speed, direction, speedDeviation] = LEVEL_COLUMNS.map((name) => find(columnName(name, height)));
  return { speed, direction, speedDeviation };
}

const columnName = (name: LevelColumn, height?: number | null) =>
  height === undefined ? name : `${name}_${height}m`;

/**
 * A record as an array of rows, for danfo, Observable Plot or `tableToCsv`. `createRecord` takes the rows back, and
 * `readWind` their CSV, with every height and the weather. Only the label is left behind.
 *
 * @example
 * recordRows(createRecord({ time: ["2020-01-31T13:00"], speed: [4.2] })); // [{ time: "2020-01-31T13:00:00", speed: 4.2, unit: "m/s" }]
 */
export function recordRows(record: WindRecord): RecordRow[] {
  requireRecord(record);
  if (record.speed.length === 0)
    throw new InputError(`${record.label} has no rows. If it is a frequency table, use its frequencies.`);
  const others = otherLevels(record);
  const heights = [record, ...others].map(({ height }) => height);
  if (others.some(({ height }) => height === null) || new Set(heights).size < heights.length) {
    throw new InputError(
      `Rows name each level by its height, so give each level of ${record.label} a height of its own.`,
    );
  }
  const ofLevel = (level: WindLevel, height?: number | null) =>
    LEVEL_COLUMNS.map((name) => [columnName(name, height), level[name]] as const);
  const columns = [
    ...ofLevel(record),
    ...others.flatMap((level) => ofLevel(level, level.height)),
    ...WEATHER.map((name) => [name, record.weather?.[name]] as const),
  ];
  const times = record.time && formatStamps(record.time, record.utcOffsetMinutes);
  const settings = settingsOf(record);
  return Array.from(record.speed, (_, index) => {
    const row: Record<string, unknown> = times ? { time: times[index] } : {};
    for (const [name, values] of columns)
      if (values) row[name] = Number.isNaN(values[index]) ? null : values[index];
    return Object.assign(row, settings) as unknown as RecordRow;
  });
}

/** Only what would not be assumed, or found again from the values. */
function settingsOf(record: WindRecord): RowSettings & Pick<RecordRow, "unit"> {
  const { height, stampMarks, simulated } = record;
  const own = ownMeasurement(record);
  const shown = own && measureRecord<WindRecord>({ ...record, measurement: undefined }).measurement;
  const isStated =
    own && (MEASURES.some((name) => own[name] !== shown?.[name]) || (shown?.classEdges && !own.classEdges));
  // Unequal classes are found again, which a stated resolution would prevent.
  const stated = MEASURES.filter((name) => name !== "resolution" || !own?.classEdges);
  return {
    unit: "m/s",
    ...(height !== null && { height }),
    ...(stampMarks === "end" && { stampMarks }),
    ...(simulated && { simulated }),
    // Unlike a fit, a rose does not measure a record that has no measurement.
    ...(own?.directionStep && { directionStep: own.directionStep }),
    ...(isStated && Object.fromEntries(stated.map((name) => [name, own[name] ?? 0]))),
  };
}

/** The measurement among some settings; null if they state none. */
export function statedMeasurement(settings: RowSettings): Partial<Measurement> | null {
  const stated = MEASURES.filter((name) => settings[name] !== undefined);
  return stated.length > 0 ? Object.fromEntries(stated.map((name) => [name, settings[name]])) : null;
}
