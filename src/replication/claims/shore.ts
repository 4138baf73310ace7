// How far from the sea a station stands, so that coast and interior are told apart by the map and not by their wind.
import { kilometresBetween, type Position } from "../../basics/position";
import { installedPath, readText } from "../../package-root";
import { RADIANS_PER_DEGREE } from "../../wind/record/directions";

/** A TopoJSON file's lines: each point is a step from the one before, on a grid. */
interface Outlines {
  arcs: [number, number][][];
  transform: { scale: [number, number]; translate: [number, number] };
}

/** The shore is looked for no further off than this, which is under a degree of latitude. */
const FURTHEST_KM = 100;

/** The distance of each place from Natural Earth's 1:10 million shore, which has no lakes: 0 at sea, and at most 100. */
export function kilometresInland(places: readonly Position[]): number[] {
  const { arcs, transform } = JSON.parse(readText(installedPath("world-atlas/land-10m.json"))) as Outlines;
  const { scale, translate } = transform;
  const found = places.map((place) => ({ place, nearest: FURTHEST_KM, isOnLand: false }));
  // Each point of the shore concerns only the places near its meridian, so they are listed by degree of longitude.
  const byMeridian = Array.from({ length: 362 }, (_, index) =>
    found.filter(
      ({ place }) =>
        Math.abs(index - 180 - place.longitude) * Math.cos(place.latitude * RADIANS_PER_DEGREE) < 2,
    ),
  );
  for (const arc of arcs) {
    let [latitude, longitude] = [translate[1], translate[0]];
    for (let index = 0; index < arc.length; index++) {
      const east = arc[index][0] * scale[0];
      const north = arc[index][1] * scale[1];
      longitude += east;
      latitude += north;
      if (index === 0 || Math.abs(east) > 180) continue;
      for (const each of byMeridian[Math.round(longitude + 180)]) {
        const eastOf = longitude - each.place.longitude;
        const northOf = latitude - each.place.latitude;
        // The way from land to the North Pole crosses the shore an odd number of times.
        if (eastOf > 0 !== eastOf - east > 0 && northOf > (north * eastOf) / east)
          each.isOnLand = !each.isOnLand;
        if (Math.abs(northOf) < 1)
          each.nearest = Math.min(each.nearest, kilometresBetween(each.place, { latitude, longitude }));
      }
    }
  }
  return found.map(({ nearest, isOnLand }) => (isOnLand ? nearest : 0));
}
