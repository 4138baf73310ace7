import { InputError, unlessRefused } from "../../basics/input-error";
import { requireObject, requireOptions } from "../../basics/options";
import { requirePositive } from "../../basics/values";
import { averageRecord } from "../record/averaging";
import { typicalStep } from "../record/calendar";
import { MINUTE, stepOrNull } from "../../basics/time";
import type { WindLevel, WindRecord } from "../record/record";
import { compassSectors, sectorIndex } from "../record/sectors";

/** The turbulence in one class of speeds, 1 m/s wide. */
export interface TurbulenceClass {
  /** The middle of the class, a whole number of m/s. */
  speed: number;
  n: number;
  meanIntensity: number;
  /** The mean plus 1.28 standard deviations, which one interval in ten exceeds. NaN for a single row. */
  representativeIntensity: number;
}

/** What {@link turbulenceIntensity} finds. Intensities are shares: 0.12 is 12 %. */
export interface TurbulenceIntensity {
  height: number | null;
  minimumSpeed: number;
  /** The rows that have a deviation, and a speed of `minimumSpeed` or more. */
  n: number;
  meanIntensity: number;
  /** Of those rows, slowest first. An empty class is left out. */
  classes: TurbulenceClass[];
  /** Every sector, with NaN where it has no row; null without directions. */
  sectors: ({ label: string; centre: number } & Omit<TurbulenceClass, "speed">)[] | null;
  /** The minutes that each intensity is over; null if unknown. */
  minutes: number | null;
  /**
   * The lowest category of IEC 61400-1 whose normal turbulence covers the representative intensity, in every class
   * from 7 m/s up that has 20 rows or more. Null if none has.
   */
  category: TurbulenceCategory | "above A+" | null;
  warnings: string[];
}

/** A turbine's turbulence category in IEC 61400-1. */
export type TurbulenceCategory = "C" | "B" | "A" | "A+";

/** The reference intensities, lowest first. */
export const REFERENCE_INTENSITIES: Record<TurbulenceCategory, number> = {
  C: 0.12,
  B: 0.14,
  A: 0.16,
  "A+": 0.18,
};

/** The intensity that the standard's normal turbulence model gives a category at a speed. */
export function normalTurbulence(category: TurbulenceCategory, speed: number): number {
  return (REFERENCE_INTENSITIES[category] * (0.75 * speed + 5.6)) / speed;
}

const NINETIETH_PERCENTILE = 1.28;

/**
 * Turbulence intensity: the standard deviation of the speed within each interval over that interval's mean, as in
 * IEC 61400-1. The ratio grows without bound in light air, so speeds under `minimumSpeed` (3.5 m/s, where the
 * 4 m/s class begins) are left out. It takes a record or one of its levels. The standard's interval is ten minutes, so
 * a record's shorter rows are joined, with the variance between them; samples 5 s or less apart need no deviations.
 *
 * @example
 * turbulenceIntensity(createRecord({ speed: [5, 10], speedDeviation: [1, 1] })).meanIntensity; // 0.15
 */
