import { optionHint } from "../../basics/option-hints";
import { requirePositive } from "../../basics/values";
import { clockShift, HOUR, MINUTE, stepOrNull } from "../../basics/time";
import { durationsOf } from "../../stats/summaries/durations";
import { inheritMeasurement } from "./measurement";
import { timeOutsideMonths } from "./period";
import { mapWeather, requireRecord, type WindLevel, type WindRecord } from "./record";

/** A stretch with no speed, whether its rows are absent or empty. */
export interface WindGap {
  /** The last stamp with a speed before the gap and the first after it, or the record's own ends. */
  from: number;
  to: number;
  missingSteps: number;
}

/** A run of identical readings, too long to be chance. */
export interface StuckRun {
  quantity: "speed" | "direction";
  /** The position in the record's `levels`. */
  level: number;
  height: number | null;
  value: number;
  firstRow: number;
  rows: number;
  /** The run's first and last stamps; null without time. */
  from: number | null;
  to: number | null;
}

/** What {@link assessQuality} finds. Whatever needs time stamps is null without them. */
export interface QualityReport {
  rows: number;
  /** Rows with a speed at the main level, calms included. */
  valid: number;
  stepMinutes: number | null;
  /** The share of the time steps, from the first stamp to the last, that have a speed. */
  coverage: number | null;
  gapCount: number | null;
  /** Up to ten, longest first. */
  longestGaps: WindGap[];
  /** Rows whose stamp is that of the row before. */
  repeatedStamps: number | null;
  /** At every height. */
  stuck: StuckRun[];
  warnings: string[];
}

/** Options of {@link assessQuality}. */
export interface QualityOptions {
  /** The shortest time for which a reading must stay the same to count as stuck. Default 3. */
  stuckHours?: number;
}

/** What {@link cleanRecord} removes. Nothing is removed unless it is asked for. */
export interface CleaningOptions extends QualityOptions {
  /** Makes speeds of 0 missing. */
  dropZeros?: boolean;
  /** Keeps only the first row of each time stamp. */
  dropRepeats?: boolean;
  /** Makes the readings of stuck sensors missing. */
  dropStuck?: boolean;
}

const LISTED_GAPS = 10;
const GOOD_COVERAGE = 0.9;
const SHORTEST_STUCK_RUN = 12;
// A calm night, or a steady wind logged in whole units, repeats one value for hours with nothing wrong.
const PATIENCE = 8;

/**
 * Checks a record for coverage, gaps, repeated stamps and stuck sensors. It changes nothing.
 *
 * A sensor is stuck when one value lasts at least 12 rows and three hours, and longer than the column's own
 * rate of repeats makes likely. Calms and coarsely rounded columns must last eight times as long.
 *
 * @example
 * assessQuality(createRecord({ time: [0, 600000, 1200000, 2400000], speed: [3, 4, 5, 6] })).coverage; // 0.8
 */
export function assessQuality(record: WindRecord, options: QualityOptions = {}): QualityReport {
  return qualityWithin(record, undefined, options);
}

/** {@link assessQuality} of a record that was cut to some calendar months, whose other months are no gaps. */
export function qualityWithin(
  record: WindRecord,
  months: readonly number[] | undefined,
  options: QualityOptions = {},
): QualityReport {
  requireRecord(record);
  const { time, speed } = record;
  const { valid, repeats } = countRows(time, speed);
  const step = stepOrNull(record);
  const report: QualityReport = {
    rows: speed.length,
    valid,
    stepMinutes: step && step / MINUTE,
    coverage: null,
    gapCount: null,
    longestGaps: [],
    ...(time && step && findGaps(record, time, step, months)),
    repeatedStamps: time && repeats,
    stuck: findStuckRuns(record, options),
    warnings: [],
  };
  return { ...report, warnings: describeFaults(report) };
}

function countRows(time: Float64Array | null, speed: Float64Array) {
  let valid = 0;
  let repeats = 0;
  for (let row = 0; row < speed.length; row++) {
    if (!Number.isNaN(speed[row])) valid++;
    if (time && row > 0 && time[row] === time[row - 1]) repeats++;
  }
  return { valid, repeats };
}

