import { InputError } from "../../basics/input-error";
import { lexisFactor } from "../../stats/summaries/lexis";
import { mean } from "../../stats/summaries/moments";
import { requireOptions } from "../../basics/options";
import { requirePositive } from "../../basics/values";
import { forEachCalendarRun, typicalStep } from "../record/calendar";
import { clockShift, HOUR, MINUTE } from "../../basics/time";
import { requireTime, type WindRecord } from "../record/record";

/** Options of {@link lexisCheck}. */
export interface LexisCheckOptions {
  /** The hours of the readings on the station's clock, 0 to 23. 7, 13 and 21 unless given. */
  hours?: readonly number[];
  /** The width of the speed classes, m/s. 1 unless given. */
  classWidth?: number;
}

/** The Lexis factor of some of the cells. A cell is one speed class in one month of one year. */
export interface LexisGroup {
  factor: number;
  standardError: number;
  /** The number of cells. */
  n: number;
  /**
   * The factor that as many hours drawn at random would give. It is below 1, since the readings are
   * part of the very hours that they are compared with.
   */
  factorByChance: number;
}

/** What {@link lexisCheck} finds. */
export interface LexisCheck extends LexisGroup {
  hours: number[];
  byYear: (LexisGroup & { year: number })[];
  byMonth: (LexisGroup & { month: number })[];
  /** `speed` is the lower edge of the class. */
  bySpeed: (LexisGroup & { speed: number })[];
  warnings: string[];
}

interface Cell {
  year: number;
  month: number;
  speed: number;
  observed: number;
  expected: number;
  termByChance: number;
}

interface MonthTally {
  hours: number;
  readings: number;
  classes: Map<number, { hours: number; readings: number }>;
}

const FEW_CELLS = 30;

/**
 * Can a few readings a day stand in for every hour? In each month, the speed classes of the readings are compared
 * with what the month's hours lead one to expect (Kärsna 1940, chapter III). A finer record is averaged to hours.
 *
 * @example
 * lexisCheck(simulateWind({ days: 365, dailyCycle: 0.1 }), { hours: [7, 13, 21] }).factor;
 */
export function lexisCheck(record: WindRecord, options: LexisCheckOptions = {}): LexisCheck {
  const { hours = [7, 13, 21], classWidth = 1 } = requireOptions(options, ["hours", "classWidth"]);
  requireTime(record, "The Lexis check");
  requirePositive(classWidth, "classWidth");
  if (
    !Array.isArray(hours) ||
    hours.length === 0 ||
    !hours.every((hour) => Number.isInteger(hour) && hour >= 0 && hour <= 23)
  ) {
    throw new InputError(`hours must list whole hours from 0 to 23, but is ${JSON.stringify(hours)}.`);
  }
  const step = typicalStep(record);
  if (step > 1.1 * HOUR) {
    throw new InputError(
      `The Lexis check needs a value every hour or oftener, but ${record.label} has one every ${Math.round(step / MINUTE)} minutes.`,
    );
  }
  const cells = [...tallyMonths(record, hours, classWidth)].flatMap(([key, month]) =>
    cellsOf(key, month, classWidth),
  );
  if (cells.length === 0) {
    throw new InputError(
      `${record.label} has no speed at hours ${hours.join(", ")}. Choose other hours, or use a longer record.`,
    );
  }
  const by = <Key extends "year" | "month" | "speed">(key: Key) =>
    [...new Set(cells.map((cell) => cell[key]))]
      .sort((a, b) => a - b)
      .map((value) => ({
        ...({ [key]: value } as Record<Key, number>),
        ...summarise(cells.filter((cell) => cell[key] === value)),
      }));
  const warnings =
    cells.length < FEW_CELLS
      ? [`The Lexis factor rests on few cells (${cells.length}), so it is rough.`]
      : [];
  return {
    ...summarise(cells),
    hours: [...hours],
    byYear: by("year"),
    byMonth: by("month"),
    bySpeed: by("speed"),
    warnings,
  };
}

/** By months since the year 0. */
function tallyMonths(
  record: WindRecord,
  readingHours: readonly number[],
  classWidth: number,
): Map<number, MonthTally> {
  const months = new Map<number, MonthTally>();
  const { speed } = record;
  const [time, shift] = [requireTime(record, "The Lexis check"), clockShift(record)];
  forEachCalendarRun(record, "hour", (hour, from, to) => {
    let [total, count] = [0, 0];
    for (let row = from; row < to; row++) {
      if (Number.isNaN(speed[row])) continue;
      total += speed[row];
      count++;
    }
    if (count === 0) return;
    const date = new Date(time[from] + shift);
    const key = date.getUTCFullYear() * 12 + date.getUTCMonth();
    const month = months.get(key) ?? { hours: 0, readings: 0, classes: new Map() };
    // A speed on an edge, such as 0.3 in classes of 0.1, belongs above it.
    const index = Math.floor(total / count / classWidth + 1e-9);
    const speedClass = month.classes.get(index) ?? { hours: 0, readings: 0 };
    for (const tally of [month, speedClass]) {
      tally.hours++;
      if (readingHours.includes(hour)) tally.readings++;
    }
    month.classes.set(index, speedClass);
    months.set(key, month);
  });
  return months;
}

function cellsOf(key: number, { hours, readings, classes }: MonthTally, classWidth: number): Cell[] {
  if (readings === 0 || hours < 2) return [];
  return [...classes].map(([index, tally]) => ({
    year: Math.floor(key / 12),
    month: (key % 12) + 1,
    speed: Number((index * classWidth).toPrecision(12)),
    observed: tally.readings,
    expected: (readings * tally.hours) / hours,
    // The hypergeometric variance over its mean.
    termByChance: ((1 - tally.hours / hours) * (hours - readings)) / (hours - 1),
  }));
}

function summarise(cells: Cell[]): LexisGroup {
  const { factor, standardError, n } = lexisFactor(
    cells.map((cell) => cell.observed),
    cells.map((cell) => cell.expected),
  );
  return {
    factor,
    standardError,
    n,
    factorByChance: Math.sqrt(mean(cells.map((cell) => cell.termByChance))),
  };
}
