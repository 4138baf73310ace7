import { packagePath, readText, runtimeVersions, tuulVersion } from "../package-root";
import { escapeHtml, folded, tableHtml } from "../report/html";
import { datasetChecksums, type Paper } from "./paper";

/** The software behind a run. */
export function softwareVersions(): Record<string, string> {
  const { dependencies, devDependencies } = JSON.parse(readText(packagePath("package.json"))) as Record<
    string,
    Record<string, string>
  >;
  // Each is pinned to one version.
  const pinned = ["plotly.js-dist-min", "jstat", "danfojs-node"].map((name) => [
    name,
    dependencies[name] ?? devDependencies[name],
  ]);
  return { tuul: tuulVersion(), ...runtimeVersions(), ...Object.fromEntries(pinned) };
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
