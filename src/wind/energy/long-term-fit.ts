import { InputError } from "../../basics/input-error";
import { DAY, MINUTE } from "../../basics/time";
import { normalQuantile } from "../../stats/numerics/special";
import { fitLine } from "../../stats/regression/line";
import { mean } from "../../stats/summaries/moments";
import { findClockShift } from "../cycles/clock-shift";
import { alongside, commonGrid, directionsOnGrid, meansOnGrid, type Grid } from "../cycles/concurrent";
import { describePairs, pairSums, predictMean, type SpeedLine } from "../cycles/pair-sums";
import { seasonWeights } from "../cycles/season-weights";
import { createRecord } from "../record/create-record";
import type { WindRecord } from "../record/record";
import { compassSectors, sectorIndex } from "../record/sectors";
import { HOURS_PER_YEAR } from "./energy";

/** A line from the reference's speed to the site's, and the long-term mean speed that it gives. */
export interface LongTermLine extends SpeedLine {
  /** m/s, from this one line. */
  meanSpeed: number;
  /** With a line for each of the reference's directions; null if there are no `sectors`. */
  meanSpeedBySector: number | null;
}

/** How a site's speeds follow those of one reference. */
export interface ReferenceRelation {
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
}

/** A turbine's power in each of the site's rows, and at any speed of the site's. */
export interface SitePower {
  powers: Float64Array;
  powerOf(speed: number): number;
}

/** A long-term mean from one reference, the 95 % reach of its regression, and its value in each of the years. */
export interface Estimate {
  value: number;
  reach: number;
  years: number[];
}

/** What one reference says of a site. */
export interface ReferenceFit {
  relation: ReferenceRelation;
  speed: Estimate;
  /** `sensitivity` is the per cent of energy that one per cent of speed brings. */
  energy: (Estimate & { sensitivity: number }) | null;
  /** The share of the variance of the site's daily means that the reference leaves unexplained. */
  unexplained: number;
  /** The share of the calendar months that the overlap misses. */
  missingSeasons: number;
  hasTrend: boolean;
  /** Some of the pairs, evenly spaced, to draw. */
  sample: { x: Float64Array; y: Float64Array };
}

const [FEWEST_PAIRS, FEWEST_IN_SECTOR, FEWEST_DAYS_IN_MONTH, MOST_DRAWN] = [6, 50, 6, 1000];
/** Fewer make no long term, and show no trend. */
export const FEWEST_YEARS = 5;

/** Pairs a site with one reference, and carries its speed and any power over that reference's years. */
export function fitReference(
  site: WindRecord,
  reference: WindRecord,
  turbine: SitePower | null,
  sectorCount: number,
): ReferenceFit {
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
  const estimate = (predictor: Float64Array, measured: Float64Array, unit = 1): Estimate => {
    const usual = overYears(predictor);
    const { value, slope, reach } = predictMean(predictor, measured, time, usual);
    const years = byYear(predictor).map(({ meanSpeed }) => unit * (value + slope * (meanSpeed - usual)));
    return { value: unit * value, reach: unit * reach, years };
  };
  const predicted = predictedBy("leastSquares");
  const energyOf = ({ powerOf, powers }: SitePower) => {
    const powerAbout = withScatter(powerOf, describePairs(pairSums(predicted, y)).scatter);
    const expected = predicted.map(powerAbout);
    const gain = overYears(predicted.map((speed) => powerAbout(1.05 * speed))) / overYears(expected);
    const found = estimate(expected, atSite(powers), HOURS_PER_YEAR);
    return found.value > 0 && found.reach >= 0 ? { ...found, sensitivity: Math.abs(gain - 1) / 0.05 } : null;
  };
  const line = (method: "leastSquares" | "varianceRatio") => ({
    ...overall[method],
    meanSpeed: overall[method].intercept + overall[method].slope * overYears(x),
    meanSpeedBySector: sectorOf ? overYears(predictedBy(method)) : null,
  });
  const [annual, siteAnnual] = [byYear(x), byYear(predicted)];
  const trend = trendOf(annual);
  const relation = {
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
  const paired = [...x.keys()].filter((row) => !Number.isNaN(x[row] + y[row]));
  const drawn = paired.filter((_, place) => place % Math.ceil(paired.length / MOST_DRAWN) === 0);
  const daysByMonth = new Float64Array(12);
  for (const row of paired) daysByMonth[new Date(time[row]).getUTCMonth()] += grid.step / DAY;
  return {
    relation,
    speed: estimate(predicted, y),
    energy: turbine && energyOf(turbine),
    unexplained: Math.max(0, 1 - dailyCorrelation(time, x, y, paired) ** 2),
    missingSeasons: daysByMonth.filter((days) => days < FEWEST_DAYS_IN_MONTH).length / 12,
    hasTrend: trend?.isClear ?? false,
    sample: { x: Float64Array.from(drawn, (row) => x[row]), y: Float64Array.from(drawn, (row) => y[row]) },
  };
}

/** Of the days' means, so that hourly and daily records are judged alike. */
function dailyCorrelation(time: Float64Array, x: Float64Array, y: Float64Array, rows: number[]): number {
  const days: number[][] = [];
  rows.forEach((row, place) => {
    if (Math.floor(time[row] / DAY) !== Math.floor(time[rows[place - 1]] / DAY)) days.push([]);
    days[days.length - 1].push(row);
  });
  const daily = (values: Float64Array) =>
    Float64Array.from(days, (day) => mean(day.map((row) => values[row])));
  return describePairs(pairSums(daily(x), daily(y))).correlation || 0;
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
  const table = new Float64Array(2001).fill(NaN);
  return (speed) => {
    const place = Math.min(2000, Math.max(0, Math.round(40 * speed)));
    if (Number.isNaN(table[place]))
      table[place] = mean(offsets.map((offset) => powerOf(Math.max(0, place / 40 + offset))));
    return table[place] ?? NaN;
  };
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
