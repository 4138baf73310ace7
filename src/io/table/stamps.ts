import { DAY, HOUR, MINUTE } from "../../basics/time";
import { textBytes, toBytes } from "../source/bytes";

const [SPACE, PLUS, COMMA, MINUS, POINT, SLASH, ZERO, COLON, LETTER_T, LETTER_Z] = textBytes(" +,-./0:TZ");

// English, German, Estonian, Finnish, Russian, and what French, Spanish and the Nordic languages add.
const MONTHS = [
  "jan|jaan|tammi|янв|ene",
  "feb|veebr|helmi|фев|f[ée]v",
  "mar(?!ras)|mär|mrz|mrt|maalis|мар",
  "apr|huhti|апр|avr|abr",
  "ma[yij]|mei|touko|ма[йя]",
  "jun|juuni|kesä|июн|juin",
  "jul|juuli|heinä|июл|juil",
  "aug|elo|авг|ao[uû]|ago",
  "sep|syys|сен",
  "o[ck]t|loka|окт",
  "nov|marras|ноя",
  "de[czt]|déc|dic|joulu|дек",
].map((names) => new RegExp(`^(?:${names})\\p{L}{0,8}\\.?$`, "iu"));

/** The number of a month from its name; NaN for other text. */
export function monthOfName(name: string): number {
  return MONTHS.findIndex((pattern) => pattern.test(name)) + 1 || NaN;
}

/** Epoch milliseconds at the start of a day; NaN if there is no such day. Years 69 to 99 are 1969 to 1999. */
export function startOfDay(year: number, month: number, day: number): number {
  if (year < 100) year += year < 69 ? 2000 : 1900;
  const whole = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
  if (!whole || year < 1600 || year > 2400 || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month) ? time : NaN;
}

/**
 * Takes a time stamp apart, straight from its bytes and into its own fields, so that a row costs no object.
 * It leaves open whether 01/02/2024 is in January or February: only the whole file can show that.
 */
export class StampParser {
  /** The date's three numbers as written. */
  first = 0;
  second = 0;
  third = 0;
  /** Where the year is. "unknown" if all three numbers are short. */
  year: "first" | "last" | "unknown" = "first";
  /** Milliseconds since midnight, up to a whole day for 24:00; NaN if there is no time of day. */
  clock = NaN;
  /** Minutes ahead of UTC; NaN if not stated. */
  offset = NaN;

  private at = 0;
  private digits = 0;

  /** Reads a date, with or without a time of day. Spellings other than plain digits take a slower way. */
  read(bytes: Uint8Array, start: number, end: number, text: () => string): boolean {
    return this.readPlain(bytes, start, end) || (end - start < 100 && this.readText(text()));
  }

  readText(text: string): boolean {
    const plain = toBytes(respellDate(text));
    return this.readPlain(plain, 0, plain.length);
  }

  /** Reads a time of day alone. */
  readClockText(text: string): boolean {
    // "00:00-01:00" is an interval here, not an offset.
    const clock = text.replace(/^(\d\d?[:.]\d\d) ?[-–] ?\d\d?[:.]\d\d$/, "$1").replace(DATE_BEFORE_CLOCK, "");
    if (isHourRange(clock)) return this.readClockText(`${parseInt(clock)}:00`);
    const plain = toBytes(respellClock(clock));
    return this.readClock(plain, 0, plain.length);
  }

  private readPlain(bytes: Uint8Array, start: number, end: number): boolean {
    if (end - start >= 19 && this.readIso(bytes, start)) return this.readFraction(bytes, end);
    this.at = start;
    this.first = this.integer(bytes, end);
    const leading = this.digits;
    if (leading === 8) {
      this.third = this.first % 100;
      this.second = Math.floor(this.first / 100) % 100;
      this.first = Math.floor(this.first / 10_000);
      this.year = "first";
    } else {
      const mark = bytes[this.at++];
      if (leading === 0 || leading > 4 || (mark !== MINUS && mark !== SLASH && mark !== POINT)) return false;
      this.second = this.integer(bytes, end);
      if (this.digits === 0 || this.digits > 2 || bytes[this.at++] !== mark) return false;
      this.third = this.integer(bytes, end);
      if (leading === 4 && (this.digits === 1 || this.digits === 2)) this.year = "first";
      else if (leading <= 2 && this.digits === 4) this.year = "last";
      else if (leading <= 2 && this.digits === 2) this.year = "unknown";
      else return false;
    }
    if (this.at === end) {
      this.clock = this.offset = NaN;
      return true;
    }
    return (
      (bytes[this.at] === SPACE || bytes[this.at] === LETTER_T) && this.readClock(bytes, this.at + 1, end)
    );
  }

