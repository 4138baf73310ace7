import { InputError, unlessRefused } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { normalQuantile } from "../../stats/numerics/special";
import { studentTQuantile } from "../../stats/numerics/student-t";
import { fitLine } from "../../stats/regression/line";
import { mean, standardDeviation } from "../../stats/summaries/moments";
import { alongside, commonGrid, directionsOnGrid, meansOnGrid, type Grid } from "../cycles/concurrent";
import { stepText } from "../cycles/change-warnings";
import { changesOfFirst } from "../cycles/changes";
import { monthlyMeans } from "../cycles/monthly-means";
import { findClockShift } from "../cycles/clock-shift";
import { warnOfLongMeans } from "../record/measurement";
import { describePairs, pairSums, predictMean, type SpeedLine } from "../cycles/pair-sums";
import { seasonWeights } from "../cycles/season-weights";
import { DAY, MINUTE } from "../../basics/time";
import { requireRecord, type WindRecord } from "../record/record";
import { createRecord } from "../record/create-record";
import { compassSectors, sectorIndex } from "../record/sectors";
import { HOURS_PER_YEAR } from "./energy";
import { powerAtSpeed, requirePowerCurve, type PowerCurve } from "./power-curve";

/** A line from the reference's speed to the site's, and the long-term mean speed that it gives. */
export interface LongTermLine extends SpeedLine {
  /** m/s, from this one line. */
  meanSpeed: number;
  /** With a line for each of the reference's directions; null if there are no `sectors`. */
  meanSpeedBySector: number | null;
}

/** A site's wind over the years of a longer record. */
export interface LongTermWind {
  /**
   * By least squares, and by sector if the reference has directions. `lower` and `upper` are its 95 % interval, if the
   * relation between the records is the same in all years. Between real stations it often is not.
   */
  meanSpeed: number;
  lower: number;
  upper: number;
  /** In kWh a year, with its 95 % interval; null without a power curve. */
  energy: { annualEnergy: number; lower: number; upper: number } | null;
  /** The line with the least squared errors in the site's speed. */
  leastSquares: LongTermLine;
  /** The line through the means that keeps the spread of the site's speeds too. */
  varianceRatio: LongTermLine;
  /**
   * By the reference's direction; none if it has no directions, or the intervals are longer than a day. A sector with
   * under 50 pairs takes the overall lines.
   */
  sectors: {
    label: string;
    centre: number;
    pairs: number;
    leastSquares: SpeedLine;
    varianceRatio: SpeedLine;
  }[];
  /** The intervals that both records cover, their length, and the days that they add up to. */
  pairs: number;
  stepMinutes: number;
  overlapDays: number;
  /** Of the paired speeds. */
  correlation: number;
  /** What was added to the site's stamps to meet the reference's clock. 0 if that only centred them on spot readings. */
  clockShiftMinutes: number;
  reference: {
    label: string;
    /** The time that has speeds. */
    years: number;
    /** With each season counted once. */
    meanSpeed: number;
    /** Over the pairs. */
    overlapMeanSpeed: number;
    /** The change of its annual means in ten years, as a share of their mean; null under five years. */
    trendPerDecade: number | null;
    /** The years that are 80 % covered, each with what the lines give the site. */
    annualMeans: { year: number; meanSpeed: number; predictedSiteSpeed: number }[];
  };
  warnings: string[];
}

/** A turbine's power in each of the site's rows, and at any speed of the site's. */
export interface SitePower {
  powers: Float64Array;
  powerOf(speed: number): number;
}

const [FEWEST_PAIRS, FEWEST_IN_SECTOR, FEWEST_YEARS] = [6, 50, 5];
const WEAK_CORRELATION = 0.7;
/** The figure is that of `scripts/check-long-term.ts`. */
const NARROW_INTERVAL =
  "The long-term interval may be far too narrow: it takes the relation to the reference to be the same in all years. " +
  "Between twelve Irish stations, with one year of overlap, the mean's 95 % interval held the truth in only 53 % of cases.";

/**
 * Measure–correlate–predict: relates a site's speeds to a reference's while both ran, and so gives the site's mean
 * over all the reference's years. The records may differ in their time steps, and a shift of the clock is found and
 * undone. A line alone would narrow the speeds and lose energy, so the energy is regressed too. It is gross, at the
 * height of the measurements and in the air of the `powerCurve`. There are 12 `sectors` unless given.
 *
 * @example
 * const reference = simulateWind({ seed: 1, days: 3650, stepMinutes: 180 });
 * const year = selectPeriod(reference, { years: [2025] });
 * const site = createRecord({ time: year.time, speed: year.speed.map((speed) => 1.2 * speed) });
 * longTermWind(site, reference).leastSquares.slope; // 1.2
 */
