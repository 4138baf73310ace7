import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { DAY, dayText } from "../../basics/time";

/** A stretch of time on the station's clock. Both ends are included. */
export interface DateRange {
  /** The first year, month or day: "2006", "2006-03" or "2006-03-15". */
  from?: string | number;
  /** The last year, month or day. */
  to?: string | number;
}

/** The moment at which a range starts, and the first one after it. An open end is infinite. */
export function rangeLimits({ from, to }: DateRange): [start: number, end: number] {
  const start = from === undefined ? -Infinity : limitsOf(from, "from")[0];
  const end = to === undefined ? Infinity : limitsOf(to, "to")[1];
  if (start < end) return [start, end];
  throw new InputError(`${optionHint("from", from)} is after ${optionHint("to", to)}. Swap them.`);
}

function limitsOf(date: string | number, option: string): [start: number, end: number] {
  const [, year, month, day] = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(String(date).trim()) ?? [];
  const firstDay = `${year}-${month ?? "01"}-${day ?? "01"}`;
  const start = Date.parse(firstDay);
  // Date.parse lets 30 February run over into March.
  if (Number.isNaN(start) || dayText(start) !== firstDay) {
    throw new InputError(
      `${optionHint(option)} must be a year, a month or a day, such as 2006, 2006-03 or 2006-03-15, but is "${String(date)}".`,
    );
  }
  return [start, day ? start + DAY : Date.UTC(Number(year), Number(month ?? 12))];
}

/** The milliseconds between two moments that lie in none of these calendar months. */
export function timeOutsideMonths(from: number, to: number, months: readonly number[]): number {
  let outside = 0;
  for (let start = from; start < to;) {
    const date = new Date(start);
    const end = Math.min(to, Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1));
    if (!months.includes(date.getUTCMonth() + 1)) outside += end - start;
    start = end;
  }
  return outside;
}
