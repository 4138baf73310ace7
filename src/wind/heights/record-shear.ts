import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireNonNegative, toFinite } from "../../basics/values";
import { forEachCalendarRun } from "../record/calendar";
import { requireRecord, type WindRecord } from "../record/record";
import type { ConfidenceInterval } from "../../stats/fitting/fit-result";
import { errorsOf, reachOf, replicate, toBlocks } from "../../stats/fitting/memory";
import { durationsOf } from "../../stats/summaries/durations";
import { compassSectors, sectorIndex } from "../record/sectors";
import { fitProfile, ProfileSums, type KnownLevel } from "./profile-sums";
import type { ShearFit } from "./shear";

/** Options of {@link recordShear}. */
export interface RecordShearOptions {
  /** A row counts only if every level that it has exceeds this speed. 3 m/s unless given: cups are unreliable in light air. */
  minimumSpeed?: number;
  /** The heights to use; all that have speeds unless given. */
  heights?: readonly number[];
  /** 12 unless given. */
  sectors?: number;
}

/** The shear of one calendar month, over all years. */
export interface MonthlyShear {
  /** 1 for January. */
  month: number;
  n: number;
  exponent: number;
  roughness: number;
}

/** The shear of a record. Its `speeds` are the means, lowest height first, of the `n` rows that count. */
export interface RecordShear extends ShearFit {
  n: number;
  minimumSpeed: number;
  /** The months with rows that count, January first; null without time stamps. */
  months: MonthlyShear[] | null;
  /** Likewise the hours of the day, 0 to 23, on the station's clock. */
  hours: ({ hour: number } & Omit<MonthlyShear, "month">)[] | null;
  /** Every sector of the main direction, with NaN where no row counts; null without directions. */
  sectors: ({ label: string; centre: number } & Omit<MonthlyShear, "month">)[] | null;
  /** 95 %, allowing for the weather's memory; null for a record of under a week. */
  exponentInterval: ConfidenceInterval | null;
}

/**
 * Fits both height laws to the mean profile of a mast, overall and by month, hour and sector. Means over different
 * periods would pass for shear, so where rows lack a height, it is filled in by the power law of those that they have.
 *
 * @example
 * const mast = simulateWind({ days: 60, height: 40, otherHeights: [20, 60], shearExponent: 0.2 });
 * recordShear(mast).exponent; // about 0.2
 */
export function recordShear(record: WindRecord, options: RecordShearOptions = {}): RecordShear {
  requireRecord(record);
  requireOptions(options, ["minimumSpeed", "heights", "sectors"]);
  const minimumSpeed = requireNonNegative(options.minimumSpeed ?? 3, "minimumSpeed");
  const warnings: string[] = [];
  const levels = chooseLevels(record, options.heights, warnings);
  const durations = durationsOf(record);
  const newSums = () => new ProfileSums(levels, minimumSpeed, durations);
  const all = newSums().addRows(0, record.speed.length);
  const [overall, n] = [all.fit(), all.n];
  if (!overall) {
    throw new InputError(
      `No row of ${record.label} has speeds above ${minimumSpeed} m/s at two heights. Lower minimumSpeed, or choose heights that were measured together.`,
    );
  }
  if (n < record.speed.length / 4) {
    warnings.push(
      `The shear rests on ${n} of ${record.speed.length} rows: the rest have only one height, or ${minimumSpeed} m/s or less at some height.`,
    );
  }
  const describe = (sums: ProfileSums) => {
    const { exponent = NaN, roughness = NaN } = sums.fit() ?? {};
    return { n: sums.n, exponent, roughness };
  };
  const byCalendar = (by: "month" | "hour") => {
    const groups = Array.from({ length: 24 }, newSums);
    forEachCalendarRun(record, by, (key, from, to) => groups[key].addRows(from, to));
    return groups.map((sums, key) => ({ key, ...describe(sums) })).filter((group) => group.n > 0);
  };
  const bySector = (direction: Float64Array) => {
    const sectors = compassSectors(options.sectors ?? 12);
    const groups = sectors.map(newSums);
    direction.forEach((angle, row) => groups[sectorIndex(angle, groups.length)]?.addRow(row));
    return sectors.map(({ label, centre }, index) => ({ label, centre, ...describe(groups[index]) }));
  };
  return {
    ...overall,
    exponentInterval: exponentInterval(record, levels, newSums, overall.exponent),
    n,
    minimumSpeed,
    months: record.time && byCalendar("month").map(({ key, ...shear }) => ({ month: key, ...shear })),
    hours: record.time && byCalendar("hour").map(({ key, ...shear }) => ({ hour: key, ...shear })),
    sectors: record.direction && bySector(record.direction),
    warnings: [...warnings, ...overall.warnings],
  };
}

function exponentInterval(
  record: WindRecord,
  levels: KnownLevel[],
  newSums: () => ProfileSums,
  exponent: number,
): ConfidenceInterval | null {
  const blocks = toBlocks({ values: record.speed, durations: durationsOf(record), record });
  const sums = blocks && replicate(blocks, (from, to) => newSums().addRows(from, to).completedSums());
  if (!sums?.replicates.every((each) => each.every((sum) => sum > 0))) return null;
  const [error] = errorsOf(sums, (each) => [fitProfile(levels, each).exponent]);
  return { lower: exponent - reachOf(sums, 0.95) * error, upper: exponent + reachOf(sums, 0.95) * error };
}

/** The levels whose height is known. */
export function knownLevels(record: WindRecord): KnownLevel[] {
  return record.levels.filter((level): level is KnownLevel => level.height !== null);
}

/** The levels at a height. It refuses one that the record lacks. */
export function levelsAt(record: WindRecord, height: number): KnownLevel[] {
  const known = knownLevels(record);
  const found = known.filter((level) => level.height === height);
  if (found.length > 0) return found;
  const heights = known.map((level) => `${level.height} m`).join(", ") || "unknown";
  throw new InputError(`${record.label} has no level at ${height} m. Its heights are ${heights}.`);
}

function chooseLevels(record: WindRecord, heights: readonly number[] | undefined, warnings: string[]) {
  const wanted = heights
    ? [...new Set(toFinite(heights, "heights", 0))].flatMap((height) => levelsAt(record, height))
    : knownLevels(record);
  const levels = wanted.filter(({ height, speed }) => {
    const works = speed.some((value) => value > 0);
    if (!works) warnings.push(`A level at ${height} m has no wind at all, and is left out of the shear.`);
    return works;
  });
  if (new Set(levels.map(({ height }) => height)).size < 2) {
    throw new InputError(
      `Shear needs speeds at two known heights, but ${record.label} has fewer. Use a record of a mast.`,
    );
  }
  return levels.sort((lower, upper) => lower.height - upper.height);
}
