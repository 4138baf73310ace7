/**
 * Means, quantiles, histograms and frequency tables.
 *
 * @module summaries
 */
export { correlation, dropMissing, mean, standardDeviation, sum } from "../stats/summaries/moments";
export type { LoggedSpeeds, LoggerOptions, MeasuredOn, Rounding } from "../stats/summaries/logged";
export {
  boxStatistics,
  excessKurtosis,
  median,
  quantile,
  quantiles,
  skewness,
  type BoxStatistics,
} from "../stats/summaries/descriptive";
export { gammaFunction } from "../stats/numerics/special";
export type { ClassCounts } from "../stats/summaries/class-counts";
export type { CalmOptions } from "../stats/summaries/survey";
export { histogram, type Histogram, type HistogramOptions } from "../stats/fitting/histogram";
export {
  countInClasses,
  frequencyTable,
  percentAtOrAbove,
  shiftSpeeds,
  type FrequencyTable,
} from "../stats/summaries/frequency-table";
export { lexisFactor, type LexisFactor } from "../stats/summaries/lexis";
export { errorOfMean, weightedMean, type MeanWithError } from "../stats/summaries/means";
