import { WIDEST_ROUNDING_GAP } from "../../io/formats/binned-wind";
import type { BinnedWind } from "../../io/wind-file";
import { sum } from "../../stats/summaries/moments";
import { directionDifference } from "../../wind/record/directions";
import type { WindRose } from "../../wind/roses/rose";
import { compassSectors } from "../../wind/record/sectors";
import { unlessRefused } from "../../basics/input-error";
import { fitWeibull } from "../../stats/fitting/common-fits";
import type { SectorWeibull } from "../../wind/roses/sector-laws";
import { need } from "./parts";

/** Stands in for the size of a table that holds only shares. A fit's parameters do not depend on it. */
const NOMINAL_OBSERVATIONS = 10_000;
const ROSE_EDGES = [0, 2, 4, 6, 8, 10, Infinity];

const isCalm = (table: BinnedWind, index: number) => table.upperEdges[index] === 0;

/** A frequency table as the fits take it: classes that touch, and the calms apart. */
export function classCounts(table: BinnedWind): { edges: number[]; counts: number[]; calms: number } {
  const total = table.observations ?? NOMINAL_OBSERVATIONS;
  const result = { edges: [table.lowerEdges[0]], counts: [] as number[], calms: 0 };
  const { edges, counts } = result;
  table.shares.forEach((share, index) => {
    const count = Number((share * total).toPrecision(12));
    if (isCalm(table, index)) {
      result.calms += count;
      return;
    }
    const gap = table.lowerEdges[index] - edges[edges.length - 1];
    if (gap > WIDEST_ROUNDING_GAP) {
      edges.push(table.lowerEdges[index]);
      counts.push(0);
    } else if (counts.length > 0) edges[edges.length - 1] += gap / 2;
    edges.push(table.upperEdges[index]);
    counts.push(count);
  });
  return result;
}

/** The rose of a frequency table. Each of the table's sectors is shared among the new ones by overlap. */
export function tableRose(table: BinnedWind, count: number, source: WindRose["source"]): WindRose {
  const given = table.sectors;
  need(given, "The table has no directions.");
  const [givenWidth, width] = [360 / given.length, 360 / count];
  const overlap = (one: number, other: number) => {
    const reach = (givenWidth + width) / 2 - Math.abs(directionDifference(one, other));
    return (given.length === 1 ? width : Math.max(0, Math.min(reach, givenWidth, width))) / givenWidth;
  };
  const { centres } = table;
  const moment = (shares: readonly number[], order: number) =>
    sum(shares.map((share, index) => share * centres[index] ** order));
  const speedClasses = ROSE_EDGES.slice(1).map((to, index) => {
    const from = ROSE_EDGES[index];
    return { label: to < Infinity ? `${from}–${to} m/s` : `≥ ${from} m/s`, from, to };
  });
  const sectors = compassSectors(count).map((sector) => {
    const weights = given.map(({ centre, share }) => share * overlap(centre, sector.centre));
    const shares = centres.map((_, index) =>
      isCalm(table, index) ? 0 : sum(given.map((each, place) => weights[place] * each.shares[index])),
    );
    return {
      ...sector,
      count: NaN,
      share: sum(shares),
      meanSpeed: moment(shares, 1) / sum(shares),
      energyShare: moment(shares, 3) / moment(table.shares, 3),
      classShares: speedClasses.map(({ from, to }) =>
        sum(shares.filter((_, index) => centres[index] >= from && centres[index] < to)),
      ),
    };
  });
  const isShared = given.length !== count || given[0].centre !== 0;
  return {
    n: NaN,
    missing: NaN,
    calm: sum(table.shares.filter((_, index) => isCalm(table, index))),
    meanSpeed: table.meanSpeed,
    speedClasses,
    sectors,
    source,
    warnings: isShared
      ? [
          `The summary and the JSON give ${count} sectors. The table's ${given.length} sectors were shared among them by overlap, which smooths the rose.`,
        ]
      : [],
  };
}

/** A and k for each of a table's own sectors. */
export function tableSectorLaws(table: BinnedWind): SectorWeibull[] {
  need(table.sectors, "The table has no directions.");
  return table.sectors.map(({ centre, share, shares }) => {
    const fit = unlessRefused(() => fitWeibull(classCounts({ ...table, shares })));
    const { shape, scale } = fit?.converged ? fit : { shape: NaN, scale: NaN };
    const meanSpeed = sum(shares.map((part, index) => part * table.centres[index])) || NaN;
    return { label: `${Number(centre.toFixed(1))}°`, centre, count: NaN, share, meanSpeed, shape, scale };
  });
}

/** The rose to show. Only the JSON is bound to 16 sectors, so a table keeps its own. */
export function ownRose({
  roses,
  table,
}: {
  roses: { overall: WindRose } | null;
  table: BinnedWind | null;
}): WindRose | null {
  return (
    roses && (table?.sectors ? tableRose(table, table.sectors.length, roses.overall.source) : roses.overall)
  );
}
