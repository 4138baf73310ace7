import { toAnalysis } from "../analysis/numbers/analyse-wind";
import { respellFindings, runMethods } from "../analysis/numbers/findings";
import { ANALYSIS_OPTIONS, checkAnalysisOptions, type AnalysisOptions } from "../analysis/numbers/options";
import type { WindReport } from "../analysis/write-wind-report";
import { InputError } from "../basics/input-error";
import { readPowerCurve, readWind } from "../io/node-files";
import { READ_OPTIONS, type ReadOptions } from "../io/options";
import { progressOfLongWork } from "./analyse-progress";
import { summaryText } from "./analyse-summary";
import { flagOf, flagsAmong, flagSpeller, spelling } from "./flags";
import { printResult } from "./terminal";

/** The flags of `tuul analyse`. */
export interface AnalyseFlags extends Omit<
  ReadOptions & AnalysisOptions,
  "onProgress" | "powerCurve" | "reference"
> {
  json?: boolean;
  out?: string;
  powerCurve?: string;
  reference?: string;
}

/** Reading takes about this much of the time. */
const READING = 0.6;
const ANALYSING = 0.3;

const asFlags = flagSpeller([...READ_OPTIONS.map(({ name }) => name), ...ANALYSIS_OPTIONS, "wide"]);
const CURVE_FLAGS = {
  speedColumn: "curveSpeed",
  powerColumn: "curvePower",
  airDensity: "curveDensity",
  ratedPower: "ratedPower",
};
const REFERENCE_FLAGS = Object.fromEntries(
  ["speed", "direction", "unit", "time", "dateOrder", "where", "at", "from", "to", "dropStuck"].map(
    (name) => [name, `reference${name[0].toUpperCase()}${name.slice(1)}`],
  ),
);

/** Runs `tuul analyse`. */
export function analyse(files: string[], flags: AnalyseFlags): Promise<void> {
  return spelling(asFlags, () => run(files, flags));
}

/** Reads the file that a flag names, with the options that further flags give. Its messages name those flags. */
async function sideFile<Read extends { warnings: string[] }>(
  flags: AnalyseFlags,
  name: "powerCurve" | "reference",
  optionFlags: Record<string, string>,
  read: (path: string, options: object) => Promise<Read>,
): Promise<Read | undefined> {
  const [path, values] = [flags[name], new Map(Object.entries(flags))];
  const given = Object.entries(optionFlags).filter(([, flag]) => values.get(flag) !== undefined);
  if (path === undefined) {
    if (given.length > 0)
      throw new InputError(`${flagOf(given[0][1])} has no effect alone. Add ${flagOf(name)}.`);
    return undefined;
  }
  // The other options have no flag for this file, and must not be spelled as the record's.
  const spell = (message: string) =>
    flagSpeller(
      Object.keys(optionFlags),
      optionFlags,
    )(message).replace(/`(\w+)(: [^`]*)?`/g, "the library's option $1");
  const options = Object.fromEntries(given.map(([option, flag]) => [option, values.get(flag)]));
  const file = await spelling(spell, () => read(path, options));
  return { ...file, warnings: file.warnings.map(spell) };
}

async function run(files: string[], flags: AnalyseFlags): Promise<void> {
  const { json, out } = flags;
  const reading: ReadOptions = flagsAmong(
    flags,
    READ_OPTIONS.map(({ name }) => name),
  );
  // Mistakes here should show before a long file is read.
  const options: AnalysisOptions = {
    ...flagsAmong(flags, ANALYSIS_OPTIONS),
    powerCurve: await sideFile(flags, "powerCurve", CURVE_FLAGS, readPowerCurve),
    reference: await sideFile(flags, "reference", REFERENCE_FLAGS, readWind),
  };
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
  printResult(json ? analysis : summaryText(analysis), findings.warnings, report);
}
