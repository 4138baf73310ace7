import { InputError } from "../../basics/input-error";
import { selectPeriod } from "../../wind/record/grouping";
import { kilometresBetween } from "../../basics/position";
import { measureRecord } from "../../wind/record/measurement";
import { cleanRecord, describeFaults, qualityWithin } from "../../wind/record/quality";
import type { Weather, WindLevel, WindRecord } from "../../wind/record/record";
import { statedMeasurement } from "../../wind/record/record-rows";
import { toWords } from "../words";
import { settleDateOrder } from "./date-order";
import type { ReadLevel } from "./finish-levels";
import { describeLoss, type Account } from "../account";
import { quote } from "../messages";
import { optionHint } from "../../basics/option-hints";
import { periodOf, type ReadOptions } from "../options";
import type { ReadTable } from "./read-table";
import { joinTypicalYear } from "./typical-year";
import { timeColumns } from "../meaning/time-columns";
import type { WindFile } from "../wind-file";

/** A table with where it came from. */
export interface NamedTable extends ReadTable {
  name: string;
  isOneOfMany: boolean;
  format: string;
  encoding: string;
}

/** Makes one record, oldest row first, of the tables of all files and sheets. */
export function joinTables(
  given: readonly NamedTable[],
  label: string,
  options: ReadOptions,
  account: Account,
): WindFile {
  requireAlike(given);
  const { plan, format, encoding } = given[0];
  const stampMarks =
    given
      .map((table) => table.plan.stampMarks ?? (table.time?.hasHour24 ? "end" : undefined))
      .find(Boolean) ?? "start";
  const isPooled = given.some((table) => table.isPooled);
  const readers = given.flatMap(({ time }) => time ?? []);
  const dateOrder = settleDateOrder(readers, plan.statedDateOrder, account);
  const timesOf = ({ time }: ReadTable) =>
    time && (time.readings.find(({ order }) => order === dateOrder) ?? time.readings[0]).times.finish();
  const tables = [...given].sort((a, b) => (timesOf(a)?.[0] ?? 0) - (timesOf(b)?.[0] ?? 0));
  const joined = readers.length > 0 ? concatenate(tables, tables.map(timesOf)) : null;
  if (joined && tables.length === 1)
    joinTypicalYear(joined, stampMarks, /typical|\bTMY|IWEC/i.test(given[0].layout.remarks.join()), account);
  const order = joined && chronologicalOrder(joined, isPooled ? null : account);
  const arrange = (values: Float64Array) => (order ? pick(values, order) : values);

  const [main] = given[0].levels;
  const all = tables.flatMap(({ levels }) => levels.slice(1));
  const wanted = [
    main,
    ...all.filter(
      (level, index) =>
        level.height !== main.height && all.findIndex(({ height }) => height === level.height) === index,
    ),
  ];
  // A vane that serves several heights stays one column.
  const vanes = new Map<Float64Array | undefined, Float64Array | null>();
  const levels = wanted.flatMap((level): ReadLevel[] => {
    const pieces = tables.map(({ levels }) =>
      level === main ? levels[0] : levels.find(({ height }) => height === level.height),
    );
    const column = (name: "speed" | "direction" | "speedDeviation") => {
      const values = concatenate(
        tables,
        pieces.map((piece) => piece?.[name] ?? null),
      );
      return values.some((value) => !Number.isNaN(value)) ? arrange(values) : null;
    };
    const speed = column("speed");
    if (!speed && level === main) throw noSpeeds(main, account);
    if (!speed) return [];
    const withVane = pieces.find((piece) => piece?.direction);
    const vane = withVane?.direction ?? undefined;
    if (!vanes.has(vane)) vanes.set(vane, vane ? column("direction") : null);
    const direction = vanes.get(vane) ?? null;
    const withDeviation = pieces.find((piece) => piece?.speedDeviation);
    const speedDeviation = withDeviation ? column("speedDeviation") : null;
    const directionColumn = direction && (withVane?.directionColumn ?? null);
    return [
      {
        ...level,
        speed,
        direction,
        speedDeviation,
        directionColumn,
        deviationColumn: speedDeviation && (withDeviation?.deviationColumn ?? null),
      },
    ];
  });
  const [first] = levels;
  levels.sort((lower, upper) => (lower.height ?? 0) - (upper.height ?? 0));

  const weatherSources = given
    .flatMap((table) => table.weatherSources)
    .filter(
      ({ quantity }, index, sources) => sources.findIndex((other) => other.quantity === quantity) === index,
    );
  const weather: Weather = {};
  for (const { quantity } of weatherSources) {
    weather[quantity] = arrange(
      concatenate(
        tables,
        tables.map((table) => table.weather[quantity] ?? null),
      ),
    );
  }

  const withOffset = readers.reduce((sum, reader) => sum + reader.rowsWithOffset, 0);
  if (withOffset > 0 && withOffset < (joined?.length ?? 0)) {
    account.warn("Only some time stamps have an offset from UTC. The others were taken to be in UTC.");
  }
  const isModelled = given.some(({ layout }) => layout.preamble.some((line) => /^\W*MODELLED\b/.test(line)));
  const cleaned = clean(
    {
      ...plainLevel(first),
      label: isModelled ? `${label} (modelled)` : label,
      simulated: given.some(
        ({ layout, plan }) =>
          plan.settings.simulated ||
          layout.preamble.some((line) => /\bsimulated\b/i.test(line) && !/\bnot simulated/i.test(line)),
      ),
      time: joined && arrange(joined),
      stampMarks,
      utcOffsetMinutes:
        withOffset > 0
          ? readers.reduce((least, reader) => Math.min(least, reader.smallestOffset), Infinity)
          : null,
      levels: levels.map(plainLevel),
      weather,
    },
    first.speedColumn,
    options,
    account,
  );
  const measured = measureRecord(cleaned, statedMeasurement(plan.settings) ?? {});
  // A name such as "10 min mean" may show that the rows are means over less than their step.
  const named = plan.levels[0].speed.minutes ?? Infinity;
  const record =
    named < (measured.measurement.averagingMinutes ?? 0)
      ? measureRecord(measured, { averagingMinutes: named })
      : measured;
  const quality = qualityWithin(record, periodOf(options)?.months);
  if (quality.valid === 0) throw noSpeeds(main, account);
  const pooledBy = [...new Set(given.flatMap((table) => table.pooledBy))];
  warnOfSeveralStations(
    tables,
    tables.flatMap((table) => timesOf(table) ?? []),
    account,
  );
  return {
    ...record,
    weather: record.weather ?? {},
    source: {
      parts: given.map(({ name }) => name),
      speedColumn: first.speedColumn,
      directionColumn: first.directionColumn,
      format,
      encoding,
      columns: plan.columns.map(({ name }) => name),
      timeColumns: timeColumns(plan.time).map(({ name }) => name),
      unit: plan.unit.unit,
      unitFrom: plan.unit.unitFrom,
      scale: plan.unit.scale,
      provider: plan.provider?.name ?? null,
      elevation: plan.elevation,
      // It comes from the first rows, which may be those of only one station.
      position: pooledBy.length > 0 ? null : plan.position,
      pooledBy,
      weather: weatherSources,
      choices: plan.choices,
      dateOrder,
      levels: levels.map(({ height, speedColumn, directionColumn, deviationColumn }) => ({
        height,
        speedColumn,
        directionColumn,
        deviationColumn,
      })),
    },
    rows: quality.rows,
    frequencies: null,
    quality,
    dropped: account.dropped,
    warnings: [
      ...account.warnings,
      ...describeFaults(isPooled ? { ...quality, repeatedStamps: 0 } : quality),
    ],
  };
}

