import { optionHint } from "../../basics/option-hints";
import type { Flag } from "../meaning/flags";
import { counted, quote, type Account } from "../messages";
import type { RowScanner } from "../table/row-scanner";

/** Judges one column's values by their quality flags, and counts the outcome. */
export class FlagReader {
  private readonly found = {
    erroneous: { count: 0, example: "" },
    suspect: { count: 0, example: "" },
  };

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
    if (!verdict) return false;
    if (this.found[verdict].count++ === 0)
      this.found[verdict].example = `${scanner.place()}: flag ${quote(text)}`;
    return verdict === "erroneous" || this.dropsSuspect;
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
