import type { ReportParts } from "../analysis/presentation/report-draft";
import type { WindReport } from "../analysis/write-wind-report";
import { filesAmong, openFile } from "../io/node-files";
import { READ_OPTIONS } from "../io/options";
import { checkComparisonOptions, compareListed } from "../network/numbers/compare-stations";
import { COMPARISON_OPTIONS, type ComparisonOptions } from "../network/numbers/digest";
import { listStations, type Listing } from "../network/reading/batches";
import type { RunBatches } from "../network/reading/read-batch";
import type { StationOptions } from "../network/reading/station";
import { progressOfLongWork } from "./analyse-progress";
import { flagSpeller, flagsAmong, spelling } from "./flags";
import { runOnThreads } from "./station-threads";
import { printResult } from "./terminal";

/** The flags of the commands that take several stations. */
export interface NetworkFlags extends StationOptions, ComparisonOptions {
  json?: boolean;
  out?: string;
  paper?: string;
}

const STATION_OPTIONS = [...READ_OPTIONS.map(({ name }) => name), "by", "wide", "places"];
export const asFlags = flagSpeller([...STATION_OPTIONS, ...COMPARISON_OPTIONS]);
/** About the length of a row, for telling a long run from a short one. */
const BYTES_IN_A_ROW = 30;

/** Runs `tuul compare`. */
export async function compare(paths: string[], flags: NetworkFlags): Promise<void> {
  const compared = await withStations(paths, flags, (listing, run, options) =>
    compareListed(listing, run, options, asFlags),
  );
  const { comparison } = compared;
  const report = await written(flags, async () =>
    (await import("../network/presentation/comparison-report.js")).comparisonReport(compared),
  );
  const summary = flags.json ? null : (await import("./network-summary.js")).comparisonText(comparison);
  printResult(summary ?? comparison, comparison.warnings, report);
}

/** Finds the stations, and does some work on them while it shows progress. */
export function withStations<Result>(
  paths: string[],
  flags: NetworkFlags,
  work: (listing: Listing, run: RunBatches, options: ComparisonOptions) => Promise<Result>,
): Promise<Result> {
  return spelling(asFlags, async () => {
    const options = flagsAmong(flags, COMPARISON_OPTIONS);
    checkComparisonOptions(options);
    const listing = await listStations(
      openFile,
      await filesAmong(paths, flags.places),
      flagsAmong(flags, STATION_OPTIONS),
    );
    const rows = listing.batches.reduce((total, { bytes }) => total + bytes, 0) / BYTES_IN_A_ROW;
    const progress = await progressOfLongWork();
    try {
      return await work(
        listing,
        runOnThreads((share) => progress.update(share, "reading the stations", rows)),
        options,
      );
    } finally {
      progress.stop();
    }
  });
}

/** Writes a report, if one is asked for. */
export async function written(
  { out }: NetworkFlags,
  report: () => Promise<ReportParts>,
): Promise<Omit<WindReport, "analysis"> | undefined> {
  return out === undefined
    ? undefined
    : (await import("../analysis/write-wind-report.js")).writeParts(out, await report());
}
