export { correspondenceAnalysis, type CorrespondenceAnalysis } from "../stats/components/correspondence";
export {
  labelledMatrix,
  matrixRows,
  transposeMatrix,
  type LabelledMatrix,
  type MatrixLike,
} from "../stats/components/labelled-matrix";
export {
  principalComponents,
  type ComponentShare,
  type PrincipalComponents,
} from "../stats/components/principal-components";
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
  type RecordGroup,
  type ValueGroup,
} from "../wind/record/grouping";
export { compassSectors, sectorIndex, type CompassSector } from "../wind/record/sectors";
export { simulateWind } from "../wind/simulation/simulate";
export type { WindSimulationOptions } from "../wind/simulation/simulation-options";
export { circularMean, meanWind, type MeanWind } from "../wind/record/mean-wind";
export {
  roseFromFrequencies,
  windRose,
  windRosesBy,
  type GroupedRoses,
  type RoseOptions,
  type RoseSector,
  type WindRose,
} from "../wind/roses/rose";
export { roseContrasts, roseFrequencies } from "../wind/roses/rose-contrasts";
export { biplotFigure, screeFigure, type BiplotOptions } from "../figures/components";
export { contrastFigure } from "../figures/contrasts";
export { roseFigure, roseGridFigure } from "../figures/rose";
export { weibullBySector, type SectorWeibull } from "../wind/roses/sector-laws";
export { monthByHour, type MonthByHour } from "../wind/cycles/month-by-hour";
