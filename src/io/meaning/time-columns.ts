import { InputError } from "../../basics/input-error";
import { DAY } from "../../wind/record/calendar";
import { findNumericDate, type NumericDate } from "./numeric-dates";
import { anyWord, describeName, toWords } from "./column-names";
import { findColumn, type Column, type Layout } from "../table/layout";
import { quote, type Account } from "../messages";
import { optionHint, type ReadOptions } from "../options";
import { DATE_BEFORE_CLOCK, isHourRange, monthOfName, StampParser, startOfDay } from "../table/stamps";
import { timeRoleOf, type TimeRole } from "./time-names";

/** How a column spells a date, and how one spells a time of day. */
export type DateSpelling = "text" | "compact" | "serial" | "epoch" | NumericDate;
export type ClockSpelling = "text" | "hours" | "hhmm" | "hhmmss" | "fraction";

/** The columns that make up a row's time. There is either a `date` or a `year`. A `date` of only year and month may have a `day`. */
export interface TimePlan {
  date?: Column & { spelling: DateSpelling };
  year?: Column;
  month?: Column;
  day?: Column;
  dayOfYear?: Column;
  clock?: Column & { spelling: ClockSpelling };
  minute?: Column;
  second?: Column;
  /** AM or PM. */
  half?: Column;
}

const END = anyWord("end *end ending stop to till until lopp* loppu* ende bis конец окончан*");
const SIDE_ISSUE = anyWord(
  "max* min peak gust* sunrise sunset created updated modified received export* backup t_?mx t_?mn",
);

/** The columns of a plan, from the year down. */
export function timeColumns(plan: TimePlan | null): Column[] {
  if (!plan) return [];
  const { date, year, month, day, dayOfYear, clock, minute, second, half } = plan;
  return [date, year, month, day, dayOfYear, clock, minute, second, half].filter(
    (column) => column !== undefined,
  );
}

/** Whether a plan's name says that its stamps end their intervals. */
export function namesTheEnd(plan: TimePlan | null): boolean {
  return timeColumns(plan).some(({ name }) => END.test(toWords(name)));
}

