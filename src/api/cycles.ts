/**
 * Days, months and years.
 *
 * @module cycles
 */
export { monthByHour, type MonthByHour } from "../wind/cycles/month-by-hour";
export {
  lexisCheck,
  type LexisCheck,
  type LexisCheckOptions,
  type LexisGroup,
} from "../wind/cycles/lexis-check";
export {
  monthlyStatistics,
  type CalendarMonth,
  type MonthlyOptions,
  type MonthlyStatistics,
  type RecordYear,
  type YearToYear,
} from "../wind/cycles/monthly";
export type { RecordMonth } from "../wind/cycles/monthly-means";
export {
  exceedanceLevels,
  monthlyBands,
  variabilityBands,
  type BandLimits,
  type BandMethod,
  type BandOptions,
  type ExceedanceLevels,
  type MonthBands,
  type MonthlyBands,
  type MonthSpread,
  type VariabilityBands,
  type YearlySpread,
} from "../wind/cycles/variability";
export type { SpeedLine } from "../wind/cycles/pair-sums";
export { synopticHours, type SynopticHourOptions } from "../wind/cycles/synoptic-hours";
export { findBreaks, type RecordChanges, type SeriesBreak, type SeriesChanges } from "../wind/cycles/changes";
export type { LoggingChange } from "../wind/cycles/logging-changes";
export type { Trend } from "../wind/cycles/steps";
