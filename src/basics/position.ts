/** A place on the earth, in degrees north and east. */
export interface Position {
  latitude: number;
  longitude: number;
}

/** On a sphere of the earth's mean radius. */
const KILOMETRES_PER_DEGREE = 111.195;

/** The distance along the surface, by the haversine formula. */
export function kilometresBetween(one: Position, other: Position): number {
  const radians = Math.PI / 180;
  const haversine = (degrees: number) => Math.sin((degrees * radians) / 2) ** 2;
  const shrinking = Math.cos(one.latitude * radians) * Math.cos(other.latitude * radians);
  const arc =
    haversine(other.latitude - one.latitude) + shrinking * haversine(other.longitude - one.longitude);
  return ((2 * Math.asin(Math.sqrt(Math.min(1, arc)))) / radians) * KILOMETRES_PER_DEGREE;
}

/** The position, with its longitude from −180 to 180; null if these are no coordinates. */
export function toPosition(latitude: number, longitude: number): Position | null {
  if (!(Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360)) return null;
  return { latitude, longitude: longitude > 180 ? longitude - 360 : longitude };
}
