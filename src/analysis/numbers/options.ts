import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { requirePowerCurve, type PowerCurve } from "../../wind/energy/power-curve";

/** What an analysis cannot learn from the record. */
export interface AnalysisOptions {
  /** The turbine whose energy is wanted. Any warnings from `readPowerCurve` are passed on. */
  powerCurve?: PowerCurve & { warnings?: readonly string[] };
  /** Metres. The wind is extrapolated to this height, and the energy is computed there. */
  hubHeight?: number;
  /** The power law's exponent for that extrapolation. A mast's own unless given. */
  shearExponent?: number;
  /** Speeds below this, in m/s, are calm. Otherwise only 0 is. */
  calmBelow?: number;
  /** The step, in degrees, to which directions were rounded. Roses then share each wind among its possible sectors. */
  directionStep?: number;
  /** Called before each method, with the share of the methods that is done. */
  onProgress?: (progress: { share: number; step: string }) => void;
}

type NumberName = Exclude<keyof AnalysisOptions, "powerCurve" | "onProgress">;

const RANGES: Record<NumberName, readonly [least: number, greatest: number]> = {
  hubHeight: [1, 1000],
  shearExponent: [-1, 1],
  calmBelow: [0, 10],
  directionStep: [0, 90],
};

/** The options' names. */
export const ANALYSIS_OPTIONS = [...Object.keys(RANGES), "powerCurve", "onProgress"];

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
  if (options.powerCurve !== undefined) requirePowerCurve(options.powerCurve);
}
