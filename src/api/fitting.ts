export {
  boxStatistics,
  excessKurtosis,
  median,
  quantile,
  quantiles,
  skewness,
  type BoxStatistics,
} from "../stats/descriptive";
export type { Distribution, DistributionFamily } from "../stats/distribution";
export {
  gammaDistribution,
  logNormalDistribution,
  normalDistribution,
  powerNormalDistribution,
  rayleighDistribution,
  weibullDistribution,
} from "../stats/distributions";
export { gammaFunction } from "../stats/special";
