import type { UnreadStation } from "../../network/reading/station";
import type { RecordVerdict } from "../claims/claim-test";

/** What one record, or a whole network, says of a claim. */
export interface RecordFinding {
  name: string;
  verdict: RecordVerdict;
  /** With its 90 % interval. All three are null if the claim is untestable, and so is an end that has no limit. */
  statistic: number | null;
  lower: number | null;
  upper: number | null;
  reason: string;
}

/** A paper's claim, put to some stations. */
export interface ReplicatedClaim {
  paper: string;
  /** As in `reproduction.json`. */
  id: string;
  claim: string;
  /** What the statistic is; null if no other record can test the claim. */
  measure: string | null;
  /** The values of it that bear the claim out. Null is no limit. */
  holdsWithin: { lower: number | null; upper: number | null } | null;
  /** One for each station; or a single one, if the claim is about the stations together. */
  records: RecordFinding[];
  counts: Record<RecordVerdict, number>;
  /** How many stations with weather of their own would tell as much as those that could test the claim. */
  independentStations: number;
  /** For or against if two thirds of those say so, or over half with none to the contrary; otherwise "mixed" if both are said. */
  verdict: RecordVerdict | "mixed";
  summary: string;
}

/** The papers' claims at some stations, exactly as `tuul replicate --json` prints them. */
export interface Replication {
  formatVersion: 1;
  stations: {
    name: string;
    source: { label: string; simulated: boolean };
    from: string | null;
    to: string | null;
  }[];
  claims: ReplicatedClaim[];
  unread: UnreadStation[];
  warnings: string[];
}
