import { writeReport } from "../report/write-report";
import type { WindRecord } from "../wind/record/record";
import { toAnalysis } from "./numbers/analyse-wind";
import { runMethods, type Findings } from "./numbers/findings";
import type { AnalysisOptions } from "./numbers/options";
import { filesOf, type ReportParts } from "./presentation/report-draft";
import { reportParts } from "./presentation/report-files";
import type { WindAnalysis } from "./numbers/wind-analysis";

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
  return { analysis, ...writeParts(folder, reportParts(analysis, findings)) };
}

/** Writes any of tuul's reports. */
export function writeParts(folder: string, parts: ReportParts): Omit<WindReport, "analysis"> {
  const files = filesOf(parts);
  // An earlier record's table would pass for this one's.
  writeReport(folder, files, {
    superseded: /^([a-z-]+\.(csv|tab)|(analysis|comparison|replication)\.json)$/,
  });
  return {
    page: `${folder.replace(/(?<=.)[\\/]+$/, "")}/index.html`,
    files: Object.keys(files),
    warnings: parts.warnings,
  };
}