export function turbulenceIntensity(
  level: WindLevel,
  options: { minimumSpeed?: number; sectors?: number } = {},
): TurbulenceIntensity {
  const { minimumSpeed = 3.5, sectors = 12 } = requireOptions(options, ["minimumSpeed", "sectors"]);
  requirePositive(minimumSpeed, "minimumSpeed");
  const { height, speed, direction, speedDeviation, minutes } = overTenMinutes(
    requireObject(level, "a record, or one of its levels"),
  );
  if (!speedDeviation) {
    throw new InputError(
      "Turbulence intensity needs the speed's standard deviation, but there is none. Use a record that logs it.",
    );
  }
  const compass = compassSectors(sectors);
  const [all, bySpeed, bySector] = [new Tally(), new Map<number, Tally>(), compass.map(() => new Tally())];
  for (let row = 0; row < speed.length; row++) {
    if (!(speed[row] >= minimumSpeed && speedDeviation[row] >= 0)) continue;
    const middle = Math.round(speed[row]);
    const intensity = speedDeviation[row] / speed[row];
    if (!bySpeed.has(middle)) bySpeed.set(middle, new Tally());
    all.add(intensity);
    bySpeed.get(middle)?.add(intensity);
    if (direction) bySector[sectorIndex(direction[row], sectors)]?.add(intensity);
  }
  if (bySpeed.size === 0) {
    throw new InputError(
      `No row has both a standard deviation and a speed of ${minimumSpeed} m/s or more. Lower minimumSpeed.`,
    );
  }
  const classes = [...bySpeed]
    .sort(([slower], [faster]) => slower - faster)
    .map(([speed, tally]) => ({ speed, ...tally.result() }));
  const { n, meanIntensity } = all.result();
  return {
    height,
    minimumSpeed,
    n,
    meanIntensity,
    classes,
    minutes,
    category: categoryOf(classes),
    sectors: direction
      ? compass.map(({ label, centre }, index) => ({ label, centre, ...bySector[index].result() }))
      : null,
    warnings:
      minutes !== null && minutes !== STANDARD_MINUTES
        ? [
            `The turbulence is taken to be over ${minutes} minutes, which gives ${minutes > STANDARD_MINUTES ? "more" : "less"} than the standard's ten would.`,
          ]
        : [],
  };
}

const STANDARD_MINUTES = 10;
const LONGEST_SAMPLE = 5000;

/** Whether a record's rows are so close that they show the turbulence by themselves. */
export function holdsSamples(record: WindRecord): boolean {
  const { time } = record;
  return Boolean(
    time &&
    time[time.length - 1] - time[0] >= STANDARD_MINUTES * MINUTE &&
    typicalStep(record) <= LONGEST_SAMPLE,
  );
}

function overTenMinutes(level: WindLevel): WindLevel & { minutes: number | null } {
  const record = level as WindRecord;
  const { measurement, speed } = record;
  const step = (stepOrNull(record) ?? 0) / MINUTE;
  if (step === 0) return { ...level, minutes: null };
  if (step >= STANDARD_MINUTES) return { ...level, minutes: measurement?.averagingMinutes ?? step };
  const speedDeviation =
    level.speedDeviation ?? (holdsSamples(record) ? new Float64Array(speed.length) : null);
  const rows = { ...record, speedDeviation, levels: [], weather: {} };
  const joined = speedDeviation && unlessRefused(() => averageRecord(rows, { minutes: STANDARD_MINUTES }));
  // Rows that never fill ten minutes are all that there is.
  return joined?.speed.some(Number.isFinite)
    ? { ...joined, minutes: STANDARD_MINUTES }
    : { ...level, minutes: step };
}

class Tally {
  private n = 0;
  private total = 0;
  private squares = 0;

  add(intensity: number): void {
    this.n++;
    this.total += intensity;
    this.squares += intensity * intensity;
  }

  result(): Omit<TurbulenceClass, "speed"> {
    const { n, total, squares } = this;
    const spread = n > 1 ? Math.sqrt(Math.max(0, squares - (total * total) / n) / (n - 1)) : NaN;
    return {
      n,
      meanIntensity: total / n,
      representativeIntensity: total / n + NINETIETH_PERCENTILE * spread,
    };
  }
}

function categoryOf(classes: readonly TurbulenceClass[]): TurbulenceIntensity["category"] {
  const telling = classes.filter(({ speed, n }) => speed >= 7 && n >= 20);
  const covers = (category: TurbulenceCategory) =>
    telling.every(
      ({ speed, representativeIntensity }) => representativeIntensity <= normalTurbulence(category, speed),
    );
  const categories = Object.keys(REFERENCE_INTENSITIES) as TurbulenceCategory[];
  return telling.length === 0 ? null : (categories.find(covers) ?? "above A+");
}
