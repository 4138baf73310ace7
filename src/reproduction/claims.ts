import { InputError } from "../basics/input-error";

/** A conclusion of a paper's abstract or summary, in our words. */
export interface PaperClaim {
  id: string;
  claim: string;
  /** The results that bear on it. */
  results: string[];
}

/** One piece of evidence on a claim. With neither `holds` nor `suggests`, it is a remark. */
export interface Evidence {
  /** The outcome of a test on the paper's own numbers. These alone make the verdict. */
  holds?: boolean;
  /** Which way another record or an assumption of ours points. It is shown, and decides nothing. */
  suggests?: boolean;
  /** A sentence with the figures. */
  because: string;
}

/** What a claim's tests come to. */
export type ClaimVerdict = "holds" | "partly" | "fails" | "untested";

/** What a notebook found about a claim. */
export interface Judgement {
  id: string;
  points: Evidence[];
}

/** A claim with its verdict. `evidence` is its `points` as one text. */
export interface JudgedClaim extends PaperClaim, Judgement {
  verdict: ClaimVerdict;
  evidence: string;
}

/** Refuses evidence that could not be told from a slip. */
export function checkEvidence(id: string, points: readonly Evidence[]): Evidence[] {
  const isOutcome = (point: Evidence, key: "holds" | "suggests") =>
    !(key in point) || typeof point[key] === "boolean";
  const isSound = (point: Evidence) =>
    typeof point?.because === "string" && isOutcome(point, "holds") && isOutcome(point, "suggests");
  if (Array.isArray(points) && points.length > 0 && points.every(isSound)) return [...points];
  throw new InputError(
    `The claim "${id}" needs a list of evidence, such as [{ holds: error < 3, because: "…" }].`,
  );
}

/** "For", "Against" and so on; empty for a remark. */
export function sideOf({ holds, suggests }: Evidence): string {
  if (holds !== undefined) return holds ? "For" : "Against";
  return suggests === undefined ? "" : suggests ? "Indirectly for" : "Indirectly against";
}

/** A claim holds if all its tests pass, and fails if none does. */
export function judgeClaim({ id, claim, results }: PaperClaim, points: Evidence[]): JudgedClaim {
  const tests = points.flatMap(({ holds }) => holds ?? []);
  const passed = tests.filter(Boolean).length;
  const verdict =
    tests.length === 0 ? "untested" : passed === tests.length ? "holds" : passed === 0 ? "fails" : "partly";
  const evidence = points.map((point) => [sideOf(point), point.because].filter(Boolean).join(": ")).join(" ");
  return { id, claim, verdict, evidence, results, points };
}
