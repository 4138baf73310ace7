import { sortPoints, type Points } from "../numerics/condense";
import { extent } from "../numerics/order";
import { tally } from "../numerics/tally";
import { originOf, spreadSample, type Rounding } from "../summaries/logged";
import { findClasses, KNOT } from "./find-classes";
import { findThreshold, SAMPLED } from "./find-threshold";

/** Metres per second in a metre per second, a knot, a mile an hour and a kilometre an hour. */
const UNITS = [1, KNOT, 0.44704, 1 / 3.6];
/** Coarsest first. */
export const USUAL_STEPS = UNITS.flatMap((unit) =>
  [1, 0.5, 0.1, 0.01, 0.001].map((part) => unit * part),
).sort((a, b) => b - a);

const FEWEST_VALUES = 20;
const FEWEST_READINGS = 4;
const LEAST_PART = 1000;

/**
 * How speeds in m/s were rounded, and the threshold below which they were logged as calm, as far as the values show
 * it. What is `given` is kept. Where a long record changes its logger, the coarser one counts, since finer
 * readings fit into its classes.
 */
export function findRounding(speed: Float64Array, given: Partial<Rounding> = {}): Rounding {
  const count = Math.min(8, Math.floor(speed.length / LEAST_PART));
  const parts = Array.from({ length: count > 1 ? count : 0 }, (_, part) =>
    speed.subarray(
      Math.floor((part * speed.length) / count),
      Math.floor(((part + 1) * speed.length) / count),
    ),
  );
  let [coarsest, resolution] = [speed, given.resolution];
  let classEdges = resolution === null ? given.classEdges : undefined;
  if (resolution === undefined) {
    const sample = spreadSample(speed, SAMPLED);
    resolution = findResolution(sample);
    classEdges = findClasses(sample, resolution, speed);
    for (const part of resolution && !classEdges ? parts : []) {
      const some = spreadSample(part, SAMPLED / 8);
      const own = findResolution(some);
      classEdges ??= findClasses(some, own, speed);
      if (own && own > 1.5 * (resolution ?? 0)) [coarsest, resolution] = [part, own];
    }
  }
  // The lowest class's edge is where the calms end, so there is no threshold to find.
  if (classEdges) return { resolution: null, threshold: given.threshold || null, classEdges };
  resolution ||= null;
  if (given.threshold !== undefined) return { resolution, threshold: given.threshold || null };
  const threshold = Math.max(findThreshold(coarsest, resolution) ?? 0, thresholdOfSome(parts, resolution));
  return { resolution, threshold: threshold || null };
}

/** A threshold that held for only some of a record, as the edge of a class of the whole; 0 if there is none. */
function thresholdOfSome(parts: Float64Array[], resolution: number | null): number {
  const lowest = parts.map((part) => extent(part, 0).lowest);
  const floor = Math.min(...lowest) + (resolution ?? 0.1) / 2;
  const found = parts
    .filter((part, place) => lowest[place] > floor && part.includes(0))
    .map((part) => findThreshold(part, findResolution(spreadSample(part, SAMPLED / 8))) ?? 0)
    .sort((a, b) => b - a);
  // One part alone may lack light winds by chance.
  const threshold = found[1] ?? 0;
  return threshold && resolution ? resolution * (Math.ceil(threshold / resolution - 0.501) + 0.5) : threshold;
}

/**
 * A logger "from 3 knots" writes 3 for 2.5 too. So a stated threshold inside the lowest class means that class's
 * edge, if the class is as full as it should be.
 */
export function thresholdMeant(speed: Float64Array, stated: number, resolution?: number | null): number {
  const { resolution: step, threshold: found } = findRounding(speed, { resolution });
  return step && found && found < stated && stated < found + 0.6 * step ? found : stated;
}

/** The step in which speeds are written; or a coarser one that they keep to, like whole knots given in tenths of m/s. */
function findResolution(sample: Float64Array): number | null {
  if (sample.length < FEWEST_VALUES) return null;
  const shareOff = (
    { values, weights }: Points,
    step: number,
    origin: number,
    tolerance: number,
    enough = 1,
  ) => {
    let off = 0;
    for (let index = 0; index < values.length && off <= enough; index++) {
      const miss = (values[index] - origin) / step;
      if (Math.abs(miss - Math.round(miss)) * step > tolerance) off += weights[index] / sample.length;
    }
    return off;
  };
  const rows = { values: sample, weights: new Float64Array(sample.length).fill(1) };
  // Spreadsheets and single precision keep six digits or so.
  const written = USUAL_STEPS.find((step) => shareOff(rows, step, 0, 1e-5, 0.02) <= 0.02);
  if (!written && new Set(sample.subarray(0, 2000)).size > 0.5 * Math.min(2000, sample.length)) return null;
  const readings = sortPoints(tally(sample));
  if (readings.values.length < FEWEST_READINGS) return null;
  const last = written ?? 1e-4;
  // A short factor, such as 1.15 mph to the knot, moves a reading by a little more than its rounding.
  const keepsTo = (step: number, origin: number, tolerance = 0.51 * last) => {
    // By chance, this share of the values would lie between the multiples.
    const between = 1 - last / step;
    const [lowest, highest] = [0.05, 0.95].map((share) => rankValue(readings, share * sample.length));
    const isShown = between * sample.length >= FEWEST_VALUES && (between * (highest - lowest)) / last >= 1.5;
    return (
      isShown && highest - lowest >= 2 * step && shareOff(readings, step, origin, tolerance) <= 0.1 * between
    );
  };
  const usual = USUAL_STEPS.find((step) => step > 1.1 * last && keepsTo(step, 0));
  const own = ownStep(readings, sample.length);
  // A step that was fitted is a little out, so the readings may miss it by more than their rounding.
  const isOwn =
    own &&
    own > 1.4 * (usual ?? last) &&
    keepsTo(own, originOf(sample, own), (own > 10 * last ? 1.5 : 0.501) * last);
  return isOwn ? Number(own.toPrecision(6)) : (usual ?? written ?? null);
}

function rankValue({ values, weights }: Points, rank: number): number {
  let passed = 0;
  return values.find((_, index) => (passed += weights[index]) > rank) ?? NaN;
}

/** A cup that counts its turns has a step of its own: the slope of the common readings against their number. */
function ownStep(readings: Points, count: number): number | null {
  const common = readings.values.filter((_, index) => readings.weights[index] > Math.max(3, count / 500));
  if (common.length < 6) return null;
  const gaps = common.subarray(1).map((value, index) => value - common[index]);
  const usual = gaps.slice().sort()[gaps.length >> 1];
  let number = 0;
  const numbers = [0, ...gaps.map((gap) => (number += Math.round(gap / usual)))];
  const middle = numbers.reduce((sum, each) => sum + each) / numbers.length;
  const along = (of: (index: number) => number) =>
    numbers.reduce((sum, each, index) => sum + (each - middle) * of(index), 0);
  return along((index) => common[index]) / along((index) => numbers[index]);
}
