// The part of a replication that needs a station's rows. Its result is plain data, so that it can run on any thread.
import { reasonFor } from "../../analysis/numbers/parts";
import { InputError } from "../../basics/input-error";
import {
  digestMeasured,
  measuredRecord,
  type ComparisonOptions,
  type Digest,
} from "../../network/numbers/digest";
import type { Station } from "../../network/reading/station";
import { CLAIM_TESTS } from "../claims/index";

/** What a step gave, or why the data could not support it. */
export type Attempt<Value> = { value: Value } | { refusal: string };

/** A station's digest, and what each claim took from it, by paper and claim. */
export interface StationTests {
  digest: Digest;
  byClaim: Record<string, Attempt<unknown>>;
}

/** A fault in one test must not lose the others. */
export function attempt<Value>(step: () => Value): Attempt<Value> {
  try {
    return { value: step() };
  } catch (error) {
    return { refusal: error instanceof InputError ? error.message : reasonFor(error) };
  }
}

/** Puts a station through the claims of some papers. */
export function testStation(
  station: Station,
  { papers, ...options }: ComparisonOptions & { papers: readonly string[] },
): StationTests {
  const record = measuredRecord(station, options);
  const digest = digestMeasured(station, record, options);
  const tested = { name: station.name, record, position: digest.position };
  const entries = papers.flatMap((paper) =>
    CLAIM_TESTS[paper].flatMap((claim) =>
      "whyNot" in claim
        ? []
        : [
            [
              `${paper}/${claim.id}`,
              attempt(() => ("test" in claim ? claim.test(tested) : claim.keep(tested))),
            ],
          ],
    ),
  );
  return { digest, byClaim: Object.fromEntries(entries) };
}
