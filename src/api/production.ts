export { monthlyBandsFigure, powerCurveFigure, type MonthlyBandsFigureOptions } from "../figures/production";
export {
  airDensity,
  densityNormalisedSpeed,
  powerCurveAtDensity,
  type PowerRegulation,
} from "../wind/air-density";
export {
  energyFromWindAtlas,
  monthlyWeibull,
  scaleWindAtlas,
  type MonthlyWeibull,
  type WindAtlasEntry,
} from "../wind/atlas";
export {
  energyFromClasses,
  energyFromRecord,
  netEnergyShare,
  type EnergyLosses,
  type EnergyOptions,
  type EnergyYield,
} from "../wind/energy";
export {
  monthlyStatistics,
  type CalendarMonth,
  type MonthlyOptions,
  type MonthlyStatistics,
  type RecordYear,
  type YearToYear,
} from "../wind/monthly";
export type { RecordMonth } from "../wind/monthly-means";
export {
  createPowerCurve,
  powerAtSpeed,
  standardAirDensity,
  type PowerCurve,
  type PowerCurveTable,
} from "../wind/power-curve";
export {
  productionIndex,
  productionStatistics,
  runningProduction,
  seasonalRatios,
  type ProductionMonth,
  type ProductionStatistics,
  type RunningProduction,
} from "../wind/production";
export {
  energyFromLine,
  fitProductionLine,
  monthlyEnergyFromLine,
  type LineEnergy,
  type ProductionLine,
  type ProductionLineFit,
} from "../wind/production-line";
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
} from "../wind/variability";
export { energyFromWeibull, type WeibullWind } from "../wind/weibull-energy";
