import { optionHint } from "../../basics/option-hints";
import type { BinnedWind } from "../../io/wind-file";
import { type WeibullFit } from "../../stats/fitting/fit-weibull";
import { fitWeibull } from "../../stats/fitting/common-fits";
import { normalQuantile } from "../../stats/numerics/special";
import { unlessRefused } from "../../basics/input-error";
import { daysInMonth } from "../../wind/record/calendar";
import { energyYield, HOURS_PER_YEAR, weightedPower } from "../../wind/energy/energy";
import { correctToLongTerm, listReferences, type LongTermWind } from "../../wind/energy/long-term";
import type { ReferenceFit, SitePower } from "../../wind/energy/long-term-fit";
import type { SiteAir } from "../../wind/energy/site-air";
import { seasonWeights } from "../../wind/cycles/season-weights";
import { summariseMonths } from "../../wind/cycles/monthly";
import { monthlyMeans } from "../../wind/cycles/monthly-means";
import { createPowerCurve, powerAtSpeed } from "../../wind/energy/power-curve";
import type { WindRecord } from "../../wind/record/record";
import { extrapolateRecord } from "../../wind/heights/extrapolate-record";
import { CUP, hubShear, type HubShear } from "../../wind/heights/hub-shear";
import { powerLawSpeed } from "../../wind/heights/shear";
import { exceedanceLevels } from "../../wind/cycles/variability";
import { energyFromWeibull } from "../../wind/energy/weibull-energy";
import { classCounts } from "./classes";
import type { AnalysisOptions } from "./options";
import { need } from "./parts";
import { summariseSpeeds, summariseTable, type SpeedSummary } from "./speeds";
import type { EnergyPart } from "./wind-analysis";

/** The wind at one height, as observations or as a table. */
interface SiteWind {
  record: WindRecord;
  table: BinnedWind | null;
  weibull: WeibullFit | null;
  air: SiteAir;
}

/** What {@link windAtHub} finds. */
export interface HubWind extends SiteWind, HubShear {
  height: number;
  fromHeight: number;
  summary: SpeedSummary;
}

/** A level may replace the main one as the start of an extrapolation if it has this share of its rows. */
const LEAST_SHARE_OF_ROWS = 0.9;

/** Carries the wind to the hub by the power law, from the nearest level that was measured well enough. */
export function windAtHub(
  { record, table, air }: SiteWind,
  { hubHeight: height, shearExponent, calmBelow }: AnalysisOptions,
): HubWind {
  need(height !== undefined, `No hub height was given. Add ${optionHint("hubHeight")}.`);
  need(record.height !== null, `The height of the measurements is unknown. Add ${optionHint("height")}.`);
  const fromHeight = table ? record.height : nearestHeight(record, record.height, height);
  const shear = hubShear(record, fromHeight, height, shearExponent);
  const { exponent } = shear;
  const { warnings, ...moved } = extrapolateRecord(record, { from: fromHeight, to: height, exponent });
  const ratio = powerLawSpeed(1, { from: fromHeight, to: height, exponent });
  const movedTable = table && scaleTable(table, ratio);
  // What was calm at the anemometer stays calm at the hub.
  const fit = () =>
    movedTable
      ? fitWeibull(classCounts(movedTable))
      : fitWeibull(moved, { calmBelow: ratio * (calmBelow ?? 0) });
  const weibull = unlessRefused(fit);
  return {
    record: moved,
    table: movedTable,
    weibull: weibull?.converged ? weibull : null,
    air,
    height,
    fromHeight,
    ...shear,
    summary: movedTable ? summariseTable(movedTable, air) : summariseSpeeds(moved, air),
    warnings: [...shear.warnings, ...warnings],
  };
}

function nearestHeight(record: WindRecord, mainHeight: number, wanted: number): number {
  const fewest = LEAST_SHARE_OF_ROWS * summariseSpeeds(record).valid;
  const distance = (height: number) => Math.abs(Math.log(height / wanted));
  return record.levels.reduce((best, { height, speed }) => {
    if (height === null || distance(height) >= distance(best)) return best;
    const { valid, meanSpeed } = summariseSpeeds({ speed });
    const dead = speed.filter((value, row) => value < CUP.stopped && record.speed[row] > CUP.turning).length;
    return valid - dead >= fewest && meanSpeed > 0 ? height : best;
  }, mainHeight);
}

function scaleTable(table: BinnedWind, ratio: number): BinnedWind {
  const scale = (speeds: number[]) => speeds.map((speed) => speed * ratio);
  return {
    ...table,
    lowerEdges: scale(table.lowerEdges),
    upperEdges: scale(table.upperEdges),
    centres: scale(table.centres),
    meanSpeed: table.meanSpeed * ratio,
  };
}

