import { normalCdf } from "../../src/stats/numerics/special";
import { seededRandom } from "../../src/basics/random";
import type { Distribution } from "../../src/stats/laws/distribution";
import { createRecord } from "../../src/wind/record/create-record";
import { type RecordColumns } from "../../src/wind/record/record-columns";

export const KNOT = 1852 / 3600;
export const HOUR = 3_600_000;

/** A law's exact quantiles, in an order that has no memory. */
export function quantilesOf(law: Distribution, count = 8760): Float64Array {
  return Float64Array.from({ length: count }, (_, row) =>
    law.quantile((((row * 5417) % count) + 0.5) / count),
  );
}

/** Hours drawn from a law, whose autocorrelation falls to 1/e in a day. */
export function weatherOf(law: Distribution, hours: number, seed: number): Float64Array {
  const random = seededRandom(seed);
  const kept = Math.exp(-1 / 24);
  // Some laws' quantiles are slow, so they are read from a table over the normal score.
  const table = Float64Array.from({ length: 1201 }, (_, place) => law.quantile(normalCdf(place / 100 - 6)));
  let score = random.normal();
  return Float64Array.from({ length: hours }, () => {
    score = kept * score + Math.sqrt(1 - kept * kept) * random.normal();
    const place = Math.min(1199.99, Math.max(0, 100 * (score + 6)));
    return table[Math.floor(place)] + (place % 1) * (table[Math.floor(place) + 1] - table[Math.floor(place)]);
  });
}

/** Speeds as a logger writes them: 0 below its threshold, and otherwise rounded to its step. */
export function logged(speeds: Float64Array, step: number, threshold = 0): Float64Array {
  return speeds.map((speed) => (speed < threshold ? 0 : step ? step * Math.round(speed / step) : speed));
}

/** A record of hours from the start of 2021. */
export function hourly(speed: ArrayLike<number>, more: Partial<RecordColumns> = {}) {
  const time = Array.from(speed, (_, row) => Date.UTC(2021, 0, 1) + row * HOUR);
  return createRecord({ time, speed: Float64Array.from(speed), ...more });
}
