import type { Figure } from "../figures/figure";
import { CONTROLS_MIME, outputStyles, PLOTLY_MIME } from "../notebook/display";
import type { ControlsOutput } from "../notebook/interact";
import { checksum } from "../package-root";
import { escapeHtml } from "../report/html";
import { highlightCode, markdownHtml } from "../report/markdown";
import { controlsHtml, RESULTS_MARK, slidingFigureHtml } from "./controls-html";
import { joinLines, type Cell, type Notebook, type Output } from "./notebook-format";

/** Longer code is cut short until the reader asks for it, so that the results stay in view. */
const OPEN_CODE_LINES = 22;

/** A notebook's first heading, or else the fallback. */
export function notebookTitle({ cells }: Notebook, fallback: string): string {
  const prose = cells.filter((cell) => cell.cell_type === "markdown").map((cell) => cell.source);
  return /^# +(.+)$/m.exec(prose.join("\n"))?.[1].trim() ?? fallback;
}

/** The cells and their outputs, as the body of a page. */
export function notebookHtml({ cells }: Notebook): string {
  const wrapped = (cell: Cell) =>
    `<div class="cell ${cell.cell_type === "code" ? "code" : "text"}-cell" data-id="${cell.id}">${cellHtml(cell)}</div>`;
  return cells.map(wrapped).join("\n");
}

/** Equal for outputs that look the same, whatever the last bits of their numbers. */
export function outputKey(html: string): string {
  // Controls are known by their inputs alone, so that a rerun does not take one from under the hand.
  return checksum(html.split(RESULTS_MARK)[0].replace(/(\.\d{7})\d+/g, "$1")).slice(0, 12);
}

function outputsHtml(outputs: Output[]): string {
  const keyed = (html: string) => `<div data-key="${outputKey(html)}">${html}</div>`;
  return outputs.map(outputHtml).map(keyed).join("\n");
}

function cellHtml(cell: Cell): string {
  if (cell.cell_type === "raw") return `<pre class="prose">${escapeHtml(cell.source)}</pre>`;
  if (cell.cell_type === "markdown") return proseHtml(withAttachments(cell));
  const code = `<pre class="code"><code>${highlightCode(cell.source)}</code></pre>`;
  const lines = cell.source.split("\n").length;
  const unfold = `<label><input type="checkbox"> Show all ${lines} lines</label>`;
  const { jupyter, tags } = cell.metadata as { jupyter?: { source_hidden?: boolean }; tags?: unknown[] };
  const summary = `<summary>Code${tags?.[0] ? `: ${escapeHtml(String(tags[0]))}` : ""}</summary>`;
  return [
    jupyter?.source_hidden
      ? `<details class="code">${summary}${code}</details>`
      : lines > OPEN_CODE_LINES
        ? `<div class="code long">${code}${unfold}</div>`
        : code,
    `<div class="outputs">${outputsHtml(cell.outputs ?? [])}</div>`,
  ].join("\n");
}

/** A cell of Markdown. */
export function proseHtml(markdown: string): string {
  // A link to another notebook leads to its page, and all pages lie in one folder.
  const html = markdownHtml(markdown).replace(/href="(?:[^":]*\/)?([^"/:]+)\.ipynb/g, 'href="$1.html');
  return `<div class="prose">${html}</div>`;
}

function withAttachments({ source, attachments = {} }: Cell): string {
  return source.replace(/\(attachment:([^)\s]+)/g, (link, name: string) => {
    const [image] = Object.entries(attachments[name] ?? {});
    return image ? `(data:${image[0]};base64,${joinLines(image[1]).replace(/\s/g, "")}` : link;
  });
}

/** One output. */
export function outputHtml(output: Output): string {
  if (output.output_type === "stream") return textHtml(output.text, output.name);
  if (output.output_type === "error") return textHtml(`${output.ename}: ${output.evalue}`, "stderr");
  const { data, metadata } = output;
  if ((metadata?.tuul as { standsInForControls?: boolean } | undefined)?.standsInForControls) return "";
  const controls = data[CONTROLS_MIME] as ControlsOutput | undefined;
  if (controls)
    return controlsHtml(controls, outputsHtml(controls.shown.map((own) => ({ ...output, data: own }))));
  const text = joinLines(data["text/plain"]);
  if (data[PLOTLY_MIME])
    return slidingFigureHtml({ layout: {}, ...(data[PLOTLY_MIME] as Pick<Figure, "data">), alt: text });
  if (data["text/html"]) return joinLines(data["text/html"]).replace(outputStyles(), "");
  const prose = data["text/markdown"] ?? data["text/latex"];
  if (prose) return proseHtml(joinLines(prose));
  const imageType = Object.keys(data).find((type) => type.startsWith("image/"));
  if (!imageType) return textHtml(text || JSON.stringify(data), "stdout");
  const image = joinLines(data[imageType]);
  const content = imageType === "image/svg+xml" ? `,${encodeURIComponent(image)}` : `;base64,${image}`;
  return `<img alt="${escapeHtml(text)}" src="${escapeHtml(`data:${imageType}${content}`)}">`;
}

function textHtml(text: string, stream: string): string {
  // eslint-disable-next-line no-control-regex -- a terminal's colours
  const plain = text.replace(/\x1b\[[\d;]*[A-Za-z]/g, "");
  return `<pre class="${escapeHtml(stream)}">${escapeHtml(plain)}</pre>`;
}