/** Visits the gaps before the last row that has a speed, and returns that row's stamp. */
function forEachGap(
  time: Float64Array,
  speed: Float64Array,
  durations: Float64Array | undefined,
  step: number,
  note: (from: number, to: number, steps: number) => void,
): number {
  let previous = time[0] - step;
  let previousDuration = 0;
  for (let row = 0; row < time.length; row++) {
    if (Number.isNaN(speed[row])) continue;
    const elapsed = time[row] - previous;
    // Where the step changes, a row stands for its own.
    const own = Math.max(step, durations ? durations[row] : 0, previousDuration);
    if (elapsed > 1.5 * own) note(Math.max(previous, time[0]), time[row], Math.round((elapsed - own) / step));
    previous = time[row];
    if (durations) previousDuration = durations[row];
  }
  return previous;
}

function findGaps(record: WindRecord, time: Float64Array, step: number, months?: readonly number[]) {
  const [{ speed }, durations, shift] = [record, durationsOf(record), clockShift(record)];
  const unwanted = (from: number, to: number) =>
    months ? Math.round(timeOutsideMonths(from + shift, to + shift, months) / step) : 0;
  const longestGaps: WindGap[] = [];
  let gapCount = 0;
  let missing = 0;
  const note = (from: number, to: number, steps: number) => {
    const missingSteps = steps - unwanted(from, to);
    if (missingSteps < 1) return;
    gapCount++;
    missing += missingSteps;
    if (missingSteps <= (longestGaps[LISTED_GAPS - 1]?.missingSteps ?? 0)) return;
    longestGaps.push({ from, to, missingSteps });
    longestGaps.sort((a, b) => b.missingSteps - a.missingSteps).splice(LISTED_GAPS);
  };
  const [first, last] = [time[0], time[time.length - 1]];
  const previous = forEachGap(time, speed, durations, step, note);
  note(Math.max(previous, first), last, Math.round((last - previous) / step));
  return {
    coverage: Math.max(0, 1 - missing / (Math.round((last - first) / step) + 1 - unwanted(first, last))),
    gapCount,
    longestGaps,
  };
}

function findStuckRuns({ levels, time }: WindRecord, { stuckHours = 3 }: QualityOptions): StuckRun[] {
  const shortest = requirePositive(stuckHours, "stuckHours") * HOUR;
  const found: StuckRun[] = [];
  levels.forEach(({ height, speed, direction }, level) => {
    for (const [quantity, values] of [["speed", speed] as const, ["direction", direction] as const]) {
      // One vane can serve several heights.
      if (!values || levels.slice(0, level).some((lower) => lower[quantity] === values)) continue;
      const { longRuns, repeatRate, runCount } = findRuns(values, quantity === "direction" ? speed : null);
      const unlikelyLength = Math.log(0.01 / runCount) / Math.log(repeatRate);
      for (const { firstRow, rows } of longRuns) {
        const value = values[firstRow];
        const patient = (quantity === "speed" && value === 0) || (repeatRate > 0.2 && runCount > 10);
        const [from, to] = time ? [time[firstRow], time[firstRow + rows - 1]] : [null, null];
        const length =
          from === null ? rows / SHORTEST_STUCK_RUN : ((to - from) * rows) / (rows - 1) / shortest;
        if (rows < unlikelyLength || length < (patient ? PATIENCE : 1)) continue;
        found.push({ quantity, level, height, value, firstRow, rows, from, to });
      }
    }
  });
  return found;
}

