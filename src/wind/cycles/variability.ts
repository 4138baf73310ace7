import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions } from "../../basics/options";
import { normalQuantile } from "../../stats/numerics/special";
import { studentTCdf, studentTQuantile } from "../../stats/numerics/student-t";
import {
  requireConfidence,
  requireNonNegative,
  requireOneOf,
  requirePositive,
  requireWhole,
} from "../../basics/values";
import { requireMonth, shortMonthNames } from "../record/calendar";
import { listLabels } from "./monthly";

/** The mean and standard deviation of a speed or an energy over some years. */
export interface YearlySpread {
  mean: number;
  standardDeviation: number;
  years: number;
}

/** The same for one calendar month, 1 to 12. */
export interface MonthSpread extends YearlySpread {
  month: number;
}

/** "normal" takes the mean and deviation as known; "student" allows for their coming from few years. */
export type BandMethod = "normal" | "student";

/** How wide the bands are. */
export interface BandOptions {
  /** 0.9 unless given. */
  confidence?: number;
  /** "normal" unless given. */
  method?: BandMethod;
  /** A rounded multiplier to use in place of the normal quantile, such as a paper's 1.64. */
  multiplier?: number;
}

/** The mean plus and minus `halfWidth`. `lower` is not clipped, so it can be negative. */
export interface BandLimits {
  lower: number;
  upper: number;
  halfWidth: number;
}

/** Two ranges that are easily confused: only the first narrows as years are added. */
export interface VariabilityBands extends YearlySpread {
  /** Where the long-term mean lies. */
  meanInterval: BandLimits;
  /** Where a single year's value falls. */
  band: BandLimits;
}

/** The bands of one calendar month. */
export interface MonthBands extends VariabilityBands {
  month: number;
  label: string;
}

/** What {@link monthlyBands} finds. */
export interface MonthlyBands {
  months: MonthBands[];
  confidence: number;
  warnings: string[];
}

const METHODS: readonly BandMethod[] = ["normal", "student"];

/**
 * The interval of the mean, ± z·σ/√n, and the band for a single year, ± z·σ, for values that are normal
 * and independent from year to year (Holttinen, Peltola and Koreneff, 1996, equations 5 and 6). With
 * `method: "student"` they are ± t·σ/√n and the prediction interval ± t·σ·√(1 + 1/n).
 *
 * @example
 * variabilityBands({ mean: 57, standardDeviation: 26, years: 11 }).band.upper; // 99.8
 */
export function variabilityBands(
  spread: YearlySpread,
  options: BandOptions = {},
): VariabilityBands & { confidence: number; warnings: string[] } {
  requireObject(spread, "{ mean, standardDeviation, years }");
  const settings = checkedOptions(options);
  const bands = bandsOf(spread, settings);
  const warnings = fewYearsWarning(spread.years, settings);
  if (reachesZero(bands)) warnings.push(`The band reaches zero. ${ZERO_ADVICE}`);
  return { ...bands, confidence: settings.confidence, warnings };
}

/**
 * The {@link variabilityBands} of each calendar month. A month with fewer than two years keeps its mean and
 * has NaN limits.
 *
 * @example
 * const { months } = monthlyStatistics(simulateWind({ days: 5 * 365, stepMinutes: 180 }));
 * monthlyBands(months, { method: "student" }).months[0].band;
 */
export function monthlyBands(spreads: readonly MonthSpread[], options: BandOptions = {}): MonthlyBands {
  const settings = checkedOptions(options);
  const months = inCalendarOrder(spreads).map(({ month, mean, standardDeviation, years }) => ({
    month,
    label: shortMonthNames[month - 1],
    ...(years < 2
      ? { mean, standardDeviation, years, meanInterval: around(mean, NaN), band: around(mean, NaN) }
      : bandsOf({ mean, standardDeviation, years }, settings)),
  }));
  const short = months.filter(({ years }) => years < 2);
  const banded = months.filter(({ years }) => years >= 2);
  const warnings = banded.length
    ? fewYearsWarning(Math.min(...banded.map(({ years }) => years)), settings)
    : [];
  if (short.length > 0) {
    warnings.push(
      `A band needs the same month in two years, so there is none for ${banded.length ? listLabels(short) : "any month"}.`,
    );
  }
  const touching = months.filter(reachesZero);
  if (touching.length > 0) warnings.push(`The band reaches zero in ${listLabels(touching)}. ${ZERO_ADVICE}`);
  return { months, confidence: settings.confidence, warnings };
}

/** Sorts rows by their `month`, which must be 1 to 12 and not repeat. */
export function inCalendarOrder<Row extends { month: number }>(rows: readonly Row[]): Row[] {
  if (!Array.isArray(rows) || rows.length === 0) {
    throw new InputError("Give a list of months, such as the `months` of monthlyStatistics.");
  }
  if (new Set(rows.map((row) => requireMonth(row?.month))).size < rows.length) {
    throw new InputError("A calendar month occurs twice. Give one row for each, summarised over the years.");
  }
  return [...rows].sort((earlier, later) => earlier.month - later.month);
}

