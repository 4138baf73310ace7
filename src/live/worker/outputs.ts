import { inspect } from "./inspect";
import type { Output } from "../../runner/notebook-format";
import { outputHtml, outputKey } from "../../runner/notebook-html";
import { tell } from "./state";

/** A loop that prints for ever must not bury the page. */
const [MOST_OUTPUTS, MOST_CHARACTERS] = [500, 200_000];
let [outputs, characters] = [0, 0];

/** Begins a cell's outputs. */
export function startOutputs(): void {
  [outputs, characters] = [0, 0];
}

/** Sends an output to the page. */
export function showOutput(output: Output, displayId?: string, isUpdate = false): void {
  if (outputs > MOST_OUTPUTS) return;
  if (output.output_type === "stream") characters += output.text.length;
  if (++outputs > MOST_OUTPUTS || characters > MOST_CHARACTERS) {
    outputs = Infinity;
    [output, isUpdate] = [
      { output_type: "stream", name: "stderr", text: "\nThe rest of the output is not shown.\n" },
      false,
    ];
  }
  const html = outputHtml(output);
  tell({ kind: isUpdate ? "update" : "output", shown: { output, html, key: outputKey(html), displayId } });
}

/** Prints values as Node's console would. */
export function print(name: "stdout" | "stderr", values: unknown[]): void {
  if (outputs > MOST_OUTPUTS) return;
  const text = values.map((value) => (typeof value === "string" ? value : inspect(value))).join(" ");
  showOutput({ output_type: "stream", name, text: `${text}\n` });
}
