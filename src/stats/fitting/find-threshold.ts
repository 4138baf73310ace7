import { unlessRefused } from "../../basics/input-error";
import { findRoot } from "../numerics/solve";
import { originOf, readingsAsStated, spreadSample } from "../summaries/logged";
import { scan } from "../summaries/survey";
import { logNormalOf } from "./fit-normal";
import type { Fit } from "./fit-result";
import { sampleOfReadings } from "./fit-sample";
import { plainLawsOf } from "./plain-fits";
import { classProbability } from "./truncation";

/** So many of a record's winds show how it was logged as well as all of them would. */
export const SAMPLED = 20_000;

/** Calms hint at a threshold. Without them it takes a longer record to prove one. */
const FEWEST_WINDS = { withCalms: 50, without: 500 };

/** Keeps a reading that lies on the edge of a class from falling on either side of it by rounding error. */
const EDGE_MARGIN = 1e-9;

/** A sample of the speeds above zero. */
interface Winds {
  sample: Float64Array;
  /** The width of a reading's class; 0 if the speeds are exact. */
  step: number;
  /** The zeros that go with a sample of this size. */
  calms: number;
}

/**
 * The speed below which a logger wrote calms, if the values show one. It shows in one of three ways: an idle cup
 * writes its offset again and again; the lowest class is part empty; or light winds are absent altogether.
 */
export function findThreshold(speed: Float64Array, resolution: number | null): number | null {
  const { calms, count, lowest } = scan(speed, 0);
  if (count < (calms > 0 ? FEWEST_WINDS.withCalms : FEWEST_WINDS.without)) return null;
  const sample = spreadSample(speed, SAMPLED);
  const winds = { sample, step: resolution ?? 0, calms: (calms * sample.length) / count };
  return aboveIdleReading(winds, lowest) ?? whereWindsAreLacking(winds, lowestBeyondStrays(winds, lowest));
}

function countWithin({ sample }: Winds, from: number, to: number): number {
  let count = 0;
  for (let index = 0; index < sample.length; index++)
    if (sample[index] >= from && sample[index] < to) count++;
  return count;
}

function countOfReading(winds: Winds, reading: number): number {
  const half = winds.step / 2 + EDGE_MARGIN;
  return countWithin(winds, reading - half, reading + half);
}

/** A cup at rest shows its calibration's offset, and not 0. Speeds are in m/s. */
const IDLE = {
  /** Cups' offsets are below this. */
  highestOffset: 1,
  /** A coarser logger rounds the offset away. */
  coarsestStep: 0.15,
  fewestReadings: 10,
  /** How many times commoner the offset is than the readings just above it. */
  excess: 5,
  /** Those readings span so many classes, and no less than `leastSpan`. */
  classesAbove: 3,
  leastSpan: 0.1,
  /** The width that an exact reading is taken to have. */
  leastWidth: 0.01,
  /** Sets the threshold just above an exact offset. */
  clearance: 1e-6,
};

function aboveIdleReading(winds: Winds, lowest: number): number | null {
  const { step } = winds;
  if (lowest >= IDLE.highestOffset || step >= IDLE.coarsestStep) return null;
  const [top, span] = [lowest + step / 2, Math.max(IDLE.classesAbove * step, IDLE.leastSpan)];
  const usual = (countWithin(winds, top + EDGE_MARGIN, top + span) * Math.max(step, IDLE.leastWidth)) / span;
  const idle = countOfReading(winds, lowest);
  const isIdle = idle >= IDLE.fewestReadings && idle > IDLE.excess * usual;
  return isIdle ? lowest + Math.max(step / 2, IDLE.clearance) : null;
}

/** A few readings may stray below a threshold. */
const STRAYS = {
  mostClasses: 7,
  mostShare: 0.01,
  /** The first true class holds at least so many readings, and `excess` times as many as all the strays. */
  fewestInClass: 30,
  excess: 20,
};

