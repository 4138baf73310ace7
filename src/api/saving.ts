export { saveFigure, saveTable, type SaveFigureOptions } from "../report/save";
export type { Decimals, Table, TableCell, TableLike } from "../report/table";
export { tableToCsv, tableToLatex, tableToMarkdown } from "../report/table-formats";
export { coastline } from "../report/coastline";
