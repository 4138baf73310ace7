import { unlessRefused } from "../../basics/input-error";
import { adequacyIn, TOLERATED, type Adequacy } from "../../stats/fitting/adequacy";
import { quickMixtureOf } from "../../stats/fitting/fit-mixture";
import type { Fit } from "../../stats/fitting/fit-result";
import { momentPoints, type FitSample } from "../../stats/fitting/fit-sample";
import { rankFits, rankingOf, type FitRanking } from "../../stats/fitting/ranking";
import { lawAbove } from "../../stats/fitting/truncation";
import { judge, leadsClearly, type LawVerdict } from "../../stats/fitting/verdict";
import { average, type Points } from "../../stats/numerics/condense";

/** The distributions in order, with how well each describes the record. */
export interface Choices extends FitRanking {
  verdict: LawVerdict & { tested: boolean; fits: boolean };
  /** In the order of the rows. */
  adequacy: Adequacy[];
  /** The speeds that were fitted. */
  winds: Points;
}

/** Ranks the usual distributions, and a mixture of two Weibulls if it earns its five parameters. */
export function compareChoices(sample: FitSample): Choices {
  const single = rankingOf(sample, {});
  const adequacyOf = adequacyIn(sample);
  const named = ({ fits }: FitRanking, verdict: LawVerdict) =>
    fits.find(({ family }) => family === verdict.family)!;
  const leader = named(single, single.verdict);
  const own = adequacyOf(leader);
  const isFlawless = own.fits && own.distance < TOLERATED.distance / 10;
  const mixture = isFlawless ? null : unlessRefused(() => quickMixtureOf(sample));
  // By AIC alone a mixture would lead on most records, since it can follow the accidents of their weather.
  const isEarned =
    mixture?.converged && (leadsClearly(mixture, leader, sample) || (!own.fits && adequacyOf(mixture).fits));
  const ranking = isEarned ? rankFits([...single.fits, mixture]) : single;
  const verdict = judge(ranking.fits, sample);
  const { fits } = adequacyOf(named(ranking, verdict));
  return {
    ...ranking,
    warnings: single.warnings,
    verdict: { ...verdict, fits, tested: sample.replicates() !== null },
    adequacy: ranking.fits.map(adequacyOf),
    winds: momentPoints(sample),
  };
}

/** The integral of a turbine's power runs in these steps, in m/s, to beyond any cut-out speed. */
const [STEP, TOP_SPEED] = [0.05, 100];

/** A turbine's energy from a fit, over that from the speeds that were fitted, less 1. */
export function energyError(fit: Fit, winds: Points, powerOf: (speed: number) => number): number {
  const { cdf } = lawAbove(fit.distribution, fit.threshold);
  let power = 0;
  for (let speed = 0; speed < TOP_SPEED; speed += STEP) {
    const atMiddle = powerOf(speed + STEP / 2);
    if (atMiddle !== 0) power += atMiddle * (cdf(speed + STEP) - cdf(speed));
  }
  return power / average(winds, powerOf) - 1;
}
