import { extent } from "../numerics/order";
import { InputError } from "../../basics/input-error";
import type { Stamps } from "../../basics/time";
import { requireNonNegative, toFloat64, type Values } from "../../basics/values";
import type { CalmOptions, SampleKind } from "./survey";

/** What a logger did to the speeds. Null or 0 means nothing. */
export interface Rounding {
  /** The step between readings. Each then stands for all the speeds that round to it. */
  resolution: number | null;
  /** The starting threshold: slower winds were logged as calm. A law is then fitted to the winds above it. */
  threshold: number | null;
  /** In place of a resolution, the edges of classes of unequal width, such as Beaufort's. Calms lie below the first. */
  classEdges?: number[];
}

/** What a record held when it was measured, by which speeds that were replaced since then are known. */
export interface MeasuredOn extends Rounding {
  count: number;
  /** The speeds of some rows from all along it. */
  sample: Float64Array;
}

/** What the statistics use of a wind record. */
export interface LoggedSpeeds extends Stamps {
  speed: Float64Array;
  measurement?: Rounding;
  measuredOn?: MeasuredOn;
  durations?: Float64Array;
}

/** How the values were logged. Each option overrides what a record says. */
export interface LoggerOptions extends CalmOptions, Partial<Rounding> {}

export const LOGGER_OPTIONS = ["calmBelow", "resolution", "threshold", "classEdges"] as const;

/** Values, with where their calms end and their classes lie. */
export interface Readings {
  values: Float64Array;
  /** The width of a reading's class; null if the values count as exact. */
  step: number | null;
  /** In place of a step, the edges of unequal classes, from `cut` up. */
  classEdges?: number[];
  /** Lower readings are calm. With a step, it is an edge between classes, for signed values too. */
  calmBelow: number;
  /** The true speed above which the readings lie, and so where a law is cut; 0 if it is not. */
  cut: number;
  /** The time that each value stands for, where that differs. */
  durations: Float64Array | undefined;
  record: LoggedSpeeds | null;
}

/** A step under this share of the usual value changes no fit in its first five digits. */
const NEGLIGIBLE_STEP = 1 / 300;

/** Whether the data are a record, and no bare values. */
export function isLogged(data: unknown): data is LoggedSpeeds {
  return (data as Partial<LoggedSpeeds> | null)?.speed instanceof Float64Array;
}

const SAMPLED_ROWS = 256;
/** Speeds are still the measured ones after a few corrections, up to this share. */
const MOST_CORRECTED = 0.01;

/** The row of one of some picks along a column. The golden ratio keeps them from falling in step with the hours of the day. */
function spreadRow(pick: number, stride: number): number {
  const turns = stride > 1 ? pick * 0.618034 : 0;
  return Math.floor((pick + (turns - Math.floor(turns))) * stride);
}

function sampleOf(speed: Float64Array): Float64Array {
  const sample = new Float64Array(Math.min(SAMPLED_ROWS, speed.length));
  return sample.map((_, pick) => speed[spreadRow(pick, speed.length / sample.length)]);
}

/** Making readings missing replaces none. */
function areReplaced(speed: Float64Array, { count, sample }: MeasuredOn): boolean {
  if (speed.length !== count) return true;
  const changed = sampleOf(speed).filter((value, pick) => value >= 0 && value !== sample[pick]);
  return changed.length > MOST_CORRECTED * sample.length;
}

/** The fields that say of a record that this is the measurement of these speeds. */
export function measurementFor<Known extends Rounding>(
  speed: Float64Array,
  measurement: Known,
): { measurement: Known; measuredOn: MeasuredOn } {
  const { resolution, threshold } = measurement;
  return {
    measurement: { ...measurement },
    measuredOn: { resolution, threshold, count: speed.length, sample: sampleOf(speed) },
  };
}

/**
 * A record's measurement, unless it was found for other speeds, as after `{ ...record, speed }`. One that the caller
 * has written or changed is the caller's word, and stands.
 */
export function ownMeasurement<Known extends Rounding>(
  record: LoggedSpeeds & { measurement?: Known },
): Known | undefined {
  const { speed, measurement, measuredOn } = record;
  const isAsFound =
    measuredOn &&
    measuredOn.resolution === measurement?.resolution &&
    measuredOn.threshold === measurement.threshold;
  return isAsFound && areReplaced(speed, measuredOn) ? undefined : measurement;
}

