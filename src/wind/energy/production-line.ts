import { InputError } from "../../basics/input-error";
import { fitLine, type LineFit } from "../../stats/regression/line";
import { requireObject, requireOptions } from "../../basics/options";
import { rangeOf } from "../../stats/numerics/order";
import {
  requireNonNegative,
  requireNumber,
  requirePositive,
  toFinite,
  type Values,
} from "../../basics/values";
import { daysInMonth, shortMonthNames } from "../record/calendar";
import {
  ENERGY_OPTIONS,
  HOURS_PER_YEAR,
  LOSS_OPTIONS,
  shareLeft,
  type EnergyLosses,
  type EnergyOptions,
} from "./energy";
import { listLabels } from "../cycles/monthly";
import { inCalendarOrder, type MonthSpread } from "../cycles/variability";

/** Mean power over a month or a year as a straight line in the mean speed: P = slope·v + intercept. */
export interface ProductionLine {
  /** kW per m/s. */
  slope: number;
  /** kW; usually negative. */
  intercept: number;
  /** The lowest and highest mean speed that the line holds for, m/s. Outside them results warn. */
  speedRange?: readonly number[];
}

/** A fitted {@link ProductionLine}. */
export interface ProductionLineFit extends LineFit {
  /** The lowest and highest mean speed in the fit, m/s. */
  speedRange: [number, number];
}

/**
 * Fits a line to pairs of mean speed (m/s) and mean power (kW), usually one pair a month. The wind's power
 * grows as v³, but a turbine's levels off, and averaging over a month leaves nearly a straight line
 * (Holttinen, Peltola and Koreneff, 1996, equations 1 and 2).
 *
 * @example
 * fitProductionLine([5, 6, 8], [78, 125, 219]).slope; // 47
 */
export function fitProductionLine(meanSpeeds: Values, meanPowers: Values): ProductionLineFit {
  const speeds = toFinite(meanSpeeds, "meanSpeeds", 3);
  const fit = fitLine(speeds, toFinite(meanPowers, "meanPowers", 3));
  if (fit.slope <= 0) {
    throw new InputError("Power does not rise with speed in these months. Check that the columns pair up.");
  }
  return { ...fit, speedRange: rangeOf(speeds) };
}

/** Energy and its year-to-year deviation, in kWh. */
export interface LineEnergy {
  mean: number;
  /** NaN if the speed's was not given. */
  standardDeviation: number;
  warnings: string[];
}

/**
 * Energy in a period and its deviation from those of the mean speed: E = (a·v + b)·T and σ_E = a·σ_v·T
 * (Holttinen, Peltola and Koreneff, 1996, equation 4). The period is a year unless `hours` is given.
 * Where the line is negative the energy is 0, with a warning.
 *
 * @example
 * energyFromLine({ slope: 47, intercept: -157 }, { mean: 6, standardDeviation: 1 }, { hours: 720 }).mean; // 90000
 */
export function energyFromLine(
  line: ProductionLine,
  speed: { mean: number; standardDeviation?: number },
  options: EnergyOptions = {},
): LineEnergy {
  requireObject(line, "a line as { slope, intercept }");
  requireObject(speed, "a speed as { mean, standardDeviation }");
  requireOptions(options, ENERGY_OPTIONS);
  const slope = requirePositive(line.slope, "slope");
  const power = slope * requireNonNegative(speed.mean, "mean") + requireNumber(line.intercept, "intercept");
  const { standardDeviation = NaN } = speed;
  if (!Number.isNaN(standardDeviation)) requireNonNegative(standardDeviation, "standardDeviation");
  const hours = requireNonNegative(options.hours ?? HOURS_PER_YEAR, "hours") * shareLeft(options);
  return {
    mean: Math.max(0, power) * hours,
    standardDeviation: slope * standardDeviation * hours,
    warnings: rangeWarnings(line, [{ label: `${Number(speed.mean.toFixed(2))} m/s`, mean: speed.mean }]),
  };
}

function rangeWarnings(line: ProductionLine, speeds: readonly { label: string; mean: number }[]): string[] {
  const [lowest = -Infinity, highest = Infinity] = line.speedRange ?? [];
  const outside = speeds.filter(({ mean }) => mean < lowest || mean > highest);
  const negative = speeds.filter(({ mean }) => line.slope * mean + line.intercept < 0);
  const warnings: string[] = [];
  if (outside.length > 0) {
    warnings.push(
      `The line holds from ${lowest.toFixed(1)} to ${highest.toFixed(1)} m/s, and is extrapolated for ${listLabels(outside)}.`,
    );
  }
  if (negative.length > 0) {
    warnings.push(
      `The line is negative for ${listLabels(negative)}, so the energy is given as 0. A turbine would still produce a little: use its power curve.`,
    );
  }
  return warnings;
}

/**
 * {@link energyFromLine} for each calendar month, in kWh, with 28 days in February. A month with no mean
 * speed stays NaN. The result's `months` go straight into `monthlyBands`.
 *
 * @example
 * const speeds = [{ month: 4, mean: 6, standardDeviation: 1, years: 11 }];
 * monthlyEnergyFromLine({ slope: 47, intercept: -157 }, speeds).months[0].mean; // 90000
 */
export function monthlyEnergyFromLine(
  line: ProductionLine,
  speeds: readonly MonthSpread[],
  losses: EnergyLosses = {},
): { months: (MonthSpread & { label: string })[]; warnings: string[] } {
  requireObject(line, "a line as { slope, intercept }");
  requireOptions(losses, LOSS_OPTIONS);
  const labelled = inCalendarOrder(speeds).map((row) => ({ ...row, label: shortMonthNames[row.month - 1] }));
  const months = labelled.map((speed) => {
    const { month, label, years } = speed;
    if (Number.isNaN(speed.mean)) return { month, label, years, mean: NaN, standardDeviation: NaN };
    const energy = energyFromLine(line, speed, { ...losses, hours: 24 * daysInMonth(month) });
    return { month, label, years, mean: energy.mean, standardDeviation: energy.standardDeviation };
  });
  return { months, warnings: rangeWarnings(line, labelled) };
}
