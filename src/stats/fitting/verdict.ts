import type { DistributionFamily } from "../laws/distribution";
import type { Fit } from "./fit-result";
import type { FitSample } from "./fit-sample";
import { errorsOf, reachOf } from "./memory";
import { logChances } from "./truncation";

/** Which distribution fits a record best, and whether another period's weather could have said otherwise. */
export interface LawVerdict {
  /** The one with the lowest AIC, or one with two parameters that is within 10 of it. Rayleigh counts as Weibull. */
  family: DistributionFamily;
  /** True if no rival is left. */
  decided: boolean;
  /** Those with no more parameters that another period's weather could put ahead, nearest first. */
  rivals: DistributionFamily[];
}

// Only a lead decides, so the test has one side: 5 % above an interval of 90 %.
const CONFIDENCE = 0.9;
/** A lead in AIC that is too small to be worth another parameter, even if the rows were independent. */
const SLIGHT_LEAD = 10;

/**
 * Sets the lead in likelihood against its standard error, as Vuong (1989) does, but with an error that allows for
 * the weather's memory. Without a record that is long enough to show that error, no lead is clear.
 */
export function leadsClearly(one: Fit, other: Fit, sample: FitSample): boolean {
  const classes = sample.replicates();
  if (!classes) return false;
  const [own, others] = [one, other].map((fit) => logChances(fit.distribution, classes.edges));
  const leadIn = (counts: Float64Array) => [
    counts.reduce((sum, count, index) => sum + count * (own[index] - others[index]), 0) /
      counts.reduce((sum, count) => sum + count),
  ];
  const lead = Math.min(leadIn(classes.whole)[0], (other.aic - one.aic) / (2 * sample.n));
  return lead > reachOf(classes, CONFIDENCE) * errorsOf(classes, leadIn)[0];
}

/** The verdict on fits that are in order of AIC. */
export function judge(ranked: readonly Fit[], sample: FitSample): LawVerdict {
  const [first] = ranked;
  const weibull = ranked.find(({ family }) => family === "Weibull");
  const simple = ranked.find((fit) => fit.parameterCount === 2 && fit.aic - first.aic < SLIGHT_LEAD);
  const best = (first.family === "Rayleigh" ? weibull : undefined) ?? simple ?? first;
  const rivals = ranked
    .filter((fit) => fit !== best && fit.parameterCount <= best.parameterCount)
    .filter((fit) => !(weibull && fit.family === "Rayleigh") && !leadsClearly(best, fit, sample))
    .map(({ family }) => family);
  return {
    family: best.family,
    decided: sample.replicates() !== null && ranked.length > 1 && rivals.length === 0,
    rivals,
  };
}
