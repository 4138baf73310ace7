export { correspondenceAnalysis, type CorrespondenceAnalysis } from "../stats/correspondence";
export {
  labelledMatrix,
  matrixRows,
  transposeMatrix,
  type LabelledMatrix,
  type MatrixLike,
} from "../stats/labelled-matrix";
export {
  principalComponents,
  type ComponentShare,
  type PrincipalComponents,
} from "../stats/principal-components";
export { averageRecord, type AveragedRecord, type AveragingOptions } from "../wind/averaging";
export {
  calendarKeys,
  daysInMonth,
  monthNames,
  shortMonthNames,
  typicalStep,
  type CalendarGrouping,
} from "../wind/calendar";
export {
  directionDifference,
  normaliseDirection,
  windFromComponents,
  windToComponents,
  type ComponentConvention,
} from "../wind/directions";
export { groupRecord, groupValues, selectPeriod, type RecordGroup, type ValueGroup } from "../wind/grouping";
export { compassSectors, sectorIndex, type CompassSector } from "../wind/sectors";
export { simulateWind } from "../wind/simulate";
export type { WindSimulationOptions } from "../wind/simulation-options";
export { circularMean, meanWind, type MeanWind } from "../wind/mean-wind";
export {
  roseFromFrequencies,
  windRose,
  windRosesBy,
  type GroupedRoses,
  type RoseOptions,
  type RoseSector,
  type WindRose,
} from "../wind/rose";
export { roseContrasts, roseFrequencies } from "../wind/rose-contrasts";
export { biplotFigure, screeFigure, type BiplotOptions } from "../figures/components";
export { contrastFigure } from "../figures/contrasts";
export { roseFigure, roseGridFigure } from "../figures/rose";
