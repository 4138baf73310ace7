export {
  calendarKeys,
  daysInMonth,
  monthNames,
  shortMonthNames,
  typicalStep,
  type CalendarGrouping,
} from "../wind/calendar";
export {
  circularMean,
  directionDifference,
  meanWind,
  normaliseDirection,
  windFromComponents,
  windToComponents,
  type ComponentConvention,
  type MeanWind,
} from "../wind/directions";
export { groupRecord, groupValues, selectPeriod, type RecordGroup, type ValueGroup } from "../wind/grouping";
export { compassSectors, sectorIndex, type CompassSector } from "../wind/sectors";
export { simulateWind, type WindSimulationOptions } from "../wind/simulate";
