import { counted, escapeHtml, folded, gridHtml } from "../report/html";
import { formatNumber } from "../report/table";
import type { ComparedCell, Comparison } from "./compare";
import { checkOf, findDifference, tally } from "./ledger";
import { findResult, type Check, type Paper } from "./paper";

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

/** With digits enough that a difference never looks as if it were within it. */
function toleranceText({ tolerance, printed, computed }: ComparedCell): string {
  if (tolerance < 2e-12 * Math.max(1, Math.abs(printed))) return "0";
  const distance = Math.abs(computed - printed);
  const shown = [2, 3, 4].map((digits) => Number(tolerance.toPrecision(digits)));
  return `±${formatNumber(shown.find((value) => distance <= value === distance <= tolerance) ?? shown[2])}`;
}

/** One line for each cell. */
function listHtml(cells: readonly ComparedCell[], computedName = "Computed"): string {
  const withColumn = cells.some(({ column }) => column !== "value");
  const rows = cells.map((cell) => [
    escapeHtml(cell.row),
    ...(withColumn ? [escapeHtml(cell.column)] : []),
    printedText(cell),
    computedHtml(cell),
    toleranceText(cell),
  ]);
  const names = withColumn ? ["Row", "Column"] : ["Quantity"];
  const sides = cells.every(({ check }) => check === "formula")
    ? ["By the printed formula", "Independently"]
    : ["Printed", computedName];
  return gridHtml([...names, ...sides, "Allowed"], rows, (column) => column >= names.length);
}

/** The paper's own layout, with the computed value under each printed one. */
function matrixHtml(cells: readonly ComparedCell[], computedName = "Computed"): string {
  const columns = [...new Set(cells.map(({ column }) => column))];
  if (columns.length === 1) return listHtml(cells, computedName);
  const rows = new Map<string, string[]>();
  for (const cell of cells) {
    const row = rows.get(cell.row) ?? [
      escapeHtml(cell.row),
      `printed<br><small>${computedName.toLowerCase()}</small>`,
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

const KINDS: Record<Check, string> = { method: "the method", arithmetic: "arithmetic", formula: "a formula" };

function ruleText(rules: Comparison["rules"]): string {
  return rules
    .map(({ description, appliesTo }) =>
      rules.length > 1 ? `for ${appliesTo.join(", ")}, ${description}` : description,
    )
    .join("; ");
}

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
  const result = findResult(paper, id);
  const kinds = [...new Set(cells.map((cell) => KINDS[checkOf(result, cell)]))].join(" and ");
  const inferred =
    result.basis === "reconstructed" ? " The inputs are inferred, so this is counted apart." : "";
  const state = groups.has(UNLISTED) ? "fails" : groups.size > 0 ? "differs" : "agrees";
  const outcome = `<strong>${escapeHtml(resultHeading(paper, id) + (part ? ` (${part})` : ""))}.</strong> ${outcomeText(cells)}`;
  const test = `<p><small>A test of ${kinds}. Tolerance: ${escapeHtml(ruleText(rules))}.${inferred}</small></p>`;
  // Agreement takes one line, so that the differences stand out.
  if (cells.every(({ verdict }) => verdict === "agrees"))
    return `<div class="tuul-box agrees">${folded(outcome, test + (short ? listHtml(cells) : matrixHtml(cells)))}</div>`;
  return [
    `<div class="tuul-box ${state}">`,
    `<p>${outcome}</p>`,
    test,
    short ? listHtml(cells) : "",
    tooMany ? folded(`What differs and why: ${groups.size} findings`, findings) : findings,
    short ? "" : folded(`All ${cells.length} numbers, printed and computed`, matrixHtml(cells)),
    "</div>",
  ].join("\n");
}

/** How near another record comes to the print, in a sentence. */
export function replicationText(cells: readonly ComparedCell[]): string {
  const { checked, agree } = tally(cells);
  if (checked > 1) return `${agree} of ${checked} numbers are within the tolerance of the print.`;
  const [cell] = cells;
  const computed = formatNumber(cell.computed, cell.decimals);
  return `${computed} is ${agree ? "within" : "not within"} ${toleranceText(cell)} of the printed ${printedText(cell)}.`;
}

const OPEN_REPLICATED_CELLS = 60;

/** What another record gives, beside the print. `remark` names the record. */
export function replicationHtml(heading: string, { cells, rules }: Comparison, remark: string): string {
  const table = (cells.length > OPEN_CELLS ? matrixHtml : listHtml)(cells, "This record");
  return [
    '<div class="tuul-box replication">',
    `<p><strong>${escapeHtml(heading)}, on another record.</strong> ${replicationText(cells)}</p>`,
    `<p><small>${escapeHtml(remark)}. Only the paper's own record could reproduce this, so it is not counted. ` +
      `Tolerance: ${escapeHtml(ruleText(rules))}.</small></p>`,
    cells.length > OPEN_REPLICATED_CELLS ? folded(`All ${cells.length} numbers`, table) : table,
    "</div>",
  ].join("\n");
}
