import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { seededRandom, type Random } from "../../basics/random";
import { normalCdf } from "../../stats/numerics/special";
import { requireNonNegative, requirePositive, toFinite, type Values } from "../../basics/values";
import { forEachCalendarRun } from "../record/calendar";
import { DAY, HOUR, MINUTE } from "../../basics/time";
import { normaliseDirection } from "../record/directions";
import { type WindRecord } from "../record/record";
import { createRecord } from "../record/create-record";
import { type LevelColumns } from "../record/record-columns";
import { SIMULATION_OPTIONS, type WindSimulationOptions } from "./simulation-options";
import { speedLaws } from "./speed-laws";

const SOUTH_WESTERLY = [9, 8, 8, 10, 15, 21, 18, 11];

/**
 * A made-up wind record, for teaching and for trying a method where the measurements are not to be had.
 *
 * A standard normal series with memory (slow weather, quick gusts and a daily wave) is mapped, quantile to
 * quantile, on to each month's Weibull distribution or frequency table. The direction is the angle of a wandering
 * point, mapped likewise on to the sector frequencies. Speed and direction are independent. The settings hold in
 * the long run: any one month strays from them, as real months do.
 *
 * @example
 * simulateWind({ seed: 7, days: 30, stepMinutes: 10, meanSpeed: 5, dailyCycle: 0.1 }).speed.length; // 4320
 */
export function simulateWind(options: WindSimulationOptions = {}): WindRecord {
  requireOptions(options, SIMULATION_OPTIONS);
  const { seed = 1, label = "wind", days = 365, stepMinutes = 60, height = 10 } = options;
  const rows = Math.round(
    (requirePositive(days, "days") * 1440) / requirePositive(stepMinutes, "stepMinutes"),
  );
  if (rows < 1 || rows > 1e8) {
    throw new InputError(`days and stepMinutes give ${rows} rows. Choose them to give 1 to 100 million.`);
  }
  const start = parseStart(options.start ?? "2021-01-01");
  const time = new Float64Array(rows);
  for (let row = 0; row < rows; row++) time[row] = start + Math.round(row * stepMinutes * MINUTE);
  const main = {
    height: requirePositive(height, "height"),
    speed: new Float64Array(rows),
    direction: new Float64Array(rows),
  };
  const random = seededRandom(seed);
  const nextSpeed = speedSeries(options, stepMinutes, random);
  const nextDirection = directionSeries(options, stepMinutes, random);
  const calmBelow = requireNonNegative(options.calmBelow ?? 0, "calmBelow");
  forEachCalendarRun(createRecord({ ...main, time }), "month", (month, from, to) => {
    for (let row = from; row < to; row++) {
      const speed = nextSpeed(month, time[row]);
      const direction = nextDirection(month);
      main.speed[row] = speed < calmBelow ? 0 : speed;
      main.direction[row] = speed < calmBelow ? NaN : direction;
    }
  });
  const others = Array.from(toFinite(options.otherHeights ?? [], "otherHeights", 0), (other) =>
    otherLevel(main, other, options, random),
  );
  const [first, ...otherLevels] = [main, ...others].map((level) => ({
    ...level,
    speedDeviation: deviations(main.speed, options.turbulenceIntensity, random),
  }));
  return createRecord({
    ...first,
    otherLevels,
    time,
    label: /simulat/i.test(label) ? label : `simulated ${label}`,
    simulated: true,
  });
}

function parseStart(start: string | number): number {
  if (typeof start === "number" && Number.isFinite(start)) return start;
  const parts = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?Z?$/.exec(String(start));
  const stamp = parts ? Date.parse(`${parts[1]}T${parts[2] ?? "00:00"}Z`) : NaN;
  // Date.parse would take 30 February for a day in March.
  if (parts && !Number.isNaN(stamp) && new Date(stamp).toISOString().startsWith(parts[1])) return stamp;
  throw new InputError(`start must be a date such as "2021-01-31" or "2021-01-31T12:00", but is "${start}".`);
}

/** A standard normal series whose autocorrelation falls to 1/e in `memory` steps: a first-order autoregression. */
function redNoise(memory: number, random: Random): () => number {
  const kept = Math.exp(-1 / memory);
  const fresh = Math.sqrt(1 - kept * kept);
  const state = Float64Array.of(random.normal());
  return () => (state[0] = kept * state[0] + fresh * random.normal());
}

function weatherMemory({ persistenceHours = 18 }: WindSimulationOptions, stepMinutes: number): number {
  return (requireNonNegative(persistenceHours, "persistenceHours") * 60) / stepMinutes;
}

