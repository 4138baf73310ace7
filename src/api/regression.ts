/**
 * Lines and curves.
 *
 * @module regression
 */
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
