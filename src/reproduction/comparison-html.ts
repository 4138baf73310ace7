import { counted, escapeHtml, folded, gridHtml } from "../report/html";
import { formatNumber } from "../report/table";
import type { ComparedCell, Comparison } from "./compare";
import { findDifference, tally } from "./ledger";
import { findResult, type Paper } from "./paper";

const OPEN_CELLS = 12;
const OPEN_FINDING_CELLS = 6;
const OPEN_FINDINGS = 4;

interface Finding {
  cause: string;
  note: string;
}

/** "table-12" as "Table 12". A suffix, which only tells parts apart, is left to the title. */
function resultLabel(id: string): string {
  const numbered = /^(table|figure|eq|appendix|photo|text)-(\d[\d.]*[a-z]?(?:-to-\d[\d.]*[a-z]?)?)\b/.exec(
    id,
  );
  if (!numbered) return id.startsWith("text-") ? "Text" : "";
  const [, kind, number] = numbered;
  const word = { eq: "Equation", text: "Section" }[kind] ?? kind[0].toUpperCase() + kind.slice(1);
  return number.includes("-to-") ? `${word}s ${number.replace("-to-", " to ")}` : `${word} ${number}`;
}

/** "Table 12: Energy at each station". */
export function resultHeading(paper: Paper, id: string): string {
  return [resultLabel(id), findResult(paper, id).title].filter(Boolean).join(": ");
}

/** The one-line outcome of a comparison. */
export function outcomeText(cells: readonly ComparedCell[]): string {
  const { checked, agree, differ } = tally(cells.filter(({ circular }) => !circular));
  const parts: string[] = [];
  if (checked === 1) parts.push(differ ? "The number differs." : "The number agrees.");
  else if (differ > 0)
    parts.push(`${agree} of ${checked} numbers agree; ${differ} ${differ === 1 ? "differs" : "differ"}.`);
  else if (checked > 0) parts.push(checked === 2 ? "Both numbers agree." : `All ${checked} numbers agree.`);
  if (cells.length > checked) parts.push(`Not counted: ${counted(cells.length - checked, "circular cell")}.`);
  return parts.join(" ");
}

function printedText({ printed, decimals, bound }: ComparedCell): string {
  return (bound ? `${bound} ` : "") + formatNumber(printed, decimals);
}

function computedHtml({ computed, decimals, verdict, circular }: ComparedCell): string {
  const whole = Math.abs(computed) >= 1000 || Number.isInteger(computed);
  const text = formatNumber(computed, whole ? decimals : decimals + 1);
  const marked = verdict === "differs" ? `<mark>≠&nbsp;${text}</mark>` : text;
  return circular ? `(${marked})` : marked;
}

/** One line for each cell. */
function listHtml(cells: readonly ComparedCell[]): string {
  const withColumn = cells.some(({ column }) => column !== "value");
  const rows = cells.map((cell) => [
    escapeHtml(cell.row),
    ...(withColumn ? [escapeHtml(cell.column)] : []),
    printedText(cell),
    computedHtml(cell),
    cell.tolerance < 2e-12 * Math.max(1, Math.abs(cell.printed))
      ? "0"
      : `±${formatNumber(Number(cell.tolerance.toPrecision(2)))}`,
  ]);
  const names = withColumn ? ["Row", "Column"] : ["Quantity"];
  return gridHtml([...names, "Printed", "Computed", "Allowed"], rows, (column) => column >= names.length);
}

/** The paper's own layout, with the computed value under each printed one. */
function matrixHtml(cells: readonly ComparedCell[]): string {
  const columns = [...new Set(cells.map(({ column }) => column))];
  if (columns.length === 1) return listHtml(cells);
  const rows = new Map<string, string[]>();
  for (const cell of cells) {
    const row = rows.get(cell.row) ?? [
      escapeHtml(cell.row),
      "printed<br><small>computed</small>",
      ...columns.map(() => ""),
    ];
    row[2 + columns.indexOf(cell.column)] = `${printedText(cell)}<br><small>${computedHtml(cell)}</small>`;
    rows.set(cell.row, row);
  }
  return gridHtml(["", "", ...columns.map(escapeHtml)], [...rows.values()], (column) => column > 1);
}

/** A finding's cause and note, and the cells it explains. */
export function findingHtml({ cause, note }: Finding, cells: readonly ComparedCell[]): string {
  const explanation = `<p><mark>${escapeHtml(cause)}</mark> ${escapeHtml(note)}</p>`;
  if (cells.length === 0) return explanation;
  return (
    explanation +
    (cells.length > OPEN_FINDING_CELLS
      ? folded(`The ${cells.length} numbers`, listHtml(cells))
      : listHtml(cells))
  );
}

const UNLISTED: Finding = {
  cause: "not listed",
  note: "These numbers differ in a way that differences.json does not list. Has an input or a formula changed?",
};

/** Printed against computed: the outcome first, then the differences and their causes, then every cell. */
export function comparisonHtml(
  paper: Paper,
  id: string,
  { cells, rules }: Comparison,
  part?: string,
): string {
  const groups = new Map<Finding, ComparedCell[]>();
  for (const cell of cells.filter(({ verdict }) => verdict === "differs")) {
    const finding = findDifference(paper, id, cell) ?? (cell.circular ? undefined : UNLISTED);
    if (finding) groups.set(finding, [...(groups.get(finding) ?? []), cell]);
  }
  const short = cells.length <= OPEN_CELLS;
  const findings = [...groups].map(([finding, own]) => findingHtml(finding, short ? [] : own)).join("");
  const tooMany = groups.size > OPEN_FINDINGS && !groups.has(UNLISTED);
  const ruleText = rules
    .map(({ description, appliesTo }) =>
      rules.length > 1 ? `for ${appliesTo.join(", ")}, ${description}` : description,
    )
    .join("; ");
  const inferred =
    findResult(paper, id).basis === "reconstructed"
      ? " The inputs are inferred, so this is counted apart."
      : "";
  const state = groups.has(UNLISTED) ? "fails" : groups.size > 0 ? "differs" : "agrees";
  return [
    `<div class="tuul-box ${state}">`,
    `<p><strong>${escapeHtml(resultHeading(paper, id) + (part ? ` (${part})` : ""))}.</strong> ${outcomeText(cells)}</p>`,
    `<p><small>Tolerance: ${escapeHtml(ruleText)}.${inferred}</small></p>`,
    short ? listHtml(cells) : "",
    tooMany ? folded(`What differs and why: ${groups.size} findings`, findings) : findings,
    short ? "" : folded(`All ${cells.length} numbers, printed and computed`, matrixHtml(cells)),
    "</div>",
  ].join("\n");
}
