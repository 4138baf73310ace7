import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { plotlyPath, readAsset } from "./figure-html";
import { escapeHtml } from "./html";

/** A page of a report. */
export interface Page {
  title: string;
  /** HTML. Its `h2` and `h3` headings make the table of contents. */
  body: string;
  /** True puts styles and scripts in the page itself; otherwise it needs {@link sharedAssets} beside it. */
  standalone?: boolean;
}

/** A whole HTML page that works offline from `file://`. */
export function pageHtml({ title, body, standalone = false }: Page): string {
  const { html, contents } = withAnchors(body);
  const hasFigures = html.includes('class="tuul-plot"');
  const styles = standalone
    ? `<style>${styleSheet(html.includes('class="katex'))}</style>`
    : '<link rel="stylesheet" href="assets/tuul.css">';
  const script = (name: string, text: () => string) =>
    standalone
      ? `<script>${text().replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>`
      : `<script src="assets/${name}"></script>`;
  const home = standalone
    ? '<a class="home" href="#">tuul</a>'
    : '<a class="home" href="index.html">tuul</a>';
  const codeSwitch = html.includes('<pre class="code">')
    ? '<label><input type="checkbox" id="show-code" checked> Show the code</label>'
    : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
${styles}
</head>
<body>
<nav aria-label="Contents">${home}${codeSwitch}${contents}</nav>
<main class="tuul">
${html}
</main>
${hasFigures ? script("plotly.min.js", plotlyScript) : ""}
${script("tuul.js", pageScript)}
</body>
</html>
`;
}

/** The files that pages share, by their path in the report. */
export function sharedAssets(): Record<string, string> {
  return {
    "assets/tuul.css": styleSheet(true),
    "assets/tuul.js": pageScript(),
    "assets/plotly.min.js": plotlyScript(),
  };
}

const plotlyScript = () => readFileSync(plotlyPath(), "utf8");
const pageScript = () => readAsset("draw.js") + readAsset("page.js");
const styleSheet = (maths: boolean) =>
  (maths ? mathsStyles() : "") + readAsset("page.css") + readAsset("output.css");

/** KaTeX's style sheet with its fonts inside. */
function mathsStyles(): string {
  const path = require.resolve("katex/dist/katex.min.css");
  return readFileSync(path, "utf8").replace(/src:url\((fonts\/[^)]+\.woff2)\)[^;}]*/g, (_, font: string) => {
    return `src:url(data:font/woff2;base64,${readFileSync(join(dirname(path), font), "base64")})`;
  });
}

function withAnchors(body: string): { html: string; contents: string } {
  const used = new Set<string>();
  let contents = "";
  const html = body.replace(/<(h[23])>(.*?)<\/\1>/g, (_, tag: string, heading: string) => {
    const label = heading.replace(/<\/?a\b[^>]*>/g, "");
    const words = label
      .replace(/<math.*?<\/math>|<[^>]*>|&\w+;/g, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu);
    let id = words?.join("-") ?? "section";
    while (used.has(id)) id += "-again";
    used.add(id);
    contents += `<a class="${tag}" href="#${id}">${label}</a>`;
    return `<${tag} id="${id}">${heading}</${tag}>`;
  });
  return { html, contents };
}