export const READ_AS_ONE = "but were read as one record.";

function warnOfSeveralStations(
  tables: readonly NamedTable[],
  times: readonly Float64Array[],
  account: Account,
): void {
  const positions = tables.flatMap(({ plan }) => plan.position ?? []);
  const areApart = positions.some((position) => kilometresBetween(position, positions[0]) > 1);
  if (!areApart && !overlap(times)) return;
  const sheet = tables[0].isOneOfMany ? ` with ${optionHint("sheet")}` : "";
  account.warn(
    `The files or sheets ${areApart ? "give different positions" : "overlap in time"}, ${READ_AS_ONE} ` +
      `If they are different stations, set them side by side with tuul compare, or read them one at a time${sheet}.`,
  );
}

/** Whether two tables cover the same time, beyond the few rows that consecutive downloads share. */
function overlap(times: readonly Float64Array[]): boolean {
  const spans = times
    .map((time) => [Math.min(time[0], time[time.length - 1]), Math.max(time[0], time[time.length - 1])])
    .sort((a, b) => a[0] - b[0]);
  return spans.slice(1).some(([start, end], index) => {
    const [earlierStart, earlierEnd] = spans[index];
    return earlierEnd - start > Math.min(end - start, earlierEnd - earlierStart) / 2;
  });
}