/** Finds the time: a whole stamp, or a date and a time of day, or a column for each part. */
export function planTime(layout: Layout, options: ReadOptions, account: Account): TimePlan | null {
  if (options.time === "none") return null;
  if (options.time !== undefined) return planRequested(layout.columns, options.time);
  const columns = layout.columns.filter(
    (column) => column.kind !== "empty" && !SIDE_ISSUE.test(toWords(column.name).replace(/^min$/, "")),
  );
  const roles = new Map(columns.map((column) => [column, column.isNamed ? timeRoleOf(column.name) : null]));
  findUnnamedParts(columns, roles);
  const named = (...wanted: (TimeRole | null)[]) =>
    columns.filter((column) => wanted.includes(roles.get(column) ?? null));

  const dates = columns.flatMap((column) => {
    if (hasDummyDate(column, columns)) return [];
    const spelling = dateSpelling(
      column,
      /^(date|time)$/.test(roles.get(column) ?? "") ||
        (roles.get(column) === "day" && column.kind === "date"),
    );
    return spelling ? [{ ...column, spelling }] : [];
  });
  // A date that never changes, such as a station's opening, comes last; the start of an interval comes first.
  const merit = (column: Column) =>
    (new Set(column.cells).size > 1 ? 4 : 0) +
    (END.test(toWords(column.name)) ? 0 : 1) +
    (hasClock(column) ? 2 : 0) +
    // A forecast also has the time at which it was issued.
    (/\bvalid\b/.test(toWords(column.name)) ? 0.5 : 0);
  const date = dates.sort((a, b) => merit(b) - merit(a))[0];
  if (date && hasClock(date) && merit(date) >= 4) return { date };

  const year = named("year").find((column) => allWithin(column, 0, 99) || allWithin(column, 1600, 2400));
  const month = named("month").find(
    (column) => allWithin(column, 1, 12) || column.cells.every((cell) => monthOfName(cell) > 0),
  );
  // D and DD are also directions, so they count only beside the month.
  const day = named("day").find(
    (column) =>
      allWithin(column, 1, 31) &&
      (column.name.length > 2 || Math.abs(column.index - (month?.index ?? -9)) === 1),
  );
  const dayOfYear = [...named("dayOfYear"), ...(month ? [] : named("day"))].find((column) =>
    allWithin(column, 1, 367),
  );
  const parts =
    year &&
    (month && day ? { year, month, day } : dayOfYear ? { year, dayOfYear } : month && { year, month });
  const plan: TimePlan | undefined =
    parts && (!date || (merit(date) < 4 && (day || dayOfYear))) ? parts : date && { date };
  if (!plan) {
    const unread = named("date", "time", "year")[0] ?? columns.find((column) => column.kind === "clock");
    if (unread) {
      account.warn(
        `${quote(unread.name)} holds no dates that can be read (${quote(unread.cells[0])}), so the record has no time. Name the columns with ${optionHint("time")}.`,
      );
    }
    return null;
  }
  if (plan.date && lacksDay(plan.date)) plan.day = day;
  const used = timeColumns(plan).map(({ index }) => index);
  const last = Math.max(...used);
  const nearby = (column: Column) =>
    !used.includes(column.index) && (column.name.length > 1 || Math.abs(column.index - last) === 1);
  // Where there are both UTC and local times, the date goes with the time of day on the same clock.
  const isUtc = ({ name }: Column) => /\b(utc|gmt)\b/.test(toWords(name));
  const otherZone = (column: Column) => Number(plan.date !== undefined && isUtc(column) !== isUtc(plan.date));
  const clocks = [
    ...columns.filter((column) => column.kind === "clock" || hasDummyDate(column, columns)),
    ...named("hour", "time"),
  ]
    .filter(nearby)
    .sort((a, b) => otherZone(a) - otherZone(b));
  plan.clock = clocks.map(asClock).find((clock) => clock !== undefined);
  const hour = named("hour").find((column) => nearby(column) && column.name.length > 2);
  if (hour && !plan.clock) {
    account.warn(
      `${quote(hour.name)} holds no times of day that can be read (${quote(hour.cells[0])}), so the rows have only their dates.`,
    );
  }
  if (plan.clock?.spelling === "hours") {
    // MM is the month before the hour and the minute after it.
    const after = columns.find(
      ({ index }) => index === (plan.clock?.index ?? 0) + 1 && !used.includes(index),
    );
    const minutes = [...named("minute"), ...(after && /^(mm?|mn)$/i.test(after.name) ? [after] : [])];
    plan.minute = minutes.find(
      (column) => allWithin(column, 0, 59) && (column === after || column.name.length > 3),
    );
    plan.second = plan.minute && named("second").find((column) => allWithin(column, 0, 60));
  }
  return withHalfOfDay(plan, layout.columns);
}

function lacksDay(date: Column): boolean {
  return (
    mostly(date, (cell) => /^(18|19|20)\d\d[-/]?(0[1-9]|1[0-2])$/.test(cell)) &&
    !/yymmdd|ddmm|mmdd/i.test(date.name)
  );
}

/** Spreadsheets and databases put some fixed day, such as 1899-12-30, before a time of day. */
function hasDummyDate(column: Column, columns: readonly Column[]): boolean {
  if (column.kind !== "date" || !mostly(column, (cell) => DATE_BEFORE_CLOCK.test(cell))) return false;
  const days = ({ cells }: Column) => new Set(cells.map((cell) => cell.split(/[ T]/)[0])).size;
  const isDummy = mostly(column, (cell) => /\b(1899|1900)\b/.test(cell));
  return (
    days(column) <= (isDummy ? 2 : 1) &&
    hasClock(column) &&
    columns.some(
      (other) =>
        other !== column &&
        (other.kind === "date" || timeRoleOf(other.name) === "day") &&
        !hasClock(other) &&
        (isDummy || days(other) > 2),
    )
  );
}

