import type { Output } from "../../runner/notebook-format";
import type { Fault, Shown } from "../messages";
import { element, purgeFigures } from "./dom";

/** The outputs that a later cell may replace, by their display id. */
const updatable = new Map<string, (shown: Shown) => void>();

/** Replaces an earlier output. */
export function updateOutput(shown: Shown): void {
  updatable.get(shown.displayId ?? "")?.(shown);
}

/** The outputs under a cell. One that comes out as it stands is left there, since drawing takes longer than computing. */
export class CellOutputs {
  /** Those of the last run here; undefined while the saved ones show. */
  outputs?: Output[];
  private readonly saved: string[];

  constructor(
    private readonly place: HTMLElement,
    saved: readonly Element[],
  ) {
    this.saved = saved.map(({ outerHTML }) => outerHTML);
  }

  start(): void {
    this.outputs = [];
  }

  add(shown: Shown): void {
    const [outputs, { output }] = [(this.outputs ??= []), shown];
    const last = outputs.at(-1);
    if (output.output_type === "stream" && last?.output_type === "stream" && last.name === output.name) {
      last.text += output.text;
      const node = this.place.children[outputs.length - 1] as HTMLElement;
      node.firstElementChild?.append(output.text);
      node.dataset.key = "";
      return;
    }
    const index = outputs.length;
    const put = ({ output, html, key }: Shown) => {
      if (outputs !== this.outputs) return;
      outputs[index] = output;
      if ((this.place.children[index] as HTMLElement | undefined)?.dataset.key !== key)
        this.putAt(index, element("div", { innerHTML: html }), key);
    };
    put(shown);
    this.place.children[index].dispatchEvent(new CustomEvent("tuul-shown", { bubbles: true, detail: shown }));
    if (shown.displayId) updatable.set(shown.displayId, put);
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
    this.place.innerHTML = this.saved.join("");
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
