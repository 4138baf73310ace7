import katexPlugin from "@vscode/markdown-it-katex";
import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import MarkdownIt from "markdown-it";

highlighter.registerLanguage("typescript", typescript);

/** TypeScript as coloured HTML. */
export function highlightCode(code: string): string {
  return highlighter.highlight(code, { language: "typescript", ignoreIllegals: true }).value;
}

// Raw HTML is off, so that text stays text.
const markdown = new MarkdownIt({
  html: false,
  highlight: (code, language) =>
    /^(ts|js|typescript|javascript)$/.test(language) ? highlightCode(code) : "",
}).use((katexPlugin as unknown as { default: typeof katexPlugin }).default ?? katexPlugin);

/** Markdown as HTML, with formulas between dollar signs typeset. */
export function markdownHtml(source: string): string {
  return markdown.render(source);
}
