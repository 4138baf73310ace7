import { DAY, HOUR, MINUTE } from "../../basics/time";
import type { Column } from "../table/layout";
import { StampParser, startOfDay } from "../table/stamps";

/** Turns a cell's number into epoch milliseconds, or NaN. */
export type NumericDate = (value: number) => number;

const STEPS: Record<string, number> = { day: DAY, hour: HOUR, minute: MINUTE, second: 1000 };
/** MATLAB counts days from the year 0, which makes 1970-01-01 this one. */
const MATLAB_1970 = 719_529;

const toSecond = (time: number) => Math.round(time / 1000) * 1000;

/** How to read dates whose header spells them out, or whose size leaves no doubt; null for other columns. */
export function findNumericDate({ name, notes, cells }: Column, namedAsTime: boolean): NumericDate | null {
  const header = [name, ...notes].join(" ");
  const [, step, origin] =
    /\b(day|hour|minute|second)s since (\d{4}-\d\d?-\d\d?(?:[ T]\d\d?:\d\d(?::\d\d)?)?)/i.exec(header) ?? [];
  const stamp = new StampParser();
  if (namedAsTime && origin && stamp.readText(origin)) {
    // startOfDay would take the year 1 for 2001.
    const start =
      (stamp.first < 100 ? NaN : startOfDay(stamp.first, stamp.second, stamp.third)) + (stamp.clock || 0);
    const length = STEPS[step.toLowerCase()];
    return Number.isNaN(start) ? null : (value) => toSecond(start + value * length);
  }

  const pattern = /(?<![a-z])(yymmdd|(?:ddmm|mmdd)(?:yy){1,2})(?![a-z])/i.exec(header)?.[1].toLowerCase();
  if (pattern && cells.every((cell) => cell.length <= pattern.length)) {
    const [year, month, day] = ["y", "m", "d"].map((letter) => {
      const [first, last] = [pattern.indexOf(letter), pattern.lastIndexOf(letter)];
      const [below, size] = [10 ** (pattern.length - 1 - last), 10 ** (last - first + 1)];
      return (value: number) => Math.floor(value / below) % size;
    });
    return (value) => startOfDay(year(value), month(value), day(value));
  }

  const spells = (pattern: RegExp, digits: number) =>
    pattern.test(header) && cells.every((cell) => cell.length === digits);
  if (spells(/yyyy_?ddd/i, 7))
    return (value) =>
      startOfDay(Math.floor(value / 1000), 1, 1) +
      (value % 1000 >= 1 && value % 1000 <= 366 ? ((value % 1000) - 1) * DAY : NaN);
  if (spells(/(yyyy|aaaa)_?mm|year[ _]?month/i, 6))
    return (value) => startOfDay(Math.floor(value / 100), value % 100, 1);

  const within = (lowest: number, highest: number) =>
    cells.length > 0 && cells.every((cell) => Number(cell) >= lowest && Number(cell) <= highest);
  // Whole numbers of this size could be YYMMDD in the 1970s.
  const isMatlab =
    /datenum|matlab/i.test(header) || (namedAsTime && cells.some((cell) => Number(cell) % 1 > 0));
  if (isMatlab && within(690_000, 770_000)) return (value) => toSecond((value - MATLAB_1970) * DAY);
  if (namedAsTime && within(1e14, 5e15)) return (value) => Math.round(value / 1e3);
  if (namedAsTime && within(1e17, 5e18)) return (value) => Math.round(value / 1e6);
  return null;
}
