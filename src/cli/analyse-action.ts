import { toAnalysis } from "../analysis/analyse-wind";
import { runMethods } from "../analysis/findings";
import { checkAnalysisOptions, type AnalysisOptions } from "../analysis/options";
import type { ReadOptions } from "../io/options";
import { readPowerCurve } from "../io/power-curve-file";
import { readWind } from "../io/read-wind";
import { print, warn } from "./terminal";

/** The flags of `tuul analyse`. */
export interface AnalyseFlags extends Omit<ReadOptions & AnalysisOptions, "onProgress" | "powerCurve"> {
  json?: boolean;
  out?: string;
  powerCurve?: string;
}

/** Runs `tuul analyse`. */
export async function analyse(files: string[], flags: AnalyseFlags): Promise<void> {
  const { json, out, powerCurve, hubHeight, shearExponent, calmBelow, directionStep, ...reading } = flags;
  const options: AnalysisOptions = { hubHeight, shearExponent, calmBelow, directionStep };
  checkAnalysisOptions(options);
  if (powerCurve !== undefined) options.powerCurve = await readPowerCurve(powerCurve);
  const findings = runMethods(await readWind(files, reading), options);
  void [json, out];
  for (const warning of findings.warnings) warn(`Warning: ${warning}`);
  print(JSON.stringify(toAnalysis(findings), null, 2));
}
