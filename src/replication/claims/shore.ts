// How far from the sea a station stands, so that coast and interior are told apart by the map and not by their wind.
import { kilometresBetween, type Position } from "../../basics/position";
import { installedPath, readText } from "../../package-root";

/** A TopoJSON file's lines: each point is a step from the one before, on a grid. */
interface Outlines {
  arcs: [number, number][][];
  transform: { scale: [number, number]; translate: [number, number] };
}

/** The distance of each place from Natural Earth's 1:10 million shore, which has no lakes; 0 at sea. Good to a few km. */
export function kilometresInland(places: readonly Position[]): number[] {
  const { arcs, transform } = JSON.parse(readText(installedPath("world-atlas/land-10m.json"))) as Outlines;
  const { scale, translate } = transform;
  const found = places.map((place) => ({ place, nearest: Infinity, isOnLand: false }));
  for (const arc of arcs) {
    let [latitude, longitude] = [translate[1], translate[0]];
    for (let index = 0; index < arc.length; index++) {
      const [east, north] = [arc[index][0] * scale[0], arc[index][1] * scale[1]];
      longitude += east;
      latitude += north;
      if (index === 0 || Math.abs(east) > 180) continue;
      for (const each of found) {
        const [eastOf, northOf] = [longitude - each.place.longitude, latitude - each.place.latitude];
        // The way from land to the North Pole crosses the shore an odd number of times.
        if (eastOf > 0 !== eastOf - east > 0 && northOf > (north * eastOf) / east) each.isOnLand = !each.isOnLand;
        // A degree of latitude is over 111 km, which rules most points out at once.
        if (111 * Math.abs(northOf) < each.nearest)
          each.nearest = Math.min(each.nearest, kilometresBetween(each.place, { latitude, longitude }));
      }
    }
  }
  return found.map(({ nearest, isOnLand }) => (isOnLand ? nearest : 0));
}
