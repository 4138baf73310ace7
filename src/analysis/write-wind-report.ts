import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checksum, writeReport } from "../report/write-report";
import type { WindRecord } from "../wind/record";
import { toAnalysis } from "./analyse-wind";
import { runMethods, type Findings } from "./findings";
import type { AnalysisOptions } from "./options";
import { reportFiles } from "./report-files";
import type { WindAnalysis } from "./wind-analysis";

/** What {@link writeWindReport} wrote. */
export interface WindReport {
  analysis: WindAnalysis;
  /** The path of the page. */
  page: string;
  /** The names of all the files in the folder, the page's included. */
  files: string[];
  /** What could not be written, and why. The analysis has its own warnings. */
  warnings: string[];
}

/**
 * Analyses a record as {@link analyseWind} does, and writes what `tuul analyse --out` writes: a self-contained page,
 * its tables as CSV, the JSON and a WAsP `.tab` file. It never overwrites a file that tuul did not write, or one
 * that has been changed since.
 *
 * @example
 * writeWindReport("my-report", simulateWind({ days: 30 })).page;
 */
export function writeWindReport(
  folder: string,
  record: WindRecord,
  options: AnalysisOptions = {},
): WindReport {
  return writeFindings(folder, runMethods(record, options));
}

/** {@link writeWindReport} for methods that have already run. */
export function writeFindings(folder: string, findings: Findings): WindReport {
  const analysis = toAnalysis(findings);
  const { files, warnings } = reportFiles(analysis, findings);
  writeReport(folder, files);
  removeStaleTables(folder, files);
  return { analysis, page: join(folder, "index.html"), files: Object.keys(files), warnings };
}

/** An earlier record's table would pass for this one's. Only what tuul wrote, and nobody changed, is removed. */
function removeStaleTables(folder: string, files: Record<string, string>): void {
  const written = JSON.parse(readFileSync(join(folder, ".tuul-files.json"), "utf8")) as Record<
    string,
    string
  >;
  for (const [name, sum] of Object.entries(written)) {
    if (name in files || !/^[a-z-]+\.(csv|tab)$/.test(name)) continue;
    const path = join(folder, name);
    try {
      if (checksum(readFileSync(path)) === sum) rmSync(path);
    } catch {
      // It is gone already.
    }
  }
}
