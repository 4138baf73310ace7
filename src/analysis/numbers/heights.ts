import type { WindFile } from "../../io/wind-file";
import { detectMastShadow, type MastShadow } from "../../wind/heights/mast-shadow";
import type { WindLevel, WindRecord } from "../../wind/record/record";
import { holdsSamples, turbulenceIntensity, type TurbulenceIntensity } from "../../wind/heights/turbulence";
import { need } from "./parts";
import { summariseSpeeds } from "./speeds";
import type { HeightRow } from "./wind-analysis";

/** The record's different known heights, lowest first. */
export function knownHeights({ levels }: WindRecord): number[] {
  return [...new Set(levels.flatMap(({ height }) => height ?? []))];
}

/** Each level's mean speed over its own rows, and over the rows in which every level has a speed. */
export function speedsByHeight(record: WindRecord & Partial<WindFile>): {
  commonRows: number;
  levels: HeightRow[];
} {
  const columns = record.levels.map(({ speed }) => speed);
  const totals = new Float64Array(columns.length);
  let commonRows = 0;
  for (let row = 0; row < record.speed.length; row++) {
    let present = 0;
    while (present < columns.length && !Number.isNaN(columns[present][row])) present++;
    if (present < columns.length) continue;
    for (let level = 0; level < columns.length; level++) totals[level] += columns[level][row];
    commonRows++;
  }
  const levels = record.levels.map(({ height, speed }, index) => {
    const { valid, meanSpeed } = summariseSpeeds({ speed });
    const speedColumn = record.source?.levels[index]?.speedColumn ?? null;
    return { height, speedColumn, valid, meanSpeed, commonMeanSpeed: totals[index] / commonRows };
  });
  return { commonRows, levels };
}

/** Compares the main level with the one below it, since a shadow shows only where it outweighs the shear. */
export function mainLevelShadow(record: WindRecord): MastShadow {
  const heights = knownHeights(record);
  const upper = Math.max(1, record.height === null ? heights.length - 1 : heights.indexOf(record.height));
  return detectMastShadow(record, { fromHeight: heights[upper], toHeight: heights[upper - 1], sectors: 16 });
}

/** At the main level, or else at the highest that logs deviations. */
export function recordTurbulence(record: WindRecord): TurbulenceIntensity {
  const candidates: WindLevel[] = [record, ...[...record.levels].reverse()];
  const level = candidates.find(({ speedDeviation }) => speedDeviation) ?? (holdsSamples(record) && record);
  need(level, "The record has no standard deviations of the speed.");
  const own: WindRecord = { ...record, ...level, direction: level.direction ?? record.direction };
  return turbulenceIntensity(own);
}
