export { interpolate, round, sequence } from "../basics/grid";
export { InputError } from "../basics/input-error";
export { correlation, dropMissing, mean, standardDeviation, sum } from "../stats/summaries/moments";
export { seededRandom, type Random } from "../basics/random";
export type { Values } from "../basics/values";
export {
  createRecord,
  type LevelColumns,
  type Measurement,
  type RecordColumns,
  type Weather,
  type WeatherQuantity,
  type WindLevel,
  type WindRecord,
} from "../wind/record/record";
export { measureRecord, type MeasuredRecord } from "../wind/record/measurement";
export type { LoggedSpeeds, LoggerOptions, Rounding } from "../stats/summaries/logged";
export { chart, type ChartAxis, type ChartOptions, type ChartSeries } from "../figures/chart";
export { withRemark, withSource, type Figure, type FigureText, type PlotlyObject } from "../figures/figure";
export { stationMapFigure, type Coastline, type MapBounds, type MapStation } from "../figures/map";
export { sliderFigure, type SliderOptions } from "../figures/slider";
