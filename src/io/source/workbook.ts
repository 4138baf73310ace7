import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { LIMITS } from "../limits";
import { quote, quoteAll } from "../messages";
import { toBytes } from "./bytes";
import {
  CellText,
  columnOf,
  showCell,
  SPREADSHEET_EPOCH,
  styleOf,
  type Attributes,
  type Shared,
} from "./workbook-cells";
import { damaged, type ZipEntry } from "./zip";

interface XmlHandlers {
  open?: (tag: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (tag: string) => void;
}

/** Parses one file of the archive, pausing after each piece so that the caller can pass on what it has. */
type XmlReader = (name: string, handlers: XmlHandlers) => AsyncGenerator<void>;

const SHEET_ROWS = 1_048_576;

/** The visible sheets of an xlsx workbook, each streamed as tab-separated text with ISO dates. */
export async function* openSheets(
  files: readonly ZipEntry[],
  wanted: string | number | undefined,
): AsyncGenerator<{ name: string; chunks: AsyncIterable<Uint8Array> }> {
  const entries = new Map(files.map((entry) => [entry.name.toLowerCase(), entry]));
  if ((entries.get("xl/sharedstrings.xml")?.size ?? 0) > LIMITS.sharedStringBytes) {
    throw new InputError(
      `Its text exceeds the limit of ${LIMITS.sharedStringBytes / 2 ** 20} MB. Save it as CSV.`,
    );
  }
  const readXml = createXmlReader(entries);
  const { sheets, shared } = await readIndex(readXml);
  const byName = sheets.filter(({ name }) => name.toLowerCase() === String(wanted).toLowerCase());
  const chosen =
    wanted === undefined
      ? sheets.filter(({ hidden }) => !hidden)
      : byName.length > 0 && typeof wanted === "string"
        ? byName
        : sheets.filter((_, index) => index + 1 === Number(wanted));
  if (chosen.length === 0) {
    const names = quoteAll(sheets.map(({ name }) => name));
    throw new InputError(
      `It has no ${wanted === undefined ? "visible sheet" : `sheet ${quote(String(wanted))}`}. Give ${optionHint("sheet")} one of ${names}.`,
    );
  }
  for (const { name, file } of chosen) yield { name, chunks: streamSheet(readXml, file, shared) };
}

function createXmlReader(entries: Map<string, ZipEntry>): XmlReader {
  const local = (tag: string) => tag.slice(tag.indexOf(":") + 1);
  return async function* (name, { open, text, close }) {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return;
    const { SaxesParser } = await import("saxes");
    const parser = new SaxesParser({ position: false });
    if (open) parser.on("opentag", (tag) => open(local(tag.name), tag.attributes as Attributes));
    if (close) parser.on("closetag", (tag) => close(local(tag.name)));
    if (text) parser.on("text", text);
    if (text) parser.on("cdata", text);
    const decoder = new TextDecoder();
    try {
      for await (const chunk of entry.chunks()) {
        parser.write(decoder.decode(chunk, { stream: true }));
        yield;
      }
      parser.close();
    } catch (error) {
      damaged(error);
    }
  };
}

async function readIndex(readXml: XmlReader) {
  const readAll = async (name: string, handlers: XmlHandlers) => {
    for (const pieces = readXml(name, handlers); !(await pieces.next()).done;);
  };
  const files = new Map<string, string>();
  await readAll("xl/_rels/workbook.xml.rels", {
    open: (_, { Id, Target = "" }) =>
      files.set(
        Id,
        Target.replace(/^\/|^\.\.\/|^(\.\/)?/, (start) => (/^(\/|\.\.)/.test(start) ? "" : "xl/")),
      ),
  });
  const shared: Shared = { strings: [], styles: [], epoch: SPREADSHEET_EPOCH };
  const sheets: { name: string; file: string; hidden: boolean }[] = [];
  await readAll("xl/workbook.xml", {
    open(tag, attributes) {
      if (tag === "workbookPr" && /^(1|true)$/.test(attributes.date1904)) shared.epoch = Date.UTC(1904, 0, 1);
      if (tag !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
      sheets.push({
        name: attributes.name ?? "",
        file: files.get(id) ?? "",
        hidden: /hidden/i.test(attributes.state),
      });
    },
  });
  const formats = new Map<string, string>();
  let inCellStyles = false;
  await readAll("xl/styles.xml", {
    open(tag, { numFmtId, formatCode }) {
      if (tag === "numFmt") formats.set(numFmtId, formatCode);
      if (tag === "cellXfs") inCellStyles = true;
      if (tag === "xf" && inCellStyles) shared.styles.push(styleOf(Number(numFmtId), formats.get(numFmtId)));
    },
    close: (tag) => (inCellStyles &&= tag !== "cellXfs"),
  });
  const content = new CellText();
  await readAll("xl/sharedStrings.xml", {
    open: (tag) => content.open(tag),
    text: (text) => content.add(text),
    close: (tag) => (tag === "si" ? shared.strings.push(content.take()) : content.close(tag)),
  });
  return { sheets, shared };
}

async function* streamSheet(readXml: XmlReader, file: string, shared: Shared): AsyncGenerator<Uint8Array> {
  const content = new CellText();
  let lines = "";
  let [row, rowStart, tabs, column] = [0, 0, 0, -1];
  let cell: Attributes = {};
  const pieces = readXml(file, {
    open(tag, attributes) {
      if (tag === "c") cell = attributes;
      else if (tag === "row") {
        // Absent rows become empty lines, so that a line number in a message is the sheet's row number.
        const number = Math.min(Number(attributes.r) || 0, SHEET_ROWS);
        if (number > row + 1) lines += "\n".repeat(number - row - 1);
        [row, rowStart, tabs, column] = [Math.max(number, row + 1), lines.length, 0, -1];
      } else content.open(tag);
    },
    text: (text) => content.add(text),
    close(tag) {
      if (tag === "row") lines += "\n";
      if (tag !== "c") return content.close(tag);
      column = Math.max(column + 1, columnOf(cell.r));
      if (column >= LIMITS.columns || lines.length - rowStart > 2 * LIMITS.lineBytes) {
        throw new InputError(
          `Row ${row} exceeds the limit of ${LIMITS.columns} columns or ${LIMITS.lineBytes / 2 ** 20} MB.`,
        );
      }
      const text = showCell(content.take(), cell, shared);
      if (text === "") return;
      lines += "\t".repeat(column - tabs) + text;
      tabs = column;
    },
  });
  while (!(await pieces.next()).done) {
    if (lines.length < 65_536) continue;
    yield toBytes(lines);
    [lines, rowStart] = ["", 0];
  }
  yield toBytes(lines);
}
