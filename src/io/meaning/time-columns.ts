import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { DAY } from "../../basics/time";
import type { Account } from "../account";
import { quote, quoteAll } from "../messages";
import type { ReadOptions } from "../options";
import { rank, type Rule } from "../ranking";
import type { Column, Layout } from "../table/layout";
import { monthOfName, startOfDay } from "../table/stamps";
import { anyWord, toWords } from "../words";
import { CERTAINTY, describeName } from "./column-names";
import { findColumn } from "./find-column";
import { namesZone, timeRoleOf, type TimeRole } from "./time-names";
import {
  allWithin,
  asClock,
  dateSpelling,
  hasClock,
  hasDummyDate,
  lacksDay,
  mostly,
  type ClockSpelling,
  type DateSpelling,
} from "./time-spellings";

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

const varies = ({ cells }: Column) => new Set(cells).size > 1;

const DATE_RULES: Rule<Column>[] = [
  ["the others never change, like a station's opening", varies],
  ["it has times of day", hasClock],
  ["it is the start of the interval", ({ name }) => !END.test(toWords(name))],
  ["it is when a forecast is valid, not when it was issued", ({ name }) => /\bvalid\b/.test(toWords(name))],
];

/** Whether the rows are less than a day apart. */
export function hasTimeOfDay(plan: TimePlan | null): boolean {
  return plan !== null && (plan.clock !== undefined || (plan.date !== undefined && hasClock(plan.date)));
}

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
    ({ kind, name }) =>
      kind !== "empty" && !namesZone(name) && !SIDE_ISSUE.test(toWords(name).replace(/^min$/, "")),
  );
  const roles = new Map(columns.map((column) => [column, column.isNamed ? timeRoleOf(column.name) : null]));
  const guessed = findUnnamedParts(columns, roles);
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
  const [date] = rank(dates, DATE_RULES).winners;
  if (date && hasClock(date) && varies(date)) return { date };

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
    parts && (!date || (!varies(date) && (day || dayOfYear))) ? parts : date && { date };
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
  if (timeColumns(plan).some(({ index }) => guessed.includes(index))) {
    const parts = timeColumns(plan).map(({ name }) => name);
    account.warn(
      `The time was taken from ${quoteAll(parts)}, by their ranges alone. If that is wrong, give ${optionHint("time")}.`,
    );
  }
  return withHalfOfDay(plan, layout.columns);
}

/** Where names are missing or unknown, the parts of the time show by their ranges and by running in order. Gives their columns. */
function findUnnamedParts(columns: readonly Column[], roles: Map<Column, TimeRole | null>): number[] {
  const fits = (at: number, lowest: number, highest: number) =>
    at < columns.length &&
    describeName(columns[at].name).certainty < CERTAINTY.usual &&
    mostly(columns[at], (cell) => /^\d+$/.test(cell)) &&
    allWithin(columns[at], lowest, highest);
  const subdivides = (at: number) => {
    const [whole, part] = [columns[at - 1].cells, columns[at].cells];
    const steps = part.flatMap((cell, row) =>
      whole[row] === whole[row - 1] ? [Number(cell) - Number(part[row - 1])] : [],
    );
    return !roles.get(columns[at]) && steps.some((step) => step > 0) && !steps.some((step) => step < 0);
  };
  const guessed: number[] = [];
  const assign = (at: number, role: TimeRole) => {
    roles.set(columns[at], role);
    guessed.push(columns[at].index);
  };
  // Some networks write the day of the year between the year and the month.
  const hasDayOfYear = (year: number) =>
    fits(year + 1, 1, 366) &&
    fits(year + 3, 1, 31) &&
    columns[year].cells.every((_, row) => {
      const [number, days, month, day] = [0, 1, 2, 3].map((step) => Number(columns[year + step].cells[row]));
      return startOfDay(number, month, day) === startOfDay(number, 1, 1) + (days - 1) * DAY;
    });
  const year = columns.findIndex(
    (_, at) => fits(at, 1800, 2200) && (hasDayOfYear(at) || (fits(at + 1, 1, 12) && fits(at + 2, 1, 31))),
  );
  const month = year >= 0 && hasDayOfYear(year) ? year + 2 : year + 1;
  if (year >= 0 && !roles.get(columns[month])) {
    assign(year, "year");
    assign(month, "month");
    assign(month + 1, "day");
  }
  const day =
    year >= 0 ? month + 1 : columns.findIndex((column) => column.kind === "date" && !hasClock(column));
  const hasNamedClock = columns.some((column) => column.kind === "clock" || roles.get(column) === "hour");
  if (day < 0 || hasNamedClock || !fits(day + 1, 0, 24)) return guessed;
  const hasMinutes = fits(day + 2, 0, 59) && subdivides(day + 2);
  // The first rows of a record of minutes may all be in one hour.
  if (!subdivides(day + 1) && !(hasMinutes && !varies(columns[day + 1]) && !roles.get(columns[day + 1])))
    return guessed;
  assign(day + 1, "hour");
  if (hasMinutes) assign(day + 2, "minute");
  return guessed;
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
    findColumn(columns, name, "time"),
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
