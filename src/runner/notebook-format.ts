/** An output of a code cell, as nbformat 4 has it. */
export type Output =
  | { output_type: "stream"; name: string; text: string }
  | { output_type: "error"; ename: string; evalue: string; traceback: string[] }
  | { output_type: "display_data"; data: Record<string, unknown>; metadata: Record<string, unknown> };

/** A cell. Its text is one string in memory and a list of lines on disk. */
export interface Cell {
  cell_type: "code" | "markdown" | "raw";
  id: string;
  metadata: Record<string, unknown>;
  source: string;
  attachments?: Record<string, Record<string, string | string[]>>;
  execution_count?: number | null;
  outputs?: Output[];
}

export interface Notebook {
  cells: Cell[];
  metadata: Record<string, unknown>;
}

export const KERNEL_SPEC = { name: "tuul", display_name: "TypeScript (tuul)", language: "typescript" };

/** The metadata that makes Jupyter choose tuul's kernel and colour the code. */
export const NOTEBOOK_METADATA = {
  kernelspec: KERNEL_SPEC,
  language_info: {
    name: "typescript",
    file_extension: ".ts",
    mimetype: "text/typescript",
    codemirror_mode: { name: "javascript", typescript: true },
  },
};

/** nbformat allows a string or a list of lines. */
export function joinLines(text: unknown): string {
  return Array.isArray(text) ? text.join("") : String(text ?? "");
}

/** A notebook as Jupyter writes it, in nbformat 4.5. */
export function notebookJson({ cells, metadata }: Notebook): string {
  const onDisk = cells.map((cell) => ({ ...cell, source: cell.source.split(/(?<=\n)/) }));
  return `${JSON.stringify({ cells: onDisk, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1)}\n`;
}

/** The warnings on a record that an output carries; undefined if it is not about one. */
export function warningsIn(output: Output): string[] | undefined {
  return "metadata" in output
    ? (output.metadata.tuul as { warnings?: string[] } | undefined)?.warnings
    : undefined;
}

/** Every output that has the given MIME type, in order. */
export function outputsOfType<Payload>({ cells }: Notebook, mime: string): Payload[] {
  const outputs = cells.flatMap((cell) => cell.outputs ?? []);
  return outputs.flatMap((output) =>
    output.output_type === "display_data" && mime in output.data ? [output.data[mime] as Payload] : [],
  );
}
