import {
  checkClasses,
  classValues,
  isClassCounts,
  type ClassCounts,
} from "../../stats/summaries/class-counts";
import { average } from "../../stats/numerics/condense";
import type { Distribution } from "../../stats/laws/distribution";
import type { Fit, FitMethod } from "../../stats/fitting/fit-result";
import { momentPoints, type FitData } from "../../stats/fitting/fit-sample";
import { prepareSample, toReadings } from "../../stats/fitting/prepare-sample";
import { survey } from "../../stats/summaries/survey";
import { weibullOf, type WeibullFit } from "../../stats/fitting/fit-weibull";
import { momentAbove } from "../../stats/fitting/truncation";
import { LOGGER_OPTIONS, type LoggedSpeeds } from "../../stats/summaries/logged";
import { toDistribution } from "../../stats/fitting/fitted-law";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireNonNegative, type Values } from "../../basics/values";
import {
  weibullByEnergyOf,
  weibullByMomentsOf,
  weibullByRegressionOf,
  type EstimatorOptions,
} from "../../stats/fitting/weibull-estimators";
import { requireAirDensity, standardAirDensity } from "./power-curve";

/** The air that carries the wind. */
export interface PowerDensityOptions {
  /** kg/m³; 1.225 unless given. */
  airDensity?: number;
}

/**
 * The wind's mean power through a square metre, ½ ρ · mean(v³), in W/m². It takes a record, speeds in m/s, class counts (each
 * class at its middle, or at the table's `values`), a distribution or a fit. Calms count as time without power, a
 * fit's calms too. Missing values are left out.
 *
 * @example
 * powerDensity([0, 10]); // 306.25
 * powerDensity(weibullDistribution({ shape: 2, scale: 7 })); // 279.3
 */
export function powerDensity(
  source: FitData | Distribution | Fit,
  options: PowerDensityOptions = {},
): number {
  const { airDensity = standardAirDensity } = requireOptions(options, ["airDensity"]);
  return (requireAirDensity(airDensity, "airDensity") / 2) * meanCube(source);
}

function meanCube(source: FitData | Distribution | Fit): number {
  if (typeof source === "object" && source !== null && "family" in source) {
    return (
      momentAbove(toDistribution(source), (source as Partial<Fit>).threshold ?? 0, 3) *
      ("calmShare" in source ? 1 - source.calmShare : 1)
    );
  }
  const { cubes, count } = isClassCounts(source) ? classCubes(source) : valueCubes(source);
  if (count === 0) throw new InputError("Power density needs at least one speed, but there are none.");
  return cubes / count;
}

function valueCubes(data: Values | LoggedSpeeds): { cubes: number; count: number } {
  const { values: speeds, durations } = toReadings(data, {});
  survey(speeds, "speeds");
  let [cubes, count] = [0, 0];
  for (let row = 0; row < speeds.length; row++) {
    if (Number.isNaN(speeds[row])) continue;
    const weight = durations ? durations[row] : 1;
    cubes += weight * speeds[row] * speeds[row] * speeds[row];
    count += weight;
  }
  return { cubes, count };
}

function classCubes(table: ClassCounts): { cubes: number; count: number } {
  const { edges, counts } = checkClasses(table, "speeds");
  const speeds = classValues(edges, table.values);
  return {
    cubes: counts.reduce((total, count, i) => total + count * speeds[i] ** 3, 0),
    count: counts.reduce((total, count) => total + count, requireNonNegative(table.calms ?? 0, "calms")),
  };
}

/** One line of a {@link WeibullEstimatorComparison}. */
export interface WeibullEstimatorRow {
  method: FitMethod;
  shape: number;
  scale: number;
  /** Of the fitted law, calms included, m/s. */
  meanSpeed: number;
  /** Of the fitted law, calms included, W/m². */
  powerDensity: number;
  /** Fitted over observed, less 1: 0.02 is 2 % too much. */
  powerDensityError: number;
  logLikelihood: number;
}

/** The same speeds fitted in four ways. */
export interface WeibullEstimatorComparison {
  rows: WeibullEstimatorRow[];
  /** In the order of the rows. */
  fits: WeibullFit[];
  /** Of the data, with every calm at 0 m/s. */
  observed: { meanSpeed: number; powerDensity: number };
  warnings: string[];
}

/**
 * Fits Weibull's law by maximum likelihood, by moments, by regression and by the wind atlas's method, and gives
 * each one's error in power density. They agree if the wind is Weibull; their spread shows how much it is not.
 *
 * @example
 * compareWeibullEstimators(gammaDistribution({ shape: 3, scale: 2 }).sample(2000)).rows;
 */
export function compareWeibullEstimators(
  speeds: FitData,
  options: EstimatorOptions & PowerDensityOptions = {},
): WeibullEstimatorComparison {
  requireOptions(options, [...LOGGER_OPTIONS, "weights", "airDensity"]);
  const airDensity = requireAirDensity(options.airDensity ?? standardAirDensity, "airDensity");
  const sample = prepareSample(speeds, options);
  const fits = [
    weibullOf(sample, {}),
    weibullByMomentsOf(sample),
    weibullByRegressionOf(sample),
    weibullByEnergyOf(sample),
  ];
  const windyShare = 1 - fits[0].calmShare;
  const observed = {
    meanSpeed: windyShare * average(momentPoints(sample), (speed) => speed),
    powerDensity: (airDensity / 2) * windyShare * average(momentPoints(sample), (speed) => speed ** 3),
  };
  const rows = fits.map((fit) => {
    const fitted = powerDensity(fit, { airDensity });
    return {
      method: fit.method,
      shape: fit.shape,
      scale: fit.scale,
      meanSpeed: windyShare * momentAbove(fit.distribution, fit.threshold, 1),
      powerDensity: fitted,
      powerDensityError: fitted / observed.powerDensity - 1,
      logLikelihood: fit.logLikelihood,
    };
  });
  return { rows, fits, observed, warnings: [...new Set(fits.flatMap((fit) => fit.warnings))] };
}