/** Gusts average out of intervals longer than ten minutes. */
function gustiness(stepMinutes: number): number {
  return Math.min(1, 10 / stepMinutes);
}

function speedSeries(options: WindSimulationOptions, stepMinutes: number, random: Random) {
  const { dailyCycle = 0, peakHour = 14 } = options;
  const laws = speedLaws(options);
  // The daily wave takes its share of the normal series' variance, so the speeds keep their law.
  const waves = laws.map(({ variation }) => requireNonNegative(dailyCycle, "dailyCycle") / variation);
  if (waves.some((wave) => wave > 1)) {
    throw new InputError(`A dailyCycle of ${dailyCycle} is more than these speeds vary. Try 0.1, for 10 %.`);
  }
  const remainders = waves.map((wave) => Math.sqrt(1 - wave ** 2 / 2));
  const peak = requireNonNegative(peakHour, "peakHour") * HOUR;
  const memory = weatherMemory(options, stepMinutes);
  const weather = redNoise(memory, random);
  const gusts = redNoise(Math.min(memory, 4 / stepMinutes), random);
  const gustWeight = Math.sqrt(0.1 * gustiness(stepMinutes));
  const weatherWeight = Math.sqrt(1 - gustWeight ** 2);
  return (month: number, time: number): number => {
    const phase = (time - peak) / DAY;
    const wave = dailyCycle && waves[month - 1] * Math.cos(2 * Math.PI * (phase - Math.floor(phase)));
    const score = remainders[month - 1] * (weatherWeight * weather() + gustWeight * gusts()) + wave;
    return laws[month - 1].exceededBy(normalCdf(-score));
  };
}

function cumulativeShares(frequencies: Values): Float64Array {
  const weights = toFinite(frequencies, "directionFrequencies");
  const edges = new Float64Array(weights.length + 1);
  weights.forEach((weight, sector) => {
    edges[sector + 1] = edges[sector] + requireNonNegative(weight, "Each of directionFrequencies");
  });
  const total = requirePositive(edges[weights.length], "The sum of directionFrequencies");
  return edges.map((edge) => edge / total);
}

function directionSeries(options: WindSimulationOptions, stepMinutes: number, random: Random) {
  const given = options.directionFrequencies ?? SOUTH_WESTERLY;
  const byMonth = Array.isArray(given) && typeof given[0] === "object";
  const lists = byMonth ? (given as Values[]) : new Array<Values>(12).fill(given as Values);
  if (lists.length !== 12) {
    throw new InputError(`directionFrequencies must be one list or twelve, but has ${lists.length} lists.`);
  }
  const months = lists.map(cumulativeShares);
  // An angle forgets faster than the coordinates that make it.
  const memory = 1.5 * weatherMemory(options, stepMinutes);
  const [x, y] = [redNoise(memory, random), redNoise(memory, random)];
  const wobble = 0.05 * Math.sqrt(gustiness(stepMinutes));
  return (month: number): number => {
    const turns = Math.atan2(y(), x()) / (2 * Math.PI) + wobble * (random.uniform() - random.uniform()) + 1;
    const share = turns - Math.floor(turns);
    const edges = months[month - 1];
    let sector = 0;
    while (edges[sector + 1] <= share) sector++;
    const within = (share - edges[sector]) / (edges[sector + 1] - edges[sector]);
    const direction = ((sector + within - 0.5) * 360) / (edges.length - 1);
    return direction < 0 ? normaliseDirection(direction) : direction;
  };
}

function otherLevel(
  main: { height: number; speed: Float64Array; direction: Float64Array },
  height: number,
  { shearExponent = 1 / 7, stepMinutes = 60 }: WindSimulationOptions,
  random: Random,
): LevelColumns {
  if (!Number.isFinite(shearExponent)) {
    throw new InputError(`shearExponent must be a number, but is ${shearExponent}.`);
  }
  const logRatio = Math.log(requirePositive(height, "Each of otherHeights") / main.height);
  const scatter = 0.06 * logRatio;
  const stability = redNoise(180 / stepMinutes, random);
  // Less half the variance, so that the mean speeds keep the power law.
  const logFactor = shearExponent * logRatio - scatter ** 2 / 2;
  return {
    height,
    speed: main.speed.map((speed) => speed * Math.exp(logFactor + scatter * stability())),
    direction: main.direction.map((angle) => normaliseDirection(angle + 3 * logRatio * random.normal())),
  };
}

function deviations(speed: Float64Array, intensity: number | undefined, random: Random): Float64Array | null {
  if (intensity === undefined) return null;
  requirePositive(intensity, "turbulenceIntensity");
  return speed.map((value) => value * intensity * Math.exp(0.25 * random.normal() - 0.25 ** 2 / 2));
}
