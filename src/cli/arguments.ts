import { statSync } from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import { READ_OPTIONS, type ReadOptionSpec } from "../io/options";
import { flagOf } from "./flags";

/** Parses an option that must be a number above zero. */
export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError("Give a number above 0, with a decimal point.");
}

/** Parses a folder to write to, new or existing, so that a bad one is refused before any work is done. */
export function outputFolder(path: string): string {
  let usable = path !== "";
  try {
    usable &&= statSync(path).isDirectory();
  } catch (error) {
    usable = (error as NodeJS.ErrnoException).code === "ENOENT";
  }
  if (usable) return path;
  throw new InvalidArgumentError(
    "A file is in the way, or the path cannot be used. Name a folder, new or existing.",
  );
}

/** Gives a command a flag for each of the reader's options. */
export function addReadingFlags(command: Command): Command {
  command.optionsGroup("Reading (each is worked out from the file unless given):");
  for (const spec of READ_OPTIONS) command.addOption(readingFlag(spec));
  return command;
}

/** Gives a command the flags that say how the wind was logged. */
export function addMeasurementFlags(command: Command): Command {
  return command
    .optionsGroup("How it was measured (each is found from the record unless given; 0 for none):")
    .option("--resolution <m/s>", "the step between readings: 0.514 for whole knots", number)
    .option("--threshold <m/s>", "the speed below which the logger writes a calm", number)
    .option("--direction-step <degrees>", "the step that directions were rounded to", number)
    .option(
      "--averaging-minutes <minutes>",
      "the interval over which each speed is a mean (0: the time step)",
      number,
    );
}

function readingFlag({ name, type, placeholder, choices, description }: ReadOptionSpec): Option {
  const flag = flagOf(name);
  const option = new Option(type === "switch" ? flag : `${flag} <${placeholder}>`, description);
  if (choices) return option.choices(choices);
  return type === "number" ? option.argParser(number) : option;
}

/** The library checks each number's range. */
export function number(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number, with a decimal point.");
}
