import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { requireOptions } from "../../basics/options";
import { findRounding, thresholdMeant, USUAL_STEPS } from "../../stats/fitting/find-rounding";
import { tally } from "../../stats/numerics/tally";
import { measurementFor, ownMeasurement, requireClassEdges } from "../../stats/summaries/logged";
import { MINUTE, stepOrNull } from "../../basics/time";
import { durationsOf, findDurations } from "../../stats/summaries/durations";
import { requireRecord, type Measurement, type WindRecord } from "./record";

/** The parts of a measurement that are single numbers. */
export type Measure = Exclude<keyof Measurement, "classEdges">;

/** The greatest value that each part of a measurement can have. */
export const MEASUREMENT_LIMITS: Record<Measure, number> = {
  resolution: 5,
  threshold: 10,
  directionStep: 90,
  averagingMinutes: 366 * 1440,
};

/** A record that knows how it was measured. */
export type MeasuredRecord = WindRecord & { measurement: Measurement };

/**
 * The record with how it was measured: the resolution and starting threshold of its main speed, the step of its
 * directions, its averaging interval, and the time that each row stands for. Fits, roses, energy and the rest then
 * allow for these. `readWind` has done this already. What is given replaces what the values show. 0 means
 * none, or for `averagingMinutes` the time step.
 *
 * @example
 * const { speed } = simulateWind({ seed: 1 });
 * const logged = createRecord({ speed: speed.map((value) => (value < 1.5 ? 0 : Math.round(value))) });
 * measureRecord(logged).measurement; // resolution 1, threshold 1.5
 */
export function measureRecord<Given extends WindRecord>(
  record: Given,
  given: Partial<Measurement> = {},
): Given & MeasuredRecord {
  requireRecord(record);
  const names = Object.keys(MEASUREMENT_LIMITS) as Measure[];
  requireOptions(given, [...names, "classEdges"]);
  const known: Partial<Measurement> = { ...record.measurement };
  if (!ownMeasurement(record)) Object.assign(known, { resolution: undefined, threshold: undefined });
  for (const name of names) {
    const value = given[name];
    if (value === undefined) continue;
    if (value !== null && !(typeof value === "number" && value >= 0 && value <= MEASUREMENT_LIMITS[name])) {
      throw new InputError(
        `${optionHint(name)} must be a number from 0 to ${MEASUREMENT_LIMITS[name]}, but is ${value}.`,
      );
    }
    known[name] = value || null;
  }
  // Nobody types all the digits of a knot.
  if (given.resolution)
    known.resolution =
      USUAL_STEPS.find((step) => Math.abs(step / Number(given.resolution) - 1) < 0.01) ?? given.resolution;
  if (given.resolution !== undefined) delete known.classEdges;
  if (given.classEdges)
    Object.assign(known, {
      resolution: null,
      classEdges: requireClassEdges(given.classEdges, given.resolution),
    });
  if ((given.resolution !== undefined || given.classEdges) && given.threshold === undefined)
    delete known.threshold;
  if (given.threshold) known.threshold = thresholdMeant(record.speed, given.threshold, known.resolution);
  return withMeasurement(record, known, durationsOf(record));
}

/**
 * Passes a measurement on to a record made from the `parent`, if that has one. `changes` replaces the parts that no
 * longer hold; one that is undefined there is found anew.
 */
export function inheritMeasurement(
  record: WindRecord,
  parent: WindRecord,
  changes: Partial<Measurement> = {},
): WindRecord {
  const known = ownMeasurement(parent);
  return known ? withMeasurement(record, { ...known, ...changes }, findDurations(record)) : record;
}

/** The record with what is `known` of its measurement, and the rest as its values show it. */
function withMeasurement<Given extends WindRecord>(
  record: Given,
  known: Partial<Measurement>,
  durations: Float64Array | undefined,
): Given & MeasuredRecord {
  const { speed, direction } = record;
  const { directionStep = direction && findDirectionStep(speed, direction) } = known;
  const step = stepOrNull(record);
  const measured = measurementFor(speed, {
    ...findRounding(speed, known),
    directionStep,
    averagingMinutes: known.averagingMinutes ?? (step && step / MINUTE),
  });
  return { ...record, ...measured, ...((durations ?? record.durations) && { durations }) };
}

/** A warning if the rows are means over so long that `what`, which grows faster than the speed, comes out too low. */
export function warnOfLongMeans(record: WindRecord, what: string): string[] {
  const step = (stepOrNull(record) ?? 0) / MINUTE;
  const minutes = record.measurement?.averagingMinutes ?? step;
  // Rows some hours apart are most often readings of a few minutes.
  if (minutes < 23 * 60 && (minutes <= 60 || minutes === step)) return [];
  const length = minutes >= 28 * 1440 ? "a month or more" : minutes >= 23 * 60 ? "a day or more" : "hours";
  return [
    `The rows are means over ${length}, which hide the strong winds, so ${what} can be tens of per cent too low. ` +
      `Use hourly data; or, if the rows are short readings, give ${optionHint("averagingMinutes")}.`,
  ];
}

const COMMON_STEPS = [45, 30, 22.5, 20, 15, 11.25, 10, 5];

/** A few strays, or a short stretch from a finer vane, leave the bias of the rest as it is. */
const LEAST_ON_STEP = 0.9;

function sampleDirections(speed: Float64Array, direction: Float64Array): Float64Array {
  const stride = Math.ceil(direction.length / 50_000);
  const sample = new Float64Array(Math.min(direction.length, 50_000));
  let total = 0;
  for (let row = 0; row < direction.length; row += stride)
    if (speed[row] > 0 && !Number.isNaN(direction[row])) sample[total++] = direction[row];
  return sample.subarray(0, total);
}

/** The step in which a vane was read, if nearly all the winds' directions keep to one of the common steps. */
export function findDirectionStep(speed: Float64Array, direction: Float64Array): number | null {
  const sample = sampleDirections(speed, direction);
  const total = sample.length;
  const { values: angles, weights: counts } = tally(sample);
  // Compass points are often stored in whole degrees, or in tens: 22.5 as 23 or as 20.
  const keepsTo = (angle: number, step: number) =>
    Math.abs(angle - Math.round(angle / step) * step) <=
    (step === 22.5 && angle % 10 === 0 ? 5 : Number.isInteger(step) ? 1e-6 : 0.5);
  const holds = (step: number) => {
    const kept = counts.filter((_, index) => keepsTo(angles[index], step));
    // A handful of round directions proves nothing.
    return kept.length >= 6 && kept.reduce((sum, count) => sum + count, 0) >= LEAST_ON_STEP * total;
  };
  return angles.length > 720 + (1 - LEAST_ON_STEP) * total ? null : (COMMON_STEPS.find(holds) ?? null);
}
