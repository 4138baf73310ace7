import type { DistributionFamily } from "../laws/distribution";
import { gammaOf } from "./fit-gamma";
import { weibullMixtureOf } from "./fit-mixture";
import { logNormalOf, normalOf, powerNormalOf } from "./fit-normal";
import type { Fit } from "./fit-result";
import { FIT_OPTIONS, type FitData, type FitOptions, type FitSample } from "./fit-sample";
import { prepareSample } from "./prepare-sample";
import { shiftedWeibullOf } from "./fit-shifted-weibull";
import { rayleighOf, weibullOf } from "./fit-weibull";
import { judge, type LawVerdict } from "./verdict";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireOneOf } from "../../basics/values";

/** The distributions that {@link rankDistributions} can fit to speeds. */
export type SpeedFamily = Exclude<DistributionFamily, "normal mixture">;

/** One line of a {@link FitRanking}. */
export interface FitRankingRow {
  family: DistributionFamily;
  parameterCount: number;
  logLikelihood: number;
  aic: number;
  bic: number;
  /** AIC less the lowest AIC. Above 10 or so, a distribution has next to no support. */
  aicDifference: number;
  /** exp(−difference / 2), scaled to sum to 1. */
  aicWeight: number;
}

/** Fits in order of AIC, lowest first. */
export interface FitRanking {
  rows: FitRankingRow[];
  /** In the order of the rows. */
  fits: Fit[];
  best: Fit;
  warnings: string[];
}

/**
 * Ranks fits to the same data by Akaike's criterion, with differences and weights (Burnham and Anderson, 2002).
 * A fit that did not converge is left out, with a warning.
 *
 * @example
 * const speeds = [2.1, 3.4, 4.0, 5.2, 6.6, 9.3];
 * rankFits([fitWeibull(speeds), fitGamma(speeds)]).rows;
 */
export function rankFits(fits: readonly Fit[]): FitRanking {
  if (!Array.isArray(fits) || fits.length === 0 || !fits.every((fit) => typeof fit?.aic === "number")) {
    throw new InputError(
      "rankFits takes a list of fits. To fit and rank speeds in one call, use rankDistributions.",
    );
  }
  const basis = ({ n, fittedTo, resolution, threshold }: Fit) =>
    `${Number(n.toPrecision(12))} observations as ${fittedTo}${resolution ? ` of ${resolution}` : ""}${threshold ? ` above ${threshold}` : ""}`;
  const other = fits.find((fit) => basis(fit) !== basis(fits[0]));
  if (other) {
    throw new InputError(
      `AIC compares fits to the same data, but the ${fits[0].family} fit has ${basis(fits[0])} and the ${other.family} fit ${basis(other)}. Give them the same data, without calms.`,
    );
  }
  const ranked: Fit[] = fits.filter((fit) => fit.converged).sort((a, b) => a.aic - b.aic);
  if (ranked.length === 0)
    throw new InputError("None of the fits converged. Try a simpler distribution, or more data.");
  const support = ranked.map(({ aic }) => Math.exp((ranked[0].aic - aic) / 2));
  const totalSupport = support.reduce((total, value) => total + value);
  const failures = fits
    .filter((fit) => !fit.converged)
    .map(({ family }) => `The ${family} fit did not converge and is left out of the ranking.`);
  return {
    rows: ranked.map(({ family, parameterCount, logLikelihood, aic, bic }, index) => ({
      family,
      parameterCount,
      logLikelihood,
      aic,
      bic,
      aicDifference: aic - ranked[0].aic,
      aicWeight: support[index] / totalSupport,
    })),
    fits: ranked,
    best: ranked[0],
    warnings: [...new Set([...failures, ...ranked.flatMap((fit) => fit.warnings)])],
  };
}

const FITTERS: Record<SpeedFamily, (sample: FitSample, options: FitOptions) => Fit> = {
  Weibull: weibullOf,
  Rayleigh: rayleighOf,
  gamma: gammaOf,
  "log-normal": logNormalOf,
  normal: normalOf,
  "power-normal": powerNormalOf,
  "three-parameter Weibull": shiftedWeibullOf,
  "Weibull mixture": weibullMixtureOf,
};
const USUAL_FAMILIES = ["Weibull", "Rayleigh", "gamma", "log-normal", "normal", "power-normal"] as const;

/**
 * Fits several distributions to the same speeds by maximum likelihood and ranks them with {@link rankFits}. Unless `families`
 * names others, they are Weibull, Rayleigh, gamma, log-normal, normal and power-normal. All leave out the calms.
 * AIC takes the rows as independent, and so overstates every lead. Given a record, the `verdict` does not.
 *
 * @example
 * rankDistributions(gammaDistribution({ shape: 3, scale: 2 }).sample(2000)).rows;
 */
export function rankDistributions(
  speeds: FitData,
  options: FitOptions & { families?: readonly SpeedFamily[] } = {},
): FitRanking & { verdict: LawVerdict } {
  requireOptions(options, [...FIT_OPTIONS, "families"]);
  return rankingOf(prepareSample(speeds, options), options);
}

/** {@link rankDistributions} of a prepared sample. */
export function rankingOf(
  sample: FitSample,
  options: FitOptions & { families?: readonly SpeedFamily[] },
): FitRanking & { verdict: LawVerdict } {
  // Three classes cannot tell anything about a distribution with three parameters.
  const isTooCoarse = sample.classes !== null && sample.values.length < 4;
  const {
    families = USUAL_FAMILIES.filter((family) => !isTooCoarse || family !== "power-normal"),
    confidence,
  } = options;
  const known = Object.keys(FITTERS) as SpeedFamily[];
  if (!Array.isArray(families) || families.length === 0) {
    throw new InputError(`families must be a list of some of ${known.join(", ")}.`);
  }
  const ranking = rankFits(
    families.map((family) => FITTERS[requireOneOf(family, known, "Each family")](sample, { confidence })),
  );
  return { ...ranking, verdict: judge(ranking.fits, sample) };
}
