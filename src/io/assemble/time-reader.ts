import { DAY, HOUR, MINUTE } from "../../basics/time";
import { GrowingColumn } from "./growing-column";
import type { Column } from "../table/layout";
import { quote } from "../messages";
import type { DateOrder } from "../options";
import { SPREADSHEET_EPOCH } from "../source/workbook-cells";
import type { RowScanner } from "../table/row-scanner";
import { monthOfName, StampParser, startOfDay } from "../table/stamps";
import type { TimePlan } from "../meaning/time-columns";

const [EARLIEST, LATEST] = [Date.UTC(1600, 0), Date.UTC(2401, 0)];

/** A file's stamps under one order of day and month, with NaN where a date does not exist in that order. */
interface Reading {
  order: DateOrder;
  times: GrowingColumn;
  /** The start of the current row's day. */
  day: number;
  /** The first date that this order cannot read, for messages. */
  firstFailure: string | null;
}

type DateColumn = Pick<NonNullable<TimePlan["date"]>, "index" | "spelling">;

/** Reads each row's time. Where the order of day and month is open, it reads every order side by side. */
export class TimeReader {
  readonly readings: Reading[];
  /** The first date that depends on the order; null if none does. */
  firstOpenDate: string | null = null;
  /** Standard time, where the offset changes with the seasons; Infinity if no stamp has one. */
  smallestOffset = Infinity;
  rowsWithOffset = 0;
  /** Rows with only a time of day, as where a sheet writes each date once. They take the date above. */
  rowsWithoutDate = 0;
  hasHour24 = false;

  private readonly stamp = new StampParser();
  private readonly clockStamp = new StampParser();
  private readonly dateText = () => this.scanner.text(this.plan.date?.index ?? 0);
  /** A copy of one shape for all files, which keeps the loop over the rows compiled. */
  private readonly date: DateColumn | undefined;
  private dayKey = NaN;
  private dayExists = false;
  private offset = NaN;
  private lacksDate = false;
  private lastClock = NaN;

  constructor(
    private readonly plan: TimePlan,
    private readonly scanner: RowScanner,
    requested: DateOrder | undefined,
    capacity: number,
  ) {
    this.date = plan.date && { index: plan.date.index, spelling: plan.date.spelling };
    const years = new Set<string>();
    for (const cell of plan.date?.spelling === "text" ? plan.date.cells.slice(0, 20) : []) {
      if (this.stamp.readText(cell)) years.add(this.stamp.year);
    }
    const open: DateOrder[] = years.has("unknown")
      ? ["dmy", "mdy", "ymd"]
      : years.has("last")
        ? ["dmy", "mdy"]
        : ["ymd"];
    const orders = requested ? [requested] : open;
    this.readings = orders.map((order) => ({
      order,
      times: new GrowingColumn(capacity),
      day: NaN,
      firstFailure: null,
    }));
  }

  /** Adds the current row's time; false, with nothing added, if it has none. */
  read(): boolean {
    this.offset = NaN;
    let clock = this.date ? this.readDate(this.date) : this.readParts();
    if (this.plan.clock && clock >= 0) clock = this.readClock(this.plan.clock);
    if (this.plan.half)
      clock = (clock % (DAY / 2)) + (/^p/i.test(this.scanner.text(this.plan.half.index)) ? DAY / 2 : 0);
    if (!(clock >= 0 && clock <= DAY && this.dayExists)) return false;
    if (this.lacksDate) {
      // The date above holds only while the clock runs on.
      this.dayExists = clock > this.lastClock;
      if (!this.dayExists) return false;
      this.rowsWithoutDate++;
    }
    this.lastClock = clock;
    if (clock === DAY) this.hasHour24 = true;
    if (this.plan.day && this.plan.date) {
      const later = (this.number(this.plan.day) - 1) * DAY;
      const { day } = this.readings[0];
      const isInMonth = later < 28 * DAY || (later < 31 * DAY && new Date(day + later).getUTCDate() > 28);
      if (!(later >= 0 && isInMonth)) return false;
      clock += later;
    }
    if (!Number.isNaN(this.offset)) {
      clock -= this.offset * MINUTE;
      if (this.offset < this.smallestOffset) this.smallestOffset = this.offset;
      this.rowsWithOffset++;
    }
    const { readings } = this;
    for (let index = 0; index < readings.length; index++)
      readings[index].times.push(readings[index].day + clock);
    return true;
  }

  /** Sets the day and returns the milliseconds since its midnight, or NaN. */
  private readDate(date: DateColumn): number {
    const { scanner, stamp } = this;
    if (date.index >= scanner.count) return NaN;
    this.lacksDate = scanner.starts[date.index] === scanner.ends[date.index];
    if (this.lacksDate) {
      this.dayKey = NaN;
      return this.plan.clock ? 0 : NaN;
    }
    if (date.spelling !== "text") return this.readNumericDate(date);
    if (!stamp.read(scanner.bytes, scanner.starts[date.index], scanner.ends[date.index], this.dateText))
      return NaN;
    const key = (stamp.first * 100 + stamp.second) * 10_000 + stamp.third;
    if (key !== this.dayKey) this.changeDay(key);
    this.offset = stamp.offset;
    return stamp.clock >= 0 ? stamp.clock : 0;
  }

