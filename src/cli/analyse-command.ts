import type { Command } from "commander";
import type { AnalyseFlags } from "./analyse-action";
import { addMeasurementFlags, addReadingFlags, number, outputFolder } from "./arguments";

const EXAMPLES = `
Examples:
  tuul analyse station.csv
  tuul analyse 2023.xlsx 2024.xlsx --unit kn --json
  tuul analyse mast.csv --hub-height 100 --power-curve turbine.csv --out mast-report`;

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

/** Adds `analyse`. Its work is loaded on use, so that --help starts quickly. */
export function addAnalyseCommand(program: Command): void {
  const command = program
    .command("analyse")
    .description("put your own wind record through every method that it supports")
    .argument(
      "<files...>",
      "text, xlsx, NetCDF, JSON, gzip, zip or WAsP .tab; several are read as one record",
    )
    .optionsGroup("Output:")
    .option("--json", "print the numbers as JSON")
    .option("--out <folder>", "write an HTML report, CSV tables and a .tab file", outputFolder)
    .optionsGroup("Analysis:")
    .option("--power-curve <file>", "a turbine's power against speed (table, .wtg or .pow), for its energy")
    .option("--hub-height <metres>", "extrapolate the wind to this height", number)
    .option("--shear-exponent <exponent>", "for that extrapolation (default: the mast's own, or 1/7)", number)
    .option("--calm-below <m/s>", "speeds below this are calm (default: only 0 is)", number)
    .option("--air-density <kg/m3>", "the site's (default: from the file's weather, or 1.225)", number)
    .option(
      "--reference <file>",
      "a long record from nearby, to correct the mean and energy to the long term; repeat it for several",
      repeated,
    );
  addMeasurementFlags(command)
    .optionsGroup("The power curve (each is worked out from its file unless given):")
    .option("--curve-speed <column>", "its column of speeds")
    .option("--curve-power <column>", "its column of powers")
    .option("--curve-density <kg/m3>", "the air density that it holds for", number)
    .option("--rated-power <kW>", "the turbine's nameplate power", number)
    .optionsGroup(
      "The references (worked out unless given; speed, direction, unit, where and at may be given once for each):",
    )
    .option("--reference-speed <column>", "its column of speeds", repeated)
    .option("--reference-direction <column>", "its column of directions", repeated)
    .option("--reference-unit <unit>", "the unit of its speeds", repeated)
    .option("--reference-time <columns>", "its columns of dates and times")
    .option("--reference-date-order <order>", "dmy, mdy or ymd")
    .option("--reference-where <column=value>", "which of its rows to read", repeated)
    .option("--reference-at <lat,lon>", "its point of a grid", repeated)
    .option("--reference-from <date>", "the first year, month or day of it to use")
    .option("--reference-to <date>", "the last")
    .option("--reference-drop-stuck", "treat its stuck readings as missing");
  addReadingFlags(command)
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], flags: AnalyseFlags) =>
      (await import("./analyse-action.js")).analyse(files, flags),
    );
}
