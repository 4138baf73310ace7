// What a browser's bundler gets for "tuul". TypeScript shows a page Node's types unless it is told of the "browser"
// condition, so the functions that need Node are here too, and say what to do instead.
import { InputError } from "./basics/input-error";

export * from "./browser";

function needsNode(name: string, cure: string): never {
  throw new InputError(`${name} needs Node, and this is a browser. ${cure}`);
}

export const coastline = async (): Promise<never> =>
  needsNode("coastline", "Call it in Node, and give the page its result as JSON.");

export const downloadWind = async (): Promise<never> =>
  needsNode("downloadWind", "Run tuul download, and give readWind its file.");

export const examplePath = (): never =>
  needsNode("examplePath", "Serve the file from tuul's folder of examples, and give readWind its Blob.");

export const replicateStations = (): never =>
  needsNode(
    "replicateStations",
    "It reads the papers' datasets. The report's replicate.html does its work in a browser.",
  );

export const saveFigure = async (): Promise<never> =>
  needsNode("saveFigure", "Give the figure to Plotly.downloadImage.");

export const saveTable = (): never =>
  needsNode("saveTable", "Offer the text of tableToCsv, tableToMarkdown or tableToLatex as a download.");

export const writeComparisonReport = async (): Promise<never> =>
  needsNode("writeComparisonReport", "compareStations gives its numbers.");

export const writeReplicationReport = (): never => needsNode("writeReplicationReport", "Run tuul replicate.");

export const writeWaspTab = async (): Promise<never> =>
  needsNode("writeWaspTab", "Offer the text of formatWaspTab as a download.");

export const writeWindReport = (): never => needsNode("writeWindReport", "analyseWind gives its numbers.");
