// TypeScript's language service, in a worker of its own.
import declarations from "tuul:types";
import ts from "typescript";
import type { Answers, Question } from "../messages";

const CELLS = "/cells.ts";
const files: Record<string, string> = { ...declarations, [CELLS]: "" };
let version = 0;

// As in the kernel: cells are checked without strict mode.
const settings: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Node10,
  paths: { tuul: ["/tuul/index"], "tuul/notebook": ["/tuul/notebook/index"] },
  types: [],
  skipLibCheck: true,
};
const service = ts.createLanguageService({
  getCompilationSettings: () => settings,
  getScriptFileNames: () => [CELLS, "/globals.d.ts"],
  getScriptVersion: (name) => (name === CELLS ? String(version) : "1"),
  getScriptSnapshot: (name) => (name in files ? ts.ScriptSnapshot.fromString(files[name]) : undefined),
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => "/lib.es2022.d.ts",
  fileExists: (name) => name in files,
  readFile: (name) => files[name],
});

const blank = (text: string) => text.replace(/[^\n]/g, " ");

/** Two texts as long as the cell: its imports alone, and all the rest. */
function split(cell: string): { imports: string; rest: string; isSound: boolean } {
  const file = ts.createSourceFile("cell.ts", cell, ts.ScriptTarget.ES2022);
  let [imports, rest] = ["", ""];
  for (const statement of file.statements) {
    const text = cell.slice(statement.pos, statement.end);
    const isImport = ts.isImportDeclaration(statement);
    imports += isImport ? text : blank(text);
    rest += isImport ? blank(text) : text.replace(/^export /m, blank);
  }
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: unknown[] };
  return {
    imports: imports.padEnd(cell.length),
    rest: rest + cell.slice(rest.length),
    isSound: parseDiagnostics.length === 0,
  };
}

/**
 * Writes the cells as one file. Each is a block inside the one before, so that it may declare a name again, and the
 * imports are lifted to the top. The last cell's come first. The result is where the rest of that cell starts.
 */
function join(cells: string[]): { start: number; imports: string } {
  const own = split(cells[cells.length - 1]);
  const earlier = cells
    .slice(0, -1)
    .map(split)
    .filter(({ isSound }) => isSound);
  const opening = [
    own.imports,
    ...earlier.map(({ imports }) => imports.trim()),
    "export {}",
    ...earlier.map(({ rest }) => `{${rest}`),
    "{",
  ].join("\n;");
  const text = `${opening}${own.rest}\n${"}".repeat(earlier.length + 1)}`;
  if (text !== files[CELLS]) [files[CELLS], version] = [text, version + 1];
  return { start: opening.length, imports: own.imports };
}

/** Names that are imported twice, which cells may do. */
const DUPLICATE = 2300;

function answerTo({ kind, cells, position }: Question): Answers[Question["kind"]] {
  const { start, imports } = join(cells);
  const inCell = (place: number) =>
    place < imports.length ? place : place >= start ? Math.min(place - start, imports.length) : -1;
  const isInImport = /import\b[^;]*$/.test(imports.slice(0, position)) && /\S/.test(imports.slice(position));
  const at = isInImport ? position : start + position;
  if (kind === "problems") {
    const syntax = service.getSyntacticDiagnostics(CELLS);
    const found: ts.Diagnostic[] =
      syntax.length > 0 ? syntax.slice(0, 1) : service.getSemanticDiagnostics(CELLS);
    return found.flatMap(({ start: place = 0, length = 0, messageText, code }) => {
      const [from, message] = [inCell(place), ts.flattenDiagnosticMessageText(messageText, "\n")];
      const isRepeat = code === DUPLICATE && place < imports.length;
      return from < 0 || isRepeat ? [] : { from, to: Math.min(imports.length, from + length), message };
    });
  }
  if (kind === "complete") {
    const entries = service.getCompletionsAtPosition(CELLS, at, {})?.entries ?? [];
    return entries.map(({ name, kind, sortText }) => ({
      label: name,
      type: kind,
      boost: -parseInt(sortText) || 0,
    }));
  }
  const info = service.getQuickInfoAtPosition(CELLS, at);
  if (!info) return null;
  const from = inCell(info.textSpan.start);
  const [signature, help] = [info.displayParts, info.documentation].map((parts) =>
    ts.displayPartsToString(parts),
  );
  return {
    from,
    to: from + info.textSpan.length,
    signature: signature.replace(/^\(alias\) |\n(import|export) \w+$/g, ""),
    help: help.replace(/\{@link (.*?)\}/g, "$1"),
  };
}

self.addEventListener("message", ({ data }: MessageEvent<Question>) => {
  let answer;
  try {
    answer = answerTo(data);
  } finally {
    self.postMessage({ id: data.id, answer });
  }
});
