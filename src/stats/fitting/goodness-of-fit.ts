import { keepWhole, sortPoints } from "../numerics/condense";
import { andersonDarling, kolmogorovSmirnov } from "./distances";
import type { Fit } from "./fit-result";
import { findRounding } from "./find-rounding";
import { surveyFor, toDistribution } from "./fitted-law";
import {
  classOf,
  isLogged,
  originOf,
  ownMeasurement,
  spreadSample,
  type LoggedSpeeds,
  type Rounding,
} from "../summaries/logged";
import { InputError, unlessRefused } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { seededRandom } from "../../basics/random";
import { requirePositive, requireWhole, toFloat64, type Values } from "../../basics/values";

/** What {@link testGoodnessOfFit} accepts. */
export interface GoodnessOfFitOptions {
  /** How many samples to simulate; 199 unless given. The least possible p-value is 1 / (replicates + 1). */
  replicates?: number;
  /** 1 unless given. */
  seed?: number;
  /** The step that the logger rounds to, such as 0.1. Unless given, the record's, or found from the values. */
  roundedTo?: number;
  /** The speed below which it logs a calm; 0 for none. Likewise the record's, or found. */
  threshold?: number;
}

/** The result of {@link testGoodnessOfFit}. */
export interface GoodnessOfFit {
  fit: Fit;
  kolmogorovSmirnov: { distance: number; pValue: number };
  andersonDarling: { statistic: number; pValue: number };
  /** The simulated samples that could be fitted. */
  replicates: number;
  warnings: string[];
}

const STRONG_AUTOCORRELATION = 0.2;

/**
 * Tests whether a family fits, by the parametric bootstrap (Stute, González Manteiga and Presedo Quindimil, 1993).
 * A fitted law lies closer to its sample than the true law does, so tabled p-values come out far too high. Here
 * samples are drawn from the fitted law and each is fitted anew; the p-value is the share that fit as badly as the
 * real one. Rounding and a threshold are passed to the fitter as options, and the samples are logged alike.
 * The observations are taken to be independent.
 *
 * @example
 * const speeds = weibullDistribution({ shape: 2, scale: 7 }).sample(100);
 * testGoodnessOfFit(speeds, fitWeibull).kolmogorovSmirnov.pValue;
 */