/** Where names are missing or unknown, the parts of the time show by their ranges and by running in order. */
function findUnnamedParts(columns: readonly Column[], roles: Map<Column, TimeRole | null>): void {
  const fits = (at: number, lowest: number, highest: number) =>
    at < columns.length &&
    describeName(columns[at].name).certainty < 2 &&
    mostly(columns[at], (cell) => /^\d+$/.test(cell)) &&
    allWithin(columns[at], lowest, highest);
  const subdivides = (at: number) => {
    const [whole, part] = [columns[at - 1].cells, columns[at].cells];
    const steps = part.flatMap((cell, row) =>
      whole[row] === whole[row - 1] ? [Number(cell) - Number(part[row - 1])] : [],
    );
    return !roles.get(columns[at]) && steps.some((step) => step > 0) && !steps.some((step) => step < 0);
  };
  const year = columns.findIndex(
    (_, at) => fits(at, 1800, 2200) && fits(at + 1, 1, 12) && fits(at + 2, 1, 31),
  );
  if (year >= 0 && !roles.get(columns[year + 1])) {
    (["year", "month", "day"] as const).forEach((role, step) => roles.set(columns[year + step], role));
  }
  const day =
    year >= 0 ? year + 2 : columns.findIndex((column) => column.kind === "date" && !hasClock(column));
  const hasNamedClock = columns.some((column) => column.kind === "clock" || roles.get(column) === "hour");
  if (day < 0 || hasNamedClock || !fits(day + 1, 0, 24) || !subdivides(day + 1)) return;
  roles.set(columns[day + 1], "hour");
  if (fits(day + 2, 0, 59) && subdivides(day + 2)) roles.set(columns[day + 2], "minute");
}

/** Adds a column of AM and PM, if one follows the time of day. */
function withHalfOfDay(plan: TimePlan, columns: readonly Column[]): TimePlan {
  const next = plan.clock && columns[(plan.second ?? plan.minute ?? plan.clock).index + 1];
  return next && mostly(next, (cell) => /^[ap]\.?(m\.?)?$/i.test(cell) && cell !== "A")
    ? { ...plan, half: next }
    : plan;
}

function planRequested(columns: readonly Column[], requested: string | number): TimePlan {
  const option = optionHint("time");
  const isOneName = typeof requested === "number" || columns.some(({ name }) => name === requested);
  const chosen = (isOneName ? [requested] : String(requested).split(",")).map((name) =>
    findColumn(columns, name, option),
  );
  const spelling = dateSpelling(chosen[0], true) ?? (chosen[0].cells.length === 0 ? "text" : null);
  const [first, ...rest] = chosen;
  let plan: TimePlan;
  if (spelling) plan = { date: { ...first, spelling }, day: lacksDay(first) ? rest.shift() : undefined };
  else if (rest.length === 0 || !allWithin(first, 0, 2400)) {
    throw new InputError(
      `${quote(first.name)} holds no dates (${quote(first.cells[0])}). Give ${option} a column of dates, or the parts from the year down, as in year,month,day,hour.`,
    );
  } else if (
    timeRoleOf(rest[0].name) === "dayOfYear" ||
    (!allWithin(rest[0], 1, 12) && rest[0].kind === "number")
  ) {
    plan = { year: first, dayOfYear: rest.shift() };
  } else plan = { year: first, month: rest.shift(), day: rest.shift() };
  // A date named alone keeps the time of day that stands beside it.
  const beside = columns[first.index + 1];
  const clock =
    rest.shift() ?? (plan.date && !hasClock(first) && beside?.kind === "clock" ? beside : undefined);
  plan.clock = clock && asClock(clock);
  if (clock && !plan.clock)
    throw new InputError(`${quote(clock.name)} holds no times of day. Check ${option}.`);
  return withHalfOfDay({ ...plan, minute: rest[0], second: rest[1] }, columns);
}

