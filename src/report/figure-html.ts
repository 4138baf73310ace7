import type { Figure } from "../figures/figure";
import { installedPath, packagePath, readText } from "../package-root";
import { escapeHtml, scriptJson } from "./html";

/** The prebuilt Plotly library. */
export function plotlyPath(): string {
  return installedPath("plotly.js-dist-min");
}

/** One of the package's style sheets or browser scripts. */
export function readAsset(name: string): string {
  return readText(packagePath("assets", name));
}

/** What fits a figure to its place and draws it, in a page and in Jupyter. */
export const drawScript = (): string => readAsset("fit.js") + readAsset("draw.js");

/** Plotly's options for every figure. */
export const PLOT_CONFIG = {
  responsive: true,
  displaylogo: false,
  // Nothing here may reach for the network.
  showSendToCloud: false,
  modeBarButtonsToRemove: ["select2d", "lasso2d", "sendChartToCloud"],
  toImageButtonOptions: { format: "svg" },
};

/** A figure's place in a page. It shows the text alternative until `assets/draw.js` draws it. */
export function figureHtml({ data, layout, alt }: Figure): string {
  const height = typeof layout.height === "number" ? layout.height : 480;
  return (
    `<div class="tuul-plot" role="img" aria-label="${escapeHtml(alt)}" style="min-height:${height}px">` +
    `<script type="application/json">${scriptJson({ data, layout, config: PLOT_CONFIG })}</script><p>Figure: ${escapeHtml(alt)}</p></div>`
  );
}
