/**
 * The laws of speed.
 *
 * @module laws
 */
export type { Distribution, DistributionFamily } from "../stats/laws/distribution";
export {
  gammaDistribution,
  logNormalDistribution,
  normalDistribution,
  powerNormalDistribution,
  rayleighDistribution,
  weibullDistribution,
} from "../stats/laws/distributions";
export {
  normalMixtureDistribution,
  weibullMixtureDistribution,
  type NormalMixtureParameter,
  type WeibullMixtureParameter,
} from "../stats/laws/mixtures";
