import type { BinnedWind } from "../../io/wind-file";

import type { Fit } from "../../stats/fitting/fit-result";
import { sum } from "../../stats/summaries/moments";
import { order, orderedQuantile } from "../../stats/numerics/order";
import { standardAirDensity } from "../../wind/energy/power-curve";
import { classCounts } from "./classes";
import { need } from "./parts";

/** The plain statistics of some speeds. Calms count in all of them. */
export interface SpeedSummary {
  valid: number;
  meanSpeed: number;
  standardDeviation: number;
  calmShare: number;
  powerDensity: number;
}

/** Summarises a column without copying it. What too few speeds cannot give is NaN. */
export function summariseSpeeds(speed: Float64Array, calmBelow = 0): SpeedSummary {
  let [valid, calms, total, cubes, squares] = [0, 0, 0, 0, 0];
  for (let row = 0; row < speed.length; row++) {
    const value = speed[row];
    if (Number.isNaN(value)) continue;
    valid++;
    total += value;
    cubes += value * value * value;
    if (value === 0 || value < calmBelow) calms++;
  }
  const meanSpeed = total / valid;
  for (let row = 0; row < speed.length; row++) {
    const offset = speed[row] - meanSpeed;
    if (!Number.isNaN(offset)) squares += offset * offset;
  }
  return {
    valid,
    meanSpeed,
    standardDeviation: valid > 1 ? Math.sqrt(squares / (valid - 1)) : NaN,
    calmShare: calms / valid,
    powerDensity: (standardAirDensity / 2) * (cubes / valid),
  };
}

/** The same of a frequency table, with each class at its centre. */
export function summariseTable(table: BinnedWind): SpeedSummary {
  const { centres, shares, meanSpeed } = table;
  const average = (of: (speed: number) => number) =>
    sum(centres.map((speed, index) => shares[index] * of(speed)));
  const { counts, calms } = classCounts(table);
  return {
    valid: NaN,
    meanSpeed,
    standardDeviation: Math.sqrt(average((speed) => (speed - meanSpeed) ** 2)),
    calmShare: calms / (calms + sum(counts)),
    powerDensity: (standardAirDensity / 2) * average((speed) => speed ** 3),
  };
}

/** The middle and the top speed; NaN if there are none, as in a frequency table. */
export function rankedSpeeds(speed: Float64Array): { median: number; maximum: number } {
  if (speed.length === 0) return { median: NaN, maximum: NaN };
  const ordered = order(speed);
  return { median: orderedQuantile(ordered, 0.5), maximum: orderedQuantile(ordered, 1) };
}

const FEW_READINGS = 30;
const ROWS_PER_READING = 10;

/** The fits take speeds as exact. This says so if the logger or observer had only a few readings to choose from. */
export function roundingWarnings(speed: Float64Array): string[] {
  const readings = new Set<number>();
  let rows = 0;
  for (let row = 0; row < speed.length && readings.size <= FEW_READINGS; row++) {
    if (!(speed[row] > 0)) continue;
    readings.add(speed[row]);
    rows++;
  }
  if (readings.size < 3 || readings.size > FEW_READINGS || rows < ROWS_PER_READING * readings.size) return [];
  return [
    `The speeds take only ${readings.size} different values above 0. Such coarse rounding biases the fits and their ranking, and makes up much of the power transform's distance.`,
  ];
}

/** Returns the fit, or leaves its part out if the search for it failed. */
export function converged<Result extends Fit>(fit: Result): Result {
  need(fit.converged, `The ${fit.family} fit did not converge.`);
  return fit;
}

/** The numbers of a Weibull or gamma fit that the JSON holds. */
export function briefFit(fit: (Fit & { shape: number; scale: number }) | null): {
  shape: number;
  scale: number;
  aic: number;
} | null {
  return fit?.converged ? { shape: fit.shape, scale: fit.scale, aic: fit.aic } : null;
}
