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
export type { RegressionInterval, RegressionOptions, RegressionSummary } from "../stats/regression-errors";
