/** A reader's version of a cell, or a cell of their own. */
export interface Edit {
  id: string;
  source: string;
  /** What the page had there when the edit was made; null for a new cell. */
  original: string | null;
  isCode: boolean;
  /** The cell before it. */
  after: string | null;
}

/** Keeps a page's edits in the browser. Each has its own key, so that two tabs do not undo each other's. */
export class Edits {
  private readonly prefix = `tuul:${location.pathname}:`;

  /** `onRefusal` is called whenever the browser will not store one. */
  constructor(private readonly onRefusal: () => void) {}

  all(): Edit[] {
    const keys = this.attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(this.prefix)));
    return (keys ?? [])
      .sort()
      .flatMap((key) => this.attempt(() => JSON.parse(localStorage[key]) as Edit) ?? []);
  }

  keep(edit: Edit): void {
    this.attempt(() => localStorage.setItem(this.prefix + edit.id, JSON.stringify(edit)));
  }

  forget(id: string): void {
    this.attempt(() => localStorage.removeItem(this.prefix + id));
  }

  private attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch {
      this.onRefusal();
      return undefined;
    }
  }
}
