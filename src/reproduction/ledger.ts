import { judgeClaim, type JudgedClaim, type Judgement } from "./claims";
import type { ComparedCell } from "./compare";
import {
  findResult,
  type Basis,
  type Cause,
  type Check,
  type Difference,
  type Paper,
  type PaperResult,
} from "./paper";

/** The MIME type under which a notebook's outputs carry their ledger entries. */
export const LEDGER_MIME = "application/vnd.tuul.ledger+json";

/** How a notebook dealt with a result. */
export type Treatment = "compared" | "redrawn" | "simulated" | "own record" | "shown" | "explained";

/** What one output of a notebook adds to the ledger. */
export interface LedgerEntry {
  result: string;
  treatment: Treatment;
  cells?: ComparedCell[];
  replication?: Replication;
}

/** What another record gives, beside the print. It never counts as reproduced, and never fails a run. */
export interface Replication {
  /** The record's label. */
  record: string;
  cells: ComparedCell[];
}

/** The payload of {@link LEDGER_MIME}. `complete` says that the notebook claims to cover the whole paper. */
export interface LedgerOutput {
  paper: string;
  edition?: number;
  entries: LedgerEntry[];
  judgement?: Judgement;
  complete?: boolean;
}

/** A compared cell, with its cause if it is a listed difference. */
export type LedgerCell = ComparedCell & { check: Check; cause?: Cause };

/** A result, with all that the notebook did about it. */
export interface LedgerResult extends PaperResult {
  treatments: Treatment[];
  cells: LedgerCell[];
  circularCells: LedgerCell[];
  replications: Replication[];
}

/** A paper's account. Any problem fails the run. */
export interface Ledger {
  paper: Paper;
  claims: JudgedClaim[];
  results: LedgerResult[];
  problems: string[];
}

/** The treatments that cover a result. Only printed or inferred inputs can be compared, so a simulation never counts. */
const TREATMENTS_BY_BASIS: Record<Basis, Treatment[]> = {
  recomputed: ["compared", "redrawn"],
  reconstructed: ["compared", "redrawn"],
  "needs-raw-data": ["simulated", "own record", "redrawn", "shown", "explained"],
  input: ["shown", "redrawn", "explained"],
  illustration: ["shown", "redrawn", "explained"],
};

/** `differences.json` pins computed values to four significant digits. */
function matchesPin(computed: number, pinned: number): boolean {
  return Math.abs(computed - pinned) <= 5.01e-4 * Math.abs(pinned) + 1e-9;
}

/** The listed difference that explains a cell, if its computed value is still the listed one. */
export function findDifference(paper: Paper, result: string, cell: ComparedCell): Difference | undefined {
  if (cell.verdict === "agrees") return undefined;
  const isCell = ([row, column, pinned]: Difference["cells"][number]) =>
    row === cell.row && column === cell.column && matchesPin(cell.computed, pinned);
  return paper.differences.find(
    (difference) => difference.result === result && difference.cells.some(isCell),
  );
}

/**
 * Draws up a paper's account from a notebook's entries. Unless `complete`, results may be left out.
 * With `leavesOutSteps`, so may those that need raw data: a reader's record may not support them.
 */
export function buildLedger(
  paper: Paper,
  entries: readonly LedgerEntry[],
  {
    complete = true,
    leavesOutSteps = false,
    judgements = [],
  }: { complete?: boolean; leavesOutSteps?: boolean; judgements?: readonly Judgement[] } = {},
): Ledger {
  for (const entry of entries) findResult(paper, entry.result);
  const problems: string[] = [];
  const results = paper.results.map((result): LedgerResult => {
    const own = entries.filter((entry) => entry.result === result.id);
    const cells = own
      .flatMap((entry) => entry.cells ?? [])
      .map((cell): LedgerCell => {
        const cause = findDifference(paper, result.id, cell)?.cause;
        return { ...cell, check: checkOf(result, cell), ...(cause && { cause }) };
      });
    const treatments = [...new Set(own.map(({ treatment }) => treatment))];
    const found = [
      ...cellProblems(paper, result.id, cells, complete),
      ...coverageProblems(
        result,
        treatments,
        complete && !(leavesOutSteps && result.basis === "needs-raw-data"),
      ),
    ];
    problems.push(...found.map((problem) => `${result.id}: ${problem}`));
    const circularCells = cells.filter(({ circular }) => circular);
    const replications = own.flatMap(({ replication }) => replication ?? []);
    return {
      ...result,
      treatments,
      cells: cells.filter(({ circular }) => !circular),
      circularCells,
      replications,
    };
  });
  const claims = paper.claims.flatMap((claim) => {
    const judgement = judgements.filter(({ id }) => id === claim.id).at(-1);
    if (!judgement && complete) problems.push(`${claim.id}: no notebook cell judges this claim.`);
    return judgement ? judgeClaim(claim, judgement.points) : [];
  });
  return { paper, claims, results, problems };
}

