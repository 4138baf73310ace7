import { InputError } from "../basics/input-error";
import { optionHint } from "../basics/option-hints";
import { describeLoss } from "../io/account";
import { READ_AS_ONE } from "../io/assemble/join-tables";
import { readWind } from "../io/node-files";
import type { ReadOptions } from "../io/options";
import type { WindFile } from "../io/wind-file";
import { packagePath } from "../package-root";
import { counted, escapeHtml } from "../report/html";
import { display, htmlBundle } from "./display";
import { givenRecord, type GivenRecord } from "./kernel-link";

/** The files that the command or the page was given, or else those of the notebook's settings. */
function recordFiles(settings: string | readonly string[]): GivenRecord {
  return givenRecord() ?? { files: [settings].flat().filter(Boolean), options: {} };
}

/** A step that a reader's files cannot support is no fault of the notebook. The runner learns of those by a mark on an output. */
const areOwn = (files: readonly string[]) =>
  files.some((file) => typeof file === "string" && !file.startsWith(packagePath("examples")));

/** Shows what the reader took from a file, what it dropped and what it doubts. */
function showReading(record: WindFile, files: readonly string[]): WindFile {
  const { speedColumn, directionColumn, unit } = record.source;
  const height = record.height === null ? "an unknown height" : `${record.height} m`;
  const heading =
    `${record.label}${record.simulated ? " (simulated)" : ""}: ${counted(record.rows, "row")}` +
    (speedColumn ? `, speeds from "${speedColumn}" in ${unit} at ${height}` : "") +
    (directionColumn ? `, directions from "${directionColumn}".` : ".");
  const notes = [...record.warnings, ...record.dropped.map(describeLoss)];
  const list = notes.map((note) => `<li>${escapeHtml(note)}</li>`).join("");
  const html = `<div class="tuul-box${list ? " differs" : ""}"><p>${escapeHtml(heading)}</p><ul>${list}</ul></div>`;
  display(htmlBundle(html, [heading, ...notes].join("\n")), {
    tuul: { warnings: record.warnings, isOwnRecord: areOwn(files) },
  });
  return record;
}

/** Reads those files as one record, and shows the reading. With none, the result is null. */
export async function readGivenRecord(
  files: string | readonly string[],
  options: ReadOptions,
  { refusesSeveral }: { refusesSeveral: boolean },
): Promise<WindFile | null> {
  const given = recordFiles(files);
  if (given.files.length === 0) return null;
  const record = await readWind(given.files, { ...options, ...given.options });
  const arePooled =
    record.source.pooledBy.length > 0 || record.warnings.some((warning) => warning.includes(READ_AS_ONE));
  if (refusesSeveral && arePooled)
    throw new InputError(
      `${record.label} holds several stations, and a notebook follows one. Give one file, or choose with ${optionHint("where")} or ${optionHint("sheet")}. ` +
        'To test them all, use tuul replicate or the page "Test the claims".',
    );
  return showReading(record, given.files);
}

/** Reads each of those files as a record of its own, and shows the readings. */
export async function readGivenRecords(
  files: readonly string[],
  options: readonly ReadOptions[],
): Promise<WindFile[]> {
  const given = recordFiles(files);
  const read = given.files.map((file, place) => readWind(file, { ...options[place], ...given.options }));
  return (await Promise.all(read)).map((record) => showReading(record, given.files));
}

/** The files that were dropped on a live page or given with `--record`; if there are none, those of `otherwise`. */
export function givenFiles(otherwise: string | readonly string[]): string[] {
  const { files } = recordFiles(otherwise);
  if (!givenRecord() && areOwn(files))
    display(
      { "text/plain": `Reading ${counted(files.length, "file")} of your own.` },
      { tuul: { isOwnRecord: true } },
    );
  return files;
}
