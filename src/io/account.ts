import { counted, quote } from "./messages";
import type { Dropped } from "./wind-file";

/** What a reading has assumed and lost so far. */
export class Account {
  private readonly assumptions = new Set<string>();
  private readonly losses = new Map<string, Dropped>();
  private readonly routine = new Set<Dropped>();

  warn(message: string): void {
    this.assumptions.add(message);
  }

  /** Records a loss that the user should be warned of. A null column means whole rows. */
  drop(column: string | null, reason: string, count = 1, example?: () => string): Dropped | undefined {
    if (count === 0) return undefined;
    const key = `${column}\n${reason}`;
    const what = column === null ? "rows" : "values";
    const loss = this.losses.get(key) ?? { what, column, reason, count: 0, example: example?.() ?? null };
    loss.count += count;
    this.losses.set(key, loss);
    return loss;
  }

  /** Records a loss that the file or the user asked for, which needs no warning. */
  dropQuietly(column: string | null, reason: string, count = 1, example?: () => string): void {
    const loss = this.drop(column, reason, count, example);
    if (loss) this.routine.add(loss);
  }

  /** Takes over the account of one file or sheet, whose name then goes before its line numbers. */
  merge(other: Account, name: string | null): void {
    for (const message of other.assumptions) this.warn(message);
    for (const loss of other.losses.values()) {
      const example =
        loss.example === null ? undefined : () => `${name === null ? "" : `${name}, `}${loss.example}`;
      this[other.routine.has(loss) ? "dropQuietly" : "drop"](loss.column, loss.reason, loss.count, example);
    }
  }

  get dropped(): Dropped[] {
    return [...this.losses.values()];
  }

  get warnings(): string[] {
    const losses = this.dropped.filter((loss) => !this.routine.has(loss));
    return [...this.assumptions, ...losses.map(describeLoss)];
  }
}

/** A loss as a sentence. */
export function describeLoss({ column, reason, count, example }: Dropped): string {
  const what =
    column === null
      ? `Left out ${counted(count, "row")}`
      : `Took ${counted(count, "value")} of ${quote(column)} as missing`;
  return `${what}: ${reason}${example ? ` (${count > 1 ? "first: " : ""}${example})` : ""}.`;
}
