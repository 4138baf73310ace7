import { toAnalysis } from "../analysis/numbers/analyse-wind";
import { respellFindings, runMethods } from "../analysis/numbers/findings";
import { ANALYSIS_OPTIONS, checkAnalysisOptions, type AnalysisOptions } from "../analysis/numbers/options";
import type { WindReport } from "../analysis/write-wind-report";
import { InputError } from "../basics/input-error";
import { readPowerCurve, readWind } from "../io/node-files";
import { READ_OPTIONS, type ReadOptions } from "../io/options";
import { progressOfLongWork } from "./analyse-progress";
import { summaryText } from "./analyse-summary";
import { flagOf, flagSpeller, spelling } from "./flags";
import { print, warn } from "./terminal";

/** The flags of `tuul analyse`. */
export interface AnalyseFlags extends Omit<ReadOptions & AnalysisOptions, "onProgress" | "powerCurve"> {
  json?: boolean;
  out?: string;
  powerCurve?: string;
  curveSpeed?: string;
  curvePower?: string;
  curveDensity?: number;
  ratedPower?: number;
}

/** Reading takes about this much of the time. */
const READING = 0.6;
const ANALYSING = 0.3;

const asFlags = flagSpeller([...READ_OPTIONS.map(({ name }) => name), ...ANALYSIS_OPTIONS]);
const CURVE_FLAGS = {
  speedColumn: "curveSpeed",
  powerColumn: "curvePower",
  airDensity: "curveDensity",
  ratedPower: "ratedPower",
} as const;

/** Runs `tuul analyse`. */
export function analyse(files: string[], flags: AnalyseFlags): Promise<void> {
  return spelling(asFlags, () => run(files, flags));
}

async function curveOf(flags: AnalyseFlags): Promise<AnalysisOptions["powerCurve"]> {
  const { powerCurve } = flags;
  const given = Object.entries(CURVE_FLAGS).filter(([, flag]) => flags[flag] !== undefined);
  if (powerCurve === undefined) {
    if (given.length > 0)
      throw new InputError(`${flagOf(given[0][1])} has no effect alone. Add --power-curve.`);
    return undefined;
  }
  const spell = flagSpeller(Object.keys(CURVE_FLAGS), CURVE_FLAGS);
  const options = Object.fromEntries(given.map(([option, flag]) => [option, flags[flag]]));
  const curve = await spelling(spell, () => readPowerCurve(powerCurve, options));
  return { ...curve, warnings: curve.warnings.map(spell) };
}

async function run(files: string[], flags: AnalyseFlags): Promise<void> {
  const { json, out } = flags;
  const only = (names: readonly string[]) =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
  const reading: ReadOptions = only(READ_OPTIONS.map(({ name }) => name));
  // Mistakes here should show before a long file is read.
  const options: AnalysisOptions = { ...only(ANALYSIS_OPTIONS), powerCurve: await curveOf(flags) };
  checkAnalysisOptions(options);

  const progress = await progressOfLongWork();
  let findings;
  let report: WindReport | undefined;
  try {
    const record = await readWind(files, {
      ...reading,
      onProgress: ({ bytesRead, totalBytes, rows }) =>
        progress.update((READING * bytesRead) / totalBytes, "reading", rows),
    });
    const found = runMethods(record, {
      ...options,
      onProgress: ({ share, step }) => progress.update(READING + ANALYSING * share, step, record.rows),
    });
    findings = respellFindings(found, asFlags);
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
