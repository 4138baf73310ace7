/**
 * Shear, turbulence and two heights compared.
 *
 * @module heights
 */
export {
  extrapolateMeanSpeed,
  fitShear,
  logLawSpeed,
  powerLawSpeed,
  type HeightChange,
  type MeanSpeedExtrapolation,
  type MeanSpeedExtrapolationOptions,
  type ShearFit,
  type SpeedDependentParameter,
} from "../wind/heights/shear";
export {
  recordShear,
  type MonthlyShear,
  type RecordShear,
  type RecordShearOptions,
} from "../wind/heights/record-shear";
export { extrapolateRecord, type RecordExtrapolationOptions } from "../wind/heights/extrapolate-record";
export {
  applySectorCoefficients,
  type ConvertedRecord,
  type SectorCoefficientTable,
} from "../wind/heights/apply-coefficients";
export { detectMastShadow, type MastShadow, type ShadowSector } from "../wind/heights/mast-shadow";
export { metOfficeReduction, type MetOfficeReduction } from "../wind/heights/met-office";
export { seaProfile, type SeaProfile, type SeaProfileOptions } from "../wind/heights/sea-profile";
export {
  sectorCoefficients,
  type SectorCoefficient,
  type SectorCoefficientOptions,
  type SectorCoefficients,
} from "../wind/heights/sector-coefficients";
export type { CoefficientPeriods, TwoHeightOptions } from "../wind/heights/sector-pairs";
export {
  stabilityBySector,
  stabilityClass,
  type SectorStability,
  type SectorStabilityOptions,
  type StabilityClass,
} from "../wind/heights/stability";
export {
  turbulenceIntensity,
  type TurbulenceCategory,
  type TurbulenceClass,
  type TurbulenceIntensity,
} from "../wind/heights/turbulence";
