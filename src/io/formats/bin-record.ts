import { InputError } from "../../basics/input-error";
import { requirePositive } from "../../basics/values";
import { extent } from "../../stats/numerics/order";
import { classOf } from "../../stats/summaries/logged";
import { sum } from "../../stats/summaries/moments";
import { seasonWeights } from "../../wind/cycles/season-weights";
import { measureRecord } from "../../wind/record/measurement";
import { requireDirection, type WindRecord } from "../../wind/record/record";
import { forEachSector, requireSectorCount } from "../../wind/record/sectors";
import type { BinnedWind } from "../wind-file";
import { toBinnedWind } from "./binned-wind";

/** A record as a table of speed classes and sectors. */
export function binRecord(
  given: WindRecord,
  { sectors = 12, classWidth = 1 }: { sectors?: number; classWidth?: number },
): BinnedWind {
  const direction = requireDirection(given, "A WAsP table");
  const record = measureRecord(given);
  const { speed, measurement } = record;
  // Even an exact speed is given a hair's width, so that one on an edge is halved.
  const reach = Math.max((measurement.resolution ?? 0) / 2 / requirePositive(classWidth, "classWidth"), 1e-6);
  const edges = measurement.classEdges?.map((edge) => edge / classWidth);
  const spanOf = (value: number) =>
    edges?.slice(classOf(value, edges)) ?? [Math.max(0, value - reach), value + reach];
  const classes = Math.ceil(spanOf(Math.max(0, extent(speed).highest) / classWidth)[1]);
  if (classes > 10_000)
    throw new InputError(`classWidth ${classWidth} makes ${classes} classes. Use a wider one.`);
  const table = Array.from({ length: requireSectorCount(sectors) }, () => new Array<number>(classes).fill(0));
  const aimless = new Array<number>(classes).fill(0);
  const { weights } = seasonWeights(record);
  speed.forEach((value, row) => {
    const weight = weights ? weights[row] : 1;
    if (value === 0) aimless[0] += weight;
    if (!(value > 0)) return;
    const [from, to] = spanOf(value / classWidth);
    const spread = (counts: number[], share: number) => {
      for (let place = Math.floor(from); place < to; place++) {
        counts[place] += (weight * share * (Math.min(place + 1, to) - Math.max(place, from))) / (to - from);
      }
    };
    if (Number.isNaN(direction[row])) spread(aimless, 1);
    else
      forEachSector(direction[row], measurement.directionStep ?? 0, sectors, (sector, share) =>
        spread(table[sector], share),
      );
  });
  const overall = table.map((counts) => sum(counts));
  if (sum(overall) === 0) {
    throw new InputError(
      `A WAsP table needs rows with both a wind and a direction, but ${record.label} has none.`,
    );
  }
  aimless.forEach((count, place) => {
    // A few winds of a class say less of its directions than the whole rose does.
    const own = table.map((counts) => counts[place]);
    const pattern = place > 0 && sum(own) >= count ? own : overall;
    if (count > 0)
      table.forEach((counts, sector) => (counts[place] += (count * pattern[sector]) / sum(pattern)));
  });
  return toBinnedWind({
    lowerEdges: aimless.map((_, place) => place * classWidth),
    upperEdges: aimless.map((_, place) => (place + 1) * classWidth),
    weights: table,
    sectorCentres: table.map((_, sector) => (360 * sector) / sectors),
    areCounts: false,
  });
}
