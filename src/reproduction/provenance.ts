import { readFileSync } from "node:fs";
import { packagePath, tuulVersion } from "../package-root";
import { escapeHtml, folded, tableHtml } from "../report/html";
import { datasetChecksums, type Paper } from "./paper";

/** The software behind a run. */
export function softwareVersions(): Record<string, string> {
  const read = (path: string) =>
    JSON.parse(readFileSync(path, "utf8")) as { version: string; devDependencies: Record<string, string> };
  const installed = ["tslab", "plotly.js-dist-min", "jstat"].map((name) => [
    name,
    read(require.resolve(`${name}/package.json`)).version,
  ]);
  return {
    tuul: tuulVersion(),
    node: process.versions.node,
    ...Object.fromEntries(installed),
    // Bundled at build time, at the version that package.json pins.
    "danfojs-node": read(packagePath("package.json")).devDependencies["danfojs-node"],
  };
}

/** The versions on one line. */
export function versionsText(): string {
  return Object.entries(softwareVersions())
    .map((entry) => entry.join(" "))
    .join(", ");
}

/** The versions, and the checksums of each paper's datasets. */
export function provenanceHtml(papers: readonly Paper[]): string {
  const checksums = papers.map((paper) =>
    folded(
      `Checksums of the datasets of ${escapeHtml(paper.shortTitle)}`,
      tableHtml({ columns: ["File", "SHA-256"], rows: Object.entries(datasetChecksums(paper)) }),
    ),
  );
  return `<p>${escapeHtml(versionsText())}</p>${checksums.join("")}`;
}
