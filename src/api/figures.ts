/**
 * Figures.
 *
 * @module figures
 */
export { chart, type ChartAxis, type ChartOptions, type ChartSeries } from "../figures/chart";
export { withRemark, withSource, type Figure, type FigureText, type PlotlyObject } from "../figures/figure";
export { stationMapFigure, type Coastline, type MapBounds, type MapStation } from "../figures/map";
export { sliderFigure, type SliderOptions } from "../figures/slider";
export { biplotFigure, screeFigure, type BiplotOptions } from "../figures/components";
export { contrastFigure } from "../figures/contrasts";
export { roseFigure, roseGridFigure } from "../figures/rose";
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
export { monthlyBandsFigure, powerCurveFigure, type MonthlyBandsFigureOptions } from "../figures/production";
export { shearProfileFigure } from "../figures/shear-profile";
export {
  heightScatterFigure,
  mastShadowFigure,
  sectorCoefficientFigure,
  type HeightScatterOptions,
} from "../figures/two-heights";
export { breaksFigure } from "../figures/changes";
