import { Option, type Command } from "commander";
import { PAPER_IDS } from "../reproduction/paper-ids";
import { addMeasurementFlags, addReadingFlags, number, outputFolder } from "./arguments";
import type { NetworkFlags } from "./network-actions";

const COMPARE_EXAMPLES = `
Examples:
  tuul compare stations/ --out comparison
  tuul compare airports.csv --by origin --months 12,1,2
  tuul compare examples/ireland-daily.csv --wide --places examples/ireland-places.csv --out ireland`;

const REPLICATE_EXAMPLES = `
Examples:
  tuul replicate station.csv --paper aunin-2020
  tuul replicate examples/ireland-daily.csv --wide --out ireland-claims`;

/** Adds the commands that take several stations. Their work is loaded on use, so that --help starts quickly. */
export function addNetworkCommands(program: Command): void {
  const compare = program
    .command("compare")
    .description("set stations side by side, and find those that changed");
  takeStations(compare)
    .addHelpText("after", COMPARE_EXAMPLES)
    .action(async (paths: string[], flags: NetworkFlags) =>
      (await import("./network-actions.js")).compare(paths, flags),
    );
  const replicate = program
    .command("replicate")
    .description("test the papers' claims on your own stations")
    .addOption(new Option("--paper <id>", "only this paper's claims").choices(PAPER_IDS));
  takeStations(replicate)
    .addHelpText("after", REPLICATE_EXAMPLES)
    .action(async (paths: string[], flags: NetworkFlags) =>
      (await import("./replicate-action.js")).replicate(paths, flags),
    );
}

function takeStations(command: Command): Command {
  command
    .argument("<paths...>", "files or folders; each file is a station, unless --by or --wide is given")
    .optionsGroup("Stations:")
    .option("--by <column>", "the column that names each row's station")
    .option("--wide", "each column of numbers is a station's speeds")
    .option("--places <file>", "a table of the stations' names, latitudes and longitudes")
    .optionsGroup("Output:")
    .option("--json", "print the numbers as JSON")
    .option("--out <folder>", "write an HTML report, CSV tables and the JSON", outputFolder)
    .optionsGroup("Analysis:")
    .option("--calm-below <m/s>", "speeds below this are calm (default: only 0 is)", number)
    .option(
      "--air-density <kg/m3>",
      "at every station (default: from each file's weather, or 1.225)",
      number,
    );
  return addReadingFlags(addMeasurementFlags(command));
}
