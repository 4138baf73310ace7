import { readText } from "../package-root";
import { drawScript, plotlyPath, readAsset } from "./figure-html";
import { escapeHtml } from "./html";

/** A page of a report. */
export interface Page {
  title: string;
  /** HTML. Its `h2` and `h3` headings make the table of contents. */
  body: string;
  /** True puts styles and scripts in the page itself; otherwise it needs the folder `assets` beside it. */
  standalone?: boolean;
  /** Links to the site's other pages, as HTML. */
  links?: readonly string[];
  /** Its content security policy. */
  policy?: string;
}

/** A whole HTML page that works offline from `file://`. */
export function pageHtml({ title, body, standalone = false, links = [], policy }: Page): string {
  const { html, contents } = withAnchors(body);
  const hasFigures = html.includes('class="tuul-plot"');
  const styles = standalone
    ? `<style>${styleSheet()}</style>`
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
${policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">\n` : ""}<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
${styles}
</head>
<body>
<nav aria-label="Contents">${home}<a class="skip" href="#main">Skip to the page</a><div class="site">${links.join("")}</div>${codeSwitch}${contents}</nav>
<main class="tuul" id="main">
${html}
</main>
${hasFigures && standalone ? script("plotly.min.js", () => readText(plotlyPath())) : ""}
${script("tuul.js", pageScript)}
</body>
</html>
`;
}

/** What draws the figures. */
export const pageScript = (): string => drawScript() + readAsset("page.js");

/** The styles of a page and its outputs. */
export const styleSheet = (): string => readAsset("page.css") + readAsset("output.css");

function withAnchors(body: string): { html: string; contents: string } {
  const used = new Set(["main", "report", "question", "downloads"]);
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
