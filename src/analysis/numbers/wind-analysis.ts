import type { LongTermWind } from "../../wind/energy/long-term";
import type { SpeedUnit } from "../../io/options";
import type { Dropped, LevelSource, WeatherSource, WindSource } from "../../io/wind-file";
import type { DistributionFamily } from "../../stats/laws/distribution";
import type { ConfidenceInterval } from "../../stats/fitting/fit-result";
import type { LawVerdict } from "../../stats/fitting/verdict";
import type { SiteAir } from "../../wind/energy/site-air";
import type { TurbulenceIntensity } from "../../wind/heights/turbulence";
import type { Measurement } from "../../wind/record/record";
import type { LeftOutPart } from "./parts";

/** A number that the data may not give. */
type Known = number | null;

/** 95 %, allowing for the weather's memory. Null for a table, or a record of under a week. */
type Interval = ConfidenceInterval | null;

/** A Weibull or gamma law, by maximum likelihood: of the readings' classes if they are rounded, and given a speed above any threshold. */
export interface AnalysedFit {
  shape: number;
  scale: number;
  /** Null for a table that holds only shares. */
  aic: Known;
}

/** One calendar month over all years. It has no fits if it has under 20 speeds. */
export interface MonthRow {
  month: number;
  valid: number;
  meanSpeed: number;
  weibull: AnalysedFit | null;
  gamma: AnalysedFit | null;
}

/** One hour of the day on the station's clock. */
export interface DailyRow {
  hour: number;
  valid: number;
  meanSpeed: number;
}

/** The scalar means over one interval, with their Weibull law and the exponent of their power transform. */
export interface AveragingRow {
  minutes: number;
  valid: number;
  meanSpeed: number;
  standardDeviation: Known;
  powerDensity: number;
  shape: Known;
  scale: Known;
  exponent: Known;
}

/** One level of a mast. */
export interface HeightRow {
  height: Known;
  speedColumn: string | null;
  valid: number;
  meanSpeed: Known;
  /** Over the rows in which every level has a speed. */
  commonMeanSpeed: Known;
}

/** How a mean speed varies over the years. `lower` and `upper` bound a single year's value. */
export interface BandRow {
  years: number;
  meanSpeed: number;
  standardDeviation: Known;
  lower: Known;
  upper: Known;
}

/** A turbine's gross energy, in kWh a year of 8760 hours. */
export interface EnergyPart {
  height: Known;
  /** kW. */
  ratedPower: number;
  /** From the mean power in the site's air, with rows weighted by time and each season counted once. */
  annualEnergy: number;
  /** The energy at the two ends of the interval of the hub's mean speed. Null without a hub height. */
  hubInterval: Interval;
  capacityFactor: number;
  fullLoadHours: number;
  fromWeibull: Known;
  /** The sum of `months`, in which no season weighs too much. Null unless all twelve have data. */
  fromMonths: Known;
  /** Exceeded in nine years of ten, if `annualEnergy` is the long-run mean. Null without two complete years; `longTerm.energy.p90` needs none. */
  p90: Known;
  months: { month: number; energy: number }[];
}

/**
 * The numbers of an analysis, exactly as `tuul analyse --json` prints them. Speeds are in m/s, heights in metres, and
 * shares run from 0 to 1. A part that the data cannot support is null, and `leftOut` and `warnings` say why.
 */
