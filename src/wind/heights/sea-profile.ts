import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requirePositive, toFinite, type Values } from "../../basics/values";
import { requireDifference } from "./stability";

/** One observation over the sea, and the constants of the theory. */
export interface SeaProfileOptions {
  /** The measured wind, m/s. */
  speed: number;
  /** Metres above the water at which it was measured. */
  height: number;
  /** The heights at which the wind is wanted, metres. */
  toHeights: Values;
  /** Air minus water temperature, K, taken as a difference of potential temperature. Default 0: neutral. */
  airMinusWater?: number;
  /** Metres at which the air temperature was measured. Default `height`. */
  temperatureHeight?: number;
  /** °C; it only scales the buoyancy. Default 10. */
  airTemperature?: number;
  /** Charnock's α in z₀ = α u*² / g. Default 0.0185; about 0.011 suits the open ocean. */
  charnock?: number;
  /** A fixed roughness length in metres, in place of Charnock's. */
  roughness?: number;
}

/** What {@link seaProfile} returns. */
export interface SeaProfile {
  /** The wind at each of `toHeights`, m/s. */
  speeds: number[];
  /** Each of those over the measured speed. */
  factors: number[];
  /** u*, m/s. */
  frictionVelocity: number;
  /** z₀, metres. */
  roughness: number;
  /** L, metres: positive in stable air, negative in unstable air, Infinity in neutral air. */
  obukhovLength: number;
  warnings: string[];
}

const KARMAN = 0.4;
const GRAVITY = 9.81;
const ZERO_CELSIUS = 273.15;
// Businger and Dyer's constants.
const UNSTABLE = 16;
const STABLE = 5;

/** ψ(z/L): how far stratification bends a profile away from the logarithm. */
type Correction = (stability: number) => number;

const momentumCorrection: Correction = (stability) => {
  if (stability >= 0) return -STABLE * stability;
  const x = (1 - UNSTABLE * stability) ** 0.25;
  return 2 * Math.log((1 + x) / 2) + Math.log((1 + x * x) / 2) - 2 * Math.atan(x) + Math.PI / 2;
};

const heatCorrection: Correction = (stability) =>
  stability >= 0 ? -STABLE * stability : 2 * Math.log((1 + Math.sqrt(1 - UNSTABLE * stability)) / 2);

/** The state of the surface layer. It holds 1/L, which is 0 in neutral air where L is infinite. */
interface SurfaceLayer {
  roughness: number;
  inverseLength: number;
}

/** The rise of wind or temperature from z₀ to z, in units of its surface scale over κ. */
function rise(height: number, { roughness, inverseLength }: SurfaceLayer, correction: Correction): number {
  return (
    Math.log(height / roughness) - correction(height * inverseLength) + correction(roughness * inverseLength)
  );
}

/**
 * The wind profile over the sea by Monin–Obukhov similarity: u(z) = (u* / κ) [ln(z/z₀) − ψ(z/L) + ψ(z₀/L)].
 * Air warmer than the water damps mixing, and the wind then falls off faster towards the surface. The waves,
 * and so z₀, grow with the wind (Charnock's relation), so u*, z₀ and L are found together, by iteration.
 *
 * It uses the Businger–Dyer functions with constants 16 and 5 and κ = 0.4, gives heat the roughness of
 * momentum, and ignores humidity.
 *
 * @example
 * seaProfile({ speed: 7, height: 32, toHeights: [10], airMinusWater: 3 }).factors[0]; // about 0.71
 */
export function seaProfile(options: SeaProfileOptions): SeaProfile {
  requireOptions(options, [
    "speed",
    "height",
    "toHeights",
    "airMinusWater",
    "temperatureHeight",
    "airTemperature",
    "charnock",
    "roughness",
  ]);
  const heights = Array.from(toFinite(options.toHeights, "toHeights"));
  const layer = solveSurfaceLayer(options);
  const lowest = heights.reduce((least, height) => Math.min(least, height));
  if (lowest < 10 * layer.roughness) {
    throw new InputError(
      `The profile holds only well above the roughness length, ${layer.roughness.toPrecision(2)} m, ` +
        `but toHeights includes ${lowest} m. Ask for heights of at least ten times that length.`,
    );
  }
  const measured = rise(options.height, layer, momentumCorrection);
  const factors = heights.map((height) => rise(height, layer, momentumCorrection) / measured);
  const highest = heights.reduce((most, height) => Math.max(most, height), options.height);
  return {
    speeds: factors.map((factor) => factor * options.speed),
    factors,
    frictionVelocity: (KARMAN * options.speed) / measured,
    roughness: layer.roughness,
    obukhovLength: 1 / layer.inverseLength,
    warnings: rangeWarnings(highest, highest * layer.inverseLength),
  };
}

function solveSurfaceLayer(options: SeaProfileOptions): SurfaceLayer {
  const { speed, height, temperatureHeight = height, charnock = 0.0185, roughness } = options;
  for (const [name, value] of Object.entries({ speed, height, temperatureHeight, charnock })) {
    requirePositive(value, name);
  }
  if (roughness !== undefined) {
    requirePositive(roughness, "roughness");
    if (options.charnock !== undefined) throw new InputError("Give charnock or roughness, not both.");
  }
  const buoyancy = buoyancyOf(options);
  let layer: SurfaceLayer = { roughness: roughness ?? 2e-4, inverseLength: 0 };
  for (let round = 0; round < 10_000; round++) {
    if (10 * layer.roughness > Math.min(height, temperatureHeight)) {
      throw new InputError(
        `The roughness length, ${layer.roughness.toPrecision(2)} m, is over a tenth of the measuring height, ` +
          "where the profile does not hold. Check that heights are in metres and the speed in m/s.",
      );
    }
    const friction = (KARMAN * speed) / rise(height, layer, momentumCorrection);
    const next = {
      roughness: roughness ?? (charnock * friction ** 2) / GRAVITY,
      inverseLength:
        (KARMAN ** 2 * buoyancy) / (friction ** 2 * rise(temperatureHeight, layer, heatCorrection)),
    };
    if (settled(layer.roughness, next.roughness) && settled(layer.inverseLength, next.inverseLength)) {
      return next;
    }
    // Past the critical Richardson number, 1/L grows without limit.
    if (!(next.inverseLength * height < 1e4)) break;
    layer = next;
  }
  throw new InputError(
    `With air minus water at ${options.airMinusWater} K, ${speed} m/s at ${height} m is too light to keep the ` +
      "air turbulent, and the theory has no solution. Leave such observations out.",
  );
}

function settled(before: number, after: number): boolean {
  return Math.abs(after - before) <= 1e-13 * Math.abs(after);
}

/** g Δθ / T, in m/s². */
function buoyancyOf({ airMinusWater = 0, airTemperature = 10 }: SeaProfileOptions): number {
  requireDifference(airMinusWater, "airMinusWater");
  if (!(Number.isFinite(airTemperature) && Math.abs(airTemperature) <= 70)) {
    throw new InputError(`airTemperature must be in °C, from −70 to 70, but is ${airTemperature}.`);
  }
  return (GRAVITY * airMinusWater) / (ZERO_CELSIUS + airTemperature) + 0;
}

function rangeWarnings(height: number, stability: number): string[] {
  if (stability >= -2 && stability <= 1) return [];
  const effect = stability > 0 ? "they tend to overstate the shear" : "convection takes over";
  return [
    `At ${height} m, z/L is ${stability.toFixed(2)}. The Businger–Dyer functions rest on measurements ` +
      `from about −2 to 1; beyond that ${effect}.`,
  ];
}
