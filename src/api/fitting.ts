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
export type { ClassCounts } from "../stats/class-counts";
export type { CalmOptions, FitData, FitOptions } from "../stats/fit-sample";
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
export {
  blockBootstrap,
  type BlockBootstrapOptions,
  type BootstrapResult,
  type BootstrapStatistic,
} from "../stats/block-bootstrap";
export {
  fitNormalMixture,
  fitWeibullMixture,
  type NormalMixtureFit,
  type WeibullMixtureFit,
} from "../stats/fit-mixture";
export { fitThreeParameterWeibull, type ThreeParameterWeibullFit } from "../stats/fit-shifted-weibull";
export {
  andersonDarling,
  kolmogorovSmirnov,
  testGoodnessOfFit,
  type GoodnessOfFit,
  type GoodnessOfFitOptions,
  type SampleCounts,
} from "../stats/goodness-of-fit";
export { histogram, type Histogram, type HistogramOptions } from "../stats/histogram";
export {
  normalMixtureDistribution,
  weibullMixtureDistribution,
  type NormalMixtureParameter,
  type WeibullMixtureParameter,
} from "../stats/mixtures";
export {
  rankDistributions,
  rankFits,
  type FitRanking,
  type FitRankingRow,
  type SpeedFamily,
} from "../stats/ranking";
export {
  compareWeibullEstimators,
  powerDensity,
  type PowerDensityOptions,
  type WeibullEstimatorComparison,
  type WeibullEstimatorRow,
} from "../wind/power-density";
export {
  boxPlotFigure,
  powerTransformFigure,
  shapeScaleFigure,
  type BoxGroup,
  type ShapeScalePoint,
} from "../figures/fit-summaries";
export {
  histogramFigure,
  quantileFigure,
  type FittedLaws,
  type QuantityFigureText,
} from "../figures/fitted-laws";
