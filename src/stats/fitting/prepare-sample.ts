import type { Values } from "../../basics/values";
import { isClassCounts } from "../summaries/class-counts";
import { findDurations } from "../summaries/durations";
import {
  isLogged,
  ownMeasurement,
  readingsAsStated,
  type LoggedSpeeds,
  type LoggerOptions,
  type Readings,
} from "../summaries/logged";
import type { SampleKind } from "../summaries/survey";
import { findRounding } from "./find-rounding";
import {
  sampleOfClasses,
  sampleOfReadings,
  type FitData,
  type FitOptions,
  type FitSample,
} from "./fit-sample";

/** The values of a record or an array, and how they were logged. A record is measured first, unless it has been. */
export function toReadings(
  data: Values | LoggedSpeeds,
  options: LoggerOptions,
  kind: SampleKind = "speeds",
): Readings {
  if (!isLogged(data) || ownMeasurement(data)) return readingsAsStated(data, options, kind);
  const found = {
    measurement: findRounding(data.speed),
    measuredOn: undefined,
    durations: findDurations(data),
  };
  return readingsAsStated({ ...data, ...found }, options, kind);
}

/** Checks whatever a fit takes, and brings it to the form that the fits work on. */
export function prepareSample(data: FitData, options: FitOptions, kind: SampleKind = "speeds"): FitSample {
  return isClassCounts(data)
    ? sampleOfClasses(data, options, kind)
    : sampleOfReadings(toReadings(data, options, kind), options, kind);
}
