import { escapeHtml } from "../report/html";
import { sideOf, type ClaimVerdict, type JudgedClaim, type PaperClaim } from "./claims";

/** A sign as well as a colour, for those who cannot tell the colours apart. */
const BADGES: Record<ClaimVerdict, string> = {
  holds: "✓ Holds",
  partly: "± Partly",
  fails: "✗ Fails",
  untested: "? Untested",
};

/** Claims with their verdicts, and with their evidence open or folded. `beside` gives more HTML for a claim. */
export function claimsHtml(
  claims: readonly (PaperClaim | JudgedClaim)[],
  { open, beside = () => "" }: { open: boolean; beside?: (id: string) => string },
): string {
  const items = claims.map((claim) => {
    const text = escapeHtml(claim.claim).replace(/(?<=\d) (?=\d{3}\b|%)/g, "&nbsp;");
    if (!("verdict" in claim))
      return `<li><span class="tuul-badge">Not yet run</span><div>${text}</div></li>`;
    const points = claim.points.map((point) => {
      const side = sideOf(point);
      return `<li>${side && `<strong>${side}:</strong> `}${escapeHtml(point.because)}</li>`;
    });
    return (
      `<li><span class="tuul-badge ${claim.verdict}">${BADGES[claim.verdict]}</span>` +
      `<div><details${open ? " open" : ""}><summary>${text}</summary><ul>${points.join("")}</ul></details>${beside(claim.id)}</div></li>`
    );
  });
  return `<ul class="tuul-claims">${items.join("")}</ul>`;
}

/** The same as plain text. */
export function claimsText(claims: readonly (PaperClaim | JudgedClaim)[]): string {
  const line = (claim: PaperClaim | JudgedClaim) =>
    "verdict" in claim ? `${claim.verdict}: ${claim.claim} ${claim.evidence}` : claim.claim;
  return claims.map(line).join("\n");
}
