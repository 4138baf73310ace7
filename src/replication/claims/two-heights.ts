import { needs } from "./claim-test";
import type { WindRecord } from "../../wind/record/record";

/** The heights of a record's two levels nearest a paper's, each within `factor` of it. */
export function heightsNear(
  record: WindRecord,
  wanted: readonly [number, number],
  factor: number,
): [low: number, high: number] {
  const known = record.levels.flatMap(({ height, speed }) =>
    height && speed.some((value) => value > 0) ? height : [],
  );
  needs(new Set(known).size > 1, "speeds at two known heights");
  const away = (height: number, place: number) => Math.abs(Math.log(height / wanted[place]));
  // Between levels close together, the sensors' errors outweigh the shear.
  const [best] = known
    .flatMap((low) => known.filter((high) => high >= 1.5 * low).map((high): [number, number] => [low, high]))
    .filter((pair) => pair.every((height, place) => away(height, place) <= Math.log(factor)))
    .sort((one, other) => away(one[0], 0) + away(one[1], 1) - away(other[0], 0) - away(other[1], 1));
  const spans = wanted.map((height) => `${Math.ceil(height / factor)} to ${Math.floor(height * factor)} m`);
  needs(best, `a level at ${spans[0]}, and one at least half as high again at ${spans[1]}`);
  needs(record.time, "time stamps");
  return best;
}
