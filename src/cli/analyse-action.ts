import { toAnalysis } from "../analysis/numbers/analyse-wind";
import { runMethods } from "../analysis/numbers/findings";
import { checkAnalysisOptions, type AnalysisOptions } from "../analysis/numbers/options";
import type { WindReport } from "../analysis/write-wind-report";
import type { ReadOptions } from "../io/options";
import { readWind } from "../io/read-wind";
import { progressOfLongWork } from "./analyse-progress";
import { summaryText } from "./analyse-summary";
import { print, warn } from "./terminal";

/** The flags of `tuul analyse`. */
export interface AnalyseFlags extends Omit<ReadOptions & AnalysisOptions, "onProgress" | "powerCurve"> {
  json?: boolean;
  out?: string;
  powerCurve?: string;
}

/** Reading takes about this much of the time. */
const READING = 0.6;
const ANALYSING = 0.3;

/** Runs `tuul analyse`. */
export async function analyse(files: string[], flags: AnalyseFlags): Promise<void> {
  const { json, out, powerCurve, hubHeight, shearExponent, calmBelow, directionStep, ...reading } = flags;
  const options: AnalysisOptions = { hubHeight, shearExponent, calmBelow, directionStep };
  // Mistakes here should show before a long file is read.
  checkAnalysisOptions(options);
  if (powerCurve !== undefined) {
    options.powerCurve = await (await import("../io/formats/power-curve-file.js")).readPowerCurve(powerCurve);
  }

  const progress = await progressOfLongWork();
  let findings;
  let report: WindReport | undefined;
  try {
    const record = await readWind(files, {
      ...reading,
      onProgress: ({ bytesRead, totalBytes, rows }) =>
        progress.update((READING * bytesRead) / totalBytes, "reading", rows),
    });
    findings = runMethods(record, {
      ...options,
      onProgress: ({ share, step }) => progress.update(READING + ANALYSING * share, step, record.rows),
    });
    if (out !== undefined) {
      progress.update(READING + ANALYSING, "writing the report", record.rows);
      report = (await import("../analysis/write-wind-report.js")).writeFindings(out, findings);
    }
  } finally {
    progress.stop();
  }

  const analysis = report?.analysis ?? toAnalysis(findings);
  // JSON escapes only the lower control characters, and the terminal's guard would change the rest.
  const escape = (letter: string) => `\\u00${letter.charCodeAt(0).toString(16)}`;
  print(json ? JSON.stringify(analysis, null, 2).replace(/[\x7f-\x9f]/g, escape) : summaryText(analysis));
  for (const warning of [...findings.warnings, ...(report?.warnings ?? [])]) warn(`Warning: ${warning}`);
  if (report)
    (json ? warn : print)(
      `${json ? "" : "\n"}Wrote ${report.page} and ${report.files.length - 1} files beside it.`,
    );
}
