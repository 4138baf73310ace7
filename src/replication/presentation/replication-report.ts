import {
  listHtml,
  paragraph,
  ReportDraft,
  warningsHtml,
  type ReportParts,
} from "../../analysis/presentation/report-draft";
import { simulatedSources } from "../../network/presentation/comparison-report";
import { counted, escapeHtml, folded, tableHtml } from "../../report/html";
import { toTable } from "../../report/table";
import { tableToCsv } from "../../report/table-formats";
import { loadPaper } from "../../reproduction/paper";
import type { ReplicatedClaim, Replication } from "../numbers/replication";
import { intervalsFigure } from "./intervals-figure";
import { badgeHtml, LEGEND, verdictGridHtml } from "./verdicts";

/** The page of `tuul replicate`, its CSV tables and its JSON. */
export function replicationReport(replication: Replication, subject = subjectOf(replication)): ReportParts {
  const { stations, claims, warnings } = replication;
  const sources = simulatedSources(stations);
  const draft = new ReportDraft(
    { "replication.json": `${JSON.stringify(replication, null, 2)}\n`, ...csvFiles(replication) },
    sources,
  );
  const tested = claims.filter(({ verdict }) => verdict !== "untestable");
  const titles = new Map(claims.map(({ paper }) => [paper, ""]));
  for (const paper of titles.keys()) titles.set(paper, loadPaper(paper, { edition: "latest" }).shortTitle);
  const anchor = ({ paper, id }: ReplicatedClaim) => `${paper}-${id}`;
  const withPaper = (claim: ReplicatedClaim) =>
    `<a href="#${anchor(claim)}">${escapeHtml(titles.get(claim.paper)?.split(/[ ,]/)[0] ?? "")}</a>: ${escapeHtml(claim.claim)}`;

  const claimHtml = (claim: ReplicatedClaim) => {
    const rows = claim.records.map(({ name, verdict, reason }) => ({
      Station: name,
      Verdict: verdict,
      Why: reason,
    }));
    return [
      `<p class="tuul-claim" id="${anchor(claim)}">${badgeHtml(claim.verdict)} <strong>${escapeHtml(claim.claim)}</strong></p>`,
      paragraph(claim.summary),
      draft.block(intervalsFigure(claim)),
      rows.length > 1 ? folded("What each station shows", tableHtml(toTable(rows))) : "",
    ];
  };
  const papers = [...titles].flatMap(([paper, title]) => {
    const own = claims.filter((claim) => claim.paper === paper);
    const untested = own
      .filter((claim) => !tested.includes(claim))
      .map(({ claim, summary }) => `${claim} ${summary}`);
    return [
      `<h2>${escapeHtml(title)}</h2>`,
      ...own.filter((claim) => tested.includes(claim)).flatMap(claimHtml),
      untested.length > 0
        ? folded(`${counted(untested.length, "claim")} that cannot be tested here`, listHtml(untested))
        : "",
    ];
  });
  return draft.finish(`The papers' claims at ${subject}`, [
    paragraph(
      `${tested.length} of the ${claims.length} claims can be tested here. A record is for a claim if its whole 90 % interval bears it out, and against if ` +
        "none of it does. That says whether the claim carries over to this place, not whether the paper was right about its own." +
        (stations.length > 1
          ? ` Together, the stations decide by two thirds, or by over half with none to the contrary. ${LEGEND}.`
          : ""),
    ),
    tested.length > 0 ? verdictGridHtml(replication, tested, withPaper) : "",
    warningsHtml(warnings),
    ...papers,
  ]);
}

const subjectOf = ({ stations }: Replication) =>
  stations.length === 1 ? stations[0].name : counted(stations.length, "station");

function csvFiles({ claims, stations }: Replication): Record<string, string> {
  const mark = stations.some(({ source }) => source.simulated) ? { Data: "simulated, at least in part" } : {};
  const findings = claims.flatMap(({ paper, id, measure, records }) =>
    records.map(({ name, verdict, statistic, lower, upper, reason }) => ({
      ...{ Paper: paper, Claim: id, Station: name, Verdict: verdict, Measure: measure },
      ...{ Statistic: statistic, Lower: lower, Upper: upper, Reason: reason, ...mark },
    })),
  );
  const summed = claims.map(({ paper, id, claim, verdict, counts, independentStations }) => ({
    ...{ Paper: paper, Claim: id, Wording: claim, Verdict: verdict },
    ...{
      For: counts.for,
      Against: counts.against,
      Undecided: counts.undecided,
      Untestable: counts.untestable,
    },
    ...{ "Independent stations": independentStations, ...mark },
  }));
  return { "claims.csv": tableToCsv(summed), "verdicts.csv": tableToCsv(findings) };
}
