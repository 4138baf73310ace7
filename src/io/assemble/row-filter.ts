import { InputError } from "../../basics/input-error";
import { alignFields, type Span } from "../table/aligned-text";
import { isComment, isValue, kindOf } from "../table/cells";
import { anyWord, describeName, toWords } from "../meaning/column-names";
import { findColumn, type Column, type Layout } from "../table/layout";
import { quote, quoteAll, type Account } from "../messages";
import { optionHint, type ReadOptions } from "../options";
import type { RowScanner } from "../table/row-scanner";
import { findUnitColumn } from "../meaning/speed-unit";
import { findSpeedUnit } from "../units";

const SUMMARY = new RegExp(
  `^${anyWord("total* sum summa* subtotal grand_total mean average avg median max maximum min minimum std stdev count kokku keskmine yhteensa keskiarvo итого всего среднее summe mittel*").source}`,
);
const STATION =
  /^(stn|staid|site|turbine|wtg|wind turbine|jaam|havaintoasema|станция|stations?|num poste|parameter|variable|element)( (id|name|code|number|no))?$/;
const PLACE = /^(height|level|altitude|z|lat|latitude|lon|longitude)( m)?$/;
const HASH = 35;

/** The column that may tell several records in one table apart, or −1. */
function findSeriesColumn({ columns }: Layout): number {
  const stations = columns.filter(({ name }) => STATION.test(toWords(name)));
  const alternates = ({ cells }: Column) =>
    new Set(cells).size > 1 && new Set(cells).size <= cells.length / 2;
  // A ship's position varies too, but its stamps do not repeat.
  const stamps = columns.find(({ kind }) => kind === "date");
  const places =
    stamps && alternates(stamps) && !columns.some(({ kind }) => kind === "clock")
      ? columns.filter(({ name }) => PLACE.test(toWords(name)))
      : [];
  return ([...stations, ...places].find(alternates) ?? stations[0] ?? findUnitColumn(columns))?.index ?? -1;
}

/** Tells rows of data from everything else that stands among and below them, and accounts for the rest. */
export class RowFilter {
  private readonly where: { index: number; value: string } | undefined;
  private readonly stationIndex: number;
  /** Each station as first spelt, by its plain spelling. */
  private readonly stations = new Map<string, string>();
  private station = Buffer.alloc(0);
  private inOtherTable = false;

  constructor(
    private readonly scanner: RowScanner,
    private readonly layout: Layout,
    private readonly table: { isSheet: boolean; isSpaced: boolean; hasTime: boolean },
    options: ReadOptions,
    private readonly account: Account,
  ) {
    const [, name, value] = /^(.+?)=(.*)$/s.exec(options.where ?? "") ?? [];
    if (name)
      this.where = {
        index: findColumn(layout.columns, name, optionHint("where")).index,
        value: value.trim(),
      };
    this.stationIndex = this.where?.index ?? findSeriesColumn(layout);
  }

  /** Whether the current row can be data. Its time is checked afterwards. */
  accepts(): boolean {
    const { scanner, layout, table } = this;
    const first = scanner.bytes[scanner.starts[0]];
    // A row that has a time to read proves itself by that. Any other must be looked at if it starts oddly.
    const isOdd = table.hasTime
      ? first === HASH
      : !(first >= 48 && first <= 57) || scanner.starts[0] === scanner.ends[0];
    if ((isOdd || scanner.count !== layout.width || this.inOtherTable) && !this.acceptsOddRow()) return false;
    if (this.stationIndex < 0) return true;
    this.noteStation();
    if (!this.where || scanner.text(this.where.index) === this.where.value) return true;
    this.account.dropQuietly(
      null,
      `${quote(layout.columns[this.where.index].name)} is not ${quote(this.where.value)}`,
    );
    return false;
  }

  /** Accounts for a row that has no readable time; true if it looks like data, so that something is lost. */
  rejectTimeless(): boolean {
    const cells = this.scanner.cells();
    if (this.isNoData(cells)) return false;
    const isData = cells.map(kindOf).some(isValue);
    if (isData) this.reject("no readable time stamp");
    else this.account.dropQuietly(null, "a line of text", 1, this.example);
    return isData;
  }

  /** Warns of, or refuses, what only the whole table shows. */
  finish(rows: number): void {
    const name = this.layout.columns[this.stationIndex]?.name;
    const found = quoteAll([...this.stations.values()], 6);
    if (this.where && rows === 0) {
      throw new InputError(
        `No row has ${quote(this.where.value)} in ${quote(name)}, which holds ${found}. Check ${optionHint("where")}.`,
      );
    }
    if (!this.where && this.stations.size > 1) {
      const choice = optionHint("where", quote(`${name}=${[...this.stations.values()][0]}`));
      if (
        findUnitColumn(this.layout.columns)?.index === this.stationIndex &&
        new Set([...this.stations.values()].map((text) => findSpeedUnit(text).stated?.unit)).size > 1
      )
        throw new InputError(`The rows are in different units (${found}). Choose one with ${choice}.`);
      this.account.warn(
        `Rows that differ in ${quote(name)} (${found}) were pooled. Choose one with ${choice}.`,
      );
    }
  }

