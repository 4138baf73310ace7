import { InputError } from "../../basics/input-error";
import { fitLine } from "../../stats/regression/line";
import { rangeOf } from "../../stats/numerics/order";
import {
  requireNonNegative,
  requirePositive,
  requireSameLength,
  toFinite,
  type Values,
} from "../../basics/values";

/** The height of the known wind and the height wanted, in metres above ground. */
export interface HeightChange {
  from: number;
  to: number;
}

/** A law's parameter as a function of mean speed. The result of `fitCurve` is one. */
export interface SpeedDependentParameter {
  predict(speed: number): number;
  /** The least and the greatest speed that the function was fitted on, m/s. */
  range: readonly number[];
}

/** Options of {@link extrapolateMeanSpeed}: the heights, and one of the two parameters. */
export interface MeanSpeedExtrapolationOptions extends HeightChange {
  /** Chooses the power law. */
  exponent?: number | SpeedDependentParameter;
  /** Chooses the log law; metres. */
  roughness?: number | SpeedDependentParameter;
}

/** The result of {@link extrapolateMeanSpeed}. */
export interface MeanSpeedExtrapolation {
  /** m/s at the new height. */
  speed: number;
  law: "power" | "log";
  /** The exponent, or the roughness length in metres, that was used. */
  parameter: number;
  warnings: string[];
}

/** Both height laws, fitted to one profile. */
export interface ShearFit {
  /** Metres, as given. */
  heights: number[];
  /** m/s at those heights. */
  speeds: number[];
  /** The power law's exponent, called m or α. */
  exponent: number;
  /** The log law's roughness length z₀ in metres; NaN, with a warning, unless the speed grows with height. */
  roughness: number;
  /** The fitted power law's speed at a height. */
  powerLawAt(height: number): number;
  /** The fitted log law's speed at a height; NaN at or below the roughness length, or if there is none. */
  logLawAt(height: number): number;
  warnings: string[];
}

// At five roughness lengths a tenth more z₀ already takes 6 % off ln(z/z₀), and the error grows without bound below.
const LEAST_ROUGHNESS_LENGTHS = 5;

/**
 * The power law, also called Hellmann's: v(to) = v(from)·(to/from)^exponent.
 *
 * @example
 * powerLawSpeed(5, { from: 10, to: 100, exponent: 1 / 7 }); // 6.95
 */
export function powerLawSpeed(speed: number, options: HeightChange & { exponent: number }): number {
  const { from, to } = requireHeights(options);
  if (!Number.isFinite(options.exponent)) {
    throw new InputError(`exponent must be a number, such as 0.14, but is ${options.exponent}.`);
  }
  return requireNonNegative(speed, "speed") * (to / from) ** options.exponent;
}

/**
 * The logarithmic law of neutral air: v(to) = v(from)·ln(to/z₀) / ln(from/z₀). It blows up as
 * a height nears the roughness length z₀, so heights under 5·z₀ are refused. {@link extrapolateMeanSpeed}
 * goes lower, with a warning.
 *
 * @example
 * logLawSpeed(5, { from: 10, to: 100, roughness: 0.1 }); // 7.5
 */
export function logLawSpeed(speed: number, options: HeightChange & { roughness: number }): number {
  const { ratio, doubts } = logLaw(requireHeights(options), options.roughness);
  if (doubts.length > 0) throw new InputError(`${doubts[0]} Use a greater height, or the power law.`);
  return requireNonNegative(speed, "speed") * ratio;
}

/**
 * Moves a mean speed to another height by either law. The parameter may depend on that speed, as in Rykhlov
 * (about 2011), who found less shear in windier months. Such a function holds for means, not for single readings.
 *
 * @example
 * const exponent = fitCurve([3, 5, 7], [0.34, 0.18, 0.1], { family: "exponential" });
 * extrapolateMeanSpeed(4, { from: 10, to: 100, exponent }).speed; // 7.1
 * extrapolateMeanSpeed(9, { from: 10, to: 100, exponent }).warnings; // 9 m/s is outside 3 to 7 m/s
 */
export function extrapolateMeanSpeed(
  speed: number,
  options: MeanSpeedExtrapolationOptions,
): MeanSpeedExtrapolation {
  const heights = requireHeights(options);
  requireNonNegative(speed, "speed");
  const given = requireOneLaw(options.exponent, options.roughness);
  const warnings: string[] = [];
  const parameter = typeof given === "object" ? parameterAt(given, speed, warnings) : given;
  if (given === options.exponent) {
    return {
      speed: powerLawSpeed(speed, { ...heights, exponent: parameter }),
      law: "power",
      parameter,
      warnings,
    };
  }
  const { ratio, doubts } = logLaw(heights, parameter);
  return { speed: speed * ratio, law: "log", parameter, warnings: [...warnings, ...doubts] };
}

