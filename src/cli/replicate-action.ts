import { replicateListed } from "../replication/numbers/replicate-stations";
import type { Replication } from "../replication/numbers/replication";
import { LEGEND, recordVerdictsText, signsOf } from "../replication/presentation/verdicts";
import { tableText } from "../report/table-text";
import { asFlags, withStations, written, type NetworkFlags } from "./network-actions";
import { printResult } from "./terminal";

/** Runs `tuul replicate`. */
export async function replicate(paths: string[], flags: NetworkFlags): Promise<void> {
  const replication = await withStations(paths, flags, (listing, run, options) =>
    replicateListed(listing, run, { ...options, paper: flags.paper }, asFlags),
  );
  const report = await written(flags, async () =>
    (await import("../replication/presentation/replication-report.js")).replicationReport(replication),
  );
  printResult(flags.json ? replication : replicationText(replication), replication.warnings, report);
}

function replicationText(replication: Replication): string {
  const { stations, claims } = replication;
  const tested = claims.filter(({ verdict }) => verdict !== "untestable");
  // The reasons for five papers' untestable claims would bury the results.
  const listed = tested.length > 0 && new Set(claims.map(({ paper }) => paper)).size > 1 ? tested : claims;
  const named = listed.map((claim) => ({ ...claim, claim: `${claim.claim} (${claim.paper}, ${claim.id})` }));
  const rest =
    listed === claims
      ? []
      : [
          `${claims.length - listed.length} more claims are untestable here. --paper, --json and --out give the reasons.`,
        ];
  if (stations.length === 1) return [recordVerdictsText(stations[0].name, named), ...rest].join("\n\n");
  const grid = tableText({
    columns: ["Paper", "Claim", "Together", ...stations.map((_, index) => String(index + 1))],
    rows: tested.map((claim) => [claim.paper, claim.id, claim.verdict, ...signsOf(claim, replication)]),
  });
  const key = `${LEGEND}. Stations: ${stations.map(({ name }, index) => `${index + 1} ${name}`).join(", ")}.`;
  return [
    recordVerdictsText(`the network of ${stations.length} stations`, named),
    ...(tested.length > 0 ? [`${grid}\n${key}`] : []),
    ...rest,
  ].join("\n\n");
}
