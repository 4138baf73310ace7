import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requireNonNegative, requirePositive } from "../../basics/values";
import { firstRowFrom, typicalStep } from "./calendar";
import { HOUR, MINUTE } from "../../basics/time";
import { inheritMeasurement } from "./measurement";
import {
  mapWeather,
  requireRecord,
  requireTime,
  takeRows,
  weatherWithoutGusts,
  type WindLevel,
  type WindRecord,
} from "./record";
import { createRecord } from "./create-record";

/** Options of {@link pairRecords}. */
export interface PairingOptions {
  /** Metres. Needed if the record does not know its height. */
  upperHeight?: number;
  /** Metres. Needed if the record does not know its height. */
  lowerHeight?: number;
  /** How far apart two stamps may be and still pair: under half a time step. 0 unless given. */
  toleranceMinutes?: number;
}

/** A record with two levels, on the upper record's stamps. The upper level is the main one. */
export interface PairedRecord extends WindRecord {
  /** How many speeds of each record found no partner. */
  unpaired: { upper: number; lower: number };
  warnings: string[];
}

/**
 * Joins the main levels of two records into one record, which keeps the moments when both have a speed.
 * No row is used twice. If one record stamps the start of each interval and the other the end, the starts
 * are matched. It warns when the speeds would agree better with a clock moved by whole hours, the usual sign
 * of two time zones.
 *
 * @example
 * const mast = createRecord({ time: [0, 600000, 1200000], speed: [8, 9, 7], height: 31.5 });
 * const station = createRecord({ time: [600000, 1200000, 1800000], speed: [7, 6, 5], height: 10 });
 * pairRecords(mast, station).levels[0].speed; // 7 and 6
 */
export function pairRecords(
  upper: WindRecord,
  lower: WindRecord,
  options: PairingOptions = {},
): PairedRecord {
  requireRecord(upper);
  requireRecord(lower);
  requireOptions(options, ["upperHeight", "lowerHeight", "toleranceMinutes"]);
  const upperHeight = heightOf(upper, options.upperHeight, "upperHeight");
  const lowerHeight = heightOf(lower, options.lowerHeight, "lowerHeight");
  if (upperHeight <= lowerHeight) {
    throw new InputError(
      `The first record must be the higher, but they are at ${upperHeight} and ${lowerHeight} m. ` +
        "Swap them, or give upperHeight and lowerHeight.",
    );
  }
  const upperTime = requireTime(upper, "Pairing");
  requireTime(lower, "Pairing");
  const [upperStep, lowerStep] = [typicalStep(upper), typicalStep(lower)];
  const tolerance = requireNonNegative(options.toleranceMinutes ?? 0, "toleranceMinutes") * MINUTE;
  const limit = Math.min(upperStep, lowerStep) / 2;
  if (tolerance >= limit) {
    throw new InputError(
      `toleranceMinutes must be under half the time step, that is under ${limit / MINUTE}.`,
    );
  }
  const shift =
    upper.stampMarks === lower.stampMarks ? 0 : upper.stampMarks === "end" ? upperStep : -lowerStep;

  const upperRows = new Int32Array(Math.min(upper.speed.length, lower.speed.length));
  const lowerRows = new Int32Array(upperRows.length);
  let count = 0;
  forEachMatch(upper, lower, { shift, tolerance }, (upperRow, lowerRow) => {
    upperRows[count] = upperRow;
    lowerRows[count++] = lowerRow;
  });
  if (count === 0) {
    throw new InputError(
      `${span(upper)} and ${span(lower)} have no moment in common. ` +
        "Check their periods and clocks, or allow for jitter with toleranceMinutes.",
    );
  }

  const warnings = [
    ...clockWarnings(upper, lower, upperStep, lowerStep),
    ...lagWarnings(upper, lower, { shift, tolerance, from: upperRows[0], pairs: count }),
  ];
  const record = createRecord({
    ...takeLevel(upper, upperHeight, upperRows.subarray(0, count)),
    otherLevels: [takeLevel(lower, lowerHeight, lowerRows.subarray(0, count))],
    time: takeRows(upperTime, upperRows.subarray(0, count)),
    label: upper.label === lower.label ? upper.label : `${upper.label} and ${lower.label}`,
    simulated: upper.simulated || lower.simulated,
    stampMarks: upper.stampMarks,
    utcOffsetMinutes: upper.utcOffsetMinutes,
    weather: {
      ...mapWeather(weatherWithoutGusts(lower), (values) => takeRows(values, lowerRows.subarray(0, count)))
        .weather,
      ...mapWeather(upper, (values) => takeRows(values, upperRows.subarray(0, count))).weather,
    },
  });
  const unpaired = { upper: speedCount(upper) - count, lower: speedCount(lower) - count };
  return { ...inheritMeasurement(record, upper), unpaired, warnings };
}

