import { sameValues } from "../../basics/values";
import { InputError } from "../../basics/input-error";
import { requireOptions } from "../../basics/options";
import { requirePositive } from "../../basics/values";
import { findRounding } from "../../stats/fitting/find-rounding";
import { measurementFor, ownMeasurement } from "../../stats/summaries/logged";
import { forEachCalendarRun, monthNames, requireMonth } from "../record/calendar";
import { durationsOf } from "../../stats/summaries/durations";
import { requireRecord, weatherWithoutGusts, type WindRecord } from "../record/record";
import { createRecord } from "../record/create-record";
import type { KnownLevel } from "./profile-sums";
import { knownLevels, levelsAt } from "./record-shear";
import { logLawSpeed, powerLawSpeed, requireOneLaw } from "./shear";

/** Options of {@link extrapolateRecord}: the new height, and one of the two parameters. */
export interface RecordExtrapolationOptions {
  /** Metres. */
  to: number;
  /** The height of the level to start from; the main level unless given. Or the record's height, if it has none. */
  from?: number;
  /** Chooses the power law: one value, or one for each month, as in `recordShear(record).months`. */
  exponent?: number | readonly { month: number; exponent: number }[];
  /** Chooses the log law: metres, one value or one for each month. */
  roughness?: number | readonly { month: number; roughness: number }[];
}

/**
 * A record of the wind at another height, such as a turbine's hub. Time stamps, directions and the weather are
 * kept. Gusts and the speed's standard deviation are dropped, since the height laws say nothing of them.
 *
 * @example
 * const mast = simulateWind({ days: 60, height: 60, otherHeights: [40] });
 * extrapolateRecord(mast, { to: 80, exponent: recordShear(mast).months }).height; // 80
 */
export function extrapolateRecord(
  record: WindRecord,
  options: RecordExtrapolationOptions,
): WindRecord & { warnings: string[] } {
  requireRecord(record);
  requireOptions(options, ["to", "from", "exponent", "roughness"]);
  const to = requirePositive(options.to, "to, the height wanted,");
  const level = startingLevel(record, options.from);
  const from = level.height;
  const given = requireOneLaw(options.exponent, options.roughness);
  const name = given === options.exponent ? "exponent" : "roughness";
  const speed = new Float64Array(level.speed.length).fill(NaN);
  const ratios = new Set<number>();
  const scale = (parameter: number, first: number, end: number) => {
    const ratio =
      name === "exponent"
        ? powerLawSpeed(1, { from, to, exponent: parameter })
        : logLawSpeed(1, { from, to, roughness: parameter });
    ratios.add(ratio);
    for (let row = first; row < end; row++) speed[row] = level.speed[row] * ratio;
  };
  if (typeof given === "object") {
    const byMonth = monthlyParameters(given, name);
    forEachCalendarRun(record, "month", (month, first, end) => {
      const parameter = byMonth.get(month) ?? NaN;
      if (!Number.isNaN(parameter)) scale(parameter, first, end);
      else if (!level.speed.subarray(first, end).every(Number.isNaN)) {
        throw new InputError(
          `There is no ${name} for ${monthNames[month - 1]}. Add one, or give one value for the whole record.`,
        );
      }
    });
  } else scale(given, 0, speed.length);

  const { time, simulated, stampMarks, utcOffsetMinutes } = record;
  const label = `${record.label}, extrapolated from ${from} m to ${to} m`;
  const direction = level.direction ?? record.direction;
  // The usual rule for site assessment is to measure at two thirds of the hub height or more.
  const far = `${to} m is over 1.5 times the measured height of ${from} m, so the result depends heavily on the ${name}.`;
  return {
    ...createRecord({ label, simulated, time, stampMarks, utcOffsetMinutes, height: to, speed, direction }),
    ...scaledMeasurement(record, level, speed, [...ratios]),
    ...weatherWithoutGusts(record),
    warnings: to > 1.5 * from ? [far] : [],
  };
}

/** The logger's steps grow with the speeds. Several ratios leave no one step. */
function scaledMeasurement(
  record: WindRecord,
  level: KnownLevel,
  scaled: Float64Array,
  ratios: number[],
): Partial<WindRecord> {
  const measurement = ownMeasurement(record);
  if (!measurement) return {};
  const isMain = sameValues(level.speed, record.speed);
  const { resolution, threshold, classEdges } = isMain ? measurement : findRounding(level.speed);
  const durations = durationsOf(isMain ? record : { ...record, speed: level.speed, measurement: undefined });
  return {
    ...measurementFor(scaled, {
      ...measurement,
      ...((classEdges ?? measurement.classEdges) && {
        classEdges: ratios.length === 1 ? classEdges?.map((edge) => edge * ratios[0]) : undefined,
      }),
      resolution: ratios.length === 1 ? resolution && resolution * ratios[0] : null,
      threshold: threshold && threshold * Math.max(...ratios),
    }),
    ...(durations && { durations }),
  };
}

function startingLevel(record: WindRecord, from: number | undefined): KnownLevel {
  const height = from ?? record.height;
  if (height === null) {
    throw new InputError(`The height of ${record.label} is unknown. Give it, as in { from: 10 }.`);
  }
  const isElsewhere =
    record.height !== height &&
    (record.height !== null || knownLevels(record).some((level) => level.height === height));
  return isElsewhere ? levelsAt(record, height)[0] : { ...record, height };
}

function monthlyParameters(
  entries: readonly { month: number; exponent?: number; roughness?: number }[],
  name: "exponent" | "roughness",
) {
  // A bare list of twelve is refused: nothing in it says which month comes first.
  if (!Array.isArray(entries) || entries.some((entry) => typeof entry?.[name] !== "number")) {
    throw new InputError(`Monthly values must name their months, as in [{ month: 3, ${name}: 0.1 }].`);
  }
  const byMonth = new Map<number, number>(entries.map((entry) => [requireMonth(entry.month), entry[name]]));
  if (byMonth.size < entries.length) throw new InputError(`A month has more than one ${name}. Keep one.`);
  return byMonth;
}