function plainLevel({ height, speed, direction, speedDeviation }: WindLevel): WindLevel {
  return { height, speed, direction, speedDeviation };
}

function noSpeeds({ speedColumn }: ReadLevel, account: Account): InputError {
  const losses = account.dropped.filter(({ column }) => column === null || speedColumn.includes(column));
  return new InputError(
    [
      `${quote(speedColumn)} holds no usable speed.`,
      ...losses.slice(0, 3).map(describeLoss),
      `Check ${optionHint("speed")} and ${optionHint("scale")}.`,
    ].join(" "),
  );
}

function requireAlike([first, ...others]: readonly NamedTable[]): void {
  for (const other of others) {
    const [a, b] = [first.levels[0], other.levels[0]];
    const cure = other.isOneOfMany ? `Choose one with ${optionHint("sheet")}` : "Read them one at a time";
    if ((first.time === null) !== (other.time === null)) {
      throw new InputError(
        `Only one of ${first.name} and ${other.name} has time stamps. ${cure}, or give ${optionHint("time", "none")}.`,
      );
    }
    const squeeze = ({ speedColumn }: ReadLevel) =>
      toWords(speedColumn.replace(/[([][^)\]\d]*[)\]]/g, "")).replaceAll(" ", "");
    if (squeeze(a) !== squeeze(b) || a.height !== b.height) {
      throw new InputError(
        `The speed is ${quote(a.speedColumn)} in ${first.name} but ${quote(b.speedColumn)} in ${other.name}, which may be different sensors. ${cure}, or give the columns one name. For different stations, use tuul compare.`,
      );
    }
  }
}

function concatenate(tables: readonly ReadTable[], pieces: readonly (Float64Array | null)[]): Float64Array {
  if (pieces.length === 1 && pieces[0]) return pieces[0];
  const values = new Float64Array(tables.reduce((sum, { rows }) => sum + rows, 0));
  let start = 0;
  tables.forEach(({ rows }, index) => {
    const piece = pieces[index];
    if (piece) values.set(piece, start);
    else values.fill(NaN, start, start + rows);
    start += rows;
  });
  return values;
}

/** The rows from oldest to newest; null if they are so already. Rows with one stamp keep their order. */
function chronologicalOrder(time: Float64Array, account: Account | null): Uint32Array | null {
  let [forward, back] = [0, 0];
  for (let row = 1; row < time.length; row++) {
    if (time[row] > time[row - 1]) forward++;
    else if (time[row] < time[row - 1]) back++;
  }
  if (back === 0) return null;
  const rows = new Uint32Array(time.length).map((_, row) => row);
  if (forward === 0 && back === time.length - 1) return rows.reverse();
  if (Math.min(forward, back) > 0) account?.warn("Some rows were out of time order, and were sorted.");
  return rows.sort((a, b) => time[a] - time[b] || a - b);
}

function pick(values: Float64Array, rows: Uint32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) picked[row] = values[rows[row]];
  return picked;
}

/** Removes what the options rule out, one kind at a time so that each is counted. */
function clean(record: WindRecord, column: string, options: ReadOptions, account: Account): WindRecord {
  const count = (values: Float64Array | null) =>
    values?.reduce((sum, value) => sum + (Number.isNaN(value) ? 0 : 1), 0) ?? 0;
  const period = periodOf(options);
  if (period) {
    const part = selectPeriod(record, period);
    account.dropQuietly(null, "outside the period asked for", record.speed.length - part.speed.length);
    record = part;
  }
  const steps = [
    ["dropRepeats", "a repeated time stamp"],
    ["dropStuck", "a stuck sensor"],
    ["dropZeros", "zero"],
  ] as const;
  for (const [option, reason] of steps) {
    if (!options[option]) continue;
    const cleaned = cleanRecord(record, { [option]: true });
    if (option === "dropRepeats")
      account.dropQuietly(null, reason, record.speed.length - cleaned.speed.length);
    else account.dropQuietly(column, reason, count(record.speed) - count(cleaned.speed));
    if (option === "dropStuck")
      account.dropQuietly("direction", reason, count(record.direction) - count(cleaned.direction));
    record = cleaned;
  }
  return record;
}
