import { packagePath } from "../package-root";
import { requireOneOf } from "../basics/values";

const EXAMPLES = [
  "ireland-daily.csv",
  "ireland-places.csv",
  "simulated-mast.csv",
  "power-curve.csv",
] as const;

/**
 * Where one of tuul's example files is installed: daily means measured at twelve Irish stations, and their
 * positions; a simulated year from a mast; or a made-up turbine's power curve.
 *
 * @example
 * examplePath("simulated-mast.csv");
 */
export function examplePath(name: (typeof EXAMPLES)[number]): string {
  return packagePath("examples", requireOneOf(name, EXAMPLES, "The example"));
}
