import type * as InNode from "../../report/write-report";
import { nameOf, saveFile } from "./save-file";

/** A download cannot be a folder, so the report's page alone is given. */
export const writeReport: typeof InNode.writeReport = (folder, files) =>
  saveFile(`${nameOf(folder)}.html`, files["index.html"]);
