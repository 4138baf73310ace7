import type { BinnedWind } from "../../io/wind-file";
import { gammaOf, type GammaFit } from "../../stats/fitting/fit-gamma";
import type { Fit } from "../../stats/fitting/fit-result";
import { type FitSample } from "../../stats/fitting/fit-sample";
import { prepareSample, toReadings } from "../../stats/fitting/prepare-sample";
import { weibullOf, type WeibullFit } from "../../stats/fitting/fit-weibull";
import { powerTransformOf, type PowerTransform } from "../../stats/fitting/power-transform";
import type { LawVerdict } from "../../stats/fitting/verdict";
import { weibullByEnergyOf } from "../../stats/fitting/weibull-estimators";
import { powerDensity } from "../../wind/energy/power-density";
import type { WindRecord } from "../../wind/record/record";
import { compareChoices, type Choices } from "./choices";
import { classCounts } from "./classes";
import { need, type RunPart } from "./parts";
import type { SpeedSummary } from "./speeds";

/** A fit that misses the power density by more than this share is pointed out. */
const NOTABLE_MISS = 0.05;

type WithPower = WeibullFit & { powerDensity: number; powerDensityError: number };

/** What {@link fitLaws} finds, with null for what was left out. */
export interface Laws {
  weibull: WithPower | null;
  energyWeibull: WithPower | null;
  gamma: GammaFit | null;
  ranking: Choices | null;
  bestLaw: (LawVerdict & { tested: boolean; fits: boolean }) | null;
  powerTransform: PowerTransform | null;
}

/** The fitted distributions, their ranking and the verdict, all from one prepared sample. */
export function fitLaws(
  { record, table }: { record: WindRecord; table: BinnedWind | null },
  summary: SpeedSummary,
  calmBelow: number | undefined,
  run: RunPart,
): Laws {
  let prepared: FitSample | undefined;
  const sample = () =>
    (prepared ??= table ? prepareSample(classCounts(table), {}) : prepareSample(record, { calmBelow }));
  const hasOnlyShares = table !== null && table.observations === null;
  // A table of shares is fitted with a made-up total, so warnings about its size would mislead.
  const fitted = <Result extends Fit>(fit: Result) => {
    need(fit.converged, `The ${fit.family} fit did not converge.`);
    return hasOnlyShares ? Object.assign(fit, { warnings: [], aic: NaN }) : fit;
  };
  const withPower = (fit: WeibullFit) => {
    const ratio = powerDensity(fit) / summary.standardPowerDensity;
    return Object.assign(fit, { powerDensity: ratio * summary.powerDensity, powerDensityError: ratio - 1 });
  };
  const weibull = run("weibull", [], () => withPower(fitted(weibullOf(sample(), {}))));
  const energyWeibull = run("energyWeibull", [], () => {
    const fit = withPower(fitted(weibullByEnergyOf(sample())));
    const miss = weibull?.powerDensityError ?? 0;
    const warning =
      `The Weibull fit misses the power density by ${Math.abs(100 * miss).toFixed(0)} % (too ${miss < 0 ? "low" : "high"}). ` +
      `For energy, use the energy-preserving fit: shape ${fit.shape.toFixed(2)}, scale ${fit.scale.toFixed(2)} m/s.`;
    return Object.assign(fit, { warnings: Math.abs(miss) > NOTABLE_MISS ? [warning] : [] });
  });
  const gamma = run("gamma", [], () => fitted(gammaOf(sample(), {})));
  const ranking = run("ranking", [], () => {
    need(!hasOnlyShares, "AIC needs the number of observations, but the table holds only shares.");
    return compareChoices(sample());
  });
  const bestLaw = run("bestLaw", [], () => {
    need(ranking, "The distributions could not be ranked.");
    return ranking.verdict;
  });
  const powerTransform = run("powerTransform", ["rows"], () =>
    powerTransformOf(toReadings(record, { calmBelow }), sample()),
  );
  return { weibull, energyWeibull, gamma, ranking, bestLaw, powerTransform };
}

/** What a figure shows, by name: Weibull, gamma, the best if it is another, and any fit that a warning recommends. */
export function lawsToDraw({ weibull, energyWeibull, gamma, ranking, bestLaw }: Laws): Record<string, Fit> {
  const best = ranking?.fits.find(({ family }) => family === bestLaw?.family);
  const named = [weibull, gamma, best].flatMap((fit): [string, Fit][] => (fit ? [[fit.family, fit]] : []));
  if (energyWeibull?.warnings.length) named.push(["Weibull for energy", energyWeibull]);
  return Object.fromEntries(named);
}

/** The numbers of a Weibull or gamma fit that the JSON holds. */
export function briefFit(
  fit: (Fit & { shape: number; scale: number }) | null,
): { shape: number; scale: number; aic: number } | null {
  return fit?.converged ? { shape: fit.shape, scale: fit.scale, aic: fit.aic } : null;
}
