import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { listReferences } from "../../wind/energy/long-term";
import { requirePowerCurve, type PowerCurve } from "../../wind/energy/power-curve";
import { MEASUREMENT_LIMITS } from "../../wind/record/measurement";
import type { WindRecord } from "../../wind/record/record";

type Reference = WindRecord & { warnings?: readonly string[] };

/** What an analysis cannot learn from the record. */
export interface AnalysisOptions {
  /** The turbine whose energy is wanted. Any warnings from `readPowerCurve` are passed on. */
  powerCurve?: PowerCurve & { warnings?: readonly string[] };
  /** A long record from nearby, or several, by which the mean and the energy are corrected to the long term. */
  reference?: Reference | readonly Reference[];
  /** Metres. The wind is extrapolated to this height, and the energy is computed there. */
  hubHeight?: number;
  /** The power law's exponent for that extrapolation. Unless given, that of a mast's levels near the hub, or else 1/7. */
  shearExponent?: number;
  /** Speeds below this, in m/s, are calm. Otherwise only 0 is, and what is below the threshold. The laws are cut there too. */
  calmBelow?: number;
  /** The step between readings, m/s, in place of what the record shows; 0 means none. */
  resolution?: number;
  /** The speed below which the logger writes a calm, m/s, in place of what the record shows; 0 means none. */
  threshold?: number;
  /** The step, in degrees, to which directions were rounded, in place of what the record shows; 0 means none. */
  directionStep?: number;
  /** The minutes over which each speed is a mean, in place of what the record shows; 0 means the time step. */
  averagingMinutes?: number;
  /** The site's, kg/m³. Otherwise from the record's weather, or 1.225. */
  airDensity?: number;
  /** Called before each method, with the share of the methods that is done. */
  onProgress?: (progress: { share: number; step: string }) => void;
}

type NumberName = Exclude<keyof AnalysisOptions, "powerCurve" | "reference" | "onProgress">;

const RANGES: Record<NumberName, readonly [least: number, greatest: number]> = {
  hubHeight: [1, 1000],
  shearExponent: [-1, 1],
  calmBelow: [0, 10],
  resolution: [0, MEASUREMENT_LIMITS.resolution],
  threshold: [0, MEASUREMENT_LIMITS.threshold],
  directionStep: [0, MEASUREMENT_LIMITS.directionStep],
  averagingMinutes: [0, MEASUREMENT_LIMITS.averagingMinutes],
  airDensity: [0.4, 2],
};

/** The options' names. */
export const ANALYSIS_OPTIONS = [...Object.keys(RANGES), "powerCurve", "reference", "onProgress"];

/** Refuses bad options at once. Inside a method they would pass for a shortcoming of the data. */
export function checkAnalysisOptions(options: AnalysisOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError("The options must be an object, such as { hubHeight: 100 }.");
  }
  const unknown = Object.keys(options).find((name) => !ANALYSIS_OPTIONS.includes(name));
  if (unknown)
    throw new InputError(`"${unknown}" is not an option. Choose from ${ANALYSIS_OPTIONS.join(", ")}.`);
  for (const name of Object.keys(RANGES) as NumberName[]) {
    const [value, [least, greatest]] = [options[name], RANGES[name]];
    if (value === undefined || (typeof value === "number" && value >= least && value <= greatest)) continue;
    throw new InputError(
      `${optionHint(name)} must be a number from ${least} to ${greatest}, but is ${value}.`,
    );
  }
  if (options.shearExponent !== undefined && options.hubHeight === undefined) {
    throw new InputError(
      `${optionHint("shearExponent")} has no effect alone. Add ${optionHint("hubHeight")}.`,
    );
  }
  if (options.reference !== undefined) listReferences(options.reference);
  if (options.powerCurve !== undefined) requirePowerCurve(options.powerCurve);
}