export function longTermWind(
  site: WindRecord,
  reference: WindRecord,
  options: { powerCurve?: PowerCurve; sectors?: number } = {},
): LongTermWind {
  const { powerCurve, sectors } = requireOptions(options, ["powerCurve", "sectors"]);
  requireRecord(site);
  if (!powerCurve) return correctToLongTerm(site, reference, null, sectors);
  requirePowerCurve(powerCurve);
  const powerOf = (speed: number) => powerAtSpeed(powerCurve, speed);
  const result = correctToLongTerm(site, reference, { powers: site.speed.map(powerOf), powerOf }, sectors);
  return { ...result, warnings: [...warnOfLongMeans(site, "the energy"), ...result.warnings] };
}

/** {@link longTermWind}, with powers that may allow for the hub's height and the site's air. */
export function correctToLongTerm(
  site: WindRecord,
  reference: WindRecord,
  turbine: SitePower | null,
  sectorCount = 12,
): LongTermWind {
  requireRecord(reference);
  const grid = commonGrid([site, reference]);
  const referenceMeans = meansOnGrid(reference, reference.speed, grid);
  const { shift, isFault } = findClockShift(site, reference, referenceMeans, grid);
  const atSite = (values: Float64Array) => alongside(meansOnGrid(site, values, grid, shift), referenceMeans);
  const [x, y] = [referenceMeans.values, atSite(site.speed)];
  const overall = describePairs(pairSums(x, y));
  if (overall.n < FEWEST_PAIRS || overall.n * grid.step < 7 * DAY)
    throw new InputError(
      `The overlap with ${reference.label} is too short: they share ${overall.n} intervals, and a correction needs ${FEWEST_PAIRS} and a week. Use a reference that covers the record's dates.`,
    );
  if (!(overall.correlation > 0))
    throw new InputError(
      `The speeds of ${reference.label} do not rise with the record's. Use a nearer reference.`,
    );

  const directions = grid.step <= DAY ? directionsOnGrid(reference, grid) : null;
  const sectorOf = directions?.map((direction) => sectorIndex(direction, sectorCount));
  const sectors = (sectorOf ? compassSectors(sectorCount) : []).map(({ label, centre }, sector) => {
    const found = describePairs(
      pairSums(
        x.map((speed, row) => (sectorOf?.[row] === sector ? speed : NaN)),
        y,
      ),
    );
    const { leastSquares, varianceRatio } =
      found.n >= FEWEST_IN_SECTOR && found.scatter >= 0 ? found : overall;
    return { label, centre, pairs: found.n, leastSquares, varianceRatio };
  });
  const predictedBy = (method: "leastSquares" | "varianceRatio") =>
    x.map((speed, row) => {
      const { slope, intercept } = (sectors[sectorOf?.[row] ?? -1] ?? overall)[method];
      return intercept + slope * speed;
    });

  const time = x.map((_, index) => grid.startOf(referenceMeans.first + index));
  const { overYears, byYear, isWholeYear } = averaging(time, x, grid);
  if (!isWholeYear)
    throw new InputError(
      `${reference.label} lacks some months of the year, so it has no long-term mean. Use a reference of whole years.`,
    );
  /** The long-term mean of what was measured, and the lower and upper ends of its interval. */
  const longTerm = (predictor: Float64Array, measured: Float64Array) => {
    const { value, slope, reach } = predictMean(predictor, measured, time, overYears(predictor));
    // The reference's years are themselves a sample of the climate.
    const years = byYear(predictor).map(({ meanSpeed }) => slope * meanSpeed);
    const climate =
      years.length < 3
        ? 0
        : (studentTQuantile(0.975, years.length - 1) * standardDeviation(years)) / Math.sqrt(years.length);
    const margin = Math.hypot(reach, climate);
    return [value, Math.max(0, value - margin), value + margin];
  };
  const predicted = predictedBy("leastSquares");
  const [meanSpeed, lower, upper] = longTerm(predicted, y);
  const expected =
    turbine && predicted.map(withScatter(turbine.powerOf, describePairs(pairSums(predicted, y)).scatter));
  const energies =
    turbine && expected && longTerm(expected, atSite(turbine.powers)).map((power) => power * HOURS_PER_YEAR);
  const line = (method: "leastSquares" | "varianceRatio") => ({
    ...overall[method],
    meanSpeed: overall[method].intercept + overall[method].slope * overYears(x),
    meanSpeedBySector: sectorOf ? overYears(predictedBy(method)) : null,
  });
  const [annual, siteAnnual] = [byYear(x), byYear(predicted)];
  const trend = trendOf(annual);
  const result = {
    meanSpeed,
    lower,
    upper,
    energy: energies?.every(Number.isFinite)
      ? { annualEnergy: energies[0], lower: energies[1], upper: energies[2] }
      : null,
    leastSquares: line("leastSquares"),
    varianceRatio: line("varianceRatio"),
    sectors,
    pairs: overall.n,
    stepMinutes: grid.step / MINUTE,
    overlapDays: (overall.n * grid.step) / DAY,
    correlation: overall.correlation,
    clockShiftMinutes: isFault ? shift / MINUTE : 0,
    reference: {
      label: reference.label,
      years: (pairSums(x, x)[0] * grid.step) / (365.25 * DAY),
      meanSpeed: overYears(x),
      overlapMeanSpeed: pairSums(x, y)[1] / overall.n,
      trendPerDecade: trend?.perDecade ?? null,
      annualMeans: annual.map((each, index) => ({
        ...each,
        predictedSiteSpeed: siteAnnual[index].meanSpeed,
      })),
    },
  };
  const paired = createRecord({ time, speed: y.map((speed, row) => (Number.isNaN(x[row]) ? NaN : speed)) });
  const coversYear = seasonWeights(paired).isWholeYear && result.overlapDays > 180;
  const simulated =
    reference.simulated && !site.simulated
      ? ["The reference is simulated, so the long-term wind is too."]
      : [];
  const breaks = warnOfBreaks(reference);
  const hasTrend = breaks.length === 0 && (trend?.isClear ?? false);
  return { ...result, warnings: [...breaks, ...warningsOn(result, hasTrend, coversYear), ...simulated] };
}

