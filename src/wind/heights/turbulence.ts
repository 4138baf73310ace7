import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions } from "../../basics/options";
import { requirePositive } from "../../basics/values";
import type { WindLevel } from "../record/record";

/** The turbulence in one class of speeds, 1 m/s wide. */
export interface TurbulenceClass {
  /** The middle of the class, a whole number of m/s. */
  speed: number;
  n: number;
  meanIntensity: number;
  /** The mean plus 1.28 standard deviations, which one interval in ten exceeds. NaN for a single row. */
  representativeIntensity: number;
}

/** What {@link turbulenceIntensity} finds. Intensities are shares: 0.12 is 12 %. */
export interface TurbulenceIntensity {
  height: number | null;
  minimumSpeed: number;
  /** The rows that have a deviation, and a speed of `minimumSpeed` or more. */
  n: number;
  meanIntensity: number;
  /** Of those rows, slowest first. An empty class is left out. */
  classes: TurbulenceClass[];
}

const NINETIETH_PERCENTILE = 1.28;

/**
 * Turbulence intensity: the standard deviation of the speed within each interval over that interval's mean, as in
 * IEC 61400-1. The ratio grows without bound in light air, so speeds under `minimumSpeed` (3.5 m/s, where the
 * 4 m/s class begins) are left out. It takes a record or one of its levels.
 *
 * @example
 * turbulenceIntensity(createRecord({ speed: [5, 10], speedDeviation: [1, 1] })).meanIntensity; // 0.15
 */
export function turbulenceIntensity(
  level: WindLevel,
  options: { minimumSpeed?: number } = {},
): TurbulenceIntensity {
  const { height, speed, speedDeviation } = requireObject(level, "a record, or one of its levels");
  const { minimumSpeed = 3.5 } = requireOptions(options, ["minimumSpeed"]);
  requirePositive(minimumSpeed, "minimumSpeed");
  if (!speedDeviation) {
    throw new InputError(
      "Turbulence intensity needs the speed's standard deviation, but there is none. Use a record that logs it.",
    );
  }
  const tallies = new Map<number, { n: number; total: number; squares: number }>();
  for (let row = 0; row < speed.length; row++) {
    if (!(speed[row] >= minimumSpeed && speedDeviation[row] >= 0)) continue;
    const middle = Math.round(speed[row]);
    const intensity = speedDeviation[row] / speed[row];
    let tally = tallies.get(middle);
    if (!tally) tallies.set(middle, (tally = { n: 0, total: 0, squares: 0 }));
    tally.n++;
    tally.total += intensity;
    tally.squares += intensity * intensity;
  }
  if (tallies.size === 0) {
    throw new InputError(
      `No row has both a standard deviation and a speed of ${minimumSpeed} m/s or more. Lower minimumSpeed.`,
    );
  }
  const classes = [...tallies]
    .sort(([slower], [faster]) => slower - faster)
    .map(([middle, { n, total, squares }]) => {
      const spread = n > 1 ? Math.sqrt(Math.max(0, squares - (total * total) / n) / (n - 1)) : NaN;
      const meanIntensity = total / n;
      const representativeIntensity = meanIntensity + NINETIETH_PERCENTILE * spread;
      return { speed: middle, n, meanIntensity, representativeIntensity };
    });
  const n = classes.reduce((count, each) => count + each.n, 0);
  const meanIntensity = classes.reduce((total, each) => total + each.n * each.meanIntensity, 0) / n;
  return { height, minimumSpeed, n, meanIntensity, classes };
}
