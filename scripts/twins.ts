// Each notebook is edited as a twin in Jupytext's percent format. The committed .ipynb is built from it.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Figure } from "../src/figures/figure";
import { PLOTLY_MIME } from "../src/notebook/display";
import { checksum } from "../src/package-root";
import { PAPER_IDS } from "../src/reproduction/paper-ids";
import { NOTEBOOK_FOLDER, type Job } from "../src/runner/catalogue";
import {
  joinLines,
  NOTEBOOK_METADATA,
  type Cell,
  type Notebook,
  type Output,
} from "../src/runner/notebook-format";

export interface Twin extends Job {
  twinPath: string;
}

/** Every twin, with the path of its notebook. */
export function findTwins(): Twin[] {
  const files = (readdirSync(NOTEBOOK_FOLDER, { recursive: true }) as string[]).filter((file) =>
    file.endsWith(".ts"),
  );
  return files.sort().map((file) => {
    const name = basename(file, ".ts");
    const twinPath = join(NOTEBOOK_FOLDER, file);
    const kind = PAPER_IDS.includes(name) ? "paper" : file.startsWith("lessons") ? "lesson" : "other";
    return { name, kind, twinPath, path: twinPath.replace(/\.ts$/, ".ipynb") };
  });
}

/** A twin as a notebook without outputs. An id comes from the cell's first line, so edits elsewhere keep it. */
export function readTwin({ twinPath }: Twin): Notebook {
  return parseTwin(readFileSync(twinPath, "utf8"));
}

/** {@link readTwin} of a text. A cell with tags, such as `// %% tags=["check"]`, is folded. */
export function parseTwin(text: string): Notebook {
  const blocks = text.split(/^\/\/ %%/m).slice(1);
  const ids = new Set<string>();
  const cells = blocks.map((block): Cell => {
    const [marker, ...lines] = block.split("\n");
    const isProse = marker.includes("[markdown]");
    const kept = lines.filter((line) => !/^\s*\/\/ prettier-ignore$/.test(line));
    const source = (isProse ? kept.map((line) => line.replace(/^\/\/ ?/, "")) : kept).join("\n").trim();
    let id = checksum(source.split("\n")[0]).slice(0, 8);
    while (ids.has(id)) id = checksum(id).slice(0, 8);
    ids.add(id);
    const tags = /tags=(\[.*\])/.exec(marker)?.[1];
    const metadata = tags ? { tags: JSON.parse(tags), jupyter: { source_hidden: true } } : {};
    return { cell_type: isProse ? "markdown" : "code", id, metadata, source: withCompactImports(source) };
  });
  return { cells, metadata: NOTEBOOK_METADATA };
}

/** The formatter gives each imported name a line, which would fill a notebook's first screen. */
function withCompactImports(source: string): string {
  return source.replace(/^import \{\n([^}]*)\n\} from/gm, (_, names: string) => {
    const lines = names.replace(/\s+/g, " ").match(/ .{1,100},/g) ?? [];
    return `import {\n ${lines.join("\n ")}\n} from`;
  });
}

/** What an output says, in a form that the last bits of arithmetic and the machine's versions do not change. */
export function fingerprint(output: Output): string {
  if (output.output_type === "stream") return joinLines(output.text);
  if (output.output_type === "error") return output.evalue;
  const marks = output.metadata.tuul as { figure?: string; variesByMachine?: boolean } | undefined;
  if (marks?.variesByMachine) return "";
  if (marks?.figure) return marks.figure;
  const { data, layout } = (output.data[PLOTLY_MIME] ?? {}) as Partial<Figure>;
  if (!data) return joinLines(output.data["text/html"] ?? output.data["text/plain"]);
  const rounded = (_: string, value: unknown) =>
    typeof value === "number" ? Number(Number(value.toFixed(9)).toPrecision(7)) : value;
  return checksum(JSON.stringify([{ data, layout }, output.data["text/plain"]], rounded)).slice(0, 16);
}

/** A notebook's text and results, cell by cell, for telling whether two have drifted apart. */
export function content({ cells }: Notebook): { source: string; metadata: object; outputs: string[] }[] {
  return cells.map(({ source, metadata, outputs = [] }) => ({
    source,
    metadata,
    outputs: outputs.map(fingerprint),
  }));
}
