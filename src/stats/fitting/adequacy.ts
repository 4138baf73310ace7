import { unlessRefused } from "../../basics/input-error";
import { average } from "../numerics/condense";
import { sum } from "../summaries/moments";
import type { Fit } from "./fit-result";
import { momentPoints, sampleOfClasses, type FitSample } from "./fit-sample";
import { weibullOf } from "./fit-weibull";
import { errorsOf, reachOf } from "./memory";
import { lawAbove, momentAbove } from "./truncation";

/** How well a distribution describes the winds that it was fitted to. */
export interface Adequacy {
  /** False if either miss is large enough to matter, and larger than chance and rounding explain. */
  fits: boolean;
  /** The widest gap between the fitted and the observed distribution function. */
  distance: number;
  /** Fitted over observed, less 1. */
  powerDensityError: number;
}

/** Smaller misses do not matter, however sure a long record makes them. */
export const TOLERATED = { distance: 0.05, powerDensityError: 0.1 };
const CONFIDENCE = 0.99;
const CLASSES = 100;

/** A sample in classes of whole readings, few enough for any search. The first edge is where it is cut. */
export function inClasses(sample: FitSample): { edges: Float64Array; counts: Float64Array } {
  const replicated = sample.replicates();
  if (replicated) return { edges: replicated.edges, counts: replicated.whole };
  if (sample.classes) return sample.classes;
  const { values, weights, cut, highest } = sample;
  const width = (highest - cut) / (CLASSES - 0.5);
  const counts = new Float64Array(CLASSES);
  values.forEach((value, index) => (counts[Math.floor((value - cut) / width)] += weights[index]));
  return { edges: Float64Array.from({ length: CLASSES + 1 }, (_, edge) => cut + edge * width), counts };
}

/** Such classes, ready for a fit. */
export function classSample(edges: Float64Array, counts: Float64Array, cut: number): FitSample {
  return sampleOfClasses({ edges, counts }, { threshold: cut > 0 ? edges[0] : 0 }, "speeds");
}

type CutLaw = Pick<Fit, "distribution" | "threshold">;

const cube = (speed: number) => speed ** 3;

/** The fitted less the observed distribution function, at each class's upper edge. */
export function gapsOf(
  { distribution, threshold }: CutLaw,
  edges: Float64Array,
  counts: Float64Array,
): number[] {
  const [{ cdf }, total] = [lawAbove(distribution, threshold), sum(counts)];
  let passed = 0;
  return Array.from(counts, (count, index) => cdf(edges[index + 1]) - (passed += count) / total);
}

export function cubeError({ distribution, threshold }: CutLaw, sample: FitSample): number {
  return momentAbove(distribution, threshold, 3) / average(momentPoints(sample), cube) - 1;
}

/** How far a true distribution may miss by chance: as far as the misses of a Weibull fit move with the weather. */
function missesByChance(sample: FitSample): typeof TOLERATED {
  const classes = sample.replicates();
  const errors =
    classes &&
    unlessRefused(() =>
      errorsOf(classes, (counts) => {
        const replicate = classSample(classes.edges, counts, sample.cut);
        const fit = weibullOf(replicate, {});
        return [cubeError(fit, replicate), ...gapsOf(fit, classes.edges, counts)];
      }),
    );
  // Lilliefors's 1 % point for independent rows is about 1 / √n, and the power density's is of the same size.
  const plain = 1 / Math.sqrt(sample.n);
  if (!classes || !errors) return { distance: plain, powerDensityError: plain };
  const [powerDensityError, ...gaps] = errors.map((error) => error * reachOf(classes, CONFIDENCE));
  // The misses of a wrong fit move far more than a true one's, and must not excuse themselves.
  return {
    distance: Math.max(plain, Math.min(2 * TOLERATED.distance, Math.max(...gaps))),
    powerDensityError: Math.min(2 * TOLERATED.powerDensityError, powerDensityError),
  };
}

/** The share of the mean cube that comes of taking each class at its middle: v · width² / 4 (Sheppard, 1898). */
function roundingExcess(sample: FitSample): number {
  if (!sample.classes) return 0;
  const { edges, counts } = sample.classes;
  const excesses = counts.map((count, index) => {
    const [lower, upper] = [edges[index], edges[index + 1]];
    return upper < Infinity ? (count * (lower + upper) * (upper - lower) ** 2) / 8 : 0;
  });
  return sum(excesses) / sum(counts) / average(sample, cube);
}

/** Judges fits to a sample by the size of their misses. A test of significance would reject all on a long record. */
export function adequacyIn(sample: FitSample): (fit: Fit) => Adequacy {
  const { edges, counts } = inClasses(sample);
  const chance = missesByChance(sample);
  const widest = Math.max(TOLERATED.distance, chance.distance);
  const furthest = Math.max(TOLERATED.powerDensityError, chance.powerDensityError);
  const excess = roundingExcess(sample);
  return (fit) => {
    const distance = gapsOf(fit, edges, counts).reduce((most, gap) => Math.max(most, Math.abs(gap)), 0);
    const powerDensityError = cubeError(fit, sample);
    const keepsPower = powerDensityError <= furthest && powerDensityError >= -furthest - excess;
    return { fits: distance <= widest && keepsPower, distance, powerDensityError };
  };
}