function heightOf(record: WindRecord, given: number | undefined, option: string): number {
  const height = given ?? record.height;
  if (height === null) throw new InputError(`${record.label} does not state its height. Give ${option}.`);
  return requirePositive(height, option);
}

interface Match {
  /** Milliseconds added to the lower record's stamps. */
  shift: number;
  tolerance: number;
  /** The upper row to start from, and the most pairs to visit. */
  from?: number;
  pairs?: number;
}

/** Walks both records at once, as a merge does. Of repeated stamps, only the first with a speed pairs. */
function forEachMatch(
  upper: WindRecord,
  lower: WindRecord,
  { shift, tolerance, from = 0, pairs = Infinity }: Match,
  visit: (upperRow: number, lowerRow: number) => void,
): void {
  const [upperTime, lowerTime] = [requireTime(upper, "Pairing"), requireTime(lower, "Pairing")];
  let lowerRow = firstRowFrom(lowerTime, upperTime[from] - shift - tolerance);
  let lastPaired = NaN;
  for (let upperRow = from; upperRow < upperTime.length && lowerRow < lowerTime.length && pairs > 0;) {
    const ahead = lowerTime[lowerRow] + shift - upperTime[upperRow];
    if (ahead < -tolerance || Number.isNaN(lower.speed[lowerRow])) lowerRow++;
    else if (ahead > tolerance || Number.isNaN(upper.speed[upperRow])) upperRow++;
    else if (upperTime[upperRow] === lastPaired) upperRow++;
    else {
      lastPaired = upperTime[upperRow];
      visit(upperRow++, lowerRow++);
      pairs--;
    }
  }
}

function takeLevel(level: WindLevel, height: number, rows: Int32Array): WindLevel {
  return {
    height,
    speed: takeRows(level.speed, rows),
    direction: level.direction && takeRows(level.direction, rows),
    speedDeviation: level.speedDeviation && takeRows(level.speedDeviation, rows),
  };
}

function speedCount({ speed }: WindRecord): number {
  let count = 0;
  for (let row = 0; row < speed.length; row++) if (!Number.isNaN(speed[row])) count++;
  return count;
}

function span(record: WindRecord): string {
  const time = requireTime(record, "Pairing");
  const [first, last] = [time[0], time[time.length - 1]].map((at) => new Date(at).toISOString().slice(0, 16));
  return `${record.label} (${first} to ${last})`;
}

function clockWarnings(upper: WindRecord, lower: WindRecord, upperStep: number, lowerStep: number): string[] {
  const warnings: string[] = [];
  if (upperStep !== lowerStep) {
    warnings.push(
      `The time steps differ (${upperStep / MINUTE} and ${lowerStep / MINUTE} minutes), so the paired ` +
        "speeds may be means over different intervals. Bring the records to one step first.",
    );
  }
  if (upper.stampMarks !== lower.stampMarks) {
    warnings.push(
      `The upper record stamps the ${upper.stampMarks} of each interval and the lower the ` +
        `${lower.stampMarks}, so rows were paired by the start of their intervals and not by equal stamps.`,
    );
  }
  if ((upper.utcOffsetMinutes === null) !== (lower.utcOffsetMinutes === null)) {
    warnings.push("Only one record's stamps have a time zone. The other's were taken to be in UTC.");
  }
  return warnings;
}

function lagWarnings(upper: WindRecord, lower: WindRecord, match: Match & { pairs: number }): string[] {
  const pairs = Math.min(match.pairs, 20_000);
  if (pairs < 100) return [];
  const correlationAt = (hours: number) => {
    let [n, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
    forEachMatch(
      upper,
      lower,
      { ...match, pairs, shift: match.shift + hours * HOUR },
      (upperRow, lowerRow) => {
        const high = upper.speed[upperRow];
        const low = lower.speed[lowerRow];
        n++;
        x += high;
        y += low;
        xx += high * high;
        yy += low * low;
        xy += high * low;
      },
    );
    return n < pairs / 2 ? NaN : (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y));
  };
  const asPaired = correlationAt(0);
  let best = { hours: 0, correlation: asPaired };
  for (let hours = -14; hours <= 14; hours++) {
    const correlation = correlationAt(hours);
    if (correlation > best.correlation) best = { hours, correlation };
  }
  // A shift must remove a tenth of the unexplained variance, which chance seldom does.
  if (!(1 - best.correlation ** 2 < 0.9 * (1 - asPaired ** 2) - 1e-9)) return [];
  return [
    `The speeds agree better with the lower record's stamps ${Math.abs(best.hours)} h ` +
      `${best.hours > 0 ? "later" : "earlier"} (correlation ${best.correlation.toFixed(3)} against ` +
      `${asPaired.toFixed(3)}). Check that both use the same time zone.`,
  ];
}
