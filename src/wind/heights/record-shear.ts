import { measurementFor, ownMeasurement } from "../../stats/summaries/logged";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireNonNegative, requirePositive, toFinite } from "../../basics/values";
import { forEachCalendarRun, monthNames, requireMonth } from "../record/calendar";
import { createRecord, requireRecord, weatherWithoutGusts, type WindRecord } from "../record/record";
import type { ConfidenceInterval } from "../../stats/fitting/fit-result";
import { findRounding } from "../../stats/fitting/find-rounding";
import { errorsOf, reachOf, replicate, toBlocks } from "../../stats/fitting/memory";
import { durationsOf } from "../record/durations";
import { compassSectors, sectorIndex } from "../record/sectors";
import { fitProfile, ProfileSums, type KnownLevel } from "./profile-sums";
import { logLawSpeed, powerLawSpeed, requireOneLaw, type ShearFit } from "./shear";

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

/** Options of {@link extrapolateRecord}: the new height, and one of the two parameters. */
export interface RecordExtrapolationOptions {
  /** Metres. */
  to: number;
  /** The height of the level to start from; the main level unless given. Or the record's height, if it has none. */
  from?: number;
  /** Chooses the power law: one value, or one for each month, as in `recordShear(record).months`. */
  exponent?: number | readonly { month: number; exponent: number }[];
  /** Chooses the log law: metres, one value or one for each month. */
  roughness?: number | readonly { month: number; roughness: number }[];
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

/**
 * A record of the wind at another height, such as a turbine's hub. Time stamps, directions and the weather are
 * kept. Gusts and the speed's standard deviation are dropped, since the height laws say nothing of them.
 *
 * @example
 * const mast = simulateWind({ days: 60, height: 60, otherHeights: [40] });
 * extrapolateRecord(mast, { to: 80, exponent: recordShear(mast).months }).height; // 80
 */
export function extrapolateRecord(
  record: WindRecord,
  options: RecordExtrapolationOptions,
): WindRecord & { warnings: string[] } {
  requireRecord(record);
  requireOptions(options, ["to", "from", "exponent", "roughness"]);
  const to = requirePositive(options.to, "to, the height wanted,");
  const level = startingLevel(record, options.from);
  const from = level.height;
  const given = requireOneLaw(options.exponent, options.roughness);
  const name = given === options.exponent ? "exponent" : "roughness";
  const speed = new Float64Array(level.speed.length).fill(NaN);
  const ratios = new Set<number>();
  const scale = (parameter: number, first: number, end: number) => {
    const ratio =
      name === "exponent"
        ? powerLawSpeed(1, { from, to, exponent: parameter })
        : logLawSpeed(1, { from, to, roughness: parameter });
    ratios.add(ratio);
    for (let row = first; row < end; row++) speed[row] = level.speed[row] * ratio;
  };
  if (typeof given === "object") {
    const byMonth = monthlyParameters(given, name);
    forEachCalendarRun(record, "month", (month, first, end) => {
      const parameter = byMonth.get(month) ?? NaN;
      if (!Number.isNaN(parameter)) scale(parameter, first, end);
      else if (!level.speed.subarray(first, end).every(Number.isNaN)) {
        throw new InputError(
          `There is no ${name} for ${monthNames[month - 1]}. Add one, or give one value for the whole record.`,
        );
      }
    });
  } else scale(given, 0, speed.length);

  const { time, simulated, stampMarks, utcOffsetMinutes } = record;
  const label = `${record.label}, extrapolated from ${from} m to ${to} m`;
  const direction = level.direction ?? record.direction;
  // The usual rule for site assessment is to measure at two thirds of the hub height or more.
  const far = `${to} m is over 1.5 times the measured height of ${from} m, so the result depends heavily on the ${name}.`;
  return {
    ...createRecord({ label, simulated, time, stampMarks, utcOffsetMinutes, height: to, speed, direction }),
    ...scaledMeasurement(record, level, speed, [...ratios]),
    ...weatherWithoutGusts(record),
    warnings: to > 1.5 * from ? [far] : [],
  };
}

/** The logger's steps grow with the speeds. Several ratios leave no one step. */
function scaledMeasurement(
  record: WindRecord,
  level: KnownLevel,
  scaled: Float64Array,
  ratios: number[],
): Partial<WindRecord> {
  const measurement = ownMeasurement(record);
  if (!measurement) return {};
  const isMain = level.speed === record.speed;
  const { resolution, threshold } = isMain ? measurement : findRounding(level.speed);
  const durations = durationsOf(isMain ? record : { ...record, speed: level.speed, measurement: undefined });
  return {
    measurement: measurementFor(scaled, {
      ...measurement,
      resolution: ratios.length === 1 ? resolution && resolution * ratios[0] : null,
      threshold: threshold && threshold * Math.max(...ratios),
    }),
    ...(durations && { durations }),
  };
}

function knownLevels(record: WindRecord): KnownLevel[] {
  return record.levels.filter((level): level is KnownLevel => level.height !== null);
}

function levelsAt(record: WindRecord, height: number): KnownLevel[] {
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

function startingLevel(record: WindRecord, from: number | undefined): KnownLevel {
  const height = from ?? record.height;
  if (height === null) {
    throw new InputError(`The height of ${record.label} is unknown. Give it, as in { from: 10 }.`);
  }
  const isElsewhere =
    record.height !== height &&
    (record.height !== null || knownLevels(record).some((level) => level.height === height));
  return isElsewhere ? levelsAt(record, height)[0] : { ...record, height };
}

function monthlyParameters(
  entries: readonly { month: number; exponent?: number; roughness?: number }[],
  name: "exponent" | "roughness",
) {
  // A bare list of twelve is refused: nothing in it says which month comes first.
  if (!Array.isArray(entries) || entries.some((entry) => typeof entry?.[name] !== "number")) {
    throw new InputError(`Monthly values must name their months, as in [{ month: 3, ${name}: 0.1 }].`);
  }
  const byMonth = new Map<number, number>(entries.map((entry) => [requireMonth(entry.month), entry[name]]));
  if (byMonth.size < entries.length) throw new InputError(`A month has more than one ${name}. Keep one.`);
  return byMonth;
}