  /** A short cut for 2020-01-31 13:05:00, the commonest spelling in long files. */
  private readIso(bytes: Uint8Array, at: number): boolean {
    const hasMarks =
      bytes[at + 4] === MINUS &&
      bytes[at + 7] === MINUS &&
      bytes[at + 13] === COLON &&
      bytes[at + 16] === COLON;
    if (!hasMarks || (bytes[at + 10] !== SPACE && bytes[at + 10] !== LETTER_T)) return false;
    const year = twoDigits(bytes, at) * 100 + twoDigits(bytes, at + 2);
    const month = twoDigits(bytes, at + 5);
    const day = twoDigits(bytes, at + 8);
    const hours = twoDigits(bytes, at + 11);
    const minutes = twoDigits(bytes, at + 14);
    const seconds = twoDigits(bytes, at + 17);
    if ((year | month | day | hours | minutes | seconds) < 0 || minutes > 59 || seconds > 59) return false;
    this.first = year;
    this.second = month;
    this.third = day;
    this.year = "first";
    this.clock = ((hours * 60 + minutes) * 60 + seconds) * 1000;
    this.at = at + 19;
    return true;
  }

  /** Reads h:mm, with any seconds, fraction and offset. */
  readClock(bytes: Uint8Array, start: number, end: number): boolean {
    this.at = start;
    const hours = this.integer(bytes, end);
    if (this.digits === 0 || this.digits > 2 || bytes[this.at++] !== COLON) return false;
    const minutes = this.integer(bytes, end);
    if (this.digits === 0 || this.digits > 2 || minutes > 59) return false;
    this.clock = hours * HOUR + minutes * MINUTE;
    if (this.at === end || bytes[this.at] !== COLON) return this.readOffset(bytes, end);
    this.at++;
    const seconds = this.integer(bytes, end);
    this.clock += seconds * 1000;
    return this.digits > 0 && seconds <= 60 && this.readFraction(bytes, end);
  }

  /** Records keep whole milliseconds, so later digits are passed over. */
  private readFraction(bytes: Uint8Array, end: number): boolean {
    let { at } = this;
    if (at < end && (bytes[at] === POINT || bytes[at] === COMMA)) {
      let milliseconds = 0;
      for (let digit, place = 0; ++at < end && (digit = bytes[at] - ZERO) >= 0 && digit <= 9; place++) {
        if (place < 3) milliseconds += digit * (place === 0 ? 100 : place === 1 ? 10 : 1);
      }
      this.clock += milliseconds;
      this.at = at;
    }
    return this.readOffset(bytes, end);
  }

  private readOffset(bytes: Uint8Array, end: number): boolean {
    this.offset = NaN;
    if (this.clock > DAY) return false;
    if (this.at === end) return true;
    const sign = bytes[this.at++];
    if (sign === LETTER_Z) this.offset = 0;
    else if (sign === PLUS || sign === MINUS) {
      const number = this.integer(bytes, end);
      if (this.digits === 0) return false;
      let minutes = this.digits > 2 ? Math.floor(number / 100) * 60 + (number % 100) : number * 60;
      if (this.at < end && bytes[this.at] === COLON) {
        this.at++;
        minutes += this.integer(bytes, end);
      }
      if (minutes > 14 * 60) return false;
      this.offset = sign === MINUS ? 0 - minutes : minutes;
    } else return false;
    return this.at === end;
  }

