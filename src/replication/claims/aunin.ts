// Aunin's claims about the distribution of speeds.
import { unlessRefused } from "../../basics/input-error";
import { wording } from "../../reproduction/wording";
import { classSample, cubeError, gapsOf, inClasses, TOLERATED } from "../../stats/fitting/adequacy";
import { gammaOf } from "../../stats/fitting/fit-gamma";
import { powerNormalOf } from "../../stats/fitting/fit-normal";
import { mapParameters, scoringStep, type Fit, type Model } from "../../stats/fitting/fit-result";
import { withoutMemory } from "../../stats/fitting/fit-sample";
import { weibullOf } from "../../stats/fitting/fit-weibull";
import { errorsOf, reachOf } from "../../stats/fitting/memory";
import { powerTransformOf } from "../../stats/fitting/power-transform";
import { prepareSample, toReadings } from "../../stats/fitting/prepare-sample";
import {
  gammaDistribution,
  powerNormalDistribution,
  weibullDistribution,
} from "../../stats/laws/distributions";
import { correlation } from "../../stats/summaries/moments";
import type { WindRecord } from "../../wind/record/record";
import { averaging, seasons, twoPeaks } from "./aunin-directions";
import {
  fullMonths,
  largestOf,
  needsShortReadings,
  normalReach,
  percent,
  shareOfMonths,
  SOME_MONTHS,
} from "./aunin-estimates";
import { needs, type ClaimTest, type StationClaim } from "./claim-test";

/**
 * The thesis judges by eye. It calls Weibull poor on a wind that is close to gamma, and a Weibull fit misses such a
 * wind by a distance of 0.02 to 0.03. So this much parts a poor fit from an almost perfect one.
 */
const VISIBLE_DISTANCE = 0.02;

const widest = (gaps: number[]) => Math.max(...gaps.map(Math.abs));

/** A record's speeds in classes, to be fitted anew under each replicate of the weather. */
function wholePeriod(record: WindRecord) {
  needsShortReadings(record);
  const sample = prepareSample(record, {});
  const classes = sample.replicates();
  needs(classes, "a week of speeds without long gaps");
  needs(classes.whole.filter((count) => count > 0).length >= 6, "speeds in six classes or more");
  const sampleOf = (counts: Float64Array) => classSample(classes.edges, counts, sample.cut);
  // A search under every replicate would take ten times as long as one step from the whole record's fit.
  const follow = <Name extends string>(fit: Fit<Name>, create: Model<Name>["create"]) => {
    const { parameters, standardErrors: errors, threshold } = fit;
    const free = (Object.keys(errors) as Name[]).filter((name) => errors[name] > 0);
    needs(fit.converged && free.length > 0, `speeds to which a ${fit.family} distribution can be fitted`);
    const stepFor = scoringStep(create, parameters, errors, free, classes.edges);
    const atRest = stepFor(classes.whole);
    const lawFor = (counts: Float64Array) => {
      const steps = stepFor(counts).map((step, place) => (step - atRest[place]) * errors[free[place]]);
      const moved = mapParameters(
        parameters,
        (value, name) => value * Math.exp((steps[free.indexOf(name)] ?? 0) / value),
      );
      return { distribution: create(moved), threshold };
    };
    const gaps = (counts: Float64Array) => gapsOf(lawFor(counts), classes.edges, counts).map(Math.abs);
    return { fit, lawFor, gaps, distance: () => largestOf(classes, gaps) };
  };
  const whole = sampleOf(classes.whole);
  return {
    sample: whole,
    sampleOf,
    follow,
    weibull: () => follow(weibullOf(whole, {}), weibullDistribution),
    estimate(statisticOf: (counts: Float64Array) => number) {
      const statistic = statisticOf(classes.whole);
      const margin = reachOf(classes, 0.9) * errorsOf(classes, (counts) => [statisticOf(counts)])[0];
      return { statistic, lower: statistic - margin, upper: statistic + margin };
    },
    counts: classes.whole,
  };
}

function monthlyFits(record: WindRecord) {
  needsShortReadings(record);
  const fitMonth = (month: WindRecord) => {
    const sample = withoutMemory(prepareSample(month, {}));
    return { sample, fit: weibullOf(sample, {}) };
  };
  const months = fullMonths(record)
    .flatMap((month) => unlessRefused(() => fitMonth(month)) ?? [])
    .filter(({ fit }) => fit.converged);
  needs(months.length >= 10, "ten months, each with 20 days of wind in 200 readings or more");
  return months;
}

const weibullServes: StationClaim = {
  id: "weibull-serves",
  measure: "Power density of the Weibull fit over the record's, less 1",
  holdsWithin: [-TOLERATED.powerDensityError, TOLERATED.powerDensityError],
  test({ record }) {
    const { estimate, sampleOf, weibull } = wholePeriod(record);
    const { lawFor } = weibull();
    const error = estimate((counts) => cubeError(lawFor(counts), sampleOf(counts)));
    return {
      ...error,
      reason: `The Weibull fit gives ${percent(Math.abs(error.statistic))} % ${error.statistic < 0 ? "less" : "more"} power density than the record. The thesis sets no limit; we allow ${percent(TOLERATED.powerDensityError, 0)} %.`,
    };
  },
};

