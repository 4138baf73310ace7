import type { EditorView } from "@codemirror/view";
import { statementsOf, type Statement } from "../../cells/cell-names";
import { CellOutputs } from "./cell-outputs";
import { element, find } from "./dom";
import { createEditor, type Editing } from "./editor";

/** A cell of a live page: its text, its editor and its outputs. */
export class LiveCell {
  source: string;
  readonly outputs: CellOutputs;
  /** Those of its code, and of the page's own version. */
  statements: Statement[];
  readonly ownStatements: Statement[];
  /** Hashes of the code that it depended on: when its outputs were made, and when the record could not support it. */
  shownFor?: number;
  refusedFor?: number;
  /** The cells that it depended on, when its outputs were last made here. */
  madeFrom?: LiveCell[];
  /** Milliseconds, when it last ran. */
  took?: number;
  private editor?: EditorView;
  private readonly prose: Element | null;

  /** `original` is the page's own text; null for a reader's cell. */
  constructor(
    readonly node: HTMLElement,
    readonly id: string,
    readonly isCode: boolean,
    readonly original: string | null,
    private readonly editing: (cell: LiveCell) => Omit<Editing, "source" | "isCode">,
  ) {
    this.source = original ?? "";
    const place = node.querySelector<HTMLElement>(".outputs") ?? element("div");
    this.outputs = new CellOutputs(place);
    this.prose = node.querySelector(".prose");
    this.statements = this.ownStatements = isCode ? statementsOf(this.source) : [];
    if (this.statements.some(({ calls }) => calls.includes(".check"))) place.ariaLive = "polite";
    const rerun = element("button", { type: "button", className: "rerun" }, "Out of date: run again");
    rerun.dataset.action = "run";
    place.before(rerun);
  }

  /** Swaps the printed code for an editor, or opens one above the prose. */
  edit(): EditorView {
    if (this.editor) return this.editor;
    this.editor = createEditor({ ...this.editing(this), source: this.source, isCode: this.isCode });
    const printed = this.node.querySelector(":scope > .code.long") ?? this.node.querySelector("pre.code");
    if (this.isCode) this.editor.dom.dataset.code = "";
    if (this.isCode && printed) printed.replaceWith(this.editor.dom);
    else this.node.prepend(this.editor.dom);
    return this.editor;
  }

  /** Gives it the keyboard, with the caret at a point of the screen if one is given. */
  focus(point?: { x: number; y: number }): void {
    const editor = this.edit();
    this.node.querySelector("details.code")?.setAttribute("open", "");
    const anchor = point && editor.posAtCoords(point, false);
    if (anchor) editor.dispatch({ selection: { anchor } });
    editor.focus();
  }

  setSource(source: string): void {
    const editor = this.edit();
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: source } });
  }

  /** Closes a text's editor and shows this HTML, or else the page's own. */
  showProse(html?: string): void {
    const hadFocus = this.editor?.hasFocus;
    this.editor?.destroy();
    this.editor = undefined;
    const made = html === undefined ? this.prose : element("div", { innerHTML: html }).firstElementChild;
    const shown = this.node.querySelector(".prose");
    if (made && shown !== made) (shown ?? this.node.appendChild(element("div"))).replaceWith(made);
    if (hadFocus) find(".cell-tools button", this.node).focus({ preventScroll: true });
  }

  /** A remark above it, which stays until the cell is reset. */
  note(text: string): void {
    this.node.querySelector(".cell-note")?.remove();
    if (text) this.node.prepend(element("p", { className: "cell-note tuul-box differs" }, text));
  }
}
