import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { kilometresBetween } from "../../basics/position";
import { parsePlace, type ReadOptions } from "../options";

/** Degrees north and east. */
export type Place = readonly [latitude: number, longitude: number];

/** A place may lie this far from a point, in km, even where the file shows no wider spacing. */
const NEAR = 50;

const show = ([latitude, longitude]: Place) =>
  [latitude, longitude > 180 ? longitude - 360 : longitude]
    .map((value) => Number(value.toFixed(4)))
    .join(",");

const positionOf = ([latitude, longitude]: Place) => ({ latitude, longitude });

/** The point of a grid that is nearest to `at`. A grid of one point needs no choice. */
export function chooseGridPoint(
  count: number,
  placeOf: (index: number) => Place,
  at: ReadOptions["at"],
): { index: number; within: string; warnings: string[] } {
  const span = `from ${show(placeOf(0))} to ${show(placeOf(count - 1))}`;
  if (at === undefined) {
    if (count === 1) return { index: 0, within: "", warnings: [] };
    throw new InputError(
      `It holds ${count} places, ${span}. Choose one by latitude and longitude, as in ${optionHint("at", show(placeOf(0)))}.`,
    );
  }
  const nearest = (place: Place, except = -1) => {
    let best = { index: -1, distance: Infinity };
    for (let index = 0; index < count; index++) {
      const distance = kilometresBetween(positionOf(place), positionOf(placeOf(index)));
      if (distance < best.distance && index !== except) best = { index, distance };
    }
    return best;
  };
  const wanted = parsePlace(at) as Place;
  const { index, distance } = nearest(wanted);
  if (index < 0) throw new InputError("Its latitudes and longitudes are missing. Download it again.");
  const point = placeOf(index);
  const spacing = count > 1 ? nearest(point, index).distance : 0;
  if (distance > Math.max(NEAR, 1.5 * spacing)) {
    throw new InputError(
      `${show(wanted)} is ${Math.round(distance)} km from the nearest place in the file, ${show(point)}. Check ${optionHint("at")}: the latitude comes first, and south and west are negative.`,
    );
  }
  const moved = `The grid point nearest to ${show(wanted)} was read: ${show(point)}, ${distance.toFixed(1)} km away.`;
  return { index, within: `at ${show(point)}`, warnings: distance >= 0.5 ? [moved] : [] };
}
