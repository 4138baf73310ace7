import { unlessRefused } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { fitWeibull } from "../../stats/fitting/common-fits";
import { extent } from "../../stats/numerics/order";
import { toReadings } from "../../stats/fitting/prepare-sample";
import { measureRecord } from "../record/measurement";
import { requireDirection, type WindRecord } from "../record/record";
import { windRose } from "./rose";

/** One sector's share of the time, and the Weibull law of its winds. */
export interface SectorWeibull {
  label: string;
  /** Degrees from north. */
  centre: number;
  /** Rows; with rounded directions or a changing time step, it can have a fraction. */
  count: number;
  /** Of all the time, calms included. */
  share: number;
  /** m/s, without the calms. */
  meanSpeed: number;
  /** k. NaN, like the scale, if the sector has under 30 winds or the fit fails. */
  shape: number;
  /** A, m/s. */
  scale: number;
}

const FEWEST_WINDS = 30;
const CLASSES = 150;

/**
 * A and k for each direction, as a wind atlas gives them: 12 sectors unless given. The fits are by maximum
 * likelihood, and allow for the record's rounding of speeds and directions, its threshold and its time step.
 * Speeds finer than about a 150th of the highest are fitted in classes of that width.
 *
 * @example
 * weibullBySector(simulateWind({ seed: 1 })).map(({ label, shape, scale }) => [label, shape, scale]);
 */
export function weibullBySector(
  record: WindRecord,
  options: { sectors?: number; calmBelow?: number } = {},
): SectorWeibull[] {
  const { sectors = 12, calmBelow: asked } = requireOptions(options, ["sectors", "calmBelow"]);
  requireDirection(record, "A law for each sector");
  const measured = measureRecord(record);
  const { step, classEdges, calmBelow, cut } = toReadings(measured, { calmBelow: asked });
  const reach = Math.max(0, extent(record.speed, 0).highest - calmBelow) || 1;
  const width = step ? step * Math.ceil(reach / CLASSES / step) : reach / CLASSES;
  const inner =
    classEdges?.slice(1) ??
    Array.from({ length: Math.ceil(reach / width) }, (_, edge) => calmBelow + (edge + 1) * width);
  return windRose(measured, { sectors, calmBelow, speedEdges: inner }).sectors.map((sector) => {
    const { label, centre, count, share, meanSpeed, classShares } = sector;
    const classes = {
      edges: [cut, ...inner, Infinity],
      counts: classShares.map((part) => (count * part) / share),
    };
    const fit = count >= FEWEST_WINDS ? unlessRefused(() => fitWeibull(classes, { threshold: cut })) : null;
    const { shape, scale } = fit?.converged ? fit : { shape: NaN, scale: NaN };
    return { label, centre, count, share, meanSpeed, shape, scale };
  });
}
