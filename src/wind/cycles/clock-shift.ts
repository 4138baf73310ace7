import { typicalStep } from "../record/calendar";
import { DAY, HOUR } from "../../basics/time";
import type { WindRecord } from "../record/record";
import { alongside, meansOnGrid, type Grid, type GridMeans } from "./concurrent";
import { describePairs, pairSums } from "./pair-sums";

/**
 * The shift, in whole hours or days, by which a site's speeds follow a reference's clearly better; otherwise 0. It is
 * no fault of a clock if it only centres the site's rows on a reference's spot readings.
 */
export function findClockShift(
  site: WindRecord,
  reference: WindRecord,
  means: GridMeans,
  grid: Grid,
): { shift: number; isFault: boolean } {
  const unexplained = (shift: number) => {
    const own = meansOnGrid(site, site.speed, grid, shift);
    const { n, correlation } = describePairs(pairSums(alongside(means, own), own.values));
    return n >= 100 && correlation > 0.3 ? 1 - correlation ** 2 : Infinity;
  };
  if (grid.step > DAY) return { shift: 0, isFault: false };
  const stride =
    grid.step === DAY ? DAY : HOUR * Math.max(1, Math.round(Math.min(typicalStep(site), grid.step) / HOUR));
  const reach = Math.ceil((26 * HOUR) / stride);
  let [shift, least] = [0, 0.98 * unexplained(0)];
  for (let strides = -reach; strides <= reach; strides++) {
    const left = unexplained(strides * stride);
    if (left < least - 1e-9) [shift, least] = [strides * stride, left];
  }
  const towardsMiddle = reference.stampMarks === "end" ? -shift : shift;
  return { shift, isFault: towardsMiddle < 0 || towardsMiddle > grid.step / 2 };
}
