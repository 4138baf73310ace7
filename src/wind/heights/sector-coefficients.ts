import { fitThroughOrigin } from "../../stats/regression/line";
import { mean } from "../../stats/summaries/moments";
import { requireOptions } from "../../basics/options";
import { requireConfidence, requireNonNegative } from "../../basics/values";
import { listLabels } from "../cycles/monthly";
import { ratioMargin } from "./ratio-interval";
import type { WindRecord } from "../record/record";
import {
  sectorPairs,
  TWO_HEIGHT_OPTIONS,
  type CoefficientPeriods,
  type PairGroup,
  type TwoHeightOptions,
} from "./sector-pairs";

/** Options of {@link sectorCoefficients}. */
export interface SectorCoefficientOptions extends TwoHeightOptions {
  /** "year" unless given. */
  by?: CoefficientPeriods;
  /** A sector and period with fewer pairs gets no coefficient (NaN). 10 unless given. */
  minimumPairs?: number;
  /** The level of the intervals; 0.95 unless given. */
  confidence?: number;
}

/** The line to = coefficient × from in one sector and period. */
export interface SectorCoefficient {
  /** "N", "NE" …, as `compassSectors` names them. */
  sector: string;
  /** "year", "DJF" … or "Jan" …. */
  period: string;
  pairs: number;
  /** The mean speed at `fromHeight`, m/s. */
  meanFrom: number;
  /** The mean speed at `toHeight`, m/s. */
  meanTo: number;
  /** The slope through the origin, Σxy / Σx². Strong winds weigh more than in meanTo / meanFrom. */
  coefficient: number;
  /** The ends of its confidence interval, with days as the independent units; NaN for a single day. */
  lower: number;
  upper: number;
  /** 1 − RSS / Σ(y − ȳ)²: the share of the variance that the line explains. */
  rSquaredCentred: number;
  /** 1 − RSS / Σy², which is near 1 for almost any pair of winds. */
  rSquaredUncentred: number;
}

/** What {@link sectorCoefficients} returns; {@link applySectorCoefficients} takes it as it is. */
export interface SectorCoefficients {
  fromHeight: number;
  toHeight: number;
  sectors: number;
  by: CoefficientPeriods;
  confidence: number;
  /** Period by period, and within each clockwise from north. Empty ones are there too, with NaN. */
  rows: SectorCoefficient[];
  warnings: string[];
}

/**
 * The factors that turn the wind at one height into the wind at another, one for each direction sector and,
 * if asked, each season or month. Each is the least-squares slope through the origin. Sectors follow the vane
 * nearest `fromHeight`, since that is the one at hand when the factors are used.
 * Source: Jurtom (2017), section 3.3.
 *
 * @example
 * const mast = simulateWind({ seed: 1, height: 40, otherHeights: [10] });
 * sectorCoefficients(mast, { by: "season" }).rows.find((row) => row.sector === "W" && row.period === "DJF");
 */
export function sectorCoefficients(
  record: WindRecord,
  options: SectorCoefficientOptions = {},
): SectorCoefficients {
  requireOptions(options, [...TWO_HEIGHT_OPTIONS, "by", "minimumPairs", "confidence"]);
  const { by = "year", sectors = 8 } = options;
  const confidence = requireConfidence(options.confidence ?? 0.95);
  const minimumPairs = Math.max(1, requireNonNegative(options.minimumPairs ?? 10, "minimumPairs"));
  const { fromHeight, toHeight, groups } = sectorPairs(record, options, by);
  const rows = groups.map((group) => fitGroup(group, minimumPairs, confidence));

  const warnings: string[] = [];
  const thin = rows.filter(({ pairs }) => pairs < minimumPairs);
  if (thin.length > 0) {
    warnings.push(`No coefficient where there are fewer than ${minimumPairs} pairs: ${nameRows(thin)}.`);
  }
  const [high, low] = [Math.max(fromHeight, toHeight), Math.min(fromHeight, toHeight)];
  const inverted = rows.filter((row) => (fromHeight > toHeight ? row.lower > 1 : row.upper < 1));
  if (inverted.length > 0) {
    warnings.push(
      `The wind is weaker at ${high} m than at ${low} m in ${nameRows(inverted)}. ` +
        "The upper sensor may be shadowed there.",
    );
  }
  if (!record.time) {
    warnings.push("Without time stamps the intervals take every pair as independent, and may be too narrow.");
  }
  return { fromHeight, toHeight, sectors, by, confidence, rows, warnings };
}

function fitGroup(group: PairGroup, minimumPairs: number, confidence: number): SectorCoefficient {
  const pairs = group.from.length;
  const fit = pairs >= minimumPairs ? fitThroughOrigin(group.from, group.to) : null;
  const coefficient = fit?.slope ?? NaN;
  const margin = ratioMargin(group, "slope", confidence);
  return {
    sector: group.sector.label,
    period: group.period,
    pairs,
    meanFrom: pairs > 0 ? mean(group.from) : NaN,
    meanTo: pairs > 0 ? mean(group.to) : NaN,
    coefficient,
    lower: coefficient - margin,
    upper: coefficient + margin,
    rSquaredCentred: fit?.rSquaredCentred ?? NaN,
    rSquaredUncentred: fit?.rSquaredUncentred ?? NaN,
  };
}

function nameRows(rows: readonly SectorCoefficient[]): string {
  const labels = rows.map(({ sector, period }) => ({
    label: period === "year" ? sector : `${sector} ${period}`,
  }));
  return listLabels(labels, 8);
}
