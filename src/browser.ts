// All of "tuul" that works in a browser, where files are Blobs.
export * from "./core";
export { analyseWind } from "./analysis/numbers/analyse-wind";
export type { AnalysisOptions } from "./analysis/numbers/options";
export type { AnalysisPart, LeftOutPart } from "./analysis/numbers/parts";
export type { WindAnalysis } from "./analysis/numbers/wind-analysis";
export { readPowerCurve } from "./io/read-power-curve";
export { readWind } from "./io/read-wind";
export { compareStations } from "./network/numbers/compare-stations";
export type { ComparisonOptions } from "./network/numbers/digest";
export type { StationComparison } from "./network/numbers/station-comparison";
export { readStations } from "./network/reading/read-batch";
export type { Network, Station, StationOptions } from "./network/reading/station";
export { tableToLatex } from "./report/latex";
export type { Decimals, Table, TableCell, TableLike } from "./report/table";
export { tableToCsv, tableToMarkdown } from "./report/table-formats";
