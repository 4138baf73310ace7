import { requireWind } from "../record/directions";
import { uncheckedSectorIndex } from "../record/sectors";

/** The checked options of a rose. */
export interface RoseSettings {
  sectors: number;
  speedEdges: Float64Array;
  calmBelow: number;
  /** 0 if directions are taken as exact. */
  directionStep: number;
}

const LOOKUP_CELLS = 256;

/** Counts winds by sector and speed class, in one pass and with no copy of the rows. */
export class RoseTally {
  calms = 0;
  calmSpeedTotal = 0;
  noSpeed = 0;
  noDirection = 0;
  /** Sector by sector, the count in each speed class. */
  readonly counts: Float64Array;
  readonly speedTotals: Float64Array;
  readonly cubeTotals: Float64Array;
  private readonly upperEdges: Float64Array;
  /** A first guess at a speed's class, never too high, so that many classes cost no more than few. */
  private readonly lookup = new Uint32Array(LOOKUP_CELLS + 1);
  private readonly cellsPerSpeed: number;

  constructor(readonly settings: RoseSettings) {
    const { sectors, speedEdges } = settings;
    this.upperEdges = Float64Array.of(...speedEdges, Infinity);
    this.counts = new Float64Array(sectors * this.upperEdges.length);
    this.speedTotals = new Float64Array(sectors);
    this.cubeTotals = new Float64Array(sectors);
    this.cellsPerSpeed = (LOOKUP_CELLS - 1) / (speedEdges.at(-1) ?? 1);
    for (let cell = 0, speedClass = 0; cell <= LOOKUP_CELLS; cell++) {
      while (this.upperEdges[speedClass] * this.cellsPerSpeed < cell) speedClass++;
      this.lookup[cell] = speedClass;
    }
  }

  /** Counts the rows `from` up to `to`. */
  addRows(speed: Float64Array, direction: Float64Array, from: number, to: number): void {
    const { sectors, calmBelow, directionStep } = this.settings;
    const { upperEdges, lookup, cellsPerSpeed } = this;
    for (let row = from; row < to; row++) {
      const value = speed[row];
      const angle = direction[row];
      if (value > 0 && value >= calmBelow && value < Infinity && angle >= 0 && angle <= 360) {
        let speedClass = lookup[Math.min(LOOKUP_CELLS, value * cellsPerSpeed) | 0];
        while (value >= upperEdges[speedClass]) speedClass++;
        if (directionStep === 0) this.addWind(uncheckedSectorIndex(angle, sectors), speedClass, value, 1);
        else this.spreadWind(angle, speedClass, value);
      } else if (value === 0 || (value > 0 && value < calmBelow)) {
        this.calms++;
        this.calmSpeedTotal += value;
      } else {
        requireWind(value, angle, row);
        if (Number.isNaN(value)) this.noSpeed++;
        else this.noDirection++;
      }
    }
  }

  /** Adds another tally with the same settings. */
  addTally(other: RoseTally): void {
    for (const field of ["calms", "calmSpeedTotal", "noSpeed", "noDirection"] as const)
      this[field] += other[field];
    for (const field of ["counts", "speedTotals", "cubeTotals"] as const) {
      other[field].forEach((value, index) => (this[field][index] += value));
    }
  }

  private addWind(sector: number, speedClass: number, speed: number, weight: number): void {
    this.counts[sector * this.upperEdges.length + speedClass] += weight;
    this.speedTotals[sector] += weight * speed;
    this.cubeTotals[sector] += weight * speed * speed * speed;
  }

  /** A direction logged in steps stands for half a step to either side. Each sector gets its part of that arc. */
  private spreadWind(angle: number, speedClass: number, speed: number): void {
    const { sectors, directionStep } = this.settings;
    const arc = (directionStep * sectors) / 360;
    const start = (angle * sectors) / 360 + 0.5 - arc / 2;
    for (let sector = Math.floor(start); sector < start + arc; sector++) {
      const overlap = Math.min(sector + 1, start + arc) - Math.max(sector, start);
      this.addWind((sector + sectors) % sectors, speedClass, speed, overlap / arc);
    }
  }
}

const COMMON_STEPS = [45, 30, 22.5, 20, 15, 11.25, 10, 5];

/** The step in which a vane was read, if all the winds' directions keep to one of the common steps. */
export function findDirectionStep(speed: Float64Array, direction: Float64Array): number | null {
  const seen = new Set<number>();
  let steps = COMMON_STEPS;
  // Compass points are often stored as whole degrees: 22.5 as 23.
  const keepsTo = (angle: number, step: number) =>
    Math.abs(angle - Math.round(angle / step) * step) <= (Number.isInteger(step) ? 1e-6 : 0.5);
  const stride = Math.ceil(direction.length / 50_000);
  for (let row = 0; row < direction.length && steps.length > 0; row += stride) {
    const angle = direction[row];
    if (!(speed[row] > 0) || Number.isNaN(angle) || seen.has(angle)) continue;
    seen.add(angle);
    steps = steps.filter((step) => keepsTo(angle, step));
  }
  // A handful of round directions proves nothing.
  return seen.size >= 6 ? (steps[0] ?? null) : null;
}
