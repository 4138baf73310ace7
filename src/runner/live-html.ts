import { escapeHtml, scriptJson } from "../report/html";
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

const button = (action: string, text: string, primary = false) =>
  `<button type="button" data-action="${action}"${primary ? ' class="primary"' : ""}>${text}</button>`;
const fileButton = (text: string, multiple = true) =>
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

const SLOTS = [
  [
    "record",
    "Wind file",
    "CSV or other text, xlsx, NetCDF, JSON, zip or a WAsP table. Several are read as one.",
  ],
  ["powerCurve", "Power curve", "If you want a turbine's energy."],
  ["reference", "Reference", "A long record from nearby, if you want the long-term wind."],
];

/** The body of the page "Analyse your file". */
export function analyseBody(): string {
  const slots = SLOTS.map(
    ([slot, name, help]) =>
      `<div class="slot" data-slot="${slot}"><p><strong>${name}.</strong> ${escapeHtml(help)}</p><p class="chosen"></p>` +
      `${fileButton(`Choose a ${name.toLowerCase()}`, slot !== "powerCurve")} ${button("remove", "Remove")}</div>`,
  );
  const options = (group: string, summary: string) =>
    `<details><summary>${summary}</summary><form data-options="${group}"></form></details>`;
  return [
    "<h1>Analyse your file</h1>",
    "<p>Drop a wind record on this page, and get the report of <code>tuul analyse</code>. <strong>Nothing leaves this computer:</strong> " +
      "the work is done in your browser, and the page's content security policy forbids it to send anything.</p>",
    '<p class="without-scripts">This page needs scripts. Without them, run <code>tuul analyse FILE --out FOLDER</code>.</p>',
    `<div class="needs-scripts"><div class="slots">${slots.join("")}</div>`,
    options("analysis", "Hub height, air density and how the wind was measured"),
    options("record", "How to read the wind file"),
    options("powerCurve", "How to read the power curve"),
    options("reference", "How to read the reference"),
    `</div><div class="live-bar needs-scripts">${button("analyse", "Analyse", true)}${button("stop", "Stop")}`,
    `<span id="downloads" hidden>${button("download", "Download the report")} <a href="#" download="wind.tab">wind.tab</a></span>`,
    '<progress aria-label="Progress"></progress><span role="status">Choose a wind file.</span></div>',
    '<div id="question"></div><div id="report"></div>',
  ].join("\n");
}
