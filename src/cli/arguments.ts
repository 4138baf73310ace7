import { statSync } from "node:fs";
import { InvalidArgumentError } from "commander";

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
