import { otherLevels } from "../record/record";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requirePositive } from "../../basics/values";
import { averageWeather, pooledDeviation } from "../record/averaging";
import { typicalStep } from "../record/calendar";
import { HOUR, MINUTE } from "../../basics/time";
import { directionError, RADIANS_PER_DEGREE, resultantDirection } from "../record/directions";
import { inheritMeasurement } from "../record/measurement";
import { mapWeather, requireTime, takeRows, type WindLevel, type WindRecord } from "../record/record";
import { createRecord } from "../record/create-record";

/** Options of {@link synopticHours}. */
export interface SynopticHourOptions {
  /** How many minutes before each hour are averaged: a multiple of the time step. 10 unless given. */
  minutes?: number;
  /** True if the logger writes a speed of 0 where it has no data. False unless given: 0 is a calm. */
  zeroIsMissing?: boolean;
}

/**
 * One value an hour, as weather stations report it: the mean of the last ten minutes before the hour. Speeds
 * are averaged as numbers and directions as unit vectors. An hour that lacks any of its speeds is missing.
 * The weather, gusts and deviations are those of the same minutes, joined as by `averageRecord`.
 * The result is stamped with the full hour, as an end stamp. Source: Jurtom (2017), section 2.7.
 *
 * @example
 * const time = [50, 55, 60].map((minutes) => minutes * 60000);
 * synopticHours(createRecord({ time, speed: [4, 9, 8], stampMarks: "end" })).speed[0]; // 8.5
 */
export function synopticHours(record: WindRecord, options: SynopticHourOptions = {}): WindRecord {
  requireOptions(options, ["minutes", "zeroIsMissing"]);
  const { minutes = 10, zeroIsMissing = false } = options;
  const time = requireTime(record, "Making hourly values");
  const step = typicalStep(record);
  const perHour = (requirePositive(minutes, "minutes") * MINUTE) / step;
  if (!Number.isInteger(perHour) || minutes > 60) {
    throw new InputError(
      `minutes must be a multiple of the time step, ${step / MINUTE} minutes, and at most 60, but is ${minutes}.`,
    );
  }
  const { hours, rows } = closingRows(record, time, step, perHour);
  if (hours.length === 0) {
    throw new InputError(
      `${record.label} never covers all of the last ${minutes} minutes before an hour. Check its stamps.`,
    );
  }
  const average = (level: WindLevel) => averageLevel(level, rows, perHour, zeroIsMissing);
  const windows = {
    time: Float64Array.from(hours),
    firstRows: Uint32Array.from({ length: hours.length + 1 }, (_, hour) => hour * perHour),
  };
  const hourly = createRecord({
    ...average(record),
    otherLevels: otherLevels(record).map(average),
    time: windows.time,
    label: record.label,
    simulated: record.simulated,
    stampMarks: "end",
    utcOffsetMinutes: record.utcOffsetMinutes,
    ...mapWeather(record, (values, quantity) => averageWeather(takeRows(values, rows), quantity, windows)),
  });
  // A mean of several readings keeps to none of their steps.
  const ofMeans = {
    resolution: undefined,
    threshold: undefined,
    directionStep: undefined,
    averagingMinutes: minutes,
  };
  return inheritMeasurement(hourly, record, perHour > 1 ? ofMeans : {});
}

/** The hours whose closing minutes are all logged, and `perHour` rows for each, end to end. */
function closingRows(record: WindRecord, time: Float64Array, step: number, perHour: number) {
  const offset = (record.utcOffsetMinutes ?? 0) * MINUTE;
  const toMiddle = offset + (record.stampMarks === "end" ? -step : step) / 2;
  const hours: number[] = [];
  const rows = new Int32Array(time.length);
  let [count, currentHour, lastSlot, found] = [0, NaN, -1, 0];
  for (let row = 0; row < time.length; row++) {
    // The middle of an interval stays in its slot when the logger's clock jitters.
    const middle = time[row] + toMiddle;
    const hour = (Math.floor(middle / HOUR) + 1) * HOUR;
    const slot = Math.floor((middle - hour) / step) + perHour;
    if (hour !== currentHour) {
      currentHour = hour;
      lastSlot = -1;
      found = 0;
    }
    if (slot <= lastSlot) continue;
    lastSlot = slot;
    rows[count + found++] = row;
    if (found < perHour) continue;
    hours.push(hour - offset);
    count += perHour;
  }
  return { hours, rows: rows.subarray(0, count) };
}

function averageLevel(level: WindLevel, rows: Int32Array, perHour: number, zeroIsMissing: boolean) {
  const speed = new Float64Array(rows.length / perHour);
  const direction = level.direction && new Float64Array(speed.length);
  for (let hour = 0; hour < speed.length; hour++) {
    let [total, east, north] = [0, 0, 0];
    for (let index = hour * perHour; index < (hour + 1) * perHour; index++) {
      const value = level.speed[rows[index]];
      total += zeroIsMissing && value === 0 ? NaN : value;
      if (!level.direction || !(value > 0)) continue;
      const angle = level.direction[rows[index]];
      if (angle < 0 || angle > 360) throw directionError(angle, rows[index]);
      east += Math.sin(angle * RADIANS_PER_DEGREE);
      north += Math.cos(angle * RADIANS_PER_DEGREE);
    }
    speed[hour] = total / perHour;
    if (direction) direction[hour] = total > 0 ? resultantDirection(east, north, perHour) : NaN;
  }
  return { height: level.height, speed, direction, speedDeviation: hourlyDeviations(level, rows, speed) };
}

/** Missing where the hour's mean speed is. */
function hourlyDeviations({ speed, speedDeviation }: WindLevel, rows: Int32Array, means: Float64Array) {
  if (!speedDeviation) return null;
  const [speeds, deviations] = [takeRows(speed, rows), takeRows(speedDeviation, rows)];
  const perHour = rows.length / means.length;
  return means.map((mean, hour) =>
    Number.isNaN(mean)
      ? NaN
      : pooledDeviation(speeds, deviations, hour * perHour, (hour + 1) * perHour, perHour),
  );
}
