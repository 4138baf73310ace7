import type { AnalysedFit, WindAnalysis } from "../../analysis/numbers/wind-analysis";
import type { SeriesChanges } from "../../wind/cycles/changes";
import type { Measurement } from "../../wind/record/record";
import type { UnreadStation } from "../reading/station";

/** A number that the data may not give. */
type Known = number | null;

/** A station's wind over some period, by the methods of `analyseWind`. */
export interface PeriodWind {
  /** The first and the last day that have a speed, on the station's clock; null without time. */
  from: string | null;
  to: string | null;
  /** Rows with a speed. Null for a frequency table. */
  count: Known;
  /** The share of the period that has a speed. */
  coverage: Known;
  /** The mean of the rows. */
  meanSpeed: number;
  /** The mean over time, which differs where the step changes. */
  timeWeightedMeanSpeed: number;
  calmShare: number;
  /** W/m², in air of `airDensity`, in kg/m³. */
  powerDensity: number;
  airDensity: number;
  weibull: AnalysedFit | null;
  gamma: AnalysedFit | null;
}

/** One station of a comparison. Its own fields are those of its own period. */
export interface ComparedStation extends PeriodWind, Omit<SeriesChanges, "series" | "warnings"> {
  name: string;
  source: Pick<WindAnalysis["source"], "label" | "simulated" | "speedColumn" | "unit" | "unitFrom">;
  latitude: Known;
  longitude: Known;
  height: Known;
  measurement: Measurement;
  /** Over the common period; null if the station has no part in one. */
  common: PeriodWind | null;
  rose: WindAnalysis["rose"];
  /** The mean speed of each calendar month, from January on; empty without time. */
  months: Known[];
  /** Calendar years with five sixths of their months well covered. `anomaly` is a share of the usual speed of those months. */
  years: { year: number; meanSpeed: number; anomaly: number }[];
  warnings: string[];
}

/**
 * Stations side by side, exactly as `tuul compare --json` prints them. Speeds are in m/s, heights in metres, and shares run from 0 to 1.
 */
export interface StationComparison {
  formatVersion: 1;
  /** The days within which the most stations all have speeds; null if no two have. */
  commonPeriod: { from: string; to: string } | null;
  stations: ComparedStation[];
  /** What the years are set against: the common period if all share three years of it, or else each station's own. */
  anomalyBaseline: "common" | "own";
  /** Of the roses without their calms. Each component has a loading for each sector, and a score for each of `stations`. */
  roseComponents: {
    stations: string[];
    components: { share: number; loadings: number[]; scores: number[] }[];
  } | null;
  /** Of each pair's daily means, less the seasonal cycle; of monthly ones if some station has no finer. `distance` is in km. */
  correlations: {
    step: "day" | "month";
    pairs: { stations: [string, string]; count: number; correlation: number; distance: Known }[];
  };
  unread: UnreadStation[];
  /** On the comparison, followed by the stations' own. */
  warnings: string[];
}
