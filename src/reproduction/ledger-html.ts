import { counted, escapeHtml, folded, gridHtml } from "../report/html";
import { findingHtml, outcomeText, replicationText, resultHeading } from "./comparison-html";
import { findDifference, score, tallyText, type Ledger, type LedgerResult, type Treatment } from "./ledger";
import { CAUSES, CHANGES, CHECKS, type Check, type Difference } from "./paper";

const TREATMENT_TEXTS: Record<Treatment, string> = {
  compared: "",
  redrawn: "Redrawn from the printed data.",
  simulated: "Method shown on simulated data.",
  "own record": "Method run on another record.",
  shown: "Shown as printed.",
  explained: "Described.",
};

function resultOutcome({ treatments, cells, circularCells, replications, note }: LedgerResult): string {
  const done = [
    outcomeText([...cells, ...circularCells]),
    ...treatments.map((treatment) => TREATMENT_TEXTS[treatment]),
    ...replications.map(({ cells }) => replicationText(cells)),
  ];
  return escapeHtml(done.filter(Boolean).join(" ")) + (note ? ` <small>${escapeHtml(note)}</small>` : "");
}

const SUPERSEDED =
  "This notebook is of an earlier edition, and some of its findings have since been revised or withdrawn. " +
  "<code>tuul init</code> with a new folder gives the present one.";

/** What was checked, what agrees, what differs and what cannot be checked; every result is folded below. */
export function verdictHtml(ledger: Ledger): string {
  const { paper, results, problems } = ledger;
  const scores = score(ledger);
  const { circularCells, figuresRedrawn, resultsNeedingRawData } = scores;
  const tallies = (Object.keys(CHECKS) as Check[])
    .filter((check) => scores[check].recomputed.checked + scores[check].reconstructed.checked > 0)
    .map((check) => [
      CHECKS[check],
      tallyText(scores[check].recomputed),
      tallyText(scores[check].reconstructed),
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
    gridHtml(
      ["Numbers that agree, in tests of", "From printed inputs", "From inferred inputs"],
      tallies,
      (column) => column > 0,
    ),
    `<p>${rest.filter(Boolean).join(" ")}</p>`,
    problems.length > 0
      ? folded(
          `<strong>This run departs from the ledger in ${counted(problems.length, "place")}</strong>`,
          problemList,
        )
      : "",
    paper.isSuperseded ? `<p>${SUPERSEDED}</p>` : "",
    folded(
      `All ${results.length} tables, figures and quoted results`,
      gridHtml(["Result", "Basis", "Outcome"], inventory, () => false),
    ),
    "</div>",
  ].join("\n");
}

const NOT_ERRORS = "Not the paper's errors";

function gradeOf({ cause, changes }: Difference): string {
  return cause === "ours" || cause === "ocr" ? NOT_ERRORS : changes ? CHANGES[changes] : "Findings";
}

/** The listed differences of some papers and the repairs of their scans, under headings from the gravest down. */
export function errataHtml(ledgers: readonly Ledger[], tag: "h2" | "h4"): string {
  const entries = ledgers.flatMap(({ paper, results }) =>
    results.flatMap(({ id, cells, circularCells }) => {
      const heading = (ledgers.length > 1 ? `${paper.shortTitle}. ` : "") + resultHeading(paper, id);
      const entry = (grade: string, content: string) => ({
        grade,
        html: `<div class="tuul-box${grade === NOT_ERRORS ? "" : " differs"}"><p><strong>${escapeHtml(heading)}</strong></p>${content}</div>`,
      });
      const findings = paper.differences
        .filter(({ result }) => result === id)
        .map((finding) => {
          const own = [...cells, ...circularCells].filter(
            (cell) => findDifference(paper, id, cell) === finding,
          );
          return entry(gradeOf(finding), findingHtml(finding, own));
        });
      const repairs = paper.repairs
        .filter(({ table }) => table === id)
        .map(({ row, column, printed, repaired, evidence }) => {
          const note = `${row}, column ${column}: ${printed} is read as ${repaired}. ${evidence}`;
          return entry(NOT_ERRORS, findingHtml({ cause: "ocr", note }, []));
        });
      return [...findings, ...repairs];
    }),
  );
  return [...Object.values(CHANGES), "Findings", NOT_ERRORS]
    .map((heading) => {
      const own = entries.filter(({ grade }) => grade === heading).map(({ html }) => html);
      return own.length > 0 ? `<${tag}>${escapeHtml(heading)} (${own.length})</${tag}>${own.join("\n")}` : "";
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
