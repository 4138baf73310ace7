import type { Speller } from "../../basics/option-hints";
import { requireOptions } from "../../basics/options";
import { requireOneOf } from "../../basics/values";
import { asPrinted, checkComparisonOptions, toNetwork } from "../../network/numbers/compare-stations";
import { correlations } from "../../network/numbers/cycles";
import { COMPARISON_OPTIONS, type ComparisonOptions } from "../../network/numbers/digest";
import { listNames, stationWarnings, unreadWarnings } from "../../network/numbers/warnings";
import type { Listing } from "../../network/reading/batches";
import { collect, type RunBatches } from "../../network/reading/read-batch";
import type { Network, Station } from "../../network/reading/station";
import { loadPaper } from "../../reproduction/paper";
import { changesInNetwork } from "../../wind/cycles/changes";
import { verdictOn, type ClaimTest, type Estimate, type Range } from "../claims/claim-test";
import { CLAIM_TESTS } from "../claims/index";
import type { RecordFinding, ReplicatedClaim, Replication } from "./replication";
import { sumUp, TOGETHER } from "./sum-up";
import { attempt, testStation, type Attempt, type StationTests } from "./test-station";

/** How the stations were logged, and which paper to test. */
export interface ReplicationOptions extends ComparisonOptions {
  /** Its id, such as "aunin-2020". All five unless given. */
  paper?: string;
}

/**
 * Puts the papers' claims to your own stations. Each gets a statistic with its interval, and "for", "against",
 * "undecided" or "untestable" with the reason. The result is what `tuul replicate --json` prints.
 *
 * @example
 * const ireland = await readStations(examplePath("ireland-daily.csv"), { wide: true });
 * replicateStations(ireland, { paper: "holttinen-1996" }).claims.map(({ id, summary }) => [id, summary]);
 */
export function replicateStations(
  stations: Network | readonly Station[],
  options: ReplicationOptions = {},
): Replication {
  const argument = jobArgument(options);
  const { stations: all, ...notes } = toNetwork(stations);
  return combine(
    all.map((station) => testStation(station, argument)),
    argument.papers,
    notes,
    (message) => message,
  );
}

/** The same from files, of which only a few are in memory at a time. `spell` rewrites the options that its messages name. */
export async function replicateListed(
  listing: Listing,
  run: RunBatches,
  options: ReplicationOptions,
  spell: Speller,
): Promise<Replication> {
  const argument = jobArgument(options);
  const { results, ...notes } = collect(listing, await run(listing.batches, testStation, argument));
  return combine(results, argument.papers, notes, spell);
}

function jobArgument(given: ReplicationOptions) {
  const { paper, ...options } = requireOptions(given, [...COMPARISON_OPTIONS, "paper"]);
  checkComparisonOptions(options);
  const ids = Object.keys(CLAIM_TESTS);
  return { ...options, papers: paper === undefined ? ids : [requireOneOf(paper, ids, "The paper")] };
}

function combine(
  stations: StationTests[],
  papers: readonly string[],
  notes: Omit<Network, "stations">,
  spell: Speller,
): Replication {
  const digests = stations.map(({ digest }) => digest);
  const shared = correlations(digests);
  const claims = papers.flatMap((paper) =>
    loadPaper(paper, { edition: "latest" }).claims.map(({ id, claim }): ReplicatedClaim => {
      const test = CLAIM_TESTS[paper].find((each) => each.id === id) ?? {
        id,
        whyNot: "tuul has no test of it.",
      };
      const attempts = stations.map(({ digest, byClaim }) => ({
        name: digest.name,
        attempt: byClaim[`${paper}/${id}`],
      }));
      const records = findingsOn(test, attempts);
      const tested = records.filter(({ verdict }) => verdict !== "untestable").map(({ name }) => name);
      const restsOn =
        tested[0] === TOGETHER
          ? attempts.flatMap(({ name, attempt }) => ("value" in attempt ? name : []))
          : tested;
      const isLocal = "whyNot" in test;
      const holdsWithin = isLocal ? null : { lower: test.holdsWithin[0], upper: test.holdsWithin[1] };
      const summed = sumUp(records, restsOn, shared);
      return {
        paper,
        id,
        claim,
        measure: isLocal ? null : test.measure,
        holdsWithin,
        records,
        ...summed,
        summary: spell(summed.summary),
      };
    }),
  );
  const simulated = digests.filter(({ source }) => source.simulated);
  const changes = changesInNetwork(digests);
  const changed = digests.filter((_, index) => changes[index].breaks.length > 0 || changes[index].drift);
  const warnings = [
    ...unreadWarnings(notes.unread),
    ...notes.warnings,
    ...(simulated.length > 0
      ? [`SIMULATED DATA, which is no evidence on any claim: ${listNames(simulated)}.`]
      : []),
    ...(changed.length > 0
      ? [
          `These have a break or a drift, which adds to the spread of their years and months: ${listNames(changed)}. tuul compare gives the dates.`,
        ]
      : []),
    ...stationWarnings(
      digests.map(({ name, weighty, warnings }) => ({ name, warnings: [...weighty, ...warnings] })),
    ),
  ];
  const described = digests.map(({ name, source: { label, simulated }, own: { from, to } }) => ({
    name,
    source: { label, simulated },
    from,
    to,
  }));
  return asPrinted({ formatVersion: 1, stations: described, claims, unread: notes.unread, warnings }, spell);
}

function findingsOn(
  test: ClaimTest,
  stations: { name: string; attempt: Attempt<unknown> }[],
): RecordFinding[] {
  if ("whyNot" in test) return stations.map(({ name }) => untestable(name, test.whyNot));
  if ("test" in test)
    return stations.map(({ name, attempt }) =>
      findingOf(name, attempt as Attempt<Estimate>, test.holdsWithin),
    );
  const kept = stations.flatMap(({ name, attempt }) =>
    "value" in attempt ? { name, kept: attempt.value } : [],
  );
  const compared = kept.length > 0 ? attempt(() => test.compare(kept)) : { refusal: "" };
  if ("value" in compared && !Array.isArray(compared.value))
    return [findingOf(TOGETHER, { value: compared.value }, test.holdsWithin)];
  return stations.map(({ name, attempt }) => {
    if ("refusal" in attempt) return untestable(name, attempt.refusal);
    if ("refusal" in compared) return untestable(name, compared.refusal);
    const own = [compared.value].flat().find((estimate) => "name" in estimate && estimate.name === name);
    return own
      ? findingOf(name, { value: own }, test.holdsWithin)
      : untestable(name, "No other station can be set beside it.");
  });
}

const untestable = (name: string, reason: string): RecordFinding => ({
  name,
  verdict: "untestable",
  statistic: null,
  lower: null,
  upper: null,
  reason,
});

function findingOf(name: string, tried: Attempt<Estimate>, range: Range): RecordFinding {
  if ("refusal" in tried) return untestable(name, tried.refusal);
  const { statistic, lower, upper, reason, verdict = verdictOn(tried.value, range) } = tried.value;
  if ([statistic, lower, upper].some(Number.isNaN))
    return untestable(name, "Its speeds are too few, or too alike, to give the statistic.");
  // A reason that gives only the statistic would seem to decide the claim.
  const isOpen = !tried.value.verdict && verdict === "undecided";
  const doubt = isOpen ? " Its 90 % interval reaches to both sides of the limit." : "";
  return { name, verdict, statistic, lower, upper, reason: reason + doubt };
}
