import { requirePositive } from "../../basics/values";
import { jStat } from "./jstat";
import { normalQuantile } from "./special";

/** The distribution function of Student's t, to about eight decimals. */
export function studentTCdf(t: number, degreesOfFreedom: number): number {
  requirePositive(degreesOfFreedom, "degreesOfFreedom");
  if (Math.abs(t) === Infinity) return t > 0 ? 1 : 0;
  return jStat.studentt.cdf(t, degreesOfFreedom);
}

/** The quantile of Student's t, to about seven digits. */
export function studentTQuantile(probability: number, degreesOfFreedom: number): number {
  requirePositive(degreesOfFreedom, "degreesOfFreedom");
  const z = normalQuantile(probability);
  if (z === 0 || !Number.isFinite(z)) return z;
  // jstat's continued fraction runs out of steps on long records, where Fisher's expansion has no error to speak of.
  if (degreesOfFreedom > 2000) {
    const correction = (z ** 3 + z) / 4 + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degreesOfFreedom);
    return z + correction / degreesOfFreedom;
  }
  return jStat.studentt.inv(probability, degreesOfFreedom);
}
