// The engine: tuul and the cell compiler, in a worker.
import { CellScope } from "../../cells/cell-scope";
import * as tuul from "../../index";
import * as notebook from "../../notebook/index";
import { loadDanfo } from "../edges/danfo";
import { tableText } from "../../report/table-text";
import { toTable, type TableLike } from "../../report/table";
import { proseHtml } from "../../runner/notebook-html";
import type { Outcome, Task } from "../messages";
import { interact, moveControls, views } from "./controls";
import { caretPointer, explain } from "./explain";
import { print, startOutputs } from "./outputs";
import { given } from "./state";
import { runTool, standalonePage } from "./tools";

const answer: (outcome: Outcome) => void = self.postMessage.bind(self);

const notebookModule = {
  ...notebook,
  interact,
  get DataFrame() {
    return loadDanfo().DataFrame;
  },
  get Series() {
    return loadDanfo().Series;
  },
};

function load(name: string): unknown {
  if (name === "tuul") return tuul;
  if (name === "tuul/notebook") return notebookModule;
  if (/^\..*\.json$/.test(name) && Object.hasOwn(given.texts, name)) return JSON.parse(given.texts[name]);
  throw new Error(
    `A page can import only "tuul" and "tuul/notebook". For "${name}", download the notebook and run it in Jupyter.`,
  );
}

let scope = new CellScope(load);
let runs = 0;

async function runCell(source: string): Promise<Partial<Outcome>> {
  const label = `cell-${++runs}`;
  startOutputs();
  try {
    const value = await scope.run(source, label);
    if (value !== undefined && value !== null) print("stdout", [value]);
    const pointer = caretPointer(source);
    if (pointer) print("stderr", [pointer]);
    return {};
  } catch (error) {
    return { fault: explain(error, label) };
  }
}

async function perform(task: Task): Promise<Partial<Outcome>> {
  if (task.kind === "cell") return runCell(task.source);
  if (task.kind === "markdown") return { html: proseHtml(task.source) };
  if (task.kind === "tool") return runTool(task);
  if (task.kind === "page") return { html: standalonePage() };
  if (task.kind === "controls") moveControls(task.id, task.values);
  if (task.kind === "restart") {
    scope = new CellScope(load);
    views.clear();
  }
  if (task.kind === "part") given.parts.set(task.name, task.text);
  if (task.kind === "files")
    Object.assign(given, { files: task.files, texts: { ...given.texts, ...task.texts } });
  return {};
}

// The cell's own line may lie far down the stack.
Error.stackTraceLimit = 60;
/* eslint-disable no-console -- a cell's console is its output */
console.log = console.info = console.debug = (...values) => print("stdout", values);
console.warn = console.error = (...values) => print("stderr", values);
console.table = (rows: TableLike) => print("stdout", [tableText(toTable(rows))]);

// A fault that no cell waits for would otherwise be lost, or end the engine.
for (const type of ["error", "unhandledrejection"]) {
  self.addEventListener(type, (event) => {
    event.preventDefault();
    const { error, reason } = event as ErrorEvent & PromiseRejectionEvent;
    print("stderr", [`Failed in the background: ${explain(error ?? reason, "none").message}`]);
  });
}

self.addEventListener("message", async ({ data }: MessageEvent<Task>) => {
  given.needs = undefined;
  const outcome = await perform(data).catch((error: unknown) => ({ fault: explain(error, "none") }));
  answer({ kind: "done", ...outcome, needs: given.needs });
});
