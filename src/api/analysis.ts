/**
 * Every method at once, and its report.
 *
 * @module analysis
 */
export { analyseWind } from "../analysis/numbers/analyse-wind";
export type { AnalysisOptions } from "../analysis/numbers/options";
export type { AnalysisPart, LeftOutPart } from "../analysis/numbers/parts";
export type { WindAnalysis } from "../analysis/numbers/wind-analysis";
export { examplePath } from "../analysis/example-path";
export { writeWindReport, type WindReport } from "../analysis/write-wind-report";
