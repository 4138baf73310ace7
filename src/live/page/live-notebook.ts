import { statementsOf } from "../../cells/cell-names";
import type { Held } from "../../cells/cell-runs";
import { notebookJson, warningsIn, type Cell, type Notebook } from "../../runner/notebook-format";
import { CellRunner } from "./cell-runner";
import { download, element, find, isBusy, loadPart, purgeFigures, setStatus } from "./dom";
import { editsIn } from "./dropped-notebook";
import { replay } from "./editor";
import { Edits, type Edit } from "./edits";
import { Engine, Stopped } from "./engine";
import { startLanguage } from "./language";
import { LiveCell } from "./live-cell";

/** What a page holds for its live version. */
interface PageData {
  name: string;
  sources: string[];
  /** The files of a paper that is not one of tuul's. */
  texts: Record<string, string>;
}

/** A notebook's page, once it has been touched. */
export class LiveNotebook {
  private readonly data = JSON.parse(find("#notebook-data").textContent ?? "") as PageData;
  private readonly cells: LiveCell[];
  private readonly edits = new Edits(() => (find("#not-stored").hidden = false));
  private readonly engine = new Engine(() => ({ kind: "files", files: this.files, texts: this.data.texts }));
  private files: File[] = [];
  /** Counts the choices of a file, so that each one puts the outputs out of date. */
  private choices = 0;
  private queue = Promise.resolve();
  private stops = 0;
  private lastRunner?: CellRunner;
  private marking?: ReturnType<typeof setTimeout>;
  private readonly held: Held = new Map();
  /** For each cell, what its saved outputs were made from. */
  private readonly savedFor: Map<LiveCell, number>;

  constructor() {
    this.cells = [...document.querySelectorAll<HTMLElement>(".cell")].map((node, index) =>
      this.cellFor(
        node,
        node.dataset.id ?? "",
        node.classList.contains("code-cell"),
        this.data.sources[index],
      ),
    );
    this.savedFor = this.looks();
    for (const [cell, key] of this.savedFor) cell.shownFor = key;
    // A reader's cell may follow another of theirs, which must be back first.
    const waiting = this.edits.all();
    while (waiting.length > 0) {
      const ready = waiting.findIndex(({ after }) => !waiting.some(({ id }) => id === after));
      this.restore(waiting.splice(Math.max(0, ready), 1)[0]);
    }
    this.markStale();
  }

  /** Does what a button or a key asks, for the cell that holds `target`. */
  act(
    action: string,
    target: Element,
    point?: { x: number; y: number },
    typed: (KeyboardEvent | string)[] = [],
  ): void {
    const cell = this.cells.find(({ node }) => node.contains(target));
    if (action === "run-all") this.runAll();
    else if (action === "stop") this.stop();
    else if (action === "download")
      this.download().catch((error: Error) => setStatus(`Failed: ${error.message}`));
    else if (action === "reset-page") this.resetPage();
    else if (action === "add") {
      this.add(cell ?? this.cells.at(-1)).focus();
      this.storeOwnCells();
    } else if (cell && action === "run") this.run(cell);
    else if (cell && action === "run-on") this.runAndMoveOn(cell);
    else if (cell && action === "reset") this.reset(cell);
    else if (cell && action === "edit") cell.focus(point);
    typed.forEach(replay);
  }

  /** Does some work with the engine, once the cell that holds `target` has run in it. */
  engineAt(target: Element, work: (engine: Engine) => Promise<unknown>): void {
    const cell = this.cells.find(({ node }) => node.contains(target));
    const isReady = (runner: CellRunner) => !cell?.isCode || runner.isReady(runner.cells.indexOf(cell));
    if (cell && !isReady(this.runner()))
      this.runCells(async (runner) =>
        isReady(runner) ? undefined : runner.run([runner.cells.indexOf(cell)]),
      );
    this.enqueue(() => work(this.engine));
  }

  /** Makes these files the notebook's record, and runs it. A notebook among them is restored instead. */
  takeFiles(files: File[]): void {
    const notebook = files.find(({ name }) => /\.ipynb(\.json|\.txt)?$/i.test(name));
    if (notebook)
      return void this.takeNotebook(notebook).then(setStatus, (error: Error) =>
        setStatus(`${notebook.name} is not restored. ${error.message}`),
      );
    this.stop();
    [this.files, this.choices] = [files, files.length > 0 ? this.choices + 1 : 0];
    find("#chosen-files").textContent =
      files.length > 0 ? `Using ${files.map(({ name }) => name).join(", ")}. It stays on this computer.` : "";
    this.markStale();
    if (files.length === 0) return;
    this.runAll();
    this.enqueue(async () => this.showReading());
  }

