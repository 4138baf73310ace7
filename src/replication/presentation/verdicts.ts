// The verdicts of a replication, for a page and for a terminal.
import { escapeHtml, gridHtml } from "../../report/html";
import type { ReplicatedClaim, Replication } from "../numbers/replication";
import { TOGETHER } from "../numbers/sum-up";

type Verdict = ReplicatedClaim["verdict"];

/** A sign as well as a colour, for those who cannot tell the colours apart. */
const LOOKS: Record<Verdict, [sign: string, word: string, style: string]> = {
  for: ["✓", "For", "holds"],
  against: ["✗", "Against", "fails"],
  mixed: ["±", "Mixed", "partly"],
  undecided: ["?", "Undecided", ""],
  untestable: ["–", "Untestable", "absent"],
};

export const LEGEND = "✓ for, ✗ against, ? undecided, – untestable";

/** A verdict in a word, with its sign and colour. */
export function badgeHtml(verdict: Verdict): string {
  const [sign, word, style] = LOOKS[verdict];
  return `<span class="tuul-badge ${style}">${sign} ${word}</span>`;
}

/** The sign of each station's verdict. One on the stations together stands for each. */
export function signsOf({ records }: ReplicatedClaim, { stations }: Replication): string[] {
  return stations.map((_, index) => LOOKS[records[records[0].name === TOGETHER ? 0 : index].verdict][0]);
}

/** The table of claims by stations. `heading` gives the HTML of a claim's own cell. */
export function verdictGridHtml(
  replication: Replication,
  claims: readonly ReplicatedClaim[],
  heading: (claim: ReplicatedClaim) => string,
): string {
  const { stations } = replication;
  const hasSeveral = stations.length > 1;
  const rows = claims.map((claim) => {
    const cells = claim.records.map(({ verdict, reason }) => {
      const [sign, word, style] = LOOKS[verdict];
      return `<span class="tuul-sign ${style}" role="img" aria-label="${word}" title="${escapeHtml(reason)}">${sign}</span>`;
    });
    const each = claim.records[0].name === TOGETHER ? stations.map(() => "") : cells;
    return [heading(claim), badgeHtml(claim.verdict), ...(hasSeveral ? each : [])];
  });
  const names = hasSeveral
    ? stations.map(({ name }) => `<span class="tuul-upright">${escapeHtml(name)}</span>`)
    : [];
  return `<div class="tuul-verdicts">${gridHtml(["Claim", hasSeveral ? "Together" : "Verdict", ...names], rows, () => false)}</div>`;
}

/** What one record says of each claim, under its name. Those that it cannot test come last. */
export function recordVerdictsHtml(name: string, claims: readonly ReplicatedClaim[]): string {
  const items = testedFirst(claims).map(
    ({ claim, verdict, summary }) =>
      `<li>${badgeHtml(verdict)}<div>${escapeHtml(claim)}<br><small>${escapeHtml(summary)}</small></div></li>`,
  );
  return `<div class="tuul-box tuul-record"><p><strong>What ${escapeHtml(name)} says</strong></p><ul class="tuul-claims">${items.join("")}</ul></div>`;
}

/** The same as plain text. */
export function recordVerdictsText(name: string, claims: readonly ReplicatedClaim[]): string {
  const lines = testedFirst(claims).map(
    ({ claim, verdict, summary }) => `  ${LOOKS[verdict][1]}: ${claim}\n      ${summary}`,
  );
  return [`What ${name} says`, ...lines].join("\n");
}

const testedFirst = (claims: readonly ReplicatedClaim[]) =>
  [...claims].sort((a, b) => Number(a.verdict === "untestable") - Number(b.verdict === "untestable"));
