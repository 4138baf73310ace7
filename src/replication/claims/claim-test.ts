// What it takes to put a paper's claim to a record that is not the paper's own.
import { InputError } from "../../basics/input-error";
import type { Position } from "../../basics/position";
import type { WindFile } from "../../io/wind-file";
import type { MeasuredRecord } from "../../wind/record/measurement";

/** What a record says of a claim. */
export type RecordVerdict = "for" | "against" | "undecided" | "untestable";

/** A station, as a test gets it. */
export interface TestedStation {
  name: string;
  record: MeasuredRecord & Partial<WindFile>;
  position: Position | null;
}

/** A statistic with its 90 % interval, so that each side errs one time in twenty. */
export interface Estimate {
  statistic: number;
  lower: number;
  upper: number;
  /** One or two sentences that say what was found, with the figures. */
  reason: string;
  /** Only for a claim of several parts. Otherwise the interval decides. */
  verdict?: Exclude<RecordVerdict, "untestable">;
}

/** The values of a statistic that bear a claim out. A side may be infinite. */
export type Range = readonly [lower: number, upper: number];

interface Described {
  /** As in the paper's `paper.json`. */
  id: string;
  /** What the statistic is, with its unit, as an axis would say it. */
  measure: string;
  holdsWithin: Range;
}

/** A claim that one record can test. Where the record cannot, `test` throws an `InputError` that says what it lacks. */
export interface StationClaim extends Described {
  test(station: TestedStation): Estimate;
}

/** A claim that compares stations. `keep` takes a little plain data from each, and either may throw an `InputError`. */
export interface NetworkClaim<Kept = unknown> extends Described {
  keep(station: TestedStation): Kept;
  /** One estimate for all the stations, or one for each that it can speak of. */
  compare(stations: readonly { name: string; kept: Kept }[]): Estimate | (Estimate & { name: string })[];
}

/** A claim that no other record can test, such as one about a certain mast. */
export interface LocalClaim {
  id: string;
  whyNot: string;
}

export type ClaimTest = StationClaim | NetworkClaim | LocalClaim;

/** For, if the whole interval bears the claim out; against, if none of it does. */
export function verdictOn(
  { lower, upper }: { lower: number; upper: number },
  [least, most]: Range,
): Exclude<RecordVerdict, "untestable"> {
  if (lower >= least && upper <= most) return "for";
  return upper < least || lower > most ? "against" : "undecided";
}

/** A claim of several parts needs them all, and falls with any. */
export function verdictOnAll(
  parts: readonly Exclude<RecordVerdict, "untestable">[],
): Exclude<RecordVerdict, "untestable"> {
  return parts.includes("against") ? "against" : parts.includes("undecided") ? "undecided" : "for";
}

/** Makes a claim untestable unless the record has what it needs: `needs(years >= 5, "five whole years")`. */
export function needs(isMet: unknown, what: string): asserts isMet {
  if (!isMet) throw new InputError(`It needs ${what}.`);
}
