import { requireShapeAndScale } from "../../stats/laws/distributions";
import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions, requireRows } from "../../basics/options";
import { requireNonNegative, requirePositive } from "../../basics/values";
import { fitWeibullByRegression, type WeibullRegressionFit } from "../../stats/fitting/weibull-estimators";
import { ENERGY_OPTIONS, energyYield, type EnergyOptions, type EnergyYield } from "./energy";
import { warnOfLongMeans } from "../record/measurement";
import { groupRecord } from "../record/grouping";
import { areMonthsUneven, monthlyStatistics } from "../cycles/monthly";
import type { PowerCurve } from "./power-curve";
import { requireRecord, type WindRecord } from "../record/record";
import { weibullMeanPower } from "./weibull-energy";

/** A wind atlas is a list of these: one Weibull law for each sector, height and roughness class. */
export interface WindAtlasEntry {
  /** The sector's centre, degrees from north. */
  sector: number;
  /** Metres. */
  height: number;
  /** As the atlas numbers it; 0 is water. */
  roughnessClass: number;
  /** How often the sector blows, as a share or in per cent. */
  frequency: number;
  /** A, m/s. */
  scale: number;
  /** k. */
  shape: number;
}

/** A station's Weibull laws, for the whole record and for each calendar month that has data. */
export interface MonthlyWeibull {
  year: WeibullRegressionFit;
  months: { month: number; label: string; fit: WeibullRegressionFit }[];
  warnings: string[];
}

const FEWEST_SPEEDS = 30;

/**
 * Fits Weibull laws by regression to a whole record and to each calendar month, as
 * {@link scaleWindAtlas} needs them. A month with fewer than 30 speeds above calm is left out, so look
 * months up by `month` and not by position.
 *
 * @example
 * monthlyWeibull(simulateWind({ stepMinutes: 180 })).months.map(({ label, fit }) => [label, fit.scale]);
 */
export function monthlyWeibull(record: WindRecord): MonthlyWeibull {
  requireRecord(record);
  const months = groupRecord(
    { ...record, direction: null, speedDeviation: null, levels: [], weather: {} },
    "month",
  )
    .filter((month) => canBeFitted(month.record.speed))
    .map(({ key, label, record }) => ({ month: key, label, fit: fitWeibullByRegression(record) }));
  const amounts = monthlyStatistics(record).months.map(({ monthsOfData }) => monthsOfData);
  const warnings = warnOfLongMeans(record, "any energy from these laws");
  if (months.length < 12) {
    warnings.push(
      `Only ${months.length} of the 12 months can be fitted, so the year's law is not a whole year's.`,
    );
  } else if (areMonthsUneven(amounts)) {
    warnings.push("Some months have far more data than others, and the year's law leans towards them.");
  }
  return { year: fitWeibullByRegression(record), months, warnings };
}

/** Enough speeds, and not those of a stuck sensor. */
function canBeFitted(speeds: Float64Array): boolean {
  const different = new Set<number>();
  for (let row = 0, count = 0; row < speeds.length; row++) {
    if (!(speeds[row] > 0)) continue;
    if (different.size < 3) different.add(speeds[row]);
    if (++count >= FEWEST_SPEEDS && different.size === 3) return true;
  }
  return false;
}

/**
 * Turns a year's atlas into a month's: A′ = A·A_month/A_year and k′ = k·k_month/k_year in every entry
 * (Holttinen, Peltola and Koreneff, 1996, appendix 2). The atlas is cleaned of the station's surroundings
 * and the station's own fits are not, so only their ratios carry over. Frequencies stay as they are.
 *
 * @example
 * const atlas = [{ sector: 0, height: 25, roughnessClass: 0, frequency: 1, scale: 8, shape: 2 }];
 * scaleWindAtlas(atlas, { month: { scale: 4.5, shape: 2.2 }, year: { scale: 6, shape: 2 } })[0].scale; // 6
 */
export function scaleWindAtlas<Entry extends { scale: number; shape: number }>(
  atlas: readonly Entry[],
  station: Record<"month" | "year", { scale: number; shape: number }>,
): Entry[] {
  requireRows(atlas, "atlas entries");
  requireObject(station, "a station's Weibull laws as { month, year }");
  for (const law of [station.month, station.year]) requireShapeAndScale(law, "Weibull");
  const ratio = (name: "scale" | "shape") =>
    requirePositive(station.month[name], `month.${name}`) /
    requirePositive(station.year[name], `year.${name}`);
  const [scaleRatio, shapeRatio] = [ratio("scale"), ratio("shape")];
  return atlas.map((entry, index) => ({
    ...entry,
    scale: requirePositive(entry.scale, `atlas[${index}].scale`) * scaleRatio,
    shape: requirePositive(entry.shape, `atlas[${index}].shape`) * shapeRatio,
  }));
}

/**
 * Energy at one of an atlas's heights and roughness classes: each sector's Weibull energy, weighted by its
 * frequency. That stands for flat, open and uniform ground. There is no flow model here for hills,
 * obstacles or changes of roughness, as there is in WAsP.
 *
 * @example
 * const curve = createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] });
 * const atlas = [0, 180].map((sector) => ({ sector, height: 25, roughnessClass: 0, frequency: 50, scale: 8, shape: 2 }));
 * energyFromWindAtlas(curve, atlas, { height: 25, roughnessClass: 0 }).fullLoadHours;
 */
export function energyFromWindAtlas(
  curve: PowerCurve,
  atlas: readonly WindAtlasEntry[],
  options: { height: number; roughnessClass: number } & EnergyOptions,
): EnergyYield {
  requireRows(atlas, "atlas entries");
  requireOptions(options, ["height", "roughnessClass", ...ENERGY_OPTIONS]);
  const { height, roughnessClass } = options;
  const sectors = atlas.filter((entry) => entry.height === height && entry.roughnessClass === roughnessClass);
  if (sectors.length === 0) {
    const list = (name: "height" | "roughnessClass") =>
      [...new Set(atlas.map((entry) => entry[name]))].join(", ");
    throw new InputError(
      `The atlas has nothing at ${height} m in roughness class ${roughnessClass}. Its heights are ${list("height")} and its classes ${list("roughnessClass")}.`,
    );
  }
  if (new Set(sectors.map(({ sector }) => sector % 360)).size < sectors.length) {
    throw new InputError(
      `A sector occurs twice at ${height} m in class ${roughnessClass}. Keep one entry each.`,
    );
  }
  const total = sectors.reduce((all, { frequency }) => all + requireNonNegative(frequency, "frequency"), 0);
  if (![1, 100].some((whole) => Math.abs(total / whole - 1) <= 0.06)) {
    throw new InputError(
      `The sectors' frequencies add up to ${Number(total.toPrecision(4))}, not 1 or 100. Check for a missing sector.`,
    );
  }
  const gross = { meanPower: 0, shareAboveCutOut: 0 };
  for (const entry of sectors) {
    const part = weibullMeanPower(curve, entry);
    gross.meanPower += (part.meanPower * entry.frequency) / total;
    gross.shareAboveCutOut += (part.shareAboveCutOut * entry.frequency) / total;
  }
  return energyYield(curve, gross, options);
}
