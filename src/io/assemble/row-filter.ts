import { CERTAINTY, describeName } from "../meaning/column-names";
import { unmetCondition, type Condition, type Selection } from "../meaning/selection";
import type { Account } from "../account";
import { quote } from "../messages";
import { alignFields, type Span } from "../table/aligned-text";
import { isComment, isValue, kindOf } from "../table/cells";
import type { Layout } from "../table/layout";
import type { RowScanner } from "../table/row-scanner";
import { findSpeedUnit } from "../units";
import { anyWord, toWords } from "../words";

const SUMMARY = new RegExp(
  `^${anyWord("total* sum summa* subtotal grand_total mean average avg median max maximum min minimum std stdev count kokku keskmine yhteensa keskiarvo итого всего среднее summe mittel*").source}`,
);
const HASH = 35;
const FOOTER_LINES = 200;

/** Tells rows of data from everything else that stands among and below them, and accounts for the rest. */
export class RowFilter {
  /** The last lines of text that were met. */
  readonly footer: string[] = [];
  /** For each condition, some of the values that failed it. */
  private readonly others = new Map<Condition, Set<string>>();
  private readonly isSelective: boolean;
  private readonly totalsLine: number;
  private inOtherTable = false;

  constructor(
    private readonly scanner: RowScanner,
    private readonly layout: Layout,
    private readonly table: { isMade: boolean; hasTime: boolean; totalsLine?: number },
    private readonly selection: Selection,
    private readonly account: Account,
  ) {
    this.isSelective = selection.conditions.length > 0 || selection.superseded !== undefined;
    this.totalsLine = Math.min(table.totalsLine ?? Infinity, 2 ** 30);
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
    if (scanner.line >= this.totalsLine) return this.reject("a summary and no observation");
    return !this.isSelective || this.isSelected();
  }

  private isSelected(): boolean {
    const { scanner, account } = this;
    const { conditions, superseded } = this.selection;
    const isMet = ({ column, value }: Condition) => scanner.text(column.index) === value;
    const failed = conditions.find((condition) => !isMet(condition));
    if (failed) {
      const others = this.others.get(failed) ?? new Set();
      if (others.size < 100) this.others.set(failed, others.add(scanner.text(failed.column.index)));
      account.dropQuietly(null, `${quote(failed.column.name)} is not ${quote(failed.value)}`);
      return false;
    }
    if (!superseded || !isMet(superseded)) return true;
    account.dropQuietly(null, "an unchecked version of another row", 1, this.example);
    return false;
  }

  /** Accounts for a row that has no readable time; true if it looks like data, so that something is lost. */
  rejectTimeless(): boolean {
    const cells = this.scanner.cells();
    if (this.isNoData(cells)) return false;
    const isData =
      cells.map(kindOf).some(isValue) && !(cells.length !== this.layout.width && this.isText(cells));
    if (isData) this.reject("no readable time stamp");
    else this.passText();
    return isData;
  }

  /** Refuses a selection that no row met. */
  finish(rows: number): void {
    const failed = this.selection.conditions.filter((condition) => this.others.has(condition)).pop();
    if (rows === 0 && failed) throw unmetCondition(failed, [...(this.others.get(failed) ?? [])]);
  }

  private acceptsOddRow(): boolean {
    const { scanner, layout, table } = this;
    // Sheets, and some text files, leave out the empty cells at the end of a row.
    const mayBeShort = table.isMade || (!layout.isUniform && layout.separator !== " ");
    const isTrimmed = mayBeShort && scanner.count <= layout.columns.length && !scanner.isOpenEnded;
    if (isTrimmed && table.hasTime && !this.inOtherTable && scanner.bytes[scanner.starts[0]] !== HASH)
      return true;
    if (scanner.count === 1 && scanner.starts[0] === scanner.ends[0]) return false;
    const cells = scanner.cells();
    if (this.isNoData(cells)) return false;
    if (this.inOtherTable) return this.reject("part of a later table with other columns");
    if (cells.length !== layout.width && this.isText(cells)) return this.passText();
    if (cells.length === layout.width || table.isMade) return true;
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
    if (layout.separator === " ")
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

  /** A legend or a credit: it starts with a word, and any number in it is outnumbered by words. */
  private isText(cells: readonly string[]): boolean {
    const kinds = cells.map(kindOf).filter((kind) => kind !== "empty");
    const values = kinds.filter(isValue).length;
    return (
      kinds[0] === "word" &&
      (values === 0 || (isValue(this.layout.columns[0].kind) && values <= kinds.length / 2))
    );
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
    return filled.some((cell) => isKnown(cell) || describeName(cell).certainty >= CERTAINTY.usual);
  }

  private passText(): false {
    if (this.footer.push(this.scanner.rowText()) > FOOTER_LINES) this.footer.shift();
    this.account.dropQuietly(null, "a line of text", 1, this.example);
    return false;
  }

  private readonly example = () => `${this.scanner.place()}: ${quote(this.scanner.rowText())}`;

  private reject(reason: string): false {
    this.account.drop(null, reason, 1, this.example);
    return false;
  }
}
