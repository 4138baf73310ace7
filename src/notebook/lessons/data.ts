import { loadPaper } from "../../reproduction/paper";
import { dataRows, loadTable, type DataRow } from "../../reproduction/printed-table";

/** The speeds that head the columns of Kärsna's table 10. */
export const KARSNA_CLASSES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20];

/** A paper's table, as a lesson sees it. */
export function paperRows(paper: string, table: string): DataRow[] {
  return dataRows(loadTable(loadPaper(paper), table));
}

/** One row of Kärsna's table 10. */
export function karsnaCounts(station: string, season: "T" | "S"): number[] {
  const [row] = paperRows("karsna-1940", "table-10").filter(
    (row) => row.station === station && row.season === season,
  );
  return KARSNA_CLASSES.map((speed) => row[speed] || 0);
}