  /** Puts back the work in a download, without running it, and says what was done. */
  private async takeNotebook(file: File): Promise<string> {
    const cellOf = ({ id }: Edit) => this.cells.find((cell) => cell.id === id);
    const edits = editsIn(await file.text(), this.cells).filter(
      (edit) => cellOf(edit)?.source !== edit.source,
    );
    const lost = edits.filter((edit) => cellOf(edit)?.source !== cellOf(edit)?.original).length;
    if (lost > 0 && !confirm(`${file.name} would replace your edits in ${lost} of this page's cells. Go on?`))
      throw new Error("Your edits here are kept.");
    for (const edit of edits) this.restore(edit);
    this.storeOwnCells();
    return edits.length > 0
      ? `Restored your work from ${file.name}. Run all shows its results.`
      : `${file.name} holds no work that is not here already.`;
  }

  /** Brings what the record says into view, or else the account of its reading. A failure is in view already. */
  private showReading(): void {
    if (document.querySelector(".outputs [role=alert]")) return;
    const reading = this.cells.find(({ outputs }) => outputs.outputs?.some(warningsIn));
    const verdicts = document.querySelector(".tuul-record");
    if (verdicts) verdicts.scrollIntoView({ block: "center" });
    else reading?.node.querySelector(".outputs .tuul-box")?.scrollIntoView({ block: "center" });
  }

  private cellFor(node: HTMLElement, id: string, isCode: boolean, original: string | null): LiveCell {
    return new LiveCell(node, id, isCode, original, (cell) => ({
      earlier: () => this.codeBefore(cell).map(({ source }) => source),
      onChange: (source) => {
        cell.source = source;
        if (isCode) cell.statements = statementsOf(source);
        this.store(cell);
        cell.node.classList.toggle("edited", source !== original);
        // A long paper's graph is too slow to draw up at every key.
        clearTimeout(this.marking);
        this.marking = setTimeout(() => this.markStale(), 300);
      },
      onRun: ({ movesOn }) => (movesOn ? this.runAndMoveOn(cell) : this.run(cell)),
    }));
  }

  private codeBefore(cell: LiveCell): LiveCell[] {
    return this.cells.slice(0, this.cells.indexOf(cell)).filter(({ isCode }) => isCode);
  }

  private runner(): CellRunner {
    const cells = this.cells.filter(({ isCode }) => isCode);
    if (!this.lastRunner?.isFor(cells, this.choices))
      this.lastRunner = new CellRunner(cells, this.choices, this.engine, this.held);
    return this.lastRunner;
  }

  /** For each code cell, a hash of all that its outputs depend on. */
  private looks(): Map<LiveCell, number> {
    const { cells, runs } = this.runner();
    return new Map(cells.map((cell, index) => [cell, runs.looks[index]]));
  }

  private markStale(): void {
    for (const [cell, look] of this.looks()) cell.node.classList.toggle("stale", cell.shownFor !== look);
    for (const cell of this.cells) cell.node.classList.toggle("edited", cell.source !== cell.original);
  }

  private store(cell: LiveCell): void {
    const { id, source, original, isCode } = cell;
    const after = this.cells[this.cells.indexOf(cell) - 1]?.id ?? null;
    if (source === original) this.edits.forget(id);
    else this.edits.keep({ id, source, original, isCode, after });
  }

  /** Each is stored with the cell before it, which changes as others come and go. */
  private storeOwnCells(): void {
    for (const cell of this.cells) if (cell.original === null) this.store(cell);
  }

  private restore({ id, source, original, isCode, after }: Edit): void {
    const own = this.cells.find((cell) => cell.id === id && cell.isCode === isCode);
    const cell =
      own ?? this.add(this.cells.find((each) => each.id === after) ?? this.cells.at(-1), id, isCode);
    if (own && own.original !== original && own.original !== source)
      cell.note("This cell has changed since you edited it. You see your version; Reset shows the new one.");
    if (!own && original !== null)
      cell.note("The cell that you edited has been rewritten or removed. This is your version of it.");
    cell.setSource(source);
    cell.node.querySelector("details.code")?.setAttribute("open", "");
    if (!isCode) this.run(cell);
  }

  private add(after?: LiveCell, id = `own-${Date.now().toString(36)}`, isCode = true): LiveCell {
    const tools = find<HTMLTemplateElement>("#code-tools").content.cloneNode(true);
    const node = element(
      "div",
      { className: "cell code-cell" },
      tools,
      element("div", { className: "outputs" }),
    );
    const cell = this.cellFor(node, id, isCode, null);
    if (after) after.node.after(node);
    else find("main").append(node);
    this.cells.splice(after ? this.cells.indexOf(after) + 1 : 0, 0, cell);
    find("[data-action=reset]", node).textContent = "Remove";
    cell.edit();
    this.markStale();
    return cell;
  }

