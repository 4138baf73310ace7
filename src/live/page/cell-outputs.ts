import type { Output } from "../../runner/notebook-format";
import type { Fault, Shown } from "../messages";
import { element, purgeFigures } from "./dom";

/** The outputs under a cell. One that comes out as it stands is left there, since drawing takes longer than computing. */
export class CellOutputs {
  /** Those of the last run here; undefined while the saved ones show. */
  outputs?: Output[];
  /** The places of those that a later cell may replace, by their display id. */
  private readonly updatable = new Map<string, number>();

  constructor(private readonly place: HTMLElement) {}

  start(): void {
    this.outputs = [];
    this.updatable.clear();
  }

  /** If `awaitsUpdates`, an output that later cells will replace leaves the old one standing until {@link update}. */
  add(shown: Shown, awaitsUpdates = false): void {
    const [outputs, { output }] = [(this.outputs ??= []), shown];
    const last = outputs.at(-1);
    if (output.output_type === "stream" && last?.output_type === "stream" && last.name === output.name) {
      last.text += output.text;
      const node = this.place.children[outputs.length - 1] as HTMLElement;
      node.firstElementChild?.append(output.text);
      node.dataset.key = "";
      return;
    }
    const index = outputs.push(output) - 1;
    if (awaitsUpdates && shown.displayId) this.updatable.set(shown.displayId, index);
    if (!(awaitsUpdates && shown.displayId && this.place.children[index])) this.put(index, shown);
  }

  addNote(output: Extract<Output, { output_type: "display_data" }>): void {
    const html = String(output.data["text/html"]);
    this.add({ output, html, key: html });
  }

  /** Shows the last version of each output that later cells have replaced. */
  update(updates: ReadonlyMap<string, Shown>): void {
    for (const [id, shown] of updates) {
      const index = this.updatable.get(id);
      if (index !== undefined) this.put(index, shown);
    }
  }

  private put(index: number, shown: Shown): void {
    const { output, html, key } = shown;
    if (!this.outputs) return;
    this.outputs[index] = output;
    if ((this.place.children[index] as HTMLElement | undefined)?.dataset.key !== key)
      this.putAt(index, element("div", { innerHTML: html }), key);
    this.place.children[index].dispatchEvent(new CustomEvent("tuul-shown", { bubbles: true, detail: shown }));
  }

  /** Ends a run, with the error that ended it. */
  finish(fault?: Fault, source = ""): void {
    const outputs = (this.outputs ??= []);
    if (fault) {
      const code = fault.line && source.split("\n")[fault.line - 1]?.trim();
      const text = `${fault.line ? `Line ${fault.line}: ` : ""}${fault.message}`;
      const node = element("div", { className: "tuul-box fails", role: "alert" }, element("p", {}, text));
      if (code) node.append(element("pre", {}, code));
      this.putAt(
        outputs.push({ output_type: "error", ename: "Error", evalue: text, traceback: [text] }) - 1,
        node,
        "",
      );
    }
    this.keepOnly(outputs.length);
  }

  /** Puts the saved outputs back. */
  reset(): void {
    if (!this.outputs) return;
    this.outputs = undefined;
    this.keepOnly(0);
    this.place.innerHTML = window.tuulSaved.get(this.place) ?? "";
    window.tuulDrawAll();
  }

  private putAt(index: number, node: HTMLElement, key: string): void {
    node.dataset.key = key;
    const old = this.place.children[index];
    if (old) {
      purgeFigures(old);
      old.replaceWith(node);
    } else this.place.append(node);
    window.tuulDrawAll();
  }

  private keepOnly(count: number): void {
    for (const old of [...this.place.children].slice(count)) {
      purgeFigures(old);
      old.remove();
    }
  }
}