  private changeDay(key: number): void {
    const { first, second, third, year } = this.stamp;
    const example = () => `${this.scanner.place()}: ${quote(this.dateText())}`;
    for (const reading of this.readings) {
      if (year === "first" || reading.order === "ymd")
        reading.day = year === "last" ? NaN : startOfDay(first, second, third);
      else
        reading.day =
          reading.order === "dmy" ? startOfDay(third, second, first) : startOfDay(third, first, second);
    }
    this.dayKey = key;
    this.dayExists = this.readings.some(({ day }) => !Number.isNaN(day));
    if (!this.dayExists) return;
    if (year !== "first") this.firstOpenDate ??= example();
    for (const reading of this.readings) if (Number.isNaN(reading.day)) reading.firstFailure ??= example();
  }

  private readNumericDate(date: DateColumn): number {
    const value = this.number(date);
    if (date.spelling === "compact") {
      const shift = value < 1e8 ? 1 : value < 1e10 ? 100 : value < 1e12 ? 1e4 : 1e6;
      const day = Math.floor(value / shift);
      this.setDay(Math.floor(day / 10_000), Math.floor(day / 100) % 100, day % 100);
      return day < 1e7 ? NaN : unpackClock(((value % shift) * 1e6) / shift);
    }
    if (typeof date.spelling === "function") return this.setMoment(date.spelling(value));
    const isSerial = date.spelling === "serial";
    if (isSerial ? !(value >= 1000 && value < 1e5) : !(value >= 1e7 && value < 1e13)) return NaN;
    // A serial number's last digits are rounding, so it is read to the second.
    const time = isSerial
      ? SPREADSHEET_EPOCH + Math.round(value * 86_400) * 1000
      : Math.round(value < 2e10 ? value * 1000 : value);
    if (!isSerial) this.offset = 0;
    return this.setMoment(time);
  }

  private setMoment(time: number): number {
    const day = Math.floor(time / DAY) * DAY;
    for (const reading of this.readings) reading.day = day;
    this.dayExists = time >= EARLIEST && time < LATEST;
    return time - day;
  }

  private readParts(): number {
    const { year, month, day, dayOfYear } = this.plan;
    const yearNumber = year ? this.number(year) : NaN;
    if (dayOfYear) {
      const days = this.number(dayOfYear) - 1;
      this.setDay(yearNumber, 1, 1, Math.floor(days));
      return Math.round((days % 1) * 86_400) * 1000;
    }
    const monthNumber = month ? this.number(month) || monthOfName(this.scanner.text(month.index)) : NaN;
    this.setDay(yearNumber, monthNumber, day ? this.number(day) : 1);
    return 0;
  }

  private setDay(year: number, month: number, day: number, daysLater = 0): void {
    const key = ((year * 1000 + month) * 1000 + day) * 1000 + daysLater;
    if (key === this.dayKey) return;
    const start = startOfDay(year, month, day) + daysLater * DAY;
    this.dayKey = key;
    this.dayExists = daysLater >= 0 && start <= startOfDay(year, 12, 31);
    for (const reading of this.readings) reading.day = start;
  }

  private readClock(column: NonNullable<TimePlan["clock"]>): number {
    const { scanner, clockStamp, plan } = this;
    const { index, spelling } = column;
    if (index >= scanner.count) return NaN;
    if (spelling === "text") {
      const start = scanner.starts[index];
      const end = scanner.ends[index];
      const isPlain = end - start !== 11 && clockStamp.readClock(scanner.bytes, start, end);
      if (!isPlain && !clockStamp.readClockText(scanner.text(index))) return NaN;
      if (!Number.isNaN(clockStamp.offset)) this.offset = clockStamp.offset;
      return clockStamp.clock;
    }
    const value = this.number(column);
    if (spelling === "hhmm" || spelling === "hhmmss")
      return unpackClock(spelling === "hhmm" ? value * 100 : value);
    const minutes = plan.minute ? this.number(plan.minute) : 0;
    const seconds = plan.second ? this.number(plan.second) : 0;
    if (minutes < 0 || minutes > 60 || seconds < 0 || seconds > 60) return NaN;
    return (
      Math.round(value * (spelling === "hours" ? 3600 : 86_400)) * 1000 +
      minutes * MINUTE +
      Math.round(seconds * 1000)
    );
  }

  private number({ index }: Pick<Column, "index">): number {
    return this.scanner.number(index);
  }
}

/** Milliseconds since midnight from the number hhmmss. */
function unpackClock(packed: number): number {
  const minutes = Math.floor(packed / 100) % 100;
  const seconds = packed % 100;
  return minutes < 60 && seconds < 60
    ? Math.floor(packed / 10_000) * HOUR + minutes * MINUTE + seconds * 1000
    : NaN;
}
