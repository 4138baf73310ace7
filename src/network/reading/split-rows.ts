// Parts a table by its column of stations, so that each station is read as if it had a file of its own.
import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { Account } from "../../io/account";
import { GrowingColumn } from "../../io/assemble/growing-column";
import { findColumn } from "../../io/meaning/find-column";
import { counted, quote } from "../../io/messages";
import type { ReadOptions } from "../../io/options";
import { peek } from "../../io/source/bytes";
import { inputOf, type Input } from "../../io/source/input";
import type { TextPart } from "../../io/source/part";
import { isComment, isValue, kindOf } from "../../io/table/cells";
import type { Layout } from "../../io/table/layout";
import { RowScanner } from "../../io/table/row-scanner";
import { forEachTable } from "./tables";

type SplitOptions = ReadOptions & { by: string | number };

const MOST_STATIONS = 5000;
const TAIL_BYTES = 2 ** 14;

/** Gives each row with its station, or with null if it is a heading or a remark and so belongs to all. */
async function scanStations(
  part: TextPart,
  layout: Layout,
  by: SplitOptions["by"],
  account: Account,
  visit: (station: string | null, row: RowScanner) => void,
): Promise<void> {
  const { index, name } = findColumn(layout.columns, by, "by");
  const scanner = new RowScanner(layout.separator, part);
  const known = new Set<string>();
  const isData = () => {
    const cells = scanner.cells();
    return cells.length > index && !isComment(cells[0]) && cells.map(kindOf).some(isValue);
  };
  let [station, unnamed] = [null as string | null, 0];
  await scanner.scan(part.chunks, () => {
    while (scanner.next()) {
      const text = scanner.line < layout.body[0].line ? null : scanner.text(index);
      if (text === null || (!known.has(text) && !isData())) {
        visit(null, scanner);
        continue;
      }
      if (text === "") unnamed++;
      else known.add((station = text));
      if (known.size > MOST_STATIONS) {
        throw new InputError(
          `${quote(name)} has over ${MOST_STATIONS} different values, so it names no stations. Check ${optionHint("by")}.`,
        );
      }
      if (station !== null) visit(station, scanner);
    }
  });
  if (unnamed > 0)
    account.warn(
      `${quote(name)} is empty in ${counted(unnamed, "row")}. Each went to the station above it, if any.`,
    );
}

/** The bytes that each station's rows take, in the order in which the stations come. */
export async function stationSizes(
  input: Input,
  options: SplitOptions,
  account: Account,
): Promise<Map<string, number>> {
  const sizes = new Map<string, number>();
  await forEachTable(input, options, account, (part, layout) =>
    scanStations(part, layout, options.by, account, (station, { rowStart, rowEnd }) => {
      if (station !== null) sizes.set(station, (sizes.get(station) ?? 0) + rowEnd - rowStart);
    }),
  );
  return sizes;
}

/** Some rows of a table, as they were written. */
class Rows {
  hasOwn = false;
  private bytes = new Uint8Array(TAIL_BYTES);
  private length = 0;
  private readonly lines = new GrowingColumn(0);

  add({ bytes, rowStart, rowEnd, line, isOpenEnded }: RowScanner): void {
    // The scanner has ended such a row, which would hide that the file was cut there.
    const row = bytes.subarray(rowStart, isOpenEnded ? rowEnd - 1 : rowEnd);
    if (this.length + row.length > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + row.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(row, this.length);
    this.length += row.length;
    this.lines.push(line);
  }

  /** The rows in place of the whole table. */
  async asPart(whole: TextPart): Promise<{ part: TextPart; size: number }> {
    const [text, lines] = [this.bytes.subarray(0, this.length), this.lines.finish()];
    const start = await peek(inputOf("", text.length, async (from, to) => text.subarray(from, to)).chunks());
    const tail = start.complete ? undefined : text.subarray(-TAIL_BYTES);
    return {
      part: { ...whole, ...start, tail, lineInFile: (line) => lines[line - 1] ?? line },
      size: text.length,
    };
  }
}

/** A file for each of these stations that has rows in this one. */
export async function splitStations(
  input: Input,
  options: SplitOptions,
  names: readonly string[],
): Promise<Map<string, Input>> {
  const files = new Map<string, Input>();
  // Whatever there is to warn of was met when the stations were listed.
  const account = new Account();
  await forEachTable(input, options, account, async (whole, layout) => {
    const rowsOf = new Map(names.map((name) => [name, new Rows()]));
    await scanStations(whole, layout, options.by, account, (station, row) => {
      if (station === null) return rowsOf.forEach((rows) => rows.add(row));
      const rows = rowsOf.get(station);
      if (!rows) return;
      rows.hasOwn = true;
      rows.add(row);
    });
    for (const [name, rows] of rowsOf) {
      if (!rows.hasOwn) continue;
      const [{ part, size }, earlier] = [await rows.asPart(whole), files.get(name)];
      files.set(name, {
        ...input,
        size: size + (earlier?.size ?? 0),
        parts: [...(earlier?.parts ?? []), part],
      });
    }
  });
  return files;
}
