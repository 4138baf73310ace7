import { requireWind } from "../record/directions";
import { forEachSector, uncheckedSectorIndex } from "../record/sectors";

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
  noSpeedRows = 0;
  noDirectionWeight = 0;
  noDirectionRows = 0;
  rows = 0;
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

  /** Counts the rows `from` up to `to`, each with any weight. */
  addRows(
    speed: Float64Array,
    direction: Float64Array,
    from: number,
    to: number,
    weights?: Float64Array,
  ): void {
    const { sectors, calmBelow, directionStep } = this.settings;
    const { upperEdges, lookup, cellsPerSpeed } = this;
    for (let row = from; row < to; row++) {
      const value = speed[row];
      const angle = direction[row];
      const weight = weights ? weights[row] : 1;
      if (value > 0 && value >= calmBelow && value < Infinity && angle >= 0 && angle <= 360) {
        let speedClass = lookup[Math.min(LOOKUP_CELLS, value * cellsPerSpeed) | 0];
        while (value >= upperEdges[speedClass]) speedClass++;
        if (directionStep === 0)
          this.addWind(uncheckedSectorIndex(angle, sectors), speedClass, value, weight);
        else this.spreadWind(angle, speedClass, value, weight);
      } else if (value === 0 || (value > 0 && value < calmBelow)) {
        this.calms += weight;
        this.calmSpeedTotal += weight * value;
      } else {
        requireWind(value, angle, row);
        if (Number.isNaN(value)) this.noSpeedRows++;
        else {
          this.noDirectionWeight += weight;
          this.noDirectionRows++;
        }
      }
    }
    this.rows += to - from;
  }

  /** Adds another tally with the same settings. */
  addTally(other: RoseTally): void {
    for (const field of [
      "calms",
      "calmSpeedTotal",
      "noSpeedRows",
      "noDirectionWeight",
      "noDirectionRows",
      "rows",
    ] as const)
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

  private spreadWind(angle: number, speedClass: number, speed: number, weight: number): void {
    const { sectors, directionStep } = this.settings;
    forEachSector(angle, directionStep, sectors, (sector, share) =>
      this.addWind(sector, speedClass, speed, weight * share),
    );
  }
}