export function testGoodnessOfFit(
  values: Values | LoggedSpeeds,
  fitter: (values: Float64Array, options?: Partial<Rounding>) => Fit,
  options: GoodnessOfFitOptions = {},
): GoodnessOfFit {
  const {
    replicates = 199,
    seed = 1,
    roundedTo,
    threshold,
  } = requireOptions(options, ["replicates", "seed", "roundedTo", "threshold"]);
  if (typeof fitter !== "function") {
    throw new InputError(
      "Give the fitting function itself, such as fitWeibull: every simulated sample is fitted anew.",
    );
  }
  requireWhole(replicates, "replicates", 1);
  if (roundedTo !== undefined) requirePositive(roundedTo, "roundedTo");
  const numbers = isLogged(values) ? values.speed : toFloat64(values);
  const known = isLogged(values) ? ownMeasurement(values) : undefined;
  const isSigned =
    numbers.some((value) => value < 0) || unlessRefused(() => fitter(numbers).calmBelow === null);
  const rounding = findRounding(numbers, {
    resolution: roundedTo ?? known?.resolution,
    classEdges: known?.classEdges,
    threshold: isSigned ? null : (threshold ?? known?.threshold),
  });
  const { classEdges } = rounding;
  const assess = (sample: Float64Array) => {
    const fit =
      rounding.resolution || rounding.threshold || classEdges ? fitter(sample, rounding) : fitter(sample);
    return {
      fit,
      distance: kolmogorovSmirnov(sample, fit).distance,
      statistic: andersonDarling(sample, fit).statistic,
    };
  };
  const { fit, distance, statistic } = assess(numbers);
  if (!fit.converged) {
    throw new InputError(
      `The ${fit.family} fit did not converge, so it cannot be tested. Try a simpler law.`,
    );
  }
  const random = seededRandom(seed);
  const step = rounding.resolution;
  const origin = step ? originOf(spreadSample(numbers, 2000), step) : 0;
  const calmUpTo = Math.max(rounding.threshold ?? 0, classEdges?.[0] ?? 0);
  const cut = fit.calmBelow === null ? -Infinity : Math.max(fit.threshold ?? 0, calmUpTo);
  const asLogged = (value: number) => {
    if (fit.calmBelow !== null && value <= calmUpTo) return 0;
    if (!classEdges) return step ? origin + Math.round((value - origin) / step) * step : value;
    const place = classOf(value, classEdges);
    return (classEdges[place] + classEdges[place + 1]) / 2;
  };
  const law = toDistribution(fit);
  // So many draws leave about as many above the threshold as the real sample has.
  const draws = cut > 0 ? Math.min(100 * fit.n, Math.round(fit.n / law.survival(cut))) : fit.n;
  const simulated = Array.from({ length: replicates }, () => {
    const sample = law.sample(draws, { seed: Math.floor(random.uniform() * 2 ** 31) }).map(asLogged);
    return unlessRefused(() => assess(sample));
  }).flatMap((result) => (result?.fit.converged ? [result] : []));
  if (simulated.length === 0) {
    throw new InputError(
      "None of the simulated samples could be fitted. Use more data, and check roundedTo.",
    );
  }
  const pValue = (asBad: unknown[]) => (asBad.length + 1) / (simulated.length + 1);
  const failed = replicates - simulated.length;
  return {
    fit,
    kolmogorovSmirnov: { distance, pValue: pValue(simulated.filter((other) => other.distance >= distance)) },
    andersonDarling: { statistic, pValue: pValue(simulated.filter((other) => other.statistic >= statistic)) },
    replicates: simulated.length,
    warnings: [
      ...fit.warnings,
      ...(failed > 0
        ? [`${failed} of the ${replicates} simulated samples could not be fitted and are left out.`]
        : []),
      ...(fit.resolution && roundedTo === undefined && !known
        ? [
            `The values were found to be rounded to ${Number(fit.resolution.toPrecision(4))}, and that is allowed for. roundedTo sets another step.`,
          ]
        : []),
      ...(cut > (fit.threshold ?? 0) && cut > 0
        ? [
            "The fit takes no account of the threshold, which makes the p-values too low. Pass the fitter's second argument on as its options.",
          ]
        : []),
      ...warnOfBrokenAssumptions(numbers, fit, step),
    ],
  };
}

function warnOfBrokenAssumptions(numbers: Float64Array, fit: Fit, step: number | null): string[] {
  const used = keepWhole(numbers, surveyFor(numbers, fit).found.floor);
  const { values } = used;
  const warnings: string[] = [];
  // The distance that chance alone makes is about 0.8 / √n, and a tie adds half its share to it.
  const largestTie = sortPoints(used).weights.reduce((most, count) => Math.max(most, count));
  if (step === null && !fit.classEdges && largestTie > Math.max(2, 0.2 * Math.sqrt(values.length))) {
    warnings.push(
      "Many values are equal, which makes the p-values too low. Give the logger's step as roundedTo.",
    );
  }
  const mean = values.reduce((total, value) => total + value) / values.length;
  const lagged = (lag: number) =>
    values.reduce(
      (total, value, i) => (i < lag ? total : total + (value - mean) * (values[i - lag] - mean)),
      0,
    );
  const autocorrelation = lagged(1) / lagged(0);
  if (autocorrelation > Math.max(STRONG_AUTOCORRELATION, 3 / Math.sqrt(values.length))) {
    warnings.push(
      `Neighbouring values are correlated (${autocorrelation.toFixed(2)}), which makes the p-values too low. Test values some days apart.`,
    );
  }
  return warnings;
}
