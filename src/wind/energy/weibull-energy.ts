import type { Distribution } from "../../stats/laws/distribution";
import { requireShapeAndScale, weibullDistribution } from "../../stats/laws/distributions";
import type { Fit } from "../../stats/fitting/fit-result";
import { requireObject, requireOptions } from "../../basics/options";
import { gammaTail } from "../../stats/numerics/special";
import { requireProbability } from "../../basics/values";
import { ENERGY_OPTIONS, energyYield, type EnergyOptions, type EnergyYield } from "./energy";
import { requirePowerCurve, type PowerCurve } from "./power-curve";

/** A Weibull law of wind speed. A Weibull fit can be passed as it is. */
export interface WeibullWind {
  /** k. */
  shape: number;
  /** A, m/s. */
  scale: number;
  /** The share of the time that is calm and outside the law; 0 unless given. */
  calmShare?: number;
  /** The shift of a three-parameter law, m/s; 0 unless given. */
  location?: number;
  /** The law holds above this speed only, m/s, and the calms stand for all below it; 0 unless given. */
  threshold?: number;
}

/** Gross mean power. Each straight piece of the curve has an exact integral, so no speed classes are needed. */
export function weibullMeanPower(
  curve: PowerCurve,
  { shape, scale, calmShare = 0, location = 0, threshold = 0 }: WeibullWind,
): { meanPower: number; shareAboveCutOut: number } {
  requirePowerCurve(curve);
  const law = weibullDistribution({ shape, scale, location });
  const unshiftedMean = law.mean - location;
  // The integral of v·f(v) from a speed upwards.
  const meanAbove = (speed: number) =>
    location * law.survival(speed) +
    unshiftedMean * gammaTail((Math.max(speed - location, 0) / scale) ** shape, 1 + 1 / shape, "upper");
  const { speeds, power } = curve;
  let meanPower = 0;
  for (let upper = 1; upper < speeds.length; upper++) {
    const [from, to] = [speeds[upper - 1], speeds[upper]];
    const slope = (power[upper] - power[upper - 1]) / (to - from);
    const start = Math.min(to, Math.max(from, threshold));
    const chance = law.survival(start) - law.survival(to);
    meanPower += power[upper - 1] * chance + slope * (meanAbove(start) - meanAbove(to) - from * chance);
  }
  const windy =
    (1 - requireProbability(calmShare, "calmShare")) / (threshold > 0 ? law.survival(threshold) : 1);
  return { meanPower: windy * meanPower, shareAboveCutOut: windy * law.survival(curve.cutOut) };
}

/**
 * Energy from a power curve and a Weibull law of the speeds at hub height: ∫ P(v)·f(v) dv, times a year
 * or the given hours. It takes `{ shape, scale }`, or a Weibull or Rayleigh fit or distribution.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * energyFromWeibull(curve, { shape: 2, scale: 7.5 }, { wakeLoss: 0.07 }).fullLoadHours;
 */
export function energyFromWeibull(
  curve: PowerCurve,
  wind: WeibullWind | Distribution | Fit,
  options: EnergyOptions = {},
): EnergyYield {
  requireOptions(options, ENERGY_OPTIONS);
  const result = energyYield(curve, weibullMeanPower(curve, asWeibull(wind)), options);
  if ("converged" in wind && !wind.converged) {
    result.warnings.push("The fit did not converge. Do not rely on its energy.");
  }
  return result;
}

function asWeibull(wind: WeibullWind | Distribution | Fit): WeibullWind {
  const law = requireObject(wind, "{ shape, scale }, or a Weibull fit") as Partial<Fit> & WeibullWind;
  if (law.family === "Rayleigh" && law.parameters) {
    return {
      shape: 2,
      scale: (2 * law.parameters.mean) / Math.sqrt(Math.PI),
      calmShare: law.calmShare,
      threshold: law.threshold,
    };
  }
  requireShapeAndScale(law, "Weibull");
  return { ...law.parameters, ...law };
}