export interface WindAnalysis {
  formatVersion: 1;
  source: {
    label: string;
    simulated: boolean;
    speedColumn: string | null;
    directionColumn: string | null;
    timeColumns: string[];
    /** The unit in the file. */
    unit: SpeedUnit;
    /** Null if the record did not come from a file. */
    unitFrom: WindSource["unitFrom"] | null;
    scale: number;
    /** Which end of its interval a stamp marks; null without time. */
    stampMarks: "start" | "end" | null;
    /** Whose conventions were followed, if the file is a known provider's. */
    provider: string | null;
    /** The columns of temperature, pressure and the like. */
    weather: WeatherSource[];
    /** The columns of every height, lowest first. */
    levels: LevelSource[];
    dropped: Dropped[];
  };
  /** Of the main level. */
  height: Known;
  /** For a frequency table, its speed classes. */
  rows: number;
  /** Rows with a speed, calms included. Null for a frequency table. */
  valid: Known;
  /** The mean of the rows. */
  meanSpeed: number;
  /** The mean over time, which differs where the step changes. */
  timeWeightedMeanSpeed: number;
  /** How the record was logged. `stepChanges` is true if its rows stand for unequal times. */
  measurement: Measurement & { stepChanges: boolean };
  /** The site's mean, in kg/m³, and how it is known. */
  airDensity: Pick<SiteAir, "mean" | "from">;
  /** ISO 8601: in UTC with a Z if the stamps had an offset, and otherwise as written. */
  first: string | null;
  last: string | null;
  /** The power density is in W/m², in the air of `airDensity`. The deviation, the calms and the power density are weighted by time. */
  speeds: {
    standardDeviation: Known;
    median: Known;
    maximum: Known;
    calmBelow: number;
    calmShare: number;
    powerDensity: number;
  };
  quality: {
    stepMinutes: Known;
    coverage: Known;
    gapCount: Known;
    longestGaps: { from: string; to: string; missingSteps: number }[];
    repeatedStamps: Known;
    stuck: {
      quantity: "speed" | "direction";
      height: Known;
      value: number;
      rows: number;
      from: string | null;
      to: string | null;
    }[];
  } | null;
  /** `powerDensity` is the law's, in W/m². `powerDensityError` is that over the record's, less 1. */
  weibull:
    | (AnalysedFit & {
        shapeInterval: Interval;
        scaleInterval: Interval;
        powerDensity: number;
        powerDensityError: number;
      })
    | null;
  /** The Weibull law that keeps the power density, by the wind atlas's method. */
  energyWeibull: { shape: number; scale: number; powerDensity: number; energyError: Known } | null;
  gamma: AnalysedFit | null;
  /**
   * `fits` is false if even the leader describes the record badly. `tested` is false if the data cannot show the
   * weather's memory; nothing is decided then.
   */
  bestLaw: (LawVerdict & { fits: boolean; tested: boolean }) | null;
  /** Lowest AIC first. */
  ranking:
    | {
        family: DistributionFamily;
        /** Of the whole distribution, before any cut. */
        parameters: Record<string, number>;
        /** The fit describes only the speeds above this, in m/s. */
        cutAt: Known;
        aic: number;
        aicDifference: number;
        fits: boolean;
        /** The widest gap between the fitted and the observed distribution function. */
        distance: number;
        /** The fit's over the record's, less 1; so is `energyError`, which needs a turbine. */
        powerDensityError: Known;
        energyError: Known;
      }[]
    | null;
  powerTransform: { exponent: number; distance: number; exponentInterval: Interval } | null;
  /** Twelve sectors, or a table's own. */
  sectorWeibull: {
    sectors: { label: string; centre: number; share: number; meanSpeed: Known; shape: Known; scale: Known }[];
  } | null;
  /** Twelve rows, from January on, of 24 hours each. */
  monthByHour: { meanSpeed: Known[][]; valid: number[][] } | null;
  /** Sixteen sectors, clockwise from north. Their shares and `calm` sum to 1. */
  rose: {
    calm: number;
    sectors: { label: string; centre: number; share: number; meanSpeed: Known; energyShare: Known }[];
  } | null;
  /** Each component has a loading for each sector of `rose`, and a score for each of `months`. */
  roseComponents: {
    months: number[];
    components: { share: number; loadings: number[]; scores: number[] }[];
  } | null;
  monthly: {
    /** Null unless all twelve months have data. */
    meanOfMonthlyMeans: Known;
    months: MonthRow[];
    series: { year: number; month: number; valid: number; coverage: number; meanSpeed: Known }[];
  } | null;
  /** `at` is the first month after a step, and `ratio` the mean after over the mean before. Empty if none is found, or `trend` is null. */
  breaks: { at: string; ratio: number }[];
  /** The change in ten years as a share of the mean, with its 95 % interval and with any breaks allowed for. Null under five years. */
  trend: { perDecade: number; lower: number; upper: number } | null;
  daily: { hours: DailyRow[] } | null;
  yearToYear: {
    confidence: number;
    /** The complete years. */
    years: { year: number; meanSpeed: number }[];
    annual: BandRow | null;
    months: (BandRow & { month: number })[];
  } | null;
  /** The first interval is the record's own. */
  averaging: { intervals: AveragingRow[] } | null;
  lexis: {
    hours: number[];
    cells: number;
    factor: number;
    standardError: Known;
    factorByChance: number;
  } | null;
  turbulence: {
    height: Known;
    minimumSpeed: number;
    valid: number;
    meanIntensity: number;
    /** The length of the interval that each intensity is taken over. */
    minutes: Known;
    /** The lowest category of IEC 61400-1 that covers the site; null if too few rows have 7 m/s or more. */
    category: TurbulenceIntensity["category"];
    sectors: {
      label: string;
      centre: number;
      valid: number;
      meanIntensity: Known;
      representativeIntensity: Known;
    }[];
    classes: { speed: number; valid: number; meanIntensity: number; representativeIntensity: Known }[];
  } | null;
  heights: { commonRows: number; levels: HeightRow[] } | null;
  shear: {
    minimumSpeed: number;
    valid: number;
    exponent: number;
    exponentInterval: Interval;
    roughness: Known;
    hours: { hour: number; valid: number; exponent: number }[];
    sectors: { label: string; centre: number; valid: number; exponent: Known }[];
    months: { month: number; valid: number; exponent: number; roughness: Known }[];
  } | null;
  sectorCoefficients: {
    fromHeight: number;
    toHeight: number;
    confidence: number;
    sectors: { label: string; valid: number; coefficient: Known; lower: Known; upper: Known }[];
  } | null;
  mastShadow: { upperHeight: number; lowerHeight: number; shadowed: string[] } | null;
  hub: {
    height: number;
    fromHeight: number;
    /** The exponent is measured between this height and `fromHeight`. Null if it was given or assumed. */
    otherHeight: Known;
    exponent: number;
    meanSpeed: number;
    /** The 95 % interval of `meanSpeed`, for the measured period. */
    lower: number;
    upper: number;
    powerDensity: number;
    weibull: { shape: number; scale: number } | null;
  } | null;
  energy: EnergyPart | null;
  /** Null without a reference. */
  longTerm: Omit<LongTermWind, "warnings"> | null;
  leftOut: LeftOutPart[];
  warnings: string[];
}
