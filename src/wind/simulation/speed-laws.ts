import { InputError } from "../../basics/input-error";
import { requireObject } from "../../basics/options";
import { requireNonNegative, requirePositive, toFinite, type Values } from "../../basics/values";
import { gammaFunction } from "../../stats/numerics/special";
import { checkClasses, type ClassCounts } from "../../stats/summaries/class-counts";
import { sum } from "../../stats/summaries/moments";
import type { WindSimulationOptions } from "./simulation-options";

/** What a simulation needs of one month's distribution of speeds. */
interface SpeedLaw {
  /** The speed that is exceeded for this share of the time. */
  exceededBy(share: number): number;
  /** The standard deviation over the mean. */
  variation: number;
}

/** The twelve months' laws: those of `speedFrequencies`, or else Weibull's. */
export function speedLaws(options: WindSimulationOptions): SpeedLaw[] {
  const given = options.speedFrequencies;
  if (given === undefined) return weibullLaws(options);
  const rival = (["shape", "scale", "meanSpeed"] as const).find((name) => options[name] !== undefined);
  if (rival) throw new InputError(`Give speedFrequencies or ${rival}, not both: the table fixes the speeds.`);
  if (!Array.isArray(given)) return new Array<SpeedLaw>(12).fill(tableLaw(given as ClassCounts));
  if (given.length !== 12) {
    throw new InputError(
      `speedFrequencies must be one table, { edges, counts }, or twelve from January on, but is a list of ${given.length}.`,
    );
  }
  return given.map(tableLaw);
}

function monthly(setting: number | Values, name: string): number[] {
  const values = typeof setting === "number" ? new Array<number>(12).fill(setting) : toFinite(setting, name);
  if (values.length !== 12) {
    throw new InputError(`${name} must be one number, or twelve from January on, but has ${values.length}.`);
  }
  return Array.from(values, (value) => requirePositive(value, name));
}

function weibullLaws(options: WindSimulationOptions): SpeedLaw[] {
  if (options.scale !== undefined && options.meanSpeed !== undefined) {
    throw new InputError("Give scale or meanSpeed, not both: with the shape, each fixes the other.");
  }
  const shapes = monthly(options.shape ?? 2, "shape");
  const moment = (month: number, order: number) => gammaFunction(1 + order / shapes[month]);
  const scales =
    options.scale === undefined
      ? monthly(options.meanSpeed ?? 6, "meanSpeed").map((speed, month) => speed / moment(month, 1))
      : monthly(options.scale, "scale");
  return shapes.map((shape, month) => ({
    exceededBy: (share) => scales[month] * (0 - Math.log(share)) ** (1 / shape),
    variation: Math.sqrt(moment(month, 2) / moment(month, 1) ** 2 - 1),
  }));
}

const SLICES = 32;

/**
 * The density at each edge: the harmonic mean of the classes that meet there, and at either end a straight
 * continuation. None is over twice its class's mean, which keeps the curve between them from going below 0.
 */
function edgeDensities(densities: Float64Array): number[] {
  const inner = Array.from(densities.subarray(1), (right, index) =>
    right > 0 && densities[index] > 0 ? 2 / (1 / right + 1 / densities[index]) : 0,
  );
  const end = (own: number, next = own) => Math.max(0, (3 * own - next) / 2);
  const last = densities.length - 1;
  return [end(densities[0], densities[1]), ...inner, end(densities[last], densities[last - 1])];
}

/**
 * Each class keeps its share, and the distribution function runs through the edges as a rising cubic. Speeds spread
 * evenly in their classes would show as steps in any finer histogram, and a fitted law would impose its own shape.
 */
function tableLaw(table: ClassCounts): SpeedLaw {
  requireObject(table, "speedFrequencies as { edges, counts }");
  const { edges, counts } = checkClasses(table, "speeds");
  if (edges[counts.length] === Infinity) {
    throw new InputError("The last class of speedFrequencies is open. End it at the highest speed to draw.");
  }
  const calms = requireNonNegative(table.calms ?? 0, "calms");
  const total = calms + requirePositive(sum(counts), "The sum of the counts of speedFrequencies");
  const slopes = edgeDensities(counts.map((count, index) => count / (edges[index + 1] - edges[index])));
  const [speeds, below] = [[edges[0]], [calms / total]];
  let [mean, meanSquare] = [0, 0];
  counts.forEach((count, index) => {
    const [start, width] = [below[below.length - 1], edges[index + 1] - edges[index]];
    for (let slice = 1; slice <= SLICES; slice++) {
      const t = slice / SLICES;
      const bend = width * t * (1 - t) * (slopes[index] * (1 - t) - slopes[index + 1] * t);
      const reached = start + (count * t * t * (3 - 2 * t) + bend) / total;
      const [share, middle] = [reached - below[below.length - 1], edges[index] + width * (t - 0.5 / SLICES)];
      mean += share * middle;
      meanSquare += share * middle ** 2;
      speeds.push(edges[index] + width * t);
      below.push(reached);
    }
  });
  return {
    variation: Math.sqrt(meanSquare / mean ** 2 - 1),
    exceededBy(share) {
      const target = (1 - share) * below[below.length - 1];
      if (target <= below[0]) return 0;
      let [low, high] = [0, below.length - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (below[middle] < target) low = middle;
        else high = middle;
      }
      return (
        speeds[low] + ((speeds[high] - speeds[low]) * (target - below[low])) / (below[high] - below[low])
      );
    },
  };
}
