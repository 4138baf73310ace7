import type { DistributionFamily } from "../laws/distribution";
import type { Fit } from "./fit-result";
import type { FitSample } from "./fit-sample";
import { errorsOf, reachOf } from "./memory";
import { logChances } from "./truncation";

/** Which law fits a record best, and whether another stretch of weather could have said otherwise. */
export interface LawVerdict {
  /**
   * The leader among the laws with two parameters; Rayleigh's counts as Weibull's. A law with more is named only if
   * it leads them all beyond chance.
   */
  family: DistributionFamily;
  /** True if no rival is left. */
  decided: boolean;
  /** The laws with two parameters that trail by no more than the weather's chance, nearest first. */
  rivals: DistributionFamily[];
}

// Only a lead decides, so the test has one side: 5 % above an interval of 90 %.
const CONFIDENCE = 0.9;

/**
 * Sets the lead in likelihood against its standard error, as Vuong (1989) does, but with an error that allows for
 * the weather's memory. Without a record that is long enough to show that error, nothing is decided.
 */
export function judge(ranked: readonly Fit[], sample: FitSample): LawVerdict {
  const classes = sample.replicates();
  const chances = new Map(ranked.map((fit) => [fit, classes && logChances(fit.distribution, classes.edges)]));
  const beats = (one: Fit, other: Fit) => {
    const [own, others] = [chances.get(one), chances.get(other)];
    if (!classes || !own || !others) return false;
    const leadIn = (counts: Float64Array) => [
      counts.reduce((sum, count, index) => sum + count * (own[index] - others[index]), 0) /
        counts.reduce((sum, count) => sum + count),
    ];
    const lead = Math.min(leadIn(classes.whole)[0], (other.aic - one.aic) / (2 * sample.n));
    return lead > reachOf(classes, CONFIDENCE) * errorsOf(classes, leadIn)[0];
  };
  const plain = ranked.filter(({ parameterCount }) => parameterCount === 2);
  const richer = ranked.find((fit) => fit.parameterCount > 2 && plain.every((other) => beats(fit, other)));
  const best = (plain.length > 0 && richer) || (plain[0] ?? ranked[0]);
  const rivals = plain.filter((fit) => fit !== best && !beats(best, fit)).map(({ family }) => family);
  return {
    family: best.family,
    decided: classes !== null && ranked.length > 1 && rivals.length === 0,
    rivals,
  };
}
