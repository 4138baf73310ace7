import { InputError } from "../../basics/input-error";
import { mean } from "../../stats/summaries/moments";
import { requireOptions } from "../../basics/options";
import { requireConfidence } from "../../basics/values";
import { ratioMargin } from "./ratio-interval";
import type { WindRecord } from "../record/record";
import { sectorPairs, TWO_HEIGHT_OPTIONS, type PairGroup, type TwoHeightOptions } from "./sector-pairs";

/** The mean winds at two heights in one sector. */
export interface ShadowSector {
  sector: string;
  pairs: number;
  /** m/s. */
  meanUpper: number;
  /** m/s. */
  meanLower: number;
  /** meanLower / meanUpper, which is below 1 in undisturbed wind. */
  ratio: number;
  /** Half the width of the ratio's confidence interval, with days as the independent units. */
  margin: number;
  /** "shadowed" if the whole interval lies above 1, and "suspect" if the ratio does but not the interval. */
  verdict: "shadowed" | "suspect" | "no sign" | "no data";
}

/** What {@link detectMastShadow} returns. */
export interface MastShadow {
  upperHeight: number;
  lowerHeight: number;
  /** Clockwise from north. */
  rows: ShadowSector[];
  /** The names of the sectors found shadowed. */
  shadowed: string[];
  warnings: string[];
}

/**
 * Finds the sectors in which something slows the upper anemometer. On average the wind grows with height,
 * so a sector where it does not points to an obstacle (Jurtom 2017, section 3.1).
 *
 * A shadow shows only if it outweighs the shear between the two levels, so on a mast compare neighbouring
 * levels, in 16 sectors or more. Shelter at the lower level cannot be told from rough ground upwind.
 *
 * @example
 * detectMastShadow(simulateWind({ seed: 1, height: 40, otherHeights: [10] })).shadowed; // []
 */
export function detectMastShadow(
  record: WindRecord,
  options: TwoHeightOptions & { confidence?: number } = {},
): MastShadow {
  requireOptions(options, [...TWO_HEIGHT_OPTIONS, "confidence"]);
  const confidence = requireConfidence(options.confidence ?? 0.95);
  const { fromHeight, toHeight, groups } = sectorPairs(record, options, "year");
  if (fromHeight < toHeight) {
    throw new InputError(`fromHeight must be the upper level, but ${fromHeight} m is below ${toHeight} m.`);
  }
  const rows = groups.map((group) => judgeSector(group, confidence));
  const named = (verdict: ShadowSector["verdict"]) =>
    rows.filter((row) => row.verdict === verdict).map(({ sector }) => sector);
  const shadowed = named("shadowed");
  const cause =
    named("no sign").length === 0 && shadowed.length > 1
      ? "With no sector clear, check the heights, the units and the calibration."
      : "Something may shadow the upper sensor there.";
  const finding = `The mean wind is weaker at ${fromHeight} m than at ${toHeight} m in ${shadowed.join(", ")}.`;
  const warnings = shadowed.length > 0 ? [`${finding} ${cause}`] : [];
  return { upperHeight: fromHeight, lowerHeight: toHeight, rows, shadowed, warnings };
}

function judgeSector(group: PairGroup, confidence: number): ShadowSector {
  const pairs = group.from.length;
  const [meanUpper, meanLower] = pairs > 0 ? [mean(group.from), mean(group.to)] : [NaN, NaN];
  const ratio = meanLower / meanUpper;
  const margin = ratioMargin(group, "means", confidence);
  const verdict =
    pairs === 0 ? "no data" : ratio - margin > 1 ? "shadowed" : ratio > 1 ? "suspect" : "no sign";
  return { sector: group.sector.label, pairs, meanUpper, meanLower, ratio, margin, verdict };
}