function warnOfBreaks(reference: WindRecord): string[] {
  const months = unlessRefused(() => monthlyMeans(reference, (row) => reference.speed[row])) ?? [];
  const { breaks } = changesOfFirst([{ name: reference.label, months }]);
  if (breaks.length === 0) return [];
  return [
    `The reference has a break: ${reference.label} reads ${breaks.map(stepText).join(", then ")}. The long-term results take that for weather, and are biased. Use another reference, or only its years on the overlap's side of the break: choose them with selectPeriod, or in the command with --reference-from or --reference-to.`,
  ];
}

/** The means of values on the reference's intervals: over all, with each season counted once, and by year. */
function averaging(time: Float64Array, speed: Float64Array, grid: Grid) {
  const { weights, isWholeYear } = seasonWeights(createRecord({ time, speed }));
  const yearOf = time.map((moment) => new Date(moment).getUTCFullYear());
  const meanOf = (values: Float64Array, from: number, to: number) => {
    let [total, weight, count] = [0, 0, 0];
    for (let row = from; row < to; row++) {
      if (Number.isNaN(values[row])) continue;
      total += (weights?.[row] ?? 1) * values[row];
      weight += weights?.[row] ?? 1;
      count++;
    }
    return { value: total / weight, coverage: (count * grid.step) / (365 * DAY) };
  };
  return {
    isWholeYear,
    overYears: (values: Float64Array) => meanOf(values, 0, values.length).value,
    byYear: (values: Float64Array) =>
      [...new Set(yearOf)].flatMap((year) => {
        const { value, coverage } = meanOf(values, yearOf.indexOf(year), yearOf.lastIndexOf(year) + 1);
        return coverage >= 0.8 ? { year, meanSpeed: value } : [];
      }),
  };
}

/** The mean power about a predicted speed, where the true one scatters normally. */
function withScatter(powerOf: SitePower["powerOf"], scatter: number): (speed: number) => number {
  const offsets = Array.from({ length: 25 }, (_, place) => scatter * normalQuantile((place + 0.5) / 25));
  const table = Array.from({ length: 2001 }, (_, place) =>
    mean(offsets.map((offset) => powerOf(Math.max(0, place / 40 + offset)))),
  );
  return (speed) => table[Math.min(2000, Math.max(0, Math.round(40 * speed)))] ?? NaN;
}

function trendOf(
  annual: { year: number; meanSpeed: number }[],
): { perDecade: number; isClear: boolean } | null {
  if (annual.length < FEWEST_YEARS) return null;
  const speeds = annual.map(({ meanSpeed }) => meanSpeed);
  const { slope, slopeInterval } = fitLine(
    annual.map(({ year }) => year),
    speeds,
  );
  const { lower, upper } = slopeInterval;
  const perDecade = (10 * slope) / mean(speeds);
  // Clear if it is no chance, and adds up to over 3 % in the reference's years.
  return { perDecade, isClear: lower * upper > 0 && Math.abs(perDecade) * annual.length > 0.3 };
}

function warningsOn(
  { overlapDays, correlation, clockShiftMinutes, reference }: Omit<LongTermWind, "warnings">,
  hasTrend: boolean,
  coversYear: boolean,
): string[] {
  const trend = 100 * (reference.trendPerDecade ?? 0);
  return [
    NARROW_INTERVAL,
    !coversYear &&
      `The overlap with the reference is short: ${Math.round(overlapDays)} days. The relation may differ in the other seasons, which the interval cannot show.`,
    correlation < WEAK_CORRELATION &&
      `The correlation with the reference is weak (${correlation.toFixed(2)}), so the long-term correction gains little. Try a nearer one.`,
    clockShiftMinutes !== 0 &&
      `The record follows the reference best with its clock shifted by ${clockShiftMinutes > 0 ? "+" : ""}${clockShiftMinutes / 60} h, and that was done. Check both time zones.`,
    hasTrend &&
      `The reference has a trend: its wind ${trend > 0 ? "rises" : "falls"} by ${Math.abs(trend).toFixed(1)} % a decade. If its instrument or surroundings changed, the long-term mean is biased.`,
    reference.years < 0.9 * FEWEST_YEARS &&
      `The reference holds only ${reference.years.toFixed(1)} years, which is no long term.`,
  ].filter((warning) => warning !== false);
}