/** Brings together the values of a measured record or an array, and what it or the options say of their logging. */
export function readingsAsStated(
  data: Values | LoggedSpeeds,
  options: LoggerOptions,
  kind: SampleKind = "speeds",
): Readings {
  const record = isLogged(data) ? data : null;
  const values = record?.speed ?? toFloat64(data as Values);
  const [resolution, threshold] = (["resolution", "threshold"] as const).map((name) =>
    requireNonNegative(
      (options[name] === undefined ? record?.measurement?.[name] : options[name]) ?? 0,
      name,
    ),
  );
  const calmBelow = requireNonNegative(options.calmBelow ?? 0, "calmBelow");
  const durations = record?.durations?.length === values.length ? record.durations : undefined;
  const cut = Math.max(calmBelow, threshold);
  const exact = { values, step: null, calmBelow: cut, cut, durations, record };
  const isOverridden = options.resolution !== undefined || resolution > 0;
  const stated = options.classEdges ?? (isOverridden ? undefined : record?.measurement?.classEdges);
  if (stated && kind !== "signed") {
    const edges = requireClassEdges(stated, options.resolution);
    // A table's last class is often open: "force 8 and over". Its winds must not count in the class below.
    const [top, { highest }] = [edges[edges.length - 1], extent(values, 0)];
    if (highest > top) edges.push(2 * highest - top);
    // A class is calm if its middle is, as with a step.
    const first = edges.findIndex(
      (edge, place) => edges[place + 1] > threshold && edge + edges[place + 1] >= 2 * calmBelow,
    );
    if (first < 0) return exact;
    const classEdges = [Math.max(edges[first], threshold), ...edges.slice(first + 1)];
    return { ...exact, classEdges, calmBelow: edges[first], cut: classEdges[0] };
  }
  if (resolution === 0) return exact;
  const some = spreadSample(values, 2000, kind === "signed" ? -Infinity : 0);
  if (resolution < NEGLIGIBLE_STEP * some.map(Math.abs).sort()[some.length >> 1]) return exact;

  const origin = originOf(some, resolution);
  const edgeBelow = (reading: number) => origin + (reading - 0.5) * resolution;
  if (kind === "signed") return { ...exact, step: resolution, calmBelow: cut || edgeBelow(0) };
  const edge = edgeBelow(
    Math.max(
      Math.floor(0.5 - origin / resolution) + 1,
      Math.ceil((calmBelow - origin) / resolution - 1e-6),
      Math.floor((threshold - origin) / resolution + 0.5 + 1e-6),
    ),
  );
  return { ...exact, step: resolution, calmBelow: edge, cut: Math.max(edge, threshold) };
}

/** Checks the edges of classes that a caller states. */
export function requireClassEdges(given: Values, resolution?: number | null): number[] {
  const edges = Array.from(toFloat64(given, "classEdges"));
  if (resolution) throw new InputError("Give either a resolution or classEdges, not both.");
  if (edges.length >= 4 && edges.every((edge, place) => edge > (edges[place - 1] ?? 0) && edge < Infinity))
    return edges;
  throw new InputError(`classEdges must be 4 or more rising, finite speeds above 0, but are ${edges}.`);
}

/** The place of a speed among unequal classes. One beyond them counts in the nearest. */
export function classOf(speed: number, edges: readonly number[]): number {
  let place = 0;
  while (place < edges.length - 2 && speed >= edges[place + 1]) place++;
  return place;
}

/** The logged speed below which a row counts as calm: the one asked for, unless the logger's threshold is higher. */
export function calmLimit(record: LoggedSpeeds, calmBelow = 0): number {
  const own =
    record.measurement?.threshold && ownMeasurement(record) ? readingsAsStated(record, {}).calmBelow : 0;
  return Math.max(own, requireNonNegative(calmBelow, "calmBelow"));
}

/** Up to so many of the values above `floor`, from all along the column. */
export function spreadSample(values: Float64Array, most: number, floor = 0): Float64Array {
  const stride = Math.max(1, values.length / most);
  const picked = new Float64Array(Math.ceil(values.length / stride) + 1);
  let count = 0;
  for (let place = 0; place * stride < values.length; place++) {
    const value = values[spreadRow(place, stride)];
    if (value > floor && value < Infinity) picked[count++] = value;
  }
  return picked.subarray(0, count);
}

/** Readings are multiples of their step, unless a calibration has added an offset. This is under half a step. */
export function originOf(values: Float64Array, step: number): number {
  let east = 0;
  let north = 0;
  for (let index = 0; index < values.length; index++) {
    east += Math.sin((2 * Math.PI * values[index]) / step);
    north += Math.cos((2 * Math.PI * values[index]) / step);
  }
  const turns = Math.atan2(east, north) / (2 * Math.PI);
  return Math.hypot(east, north) > 0.7 * values.length && Math.abs(turns) > 0.05 ? turns * step : 0;
}

/** The weight of the values in each of some classes of equal width. Others are left out. */
export function countReadings(
  values: Float64Array,
  { start, step, count }: { start: number; step: number; count: number },
  weights?: Float64Array,
): Float64Array {
  const counts = new Float64Array(count);
  for (let row = 0; row < values.length; row++) {
    const place = (values[row] - start) / step;
    if (place >= 0) counts[Math.min(count - 1, Math.floor(place))] += weights ? weights[row] : 1;
  }
  return counts;
}
