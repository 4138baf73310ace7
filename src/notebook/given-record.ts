import { describeLoss } from "../io/messages";
import type { ReadOptions } from "../io/options";
import type { WindFile } from "../io/wind-file";
import { counted, escapeHtml } from "../report/html";
import { display, htmlBundle } from "./display";

/** The files that stand in for a paper's record, and the reader's options for them. */
export interface GivenRecord {
  files: string[];
  options: ReadOptions;
}

/** The variable by which `tuul reproduce --record` hands its files to the kernel, as JSON. */
export const RECORD_VARIABLE = "TUUL_RECORD";

/** The files that the command gave, or else those of the notebook's settings. */
export function recordFiles(settings: string | readonly string[]): GivenRecord {
  const given = process.env[RECORD_VARIABLE];
  return given
    ? (JSON.parse(given) as GivenRecord)
    : { files: [settings].flat().filter(Boolean), options: {} };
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
