import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import type { Weather } from "../../wind/record/record";
import { LIMITS } from "../limits";
import { pooledWarning } from "../meaning/selection";
import type { Plan } from "../meaning/plan";
import { unitInRemarks } from "../meaning/remarks";
import { requireOneUnit } from "../meaning/speed-unit";
import { timeColumns } from "../meaning/time-columns";
import type { Account } from "../account";
import { quoteAll } from "../messages";
import type { TextPart } from "../source/part";
import type { Layout } from "../table/layout";
import { RowScanner } from "../table/row-scanner";
import { findTotals } from "../table/totals";
import type { WeatherSource } from "../wind-file";
import { finishLevels, type ReadLevel } from "./finish-levels";
import { finishWeather } from "./finish-weather";
import { RowFilter } from "./row-filter";
import { exampleOf, findSeries, Labels, watch } from "./series";
import { TimeReader } from "./time-reader";
import { ValueReader } from "./value-reader";

/** One file or sheet, read. Its rows are in the file's order, and its order of day and month is still open. */
export interface ReadTable {
  layout: Layout;
  plan: Plan;
  rows: number;
  time: TimeReader | null;
  /** The main one first. */
  levels: ReadLevel[];
  weather: Weather;
  weatherSources: WeatherSource[];
  /** True if its stamps repeat because it holds several records. */
  isPooled: boolean;
  /** The names of the columns that tell such records apart. */
  pooledBy: string[];
}

/** What a table's reader needs to know of the reading as a whole. */
export interface ReadContext {
  account: Account;
  /** The file's size, from which the number of rows is estimated. */
  fileBytes: number;
  rowsBefore: number;
  onRows: (rows: number) => void;
}

/** Streams a table's rows into the columns of its plan. */
export async function readTable(
  part: TextPart,
  layout: Layout,
  plan: Plan,
  context: ReadContext,
): Promise<ReadTable> {
  const { account } = context;
  const { options } = plan;
  const bytesPerRow = layout.body.reduce((sum, row) => sum + row.text.length + 1, 0) / layout.body.length;
  const bytes = part.complete ? part.head.length : context.fileBytes;
  const capacity = Math.min(LIMITS.rows, Math.ceil((1.2 * bytes) / bytesPerRow));
  const scanner = new RowScanner(layout.separator, part);
  const readers = plan.channels.map(
    (channel) => new ValueReader(channel, plan.codes, capacity, options.dropSuspect),
  );
  const time = plan.time && new TimeReader(plan.time, scanner, options.dateOrder, capacity);
  const totalsLine = time ? Infinity : findTotals(part, layout, plan.levels[0].speed.index);
  const shape = { isMade: part.madeFrom !== null, hasTime: time !== null, totalsLine };
  const filter = new RowFilter(scanner, layout, shape, plan.selection, account);
  const watched = watch(plan.series);
  const units = plan.unitColumn && new Labels(plan.unitColumn);
  const labels = units ? [...watched, units] : watched;
  const counts = { rows: 0, timeless: 0 };
  await scanner.scan(part.chunks, () => {
    readAvailableRows(scanner, layout.body[0].line, filter, time, readers, labels, counts);
    if (context.rowsBefore + counts.rows > LIMITS.rows) {
      throw new InputError(
        `The record has more than the limit of ${LIMITS.rows / 1e6} million rows. Read it in parts.`,
      );
    }
    context.onRows(context.rowsBefore + counts.rows);
  });

  const timeNames = quoteAll(timeColumns(plan.time).map(({ name }) => name));
  if (counts.timeless > (counts.rows === 0 ? 0 : counts.rows + 20)) {
    const example = account.dropped.find(({ reason }) => reason.includes("time stamp"))?.example;
    throw new InputError(
      `Most rows have no readable time in ${timeNames}${example ? ` (${example})` : ""}. ` +
        `Check ${optionHint("dateOrder")}, name other columns with ${optionHint("time")}, or give ${optionHint("time", "none")}.`,
    );
  }
  filter.finish(counts.rows);
  if (time?.rowsWithoutDate)
    account.warn("Rows with a time of day but no date were given the date above them.");
  if (plan.time?.date?.spelling === "serial") {
    account.warn(`${timeNames} was read as a spreadsheet's day numbers, counted from 1900.`);
  }
  if (units) requireOneUnit(units, plan.selection, plan.columns);
  refuseLateUnit({ ...layout, preamble: [], remarks: filter.footer }, plan);
  readers[0].flags?.warnOfUnknown(plan.selection, plan.columns, account);
  const pooling = warnOfSeries(time, watched, readers[0].values.finish(), plan, account);
  const levels = finishLevels(plan, readers, account);
  const { weather, sources } = finishWeather(plan, readers, levels[0].speed, account);
  return { layout, plan, rows: counts.rows, time, levels, weather, weatherSources: sources, ...pooling };
}

/** The loop that every row passes through. */
function readAvailableRows(
  scanner: RowScanner,
  firstLine: number,
  filter: RowFilter,
  time: TimeReader | null,
  readers: readonly ValueReader[],
  labels: readonly Labels[],
  counts: { rows: number; timeless: number },
): void {
  while (scanner.next()) {
    if (scanner.line < firstLine || !filter.accepts()) continue;
    if (time && !time.read()) {
      if (filter.rejectTimeless()) counts.timeless++;
      continue;
    }
    for (let index = 0; index < readers.length; index++) readers[index].read(scanner);
    for (let index = 0; index < labels.length; index++) labels[index].note(scanner, counts.rows);
    counts.rows++;
  }
}

/** The footer of a long packed file shows only at the end. */
function refuseLateUnit(withFooter: Layout, { unit }: Plan): void {
  const late = unit.unitFrom === "assumed" && unitInRemarks(withFooter);
  if (late && (late.unit !== unit.unit || late.scale !== unit.scale)) {
    const scale = late.scale === 1 ? "" : ` and ${optionHint("scale", late.scale)}`;
    throw new InputError(
      `Only its last lines give the unit, too late for the rows above. Give ${optionHint("unit", late.unit)}${scale}.`,
    );
  }
}

function warnOfSeries(
  time: TimeReader | null,
  watched: readonly Labels[],
  speed: Float64Array,
  plan: Plan,
  account: Account,
): Pick<ReadTable, "isPooled" | "pooledBy"> {
  const reading = time?.readings.find(({ firstFailure }) => !firstFailure);
  const { series, explainsRepeats } = findSeries(reading?.times.finish() ?? null, watched);
  if (series.length === 0) return { isPooled: false, pooledBy: [] };
  const example = [...plan.selection.conditions, ...exampleOf(series, speed)];
  account.warn(pooledWarning(series, example, plan.columns));
  return { isPooled: explainsRepeats, pooledBy: series.map(({ column }) => column.name) };
}
