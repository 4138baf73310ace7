/**
 * Saving figures and tables.
 *
 * @module report
 */
export { saveFigure, saveTable, type SaveFigureOptions } from "../report/save";
export type { Decimals, Table, TableCell, TableLike } from "../report/table";
export { tableToLatex } from "../report/latex";
export { tableToCsv, tableToMarkdown } from "../report/table-formats";
export { coastline } from "../report/coastline";
