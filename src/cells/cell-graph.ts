import type { Statement } from "./cell-names";

/** A cell's place among the others. Cells are known by their index. */
export interface CellLinks {
  /** For each name that it may read, the last cell before it that may write that name. */
  inputs: Map<string, number | undefined>;
  writes: Set<string>;
  /** The names that it cannot do without, and those that are surely amiss without it. */
  needs: Set<string>;
  makes: Set<string>;
  /** Every cell that it depends on, however indirectly. */
  ancestors: Set<number>;
  /** If it sums up a paper or some exercises: the cells that open and fill them. For the claims these may come later. */
  gathers: number[];
  readsFiles: boolean;
}

const READING = /^\.?(readRecords?|readWind|readPowerCurve|givenFiles)$/;
const JUDGING = /^\.judge(Record)?$/;
const FILLING = /^\.(attempt|showTable|compare\w*|replicate|judge|redraw|standIn|explain|check)$/;
const SUMMING = /^\.(showVerdict|showDifferences|requireAllRight)$/;

/** Some names, and all that they lead to. */
function reach(names: Iterable<string>, next: (name: string) => Iterable<string> | undefined): Set<string> {
  const found = new Set(names);
  for (const name of found) for (const other of next(name) ?? []) found.add(other);
  return found;
}

function addTo<Item>(sets: Map<string, Set<Item>>, name: string, item: Item): void {
  sets.set(name, (sets.get(name) ?? new Set<Item>()).add(item));
}

/** Which cell depends on which. Where an object may have been changed, it is taken to have been. */
export function cellGraph(cells: readonly (readonly Statement[])[]): CellLinks[] {
  const kinds = new Map<string, Statement["kind"]>();
  /** For each name, those whose objects its value may share, and the statements whose functions it may keep. */
  const holds = new Map<string, Set<string>>();
  const functions = new Map<string, Set<Statement>>();
  const writers = new Map<string, number>();
  const held = (names: Iterable<string>) => reach(names, (name) => holds.get(name));
  /** Of those statements, the ones that name it themselves, and so surely give it a function. */
  const definitions = new Map<string, Set<Statement>>();
  const functionsOf = (names: Iterable<string>, among = functions) => {
    const found = new Set<Statement>();
    for (const name of names) among.get(name)?.forEach((statement) => found.add(statement));
    return [...found];
  };
  const canChange = (name: string) => kinds.get(name) === "fresh" || kinds.get(name) === "other";

  function changedBy(statement: Statement, reads: Set<string>): string[] {
    const running = statement.kind === "function" ? [] : [statement, ...functionsOf(reads)];
    const changes = running.flatMap((each) => each.changes).filter(({ name }) => canChange(name));
    // A function that neither tuul nor the notebook wrote may keep a state, or change its arguments.
    const isVague =
      running.some(({ isLoose, calls }) => isLoose || calls.some(canChange)) ||
      changes.some(({ isSure }) => !isSure);
    const shared = changes.filter(({ name, isDeep }) => isDeep || kinds.get(name) !== "fresh");
    const objects = [
      ...(isVague ? reads : held(shared.map(({ name }) => name))),
      ...changes.map(({ name }) => name),
    ];
    const assigned = running.flatMap(({ assigns }) => assigns);
    for (const name of assigned) kinds.set(name, "other");
    // After showClaims, a paper shows a record's verdicts in another place.
    const papers = statement.calls.includes(".showClaims") ? statement.reads : [];
    return [
      ...assigned,
      ...objects.filter(canChange),
      ...papers.filter((name) => kinds.get(name) === "ledger"),
    ];
  }

  const graph: CellLinks[] = [];
  const calls = cells.map((statements, index) => {
    const inputs: CellLinks["inputs"] = new Map();
    const [writes, needs, makes, declared, called] = Array.from({ length: 5 }, () => new Set<string>());
    const hoisted = statements.filter(({ kind }) => kind === "function");
    for (const statement of [...hoisted, ...statements.filter((each) => !hoisted.includes(each))]) {
      const reads = held(statement.reads);
      const needed = reach(statement.reads, (name) =>
        functionsOf([name], definitions).flatMap((each) => each.reads),
      );
      const changed = changedBy(statement, reads);
      const isRun = statement.kind !== "function";
      // What a function of this cell mentions may be declared further down in it.
      const isOwn = (name: string) =>
        isRun ? declared.has(name) : !writers.has(name) && statements.some((s) => s.declares.includes(name));
      for (const name of reads) if (!isOwn(name)) inputs.set(name, writers.get(name));
      for (const name of needed) if (!isOwn(name)) needs.add(name);
      for (const name of [...statement.declares, ...changed]) {
        writes.add(name);
        for (const read of statement.reads) addTo(holds, name, read);
        if (statement.keepsFunction) addTo(functions, name, statement);
      }
      const changes = statement.changes.filter(({ name, isSure }) => isSure && canChange(name));
      const named = isRun ? [...statement.assigns, ...changes.map(({ name }) => name)] : [];
      for (const name of [...statement.declares, ...named]) {
        makes.add(name);
        if (statement.keepsFunction) addTo(definitions, name, statement);
      }
      for (const name of statement.declares) {
        // An object that went by this name before may live on under another.
        if (canChange(name) && writers.has(name)) inputs.set(name, writers.get(name));
        kinds.set(name, canChange(name) ? "other" : statement.kind);
        declared.add(name);
      }
      if (!isRun) continue;
      for (const each of [statement, ...functionsOf(needed, definitions)])
        for (const call of each.calls) called.add(call);
    }
    for (const name of writes) writers.set(name, index);
    const parents = [...new Set(inputs.values())].flatMap((parent) => parent ?? []);
    const ancestors = new Set(parents);
    for (const parent of parents) graph[parent].ancestors.forEach((each) => ancestors.add(each));
    const readsFiles = [...called].some((call) => READING.test(call));
    graph.push({ inputs, writes, needs, makes, ancestors, gathers: [], readsFiles });
    return [...called];
  });

  const calling = (pattern: RegExp) =>
    [...cells.keys()].filter((index) => calls[index].some((call) => pattern.test(call)));
  const opening = calling(/^\.?open(Paper|Exercises)$/);
  const gather = (index: number, filling: number[]) =>
    graph[index].gathers.push(...opening.filter((each) => graph[index].ancestors.has(each)), ...filling);
  for (const index of calling(/^\.showClaims$/)) gather(index, calling(JUDGING));
  for (const index of calling(SUMMING))
    gather(
      index,
      calling(FILLING).filter((each) => each < index),
    );
  return graph;
}
