import { DAY } from "../../basics/time";
import { toField } from "./part";

/** The day that spreadsheets count from, for all dates after February 1900. */
export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

/** The attributes of an XML element. */
export type Attributes = Record<string, string>;

/** What a cell needs from the rest of the workbook. */
export interface Shared {
  strings: string[];
  /** For each cell style, whether it shows a date, a time of day or a plain number. */
  styles: ("date" | "clock" | null)[];
  epoch: number;
}

/** What a number format shows, from its code or, for a built-in one, its number. */
export function styleOf(id: number, code: string | undefined): Shared["styles"][number] {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "clock";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : null;
  }
  const letters = code.replace(/"[^"]*"|\\.|\[(?!h+\])[^\]]*\]|general/gi, "");
  return /[0#]/.test(letters.replace(/s\.0+/i, "s"))
    ? null
    : /[yd]|mmm/i.test(letters)
      ? "date"
      : /[hs]/i.test(letters)
        ? "clock"
        : null;
}

/** Gathers a cell's value or text, without its formula or the reading aids of Japanese text. */
export class CellText {
  private text = "";
  private isOpen = false;
  private isAid = false;

  open(tag: string): void {
    if (tag === "rPh") this.isAid = true;
    this.isOpen = (tag === "v" || tag === "t") && !this.isAid;
  }

  add(text: string): void {
    if (this.isOpen) this.text += text;
  }

  close(tag: string): void {
    if (tag === "rPh") this.isAid = false;
    this.isOpen = false;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }
}

/** The position, from 0, of a cell such as "AB12"; −1 if it has no reference. */
export function columnOf(reference = ""): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

/** A cell as a field of tab-separated text. */
export function showCell(value: string, { t: type = "n", s: style }: Attributes, shared: Shared): string {
  if (type === "b") return value === "1" ? "true" : "false";
  if (type !== "n") {
    const text = type === "s" && value !== "" ? (shared.strings[Number(value)] ?? "") : value;
    return toField(text.replaceAll("_x000D_", "\r"));
  }
  const shown = shared.styles[Number(style ?? 0)];
  const days = shown && value !== "" ? Number(value) : NaN;
  if (!(days >= 0 && days < 2e5)) return value.trim();
  // Sums of days drift by a few milliseconds; true fractions of a second are larger.
  const exact = Math.round(days * DAY);
  const rounded = Math.round(exact / 1000) * 1000;
  const time = Math.abs(exact - rounded) < 20 ? rounded : exact;
  if (time === DAY && shown === "clock") return "24:00:00";
  const clock = showClock(time % DAY);
  return days < 1 || (shown === "clock" && days < 2)
    ? clock
    : `${showDay(shared.epoch + time - (time % DAY))} ${clock}`;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, "0"));

function showClock(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const fraction = milliseconds % 1000 === 0 ? "" : `.${String(milliseconds % 1000).padStart(3, "0")}`;
  return `${TWO_DIGITS[Math.floor(seconds / 3600)]}:${TWO_DIGITS[Math.floor(seconds / 60) % 60]}:${TWO_DIGITS[seconds % 60]}${fraction}`;
}

// Formatting a Date is slow, and most rows share their day with the row above.
let lastDay = { time: NaN, text: "" };

function showDay(time: number): string {
  if (time !== lastDay.time) lastDay = { time, text: new Date(time).toISOString().slice(0, 10) };
  return lastDay.text;
}
