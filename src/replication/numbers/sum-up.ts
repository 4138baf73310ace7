import type { StationComparison } from "../../network/numbers/station-comparison";
import { wording } from "../../reproduction/wording";
import type { RecordVerdict } from "../claims/claim-test";
import type { RecordFinding, ReplicatedClaim } from "./replication";

/** The name of a finding that rests on all the stations together. */
export const TOGETHER = "The stations together";

/**
 * How many independent stations some are worth: the mean of n series varies as that of n² ÷ Σ rᵢⱼ independent ones.
 * Stations that share no period have no weather in common.
 */
export function independentAmong(
  names: readonly string[],
  { pairs }: StationComparison["correlations"],
): number {
  const among = new Set(names);
  const shared = pairs.filter(({ stations }) => stations.every((name) => among.has(name)));
  const total = shared.reduce((sum, { correlation }) => sum + 2 * Math.max(0, correlation), names.length);
  return names.length === 0 ? 0 : names.length ** 2 / total;
}

/** What all the findings on a claim come to. `stations` are those that they rest on. */
export function sumUp(
  records: readonly RecordFinding[],
  stations: readonly string[],
  correlations: StationComparison["correlations"],
): Pick<ReplicatedClaim, "counts" | "independentStations" | "verdict" | "summary"> {
  const count = (verdict: RecordVerdict) => records.filter((record) => record.verdict === verdict).length;
  const counts = {
    for: count("for"),
    against: count("against"),
    undecided: count("undecided"),
    untestable: count("untestable"),
  };
  const tested = records.filter(({ verdict }) => verdict !== "untestable");
  const independentStations = independentAmong(stations, correlations);
  const [first] = records;
  const isShared = records.every(({ reason }) => reason === first.reason);
  if (tested.length === 0 || records.length === 1)
    return {
      counts,
      independentStations,
      verdict: first.verdict,
      summary: isShared ? first.reason : `No station can test it. At ${first.name}: ${first.reason}`,
    };

  const isUsual = (wanted: "for" | "against") =>
    wording.mostly(tested.map(({ verdict }) => verdict === wanted)) ||
    (counts[wanted] > tested.length / 2 && counts[wanted] === counts.for + counts.against);
  const verdict = isUsual("for")
    ? "for"
    : isUsual("against")
      ? "against"
      : counts.for > 0 && counts.against > 0
        ? "mixed"
        : "undecided";
  const tally = Object.entries(counts)
    .flatMap(([word, stations]) => (stations > 0 ? `${word} at ${stations}` : []))
    .join(", ");
  // What every station's reason ends with is a limit of the test, such as that it covers half of the claim.
  const endings = tested.map(({ reason }) =>
    reason
      .split(/(?<=\.) (?=[A-Z])/)
      .slice(1)
      .at(-1),
  );
  const caveat = endings[0] && new Set(endings).size === 1 ? ` ${endings[0]}` : "";
  const worth =
    independentStations < 0.9 * stations.length
      ? ` The ${stations.length} that were tested share their weather, and are worth about ${independentStations.toFixed(1)} independent ones.`
      : "";
  return {
    counts,
    independentStations,
    verdict,
    summary: `Of ${records.length} stations: ${tally}.${worth}${caveat}`,
  };
}