  private integer(bytes: Uint8Array, end: number): number {
    let at = this.at;
    let value = 0;
    for (let digit; at < end && (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++)
      value = value * 10 + digit;
    this.digits = at - this.at;
    this.at = at;
    return value;
  }
}

/** Far below zero unless both bytes are digits. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] ^ ZERO;
  const ones = bytes[at + 1] ^ ZERO;
  return tens < 10 && ones < 10 ? tens * 10 + ones : -100_000;
}

/** The date in a stamp that goes on to a time of day. */
export const DATE_BEFORE_CLOCK = /^\d{1,4}[-./]\d\d?[-./]\d{1,4}[ T](?=\d\d?:)/;

/** Whether some text is one hour's interval, such as "13-14" or "23-00". */
export function isHourRange(text: string): boolean {
  const [, from, to] = /^(\d\d?) ?[-–] ?(\d\d?)$/.exec(text) ?? [];
  return (Number(from) + 1) % 24 === Number(to) % 24;
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* +/i;
const DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th)?[-./ ]*(\p{L}{3,})[-./, ]*(\d{4}|\d\d)(?: ?г\.?)?(?!\d)/u;
const MONTH_FIRST = /^(\p{L}{3,})[-./ ]*(?:(\d\d?)(?:st|nd|rd|th)?[-./, ]+)?(\d{4})(?!\d)/u;
const YEAR_FIRST = /^(\d{4})[-./ ]*(\p{L}{3,})[-./ ]*(\d\d?)(?!\d)/u;

/** Rewrites the many spellings of a stamp in the plain one. Text that is none of them stays unreadable. */
function respellDate(written: string): string {
  const text = written
    .normalize("NFKC")
    .trim()
    .replace(/^'|'$/g, "")
    .replace(WEEKDAY, "")
    // A zone's name after its offset, the end of an interval, and a time of day before its date.
    .replace(/(?<=[-+]\d\d:?\d\d) ?(\[[\w/+-]+\]|\([\p{L} ]+\))$/u, "")
    .replace(/(?<=\d:\d\d) [-–] [\d./-]{8,10} \d\d?:[\d:]+$/, "")
    .replace(/^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (\d{1,4}[-./]\w{1,3}[-./]\d{1,4})$/i, "$2 $1")
    .replace(/^(\p{L}{3}) +(\d\d?) (\d\d:\d\d:\d\d)(?: [A-Z]+)? (\d{4})$/u, "$1 $2 $4 $3")
    .replace(DAY_FIRST, (_, day, name, year) => `${fullYear(year)}-${monthOfName(name)}-${day}`)
    .replace(MONTH_FIRST, (_, name, day = "1", year) => `${year}-${monthOfName(name)}-${day}`)
    .replace(YEAR_FIRST, (_, year, name, day) => `${year}-${monthOfName(name)}-${day}`)
    .replace(/^(\d{4})[年 ](\d\d?)[月 ](\d\d?)(?!\d)日?/, "$1-$2-$3 ")
    .replace(/^(\d{4})[-/](\d\d)$/, "$1-$2-1")
    .replace(/^(\d\d?)\. (\d\d?)\. (\d{4})/, "$1.$2.$3")
    .replace(/^(\d\d) (\d\d) (\d{4})(?=$| \d\d?:)/, "$1/$2/$3")
    .replace(/^(\d{8})(?=\d\d)/, "$1 ");
  const match =
    /^(\d{8}|\d{1,4}[-./]\d\d?[-./]\d{1,4})\.?(?:(?:[ ,_:Tt/-]|at|klo|kell|kl\.?)+(\d.*))?\s*$/.exec(text);
  if (!match) return "";
  return match[2] === undefined ? match[1] : `${match[1]} ${respellClock(match[2])}`;
}

function fullYear(year: string): string {
  return year.length === 4 ? year : `${Number(year) < 69 ? 20 : 19}${year}`;
}

const CLOCK =
  /^(\d\d?)(?:[:.h_-]?(\d\d)(?:[:._]?(\d\d(?:[.,]\d+)?))?|:(\d))? ?(?:([ap])\.? ?(?:m\.?)?(?![a-z]))? ?\(?([a-z]{1,5})? ?([-+]\d\d?(?::?\d\d)?)?\)?(?: [a-z]{3,4})?$/i;

function respellClock(text: string): string {
  const match = CLOCK.exec(
    text
      .normalize("NFKC")
      .replace("−", "-")
      .trim()
      .replace(/^(\d)(\d\d)$/, "$1:$2"),
  );
  if (!match) return "";
  const [, hour, minute = match[4] ?? "00", second = "00", , half, zone = "", offset] = match;
  if (half && Number(hour) > 12) return "";
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  // Other zone names are ambiguous (there are three ISTs), so such stamps are taken as written.
  return `${hours}:${minute}:${second}${offset ?? (/^(z|utc|gmt)$/i.test(zone) ? "Z" : "")}`;
}
