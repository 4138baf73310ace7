import { InputError } from "../../basics/input-error";
import type { BinnedWind } from "../wind-file";

/** A frequency table as a file gives it. Speeds are in m/s. */
export interface ClassTable {
  lowerEdges: number[];
  upperEdges: number[];
  /** Halfway between the edges unless given. */
  centres?: number[];
  /** How often each class occurs, in any unit: one list for each sector, or a single list. */
  weights: number[][];
  /** Null if the table has no directions. */
  sectorCentres: number[] | null;
  areCounts: boolean;
}

/** In m/s. Classes such as 1–3 and 4–6 leave a gap of one unit, which is only the rounding of their labels. */
export const WIDEST_ROUNDING_GAP = 1.001;

/** Unlike the library's `sum`, it leaves the refusal of bad weights to {@link toBinnedWind}. */
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Checks a frequency table and turns its weights into shares. */
export function toBinnedWind(table: ClassTable): BinnedWind {
  const { lowerEdges, upperEdges, weights, sectorCentres } = table;
  lowerEdges.forEach((lower, index) => {
    if (!(lower >= (upperEdges[index - 1] ?? 0) - 1e-9 && upperEdges[index] >= lower)) {
      throw new InputError(
        `The speed classes must rise without overlapping, but class ${index + 1} runs from ${lower} to ${upperEdges[index]} m/s.`,
      );
    }
  });
  const total = sum(weights.map(sum));
  if (!(total > 0 && total < Infinity) || weights.some((sector) => sector.some((weight) => weight < 0))) {
    throw new InputError("The frequencies must be 0 or more, and not all 0.");
  }
  const centres = table.centres ?? lowerEdges.map((lower, index) => (lower + upperEdges[index]) / 2);
  const shares = centres.map((_, index) => sum(weights.map((sector) => sector[index])) / total);
  const sectors = sectorCentres?.map((centre, index) => {
    const within = sum(weights[index]);
    return {
      centre,
      share: within / total,
      shares: weights[index].map((weight) => (within > 0 ? weight / within : 0)),
    };
  });
  return {
    lowerEdges,
    upperEdges,
    centres,
    shares,
    observations: table.areCounts ? total : null,
    meanSpeed: sum(centres.map((centre, index) => centre * shares[index])),
    sectors: sectors?.sort((a, b) => a.centre - b.centre) ?? null,
    latitude: null,
    longitude: null,
  };
}
