/**
 * The wind record: building, checking, grouping and averaging it.
 *
 * @module record
 */
export {
  type Measurement,
  type Weather,
  type WeatherQuantity,
  type WindLevel,
  type WindRecord,
} from "../wind/record/record";
export { createRecord } from "../wind/record/create-record";
export { type LevelColumns, type RecordColumns } from "../wind/record/record-columns";
export type { RecordSettings } from "../wind/record/create-record";
export { recordRows, type RecordRow, type RowSettings } from "../wind/record/record-rows";
export type { Times } from "../wind/record/stamps";
export { measureRecord, type MeasuredRecord } from "../wind/record/measurement";
export { averageRecord, type AveragedRecord, type AveragingOptions } from "../wind/record/averaging";
export {
  calendarKeys,
  daysInMonth,
  monthNames,
  shortMonthNames,
  typicalStep,
  type CalendarGrouping,
} from "../wind/record/calendar";
export {
  directionDifference,
  normaliseDirection,
  windFromComponents,
  windToComponents,
  type ComponentConvention,
} from "../wind/record/directions";
export {
  groupRecord,
  groupValues,
  selectPeriod,
  type Period,
  type RecordGroup,
  type ValueGroup,
} from "../wind/record/grouping";
export { compassSectors, sectorIndex, type CompassSector } from "../wind/record/sectors";
export { circularMean, meanWind, type MeanWind } from "../wind/record/mean-wind";
export { assessQuality, cleanRecord } from "../wind/record/quality";
export type {
  CleaningOptions,
  QualityOptions,
  QualityReport,
  StuckRun,
  WindGap,
} from "../wind/record/quality";
export { pairRecords, type PairedRecord, type PairingOptions } from "../wind/record/pairing";
export { ultrasonicSpeed, type UltrasonicPath } from "../wind/record/ultrasonic";
