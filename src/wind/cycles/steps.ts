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
/** A step and a drift each have their own chance of a false alarm. */
const [STEP_SIGNIFICANCE, DRIFT_SIGNIFICANCE] = [0.04, 0.02];
/** Weather seldom parts neighbours by a tenth for years on end, so such a step needs less proof, and ignores memory. */
const LARGE_STEP = { size: 0.1, years: 2.5, significance: 0.15 };
/** Smaller changes, as logarithms, are not worth a warning, however clear. */
const SMALLEST_CHANGE = 0.03;
/** Limits on the correlation of one year with the next. A few years cannot show that there is none. */
const [LEAST_MEMORY, MOST_MEMORY] = [0.35, 0.6];
/** The lead in chi-squared that decides between steps and a drift, and that each further step must earn. */
const CLEAR_LEAD = 4;
/** Steps that all go one way can mimic any drift, so each further one must earn more. */
const STAIR_LEAD = 2 * CLEAR_LEAD;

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
function noiseOf(
  { months }: Anomalies,
  residuals: readonly number[],
  parameters: number,
  mostMemory = MOST_MEMORY,
) {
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
  const withoutMemory = (squares * years) / (freedom * months.length);
  return { variance: (withoutMemory * (1 + memory)) / (1 - memory), withoutMemory, freedom, years };
}

/** The least-squares slope, with a level of its own between each two cuts. */
function fitDrift(series: Anomalies, cuts: readonly number[]) {
  const [time, values] = [aboutLevels(series.months, cuts), aboutLevels(series.values, cuts)];
  const slope = dot(time, values) / dot(time, time);
  const residuals = values.map((value, index) => value - slope * time[index]);
  const { variance, withoutMemory, freedom } = noiseOf(series, residuals, cuts.length + 2, 0.8);
  const error = Math.sqrt(variance / dot(time, time));
  const margin = studentTQuantile(0.975, freedom) * error;
  const isClear = 2 * studentTCdf(-Math.abs(slope) / error, freedom) < DRIFT_SIGNIFICANCE;
  const [perDecade, lower, upper] = [slope, slope - margin, slope + margin].map((each) => 120 * each);
  return {
    trend: { perDecade, lower, upper },
    isClear,
    squares: dot(residuals, residuals),
    variance,
    withoutMemory,
  };
}

/** The trend that is left when the steps at `cuts` are allowed for. */
export const trendOf = (series: Anomalies, cuts: readonly number[]): Trend => fitDrift(series, cuts).trend;

/** The cuts with one more, where SNHT finds the largest step. Each is then placed anew between those beside it. */
function withAnotherCut(
  values: readonly number[],
  cuts: readonly number[],
  shortest: number,
): number[] | null {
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

/** The search keeps steps a year apart and from the ends. One that was held there moves to where it fits best. */
function placedFreely(values: readonly number[], cuts: readonly number[], shortest: number): number[] {
  const placed = [...cuts];
  cuts.forEach((cut, place) => {
    const [from, to] = [placed[place - 1] ?? 0, cuts[place + 1] ?? values.length];
    const free = from + (snht(values.slice(from, to), 2)?.at ?? cut - from);
    if (Math.min(free - from, to - free) < shortest && Math.abs(free - cut) < shortest) placed[place] = free;
  });
  return placed;
}

/** Tests every step by Student's t, allowing for the number of years at which it might have been put. */
function fitSteps(series: Anomalies, cuts: number[], isRelative: boolean) {
  const residuals = aboutLevels(series.values, cuts);
  const { variance, withoutMemory, freedom, years } = noiseOf(series, residuals, cuts.length + 1);
  const parts = segments(series.values, cuts);
  const isClear = cuts.every((_, place) => {
    const [before, after] = [parts[place], parts[place + 1]];
    const size = Math.abs(average(after) - average(before));
    const chance = (noise: number) =>
      2 * years * studentTCdf(-size / Math.sqrt(noise * (1 / before.length + 1 / after.length)), freedom);
    const lasts = Math.min(before.length, after.length) >= LARGE_STEP.years * monthsPerYear(series);
    if (isRelative && lasts && size >= LARGE_STEP.size)
      return chance(withoutMemory) < LARGE_STEP.significance;
    return size >= SMALLEST_CHANGE && chance(variance) < STEP_SIGNIFICANCE;
  });
  const rises = cuts.map((_, place) => average(parts[place + 1]) > average(parts[place]));
  const isStaircase = cuts.length > 1 && new Set(rises).size === 1;
  return { cuts, isClear, isStaircase, variance, withoutMemory, squares: dot(residuals, residuals) };
}

/** The steps in a series, or else its drift. A relative series is one station less others. */
export function courseOf(series: Anomalies, isRelative = false): Course {
  const shortest = monthsPerYear(series);
  const most = Math.min(MOST_STEPS, Math.max(1, Math.floor(series.months.length / shortest / 4)));
  // One step can hide another, so a failure does not end the search.
  const trials: ReturnType<typeof fitSteps>[] = [];
  for (let cuts: number[] | null = []; cuts && cuts.length < most;) {
    cuts = withAnotherCut(series.values, cuts, shortest);
    if (cuts) trials.push(fitSteps(series, cuts, isRelative));
  }
  const clear = trials.filter(({ isClear }) => isClear).at(-1);
  const [steps, line] = [clear ?? trials[0], fitDrift(series, [])];
  if (!steps) return { cuts: [], drift: null, isAmbiguous: false };
  const price = steps.isStaircase ? STAIR_LEAD : CLEAR_LEAD;
  const leadOfSteps = (noise: "variance" | "withoutMemory") =>
    (line.squares - steps.squares) / Math.min(line[noise], steps[noise]) - price * (steps.cuts.length - 1);
  // Memory can make a drift look like steps, above all like a staircase. Near a tie, steps at least give a date.
  const surerLead = leadOfSteps("variance");
  const lead = steps.isStaircase ? surerLead : leadOfSteps("withoutMemory");
  if (clear && lead > -CLEAR_LEAD / 2)
    return {
      cuts: placedFreely(series.values, clear.cuts, shortest),
      drift: null,
      isAmbiguous: surerLead < CLEAR_LEAD,
    };
  const decades = (series.months[series.months.length - 1] - series.months[0]) / 120;
  const drifts = (clear || line.isClear) && Math.abs(line.trend.perDecade) * decades >= SMALLEST_CHANGE;
  return { cuts: [], drift: drifts ? line.trend : null, isAmbiguous: drifts && lead > -CLEAR_LEAD };
}
