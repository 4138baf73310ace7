import { optionHint } from "../../basics/option-hints";
import { MINUTE } from "../../basics/time";
import { USUAL_STEPS } from "../../stats/fitting/find-rounding";
import { snht } from "../../stats/regression/snht";
import { calendarLabel, forEachCalendarRun } from "../record/calendar";
import type { WindRecord } from "../record/record";
import { average, middle } from "./anomalies";

/** A lasting change in how a record was logged. */
export interface LoggingChange {
  /** The first month of the new way: "2015-03". */
  at: string;
  /** `resolution` and `threshold` (the lowest speed above calm) are in m/s, `step` in minutes, and `calms` a share of the rows. */
  what: "resolution" | "threshold" | "step" | "calms";
  before: number;
  after: number;
  warning: string;
}

type Change = Omit<LoggingChange, "warning">;
/** NaN where the month does not show it. */
type LoggedMonth = { at: string } & Record<Change["what"], number>;

const [FEWEST_ROWS, SAMPLED] = [20, 48];
/** A setting counts once it has held for this many months on end. */
const LASTING = 4;
/** Finer steps harm no fit, and count as 0. */
const COARSE_STEPS = USUAL_STEPS.filter((step) => step > 0.25 || step === 0.1);

/** Where the resolution, the threshold, the share of calms or the time step changes for good. None without time. */
export function findLoggingChanges(record: WindRecord): LoggingChange[] {
  const { time, speed } = record;
  if (!time) return [];
  const months: LoggedMonth[] = [];
  forEachCalendarRun(record, "year-month", (key, from, to) => {
    const month = howLogged(time.subarray(from, to), speed.subarray(from, to));
    if (month) months.push({ at: calendarLabel(key, "year-month"), ...month });
  });
  const resolutions = settingChanges(months, "resolution");
  // The lowest reading moves with the resolution, and by a step or so with the weather.
  const thresholds = settingChanges(months, "threshold").filter(
    ({ before, after }) => resolutions.length === 0 && Math.abs(after - before) > 0.25,
  );
  return [...resolutions, ...thresholds, ...settingChanges(months, "step"), ...calmChanges(months)]
    .sort((a, b) => a.at.localeCompare(b.at))
    .map((change) => ({ ...change, warning: warningOf(change) }));
}

function howLogged(time: Float64Array, speed: Float64Array): Omit<LoggedMonth, "at"> | null {
  let count = 0;
  let calms = 0;
  let lowest = Infinity;
  for (let row = 0; row < speed.length; row++) {
    const value = speed[row];
    if (value >= 0) count++;
    if (value === 0) calms++;
    else if (value < lowest) lowest = value;
  }
  if (count < FEWEST_ROWS) return null;
  const sample: number[] = [];
  const gaps = new Map<number, number>();
  for (let row = 1, stride = Math.ceil(speed.length / SAMPLED); row < speed.length; row += stride) {
    if (speed[row] > 0) sample.push(speed[row]);
    const gap = time[row] - time[row - 1];
    gaps.set(gap, (gaps.get(gap) ?? 0) + 1);
  }
  const [[gap, times], second] = [...gaps].sort((a, b) => b[1] - a[1]);
  return {
    resolution: sample.length < FEWEST_ROWS ? NaN : (COARSE_STEPS.find((step) => keepsTo(sample, step)) ?? 0),
    threshold: calms >= 5 && calms < count ? lowest : NaN,
    // Readings at uneven hours have no one step.
    step: gap > 0 && times > 3 * (second?.[1] ?? 0) ? Math.round(gap / 1000) / (MINUTE / 1000) : NaN,
    calms: calms / count,
  };
}

function keepsTo(sample: readonly number[], step: number): boolean {
  // Whole knots and the like are often written in tenths of m/s.
  const tolerance = [1, 0.5, 0.1].includes(step) ? 1e-4 : 0.0501;
  return sample.every((value) => Math.abs(value - step * Math.round(value / step)) <= tolerance);
}

function settingChanges(months: readonly LoggedMonth[], what: Change["what"]): Change[] {
  const known = months.filter((month) => !Number.isNaN(month[what]));
  const changes: Change[] = [];
  let before: number | undefined;
  for (let index = 0; index + LASTING <= known.length; index++) {
    const { at, [what]: after } = known[index];
    if (after === before || known.slice(index, index + LASTING).some((month) => month[what] !== after))
      continue;
    if (before !== undefined) changes.push({ at, what, before, after });
    before = after;
  }
  return changes;
}

/** Calms come and go with the seasons, so it takes a year on each side, and a change that no weather would make. */
function calmChanges(months: readonly LoggedMonth[]): Change[] {
  const shares = months.map(({ calms }) => calms);
  const cut = snht(shares.map(Math.sqrt), 12)?.at;
  if (!cut) return [];
  const sides = [shares.slice(0, cut), shares.slice(cut)];
  const [before, after] = sides.map(average);
  if (Math.max(...sides.map(middle)) < Math.max(0.005, 5 * Math.min(before, after))) return [];
  const change: Change = { at: months[cut].at, what: "calms", before, after };
  return [...calmChanges(months.slice(0, cut)), change, ...calmChanges(months.slice(cut))];
}

function warningOf({ at, what, before, after }: Change): string {
  const speed = (value: number) => (value ? `${Number(value.toPrecision(2))} m/s` : "under 0.1 m/s");
  const [subject, spell, affected] = (
    {
      resolution: ["the step between readings", speed, "The calms and the fits"],
      threshold: ["the lowest speed above calm", speed, "The calms and the fits"],
      calms: [
        "the share of calms",
        (share: number) => `${(100 * share).toFixed(1)} %`,
        "The calms and the fits",
      ],
      step: [
        "the time step",
        (minutes: number) => `${Number(minutes.toPrecision(4))} min`,
        "The spread and the extremes",
      ],
    } as const
  )[what];
  return `The logging changes in ${at}: ${subject} goes from ${spell(before)} to ${spell(after)}. ${affected} may differ on the two sides. For the later one, add ${optionHint("from", at)}.`;
}
