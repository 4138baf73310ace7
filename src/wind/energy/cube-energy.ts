import { shareOfClassAbove, type FrequencyTable } from "../../stats/summaries/frequency-table";
import { InputError } from "../../basics/input-error";
import { fitPolynomial } from "../../stats/regression/linear-model";
import { dropMissing } from "../../stats/summaries/moments";
import { requireOptions } from "../../basics/options";
import { rangeOf } from "../../stats/numerics/order";
import { requireNonNegative, requirePositive, toFinite, type Values } from "../../basics/values";

/** The motor and the period for {@link cubeEnergy}. */
export interface CubeEnergyOptions {
  /** The speed at which the motor starts, m/s. 0 unless given. */
  cutIn?: number;
  /** The motor is stopped above this speed, m/s. Never, unless given. */
  cutOut?: number;
  /** The years that the readings span; the result is per year. 1 unless given. */
  years?: number;
  /** True divides a class that holds the cut-in or cut-out by linear interpolation. Otherwise its own speed decides. */
  splitClasses?: boolean;
}

/** What an ideal motor gets from a set of readings, per year, in m³/s³. */
export interface CubeEnergy {
  /** Q(v₀): `cubes` less v₀³ for each reading. */
  energy: number;
  /** Σv³ over the readings at which the motor runs. */
  cubes: number;
  /** The number of those readings. */
  readings: number;
}

/**
 * The energy Q(v₀) = Σ(v³ − v₀³) over the readings above the cut-in v₀, from a frequency table or from the
 * speeds themselves (Kärsna 1940, equations 25 and 27). It compares sites; {@link kilowattHoursPerCube} converts it.
 *
 * @example
 * cubeEnergy([3, 7]).energy; // 370
 * cubeEnergy([3, 7], { cutIn: 5 }).energy; // 218
 */
export function cubeEnergy(wind: FrequencyTable | Values, options: CubeEnergyOptions = {}): CubeEnergy {
  requireOptions(options, ["cutIn", "cutOut", "years", "splitClasses"]);
  const { cutIn = 0, cutOut = Infinity, years = 1, splitClasses = false } = options;
  requirePositive(years, "years");
  if (!(cutOut > requireNonNegative(cutIn, "cutIn")))
    throw new InputError(`cutOut must be above cutIn, ${cutIn}, but is ${cutOut}.`);
  let [cubes, readings] = [0, 0];
  const add = (speed: number, count: number) => {
    if (speed < 0) throw new InputError(`A speed must be 0 or more, but one is ${speed}.`);
    if (speed <= cutIn || speed > cutOut) return;
    cubes += count * speed * speed * speed;
    readings += count;
  };
  if (!isTable(wind)) {
    for (const speed of toFinite(dropMissing(wind), "speeds")) add(speed, 1);
  } else if (splitClasses) {
    wind.counts.forEach((count, index) => {
      const share = shareOfClassAbove(wind, index, cutIn) - shareOfClassAbove(wind, index, cutOut);
      if (share > 0) add(speedOfPart(wind, index, cutIn, cutOut), count * share);
    });
  } else {
    wind.counts.forEach((count, index) => add(wind.values[index], count));
  }
  return {
    energy: (cubes - readings * cutIn ** 3) / years,
    cubes: cubes / years,
    readings: readings / years,
  };
}

function isTable(wind: FrequencyTable | Values): wind is FrequencyTable {
  return typeof wind === "object" && wind !== null && "percentAtOrAbove" in wind;
}

/** The part of a class between two speeds has its speed where the whole class has its own: mid-way, as a rule. */
function speedOfPart(
  { edges, values }: FrequencyTable,
  index: number,
  cutIn: number,
  cutOut: number,
): number {
  const [lower, upper] = [edges[index], edges[index + 1]];
  if (upper === Infinity) return values[index];
  const [from, to] = [Math.max(lower, cutIn), Math.min(upper, cutOut)];
  return from + ((to - from) * (values[index] - lower)) / (upper - lower);
}

/**
 * The factor μ that turns Q(v₀) into kWh, for a motor known by one rating: `watts` at `speed`
 * (Kärsna 1940, equation 27b). A reading stands for 8 hours unless `hoursPerReading` says otherwise.
 *
 * @example
 * kilowattHoursPerCube({ watts: 100, speed: 8, cutIn: 4.5 }); // 0.0019
 */
export function kilowattHoursPerCube(rating: {
  watts: number;
  speed: number;
  cutIn?: number;
  hoursPerReading?: number;
}): number {
  requireOptions(rating, ["watts", "speed", "cutIn", "hoursPerReading"]);
  const { watts, speed, cutIn = 0, hoursPerReading = 8 } = rating;
  if (requirePositive(speed, "speed") <= requireNonNegative(cutIn, "cutIn")) {
    throw new InputError(`The rating's speed, ${speed} m/s, must be above the cut-in, ${cutIn} m/s.`);
  }
  const kilowattHours =
    (requirePositive(hoursPerReading, "hoursPerReading") * requirePositive(watts, "watts")) / 1000;
  return kilowattHours / (speed ** 3 - cutIn ** 3);
}

/** Q(v₀) as a function of Q, for one cut-in. */
export interface UsableEnergyCurve {
  /** Of ln Q(v₀) in powers of ln Q, the constant first. */
  coefficients: number[];
  /** The least and the greatest Q fitted: beyond them the curve is a guess. */
  range: [number, number];
  predict(energy: number): number;
}

/**
 * Learns from several sites how the usable energy Q(v₀) follows the whole energy Q. It is a parabola in the
 * logarithms, since a straight line misses calm sites, which lose the greatest share. Kärsna (1940) drew it by hand.
 *
 * @example
 * fitUsableEnergy([40, 80, 160, 320], [18, 52, 125, 270]).predict(100);
 */
export function fitUsableEnergy(energy: Values, usableEnergy: Values): UsableEnergyCurve {
  const logarithms = (values: Values, name: string) =>
    toFinite(values, name, 4).map((value) => Math.log(requirePositive(value, name)));
  const fit = fitPolynomial(logarithms(energy, "energy"), logarithms(usableEnergy, "usableEnergy"), {
    degree: 2,
  });
  return {
    coefficients: fit.coefficients,
    range: rangeOf(toFinite(energy)),
    predict: (whole) => Math.exp(fit.predict(Math.log(requirePositive(whole, "energy")))),
  };
}
