import { optionHint } from "../../basics/option-hints";
import { InputError } from "../../basics/input-error";
import { sum } from "../../stats/summaries/moments";
import { requireOptions } from "../../basics/options";
import { requireNonNegative, requireSameLength, toFinite, toFloat64, type Values } from "../../basics/values";
import { calendarLabel, forEachCalendarRun, type CalendarGrouping } from "../record/calendar";
import { requireDirection, type Measurement, type WindRecord } from "../record/record";
import { calmLimit, type LoggedSpeeds } from "../../stats/summaries/logged";
import { durationsOf } from "../../stats/summaries/durations";
import { findDirectionStep } from "../record/measurement";
import { RoseTally, type RoseSettings } from "./rose-tally";
import { compassSectors, requireSectorCount, type CompassSector } from "../record/sectors";

/** How a rose divides the winds. */
export interface RoseOptions {
  /** 16 unless given. */
  sectors?: number;
  /** The speeds, in m/s, at which a new class begins. 2, 4, 6, 8 and 10 unless given; none gives one class. */
  speedEdges?: Values;
  /** Speeds below this, in m/s, are calm. Otherwise only 0 is, and what a record's logger could not tell from it. */
  calmBelow?: number;
  /**
   * The step, in degrees, to which directions were rounded. Each wind is then shared among the sectors it may be from.
   * A measured record's own unless given.
   */
  directionStep?: number;
}

/** One sector of a {@link WindRose}. */
export interface RoseSector extends CompassSector {
  /** Rows; with a `directionStep` or a changing time step, it can have a fraction. */
  count: number;
  /** Of all the time that has a speed, calms included. Winds without a direction are shared out in proportion. */
  share: number;
  /** m/s; NaN for an empty sector. */
  meanSpeed: number;
  /** The sector's part of the sum of cubed speeds, and so of the wind's energy. */
  energyShare: number;
  /** `share`, split by speed class. */
  classShares: number[];
}

/** How often the wind blows from each direction. What a table of frequencies cannot tell is NaN. */
export interface WindRose {
  /** Rows in the rose: calms, and winds with a direction. */
  n: number;
  /** Rows left out for want of a speed or a direction. */
  missing: number;
  /** The share of calms. With the sectors' shares it sums to 1. */
  calm: number;
  /** m/s, over the rose's rows, with calms at their logged speeds. */
  meanSpeed: number;
  /** Each includes `from` and excludes `to`, in m/s. */
  speedClasses: { label: string; from: number; to: number }[];
  /** Clockwise from north. */
  sectors: RoseSector[];
  /** The record that the rose describes, which its figures name; null for bare columns. */
  source: { label: string; simulated: boolean } | null;
  warnings: string[];
}

/** Roses of the parts of a record, and of the whole. */
export interface GroupedRoses {
  overall: WindRose;
  /** In calendar order. A group with no usable rows is left out, so look one up by its `key`. */
  groups: { key: number; label: string; rose: WindRose }[];
}

/**
 * The wind rose of a record, of one of its levels, or of two columns. The first sector is centred on north, a
 * sector includes its anticlockwise edge, and calms belong to no sector.
 *
 * @example
 * const rose = windRose({ speed: [0, 5, 5, 5], direction: [0, 360, 90, 100] }, { sectors: 4 });
 * rose.sectors.map(({ share }) => share); // [0.25, 0.5, 0, 0]
 */
export function windRose(
  wind: { speed: Values; direction: Values | null; label?: string; simulated?: boolean },
  options: RoseOptions = {},
): WindRose {
  if (!wind?.direction) {
    throw new InputError(
      `A wind rose needs directions, but ${wind?.label ?? "this input"} has none. Give a record with a direction column, or { speed, direction }.`,
    );
  }
  const speed = toFloat64(wind.speed, "speed");
  const direction = toFloat64(wind.direction, "direction");
  requireSameLength({ speed, direction });
  const record = "levels" in wind ? (wind as WindRecord) : null;
  const tally = new RoseTally(readOptions(options, { ...record, speed }));
  tally.addRows(speed, direction, 0, speed.length, (record && durationsOf(record)) ?? undefined);
  const { label = "wind record", simulated = false } = wind;
  const source = wind.label !== undefined || simulated ? { label, simulated } : null;
  return toRose(tally, source, stepWarnings(speed, direction, tally.settings));
}

/**
 * A rose for each year, season, month or hour of a record, and one for the whole, in a single pass.
 *
 * @example
 * windRosesBy(simulateWind({ seed: 1 }), "season", { sectors: 8 }).groups.length; // 4
 */
export function windRosesBy(
  record: WindRecord,
  by: CalendarGrouping,
  options: RoseOptions = {},
): GroupedRoses {
  const direction = requireDirection(record, "A wind rose");
  const settings = readOptions(options, record);
  const durations = durationsOf(record);
  const tallies = new Map<number, RoseTally>();
  forEachCalendarRun(record, by, (key, from, to) => {
    if (!tallies.has(key)) tallies.set(key, new RoseTally(settings));
    tallies.get(key)?.addRows(record.speed, direction, from, to, durations);
  });
  const whole = new RoseTally(settings);
  for (const tally of tallies.values()) whole.addTally(tally);
  const warnings = stepWarnings(record.speed, direction, settings);
  const { simulated } = record;
  return {
    overall: toRose(whole, { label: record.label, simulated }, warnings),
    groups: [...tallies]
      .filter(([, tally]) => tally.calms + sum(tally.counts) > 0)
      .sort(([a], [b]) => a - b)
      .map(([key, tally]) => {
        const label = calendarLabel(key, by);
        return {
          key,
          label,
          rose: toRose(tally, { label: `${record.label}, ${label}`, simulated }, warnings),
        };
      }),
  };
}

