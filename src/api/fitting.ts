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
export { fitGamma, type GammaFit } from "../stats/fit-gamma";
export {
  fitLogNormal,
  fitNormal,
  fitPowerNormal,
  type LogNormalFit,
  type NormalFit,
  type PowerNormalFit,
} from "../stats/fit-normal";
export type { ConfidenceInterval, Fit, FitMethod, FitOf } from "../stats/fit-result";
export type { CalmOptions, ClassCounts, FitData, FitOptions } from "../stats/fit-sample";
export { fitRayleigh, fitWeibull, type WeibullFit } from "../stats/fit-weibull";
export {
  bestPowerTransform,
  powerTransformCurve,
  type PowerTransform,
  type PowerTransformOptions,
  type PowerTransformPoint,
} from "../stats/power-transform";
export {
  fitWeibullByEnergy,
  fitWeibullByMoments,
  fitWeibullByRegression,
  weibullFromMoments,
  type EstimatorOptions,
  type WeibullRegressionFit,
} from "../stats/weibull-estimators";
