import type { Distribution } from "../laws/distribution";
import { meanAndDeviation } from "../numerics/condense";
import { normalCdf } from "../numerics/special";
import { raise } from "./fit-normal";
import { classProbability } from "./truncation";

/** The distance of v^b from normal, and the moments of v^b, for one set of counts. */
export interface PowerDistances {
  distanceAt(exponent: number): number;
  /** With the top speed as the unit. */
  relativeMoments(exponent: number): { mean: number; deviation: number };
}

/**
 * Undoes rounding and a threshold, as far as a law can: each class keeps its count, spread over thin slices in the
 * law's proportions, and the winds below the first edge are the law's. Gives the distances for any counts in these classes.
 */
export function unround(
  edges: Float64Array,
  law: Distribution,
  slices: number,
): (counts: Float64Array) => PowerDistances {
  const top = edges[edges.length - 1];
  const pieces: { place: number; share: number; middle: number; upper: number }[] = [];
  const slice = (place: number, from: number, to: number) => {
    const count = Math.ceil((slices * (to - from)) / top);
    const ends = Array.from({ length: count + 1 }, (_, end) => from + ((to - from) * end) / count);
    const chances = ends.slice(1).map((upper, index) => classProbability(law, ends[index], upper) + 1e-300);
    const whole = chances.reduce((sum, chance) => sum + chance, 0);
    chances.forEach((chance, index) => {
      pieces.push({
        place,
        share: chance / whole,
        middle: (ends[index] + ends[index + 1]) / 2,
        upper: ends[index + 1],
      });
    });
  };
  slice(-1, 0, edges[0]);
  edges.subarray(1).forEach((upper, place) => slice(place, edges[place], upper));
  const [middles, uppers] = (["middle", "upper"] as const).map((end) =>
    Float64Array.from(pieces, (piece) => Math.log(piece[end] / top)),
  );
  const hidden = edges[0] > 0 ? law.cdf(edges[0]) : 0;

  return (counts) => {
    const perCount = (1 - hidden) / counts.reduce((sum, count) => sum + count);
    const weights = Float64Array.from(
      pieces,
      ({ place, share }) => share * (place < 0 ? hidden : perCount * counts[place]),
    );
    const relativeMoments = (exponent: number) =>
      meanAndDeviation(raise({ values: middles, weights }, exponent));
    const distanceAt = (exponent: number) => {
      const { mean, deviation } = relativeMoments(exponent);
      let widest = 0;
      for (let index = 0, below = 0; index < uppers.length; index++) {
        below += weights[index];
        widest = Math.max(
          widest,
          Math.abs(below - normalCdf((Math.exp(exponent * uppers[index]) - mean) / deviation)),
        );
      }
      return widest;
    };
    return { distanceAt, relativeMoments };
  };
}
