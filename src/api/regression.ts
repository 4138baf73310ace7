export {
  compareCurves,
  fitCurve,
  type CurveFamily,
  type CurveFit,
  type CurveOptions,
  type CurveResiduals,
} from "../stats/regression/curves";
export { fitLine, fitThroughOrigin, type LineFit, type OriginFit } from "../stats/regression/line";
export {
  fitLinearModel,
  fitPolynomial,
  type CoefficientFit,
  type LinearModelFit,
  type LinearModelOptions,
  type PolynomialFit,
} from "../stats/regression/linear-model";
export { fitNonlinear, type NonlinearFit, type NonlinearOptions } from "../stats/regression/nonlinear";
export type { RegressionOptions, RegressionSummary } from "../stats/regression/regression-errors";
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
  extrapolateRecord,
  recordShear,
  type MonthlyShear,
  type RecordExtrapolationOptions,
  type RecordShear,
  type RecordShearOptions,
} from "../wind/heights/record-shear";
export { shearProfileFigure } from "../figures/shear-profile";
