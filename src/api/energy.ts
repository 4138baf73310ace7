/**
 * Power curves, air, energy and the long term.
 *
 * @module energy
 */
export {
  compareWeibullEstimators,
  powerDensity,
  type PowerDensityOptions,
  type WeibullEstimatorComparison,
  type WeibullEstimatorRow,
} from "../wind/energy/power-density";
export { bladeOptimum, bladePower, type BladeInWind } from "../wind/energy/blade";
export {
  cubeEnergy,
  fitUsableEnergy,
  kilowattHoursPerCube,
  type CubeEnergy,
  type CubeEnergyOptions,
  type UsableEnergyCurve,
} from "../wind/energy/cube-energy";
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
export { energyFromWeibull, type WeibullWind } from "../wind/energy/weibull-energy";
export { siteAirDensity, type SiteAir } from "../wind/energy/site-air";
export { longTermWind, type LongTermWind } from "../wind/energy/long-term";
export type { LongTermLine, ReferenceRelation } from "../wind/energy/long-term-fit";
export type { LongTermMargins } from "../wind/energy/long-term-interval";
