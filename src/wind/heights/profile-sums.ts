import type { WindLevel } from "../record/record";
import { fitShear, type ShearFit } from "./shear";

/** A level whose height is known. */
export type KnownLevel = WindLevel & { height: number };

/** Beside winds above the minimum, a cup that shows under this share of it is dead or iced. */
const DEAD_SHARE = 1 / 6;

interface Pattern {
  n: number;
  weight: number;
  /** Weighted speeds; 0 at the levels that these rows lack. */
  sums: Float64Array;
}

/** Adds up a mast's rows apart for each set of heights that they have, so that no gap can pass for shear. */
export class ProfileSums {
  private readonly patterns = new Map<number, Pattern>();

  constructor(
    private readonly levels: readonly KnownLevel[],
    private readonly minimumSpeed: number,
    private readonly durations: Float64Array | undefined,
  ) {}

  /** The rows that count. */
  get n(): number {
    return [...this.patterns.values()].reduce((count, { n }) => count + n, 0);
  }

  /** The time that they stand for, in rows or milliseconds. */
  get weight(): number {
    return [...this.patterns.values()].reduce((total, { weight }) => total + weight, 0);
  }

  /** A row counts if it has two heights or more, and all that it has are above the minimum. */
  addRow(row: number): void {
    const { levels, minimumSpeed } = this;
    const dead = DEAD_SHARE * minimumSpeed;
    // The key has a bit for each level, which is set if the row has it.
    let [key, lowest, highest] = [0, 0, 0];
    for (let place = 0; place < levels.length; place++) {
      const speed = levels[place].speed[row];
      key *= 2;
      if (!(speed > dead)) continue;
      if (speed <= minimumSpeed) return;
      if (key++ === 0) lowest = levels[place].height;
      highest = levels[place].height;
    }
    if (highest === lowest) return;
    let pattern = this.patterns.get(key);
    if (!pattern)
      this.patterns.set(key, (pattern = { n: 0, weight: 0, sums: new Float64Array(levels.length) }));
    const weight = this.durations ? this.durations[row] : 1;
    pattern.n++;
    pattern.weight += weight;
    for (let place = 0; place < levels.length; place++) {
      const speed = levels[place].speed[row];
      if (speed > dead) pattern.sums[place] += weight * speed;
    }
  }

  /** Adds the rows `from` up to `to`. */
  addRows(from: number, to: number): this {
    for (let row = from; row < to; row++) this.addRow(row);
    return this;
  }

  /** Each level's weighted sum. Where rows lack a level, it is filled in by the power law of the levels that they have. */
  completedSums(): Float64Array {
    const total = new Float64Array(this.levels.length);
    for (const { sums } of this.patterns.values()) {
      const law = sums.includes(0) ? fitProfile(this.levels, sums) : null;
      sums.forEach(
        (sum, place) => (total[place] += sum || (law?.powerLawAt(this.levels[place].height) ?? 0)),
      );
    }
    return total;
  }

  /** The height laws of the mean profile; null if no row counts. */
  fit(): ShearFit | null {
    const { weight } = this;
    return weight > 0
      ? fitProfile(
          this.levels,
          this.completedSums().map((sum) => sum / weight),
        )
      : null;
  }
}

/** Of the levels with a speed. Anemometers at one height are averaged, so that a second boom does not double its weight. */
export function fitProfile(levels: readonly KnownLevel[], speeds: Float64Array): ShearFit {
  const present = levels.flatMap(({ height }, place) =>
    speeds[place] > 0 ? { height, speed: speeds[place] } : [],
  );
  const heights = [...new Set(present.map(({ height }) => height))];
  const means = heights.map((height) => {
    const own = present.filter((level) => level.height === height);
    return own.reduce((total, { speed }) => total + speed, 0) / own.length;
  });
  return fitShear(heights, means);
}
