export {
  boxStatistics,
  excessKurtosis,
  median,
  quantile,
  quantiles,
  skewness,
  type BoxStatistics,
} from "../stats/summaries/descriptive";
export type { Distribution, DistributionFamily } from "../stats/laws/distribution";
export {
  gammaDistribution,
  logNormalDistribution,
  normalDistribution,
  powerNormalDistribution,
  rayleighDistribution,
  weibullDistribution,
} from "../stats/laws/distributions";
export { gammaFunction } from "../stats/numerics/special";
export { fitGamma, type GammaFit } from "../stats/fitting/fit-gamma";
export {
  fitLogNormal,
  fitNormal,
  fitPowerNormal,
  type LogNormalFit,
  type NormalFit,
  type PowerNormalFit,
} from "../stats/fitting/fit-normal";
export type { ConfidenceInterval, Fit, FitMethod, FitOf } from "../stats/fitting/fit-result";
export type { ClassCounts } from "../stats/summaries/class-counts";
export type { FitData, FitOptions } from "../stats/fitting/fit-sample";
export type { CalmOptions } from "../stats/summaries/survey";
export { fitRayleigh, fitWeibull, type WeibullFit } from "../stats/fitting/fit-weibull";
export {
  bestPowerTransform,
  powerTransformCurve,
  type PowerTransform,
  type PowerTransformOptions,
  type PowerTransformPoint,
} from "../stats/fitting/power-transform";
export {
  fitWeibullByEnergy,
  fitWeibullByMoments,
  fitWeibullByRegression,
  weibullFromMoments,
  type EstimatorOptions,
  type WeibullRegressionFit,
} from "../stats/fitting/weibull-estimators";
export {
  blockBootstrap,
  type BlockBootstrapOptions,
  type BootstrapResult,
  type BootstrapStatistic,
} from "../stats/fitting/block-bootstrap";
export {
  fitNormalMixture,
  fitWeibullMixture,
  type NormalMixtureFit,
  type WeibullMixtureFit,
} from "../stats/fitting/fit-mixture";
export {
  fitThreeParameterWeibull,
  type ThreeParameterWeibullFit,
} from "../stats/fitting/fit-shifted-weibull";
export {
  andersonDarling,
  kolmogorovSmirnov,
  testGoodnessOfFit,
  type GoodnessOfFit,
  type GoodnessOfFitOptions,
  type SampleCounts,
} from "../stats/fitting/goodness-of-fit";
export { histogram, type Histogram, type HistogramOptions } from "../stats/summaries/histogram";
export {
  normalMixtureDistribution,
  weibullMixtureDistribution,
  type NormalMixtureParameter,
  type WeibullMixtureParameter,
} from "../stats/laws/mixtures";
export {
  rankDistributions,
  rankFits,
  type FitRanking,
  type FitRankingRow,
  type SpeedFamily,
} from "../stats/fitting/ranking";
export {
  compareWeibullEstimators,
  powerDensity,
  type PowerDensityOptions,
  type WeibullEstimatorComparison,
  type WeibullEstimatorRow,
} from "../wind/energy/power-density";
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
export type { LawVerdict } from "../stats/fitting/verdict";
