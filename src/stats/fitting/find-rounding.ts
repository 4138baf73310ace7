import { unlessRefused } from "../../basics/input-error";
import { sortPoints, type Points } from "../numerics/condense";
import { extent } from "../numerics/order";
import { findRoot } from "../numerics/solve";
import { originOf, spreadSample, type Rounding } from "../summaries/logged";
import { scan } from "../summaries/survey";
import { logNormalOf } from "./fit-normal";
import type { Fit } from "./fit-result";
import { prepareSample } from "./fit-sample";
import { plainLawsOf } from "./ranking";
import { classProbability } from "./truncation";

/** Metres per second in a metre per second, a knot, a mile an hour and a kilometre an hour. */
const UNITS = [1, 1852 / 3600, 0.44704, 1 / 3.6];
/** Coarsest first. */
export const USUAL_STEPS = UNITS.flatMap((unit) =>
  [1, 0.5, 0.1, 0.01, 0.001].map((part) => unit * part),
).sort((a, b) => b - a);

const SAMPLED = 20_000;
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
  if (resolution === undefined) {
    resolution = findResolution(spreadSample(speed, SAMPLED));
    for (const part of resolution ? parts : []) {
      const own = findResolution(spreadSample(part, SAMPLED / 8)) ?? 0;
      if (own > 1.5 * (resolution ?? 0)) [coarsest, resolution] = [part, own];
    }
  }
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
  // One part alone may lack light winds by the weather's chance.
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

const tally = (values: Float64Array) =>
  sortPoints({ values, weights: new Float64Array(values.length).fill(1) });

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
  const readings = tally(sample);
  if (readings.values.length < FEWEST_READINGS) return null;
  const last = written ?? 1e-4;
  const keepsTo = (step: number, origin: number, tolerance = 0.501 * last) => {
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

/** A threshold shows as a lack of light winds that any of the usual laws, fitted above it, would expect. */
function findThreshold(speed: Float64Array, resolution: number | null): number | null {
  const { calms: zeros, count, lowest: lowestReading } = scan(speed, 0);
  let lowest = lowestReading;
  if (count < (zeros > 0 ? 50 : 500)) return null;
  const sample = spreadSample(speed, SAMPLED);
  const step = resolution ?? 0;
  const within = (from: number, to: number) =>
    sample.reduce((sum, value) => sum + Number(value >= from && value < to), 0);
  const inClass = (reading: number) => within(reading - step / 2 - 1e-9, reading + step / 2 + 1e-9);

  // An idle cup shows its calibration's offset, and not 0.
  const idle = inClass(lowest);
  const reach = Math.max(3 * step, 0.1);
  const expected =
    (within(lowest + step / 2 + 1e-9, lowest + step / 2 + reach) * Math.max(step, 0.01)) / reach;
  if (lowest < 1 && step < 0.15 && idle >= 10 && idle > 5 * expected)
    return lowest + Math.max(step / 2, 1e-6);

  // A few readings may stray below the threshold.
  for (
    let place = 1, below = idle;
    zeros > 0 && step > 0 && place < 8 && below < sample.length / 100;
    place++
  ) {
    const next = inClass(lowest + place * step);
    if (next >= 30 && below < next / 20) [lowest, place, below] = [lowest + place * step, 8, next];
    below += next;
  }
  const origin = step && originOf(sample, step);
  const edge = step ? origin + step * (Math.round((lowest - origin) / step) - 0.5) : lowest;
  // Without calms, only a lack of many light winds proves a threshold. A law has more of them above the edge than below.
  const leastLacking = zeros > 0 ? 4 : Math.max(20, sample.length / 200);
  const hasGap = edge > 0.75 * step && within(edge, 2 * edge) >= Math.max(10, leastLacking / 2);
  if (!hasGap && (zeros === 0 || step === 0)) return null;

  // The lowest class is left out, since the threshold may lie inside it.
  const top = edge + step;
  const above = unlessRefused(() => prepareSample(sample, { resolution, threshold: top }));
  if (!above) return null;
  const countBetween = ({ distribution: law, n }: Fit, from: number, to: number) =>
    (n * classProbability(law, from, to)) / law.survival(top);
  const isLacking = (fit: Fit) => countBetween(fit, step / 2, edge) > leastLacking;
  // Without calms every law must agree, and the log-normal, which expects the fewest light winds, seldom does.
  const sparsest = zeros === 0 ? unlessRefused(() => logNormalOf(above, {})) : null;
  if (sparsest?.converged && !isLacking(sparsest)) return null;
  const fits = unlessRefused(() => plainLawsOf(above)) ?? [];
  if (fits.length === 0) return null;
  const [found, whole] = [within(edge, top), countBetween(fits[0], edge, top)];
  // Then that class is short of readings, and the calms must be enough to hold them.
  const isShort = found < Math.min((hasGap ? 1 : 0.85) * whole, whole - 3 * Math.sqrt(whole));
  const calms = (zeros * sample.length) / count;
  if (step > 0 && isShort && calms > 0.8 * (countBetween(fits[0], 0, top) - found)) {
    return findRoot((from) => countBetween(fits[0], from, top) - found, edge, top);
  }
  return hasGap && (zeros > 0 ? isLacking(fits[0]) : fits.every(isLacking)) ? edge : null;
}
