import { optionHint } from "../../basics/option-hints";
import type { Flag } from "../meaning/flags";
import { whereHint, type Selection } from "../meaning/selection";
import type { Column } from "../table/layout";
import type { Account } from "../account";
import { counted, quote, quoteAll } from "../messages";
import type { RowScanner } from "../table/row-scanner";

/** A column with more different texts than this holds no flags. */
const MOST_FLAGS = 12;

/** Judges one column's values by their quality flags, and counts the outcome. */
export class FlagReader {
  private readonly found = {
    erroneous: { count: 0, example: "" },
    suspect: { count: 0, example: "" },
  };

  /** How often each flag of unknown meaning occurs. */
  private readonly others = new Map<string, number>();

  constructor(
    private readonly flag: Flag,
    private readonly column: string,
    private readonly dropsSuspect = false,
  ) {}

  /** Whether the current row's value must not be used. A flag that is packed with it is given as `text`. */
  rejects(scanner: RowScanner, text = this.flag.index < 0 ? "" : scanner.text(this.flag.index)): boolean {
    const verdict = this.flag.erroneous?.test(text)
      ? "erroneous"
      : this.flag.suspect?.test(text)
        ? "suspect"
        : null;
    if (!verdict) {
      const { others } = this;
      if (this.flag.unknown && others.size <= MOST_FLAGS) others.set(text, (others.get(text) ?? 0) + 1);
      return false;
    }
    if (this.found[verdict].count++ === 0)
      this.found[verdict].example = `${scanner.place()}: flag ${quote(text)}`;
    return verdict === "erroneous" || this.dropsSuspect;
  }

  /** Points out flags that differ from row to row, but could not be applied. */
  warnOfUnknown({ conditions }: Selection, columns: readonly Column[], account: Account): void {
    const { unknown: column } = this.flag;
    const texts = [...this.others].sort((a, b) => b[1] - a[1]).map(([text]) => text);
    if (!column || texts.length < 2 || texts.length > MOST_FLAGS) return;
    account.warn(
      `${quote(column.name)} holds flags whose meaning is not known (${quoteAll(texts, 4)}), and they were not applied. ` +
        `To keep only one of them, give ${whereHint([...conditions, { column, value: texts[0] }], columns)}.`,
    );
  }

  /** Enters what was found in the account, with warnings unless it is `quiet`. */
  report(account: Account, quiet = false): void {
    const { erroneous, suspect } = this.found;
    account[quiet ? "dropQuietly" : "drop"](
      this.column,
      "flagged as erroneous",
      erroneous.count,
      () => erroneous.example,
    );
    if (this.dropsSuspect)
      account.dropQuietly(this.column, "flagged as suspect", suspect.count, () => suspect.example);
    else if (suspect.count > 0 && !quiet) {
      account.warn(
        `Kept ${counted(suspect.count, "value")} of ${quote(this.column)} that the file flags as suspect. ${optionHint("dropSuspect", true)} leaves such values out.`,
      );
    }
  }
}
