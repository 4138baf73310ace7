// The factors here are set on real stations: scripts/check-long-term.ts scores them.
import { normalQuantile } from "../../stats/numerics/special";
import { studentTQuantile } from "../../stats/numerics/student-t";
import { mean, standardDeviation } from "../../stats/summaries/moments";
import type { Estimate, ReferenceFit } from "./long-term-fit";

/** The parts of a 95 % interval's half-width, as shares of the mean. They add in quadrature. */
export interface LongTermMargins {
  /** The error of the lines, allowing for the weather's memory. */
  regression: number;
  /** The references' years are only a sample of the climate. */
  climate: number;
  /** Each station's level wanders from year to year, as its instrument and surroundings change. */
  drift: number;
  /** The relation may differ in the months that the overlap misses. */
  seasons: number;
}

/** Standard deviations of a station's annual means, as shares: the least drift, and all variation if it is unknown. */
const [LEAST_DRIFT, USUAL_VARIATION] = [0.015, 0.06];
const [DRIFT_PER_UNEXPLAINED, DRIFT_PER_DISAGREEMENT, SEASONS_PER_UNEXPLAINED] = [1.7, 0.9, 0.65];
const FEWEST_FOR_SPREAD = 3;

/** The mean of the references' estimates, with its interval and the level that nine years of ten exceed. */
export function combineEstimates(
  fits: ReferenceFit[],
  estimates: Estimate[],
  sensitivity = 1,
): Record<"value" | "lower" | "upper" | "p90", number> & { margins: LongTermMargins } {
  const value = mean(estimates.map((each) => each.value));
  // The references share the site's own errors and the same weather, so more of them narrow only the drift.
  const margins: LongTermMargins = {
    regression: mean(estimates.map(({ reach }) => reach)) / value,
    climate: mean(estimates.map((each) => climateMargin(each, sensitivity))),
    drift: sensitivity * driftMargin(fits),
    seasons:
      sensitivity * SEASONS_PER_UNEXPLAINED * mean(fits.map((fit) => fit.unexplained * fit.missingSeasons)),
  };
  const margin = Math.hypot(margins.regression, margins.climate, margins.drift, margins.seasons);
  const yearly = mean(estimates.map((each) => variation(each, sensitivity)));
  const below = (share: number) => value * Math.max(0, 1 - share);
  const p90 = below(normalQuantile(0.9) * Math.hypot(yearly, margin / normalQuantile(0.975)));
  return { value, lower: below(margin), upper: value * (1 + margin), p90, margins };
}

function variation({ value, years }: Estimate, sensitivity = 1): number {
  return years.length < FEWEST_FOR_SPREAD ? sensitivity * USUAL_VARIATION : standardDeviation(years) / value;
}

function climateMargin(estimate: Estimate, sensitivity: number): number {
  const count = Math.max(1, estimate.years.length);
  const factor = count < FEWEST_FOR_SPREAD ? normalQuantile(0.975) : studentTQuantile(0.975, count - 1);
  return (factor * variation(estimate, sensitivity)) / Math.sqrt(count);
}

/**
 * An overlap cannot show how far the site strays in other years, so it is taken to drift as the references do. One
 * reference gives a guess: the part of its variation that the site does not share. Each further one gives a measurement.
 */
function driftMargin(fits: ReferenceFit[]): number {
  const differences = fits.flatMap((fit, place) =>
    fits.slice(0, place).flatMap((other) => disagreement(fit, other)),
  );
  const count = differences.length > 0 ? fits.length : 1;
  const guessed =
    DRIFT_PER_UNEXPLAINED * mean(fits.map((fit) => variation(fit.speed) * Math.sqrt(fit.unexplained)));
  const measured = count > 1 ? DRIFT_PER_DISAGREEMENT * Math.sqrt(mean(differences) / 2) : 0;
  const variance =
    (Math.max(LEAST_DRIFT, guessed) ** 2 + (count - 1) * Math.max(LEAST_DRIFT, measured) ** 2) / count;
  const unseen = mean(
    fits.map(({ relation }) => Math.max(0, 1 - relation.overlapDays / 365.25 / relation.reference.years)),
  );
  // The site's drift counts in full, and the references' averages out.
  return normalQuantile(0.975) * Math.sqrt(variance * (1 + 1 / count) * unseen);
}

/** The variance of the difference between two references' years, as shares; none if they have too few in common. */
function disagreement(one: ReferenceFit, other: ReferenceFit): number[] {
  const [own, theirs] = [one, other].map(
    ({ relation, speed }) =>
      new Map(
        relation.reference.annualMeans.map(({ year }, place) => [year, speed.years[place] / speed.value]),
      ),
  );
  const differences = [...own]
    .map(([year, level]) => level - (theirs.get(year) ?? NaN))
    .filter(Number.isFinite);
  return differences.length < FEWEST_FOR_SPREAD ? [] : [standardDeviation(differences) ** 2];
}
