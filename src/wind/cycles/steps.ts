import { studentTCdf, studentTQuantile } from "../../stats/numerics/student-t";
import { snht } from "../../stats/regression/snht";
import { average, monthsPerYear, type Anomalies } from "./anomalies";

/** A change in ten years, as a share of the mean, with its 95 % interval. */
export interface Trend {
  perDecade: number;
  lower: number;
  upper: number;
}

/** How the level of a series moves. */
export interface Course {
  /** The index of the first month after each step. */
  cuts: number[];
  /** Only where there are no steps. */
  drift: Trend | null;
  /** True if it moves, but steps and a drift describe that about equally well. */
  isAmbiguous: boolean;
}

const MOST_STEPS = 5;
const SIGNIFICANCE = 0.05;
/** Smaller changes, as logarithms, are not worth a warning, however clear. */
const SMALLEST_CHANGE = 0.03;
/** Limits on the correlation of one year with the next. A few years cannot show that there is none. */
const [LEAST_MEMORY, MOST_MEMORY] = [0.1, 0.5];
/** The lead in chi-squared that decides between steps and a drift, and that each further step must earn. */
const CLEAR_LEAD = 4;

/** The values between one cut and the next. */
export const segments = (values: readonly number[], cuts: readonly number[]): number[][] =>
  [0, ...cuts].map((from, place) => values.slice(from, cuts[place]));

function aboutLevels(values: readonly number[], cuts: readonly number[]): number[] {
  const residuals: number[] = [];
  for (const segment of segments(values, cuts)) {
    const level = average(segment);
    for (const value of segment) residuals.push(value - level);
  }
  return residuals;
}

const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((total, value, index) => total + value * b[index], 0);

/**
 * The variance that a month would need, if months were independent, for long means to vary as they do. It comes from
 * the residuals' yearly sums, which hold the memory within a year, and is widened by the memory between years.
 */
function noiseOf({ months }: Anomalies, residuals: readonly number[], parameters: number, mostMemory = MOST_MEMORY) {
  const sums: number[] = [];
  let lastYear = -1;
  months.forEach((month, index) => {
    const year = Math.floor((month - months[0]) / 12);
    if (year !== lastYear) sums.push(0);
    sums[sums.length - 1] += residuals[index];
    lastYear = year;
  });
  const [years, squares] = [sums.length, dot(sums, sums) + 1e-20];
  const measured = dot(sums.slice(1), sums) / squares;
  // Each fitted parameter takes some of the memory out of the residuals.
  const unbiased = measured + (parameters + 3 * Math.max(0, measured)) / years;
  const memory = Math.min(mostMemory, Math.max(LEAST_MEMORY, unbiased));
  const freedom = years - parameters;
  const variance = ((squares * years) / (freedom * months.length)) * ((1 + memory) / (1 - memory));
  return { variance, freedom, years };
}

/** The least-squares slope, with a level of its own between each two cuts. */
function fitDrift(series: Anomalies, cuts: readonly number[]) {
  const [time, values] = [aboutLevels(series.months, cuts), aboutLevels(series.values, cuts)];
  const slope = dot(time, values) / dot(time, time);
  const residuals = values.map((value, index) => value - slope * time[index]);
  const { variance, freedom } = noiseOf(series, residuals, cuts.length + 2, 0.8);
  const margin = studentTQuantile(0.975, freedom) * Math.sqrt(variance / dot(time, time));
  const [perDecade, lower, upper] = [slope, slope - margin, slope + margin].map((each) => 120 * each);
  return { trend: { perDecade, lower, upper }, squares: dot(residuals, residuals), variance };
}

/** The trend that is left when the steps at `cuts` are allowed for. */
export const trendOf = (series: Anomalies, cuts: readonly number[]): Trend => fitDrift(series, cuts).trend;

/** The cuts with one more, where SNHT finds the largest step. Each is then placed anew between those beside it. */
function withAnotherCut(values: readonly number[], cuts: readonly number[], shortest: number): number[] | null {
  const [best] = segments(values, cuts)
    .flatMap((segment, place) => {
      const found = snht(segment, shortest);
      return found ? { ...found, at: found.at + (cuts[place - 1] ?? 0) } : [];
    })
    .sort((a, b) => b.explained - a.explained);
  if (!best) return null;
  const more = [...cuts, best.at].sort((a, b) => a - b);
  more.forEach((cut, place) => {
    const from = more[place - 1] ?? 0;
    more[place] = from + (snht(values.slice(from, more[place + 1]), shortest)?.at ?? cut - from);
  });
  return more;
}

/** Tests every step by Student's t, allowing for the number of years at which it might have been put. */
function fitSteps(series: Anomalies, cuts: number[]) {
  const residuals = aboutLevels(series.values, cuts);
  const { variance, freedom, years } = noiseOf(series, residuals, cuts.length + 1);
  const parts = segments(series.values, cuts);
  const isClear = cuts.every((_, place) => {
    const [before, after] = [parts[place], parts[place + 1]];
    const size = Math.abs(average(after) - average(before));
    const t = size / Math.sqrt(variance * (1 / before.length + 1 / after.length));
    return size >= SMALLEST_CHANGE && 2 * studentTCdf(-t, freedom) * years < SIGNIFICANCE;
  });
  return { cuts, isClear, variance, squares: dot(residuals, residuals) };
}

/** The steps in a series, or else its drift. */
export function courseOf(series: Anomalies): Course {
  const shortest = monthsPerYear(series);
  const most = Math.min(MOST_STEPS, Math.max(1, Math.floor(series.months.length / shortest / 4)));
  // One step can hide another, so a failure does not end the search.
  const trials: ReturnType<typeof fitSteps>[] = [];
  for (let cuts: number[] | null = []; cuts && cuts.length < most; ) {
    cuts = withAnotherCut(series.values, cuts, shortest);
    if (cuts) trials.push(fitSteps(series, cuts));
  }
  const clear = trials.filter(({ isClear }) => isClear).at(-1);
  const [steps, line] = [clear ?? trials[0], fitDrift(series, [])];
  if (!steps) return { cuts: [], drift: null, isAmbiguous: false };
  const lead =
    (line.squares - steps.squares) / Math.min(line.variance, steps.variance) - CLEAR_LEAD * (steps.cuts.length - 1);
  const isAmbiguous = Math.abs(lead) < CLEAR_LEAD;
  if (clear && lead > 0) return { cuts: clear.cuts, drift: null, isAmbiguous };
  const { perDecade, lower, upper } = line.trend;
  const decades = (series.months[series.months.length - 1] - series.months[0]) / 120;
  const drifts = (clear || lower * upper > 0) && Math.abs(perDecade) * decades >= SMALLEST_CHANGE;
  return { cuts: [], drift: drifts ? line.trend : null, isAmbiguous: drifts && lead > -CLEAR_LEAD };
}
