import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { tableColumns, type TableOfRows } from "../../basics/table-columns";
import type { Values } from "../../basics/values";
import { measureRecord } from "./measurement";
import { WEATHER, type WindRecord } from "./record";
import { recordOfColumns, type RecordColumns } from "./record-columns";
import { heightsAmong, levelColumns, ROW_SETTINGS, statedMeasurement, type RowSettings } from "./record-rows";

/** What can be said of a record beside its rows. It replaces what they say. */
export type RecordSettings = Pick<
  RecordColumns,
  "label" | "height" | "simulated" | "stampMarks" | "utcOffsetMinutes"
>;

/**
 * Builds a record from data in m/s and degrees: named columns, an array of rows, a danfo DataFrame or an Arrow
 * table. Times are epoch milliseconds, `Date`s or ISO text. Rows have the names that `recordRows` gives them, of
 * which only `speed` is needed; other fields are passed over.
 *
 * @example
 * createRecord({ speed: [3, 5], direction: [270, 280], height: 10 }).levels.length; // 1
 * createRecord([{ time: "2020-01-31T13:00", speed: 3 }, { time: "2020-01-31T14:00", speed: null }], { height: 10 });
 */
export function createRecord(data: RecordColumns | TableOfRows, settings?: RecordSettings): WindRecord;
/** @hidden */
export function createRecord(data: RecordColumns | TableOfRows, index: number): WindRecord;
export function createRecord(
  data: RecordColumns | TableOfRows,
  settings: RecordSettings | number = {},
): WindRecord {
  // As a callback of `map`, this is handed an index.
  const given = typeof settings === "number" ? {} : settings;
  requireOptions(given, ["label", "height", "simulated", "stampMarks", "utcOffsetMinutes"]);
  const table = tableColumns(data);
  if (!table)
    return recordOfColumns(
      Object.keys(given).length > 0 ? { ...(data as RecordColumns), ...given } : (data as RecordColumns),
    );

  const { names } = table;
  const column = (name: string) => (names.includes(name) ? (table.column(name) as Values) : undefined);
  const level = (height?: number) =>
    levelColumns(column, height) as Pick<RecordColumns, "speed" | "direction" | "speedDeviation">;
  if (!names.includes("speed")) {
    const found =
      names.length > 0
        ? `Their fields are ${names.join(", ")}. Rename the one that holds it, in m/s.`
        : "There are none. Give at least one.";
    throw new InputError(`The rows have no "speed". ${found}`);
  }
  const { unit = "m/s", ...stated }: RowSettings & { unit?: unknown } = Object.fromEntries(
    ["unit", ...ROW_SETTINGS]
      .filter((name) => names.includes(name))
      .map((name) => [name, constantOf(table.column(name), name)]),
  );
  if (unit !== "m/s") {
    throw new InputError(
      `The rows' unit is "${unit}". Convert the speeds to m/s, or let readWind read them from a file.`,
    );
  }
  const weather = WEATHER.filter((name) => names.includes(name)).map((name) => [name, column(name)]);
  const record = recordOfColumns({
    ...stated,
    ...level(),
    time: column("time"),
    otherLevels: heightsAmong(names).map((height) => ({ height, ...level(height) })),
    ...(weather.length > 0 && { weather: Object.fromEntries(weather) }),
    ...given,
  });
  if (record.speed.every(Number.isNaN)) {
    throw new InputError(
      `None of the ${record.speed.length} rows has a speed: "speed" is empty in all. Check the field's name.`,
    );
  }
  const measurement = statedMeasurement(stated);
  return measurement ? measureRecord(record, measurement) : record;
}

function constantOf(items: readonly unknown[], name: string): unknown {
  const [first, other] = new Set(items.filter((item) => item !== null && item !== undefined));
  if (other === undefined) return typeof first === "bigint" ? Number(first) : first;
  throw new InputError(
    `The rows differ in ${name}: ${first} and ${other}. A record has one, so keep the rows of one.`,
  );
}