function lowestBeyondStrays(winds: Winds, lowest: number): number {
  const { sample, step, calms } = winds;
  if (calms === 0 || step === 0) return lowest;
  let strays = countOfReading(winds, lowest);
  for (let place = 1; place <= STRAYS.mostClasses && strays < STRAYS.mostShare * sample.length; place++) {
    const count = countOfReading(winds, lowest + place * step);
    if (count >= STRAYS.fewestInClass && count > STRAYS.excess * strays) return lowest + place * step;
    strays += count;
  }
  return lowest;
}

/** How many light winds must be lacking: few if there are calms to stand for them, and otherwise many. */
const LACKING = { withCalms: 4, without: 20, shareWithout: 0.005 };

/** An empty stretch below the lowest reading is worth testing only if it is this many steps wide, with winds above it. */
const GAP = { leastSteps: 0.75, fewestAbove: 10 };

/** When the lowest class counts as part empty. */
const SHORT_CLASS = {
  /** It lacks more than so many standard deviations of a Poisson count. */
  deviations: 3,
  /** With no gap below it, it also holds less than this share of what is expected. */
  mostShare: 0.85,
  /** The calms hold at least this share of the winds that are lacking. */
  heldByCalms: 0.8,
};

/** Fits the usual distributions above the lowest class, and sets the light winds that they expect against those found. */
function whereWindsAreLacking(winds: Winds, lowest: number): number | null {
  const { sample, step, calms } = winds;
  const origin = step && originOf(sample, step);
  const edge = step ? origin + step * (Math.round((lowest - origin) / step) - 0.5) : lowest;
  const leastLacking =
    calms > 0 ? LACKING.withCalms : Math.max(LACKING.without, LACKING.shareWithout * sample.length);
  // A distribution has more winds just above the edge than below it, so few above rule out many lacking.
  const hasGap =
    edge > GAP.leastSteps * step &&
    countWithin(winds, edge, 2 * edge) >= Math.max(GAP.fewestAbove, leastLacking / 2);
  if (!hasGap && (calms === 0 || step === 0)) return null;

  // The lowest class is left out, since the threshold may lie inside it.
  const top = edge + step;
  const found = countWithin(winds, edge, top);
  // The fits are dear, and with no gap they can find nothing unless the calms could fill a short class.
  const leastShort = SHORT_CLASS.deviations * Math.sqrt(Math.max(found, SHORT_CLASS.deviations ** 2));
  if (!hasGap && calms <= SHORT_CLASS.heldByCalms * leastShort) return null;
  const above = unlessRefused(() =>
    sampleOfReadings(readingsAsStated(sample, { resolution: step, threshold: top }), {}),
  );
  if (!above) return null;
  const expected = ({ distribution, n }: Fit, from: number, to: number) =>
    (n * classProbability(distribution, from, to)) / distribution.survival(top);
  const isLacking = (fit: Fit) => expected(fit, step / 2, edge) > leastLacking;
  // Without calms every fit must agree, and the log-normal, which expects the fewest light winds, seldom does.
  const sparsest = calms === 0 ? unlessRefused(() => logNormalOf(above, {})) : null;
  if (sparsest?.converged && !isLacking(sparsest)) return null;
  const fits = unlessRefused(() => plainLawsOf(above)) ?? [];
  if (fits.length === 0) return null;

  const [best] = fits;
  const full = expected(best, edge, top);
  const isShort =
    found < full - SHORT_CLASS.deviations * Math.sqrt(full) &&
    (hasGap || found < SHORT_CLASS.mostShare * full);
  if (step > 0 && isShort && calms > SHORT_CLASS.heldByCalms * (expected(best, 0, top) - found)) {
    return findRoot((from) => expected(best, from, top) - found, edge, top);
  }
  return hasGap && (calms > 0 ? isLacking(best) : fits.every(isLacking)) ? edge : null;
}
