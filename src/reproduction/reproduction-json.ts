import { score, type Ledger } from "./ledger";
import { datasetChecksums } from "./paper";
import { softwareVersions } from "./provenance";

/** The content of `reproduction.json`. It holds no date or path, so equal runs give equal files. */
export function reproductionJson(ledgers: readonly Ledger[]): string {
  const papers = ledgers.map((ledger) => {
    const { paper, claims, results } = ledger;
    return {
      id: paper.id,
      citation: paper.citation,
      edition: paper.edition,
      claims,
      checksums: datasetChecksums(paper),
      score: score(ledger),
      results,
      repairs: paper.repairs,
      findings: paper.differences.map(({ result, cause, changes = null, note, cells }) => ({
        result,
        cause,
        changes,
        note,
        cells: cells.map(([row, column]) => ({ row, column })),
      })),
    };
  });
  return `${JSON.stringify({ formatVersion: 1, versions: softwareVersions(), papers }, null, 1)}\n`;
}
