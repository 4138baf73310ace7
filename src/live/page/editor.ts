import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { Prec } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, lineNumbers, runScopeHandlers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { element } from "./dom";
import { ask, isLanguageStarted } from "./language";

/** What an editor needs of its cell. */
export interface Editing {
  source: string;
  isCode: boolean;
  /** The code of the cells before it. */
  earlier(): string[];
  onChange(source: string): void;
  onRun(options: { movesOn: boolean }): void;
}

// The classes of the page's saved code, so that the colours stay when editing starts.
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], class: "hljs-keyword" },
  { tag: [tags.string, tags.regexp], class: "hljs-string" },
  { tag: tags.number, class: "hljs-number" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "hljs-title" },
  { tag: tags.comment, class: "hljs-comment" },
]);

/** Milliseconds. The language service is large, and must not hold up the run that follows a first edit. */
const WAIT_BEFORE_LOADING = 4000;

/** An editor for a cell. Tab leaves it, as it does any field. */
export function createEditor(cell: Editing): EditorView {
  const run = (movesOn: boolean) => () => (cell.onRun({ movesOn }), true);
  return new EditorView({
    doc: cell.source,
    extensions: [
      Prec.highest(
        keymap.of([
          { key: "Shift-Enter", run: run(true) },
          { key: "Mod-Enter", run: run(false) },
        ]),
      ),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": cell.isCode ? "Code" : "Text, in Markdown" }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && cell.onChange(state.doc.toString()),
      ),
      cell.isCode ? codeHelp(cell) : [],
    ],
  });
}

/** Gives the editor that has the focus a key that was pressed, or text that was pasted, while it loaded. */
export function replay(input: KeyboardEvent | string): void {
  const editor = EditorView.findFromDOM(document.activeElement?.closest(".cm-editor") ?? element("div"));
  if (!editor) return;
  if (typeof input === "string") editor.dispatch(editor.state.replaceSelection(input));
  else runScopeHandlers(editor, input, "editor");
}

function codeHelp({ earlier, source }: Editing) {
  const cellsOf = ({ state }: Pick<EditorView, "state">) => [...earlier(), state.doc.toString()];
  const complete = async (context: CompletionContext) => {
    const word = context.matchBefore(/[\w$]*/);
    if (
      !word ||
      !(context.explicit || (isLanguageStarted() && context.matchBefore(/[A-Za-z_$)\]][\w$]*\.?/)))
    )
      return null;
    const options = await ask("complete", cellsOf(context), context.pos);
    return options ? { from: word.from, options, validFor: /^[\w$]*$/ } : null;
  };
  let isEdited = false;
  const problems = async (view: EditorView) => {
    if (!(isEdited ||= view.state.doc.toString() !== source)) return [];
    if (!isLanguageStarted()) await new Promise((resume) => setTimeout(resume, WAIT_BEFORE_LOADING));
    return ((await ask("problems", cellsOf(view))) ?? []).map((problem) => ({
      ...problem,
      severity: "error" as const,
    }));
  };
  const help = async (view: EditorView, position: number) => {
    const found = await ask("hover", cellsOf(view), position);
    if (!found || found.from < 0) return null;
    const dom = element(
      "div",
      { className: "hover-help" },
      element("code", {}, found.signature),
      element("p", {}, found.help),
    );
    return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
  };
  return [
    [
      lineNumbers(),
      javascript({ typescript: true }),
      syntaxHighlighting(COLOURS),
      bracketMatching(),
      indentOnInput(),
    ],
    [
      autocompletion({ override: [complete], icons: false }),
      linter(problems, { delay: 500 }),
      hoverTooltip(help, { hoverTime: 600 }),
    ],
  ];
}
