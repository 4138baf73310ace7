import { DAY } from "../../basics/time";
import type { Column } from "../table/layout";
import { DATE_BEFORE_CLOCK, isHourRange, StampParser, startOfDay } from "../table/stamps";
import { toWords } from "../words";
import { findNumericDate, type NumericDate } from "./numeric-dates";
import { timeRoleOf } from "./time-names";

/** How a column spells a date, and how one spells a time of day. */
export type DateSpelling = "text" | "compact" | "serial" | "epoch" | NumericDate;
export type ClockSpelling = "text" | "hours" | "hhmm" | "hhmmss" | "fraction";

/** Whether a column of dates has only years and months. */
export function lacksDay(date: Column): boolean {
  return (
    mostly(date, (cell) => /^(18|19|20)\d\d[-/]?(0[1-9]|1[0-2])$/.test(cell)) &&
    !/yymmdd|ddmm|mmdd/i.test(date.name)
  );
}

/** Spreadsheets and databases put some fixed day, such as 1899-12-30, before a time of day. */
export function hasDummyDate(column: Column, columns: readonly Column[]): boolean {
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

/** Nearly all, since a footer or a damaged row may be among the first rows. */
export function mostly(column: Column, test: (cell: string) => boolean): boolean {
  return column.cells.length > 0 && column.cells.filter(test).length >= 0.8 * column.cells.length;
}

const toNumber = (cell: string) => Number(cell.replace(",", "."));

/** Whether nearly all cells are numbers in a range. */
export function allWithin(column: Column, lowest: number, highest: number): boolean {
  return mostly(column, (cell) => toNumber(cell) >= lowest && toNumber(cell) <= highest);
}

/** How a column spells dates; null if it holds none. */
export function dateSpelling(column: Column, namedAsTime: boolean): DateSpelling | null {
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
export function hasClock(column: Column): boolean {
  const stamp = new StampParser();
  if (column.kind === "number") {
    const stated = findNumericDate(column, true);
    if (stated) return column.cells.some((cell) => stated(toNumber(cell)) % DAY > 0);
    return column.cells.some((cell) => /^\d{9}|[.,]\d*[1-9]/.test(cell));
  }
  return column.cells.some((cell) => stamp.readText(cell) && stamp.clock > 0);
}

/** A column with how it spells times of day, if it holds any. */
export function asClock(column: Column): (Column & { spelling: ClockSpelling }) | undefined {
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
