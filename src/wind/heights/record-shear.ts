import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireNonNegative, requirePositive, toFinite } from "../../basics/values";
import { forEachCalendarRun, monthNames, requireMonth } from "../record/calendar";
import { createRecord, mapWeather, requireRecord, type WindLevel, type WindRecord } from "../record/record";
import { fitShear, logLawSpeed, powerLawSpeed, requireOneLaw, type ShearFit } from "./shear";

/** Options of {@link recordShear}. */
export interface RecordShearOptions {
  /** A row counts only if every level exceeds this speed. 3 m/s unless given: cups are unreliable in light air. */
  minimumSpeed?: number;
  /** The heights to use; all that have speeds unless given. */
  heights?: readonly number[];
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

type KnownLevel = WindLevel & { height: number };

/**
 * Fits both height laws to the mean profile of a mast, overall and month by month. Only rows with a speed at
 * every level count, since means over different periods would pass for shear.
 *
 * @example
 * const mast = simulateWind({ days: 60, height: 40, otherHeights: [20, 60], shearExponent: 0.2 });
 * recordShear(mast).exponent; // about 0.2
 */
export function recordShear(record: WindRecord, options: RecordShearOptions = {}): RecordShear {
  requireRecord(record);
  requireOptions(options, ["minimumSpeed", "heights"]);
  const minimumSpeed = requireNonNegative(options.minimumSpeed ?? 3, "minimumSpeed");
  const warnings: string[] = [];
  const levels = chooseLevels(record, options.heights, warnings);
  const columns = levels.map(({ speed }) => speed);
  const totals = Array.from({ length: 12 }, () => ({ n: 0, sums: new Float64Array(levels.length) }));
  const add = (month: number, from: number, to: number) => {
    totals[month - 1].n += addRows(columns, from, to, minimumSpeed, totals[month - 1].sums);
  };
  if (record.time) forEachCalendarRun(record, "month", add);
  else add(1, 0, record.speed.length);

  const n = totals.reduce((count, total) => count + total.n, 0);
  if (n === 0) {
    throw new InputError(
      `No row of ${record.label} has a speed above ${minimumSpeed} m/s at every height. Lower minimumSpeed, or choose heights that were measured together.`,
    );
  }
  if (n < record.speed.length / 4) {
    warnings.push(
      `The shear rests on ${n} of ${record.speed.length} rows: the rest have a gap, or ${minimumSpeed} m/s or less, at some height.`,
    );
  }
  const overall = fitProfile(levels, (index) => totals.reduce((all, { sums }) => all + sums[index], 0) / n);
  const months = totals.flatMap((total, place) => {
    if (total.n === 0) return [];
    const { exponent, roughness } = fitProfile(levels, (index) => total.sums[index] / total.n);
    return [{ month: place + 1, n: total.n, exponent, roughness }];
  });
  return {
    ...overall,
    n,
    minimumSpeed,
    months: record.time ? months : null,
    warnings: [...warnings, ...overall.warnings],
  };
}

/**
 * A record of the wind at another height, such as a turbine's hub. Time stamps and directions are kept; the
 * speed's standard deviation is dropped, since the height laws say nothing of it.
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
  const to = requirePositive(options?.to, "to, the height wanted,");
  const level = startingLevel(record, options.from);
  const from = level.height;
  const given = requireOneLaw(options.exponent, options.roughness);
  const name = given === options.exponent ? "exponent" : "roughness";
  const speed = new Float64Array(level.speed.length).fill(NaN);
  const scale = (parameter: number, first: number, end: number) => {
    const ratio =
      name === "exponent"
        ? powerLawSpeed(1, { from, to, exponent: parameter })
        : logLawSpeed(1, { from, to, roughness: parameter });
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
    // A gust belongs to its own height.
    ...mapWeather(record, (values, quantity) => (quantity === "gust" ? null : values)),
    warnings: to > 1.5 * from ? [far] : [],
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

/** Adds the rows that count to `sums`, and returns how many there were. */
function addRows(
  columns: Float64Array[],
  from: number,
  to: number,
  minimum: number,
  sums: Float64Array,
): number {
  let count = 0;
  for (let row = from; row < to; row++) {
    let passed = 0;
    while (passed < columns.length && columns[passed][row] > minimum) passed++;
    if (passed < columns.length) continue;
    for (let level = 0; level < columns.length; level++) sums[level] += columns[level][row];
    count++;
  }
  return count;
}

/** Anemometers at one height are averaged, so that a second boom does not double that height's weight. */
function fitProfile(levels: KnownLevel[], meanOf: (index: number) => number): ShearFit {
  const heights = [...new Set(levels.map(({ height }) => height))];
  const speeds = heights.map((height) => {
    const means = levels.flatMap((level, index) => (level.height === height ? [meanOf(index)] : []));
    return means.reduce((total, mean) => total + mean) / means.length;
  });
  return fitShear(heights, speeds);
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
