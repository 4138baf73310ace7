export { monthlyBandsFigure, powerCurveFigure, type MonthlyBandsFigureOptions } from "../figures/production";
export {
  airDensity,
  densityNormalisedSpeed,
  powerCurveAtDensity,
  type PowerRegulation,
} from "../wind/energy/air-density";
export {
  energyFromWindAtlas,
  monthlyWeibull,
  scaleWindAtlas,
  type MonthlyWeibull,
  type WindAtlasEntry,
} from "../wind/energy/atlas";
export {
  energyFromClasses,
  energyFromRecord,
  netEnergyShare,
  type EnergyLosses,
  type EnergyOptions,
  type EnergyYield,
} from "../wind/energy/energy";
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
  createPowerCurve,
  powerAtSpeed,
  standardAirDensity,
  type PowerCurve,
  type PowerCurveTable,
} from "../wind/energy/power-curve";
export {
  productionIndex,
  productionStatistics,
  runningProduction,
  seasonalRatios,
  type ProductionMonth,
  type ProductionStatistics,
  type RunningProduction,
} from "../wind/energy/production";
export {
  energyFromLine,
  fitProductionLine,
  monthlyEnergyFromLine,
  type LineEnergy,
  type ProductionLine,
  type ProductionLineFit,
} from "../wind/energy/production-line";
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
export { energyFromWeibull, type WeibullWind } from "../wind/energy/weibull-energy";
export { siteAirDensity, type SiteAir } from "../wind/energy/site-air";
export { longTermWind, type LongTermLine, type LongTermWind } from "../wind/energy/long-term";
export type { SpeedLine } from "../wind/cycles/pair-sums";