const weibullPoor: StationClaim = {
  id: "weibull-poor",
  measure: "Distance D of the Weibull fit",
  holdsWithin: [VISIBLE_DISTANCE, Infinity],
  test({ record }) {
    const distance = wholePeriod(record).weibull().distance();
    return {
      ...distance,
      reason: `The Weibull fit misses the distribution function by up to ${distance.statistic.toFixed(3)}. We call it poor from ${VISIBLE_DISTANCE}, about its miss on a gamma wind such as the thesis found.`,
    };
  },
};

const gamma: StationClaim = {
  id: "gamma",
  measure: "Distance D of the Weibull fit over that of the gamma fit",
  holdsWithin: [wording.muchFactor, Infinity],
  test({ record }) {
    const { estimate, follow, weibull, counts, sample } = wholePeriod(record);
    const rivals = [weibull(), follow(gammaOf(sample, {}), gammaDistribution)];
    const distances = (each: Float64Array) => rivals.map(({ gaps }) => widest(gaps(each)));
    const logRatio = estimate((each) => Math.log(distances(each).reduce((one, other) => one / other)));
    const [ofWeibull, ofGamma] = distances(counts);
    const leader = rivals[1].fit.aic < rivals[0].fit.aic ? "gamma" : "Weibull";
    return {
      statistic: ofWeibull / ofGamma,
      lower: Math.exp(logRatio.lower),
      upper: Math.exp(logRatio.upper),
      reason: `Weibull misses the distribution function by up to ${ofWeibull.toFixed(3)} and gamma by ${ofGamma.toFixed(3)}; "much better" takes a ratio of ${wording.muchFactor}. AIC prefers ${leader}.`,
    };
  },
};

/** A power of 1 leaves the speed as it is, and one near 0 is as good as a logarithm. */
const EXPONENTS = [0.05, 1.5];

const power: StationClaim = {
  id: "power",
  measure: "Distance D of the best power of the speed from normal",
  holdsWithin: [0, VISIBLE_DISTANCE],
  test({ record }) {
    const { follow, sample } = wholePeriod(record);
    const { exponent } = powerTransformOf(toReadings(record, {}), sample, EXPONENTS);
    const fit = powerNormalOf(sample, { exponent });
    const miss = follow(fit, powerNormalDistribution).distance();
    return {
      ...miss,
      reason: `At its best power, ${exponent.toFixed(2)}, the speed is within ${miss.statistic.toFixed(3)} of normal, and we allow ${VISIBLE_DISTANCE}. The exponent 0.389 is Tartu's own, so any power counts.`,
    };
  },
};

const fitVaries: StationClaim = {
  id: "fit-varies",
  measure: "Share of the months that Weibull does not suit",
  holdsWithin: [SOME_MONTHS, 1 - SOME_MONTHS],
  test({ record }) {
    const distances = monthlyFits(record).map(({ sample, fit }) => {
      const { edges, counts } = inClasses(sample);
      return widest(gapsOf(fit, edges, counts));
    });
    const { count, ...share } = shareOfMonths(distances.map((distance) => distance > TOLERATED.distance));
    return {
      ...share,
      reason: `Weibull misses ${count} of ${distances.length} months by a distance above ${TOLERATED.distance}; the best has ${Math.min(...distances).toFixed(3)} and the worst ${Math.max(...distances).toFixed(3)}. A month holds few spells of weather, so a Weibull climate has such months too.`,
    };
  },
};

// No correlation lacks about 1 of 1.
const SLIGHT_CORRELATION = 1 - wording.about(1)[0];

const shapeAndScale: StationClaim = {
  id: "shape-scale",
  measure: "Correlation of the months' Weibull shapes and scales",
  holdsWithin: [-SLIGHT_CORRELATION, SLIGHT_CORRELATION],
  test({ record }) {
    const fits = monthlyFits(record).map(({ fit }) => fit);
    const [shapes, scales] = [fits.map(({ shape }) => shape), fits.map(({ scale }) => scale)];
    const statistic = correlation(shapes, scales);
    // Fisher's interval, with fewer months where both series remember the month before (Bartlett, 1935).
    const memoryOf = (series: number[]) => correlation(series.slice(1), series.slice(0, -1));
    const memory = Math.max(0, memoryOf(shapes) * memoryOf(scales));
    const margin = normalReach() / Math.sqrt(Math.max(1, (fits.length * (1 - memory)) / (1 + memory) - 3));
    return {
      statistic,
      lower: Math.tanh(Math.atanh(statistic) - margin),
      upper: Math.tanh(Math.atanh(statistic) + margin),
      reason: `Over ${fits.length} months, shape and scale have a correlation of ${statistic.toFixed(2).replace("-", "−")}. Up to ${SLIGHT_CORRELATION} either way counts as none.`,
    };
  },
};

export const auninClaims: readonly ClaimTest[] = [
  weibullServes,
  fitVaries,
  twoPeaks,
  seasons,
  gamma,
  power,
  weibullPoor,
  shapeAndScale,
  averaging,
];
