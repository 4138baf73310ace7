import { isCalmWord, isMissingWord, isVariableWord, parseLooseNumber } from "../table/cells";
import { meaningOfO, parseCompassPoint } from "../meaning/compass-text";
import { GrowingColumn } from "./growing-column";
import type { Channel } from "../meaning/plan";
import { FlagReader } from "./flag-reader";
import type { Account } from "../account";
import { quote } from "../messages";
import type { RowScanner } from "../table/row-scanner";
import { METRES_PER_SECOND } from "../units";

/** No mean wind measured at the ground has been faster, m/s. */
export const FASTEST_WIND = 90;

const RANGES = {
  speed: [0, FASTEST_WIND],
  component: [-FASTEST_WIND, FASTEST_WIND],
  // Some loggers count from −180° to 180°. The whole column shows whether this one does.
  direction: [-180, 360],
  turbulence: [0, 1000],
  gust: [0, 98],
  // Its range can be checked once its unit is known.
  weather: [-Infinity, Infinity],
};

/** Why a cell gives no value. */
interface Loss {
  reason: string;
  isRoutine: boolean;
}

const EMPTY: Loss = { reason: "empty or marked missing", isRoutine: true };
const CODE: Loss = { reason: "a code for missing", isRoutine: true };
const NO_DIRECTION: Loss = { reason: "calm or variable", isRoutine: true };
const UNREADABLE: Loss = { reason: "not a number", isRoutine: false };
const IMPOSSIBLE: Loss = { reason: "impossible", isRoutine: false };

const USUAL_CODE =
  /^-?(9{2,}(\.9+)?|990|[67]999|8888?|1000|3276[78]|6553[45]|214748364[78]|-9(\.9+)?|[\d.]+e\+\d+)$/;

/** Reads one column. A plain number in range takes the short way; anything else is studied as text. */
export class ValueReader {
  readonly values: GrowingColumn;
  readonly flags: FlagReader | undefined;

  private readonly index: number;
  private readonly isPacked: boolean;
  private readonly factor: number;
  private readonly lowest: number;
  private readonly highest: number;
  private readonly numericCodes: number[];
  private readonly letterO: "e" | "w" | null;
  private readonly known = new Map<string, number | Loss>();
  private readonly losses = new Map<Loss, { count: number; example: string }>();

  constructor(
    readonly channel: Channel,
    private readonly codes: readonly string[],
    capacity: number,
    dropsSuspect = false,
  ) {
    this.values = new GrowingColumn(capacity);
    this.index = channel.column.index;
    this.isPacked = Boolean(channel.packed);
    this.factor = channel.factor;
    [this.lowest, this.highest] = RANGES[channel.quantity];
    this.numericCodes = [...codes.map(Number).filter(Number.isFinite), ...channel.noDirection];
    this.flags = channel.flag && new FlagReader(channel.flag, channel.column.name, dropsSuspect);
    this.letterO = channel.column.kind === "word" ? meaningOfO(channel.column.cells) : null;
  }

  read(scanner: RowScanner): void {
    // "0100,1" would pass for a decimal.
    const written = this.isPacked ? NaN : scanner.number(this.index);
    const value = written * this.factor;
    const isPlain =
      value >= this.lowest &&
      value <= this.highest &&
      (this.numericCodes.length === 0 || !this.numericCodes.includes(written));
    this.values.push(
      isPlain && this.flags === undefined ? value : this.readSlowly(scanner, isPlain ? value : NaN),
    );
  }

  /** Enters this column's losses in the account. Of a side issue, such as the temperature, gaps go unsaid and nothing warns. */
  report(account: Account, isSideIssue = false): void {
    this.flags?.report(account, isSideIssue);
    for (const [{ reason, isRoutine }, { count, example }] of this.losses) {
      if (isRoutine && isSideIssue) continue;
      account[isRoutine || isSideIssue ? "dropQuietly" : "drop"](
        this.channel.column.name,
        reason,
        count,
        () => example,
      );
    }
  }

  /** How many values were out of range, which may point to a wrong unit. */
  get impossible(): number {
    return this.losses.get(IMPOSSIBLE)?.count ?? 0;
  }

  /** A value that is flagged, packed with others, or no plain number. */
  private readSlowly(scanner: RowScanner, plain: number): number {
    const field =
      !Number.isNaN(plain) || scanner.starts[this.index] === scanner.ends[this.index]
        ? ""
        : scanner.text(this.index);
    const {
      value = "",
      unit = "",
      flag,
    } = this.channel.packed ? (this.channel.packed.exec(field)?.groups ?? {}) : { value: field };
    const found = Number.isNaN(plain) ? this.readText(scanner, value + unit) : plain;
    return !Number.isNaN(found) && this.flags?.rejects(scanner, flag) ? NaN : found;
  }

  private readText(scanner: RowScanner, text: string): number {
    let meaning = this.known.get(text);
    if (meaning === undefined) {
      meaning = this.interpret(text);
      if (this.known.size < 10_000) this.known.set(text, meaning);
    }
    if (typeof meaning === "number") return meaning;
    const loss = this.losses.get(meaning);
    if (loss) loss.count++;
    else this.losses.set(meaning, { count: 1, example: `${scanner.place()}: ${quote(text)}` });
    return NaN;
  }

  private interpret(text: string): number | Loss {
    const { quantity } = this.channel;
    if (this.codes.includes(text)) return CODE;
    if (isMissingWord(text)) return EMPTY;
    // Tables copied from the web have "30 °F" in their cells.
    const number = parseLooseNumber(quantity === "weather" ? text.replace(/(?<=\d) ?[°\p{L}]+$/u, "") : text);
    if (number) {
      const { value: written, unit } = number;
      const value = written * (unit ? unit.scale * METRES_PER_SECOND[unit.unit] : this.factor);
      if (this.channel.noDirection.includes(written)) return NO_DIRECTION;
      if (this.numericCodes.includes(written)) return CODE;
      if (value >= this.lowest && value <= this.highest) return value + 0;
      return USUAL_CODE.test(String(written)) || written === -9 ? CODE : IMPOSSIBLE;
    }
    if (quantity === "weather") return UNREADABLE;
    if (quantity !== "direction") return isCalmWord(text) ? 0 : UNREADABLE;
    if (isCalmWord(text) || isVariableWord(text)) return NO_DIRECTION;
    const degrees = parseCompassPoint(text, this.letterO);
    return Number.isNaN(degrees) ? UNREADABLE : degrees;
  }
}
