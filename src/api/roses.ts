/**
 * Wind roses, and laws by sector.
 *
 * @module roses
 */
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
export { weibullBySector, type SectorWeibull } from "../wind/roses/sector-laws";
