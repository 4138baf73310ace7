import { InputError } from "../../basics/input-error";
import { requireNonNegative, requireOneOf } from "../../basics/values";
import { calendarKeys, seasonNames, shortMonthNames } from "../record/calendar";
import { clockShift, DAY } from "../../basics/time";
import { directionError } from "../record/directions";
import { requireRecord, type WindLevel, type WindRecord } from "../record/record";
import { compassSectors, uncheckedSectorIndex, type CompassSector } from "../record/sectors";

/** Which two levels of a record are compared, and in how many sectors. */
export interface TwoHeightOptions {
  /** The height whose wind is known, metres. The highest level unless given. */
  fromHeight?: number;
  /** The height whose wind is wanted, metres. The lowest level unless given. */
  toHeight?: number;
  /** 8 unless given. */
  sectors?: number;
  /** Leaves out the rows in which the speed at `fromHeight` is below this, m/s. Calms are always left out. */
  minimumSpeed?: number;
}

export const TWO_HEIGHT_OPTIONS = ["fromHeight", "toHeight", "sectors", "minimumSpeed"] as const;

/** How the year is divided: not at all, into DJF, MAM, JJA and SON, or into Jan to Dec. */
export type CoefficientPeriods = "year" | "season" | "month";

/** The simultaneous speeds in one sector and period, in time order. */
export interface PairGroup {
  sector: CompassSector;
  period: string;
  from: Float64Array;
  to: Float64Array;
  /** The number of each pair's day; null if the record has no time stamps. */
  day: Int32Array | null;
}

interface SectorPairs {
  fromHeight: number;
  toHeight: number;
  /** Period by period, and within each clockwise from north; empty groups too. */
  groups: PairGroup[];
}

export function periodNames(by: CoefficientPeriods): readonly string[] {
  requireOneOf(by, ["year", "season", "month"], "by");
  return { year: ["year"], season: seasonNames, month: shortMonthNames }[by];
}

/** The record's level at a height, or an error that lists the heights it has. */
export function levelAtHeight(record: WindRecord, height: number): WindLevel {
  const level = record.height === height ? record : record.levels.find((other) => other.height === height);
  if (level) return level;
  const heights = record.levels.map((other) => (other.height === null ? "unknown" : `${other.height} m`));
  throw new InputError(
    `${record.label} has no level at ${height} m. Its heights are: ${heights.join(", ")}.`,
  );
}

/** A level's own directions, or else those of the nearest level that has any. */
export function nearestDirections(record: WindRecord, level: WindLevel): Float64Array {
  const distance = (other: WindLevel) => Math.abs((other.height ?? 1e9) - (level.height ?? 0));
  const nearestFirst = [level, ...[...record.levels].sort((one, other) => distance(one) - distance(other))];
  const direction = nearestFirst.find((other) => other.direction)?.direction;
  if (direction) return direction;
  throw new InputError(`Sectors need directions, but ${record.label} has none at any height.`);
}

/** Each row's place among the groups, period × sectors + sector; −1 for a calm or a gap. */
export function groupOfRows(
  record: WindRecord,
  level: WindLevel,
  sectors: number,
  by: CoefficientPeriods,
): Int32Array {
  const direction = nearestDirections(record, level);
  const places = by === "year" ? new Int32Array(level.speed.length).fill(1) : calendarKeys(record, by);
  for (let row = 0; row < places.length; row++) {
    if (!(level.speed[row] > 0) || Number.isNaN(direction[row])) places[row] = -1;
    else if (direction[row] < 0 || direction[row] > 360) throw directionError(direction[row], row);
    else places[row] = (places[row] - 1) * sectors + uncheckedSectorIndex(direction[row], sectors);
  }
  return places;
}

function chooseHeights(record: WindRecord, options: TwoHeightOptions): [number, number] {
  const heights = [...new Set(record.levels.flatMap(({ height }) => height ?? []))];
  if (heights.length < 2) {
    throw new InputError(
      `Comparing heights needs two levels of known height, but ${record.label} has ${heights.length === 0 ? "none" : "only one"}. ` +
        "Use a mast's record, or join two records with pairRecords.",
    );
  }
  const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
  const from = options.fromHeight ?? (options.toHeight === highest ? lowest : highest);
  const to = options.toHeight ?? (from === lowest ? highest : lowest);
  if (from === to) throw new InputError(`fromHeight and toHeight must differ, but both are ${from} m.`);
  return [from, to];
}

/** Sorts the rows that have both speeds and a direction into sectors and periods. */
export function sectorPairs(
  record: WindRecord,
  options: TwoHeightOptions,
  by: CoefficientPeriods,
): SectorPairs {
  requireRecord(record);
  const [fromHeight, toHeight] = chooseHeights(record, options);
  const [from, to] = [levelAtHeight(record, fromHeight), levelAtHeight(record, toHeight)];
  const minimumSpeed = requireNonNegative(options.minimumSpeed ?? 0, "minimumSpeed");
  const sectors = compassSectors(options.sectors ?? 8);
  const cells = periodNames(by).flatMap((period) => sectors.map((sector) => ({ sector, period })));

  const places = groupOfRows(record, from, sectors.length, by);
  const counts = new Int32Array(cells.length);
  for (let row = 0; row < places.length; row++) {
    if (Number.isNaN(to.speed[row]) || from.speed[row] < minimumSpeed) places[row] = -1;
    if (places[row] >= 0) counts[places[row]]++;
  }
  if (counts.every((count) => count === 0)) {
    throw new InputError(
      `No row of ${record.label} has a direction and speeds at both ${fromHeight} and ${toHeight} m. ` +
        `Choose other heights${minimumSpeed > 0 ? ", or lower minimumSpeed" : ""}.`,
    );
  }

  const { time } = record;
  const groups = cells.map((cell, place) => ({
    ...cell,
    from: new Float64Array(counts[place]),
    to: new Float64Array(counts[place]),
    day: time && new Int32Array(counts[place]),
  }));
  const shift = clockShift(record);
  const filled = new Int32Array(cells.length);
  for (let row = 0; row < places.length; row++) {
    if (places[row] < 0) continue;
    const group = groups[places[row]];
    const index = filled[places[row]]++;
    group.from[index] = from.speed[row];
    group.to[index] = to.speed[row];
    if (time && group.day) group.day[index] = Math.floor((time[row] + shift) / DAY);
  }
  return { fromHeight, toHeight, groups };
}
