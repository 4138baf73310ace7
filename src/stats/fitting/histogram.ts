import type { ClassCounts } from "../summaries/class-counts";
import { isLogged, LOGGER_OPTIONS, type LoggedSpeeds, type LoggerOptions } from "../summaries/logged";
import { sampleOfReadings } from "./fit-sample";
import { toReadings } from "./prepare-sample";
import { survey } from "../summaries/survey";
import { InputError, unlessRefused } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { countBefore, order, orderedQuantile, type Ordered } from "../numerics/order";
import { requirePositive, toFloat64, type Values } from "../../basics/values";

/** Counts in classes. A class includes its lower edge. Any fit takes this as its data. */
export interface Histogram extends ClassCounts {
  edges: number[];
  counts: number[];
  calms: number;
  missing: number;
}

/** What {@link histogram} accepts. */
export interface HistogramOptions extends LoggerOptions {
  /** The width of the classes, whose edges are then its multiples. */
  width?: number;
  /** True if zero is an ordinary value and not a calm. Unless given, true if any value is negative. */
  signed?: boolean;
}

const MOST_CLASSES = 10_000;

/**
 * Counts values in classes of equal width. Unless a width is given it is a round number near Freedman and Diaconis's
 * (1981), and for rounded readings a multiple of the logger's step, with the edges between readings: other edges
 * would make a comb of the bars. Far outliers then go into an open class. A record whose step changes is counted by time.
 * Readings in classes of unequal width, such as Beaufort's, keep those classes.
 *
 * @example
 * histogram([0, 0.4, 1, 1.5, 2.2], { width: 1 }); // edges 0, 1, 2, 3; counts 1, 2, 1; calms 1
 */
export function histogram(values: Values | LoggedSpeeds, options: HistogramOptions = {}): Histogram {
  requireOptions(options, ["width", "signed", ...LOGGER_OPTIONS]);
  const numbers = isLogged(values) ? values.speed : toFloat64(values);
  const { signed = numbers.some((value) => value < 0) } = options;
  const kind = signed ? "signed" : "speeds";
  const readings = toReadings(isLogged(values) ? values : numbers, options, kind);
  const { step, classEdges, calmBelow, cut, durations } = readings;
  const found = survey(numbers, kind, signed ? cut : calmBelow);
  if (found.count === 0) {
    throw new InputError("A histogram needs at least one value that is neither calm nor missing.");
  }
  const own =
    classEdges && options.width === undefined && unlessRefused(() => sampleOfReadings(readings, {}));
  if (own && own.classes)
    return { edges: classEdges, counts: [...own.classes.counts], calms: own.calms, missing: found.missing };
  const ordered = order(numbers, found.floor, found);
  const { width, origin, from, to } =
    options.width === undefined
      ? chooseClasses(ordered, step, calmBelow)
      : { width: requirePositive(options.width, "width"), origin: 0, from: found.lowest, to: found.highest };
  // The allowance keeps 0.3 in the class that starts at 3 × 0.1.
  const classOf = (value: number) => Math.floor((value - origin) / width + 1e-9);
  const [first, count] = [classOf(from), classOf(to) - classOf(from) + 1];
  if (!(count <= MOST_CLASSES)) {
    throw new InputError(
      `A width of ${width} makes ${count} classes from ${from} to ${to}. Use a wider one.`,
    );
  }
  const indices = Array.from({ length: count + 1 }, (_, index) => first + index);
  const edges = indices.map((index) => Number((origin + index * width).toPrecision(14)));
  const passed = indices.map((index) => countBefore(ordered, (value) => classOf(value) >= index));
  if (passed[count] < found.count) {
    edges.push(Infinity);
    passed.push(found.count);
  }
  if (passed[0] > 0) {
    edges.unshift(-Infinity);
    passed.unshift(0);
  }
  if (!signed) edges[0] = Math.max(edges[0], cut);
  let counts = passed.slice(1).map((total, index) => total - passed[index]);
  let { calms } = found;
  if (durations) {
    // Each class holds the ranks from one total up to the next.
    const lowest = passed.map((rank) => (rank < found.count ? ordered.at(rank) : Infinity));
    const times = counts.map(() => 0);
    let calmTime = 0;
    numbers.forEach((value, row) => {
      if (value <= found.floor) calmTime += durations[row];
      if (value > found.floor)
        times[
          countBefore({ length: counts.length, at: (place) => lowest[place + 1] }, (next) => next > value)
        ] += durations[row];
    });
    const total = times.reduce((sum, time) => sum + time);
    counts = times.map((time) => (found.count * time) / total);
    calms = (found.count * calmTime) / total;
  }
  return { edges, counts, calms, missing: found.missing };
}

/** `knownEdge` is an edge between readings, where their step is known. */
function chooseClasses(
  ordered: Ordered,
  knownStep: number | null,
  knownEdge: number,
): { width: number; origin: number; from: number; to: number } {
  const [lowest, low, lowerQuartile, upperQuartile, high, highest] = [0, 0.005, 0.25, 0.75, 0.995, 1].map(
    (share) => orderedQuantile(ordered, share),
  );
  const reach = high - low || highest - lowest;
  const [from, to] = [Math.max(lowest, low - reach / 2), Math.min(highest, high + reach / 2)];
  const suggested = (2 * (upperQuartile - lowerQuartile)) / Math.cbrt(ordered.length);
  const width = roundNumber(Math.max(suggested, (to - from) / 60) || 1);
  const step = knownStep ?? loggerStep(ordered, width);
  if (step === null) return { width, origin: 0, from, to };
  // Without a known edge, they start half a step under the lowest reading, as counted from the median.
  const middle = ordered.at(ordered.length >>> 1);
  const origin = knownStep
    ? knownEdge + step * Math.floor((from - knownEdge) / step)
    : middle - step * (Math.round((middle - from) / step) + 1 / 2);
  return { width: step * Math.max(1, Math.round(width / step)), origin, from, to };
}

/** The nearest of 1, 2, 2.5, 5, 10 and their like. */
function roundNumber(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  const miss = (factor: number) => Math.abs(Math.log((factor * decade) / value));
  return decade * [1, 2, 2.5, 5, 10].reduce((best, factor) => (miss(factor) < miss(best) ? factor : best));
}

/** The usual gap between the different readings in the sample's middle, if it is wide enough to show in the bars. */
function loggerStep(ordered: Ordered, width: number): number | null {
  const gaps: number[] = [];
  const [start, end] = [Math.floor(0.1 * ordered.length), 0.9 * ordered.length];
  for (let rank = start; rank < end;) {
    const reading = ordered.at(rank);
    rank = countBefore(ordered, (value) => value > reading + 1e-6 * width);
    if (rank < ordered.length) gaps.push(ordered.at(rank) - reading);
    if (gaps.length > Math.min(1000, (end - start) / 2)) return null;
  }
  const usual = gaps.sort((a, b) => a - b)[gaps.length >>> 1];
  if (!(usual > width / 50)) return null;
  // Whole knots written to 0.1 m/s are now 0.5 and now 0.6 apart.
  const alike = gaps.filter((gap) => Math.abs(gap - usual) < 0.3 * usual);
  return Number((alike.reduce((total, gap) => total + gap) / alike.length).toPrecision(10));
}
