import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn, packagePath, readText } from "../package-root";
import { plotlyPath, readAsset } from "../report/figure-html";
import { pageScript, styleSheet } from "../report/page";
import type { Files } from "../report/write-report";

/** The files that a report's pages share, by their path in it. */
export function sharedAssets(): Files {
  const live = packagePath("dist", "vendor", "live");
  return {
    "assets/tuul.css":
      mathsStyles() + styleSheet() + ["live.css", "cells.css", "controls.css"].map(readAsset).join(""),
    "assets/tuul.js": pageScript() + readAsset("wake.js") + readAsset("controls.js"),
    // In a function, so that a page can put Plotly's text into a report to download.
    "assets/plotly.min.js": `(window.tuulPlotlySource = function () {\n${readText(plotlyPath())}\n}).call(window);\n`,
    ...Object.fromEntries(filesIn(live).map((name) => [`assets/${name}`, readFileSync(join(live, name))])),
  };
}

/** KaTeX's style sheet with its fonts inside. */
function mathsStyles(): string {
  const path = require.resolve("katex/dist/katex.min.css");
  return readFileSync(path, "utf8").replace(/src:url\((fonts\/[^)]+\.woff2)\)[^;}]*/g, (_, font: string) => {
    return `src:url(data:font/woff2;base64,${readFileSync(join(dirname(path), font), "base64")})`;
  });
}
