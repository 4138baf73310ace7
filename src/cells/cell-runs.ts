import { cellGraph, type CellLinks } from "./cell-graph";
import type { Statement } from "./cell-names";

/** A cell of code. */
export interface CodeCell {
  id: string;
  source: string;
  statements: readonly Statement[];
}

function hash(...parts: unknown[]): number {
  const text = JSON.stringify(parts);
  let sum = 0;
  for (let place = 0; place < text.length; place++)
    sum = Math.imul(sum ^ text.charCodeAt(place), 16777619) + 1;
  return sum;
}

/** For each name in an engine, the key of the cell that left it so; undefined once that cannot be relied on. */
export type Held = Map<string, number | undefined>;

/** One version of a notebook's code, and what must run for a cell to come out as it would from "Run all". */
export class CellRuns {
  readonly graph: CellLinks[];
  /** For each cell, a hash of all that its values depend on. */
  readonly keys: number[] = [];
  /** The same for its outputs, which may sum up other cells. */
  readonly looks: number[];

  /** `files` changes whenever the reader's files do. */
  constructor(cells: readonly CodeCell[], files = 0) {
    this.graph = cellGraph(cells.map(({ statements }) => statements));
    for (const [index, { inputs, readsFiles }] of this.graph.entries()) {
      const given = [...inputs.values()].map((writer) => this.keys[writer ?? -1]);
      this.keys.push(hash(cells[index].id, cells[index].source.trim(), given, readsFiles && files));
    }
    this.looks = this.graph.map(({ gathers }, index) =>
      hash([index, ...gathers].map((each) => this.keys[each])),
    );
  }

  /** The cells to run, in order, to show the `targets`; and whether the engine must first forget its names. */
  plan(targets: readonly number[], held: Held): { cells: number[]; restarts: boolean } {
    const chosen = new Set(targets.flatMap((index) => [index, ...this.graph[index].gathers]));
    for (;;) {
      const [cells, after] = [[...chosen].sort((a, b) => a - b), new Map(held)];
      for (const index of cells) {
        for (const [name, writer] of this.graph[index].inputs) {
          // From a later cell, or from code that is gone: "Run all" would not know this name here.
          if (writer === undefined && held.has(name))
            return { ...this.plan(targets, new Map()), restarts: true };
          if (writer !== undefined && after.get(name) !== this.keys[writer]) chosen.add(writer);
        }
        this.record(index, after, true);
      }
      if (chosen.size === cells.length) return { cells, restarts: false };
    }
  }

  /** Notes that a cell has run. What was made from its last run may share objects that it has now replaced. */
  record(index: number, held: Held, isSound: boolean): void {
    const untouched = new Set(this.keys.filter((_, other) => !this.graph[other].ancestors.has(index)));
    for (const [name, key] of held) if (key !== undefined && !untouched.has(key)) held.set(name, undefined);
    for (const name of this.graph[index].writes) held.set(name, isSound ? this.keys[index] : undefined);
  }

  /** Whether a cell's outputs depend on another cell. */
  dependsOn(index: number, other: number): boolean {
    return [index, ...this.graph[index].gathers].some(
      (each) => each === other || this.graph[each].ancestors.has(other),
    );
  }
}

/** A name that a reader's code would take from the page's own. `own` is what the page has in that cell. */
export function takenName(
  mine: readonly Statement[],
  own: readonly Statement[],
  earlier: readonly Statement[],
): string | undefined {
  const written = ({ declares, assigns }: Statement) => [...declares, ...assigns];
  const free = new Set([...own.flatMap(written), ...earlier.flatMap(({ assigns }) => assigns)]);
  const clashes = (name: string, { kind }: Statement) =>
    // To import a name again is harmless.
    earlier.some((theirs) => theirs.declares.includes(name) && !(kind === "library" && theirs.kind === kind));
  return mine.flatMap((each) => written(each).filter((name) => !free.has(name) && clashes(name, each)))[0];
}
