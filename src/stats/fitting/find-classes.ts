import { sortPoints, type Points } from "../numerics/condense";
import { extent } from "../numerics/order";
import { tally } from "../numerics/tally";

/** What shows a scale of classes. */
const SCALE = {
  fewestRows: 50,
  /** Its different readings, with any strays. So many first rows rule out most records. */
  mostReadings: 40,
  firstRows: 400,
  /** A gap is trusted between readings that each occur so often. */
  fewestRepeats: 3,
  /** In m/s, for a gap that counts. Whole m/s that are written in mph lie up to 1.34 apart. */
  leastGap: 1.4,
  /** The last two gaps over the first two. */
  leastGrowth: 1.15,
  /** A table in whole units may have a gap of 2 after one of 3. Rounding twice leaves 1 after 2. */
  leastOfEarlier: 0.6,
  /** The readings that an even step would have put into the gaps. */
  fewestLacking: 12,
  /** A stray is so many times rarer than a reading on each side of it. */
  strayRarity: 20,
};

/** Force B is 0.836 B^1.5 m/s. Tables in whole knots or whole m/s miss that by up to `slack`. */
const FORCE = { unit: 0.836, power: 2 / 3, slack: 0.7 };
export const KNOT = 1852 / 3600;
/** The least readings of forces 1 to 12 in the WMO's table. Its two columns do not quite agree. */
const FORCES_FROM = {
  tenths: [3, 16, 34, 55, 80, 108, 139, 172, 208, 245, 285, 327].map((tenths) => (tenths - 0.5) / 10),
  knots: [1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64].map((knots) => (knots - 0.5) * KNOT),
};
const MOST_ADDED = 20;

/**
 * The edges of the classes, if a `sample` of the `speed`'s winds keeps to a few readings with growing gaps, like
 * Beaufort's forces or the marks of Wild's plate. `step` is the even step that would be taken otherwise.
 */
export function findClasses(
  sample: Float64Array,
  step: number | null,
  speed: Float64Array,
): number[] | undefined {
  if (sample.length < SCALE.fewestRows) return undefined;
  if (tally(sample.subarray(0, SCALE.firstRows)).values.length > SCALE.mostReadings) return undefined;
  const all = sortPoints(tally(sample));
  const scale = [all, withoutStrays(all)].find((readings) => hasGrowingGaps(readings, step ?? 1e-4));
  if (!scale) return undefined;
  const { highest } = extent(speed, 0);
  const forces = FORCES_FROM[step === KNOT ? "knots" : "tenths"];
  const top = forces.findIndex((edge) => edge > highest);
  if (!areForces(scale.values)) return edgesBetween(scale, highest);
  return top < 0 ? [...forces, highest + 2] : forces.slice(0, top + 1);
}

function areForces(readings: Float64Array): boolean {
  const { unit, power, slack } = FORCE;
  const speeds = readings.map((reading) => unit * Math.round((reading / unit) ** power) ** (1 / power));
  return speeds.every(
    (speed, place) => speed > (speeds[place - 1] ?? 0) && Math.abs(speed - readings[place]) < slack,
  );
}

function withoutStrays({ values, weights }: Points): Points {
  const isKept = (_: number, place: number) =>
    [weights.subarray(0, place), weights.subarray(place + 1)].some((side) =>
      side.every((count) => count < SCALE.strayRarity * weights[place]),
    );
  return { values: values.filter(isKept), weights: weights.filter(isKept) };
}

function hasGrowingGaps({ values, weights }: Points, step: number): boolean {
  if (values.length > SCALE.mostReadings) return false;
  const gaps: number[] = [];
  let [lacking, holes] = [0, 0];
  for (let place = 1; place < values.length; place++) {
    const repeats = Math.min(weights[place - 1], weights[place]);
    if (repeats < SCALE.fewestRepeats) continue;
    const gap = values[place] - values[place - 1];
    if (gap < SCALE.leastOfEarlier * Math.max(...gaps)) return false;
    gaps.push(gap);
    if (gap < SCALE.leastGap || Math.round(gap / step) < 2) continue;
    lacking += repeats;
    holes++;
  }
  const growth = (gaps[gaps.length - 1] + gaps[gaps.length - 2]) / (gaps[0] + gaps[1]);
  return gaps.length >= 3 && growth > SCALE.leastGrowth && holes >= 2 && lacking >= SCALE.fewestLacking;
}

/** Halfway between the readings: in speed or in force, whichever spaces them more evenly. */
function edgesBetween({ values, weights }: Points, highest: number): number[] {
  const unevenness = (power: number) => {
    const gaps = values.map((value, place) => value ** power - (values[place - 1] ?? 0) ** power);
    return gaps.reduce(
      (sum, gap, place) => (place ? sum + weights[place] * Math.abs(Math.log(gap / gaps[place - 1])) : 0),
      0,
    );
  };
  const power = unevenness(FORCE.power) < unevenness(1) ? FORCE.power : 1;
  const marks = Array.from(values, (value) => value ** power);
  const [first, last] = [marks[1] - marks[0], marks[marks.length - 1] - marks[marks.length - 2]];
  // Calm is the mark below the lowest, unless there is room for another.
  const below = marks[0] < 1.5 * first ? 0 : marks[0] - first;
  const edges = marks.map((mark, place) => (mark + (marks[place - 1] ?? below)) / 2);
  edges.push(marks[marks.length - 1] + last / 2);
  // The sample may have missed the strongest winds.
  for (let added = 0; added < MOST_ADDED && edges[edges.length - 1] <= highest ** power; added++)
    edges.push(edges[edges.length - 1] + last);
  return edges.map((edge) => Number((edge ** (1 / power)).toPrecision(6)));
}