/** What a cell of a result tests. */
export function checkOf(result: PaperResult, cell: ComparedCell): Check {
  return cell.check ?? result.check ?? "method";
}

function coverageProblems({ basis }: PaperResult, treatments: Treatment[], complete: boolean): string[] {
  if (treatments.includes("compared") && !TREATMENTS_BY_BASIS[basis].includes("compared")) {
    return [`its basis is ${basis}, so it cannot be compared. Correct the basis in paper.json.`];
  }
  const covered =
    basis === "illustration" ||
    treatments.some((treatment) => TREATMENTS_BY_BASIS[basis].includes(treatment));
  return covered || !complete
    ? []
    : [`no notebook cell covers it. It must be ${TREATMENTS_BY_BASIS[basis].join(" or ")}.`];
}

function cellProblems(paper: Paper, result: string, cells: LedgerCell[], complete: boolean): string[] {
  const name = (row: string, column: string) => `row "${row}", column "${column}"`;
  const listed = paper.differences
    .filter((difference) => difference.result === result)
    .flatMap((difference) => difference.cells);
  const pins = new Map(listed.map(([row, column, pinned]) => [name(row, column), pinned]));
  const problems: string[] = [];
  const seen = new Set<string>();
  for (const { row, column, printed, computed, verdict, cause, circular, check } of cells) {
    const cell = name(row, column);
    const rounded = Number(computed.toPrecision(4));
    if (seen.has(cell)) problems.push(`${cell} is compared twice. Compare each printed number once.`);
    seen.add(cell);
    if (verdict === "agrees" && pins.has(cell)) {
      problems.push(`${cell} is listed as a difference but now agrees. An input or a formula has changed.`);
    } else if (verdict === "differs" && !cause && pins.has(cell)) {
      problems.push(
        `${cell} is listed as ${pins.get(cell)} but is now computed as ${rounded}. An input or a formula has changed.`,
      );
    } else if (verdict === "differs" && !cause && !circular) {
      problems.push(
        `unlisted difference, ${check === "formula" ? `${Number(printed.toPrecision(4))} by the printed formula` : `printed ${printed}`}: ${JSON.stringify([row, column, rounded])}`,
      );
    }
  }
  const unvisited = complete ? [...pins.keys()].filter((cell) => !seen.has(cell)) : [];
  return [
    ...problems,
    ...unvisited.map((cell) => `${cell} is listed as a difference but is no longer compared.`),
  ];
}

/** How many cells were checked, and with what outcome. */
export interface Tally {
  checked: number;
  agree: number;
  differ: number;
}

/** Counts cells by their verdict. */
export function tally(cells: readonly ComparedCell[]): Tally {
  const agree = cells.filter(({ verdict }) => verdict === "agrees").length;
  return { checked: cells.length, agree, differ: cells.length - agree };
}

/** Cells by what they rest on. Only `recomputed` counts as reproduced. */
export interface Tallies {
  recomputed: Tally;
  reconstructed: Tally;
}

/** A paper's score. Its own two tallies add up tests of unlike worth, so only `reproduction.json` has them. */
export interface Score extends Tallies, Record<Check, Tallies> {
  circularCells: number;
  figuresRedrawn: number;
  resultsNeedingRawData: number;
}

/** Sums up a ledger. */
export function score({ results }: Ledger): Score {
  const withBasis = (basis: Basis) => results.filter((result) => result.basis === basis);
  const cellsOf = (basis: Basis, only?: Check) =>
    withBasis(basis).flatMap(({ cells }) => cells.filter(({ check }) => check === (only ?? check)));
  const tallies = (only?: Check) => ({
    recomputed: tally(cellsOf("recomputed", only)),
    reconstructed: tally(cellsOf("reconstructed", only)),
  });
  return {
    ...tallies(),
    method: tallies("method"),
    arithmetic: tallies("arithmetic"),
    formula: tallies("formula"),
    circularCells: results.flatMap(({ circularCells }) => circularCells).length,
    figuresRedrawn: results.filter(({ treatments }) => treatments.includes("redrawn")).length,
    resultsNeedingRawData: withBasis("needs-raw-data").length,
  };
}

/** "3 of 4", or a dash where nothing was checked. */
export function tallyText({ agree, checked }: Tally): string {
  return checked > 0 ? `${agree} of ${checked}` : "–";
}
