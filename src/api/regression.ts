export {
  compareCurves,
  fitCurve,
  type CurveFamily,
  type CurveFit,
  type CurveOptions,
  type CurveResiduals,
} from "../stats/curves";
export { fitLine, fitThroughOrigin, type LineFit, type OriginFit } from "../stats/line";
export {
  fitLinearModel,
  fitPolynomial,
  type CoefficientFit,
  type LinearModelFit,
  type LinearModelOptions,
  type PolynomialFit,
} from "../stats/linear-model";
export { fitNonlinear, type NonlinearFit, type NonlinearOptions } from "../stats/nonlinear";
export type { RegressionOptions, RegressionSummary } from "../stats/regression-errors";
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
} from "../wind/shear";
export {
  extrapolateRecord,
  recordShear,
  type MonthlyShear,
  type RecordExtrapolationOptions,
  type RecordShear,
  type RecordShearOptions,
} from "../wind/record-shear";
export { shearProfileFigure } from "../figures/shear-profile";