/** Nearly all, since a footer or a damaged row may be among the first rows. */
function mostly(column: Column, test: (cell: string) => boolean): boolean {
  return column.cells.length > 0 && column.cells.filter(test).length >= 0.8 * column.cells.length;
}

const toNumber = (cell: string) => Number(cell.replace(",", "."));

function allWithin(column: Column, lowest: number, highest: number): boolean {
  return mostly(column, (cell) => toNumber(cell) >= lowest && toNumber(cell) <= highest);
}

function dateSpelling(column: Column, namedAsTime: boolean): DateSpelling | null {
  if (column.kind === "date") return "text";
  if (column.kind !== "number") return null;
  const stated = findNumericDate(column, namedAsTime);
  if (stated) return stated;
  const isCompact = (cell: string) =>
    /^(18|19|20|21)\d{6}(([01]\d|2[0-4])([0-5]\d){0,2})?(\.0+)?$/.test(cell) &&
    startOfDay(Number(cell.slice(0, 4)), Number(cell.slice(4, 6)), Number(cell.slice(6, 8))) > -Infinity;
  // Without a name to go by, a constant could be a station's number.
  if (mostly(column, isCompact) && (namedAsTime || new Set(column.cells).size > 1)) return "compact";
  if (!namedAsTime) return null;
  if (allWithin(column, 1e8, 5e9) || allWithin(column, 1e11, 5e12)) return "epoch";
  return allWithin(column, 10_000, 60_000) && !/\b(s|sec|seconds|ms)\b/.test(toWords(column.name))
    ? "serial"
    : null;
}

/** Whether a column of dates has times of day that are not all midnight. */
function hasClock(column: Column): boolean {
  const stamp = new StampParser();
  if (column.kind === "number") {
    const stated = findNumericDate(column, true);
    if (stated) return column.cells.some((cell) => stated(toNumber(cell)) % DAY > 0);
    return column.cells.some((cell) => /^\d{9}|[.,]\d*[1-9]/.test(cell));
  }
  return column.cells.some((cell) => stamp.readText(cell) && stamp.clock > 0);
}

function asClock(column: Column): TimePlan["clock"] {
  const as = (spelling: ClockSpelling) => ({ ...column, spelling });
  if (column.kind === "clock") return as("text");
  if (column.kind === "range" && mostly(column, (cell) => /^\d\d?\.\d\d ?-/.test(cell))) return as("text");
  if (mostly(column, (cell) => isHourRange(cell) || /^\d\d? ?h$/i.test(cell))) return as("text");
  // "13.30.00" looks like a date with a short year.
  if (column.kind === "date")
    return mostly(column, (cell) => /^\d\d?\.\d\d\.\d\d$/.test(cell) || DATE_BEFORE_CLOCK.test(cell))
      ? as("text")
      : undefined;
  if (column.kind !== "number" || !allWithin(column, 0, 240_000)) return undefined;
  const { cells } = column;
  if (mostly(column, (cell) => /^\d\d?\.[0-5]\d$/.test(cell)) && cells.some((cell) => /\.[1-4]0$/.test(cell)))
    return as("text");
  const hasFractions = cells.some((cell) => toNumber(cell) % 1 > 0);
  if (hasFractions && allWithin(column, 0, 1) && timeRoleOf(column.name) !== "hour") return as("fraction");
  const above = (limit: number) => cells.filter((cell) => toNumber(cell) > limit).length > cells.length / 20;
  if (hasFractions) return above(24) ? undefined : as("hours");
  if (above(2400) || mostly(column, (cell) => /^\d{6}$/.test(cell))) return as("hhmmss");
  const isPacked =
    above(24) || /hhmm|hr_?mn/i.test(column.name) || mostly(column, (cell) => /^\d{4}$/.test(cell));
  if (isPacked && !mostly(column, (cell) => toNumber(cell) % 100 < 60)) return undefined;
  return as(isPacked ? "hhmm" : "hours");
}
