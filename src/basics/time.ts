export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Time stamps in epoch milliseconds, oldest first, and how they are meant. */
export interface Stamps {
  time?: Float64Array | null;
  stampMarks?: "start" | "end";
  utcOffsetMinutes?: number | null;
}

/** Milliseconds to add to a stamp to get a moment inside its interval, on the station's clock. */
export function clockShift({ stampMarks, utcOffsetMinutes }: Stamps): number {
  return (utcOffsetMinutes ?? 0) * MINUTE - (stampMarks === "end" ? 1 : 0);
}

/** The usual milliseconds between stamps, as `typicalStep` describes; null without two different ones. */
export function stepOrNull({ time }: Stamps): number | null {
  if (!time || !(time[time.length - 1] > time[0])) return null;
  const steps = sampleSteps(time);
  if (areEqual(steps)) return steps[0];
  const rounded = steps.slice().sort();
  const median = rounded[(rounded.length - 1) >> 1];
  const share = (test: (step: number) => boolean) => steps.filter(test).length / steps.length;
  if (median >= 28 * DAY || share((step) => step === median) > 0.5) return median;
  // Extra reports fall on any minute, and make no step of one minute.
  const isBase = (base: number) =>
    (base >= 5 * MINUTE || share((step) => step === base) >= 0.2) &&
    share((step) => step % base === 0) >= 0.95;
  return [...new Set(rounded.filter((step) => step < median))].slice(0, 20).reverse().find(isBase) ?? median;
}

const SAMPLED_STEPS = 10_000;

function sampleSteps(time: Float64Array): Float64Array {
  const steps = new Float64Array(Math.min(time.length, SAMPLED_STEPS + 1));
  const stride = Math.max(1, (time.length - 1) / SAMPLED_STEPS);
  let count = 0;
  for (let row = 1; row < time.length; row++) {
    // The golden ratio keeps the samples from falling in step with a repeating pattern of gaps.
    const turns = count * 0.618034;
    row = Math.max(row, 1 + Math.floor((count + (turns - Math.floor(turns))) * stride));
    while (row < time.length && time[row] === time[row - 1]) row++;
    if (row >= time.length) break;
    const step = time[row] - time[row - 1];
    // Loggers' clocks jitter by fractions of a second.
    steps[count++] = step >= 10_000 ? Math.round(step / 1000) * 1000 : step;
  }
  return steps.subarray(0, count);
}

function areEqual(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (values[index] !== values[0]) return false;
  return true;
}

/** The day of a moment, as "2006-03-15". */
export function dayText(moment: number): string {
  return new Date(Math.floor(moment)).toISOString().slice(0, 10);
}
