import { CellRuns, takenName, type Held } from "../../cells/cell-runs";
import { isStepOnRecord, noteOutput, PASSED_TEXT, passedOver, refusalOutput } from "../../cells/passing-over";
import type { Fault, Shown } from "../messages";
import { Stopped, type Engine } from "./engine";
import type { LiveCell } from "./live-cell";

/** Milliseconds: what may be spent on cells that nobody asked for, and the guess for one that has never run. */
const [QUICK, UNTIMED] = [2000, 40];

/** Stands among an engine's names for a cell itself, which may declare none. */
const ranMark = (index: number) => `cell ${index}`;

/** Runs one version of a page's code. Edits made meanwhile belong to the next. */
export class CellRunner {
  readonly runs: CellRuns;
  private readonly sources: string[];
  private readonly takenNames: (string | undefined)[];

  /** `files` counts the choices of a record, and is 0 without one. */
  constructor(
    readonly cells: readonly LiveCell[],
    private readonly files: number,
    private readonly engine: Engine,
    private readonly held: Held,
  ) {
    this.runs = new CellRuns(cells, files);
    this.sources = cells.map(({ source }) => source);
    this.takenNames = cells.map(({ statements, ownStatements, source, original }, index) => {
      if (source === original) return undefined;
      return takenName(
        statements,
        ownStatements,
        cells.slice(0, index).flatMap((cell) => cell.ownStatements),
      );
    });
  }

  isFor(cells: readonly LiveCell[], files: number): boolean {
    const isSame = (cell: LiveCell, index: number) =>
      cell === this.cells[index] && cell.source === this.sources[index];
    return files === this.files && cells.length === this.cells.length && cells.every(isSame);
  }

  /** The cells whose outputs are not those of their code. */
  stale(): number[] {
    return [...this.cells.keys()].filter((index) => this.cells[index].shownFor !== this.runs.looks[index]);
  }

  /** Those that depend on a cell, or did before its edit, as far as they can be run quickly. */
  quickAfter(cell: number): number[] {
    const chosen: number[] = [];
    const follows = (index: number) =>
      this.runs.dependsOn(index, cell) || this.cells[index].madeFrom?.includes(this.cells[cell]);
    for (const index of this.stale().filter(follows)) {
      const { cells } = this.runs.plan([...chosen, index], this.held);
      if (cells.reduce((sum, each) => sum + (this.cells[each].took ?? UNTIMED), 0) <= QUICK)
        chosen.push(index);
    }
    return chosen;
  }

  /**
   * Runs the `targets`, and gives the first cell that failed. What they need runs unseen, unless it is out of date.
   * After a failure only the cells that do not depend on it go on, and those only if `goesOn`.
   */
  async run(targets: number[], goesOn = true): Promise<LiveCell | undefined> {
    const { cells, restarts } = this.runs.plan(targets, this.held);
    if (restarts) await this.restart();
    const stale = this.stale().filter((index) => this.runs.graph[index].gathers.length === 0);
    const failed: number[] = [];
    // The claims fill as later cells judge them. They are shown when all have, so that no verdict blinks away.
    const updates = new Map<string, Shown>();
    const ended: number[] = [];
    for (const index of cells) {
      if (failed.some((each) => !goesOn || this.runs.graph[index].ancestors.has(each))) continue;
      const isShown = targets.includes(index) || stale.includes(index);
      if (!(await this.runOne(index, isShown, updates))) failed.push(index);
      else if (isShown) ended.push(index);
    }
    for (const index of ended) {
      this.cells[index].outputs.update(updates);
      if (!failed.some((each) => this.runs.dependsOn(index, each)))
        this.cells[index].shownFor = this.runs.looks[index];
    }
    return this.cells[failed[0]];
  }

  /** Whether a cell's outputs come from this engine, and the names that it uses are still as it left them. */
  isReady(index: number): boolean {
    const { graph, keys } = this.runs;
    const { inputs, writes } = graph[index];
    const writers = new Map([...inputs, ...[...writes].map((name) => [name, index] as const)]);
    const isHeld = [...writers].every(([name, writer]) => this.held.get(name) === keys[writer ?? -1]);
    return isHeld && this.held.get(ranMark(index)) === keys[index];
  }

  async restart(): Promise<void> {
    await this.engine.perform({ kind: "restart" });
    this.held.clear();
  }

  /** False if the cell fails. */
  private async runOne(index: number, isShown: boolean, updates: Map<string, Shown>): Promise<boolean> {
    const [cell, { graph, keys, looks }] = [this.cells[index], this.runs];
    const { outputs, node } = cell;
    const refused = [...keys.keys()].filter((each) => this.cells[each].refusedFor === keys[each]);
    const passed = passedOver(graph, new Set(refused));
    if (isShown) {
      outputs.start();
      cell.madeFrom = this.cells.filter((_, other) => this.runs.dependsOn(index, other));
    }
    node.classList.add("running");
    this.runs.record(index, this.held, false);
    let fault: Fault | undefined;
    try {
      if (!passed.has(index)) fault = await this.perform(index, isShown, updates);
      else if (isShown && !passed.has(index - 1)) outputs.addNote(noteOutput(PASSED_TEXT));
      const isRefused = fault?.isRefusal && this.files > 0 && isStepOnRecord(graph, index);
      cell.refusedFor = isRefused ? keys[index] : undefined;
      if (fault && isRefused && isShown) outputs.addNote(refusalOutput(fault.message));
      if (isRefused) fault = undefined;
      this.runs.record(index, this.held, !fault);
      // A cell that ran unseen has not tied its outputs to the engine.
      this.held.set(ranMark(index), fault || !isShown ? undefined : keys[index]);
      if (fault && !isShown) outputs.start();
      if (fault) node.querySelector("details.code")?.setAttribute("open", "");
      if (fault || isShown) outputs.finish(fault, this.sources[index]);
      if (fault || isShown)
        cell.shownFor = fault || graph[index].gathers.length === 0 ? looks[index] : undefined;
      return !fault;
    } catch (error) {
      if (!isShown) throw error;
      outputs.finish({ message: error instanceof Stopped ? "This cell was stopped." : String(error) });
      cell.shownFor = undefined;
      throw error;
    } finally {
      node.classList.remove("running");
    }
  }

  private async perform(
    index: number,
    isShown: boolean,
    updates: Map<string, Shown>,
  ): Promise<Fault | undefined> {
    const [cell, name] = [this.cells[index], this.takenNames[index]];
    if (name)
      return {
        message: `This page already uses the name "${name}", and other cells rely on it. Choose another, such as my${name[0].toUpperCase()}${name.slice(1)}.`,
      };
    // The first cell's time would count the start of the engine.
    const started = this.held.size > this.runs.graph[index].writes.size ? performance.now() : undefined;
    const { fault } = await this.engine.perform(
      { kind: "cell", source: this.sources[index] },
      (news) => {
        if (!("shown" in news)) return;
        if (news.shown.displayId) updates.set(news.shown.displayId, news.shown);
        if (news.kind === "output" && isShown)
          cell.outputs.add(news.shown, this.runs.graph[index].gathers.length > 0);
      },
      () => isShown && cell.outputs.start(),
    );
    if (started) cell.took = performance.now() - started;
    return fault;
  }
}