/**
 * Finds both laws' parameters from mean speeds at two or more heights: the exponent is the slope of ln v
 * on ln z, and z₀ is where the line of v on ln z reaches zero. With two heights both laws fit exactly.
 *
 * @example
 * const { exponent, roughness } = fitShear([10, 100], [5, 7.5]); // 0.176 and 0.1 m
 */
export function fitShear(heights: Values, speeds: Values): ShearFit {
  const [zs, vs] = [toFinite(heights, "heights", 2), toFinite(speeds, "speeds", 2)];
  requireSameLength({ heights: zs, speeds: vs });
  zs.forEach((height, index) => requirePositive(height, `heights[${index}]`));
  vs.forEach((speed, index) => requirePositive(speed, `speeds[${index}]`));
  if (zs.every((height) => height === zs[0])) {
    throw new InputError(`Every height is ${zs[0]} m. Shear needs speeds at two different heights.`);
  }
  const power = fitLine(zs.map(Math.log), vs.map(Math.log));
  const log = fitLine(zs.map(Math.log), vs);
  // With next to no shear the roughness length underflows to 0, which is no more use than none.
  const roughness = (log.slope > 0 && Math.exp(-log.intercept / log.slope)) || NaN;
  const [lowest] = rangeOf(zs);
  const warnings = Number.isNaN(roughness)
    ? [
        "The speed does not grow with height, so there is no roughness length. Check the heights and the sensors.",
      ]
    : roughnessDoubts(lowest, roughness);
  const logHeight = (height: number) => Math.log(requirePositive(height, "height"));
  return {
    heights: Array.from(zs),
    speeds: Array.from(vs),
    exponent: power.slope,
    roughness,
    powerLawAt: (height) => Math.exp(power.predict(logHeight(height))),
    logLawAt: (height) => (logHeight(height) > Math.log(roughness) ? log.predict(logHeight(height)) : NaN),
    warnings,
  };
}

/** Returns whichever parameter was given, and refuses both or neither. */
export function requireOneLaw<Exponent, Roughness>(
  exponent?: Exponent,
  roughness?: Roughness,
): NonNullable<Exponent | Roughness> {
  const given = [exponent, roughness].filter((value) => value !== undefined && value !== null);
  if (given.length === 1) return given[0];
  throw new InputError(
    "Give either exponent, for the power law, or roughness, for the log law, and not both.",
  );
}

function requireHeights(options: HeightChange): HeightChange {
  return {
    from: requirePositive(options?.from, "from, the height of the known wind,"),
    to: requirePositive(options.to, "to, the height wanted,"),
  };
}

function parameterAt(parameter: SpeedDependentParameter, speed: number, warnings: string[]): number {
  const { range } = parameter;
  if (typeof parameter.predict !== "function" || range?.length !== 2 || !(range[0] <= range[1])) {
    throw new InputError(
      "A parameter is a number, or { predict(speed), range: [least, greatest] } as fitCurve gives.",
    );
  }
  if (speed < range[0] || speed > range[1]) {
    warnings.push(
      `${brief(speed)} m/s is outside the ${brief(range[0])} to ${brief(range[1])} m/s that the parameter was fitted on.`,
    );
  }
  return parameter.predict(speed);
}

function logLaw({ from, to }: HeightChange, roughness: number) {
  const lower = Math.min(from, to);
  if (lower <= requirePositive(roughness, "roughness")) {
    throw new InputError(
      `The log law has no wind at ${lower} m, at or below the roughness length of ${brief(roughness)} m. Use a greater height, or the power law.`,
    );
  }
  return {
    ratio: Math.log(to / roughness) / Math.log(from / roughness),
    doubts: roughnessDoubts(lower, roughness),
  };
}

function roughnessDoubts(height: number, roughness: number): string[] {
  if (height >= LEAST_ROUGHNESS_LENGTHS * roughness) return [];
  return [
    `The log law is unreliable at ${height} m, under ${LEAST_ROUGHNESS_LENGTHS} times the roughness length of ${brief(roughness)} m.`,
  ];
}

const brief = (value: number) => Number(value.toPrecision(3));