/**
 * A rose from a printed table: one frequency for each sector, clockwise from north. Counts, percentages and
 * shares all serve, with `calm` in the same unit, since they are scaled to sum to 1.
 *
 * @example
 * roseFromFrequencies([10, 20, 30, 35], { calm: 5 }).sectors[3].share; // 0.35
 */
export function roseFromFrequencies(frequencies: Values, options: { calm?: number } = {}): WindRose {
  const { calm = 0 } = requireOptions(options, ["calm"]);
  const weights = toFinite(frequencies, "frequencies");
  weights.forEach((weight, index) => requireNonNegative(weight, `frequencies[${index}]`));
  const total = sum(weights) + requireNonNegative(calm, "calm");
  if (total === 0) throw new InputError("The frequencies are all 0. A rose needs at least one above that.");
  return {
    n: NaN,
    missing: NaN,
    calm: calm / total,
    meanSpeed: NaN,
    speedClasses: speedClasses([], 0),
    sectors: compassSectors(weights.length).map((sector, index) => {
      const share = weights[index] / total;
      return { ...sector, count: NaN, share, meanSpeed: NaN, energyShare: NaN, classShares: [share] };
    }),
    source: null,
    warnings: [],
  };
}

function readOptions(
  options: RoseOptions,
  record: LoggedSpeeds & { measurement?: Measurement },
): RoseSettings {
  if (typeof options === "number") throw new InputError("Give the sectors by name, as in { sectors: 8 }.");
  requireOptions(options, ["sectors", "speedEdges", "calmBelow", "directionStep"]);
  const calmBelow = calmLimit(record, options.calmBelow);
  const edges = toFinite(options.speedEdges ?? [2, 4, 6, 8, 10], "speedEdges", 0);
  if (edges.some((edge, index) => (index === 0 ? edge < 0 : edge <= edges[index - 1]))) {
    throw new InputError(`speedEdges must rise and not be negative, but are ${edges.join(", ")}.`);
  }
  const directionStep = requireNonNegative(
    options.directionStep ?? record.measurement?.directionStep ?? 0,
    "directionStep",
  );
  if (directionStep > 90) throw new InputError(`directionStep can be 90° at most, but is ${directionStep}.`);
  return {
    sectors: requireSectorCount(options.sectors ?? 16),
    speedEdges: edges.filter((edge) => edge > calmBelow),
    calmBelow,
    directionStep,
  };
}

function speedClasses(edges: Iterable<number>, calmBelow: number): WindRose["speedClasses"] {
  const lower = [calmBelow, ...edges];
  const brief = (speed: number) => Number(speed.toFixed(2));
  return lower.map((from, index) => {
    const to = lower[index + 1] ?? Infinity;
    const label =
      to < Infinity ? `${brief(from)}–${brief(to)} m/s` : from > 0 ? `≥ ${brief(from)} m/s` : "all speeds";
    return { label, from, to };
  });
}

function stepWarnings(speed: Float64Array, direction: Float64Array, settings: RoseSettings): string[] {
  const step =
    settings.directionStep > 0 || settings.sectors === 1 ? null : findDirectionStep(speed, direction);
  if (step === null) return [];
  // Only an odd number of steps to a sector puts every edge midway between two logged values.
  const stepsPerSector = 360 / settings.sectors / step;
  if (stepsPerSector % 2 === 1) return [];
  const fault = Number.isInteger(stepsPerSector)
    ? `some lie on the sectors' edges, which turns the rose ${step / 2}° clockwise`
    : `some of the ${settings.sectors} sectors catch more of them than others`;
  return [
    `Directions are logged in steps of ${step}°, so ${fault}. Give ${optionHint("directionStep", step)} to share them fairly.`,
  ];
}

function toRose(tally: RoseTally, source: WindRose["source"], warnings: string[]): WindRose {
  const directed = sum(tally.counts);
  const n = tally.rows - tally.noSpeedRows - tally.noDirectionRows;
  if (n === 0) throw new InputError("A wind rose needs at least one row with a speed and a direction.");
  const classes = speedClasses(tally.settings.speedEdges, tally.settings.calmBelow);
  const cubeTotal = sum(tally.cubeTotals);
  const placed = tally.calms + directed;
  // With no direction at all there is nowhere to put the winds.
  const all = directed > 0 ? placed + tally.noDirectionWeight : placed;
  // Dividing by this shares the winds without a direction among the sectors, and none among the calms.
  const whole = directed > 0 && tally.noDirectionWeight > 0 ? (all * directed) / (all - tally.calms) : all;
  const lost = tally.noDirectionRows / (n + tally.noDirectionRows);
  const lostWarning = `${(100 * lost).toFixed(1)} % of the rows with a speed have no direction. The rose takes them to blow as the other winds do.`;
  return {
    n,
    missing: tally.noSpeedRows + tally.noDirectionRows,
    calm: tally.calms / all,
    meanSpeed: (tally.calmSpeedTotal + sum(tally.speedTotals)) / placed,
    speedClasses: classes,
    sectors: compassSectors(tally.settings.sectors).map((sector, index) => {
      const counts = tally.counts.subarray(index * classes.length, (index + 1) * classes.length);
      const weight = sum(counts);
      return {
        ...sector,
        count: Math.abs(placed - n) < 1e-6 * n ? weight : (weight * n) / placed,
        share: weight / whole,
        meanSpeed: tally.speedTotals[index] / weight,
        energyShare: tally.cubeTotals[index] / cubeTotal,
        classShares: Array.from(counts, (inClass) => inClass / whole),
      };
    }),
    source,
    warnings: lost >= 0.01 ? [...warnings, lostWarning] : [...warnings],
  };
}
