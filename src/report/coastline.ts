import { installedPath, readText } from "../package-root";
import type { Coastline, MapBounds } from "../figures/map";
import { InputError } from "../basics/input-error";
import { mean } from "../stats/summaries/moments";

type Point = [number, number];

/** Rings are closed this far outside the bounds, out of sight. */
const MARGIN_DEGREES = 0.1;
/** Parts of the map's width. */
const FINEST_DETAIL = 2000;

/**
 * The land within some bounds, from Natural Earth's 1:10 million outlines (public domain), which the package
 * world-atlas holds. Lakes are not in it.
 */
export async function coastline(bounds: MapBounds): Promise<Coastline> {
  const { west, east, south, north } = bounds;
  if (!(west >= -180 && west < east && east <= 360 && south >= -90 && south < north && north <= 90)) {
    throw new InputError(
      "Bounds need west below east (−180 to 360) and south below north (−90 to 90), in degrees.",
    );
  }
  const { feature } = await import("topojson-client");
  const topology = JSON.parse(readText(installedPath("world-atlas/land-10m.json")));
  const { features } = feature(topology, topology.objects.land) as unknown as {
    features: { geometry: { coordinates: Point[][][] } }[];
  };
  const rings = features.flatMap(({ geometry }) => geometry.coordinates.flat());
  const reachesLatitudes = (ring: Point[]) =>
    ring.some((point) => point[1] >= south - MARGIN_DEGREES) &&
    ring.some((point) => point[1] <= north + MARGIN_DEGREES);
  return {
    bounds,
    rings: rings
      .filter(reachesLatitudes)
      .map(unwrapped)
      // A map across the date line goes on past 180° east.
      .flatMap((ring) =>
        east > 180 ? [ring, ring.map(([longitude, latitude]): Point => [longitude + 360, latitude])] : [ring],
      )
      .map((ring) => pressInto(ring, bounds))
      .filter((ring) => ring.length > 3),
  };
}

/** Undoes the jump where a ring crosses 180°, which would draw a line round the world. */
function unwrapped(ring: Point[]): Point[] {
  let previous = ring[0][0];
  const longitudes = ring.map(
    ([longitude]) => (previous = longitude + 360 * Math.round((previous - longitude) / 360)),
  );
  const turns = Math.round(mean(longitudes) / 360);
  return ring.map(([, latitude], index) => [longitudes[index] - 360 * turns, latitude]);
}

/** Moves the points outside the bounds on to their rim, and keeps only the corners of the rim. */
function pressInto(ring: Point[], { west, east, south, north }: MapBounds): Point[] {
  const clamp = (value: number, low: number, high: number) =>
    Math.round(1000 * Math.min(high + MARGIN_DEGREES, Math.max(low - MARGIN_DEGREES, value))) / 1000;
  // Points that a figure of these bounds could not tell apart are dropped.
  const grain = (east - west) / FINEST_DETAIL;
  const isNear = (a: Point, b: Point) => Math.abs(a[0] - b[0]) < grain && Math.abs(a[1] - b[1]) < grain;
  const kept: Point[] = [];
  for (const [longitude, latitude] of ring) {
    const point: Point = [clamp(longitude, west, east), clamp(latitude, south, north)];
    if (kept.length > 0 && isNear(kept[kept.length - 1], point)) continue;
    while (kept.length >= 2 && inLine(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    kept.push(point);
  }
  return kept;
}

function inLine(a: Point, b: Point, c: Point): boolean {
  return (a[0] === c[0] && b[0] === c[0]) || (a[1] === c[1] && b[1] === c[1]);
}
