export { analyseWind } from "../analysis/analyse-wind";
export type { AnalysisOptions } from "../analysis/options";
export type { AnalysisPart, LeftOutPart } from "../analysis/parts";
export type { WindAnalysis } from "../analysis/wind-analysis";
export { examplePath } from "../analysis/example-path";
export { writeWindReport, type WindReport } from "../analysis/write-wind-report";
