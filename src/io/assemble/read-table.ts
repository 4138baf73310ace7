import { InputError } from "../../basics/input-error";
import { findConvention } from "../meaning/conventions";
import { statedDateOrder } from "./date-order";
import { finishLevels, type ReadLevel } from "./finish-levels";
import type { Layout } from "../table/layout";
import { LIMITS } from "../limits";
import { quoteAll, type Account } from "../messages";
import type { TextPart } from "../source/open-file";
import { optionHint, type DateOrder, type ReadOptions } from "../options";
import { codesInPreamble, stampMarksInPreamble } from "../meaning/preamble";
import { RowFilter } from "./row-filter";
import { RowScanner } from "../table/row-scanner";
import type { Sample } from "../table/sample";
import { chooseUnit, factorBeside, type ChosenUnit } from "../meaning/speed-unit";
import { namesTheEnd, planTime, timeColumns } from "../meaning/time-columns";
import { TimeReader } from "./time-reader";
import { findDirectionUnit } from "../units";
import { ValueReader, type Channel } from "./value-reader";
import { describeColumns, planLevels, type LevelPlan, type WindColumn } from "../meaning/wind-columns";
import type { WindSource } from "../wind-file";

/** One file or sheet, read. Its rows are in the file's order, and its order of day and month is still open. */
export interface ReadTable {
  name: string;
  isSheet: boolean;
  layout: Layout;
  rows: number;
  time: TimeReader | null;
  /** The main one first. */
  levels: ReadLevel[];
  stampMarks: "start" | "end" | undefined;
  statedDateOrder: DateOrder | undefined;
  source: Omit<WindSource, "parts" | "dateOrder" | "levels" | "speedColumn" | "directionColumn">;
}

/** What a table's reader needs to know of the reading as a whole. */
export interface ReadContext {
  options: ReadOptions;
  account: Account;
  /** The file's size, from which the number of rows is estimated. */
  fileBytes: number;
  rowsBefore: number;
  onRows: (rows: number) => void;
}

const DEGREES_IN = { deg: 1, tens: 10, rad: 180 / Math.PI };

/** Chooses the columns of a table of observations and streams its rows into them. */
export async function readTable(
  part: TextPart,
  sample: Sample,
  layout: Layout,
  context: ReadContext,
): Promise<ReadTable> {
  const { account } = context;
  const convention = findConvention(layout);
  const given = Object.entries(context.options).filter(([, value]) => value !== undefined);
  const options: ReadOptions = { ...convention?.options, ...Object.fromEntries(given) };
  const timePlan = planTime(layout, options, account);
  const columns = describeColumns(layout, timeColumns(timePlan));
  const plans = planLevels(columns, layout, options, account);
  const unit = chooseUnit(plans[0].speed, { columns, layout, convention, options }, account);
  const channels = listChannels(plans, unit, options);
  for (const channel of channels) {
    if (channel.column.name === convention?.options?.speed)
      channel.packed = convention.packed?.[channel.quantity === "direction" ? "direction" : "speed"];
  }

  const bytesPerRow = layout.body.reduce((sum, row) => sum + row.text.length + 1, 0) / layout.body.length;
  const capacity = Math.min(LIMITS.rows, Math.ceil((1.2 * context.fileBytes) / bytesPerRow));
  const scanner = new RowScanner(sample.separator, part.decode);
  const codes = [options.missing ?? [], codesInPreamble(layout)]
    .flat()
    .flatMap((code) => String(code).split(","))
    .map((code) => code.trim())
    .filter(Boolean);
  const readers = channels.map((channel) => new ValueReader(channel, codes, capacity));
  const time = timePlan && new TimeReader(timePlan, scanner, options.dateOrder, capacity);
  const shape = { isSheet: part.isSheet, isSpaced: sample.separator === " ", hasTime: time !== null };
  const filter = new RowFilter(scanner, layout, shape, options, account);
  const counts = { rows: 0, timeless: 0 };
  const readRows = () => {
    readAvailableRows(scanner, layout.body[0].line, filter, time, readers, counts);
    if (context.rowsBefore + counts.rows > LIMITS.rows) {
      throw new InputError(
        `The record has more than the limit of ${LIMITS.rows / 1e6} million rows. Read it in parts.`,
      );
    }
    context.onRows(context.rowsBefore + counts.rows);
  };
  for await (const chunk of part.chunks) {
    scanner.feed(chunk);
    readRows();
  }
  scanner.finish();
  readRows();

  const timeNames = timeColumns(timePlan).map(({ name }) => name);
  if (counts.timeless > (counts.rows === 0 ? 0 : counts.rows + 20)) {
    const example = account.dropped.find(({ reason }) => reason.includes("time stamp"))?.example;
    throw new InputError(
      `Most rows have no readable time in ${quoteAll(timeNames)}${example ? ` (${example})` : ""}. ` +
        `Check ${optionHint("dateOrder")}, name other columns with ${optionHint("time")}, or give --time none.`,
    );
  }
  filter.finish(counts.rows);
  if (time?.rowsWithoutDate)
    account.warn("Rows with a time of day but no date were given the date above them.");
  if (timePlan?.date?.spelling === "serial")
    account.warn(`${quoteAll(timeNames)} was read as a spreadsheet's day numbers, counted from 1900.`);
  return {
    name: part.name,
    isSheet: part.isSheet,
    layout,
    rows: counts.rows,
    time,
    levels: finishLevels(plans, readers, unit, options, account),
    stampMarks:
      options.stampMarks ??
      stampMarksInPreamble(layout) ??
      (time?.hasHour24 || namesTheEnd(timePlan) ? "end" : undefined),
    statedDateOrder:
      timePlan?.date &&
      statedDateOrder([timePlan.date.name, ...timePlan.date.notes, ...layout.preamble].join("\n")),
    source: {
      format: sample.format,
      encoding: part.encoding,
      columns: columns.map(({ name }) => name),
      timeColumns: timeNames,
      unit: unit.unit,
      unitFrom: unit.unitFrom,
      scale: unit.scale,
    },
  };
}

/** The loop that every row passes through. */
function readAvailableRows(
  scanner: RowScanner,
  firstLine: number,
  filter: RowFilter,
  time: TimeReader | null,
  readers: readonly ValueReader[],
  counts: { rows: number; timeless: number },
): void {
  while (scanner.next()) {
    if (scanner.line < firstLine || !filter.accepts()) continue;
    if (time && !time.read()) {
      if (filter.rejectTimeless()) counts.timeless++;
      continue;
    }
    for (let index = 0; index < readers.length; index++) readers[index].read(scanner);
    counts.rows++;
  }
}

function listChannels(plans: readonly LevelPlan[], unit: ChosenUnit, options: ReadOptions): Channel[] {
  const channels: Channel[] = [];
  const add = (column: WindColumn | undefined, quantity: Channel["quantity"]) => {
    if (!column || channels.some((channel) => channel.column === column && channel.quantity === quantity))
      return;
    const angle =
      options.directionUnit ?? findDirectionUnit([column.name, ...column.notes].join(" ")) ?? "deg";
    const factor =
      quantity === "direction"
        ? DEGREES_IN[angle]
        : quantity === "turbulence"
          ? 1
          : factorBeside(column, plans[0].speed, unit);
    channels.push({ column, quantity, factor });
  };
  for (const { speed, north, direction, deviation } of plans) {
    add(speed, north ? "component" : "speed");
    add(north, "component");
    add(direction, "direction");
    add(deviation, deviation?.quantity === "turbulence" ? "turbulence" : "speed");
  }
  return channels;
}
