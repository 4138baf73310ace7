import { InputError } from "../../basics/input-error";
import { normaliseDirection, requireAngle } from "./directions";

/** One of the equal sectors of the compass. All angles are degrees clockwise from north. */
export interface CompassSector {
  label: string;
  centre: number;
  /** The anticlockwise edge, which belongs to the sector. */
  from: number;
  /** The clockwise edge, which belongs to the next. */
  to: number;
}

const POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ");

/** Returns the value if it can be a number of sectors. */
export function requireSectorCount(count: number): number {
  if (Number.isInteger(count) && count >= 1 && count <= 360) return count;
  throw new InputError(`The number of sectors must be a whole number from 1 to 360, but is ${count}.`);
}

/**
 * Equal sectors, clockwise, the first centred on north. With 4, 8 or 16 they are named as compass points,
 * and otherwise by their centres in degrees.
 *
 * @example
 * compassSectors(8)[0]; // { label: "N", centre: 0, from: 337.5, to: 22.5 }
 */
export function compassSectors(count = 16): CompassSector[] {
  return Array.from({ length: requireSectorCount(count) }, (_, index) => {
    const centre = (360 * index) / count;
    return {
      label: 16 % count === 0 && count > 1 ? POINTS[(index * 16) / count] : `${Number(centre.toFixed(1))}°`,
      centre,
      from: normaliseDirection(centre - 180 / count),
      to: centre + 180 / count,
    };
  });
}

/** {@link sectorIndex} without its checks, for loops that know the direction lies from 0° to 360°. */
export function uncheckedSectorIndex(direction: number, count: number): number {
  // The allowance keeps a direction that is on an edge, but for rounding, in the sector it opens.
  const index = ((direction * count) / 360 + 0.500000000001) | 0;
  return index === count ? 0 : index;
}

/**
 * The place, from 0, of the sector that holds a direction; −1 if the direction is missing. A sector includes
 * its anticlockwise edge, and 360° is 0°.
 *
 * @example
 * sectorIndex(22.5, 8); // 1
 */
export function sectorIndex(direction: number, count = 16): number {
  requireSectorCount(count);
  return Number.isFinite(requireAngle(direction ?? NaN))
    ? uncheckedSectorIndex(normaliseDirection(direction), count)
    : -1;
}

/**
 * Visits the sectors that a direction from 0° to 360° may lie in. One logged in steps stands for half a step to either
 * side, and each sector gets its share of that arc.
 */
export function forEachSector(
  direction: number,
  step: number,
  count: number,
  visit: (sector: number, share: number) => void,
): void {
  if (step === 0) return visit(uncheckedSectorIndex(direction, count), 1);
  // Compass points are often stored as whole degrees: 22.5 as 23.
  const point = Math.round(direction / step) * step;
  const arc = (step * count) / 360;
  const start =
    ((step >= 5 && Math.abs(direction - point) <= 0.5 ? point : direction) * count) / 360 + 0.5 - arc / 2;
  for (let sector = Math.floor(start); sector < start + arc; sector++) {
    visit((sector + count) % count, (Math.min(sector + 1, start + arc) - Math.max(sector, start)) / arc);
  }
}
