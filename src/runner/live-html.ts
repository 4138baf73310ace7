import { scriptJson } from "../report/html";
import type { Notebook } from "./notebook-format";

/** Lets a page run its own scripts and workers, and send or fetch nothing. */
export const OFFLINE_POLICY = [
  "default-src 'none'",
  "script-src 'self' blob: 'unsafe-eval'",
  "worker-src blob:",
  "connect-src 'none'",
  "style-src 'self' 'unsafe-inline'",
  "img-src data: blob:",
  "font-src data:",
  "form-action 'none'",
  "base-uri 'none'",
].join("; ");

/** A button that assets/wake.js acts on. */
export const button = (action: string, text: string, primary = false): string =>
  `<button type="button" data-action="${action}"${primary ? ' class="primary"' : ""}>${text}</button>`;
/** A button that asks for files. */
export const fileButton = (text: string, multiple = true): string =>
  `<label class="file-button">${text}<input type="file"${multiple ? " multiple" : ""}></label>`;

/** A notebook's controls, and what its editor needs. `texts` are the files of any paper of its own. */
export function liveControlsHtml(name: string, { cells }: Notebook, texts: Record<string, string>): string {
  const sources = cells.map(({ source }) => source);
  const readsFiles = sources.some((source) => /\bread(Records?|Wind|PowerCurve)\(/.test(source));
  const tools = (id: string, ...buttons: string[]) =>
    `<template id="${id}"><div class="cell-tools">${buttons.join("")}${button("reset", "Reset")}</div></template>`;
  return [
    '<div class="live-bar needs-scripts">',
    button("run-all", "Run all", true) + button("stop", "Stop") + button("download", "Download"),
    button("reset-page", "Reset page") + (readsFiles ? fileButton("Use your file") : ""),
    '<span role="status">Click on code to edit it</span><p id="chosen-files"></p>',
    '<p id="not-stored" class="tuul-box fails" hidden>This browser will not store your edits, so a reload loses them. Download keeps them.</p>',
    "</div>",
    tools("code-tools", button("run", "Run cell"), button("add", "New cell")),
    tools("text-tools", button("edit", "Edit text"), button("run", "Show text")),
    `<script type="application/json" id="notebook-data">${scriptJson({ name, sources, texts })}</script>`,
  ].join("\n");
}
