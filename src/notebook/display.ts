import type { Figure } from "../figures/figure";
import { drawScript, figureHtml, PLOT_CONFIG, readAsset } from "../report/figure-html";
import { checksum } from "../package-root";
import { sendOutput } from "./kernel-link";

/** VS Code and JupyterLab's Plotly extension draw this type themselves. */
export const PLOTLY_MIME = "application/vnd.plotly.v1+json";

/** The controls of `interact`, which only our pages draw. */
export const CONTROLS_MIME = "application/vnd.tuul.controls+json";

/** One output in several forms, by MIME type. */
export type Bundle = Record<string, unknown> & { "text/plain": string };

/** An output's name, under which a later cell can replace it. */
export interface DisplayId {
  id: string;
  isUpdate: boolean;
}

/** Sends an output to the running cell. Outside a kernel it prints the plain text. */
export function display(data: Bundle, metadata: object = {}, named?: DisplayId): void {
  sendOutput({ data, metadata, ...(named && { transient: { display_id: named.id } }) }, !!named?.isUpdate);
}

/** The styles that each HTML output carries, since a live notebook has no style sheet of ours. */
export function outputStyles(): string {
  const compact = readAsset("output.css").replace(/\/\*.*?\*\/|\n\s*/g, "");
  return `<style>${compact}</style>`;
}

/** An output of HTML, with its plain-text form. */
export function htmlBundle(html: string, text: string): Bundle {
  // The last two classes keep Jupyter's MathJax off dollar signs in users' text.
  return {
    "text/html": `${outputStyles()}<div class="tuul tex2jax_ignore mathjax_ignore">${html}</div>`,
    "text/plain": text,
  };
}

/** A figure for every front end: Plotly's own type, a script for Jupyter, and the text alternative. */
export function figureBundle(figure: Figure): Bundle {
  const html = figureHtml(figure);
  const id = checksum(html).slice(0, 12);
  const script = `(() => {${drawScript()}${readAsset("jupyter.js")}drawInJupyter("${id}");})();`;
  return {
    [PLOTLY_MIME]: { data: figure.data, layout: figure.layout, config: PLOT_CONFIG },
    "text/html": `<div data-figure="${id}">${html}</div><script>${script}</script>`,
    "text/plain": figure.alt,
  };
}