/** Runs of one value. A vane rests in a calm, so a speed of 0 ends a run of directions. */
function findRuns(values: Float64Array, speed: Float64Array | null) {
  const longRuns: { firstRow: number; rows: number }[] = [];
  let runCount = 0;
  let counted = 0;
  for (let row = 0; row < values.length;) {
    const firstRow = row++;
    const value = values[firstRow];
    if (Number.isNaN(value)) continue;
    while (row < values.length && values[row] === value && !(speed && speed[row] === 0)) row++;
    const rows = row - firstRow;
    runCount++;
    // Capped, so that a stuck run does not make itself look likely.
    counted += Math.min(rows, SHORTEST_STUCK_RUN);
    if (rows >= SHORTEST_STUCK_RUN) longRuns.push({ firstRow, rows });
  }
  return { longRuns, runCount, repeatRate: 1 - runCount / counted };
}

/** The warnings that a report calls for. */
export function describeFaults({ coverage, gapCount, repeatedStamps, stuck }: QualityReport): string[] {
  const warnings: string[] = [];
  if (coverage !== null && coverage < GOOD_COVERAGE) {
    const gaps = gapCount === 1 ? "one gap" : `${gapCount} gaps`;
    warnings.push(`Only ${(100 * coverage).toFixed(1)}% of the time steps have a speed (${gaps}).`);
  }
  if (repeatedStamps) {
    const rows = repeatedStamps === 1 ? "1 row repeats" : `${repeatedStamps} rows repeat`;
    warnings.push(`${rows} a time stamp. All are kept; ${optionHint("dropRepeats", true)} keeps the first.`);
  }
  for (const quantity of ["speed", "direction"] as const) {
    const runs = stuck.filter((run) => run.quantity === quantity);
    if (runs.length === 0) continue;
    const longest = runs.reduce((most, run) => (run.rows > most.rows ? run : most));
    const value = `${Number(longest.value.toPrecision(4))}${quantity === "speed" ? " m/s" : "°"}`;
    const place = longest.height === null ? "" : ` at ${longest.height} m`;
    const others = runs.length === 1 ? "" : `, the longest of ${runs.length} such runs`;
    warnings.push(
      `A sensor looks stuck: the ${quantity}${place} stays at ${value} for ${longest.rows} rows${others}. ` +
        `The readings are kept; ${optionHint("dropStuck", true)} removes them.`,
    );
  }
  return warnings;
}

/**
 * A copy of a record without the faults named in the options.
 *
 * @example
 * cleanRecord(createRecord({ time: [0, 0, 600000], speed: [3, 9, 0] }), { dropRepeats: true }).speed; // 3, 0
 */
export function cleanRecord(record: WindRecord, options: CleaningOptions): WindRecord {
  requireRecord(record);
  const { time, label, simulated, stampMarks, utcOffsetMinutes } = record;
  const isKept = (row: number) => !(options.dropRepeats && time && time[row] === time[row - 1]);
  const stuck = options.dropStuck ? findStuckRuns(record, options) : [];
  const copies = new Map<Float64Array, Float64Array>();
  const clean = (values: Float64Array, zeroIsMissing = false): Float64Array => {
    const known = copies.get(values);
    if (known) return known;
    const copy = values.slice();
    for (const { level, quantity, firstRow, rows } of stuck) {
      if (record.levels[level][quantity] === values) copy.fill(NaN, firstRow, firstRow + rows);
    }
    if (zeroIsMissing) for (let row = 0; row < copy.length; row++) if (copy[row] === 0) copy[row] = NaN;
    let kept = 0;
    for (let row = 0; row < copy.length; row++) if (isKept(row)) copy[kept++] = copy[row];
    copies.set(values, copy.subarray(0, kept));
    return clean(values);
  };
  const cleanLevel = ({ height, speed, direction, speedDeviation }: WindLevel): WindLevel => ({
    height,
    speed: clean(speed, options.dropZeros),
    direction: direction && clean(direction),
    speedDeviation: speedDeviation && clean(speedDeviation),
  });
  const levels = record.levels.map(cleanLevel);
  const cleaned: WindRecord = {
    ...cleanLevel(record),
    label,
    simulated,
    time: time && clean(time),
    stampMarks,
    utcOffsetMinutes,
    levels,
    ...mapWeather(record, (values) => clean(values)),
  };
  return inheritMeasurement(cleaned, record);
}
