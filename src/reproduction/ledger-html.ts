import { counted, escapeHtml, folded, gridHtml } from "../report/html";
import { formatNumber } from "../report/table";
import { findingHtml, outcomeText, resultHeading } from "./comparison-html";
import { findDifference, score, type Ledger, type LedgerResult, type Treatment } from "./ledger";
import { CAUSES } from "./paper";

const TREATMENT_TEXTS: Record<Treatment, string> = {
  compared: "",
  redrawn: "Redrawn from the printed data.",
  simulated: "Method shown on simulated data.",
  "own record": "Method run on another record.",
  shown: "Shown as printed.",
  explained: "Described.",
};

function resultOutcome({ treatments, cells, circularCells, note }: LedgerResult): string {
  const done = [
    outcomeText([...cells, ...circularCells]),
    ...treatments.map((treatment) => TREATMENT_TEXTS[treatment]),
  ];
  return escapeHtml(done.filter(Boolean).join(" ")) + (note ? ` <small>${escapeHtml(note)}</small>` : "");
}

/** What was checked, what agrees, what differs and what cannot be checked; every result is folded below. */
export function verdictHtml(ledger: Ledger): string {
  const { paper, results, problems } = ledger;
  const { recomputed, reconstructed, circularCells, figuresRedrawn, resultsNeedingRawData } = score(ledger);
  const tallies = Object.entries({
    "Recomputed from printed numbers": recomputed,
    "Reconstructed from inferred inputs": reconstructed,
  })
    .filter(([, { checked }]) => checked > 0)
    .map(([name, { checked, agree, differ }]) => [
      name,
      ...[checked, agree, differ].map((count) => formatNumber(count)),
    ]);
  const rest = [
    figuresRedrawn > 0 && `Redrawn from the printed data: ${counted(figuresRedrawn, "figure")}.`,
    circularCells > 0 && `Not counted: ${counted(circularCells, "circular cell")}.`,
    resultsNeedingRawData > 0 &&
      `Cannot be checked without unpublished records: ${counted(resultsNeedingRawData, "result")}.`,
  ];
  const inventory = results.map((result) => [
    escapeHtml(resultHeading(paper, result.id)),
    result.basis,
    resultOutcome(result),
  ]);
  const problemList = `<ul>${problems.map((problem) => `<li>${escapeHtml(problem)}</li>`).join("")}</ul>`;
  return [
    `<div class="tuul-box${problems.length > 0 ? " fails" : ""}">`,
    gridHtml(["Numbers", "Checked", "Agree", "Differ"], tallies, (column) => column > 0),
    `<p>${rest.filter(Boolean).join(" ")}</p>`,
    problems.length > 0
      ? folded(`<strong>The ledger has ${counted(problems.length, "problem")}</strong>`, problemList)
      : "",
    folded(
      `All ${results.length} tables, figures and quoted results`,
      gridHtml(["Result", "Basis", "Outcome"], inventory, () => false),
    ),
    "</div>",
  ].join("\n");
}

/** Every repair of the scan and every listed difference of a paper, with its cells. */
export function errataHtml({ paper, results }: Ledger): string {
  const box = (id: string, content: string) =>
    `<div class="tuul-box differs"><p><strong>${escapeHtml(resultHeading(paper, id))}</strong></p>${content}</div>`;
  return results
    .map(({ id, cells, circularCells }) => {
      const repairs = paper.repairs
        .filter(({ table }) => table === id)
        .map(({ row, column, printed, repaired, evidence }) =>
          findingHtml(
            {
              cause: "ocr",
              note: `${row}, column ${column}: ${printed} is read as ${repaired}. ${evidence}`,
            },
            [],
          ),
        );
      const findings = paper.differences
        .filter(({ result }) => result === id)
        .map((finding) =>
          findingHtml(
            finding,
            [...cells, ...circularCells].filter((cell) => findDifference(paper, id, cell) === finding),
          ),
        );
      return repairs.length + findings.length > 0 ? box(id, [...repairs, ...findings].join("")) : "";
    })
    .join("\n");
}

/** How many findings and differing numbers each cause accounts for. */
export function causesHtml(ledgers: readonly Ledger[]): string {
  const papers = ledgers.map(({ paper }) => paper);
  const rows = Object.entries(CAUSES).flatMap(([cause, meaning]) => {
    const findings = papers
      .flatMap(({ differences }) => differences)
      .filter((finding) => finding.cause === cause);
    const repairs = cause === "ocr" ? papers.flatMap((paper) => paper.repairs).length : 0;
    const counts = [findings.length + repairs, findings.flatMap(({ cells }) => cells).length + repairs];
    return counts[0] > 0 ? [[`<mark>${cause}</mark>`, meaning, ...counts.map(String)]] : [];
  });
  return (
    gridHtml(["Cause", "Meaning", "Findings", "Numbers"], rows, (column) => column > 1) +
    "<p><small>The causes are model-labelled, from OCR text without page images, " +
    "so a misprint cannot always be told from damage in the scan.</small></p>"
  );
}
