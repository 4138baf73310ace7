import MagicString from "magic-string";
import type * as TypeScript from "typescript";

const GLOBAL_NAME = "__tuulWaits__";
/** A function whose text is sent to a worker or a browser finds no such global there, and waits plainly. */
const WAITS = `(globalThis.${GLOBAL_NAME} ?? { one: (value) => value, each: (values) => values })`;
const BETWEEN_CELLS = { isInterrupted: false };
const never = () => new Promise(() => {});

/** Keeps an interrupted cell from going on when what it awaited arrives. */
export class Waits {
  private cell = BETWEEN_CELLS;

  constructor() {
    Object.defineProperty(globalThis, GLOBAL_NAME, { value: this });
  }

  /** Runs a cell. Waits that an earlier one left pending are not its own. */
  async during<Result>(run: () => Promise<Result>): Promise<Result> {
    const own = (this.cell = { isInterrupted: false });
    try {
      return await run();
    } finally {
      if (this.cell === own) this.cell = BETWEEN_CELLS;
    }
  }

  /** The running cell's waits never end. Throwing instead would let a loop that catches errors go on. */
  abandon(): void {
    if (this.cell !== BETWEEN_CELLS) this.cell.isInterrupted = true;
    this.cell = BETWEEN_CELLS;
  }

  /** What a cell awaits in place of `value`. */
  one(value: unknown): Promise<unknown> {
    const { cell } = this;
    return Promise.resolve(value).finally(() => cell.isInterrupted && never());
  }

  /** What a cell's `for await` takes in place of `values`. */
  async *each(values: AsyncIterable<unknown>): AsyncGenerator<unknown> {
    let { cell } = this;
    for await (const value of values) {
      if (cell.isInterrupted) await never();
      yield value;
      cell = this.cell;
    }
    if (cell.isInterrupted) await never();
  }
}

/** Sends every wait of a compiled cell through {@link Waits}. */
export function guardWaits(ts: typeof TypeScript, script: string): string {
  // Outside a module, `await (x)` would be a call.
  const file = ts.createSourceFile("cell.js", `${script}\nexport {};`, ts.ScriptTarget.Latest);
  const code = new MagicString(script);
  const wrap = (node: TypeScript.Node, method: "one" | "each") =>
    code.appendRight(node.getStart(file), ` ${WAITS}.${method}(`).prependLeft(node.end, ")");
  const visit = (node: TypeScript.Node) => {
    if (ts.isAwaitExpression(node)) wrap(node.expression, "one");
    if (ts.isForOfStatement(node) && node.awaitModifier) wrap(node.expression, "each");
    ts.forEachChild(node, visit);
  };
  visit(file);
  return code.toString();
}
