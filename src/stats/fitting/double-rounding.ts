import { unlessRefused } from "../../basics/input-error";
import { spreadSample, type LoggedSpeeds } from "../summaries/logged";
import { KNOT } from "./find-classes";
import { sampleOfClasses } from "./fit-sample";
import { plainLawsOf } from "./plain-fits";
import { prepareSample } from "./prepare-sample";

/** A comb among finer steps, in m/s, harms no fit. */
const FINEST_STEP = 0.25;
/** A tooth or a notch differs from both its neighbours by this ratio, and by so many standard deviations. */
const COMB = { ratio: 1.3, deviations: 4, fewest: 2 };
/** Rounding twice leaves about a third of the calms that a plain fit expects. */
const MOST_OF_CALMS = 0.65;
/** In AIC. */
const LEAST_LEAD = 5;

/** A warning if the counts of a measured record's readings show that they do not stand for the classes fitted. */
export function warnOfDoubleRounding(record: LoggedSpeeds): string[] {
  const { resolution, threshold, classEdges } = record.measurement ?? {};
  const isCoarse = classEdges || (resolution ?? 0) > FINEST_STEP;
  const sample = isCoarse ? unlessRefused(() => prepareSample(record, {})) : null;
  if (!sample?.classes) return [];
  const { edges, counts } = sample.classes;
  if (isComb(counts, edges)) {
    return [
      "Some readings are far commoner than their neighbours, as when speeds are rounded twice, in two units, or an observer " +
        "favours some marks. The fits cannot allow for that, and the shape k may be some per cent off. Use the original readings if you can.",
    ];
  }
  const isPlain = resolution === 1 && !threshold && spreadSample(record.speed, 200).every(Number.isInteger);
  const shape = isPlain ? shapeIfFromKnots([sample.calms, ...counts]) : null;
  if (!shape) return [];
  return [
    "The speeds are in whole m/s, but their counts look like whole knots that were converted and rounded again. " +
      `If they were rounded twice, Weibull's k is ${shape.toFixed(2)}, and the fits here make it too high. Ask the source for the original readings.`,
  ];
}

function isComb(counts: Float64Array, edges: Float64Array): boolean {
  const widthOf = (place: number) => edges[place + 1] - edges[place];
  const exceeds = (high: number, low: number) => {
    const [more, fewer] = [counts[high], (counts[low] * widthOf(high)) / widthOf(low)];
    return more > COMB.ratio * fewer && more - fewer > COMB.deviations * Math.sqrt(more + fewer);
  };
  const teeth = counts.filter((_, place) => exceeds(place, place - 1) && exceeds(place, place + 1));
  const notches = counts.filter((_, place) => exceeds(place - 1, place) && exceeds(place + 1, place));
  return Math.max(teeth.length, notches.length) >= COMB.fewest;
}

/**
 * Nearly every whole m/s takes two knots, so there is no comb; but the low edges lie a quarter of a m/s lower. It shows
 * where calms are few, and a Weibull fit with those edges beats every usual distribution with the plain ones. `counts` start with the calms.
 */
function shapeIfFromKnots(counts: number[]): number | null {
  const fitsWith = (edgeAbove: (reading: number) => number) => {
    const edges = [0, ...counts.map((_, reading) => edgeAbove(reading))];
    return unlessRefused(() => plainLawsOf(sampleOfClasses({ edges, counts }, {}, "speeds"))) ?? [];
  };
  const plain = fitsWith((reading) => reading + 0.5);
  const [twice] = fitsWith((reading) => KNOT * (Math.ceil((reading + 0.5) / KNOT) - 0.5));
  const plainWeibull = plain.find(({ family }) => family === "Weibull");
  const calms = plainWeibull ? plainWeibull.n * plainWeibull.distribution.cdf(0.5) : 0;
  const leads =
    counts[0] < MOST_OF_CALMS * calms && twice?.family === "Weibull" && twice.aic + LEAST_LEAD < plain[0].aic;
  return leads ? twice.parameters.shape : null;
}
