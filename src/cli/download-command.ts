import { Argument, type Command } from "commander";
import type { ArchiveName } from "../download/download-wind";
import type { DownloadOptions } from "../download/request";
import { flagSpeller, spelling } from "./flags";
import { print, warn } from "./terminal";

const EXAMPLES = `
Examples:
  tuul download tartu --from 2015-02-20 --to 2019-09-20 --out tartu.csv
  tuul download fmi --station 100932 --from 2015-01-01 --to 2024-12-31 --out russaro.csv
  tuul download noaa --station FIM00002982 --from 1975-01-01 --to 1994-12-31 --out russaro-1975.csv
  tuul download era5 --at 55.79,49.12 --from 2001-01-01 --to 2020-12-31 --out kazan.csv`;

/** Adds `download`, the only command that uses the network. */
export function addDownloadCommand(program: Command): void {
  program
    .command("download")
    .description("save a public wind record as CSV; run it again to resume")
    .addArgument(new Argument("<archive>", "where from").choices(["tartu", "fmi", "noaa", "era5"]))
    .requiredOption("--from <date>", "the first day, as 2019-01-01")
    .requiredOption("--to <date>", "the last day, which is included")
    .option("--station <id>", "FMI's fmisid, or NOAA's GHCNh id")
    .option("--at <lat,lon>", "ERA5's place; for FMI, where the station is expected to be")
    .requiredOption("--out <file>", "the CSV to write, which must not exist")
    .option("--server <url>", "replaces the archive's scheme and host")
    .addHelpText("after", EXAMPLES)
    .action((archive: ArchiveName, flags: DownloadOptions) =>
      spelling(flagSpeller(["from", "to", "station", "at", "out", "server"]), () => download(archive, flags)),
    );
}

async function download(archive: ArchiveName, flags: DownloadOptions): Promise<void> {
  const { downloadWind } = await import("../download/download-wind.js");
  const onProgress = ({ message }: { message: string }) => warn(message);
  const { path, rows, first, last, place, warnings } = await downloadWind(archive, { ...flags, onProgress });
  for (const warning of warnings) warn(`Warning: ${warning}`);
  print(`Wrote ${path}: ${rows} rows from ${first} to ${last}${place ? `, at ${place}` : ""}.`);
}
