import { describeLoss } from "../io/messages";
import type { WindFile } from "../io/wind-file";
import { counted, escapeHtml } from "../report/html";
import { display, htmlBundle } from "./display";
import { givenRecord, type GivenRecord } from "./kernel-link";

/** The files that the command or the page was given, or else those of the notebook's settings. */
export function recordFiles(settings: string | readonly string[]): GivenRecord {
  return givenRecord() ?? { files: [settings].flat().filter(Boolean), options: {} };
}

/** Shows what the reader took from a file, what it dropped and what it doubts. */
export function showReading(record: WindFile): WindFile {
  const { speedColumn, directionColumn, unit } = record.source;
  const height = record.height === null ? "an unknown height" : `${record.height} m`;
  const heading =
    `${record.label}${record.simulated ? " (simulated)" : ""}: ${counted(record.rows, "row")}` +
    (speedColumn ? `, speeds from "${speedColumn}" in ${unit} at ${height}` : "") +
    (directionColumn ? `, directions from "${directionColumn}".` : ".");
  const notes = [...record.warnings, ...record.dropped.map(describeLoss)];
  const list = notes.map((note) => `<li>${escapeHtml(note)}</li>`).join("");
  const html = `<div class="tuul-box${list ? " differs" : ""}"><p>${escapeHtml(heading)}</p><ul>${list}</ul></div>`;
  display(htmlBundle(html, [heading, ...notes].join("\n")), { tuul: { warnings: record.warnings } });
  return record;
}

/** The files that were dropped on a live page; otherwise these. */
export function givenFiles(otherwise: string | readonly string[]): string[] {
  return recordFiles(otherwise).files;
}