  private reset(cell: LiveCell): void {
    cell.note("");
    if (cell.original === null) {
      const before = cell.node.previousElementSibling;
      this.cells.splice(this.cells.indexOf(cell), 1);
      purgeFigures(cell.node);
      cell.node.remove();
      before?.querySelector<HTMLElement>(".cell-tools button")?.focus();
    } else {
      if (cell.source !== cell.original) cell.setSource(cell.original);
      if (!cell.isCode) cell.showProse();
    }
    for (const [each, look] of this.looks()) {
      if (each !== cell && (each.shownFor === look || this.savedFor.get(each) !== look)) continue;
      each.outputs.reset();
      each.shownFor = this.savedFor.get(each);
    }
    this.edits.forget(cell.id);
    this.storeOwnCells();
    this.markStale();
  }

  private resetPage(): void {
    const isEdited = this.cells.some(({ source, original }) => source !== original);
    if (isEdited && !confirm("Throw away all your edits on this page?")) return;
    this.takeFiles([]);
    for (const cell of [...this.cells]) this.reset(cell);
    setStatus("Reset");
  }

  private stop(): void {
    this.stops++;
    this.engine.stop();
    this.held.clear();
    if (isBusy()) setStatus("Stopped");
  }

  /** Work is done in order, and Stop drops what is waiting. */
  private enqueue(work: () => Promise<unknown>): void {
    const { stops } = this;
    this.queue = this.queue
      .then(async () => void (stops === this.stops && (await work())))
      .catch((error: Error) => {
        if (error instanceof Stopped) return;
        this.stop();
        setStatus(`Failed: ${error.message}`);
      });
  }

  private run(cell: LiveCell): void {
    if (!cell.isCode)
      return this.enqueue(async () =>
        cell.showProse((await this.engine.perform({ kind: "markdown", source: cell.source })).html),
      );
    this.runCells(async (runner) => {
      const index = runner.cells.indexOf(cell);
      if (index < 0) return undefined;
      return (await runner.run([index])) ?? runner.run(runner.quickAfter(index));
    });
  }

  /** The keyboard goes to the next cell whose code shows, and this one's outputs come into view. */
  private runAndMoveOn(cell: LiveCell): void {
    this.run(cell);
    const later = this.cells
      .slice(this.cells.indexOf(cell) + 1)
      .filter(({ node }) => !node.querySelector("details.code:not([open])"));
    const [next] = later.flatMap(
      ({ node }) => node.querySelector<HTMLElement>("pre.code, .cm-content") ?? [],
    );
    next?.focus({ preventScroll: true });
    this.enqueue(async () => {
      if (next === document.activeElement) next.scrollIntoView({ block: "nearest" });
      cell.node.querySelector(".outputs > *")?.scrollIntoView({ block: "nearest" });
    });
  }

  private runAll(): void {
    this.runCells(async (runner) => {
      await runner.restart();
      return runner.run([...runner.cells.keys()], false);
    });
  }

  /** `run` gives the cell that failed, if any. */
  private runCells(run: (runner: CellRunner) => Promise<LiveCell | undefined>): void {
    setStatus("Running", true);
    this.enqueue(async () => {
      setStatus("Running", true);
      const failed = await run(this.runner()).finally(() => this.markStale());
      failed?.node.querySelector("[role=alert]")?.scrollIntoView({ block: "nearest" });
      setStatus(failed ? "Done, with an error" : "Done");
      window.tuulDrawAll();
      if (document.querySelector(".cm-editor")) setTimeout(startLanguage, 1000);
    });
  }

  /** What is out of date runs first. If it fails or is stopped, the code is still saved, without outputs that are not its own. */
  private async download(): Promise<void> {
    if (this.runner().stale().length > 0) this.runCells((runner) => runner.run(runner.stale()));
    await this.queue;
    const saved = JSON.parse(await loadPart(`notebooks/${this.data.name}`)) as Notebook;
    let count = 0;
    const looks = this.looks();
    const cells = this.cells.map((live): Cell => {
      const { id, source, isCode, outputs } = live;
      const own = saved.cells.find((cell) => cell.id === id);
      const cell = {
        cell_type: isCode ? ("code" as const) : ("markdown" as const),
        id,
        metadata: {},
        ...own,
        source,
      };
      if (isCode && live.shownFor !== looks.get(live)) return { ...cell, execution_count: null, outputs: [] };
      return isCode
        ? { ...cell, execution_count: ++count, outputs: outputs.outputs ?? own?.outputs ?? [] }
        : cell;
    });
    download(`${this.data.name}.ipynb`, notebookJson({ ...saved, cells }));
  }
}