/** A turbine's gross energy in a year: at the hub if one was asked for, and otherwise where the wind was measured. */
export function turbineEnergy(
  measured: SiteWind,
  hub: HubWind | null,
  { powerCurve: curve, hubHeight }: AnalysisOptions,
): EnergyPart & { warnings: string[]; turbine: SitePower } {
  need(curve, `No power curve was given. Add ${optionHint("powerCurve")}.`);
  need(hub || hubHeight === undefined, "The wind could not be carried to the hub height.");
  const { record, table, weibull, air } = hub ?? measured;
  // Where the site's air is unknown, the curve is taken as it is.
  const stretch = (density: number) => (air.from === "standard" ? 1 : Math.cbrt(density / curve.airDensity));
  const [usualStretch, { densities }] = [stretch(air.mean), air];
  // A pitch-regulated turbine meets thin air as it would a slower wind (IEC 61400-12-1), but cuts out by the true speed.
  const powerOf = (speed: number, factor = usualStretch) =>
    speed > curve.cutOut ? 0 : powerAtSpeed(curve, Math.min(curve.cutOut, factor * speed));
  const speeds = table ? Float64Array.from(table.centres) : record.speed;
  const powers = speeds.map((speed, row) => powerOf(speed, densities ? stretch(densities[row]) : undefined));
  const { weights, isWholeYear } = table
    ? { weights: Float64Array.from(table.shares), isWholeYear: true }
    : seasonWeights(record);
  const result = energyYield(
    curve,
    weightedPower(curve, speeds, weights, (row) => powers[row]),
    {},
  );
  const energyAt = (factor: number) => {
    const scaled = speeds.map((speed) => factor * speed);
    const power = (row: number) => powerOf(scaled[row], densities ? stretch(densities[row]) : undefined);
    return energyYield(curve, weightedPower(curve, scaled, weights, power), {}).energy;
  };
  // Near the cut-out, more wind can give less energy.
  const ends = hub && [energyAt(hub.factors.lower), result.energy, energyAt(hub.factors.upper)];
  const warnings = [
    ...(curve.warnings ?? []).map((warning) => `Power curve: ${warning}`),
    ...result.warnings,
  ];
  if (record.time && !isWholeYear) {
    warnings.push(
      "Some calendar months have little or no data, so the energy need not be that of a whole year.",
    );
  }
  if (!hub) {
    warnings.push(
      `The energy is for a hub at the height of the measurements. For another, add ${optionHint("hubHeight")}.`,
    );
  }
  // The law behind a year's energy must count each season once too.
  const balanced = (fit: WeibullFit) =>
    table
      ? fit
      : unlessRefused(() => fitWeibull({ ...record, durations: weights }, { calmBelow: fit.calmBelow ?? 0 }));
  const law = weibull && balanced(weibull);
  const toHub = hub && !table ? hub.summary.meanSpeed / summariseSpeeds(measured.record).meanSpeed : 1;
  const inSiteAir = { ...curve, speeds: curve.speeds.map((speed) => speed / usualStretch) };
  return {
    height: record.height,
    ratedPower: curve.ratedPower,
    turbine: { powers, powerOf: (speed) => powerOf(speed * toHub) },
    annualEnergy: result.energy,
    hubInterval: ends && { lower: Math.min(...ends), upper: Math.max(...ends) },
    capacityFactor: result.capacityFactor,
    fullLoadHours: result.fullLoadHours,
    fromWeibull: law && energyFromWeibull(createPowerCurve(inSiteAir), law).energy,
    ...(unlessRefused(() => energyByMonth(record, powers, result.energy)) ?? {
      fromMonths: null,
      p90: null,
      months: [],
    }),
    warnings,
  };
}

/** The record's mean and any energy, over the years of the reference. */
export function longTermOf(
  record: WindRecord,
  energy: (EnergyPart & { turbine: SitePower }) | null,
  { reference }: AnalysisOptions,
): LongTermWind & { fits: ReferenceFit[] } {
  const references = listReferences(reference ?? []);
  need(references.length > 0, `No reference record was given. Add ${optionHint("reference")}.`);
  const { result, fits } = correctToLongTerm(record, references, energy?.turbine ?? null);
  const passedOn = references.flatMap(({ label, warnings = [] }) =>
    warnings.map((warning) => `Reference${references.length > 1 ? ` ${label}` : ""}: ${warning}`),
  );
  const atHub = result.energy && energy && withHubError(result.energy, energy);
  return { ...result, energy: atHub, fits, warnings: [...passedOn, ...result.warnings] };
}

/** The step up to the hub has an error of its own, often the larger one. The two add in quadrature. */
function withHubError(
  found: NonNullable<LongTermWind["energy"]>,
  { hubInterval, annualEnergy: measured }: EnergyPart,
) {
  if (!hubInterval || !(measured > 0)) return found;
  const { annualEnergy } = found;
  const reach = (own: number, hubEnd: number, scale = 1) =>
    Math.hypot(own - annualEnergy, scale * annualEnergy * (hubEnd / measured - 1));
  const toP90 = normalQuantile(0.9) / normalQuantile(0.975);
  return {
    annualEnergy,
    lower: Math.max(0, annualEnergy - reach(found.lower, hubInterval.lower)),
    upper: annualEnergy + reach(found.upper, hubInterval.upper),
    p90: Math.max(0, annualEnergy - reach(found.p90, hubInterval.lower, toP90)),
  };
}

function energyByMonth(
  record: WindRecord,
  powers: Float64Array,
  annualEnergy: number,
): Pick<EnergyPart, "fromMonths" | "p90" | "months"> {
  const power = summariseMonths(
    monthlyMeans(record, (row) => powers[row]),
    {},
  );
  const months = power.months
    .filter(({ monthsOfData }) => monthsOfData > 0)
    .map(({ month, mean }) => ({ month, energy: mean * 24 * daysInMonth(month) }));
  // The complete years give the spread, and it is laid about the estimate from all the data.
  const spread = { ...power.annual, mean: annualEnergy / HOURS_PER_YEAR };
  const lowPower = spread.years > 1 ? exceedanceLevels(spread, { method: "drifting" }).p90 : null;
  return {
    fromMonths: months.length === 12 ? months.reduce((total, { energy }) => total + energy, 0) : null,
    p90: lowPower === null ? null : Math.max(0, lowPower) * HOURS_PER_YEAR,
    months,
  };
}
