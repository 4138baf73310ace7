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
} from "../wind/heights/apply-coefficients";
export { detectMastShadow, type MastShadow, type ShadowSector } from "../wind/heights/mast-shadow";
export { metOfficeReduction, type MetOfficeReduction } from "../wind/heights/met-office";
export { pairRecords, type PairedRecord, type PairingOptions } from "../wind/record/pairing";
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
export { synopticHours, type SynopticHourOptions } from "../wind/cycles/synoptic-hours";
export { ultrasonicSpeed, type UltrasonicPath } from "../wind/record/ultrasonic";
