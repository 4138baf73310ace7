import { compileCell, type Importer } from "./compile-cell";

type Evaluate = (code: string) => unknown;
type CellFunction = (importer: Importer, object: ObjectConstructor) => Promise<unknown>;

/** Evaluates code in the scope in which it was itself evaluated. */
const EVALUATOR = "(code$) => eval(code$)";

/**
 * The names that a notebook's cells share. New names get a scope inside the last one, so they are as quick as any
 * local variable, and a cell's `const Map = 1` hides nothing from the library.
 */
export class CellScope {
  private readonly declared = new Set<string>();
  private evaluate: Evaluate;

  /** `load` gives a module by its name, or throws. */
  constructor(private readonly load: (module: string) => unknown) {
    this.evaluate = new Function("require", `"use strict"; return ${EVALUATOR};`)(load);
  }

  /** Runs a cell, and gives the value of its last expression. Stack traces call the cell `label`. */
  async run(source: string, label: string): Promise<unknown> {
    const { names, code } = compileCell(source);
    const fresh = [...new Set(names)].filter((name) => !this.declared.has(name));
    if (fresh.length > 0) this.evaluate = this.evaluate(`let ${fresh.join()}; ${EVALUATOR}`) as Evaluate;
    for (const name of fresh) this.declared.add(name);
    return (this.evaluate(`${code}\n//# sourceURL=${label}`) as CellFunction)(this.importer, Object);
  }

  private readonly importer: Importer = (name, wanted) => {
    const module = this.load(name) as object;
    // A capital marks a type, which a module does not hold.
    const absent = wanted.find((each) => !(each in module) && !/^[A-Z]/.test(each));
    if (absent) throw new ReferenceError(`"${name}" has nothing called ${absent}. Check the spelling.`);
    return module;
  };
}
