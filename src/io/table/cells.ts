import { StampParser } from "./stamps";
import { findSpeedUnit, type StatedUnit } from "../units";

/** What a cell looks like. A range is a speed class such as "2–4" or ">20". */
export type CellKind = "empty" | "missing" | "number" | "date" | "clock" | "range" | "word";

const NUMBER = /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?$/i;
const MISSING =
  /^(?:[-–—*/?._x]+|-?nan|n[./]?a\.?|#n\/a|<na>|nat|null|none|nil|m|mm|miss(?:ing)?|no ?data|n\/?d|\\n|undefined|puudub|puuttuu|нет данных|н\/д)$/i;
const CALM =
  /^(?:calm|c|tyyn|tyven|tuulevaik|vaikus|штиль|безветр|windstil|still|lugnt|静穏|静风)(?:$|(?<!^c))/i;
const VARIABLE = /^(?:vr$|vrb|var|vbl|variable|muutlik|vaihtelev|перемен|umlaufend)/i;
const RANGE =
  /^(?:[[(]?\d+(?:[.,]\d+)? ?(?:[-–—…]|\.\.\.?|to) ?<?\d+(?:[.,]\d+)?[\])]?|[[(][\d.]+[,;] ?[\d.]+[\])]|[<>≤≥]=? ?\d+(?:[.,]\d+)?|\d+(?:[.,]\d+)? ?\+)$/;

/** Whether some text is a usual way to write "no value". */
export function isMissingWord(text: string): boolean {
  return text === "" || MISSING.test(text);
}

/** Whether some text says that there was no wind. */
export function isCalmWord(text: string): boolean {
  return CALM.test(text);
}

/** Whether some text says that the wind had no steady direction. */
export function isVariableWord(text: string): boolean {
  return VARIABLE.test(text);
}

/** Whether a row that starts with this text is a comment. A spreadsheet's errors also start with #. */
export function isComment(text: string): boolean {
  return /^(?:#(?!N\/A|[A-Z/0]+[!?]|#+$)|\/\/ |% |```)/.test(text);
}

/** A number as people and spreadsheets write it, with any unit beside it; null for other text. */
export function parseLooseNumber(written: string): { value: number; unit: StatedUnit | null } | null {
  if (written.length > 60) return null;
  const text = written
    .replace("º", "°")
    .normalize("NFKC")
    .replace(/^['=]"?|["']$/g, "")
    // A spreadsheet that took whole lines for cells pads them with its own separator.
    .replace(/;+$/, "")
    .replace(/^[−–]/, "-")
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(/(?<=\d) (?=\d{3}(?!\d))/g, "")
    .replace(/^(-?\d{1,3}(?:,\d{3})+)\.(?=\d)/, (_, whole: string) => `${whole.replaceAll(",", "")}.`)
    .replace(/^(-?\d{1,3}(?:\.\d{3})+),(?=\d)/, (_, whole: string) => `${whole.replaceAll(".", "")}.`);
  const [, digits = "", suffix = ""] = /^([-+]?[\d.,]+(?:e[-+]?\d+)?) ?(.*)$/i.exec(text) ?? [];
  const value = NUMBER.test(digits) ? Number(digits.replace(",", ".")) : NaN;
  if (!Number.isFinite(value)) return null;
  // NOAA marks a doubted value with s, and still publishes it.
  if (/^(?:|°|deg(?:rees)?|%|s|\*)$/i.test(suffix)) return { value, unit: null };
  const { stated, rest } = findSpeedUnit(suffix);
  return stated && rest.trim() === "" ? { value, unit: stated } : null;
}

/**
 * A count or a power, which unlike a speed can run to thousands. 1,500 is fifteen hundred if the rest of its
 * column is whole numbers, some with two or three digits; otherwise it is one and a half.
 */
export function parseAmount(text: string, column: readonly string[]): number | undefined {
  const grouped = /^[1-9]\d{0,2}([.,]\d{3})+$/;
  const isWhole = (cell: string) => /^\d{1,3}$/.test(cell) || grouped.test(cell);
  const isGrouped =
    grouped.test(text) &&
    column.every((cell) => isWhole(cell) || !/\d/.test(cell)) &&
    column.some((cell) => /^\d{2,3}$/.test(cell));
  return isGrouped ? Number(text.replace(/[.,]/g, "")) : parseLooseNumber(text)?.value;
}

const stamp = new StampParser();

/** What a cell looks like, for working out a file's layout. */
export function kindOf(text: string): CellKind {
  if (text === "") return "empty";
  if (text.length > 60)
    return text.length < 100 && text.endsWith(")") && stamp.readText(text) ? "date" : "word";
  if (NUMBER.test(text)) return "number";
  if (!/\p{Nd}/u.test(text)) return MISSING.test(text) || CALM.test(text) ? "missing" : "word";
  if (/^\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d)?)?$/.test(text) || stamp.readText(text)) return "date";
  if (/^\d\d?[:h]\d|^\d{1,4} ?(?:[ap]m|utc|z)$|^\d\d?\.\d\d\.\d\d$/i.test(text) && stamp.readClockText(text))
    return "clock";
  if (RANGE.test(text)) return "range";
  return parseLooseNumber(text) ? "number" : "word";
}

/** Whether a cell of this kind is data and no label. */
export function isValue(kind: CellKind | undefined): boolean {
  return kind === "number" || kind === "date" || kind === "clock" || kind === "range";
}
