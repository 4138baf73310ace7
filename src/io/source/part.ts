import { InputError } from "../../basics/input-error";
import { peek, utf8Text, type Peeked } from "./bytes";

/** One table's text: a text file, or a sheet, a grid point or the like as tab-separated lines. */
export interface TextPart extends Peeked {
  /** Where in its file it is, such as `sheet "May"`; empty if it is the whole file. */
  within: string;
  /** What the text was made from; null if it is the file's own. */
  madeFrom: "workbook" | "NetCDF" | "JSON" | "a row for each quantity" | null;
  /** True for a sheet or a file in an archive, whose neighbours may hold the wind instead. */
  isOneOfMany: boolean;
  /** The last bytes of a long text, where they can be read first. */
  tail?: Uint8Array;
  /** The line of names, where the reader wrote it. */
  headerLine?: number;
  /** If the text holds only some of a file's rows, the line in the file of each of its own, both from 1. */
  lineInFile?: (line: number) => number;
  encoding: string;
  decode: (bytes: Uint8Array, start: number, end: number) => string;
  warnings: string[];
}

/** Whether a column's name speaks of wind. The stage that knows what names mean supplies it. */
export type NamesWind = (name: string) => boolean;

/** The file or sheet holds no table of wind. Other sheets of a workbook, or files of an archive, still may. */
export class NoWindTable extends InputError {
  constructor(
    message: string,
    /** True if it holds no table at all, like a sheet of notes. */
    readonly isEmpty = false,
  ) {
    super(message);
  }
}

/** A part from tab-separated UTF-8 that the reader made itself. */
export async function madePart(
  madeFrom: TextPart["madeFrom"],
  chunks: AsyncIterable<Uint8Array>,
  details: Partial<Pick<TextPart, "within" | "isOneOfMany" | "warnings" | "headerLine">> = {},
): Promise<TextPart> {
  const defaults = { within: "", isOneOfMany: false, warnings: [] };
  return { ...(await peek(chunks)), ...defaults, ...details, madeFrom, encoding: "utf-8", decode: utf8Text };
}

/** Any text as one field of a tab-separated line. */
export function toField(text: string): string {
  const flat = text.replace(/[\t\r\n]+/g, " ");
  return flat.includes('"') ? `"${flat.replaceAll('"', '""')}"` : flat;
}
