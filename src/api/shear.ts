export {
  heightScatterFigure,
  mastShadowFigure,
  sectorCoefficientFigure,
  type HeightScatterOptions,
} from "../figures/two-heights";
export {
  applySectorCoefficients,
  type ConvertedRecord,
  type SectorCoefficientTable,
} from "../wind/apply-coefficients";
export { detectMastShadow, type MastShadow, type ShadowSector } from "../wind/mast-shadow";
export { metOfficeReduction, type MetOfficeReduction } from "../wind/met-office";
export { pairRecords, type PairedRecord, type PairingOptions } from "../wind/pairing";
export { seaProfile, type SeaProfile, type SeaProfileOptions } from "../wind/sea-profile";
export {
  sectorCoefficients,
  type SectorCoefficient,
  type SectorCoefficientOptions,
  type SectorCoefficients,
} from "../wind/sector-coefficients";
export type { CoefficientPeriods, TwoHeightOptions } from "../wind/sector-pairs";
export {
  stabilityBySector,
  stabilityClass,
  type SectorStability,
  type SectorStabilityOptions,
  type StabilityClass,
} from "../wind/stability";
export { synopticHours, type SynopticHourOptions } from "../wind/synoptic-hours";
export { ultrasonicSpeed, type UltrasonicPath } from "../wind/ultrasonic";
