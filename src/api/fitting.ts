/**
 * Fitting laws, ranking them and testing them.
 *
 * @module fitting
 */
export { type GammaFit } from "../stats/fitting/fit-gamma";
export { fitGamma } from "../stats/fitting/common-fits";
export { type LogNormalFit, type NormalFit, type PowerNormalFit } from "../stats/fitting/fit-normal";
export { fitLogNormal, fitNormal, fitPowerNormal } from "../stats/fitting/common-fits";
export type { ConfidenceInterval, Fit, FitMethod, FitOf } from "../stats/fitting/fit-result";
export type { FitData, FitOptions } from "../stats/fitting/fit-sample";
export { type WeibullFit } from "../stats/fitting/fit-weibull";
export { fitRayleigh, fitWeibull } from "../stats/fitting/common-fits";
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
export { andersonDarling, kolmogorovSmirnov, type SampleCounts } from "../stats/fitting/distances";
export {
  testGoodnessOfFit,
  type GoodnessOfFit,
  type GoodnessOfFitOptions,
} from "../stats/fitting/goodness-of-fit";
export {
  rankDistributions,
  rankFits,
  type FitRanking,
  type FitRankingRow,
  type SpeedFamily,
} from "../stats/fitting/ranking";
export type { LawVerdict } from "../stats/fitting/verdict";
