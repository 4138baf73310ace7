import type { Values } from "../../basics/values";
import type { ClassCounts } from "../../stats/summaries/class-counts";

/** The climate that {@link simulateWind} imitates. Monthly values run from January to December. */
export interface WindSimulationOptions {
  /** The same seed and options give the same record. 1 unless given. */
  seed?: number;
  /** What is imitated. The word "simulated" is put in front unless it is there. */
  label?: string;
  /** The first stamp: "2015-02-20", "2015-02-20T13:50" or epoch milliseconds. 1 January 2021 unless given. */
  start?: string | number;
  /** 365 unless given. */
  days?: number;
  /** 60 unless given. */
  stepMinutes?: number;
  /** Weibull shape, one value or twelve. 2 unless given. */
  shape?: number | Values;
  /** Weibull scale in m/s, one value or twelve. Give this or `meanSpeed`. */
  scale?: number | Values;
  /** Long-run mean speed in m/s, one value or twelve. 6 unless given. */
  meanSpeed?: number | Values;
  /**
   * A frequency table to draw the speeds from in place of a Weibull law, or twelve. Each class keeps its share, with a
   * smooth density inside it, and so do any `calms`. The last class must be closed.
   */
  speedFrequencies?: ClassCounts | readonly ClassCounts[];
  /** Hours in which the weather's autocorrelation falls to 1/e. 18 unless given; 0 makes rows independent. */
  persistenceHours?: number;
  /** About how far the mean speed rises above its average at `peakHour`: 0.1 is 10 %. 0 unless given. */
  dailyCycle?: number;
  /** 14 unless given. */
  peakHour?: number;
  /** How often each of any number of sectors blows, north first; or twelve such lists. South-westerly unless given. */
  directionFrequencies?: Values | readonly Values[];
  /** Speeds below this, in m/s, are logged as calm. 0 unless given. */
  calmBelow?: number;
  /** Metres. 10 unless given. */
  height?: number;
  /** Further heights in metres, whose speeds follow a power law with some scatter. */
  otherHeights?: readonly number[];
  /** The mean exponent of that power law. 1/7 unless given. */
  shearExponent?: number;
  /** If given, each level gets a `speedDeviation` of about this share of the main level's speed. */
  turbulenceIntensity?: number;
}

export const SIMULATION_OPTIONS = [
  "seed",
  "label",
  "start",
  "days",
  "stepMinutes",
  "shape",
  "scale",
  "meanSpeed",
  "speedFrequencies",
  "persistenceHours",
  "dailyCycle",
  "peakHour",
  "directionFrequencies",
  "calmBelow",
  "height",
  "otherHeights",
  "shearExponent",
  "turbulenceIntensity",
] as const;
