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
  reference?: string[];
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

/** Reads the files that a flag names, with the options that further flags give. Its messages name those flags. */
async function sideFiles<Read extends { warnings: string[] }>(
  flags: AnalyseFlags,
  name: "powerCurve" | "reference",
  optionFlags: Record<string, string>,
  read: (path: string, options: object) => Promise<Read>,
): Promise<Read[]> {
  const [paths, values] = [[flags[name] ?? []].flat(), new Map(Object.entries(flags))];
  const given = Object.entries(optionFlags).filter(([, flag]) => values.get(flag) !== undefined);
  if (paths.length === 0 && given.length > 0)
    throw new InputError(`${flagOf(given[0][1])} has no effect alone. Add ${flagOf(name)}.`);
  // The other options have no flag for this file, and must not be spelled as the record's.
  const spell = (message: string) =>
    flagSpeller(
      Object.keys(optionFlags),
      optionFlags,
    )(message).replace(/`(\w+)(: [^`]*)?`/g, "the library's option $1");
  // A flag that is given several times pairs off with the files, or takes several columns from one file.
  const lists = given.map(([option, flag]) => ({ option, flag, list: [values.get(flag)].flat() }));
  const count = paths.length === 1 ? Math.max(1, ...lists.map(({ list }) => list.length)) : paths.length;
  const odd = lists.find(({ list }) => list.length !== 1 && list.length !== count);
  if (odd)
    throw new InputError(
      `${flagOf(odd.flag)} is given ${odd.list.length} times for ${count} references. Give it once, or once for each.`,
    );
  const files: Read[] = [];
  for (let place = 0; place < count; place++) {
    const options = Object.fromEntries(lists.map(({ option, list }) => [option, list[place] ?? list[0]]));
    const file = await spelling(spell, () => read(paths[place] ?? paths[0], options));
    files.push({ ...file, warnings: file.warnings.map(spell) });
  }
  return files;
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
    powerCurve: (await sideFiles(flags, "powerCurve", CURVE_FLAGS, readPowerCurve))[0],
    reference: await sideFiles(flags, "reference", REFERENCE_FLAGS, readWind),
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
