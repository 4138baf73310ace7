import type { BinnedWind } from "../../io/wind-file";
import { calmLimit, type LoggedSpeeds } from "../../stats/summaries/logged";
import type { SiteAir } from "../../wind/energy/site-air";
import { sum } from "../../stats/summaries/moments";
import { order, orderedQuantile } from "../../stats/numerics/order";
import { standardAirDensity } from "../../wind/energy/power-curve";
import { classCounts } from "./classes";

/** The plain statistics of some speeds. Calms count in all of them, and all but `meanSpeed` weigh rows by their time. */
export interface SpeedSummary {
  valid: number;
  meanSpeed: number;
  timeWeightedMeanSpeed: number;
  standardDeviation: number;
  calmShare: number;
  /** In the site's air. */
  powerDensity: number;
  standardPowerDensity: number;
}

type Air = Pick<SiteAir, "mean" | "densities">;
const STANDARD_AIR: Air = { mean: standardAirDensity, densities: null };

/** Summarises a record without copying it. What too few speeds cannot give is NaN. */
export function summariseSpeeds(
  record: LoggedSpeeds,
  air: Air = STANDARD_AIR,
  calmBelow?: number,
): SpeedSummary {
  const { speed, durations } = record;
  const { densities } = air;
  const limit = calmLimit(record, calmBelow);
  const { valid, rowTotal, time, calms, total, cubes, powers } = sumSpeeds(
    speed,
    durations,
    densities,
    limit,
  );
  const timeWeightedMeanSpeed = total / time;
  const squares = sumSquares(speed, durations, timeWeightedMeanSpeed);
  return {
    valid,
    meanSpeed: rowTotal / valid,
    timeWeightedMeanSpeed,
    standardDeviation: valid > 1 ? Math.sqrt((squares * (valid / time)) / (valid - 1)) : NaN,
    calmShare: calms / time,
    powerDensity: densities ? powers / time / 2 : (air.mean / 2) * (cubes / time),
    standardPowerDensity: (standardAirDensity / 2) * (cubes / time),
  };
}

function sumSpeeds(
  speed: Float64Array,
  durations: Float64Array | undefined,
  densities: Air["densities"],
  limit: number,
) {
  let valid = 0;
  let rowTotal = 0;
  let time = 0;
  let calms = 0;
  let total = 0;
  let cubes = 0;
  let powers = 0;
  for (let row = 0; row < speed.length; row++) {
    const value = speed[row];
    if (Number.isNaN(value)) continue;
    const weight = durations ? durations[row] : 1;
    const cube = weight * value * value * value;
    valid++;
    rowTotal += value;
    time += weight;
    total += weight * value;
    cubes += cube;
    if (densities) powers += densities[row] * cube;
    if (value === 0 || value < limit) calms += weight;
  }
  return { valid, rowTotal, time, calms, total, cubes, powers };
}

function sumSquares(speed: Float64Array, durations: Float64Array | undefined, centre: number): number {
  let squares = 0;
  for (let row = 0; row < speed.length; row++) {
    const offset = speed[row] - centre;
    if (!Number.isNaN(offset)) squares += (durations ? durations[row] : 1) * offset * offset;
  }
  return squares;
}

/** The same of a frequency table, with each class at its centre. */
export function summariseTable(table: BinnedWind, air: Air): SpeedSummary {
  const { centres, shares, meanSpeed } = table;
  const average = (of: (speed: number) => number) =>
    sum(centres.map((speed, index) => shares[index] * of(speed)));
  const { counts, calms } = classCounts(table);
  return {
    valid: NaN,
    meanSpeed,
    timeWeightedMeanSpeed: meanSpeed,
    standardDeviation: Math.sqrt(average((speed) => (speed - meanSpeed) ** 2)),
    calmShare: calms / (calms + sum(counts)),
    powerDensity: (air.mean / 2) * average((speed) => speed ** 3),
    standardPowerDensity: (standardAirDensity / 2) * average((speed) => speed ** 3),
  };
}

/** The middle and the top speed; NaN if there are none, as in a frequency table. */
export function rankedSpeeds(speed: Float64Array): { median: number; maximum: number } {
  if (speed.length === 0) return { median: NaN, maximum: NaN };
  const ordered = order(speed);
  return { median: orderedQuantile(ordered, 0.5), maximum: orderedQuantile(ordered, 1) };
}
