import { InputError } from "../../basics/input-error";
import type { AnalysisOptions } from "./options";

/** The parts of an analysis, by their JSON fields, and what people call them. */
export const PART_NAMES = {
  quality: "quality checks",
  trend: "breaks and trend",
  weibull: "Weibull fit",
  energyWeibull: "energy-preserving fit",
  gamma: "gamma fit",
  ranking: "ranking of distributions",
  bestLaw: "best distribution",
  powerTransform: "power transform",
  monthly: "monthly means",
  monthByHour: "month-by-hour table",
  daily: "daily cycle",
  yearToYear: "year-to-year bands",
  averaging: "averaging intervals",
  lexis: "Lexis check",
  rose: "wind rose",
  sectorWeibull: "laws by sector",
  roseComponents: "components of the monthly roses",
  turbulence: "turbulence intensity",
  heights: "speeds by height",
  shear: "shear",
  sectorCoefficients: "sector coefficients",
  mastShadow: "mast shadow",
  longTerm: "long-term correction",
  hub: "wind at hub height",
  energy: "energy",
} as const;

/** A field of `WindAnalysis` that is null when the data cannot support it. */
export type AnalysisPart = keyof typeof PART_NAMES;

const PARTS = Object.keys(PART_NAMES);

/** A part that is null, and why. */
export interface LeftOutPart {
  part: AnalysisPart;
  reason: string;
}

/** What a method may need of a record. */
export type Need = "rows" | "time" | "direction" | "heights";

/** Runs a part's method if the record has what it needs. Null if not, or if it fails. */
export type RunPart = <Result extends object>(
  part: AnalysisPart,
  needs: Need[],
  method: () => Result,
) => Result | null;

/** What these parts warn of changes none of the main results. */
const SIDE_PARTS: AnalysisPart[] = [
  "powerTransform",
  "daily",
  "yearToYear",
  "averaging",
  "lexis",
  "roseComponents",
  "turbulence",
  "sectorCoefficients",
];

/** Ends a method whose needs are not met. The message is fit to show as it is. */
class Unsupported extends InputError {}

/** Stops the current method, and so leaves its part out, unless the condition holds. */
export function need(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Unsupported(reason);
}

/** Runs methods one by one, so that none can sink the rest, and keeps what they have to say. */
export class Parts {
  readonly warnings = new Set<string>();
  /** Those of the warnings that concern only a side issue. */
  readonly minorWarnings = new Set<string>();
  /** In the order of {@link PART_NAMES}, whichever ran first. */
  readonly leftOut: LeftOutPart[] = [];
  private started = 0;

  constructor(private readonly onProgress?: AnalysisOptions["onProgress"]) {}

  /** The method's result, or null if it failed. Its `warnings` are kept, if it has any. */
  run<Result extends object>(part: AnalysisPart, method: () => Result): Result | null {
    this.onProgress?.({ share: this.started++ / PARTS.length, step: PART_NAMES[part] });
    try {
      const result = method();
      for (const warning of (result as { warnings?: string[] }).warnings ?? []) {
        if (SIDE_PARTS.includes(part) && !this.warnings.has(warning)) this.minorWarnings.add(warning);
        this.warnings.add(warning);
      }
      return result;
    } catch (error) {
      this.leftOut.push({ part, reason: reasonFor(error) });
      this.leftOut.sort((a, b) => PARTS.indexOf(a.part) - PARTS.indexOf(b.part));
      return null;
    }
  }
}

/** Why a method failed, in words for the user. */
export function reasonFor(error: unknown): string {
  if (error instanceof Unsupported) return error.message;
  // A function's own advice names its options, which an analysis does not offer. The cause comes first.
  if (error instanceof InputError) return error.message.split(/(?<=\.) (?=[A-Z])/)[0];
  return `tuul failed here, which is a bug: ${error instanceof Error ? error.message : String(error)}`;
}

/** One line for each reason, with the parts that it rules out. */
export function leftOutLines(leftOut: readonly LeftOutPart[]): { parts: string; reason: string }[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => ({
    parts: leftOut.flatMap((each) => (each.reason === reason ? PART_NAMES[each.part] : [])).join(", "),
    reason,
  }));
}