const ZERO_ADVICE = "A normal distribution does not suit so wide a spread: read the lower limit as unknown.";

function reachesZero({ band }: VariabilityBands): boolean {
  return band.lower <= 0;
}

type Settings = BandOptions & { confidence: number; method: BandMethod };

function checkedOptions(options: BandOptions): Settings {
  const {
    confidence = 0.9,
    method = "normal",
    multiplier,
  } = requireOptions(options, ["confidence", "method", "multiplier"]);
  if (requireOneOf(method, METHODS, "method") === "student" && multiplier !== undefined) {
    throw new InputError('Give a multiplier or method: "student", not both: Student\'s t sets its own.');
  }
  if (multiplier !== undefined) {
    const expected = normalQuantile((1 + requireConfidence(confidence)) / 2);
    if (!(Math.abs(requirePositive(multiplier, "multiplier") - expected) <= 0.05)) {
      throw new InputError(
        `A confidence of ${confidence} has the multiplier ${expected.toFixed(3)}, not ${multiplier}. Set confidence to change the width.`,
      );
    }
  }
  return { confidence: requireConfidence(confidence), method, multiplier };
}

function bandsOf(spread: YearlySpread, { confidence, method, multiplier }: Settings): VariabilityBands {
  const years = requireWhole(spread.years, "years", 2);
  const mean = requireNonNegative(spread.mean, "mean");
  const standardDeviation = requireNonNegative(spread.standardDeviation, "standardDeviation");
  const probability = (1 + confidence) / 2;
  const student = method === "student";
  const factor = student
    ? studentTQuantile(probability, years - 1)
    : (multiplier ?? normalQuantile(probability));
  return {
    mean,
    standardDeviation,
    years,
    meanInterval: around(mean, (factor * standardDeviation) / Math.sqrt(years)),
    band: around(mean, factor * standardDeviation * (student ? Math.sqrt(1 + 1 / years) : 1)),
  };
}

function around(mean: number, halfWidth: number): BandLimits {
  return { lower: mean - halfWidth, upper: mean + halfWidth, halfWidth };
}

function fewYearsWarning(years: number, { confidence, method }: Settings): string[] {
  if (method === "student") return [];
  const z = normalQuantile((1 + confidence) / 2);
  const held = 2 * studentTCdf(z / Math.sqrt(1 + 1 / years), years - 1) - 1;
  if (held > confidence - 0.05) return [];
  return [
    `From ${years} years, a normal ${Math.round(100 * confidence)} % band holds only ${Math.round(100 * held)} % of future years. Use method: "student" to allow for that.`,
  ];
}

/** So many years of a real station tell as much of its later level as one independent year. See scripts/check-long-term.ts. */
const YEARS_IN_A_RUN = 6;

/** The values that are exceeded with a chance of 50, 75 and 90 %. */
export interface ExceedanceLevels {
  p50: number;
  p75: number;
  p90: number;
  warnings: string[];
}

/**
 * P50, P75 and P90 of a normal distribution: P90 = mean − 1.28·σ is exceeded in nine years of ten. `horizonYears`
 * asks about the average of that many independent years, whose deviation is σ/√horizon. The levels reflect
 * the weather alone, not errors of measurement or modelling. "student" allows for few `years`. "drifting" also
 * allows for a real station's runs of high and low years, and is the one to use for years to come.
 *
 * @example
 * exceedanceLevels({ mean: 1000, standardDeviation: 100 }).p90; // 871.8
 */
export function exceedanceLevels(
  spread: { mean: number; standardDeviation: number; years?: number },
  options: { horizonYears?: number; method?: BandMethod | "drifting" } = {},
): ExceedanceLevels {
  requireObject(spread, "{ mean, standardDeviation }");
  const { horizonYears = 1, method = "normal" } = requireOptions(options, ["horizonYears", "method"]);
  const mean = requireNonNegative(spread.mean, "mean");
  const student = requireOneOf(method, [...METHODS, "drifting"], "method") !== "normal";
  const years = student ? requireWhole(spread.years ?? NaN, "years", 2) : Infinity;
  const deviation =
    requireNonNegative(spread.standardDeviation, "standardDeviation") *
    Math.sqrt(
      1 / requireWhole(horizonYears, "horizonYears", 1) +
        (method === "drifting" ? YEARS_IN_A_RUN : 1) / years,
    );
  const level = (chance: number) =>
    mean - deviation * (student ? studentTQuantile(chance, years - 1) : normalQuantile(chance));
  const p90 = level(0.9);
  return { p50: mean, p75: level(0.75), p90, warnings: p90 <= 0 ? [`P90 reaches zero. ${ZERO_ADVICE}`] : [] };
}