  private acceptsOddRow(): boolean {
    const { scanner, layout, table } = this;
    // Sheets, and some text files, leave out the empty cells at the end of a row.
    const mayBeShort = table.isSheet || (!layout.isUniform && !table.isSpaced);
    const isTrimmed = mayBeShort && scanner.count <= layout.columns.length && !scanner.isOpenEnded;
    if (isTrimmed && table.hasTime && !this.inOtherTable && scanner.bytes[scanner.starts[0]] !== HASH)
      return true;
    if (scanner.count === 1 && scanner.starts[0] === scanner.ends[0]) return false;
    const cells = scanner.cells();
    if (this.isNoData(cells)) return false;
    if (this.inOtherTable) return this.reject("part of a later table with other columns");
    if (
      !table.hasTime &&
      cells.length < layout.width &&
      cells.every((cell) => /^(word|empty)$/.test(kindOf(cell))) &&
      !table.isSheet
    ) {
      return this.reject("a line of text");
    }
    if (cells.length === layout.width || table.isSheet) return true;
    const fits = () =>
      layout.columns.every(({ kind }, index) => !isValue(kind) || kindOf(cells[index] ?? "") !== "word");
    if (cells.length > layout.width) {
      const extra = cells.slice(layout.columns.length);
      return (
        extra.every((cell) => cell === "") ||
        (!extra.map(kindOf).some(isValue) && fits()) ||
        this.gainsLastColumns() ||
        this.reject("more fields than there are columns")
      );
    }
    if (scanner.isOpenEnded && layout.isUniform) return this.reject("the file ends in the middle of a row");
    if (table.isSpaced)
      return (
        (layout.spans !== null && alignFields(scanner, layout.spans)) ||
        this.reject("too few fields to tell their columns")
      );
    if (layout.isUniform && fits() && cells.length > 1) {
      this.account.warn(
        "Some rows have fewer fields than the others. Their last columns were taken to be empty.",
      );
    }
    return true;
  }

  /** In aligned text, a column that starts later in the file leaves the others in their places. */
  private gainsLastColumns(): boolean {
    const { starts, ends, rowStart } = this.scanner;
    const staysPut = ({ start, end }: Span, field: number) =>
      starts[field] - rowStart < end && ends[field] - rowStart > start;
    return this.layout.spans?.every(staysPut) ?? false;
  }

  /** Empty rows, comments, repeated names and rows of totals. */
  private isNoData(cells: string[]): boolean {
    const { scanner, layout, account } = this;
    const filled = cells.filter((cell) => /[^\0\x1a]/.test(cell)); // eslint-disable-line no-control-regex
    if (filled.length === 0) return true;
    const text = scanner.rowText().replace("\ufeff", "");
    if (text === layout.header?.text) this.inOtherTable = false;
    const isRule = /^[-=_*+|\s]{4,}$/.test(text);
    if (layout.headerLines.has(text) || isRule || isComment(cells[0])) {
      account.dropQuietly(null, "a comment or a repeated header", 1, this.example);
    } else if (SUMMARY.test(toWords(filled[0])) && !this.namesWind(filled))
      this.reject("a summary and no observation");
    else if (this.namesWind(filled)) {
      const isSame = (name: string, index: number) =>
        toWords(name) === toWords(layout.header?.cells[index] ?? "");
      this.inOtherTable = !cells.every(isSame);
      account.dropQuietly(null, "a comment or a repeated header", 1, this.example);
    } else if (this.changesUnit(cells)) {
      this.inOtherTable = true;
      account.dropQuietly(null, "a comment or a repeated header", 1, this.example);
    } else return false;
    return true;
  }

  /** Whether a row of units, as where files were pasted together, differs from the one at the top. */
  private changesUnit(cells: string[]): boolean {
    if (cells.some((cell) => isValue(kindOf(cell)))) return false;
    return this.layout.columns.some(({ notes, index }) => {
      const before = notes.length > 0 && findSpeedUnit(notes.join(" ")).stated;
      const now = before && findSpeedUnit(cells[index] ?? "").stated;
      return before && now && (before.unit !== now.unit || before.scale !== now.scale);
    });
  }

  /** Whether a row is a header of its own: all words, with a wind speed among them. */
  private namesWind(filled: string[]): boolean {
    if (filled.length < Math.max(2, this.layout.width / 2) || filled.some((cell) => kindOf(cell) !== "word"))
      return false;
    const isKnown = (cell: string) => this.layout.columns.some(({ name }) => name === cell);
    return filled.some((cell) => isKnown(cell) || describeName(cell).certainty >= 2);
  }

  private noteStation(): void {
    const { bytes, starts, ends, count } = this.scanner;
    const { station, stationIndex } = this;
    if (stationIndex >= count || this.stations.size > 100) return;
    const start = starts[stationIndex];
    let same = ends[stationIndex] - start === station.length;
    for (let at = 0; same && at < station.length; at++) same = bytes[start + at] === station[at];
    if (same || start === ends[stationIndex]) return;
    this.station = Buffer.from(bytes.subarray(start, ends[stationIndex]));
    const cells = this.scanner.cells();
    // A footer or a repeated header also puts text in this column.
    if (cells.map(kindOf).filter(isValue).length < 2 || SUMMARY.test(toWords(cells[0]))) return;
    const plain = toWords(cells[stationIndex]);
    if (!this.stations.has(plain)) this.stations.set(plain, cells[stationIndex]);
  }

  private readonly example = () => `line ${this.scanner.line}: ${quote(this.scanner.rowText())}`;

  private reject(reason: string): false {
    this.account.drop(null, reason, 1, this.example);
    return false;
  }
}
