import { optionHint } from "../../basics/option-hints";
import { requireOptions } from "../../basics/options";
import { requireNumber } from "../../basics/values";
import { durationsOf } from "../../stats/summaries/durations";
import { requireRecord, type WindRecord } from "../record/record";
import { moistDensity, PRESSURE_EXPONENT, standardPressure } from "./air-density";
import { isAirDensity, requireAirDensity, standardAirDensity } from "./power-curve";

/** The air in which a record's wind blew. */
export interface SiteAir {
  /** kg/m³, over the time that has a speed. */
  mean: number;
  /**
   * "option": it was given. "column": the record's own densities. "weather": its temperature, pressure and any
   * humidity. "sea-level pressure": the same, with the pressure carried up to the site. "standard": 1.225 kg/m³.
   */
  from: "option" | "column" | "weather" | "sea-level pressure" | "standard";
  /** Each row's density, with the mean in its gaps; null if there is only the one value. */
  densities: Float64Array | null;
  warnings: string[];
}

/** A density that is known for less of the time than this would stand for some other season. */
const LEAST_COVERAGE = 0.5;
/** Above this elevation, in metres, standard air is 3 % too dense. */
const HIGH_SITE = 300;

/**
 * The density of a record's air: the one given; or else from its column of densities; or else from its temperature,
 * pressure and humidity. A sea-level pressure serves only with the site's `elevation` in metres, which a file may
 * give. Otherwise the air is standard. The density is that at the sensors: it falls by about 1 % in 100 m.
 *
 * @example
 * const weather = { airTemperature: [30, 30], pressure: [1013.25, 1013.25], humidity: [80, 80] };
 * siteAirDensity(createRecord({ speed: [4, 6], weather })).mean; // 1.1496
 */
export function siteAirDensity(
  record: WindRecord & { source?: { elevation: number | null } },
  options: { airDensity?: number; elevation?: number } = {},
): SiteAir {
  requireRecord(record);
  const { airDensity, elevation = record.source?.elevation ?? null } = requireOptions(options, [
    "airDensity",
    "elevation",
  ]);
  if (airDensity !== undefined) {
    return {
      mean: requireAirDensity(airDensity, optionHint("airDensity")),
      from: "option",
      densities: null,
      warnings: [],
    };
  }
  const { airDensity: column, airTemperature, pressure, seaLevelPressure, humidity } = record.weather ?? {};
  const computed = (pressures: Float64Array | undefined, share = 1) =>
    pressures &&
    airTemperature?.map((temperature, row) =>
      moistDensity(temperature, share * pressures[row], humidity?.[row] || 0),
    );
  const lift =
    elevation === null ? null : standardPressure(requireNumber(elevation, "elevation")) / standardPressure(0);
  const sources: [SiteAir["from"], () => Float64Array | undefined][] = [
    ["column", () => column],
    ["weather", () => computed(pressure)],
    ["sea-level pressure", () => (lift === null ? undefined : computed(seaLevelPressure, lift))],
  ];
  const warnings: string[] = [];
  const cure = `Give the site's with ${optionHint("airDensity")}.`;
  for (const [from, densitiesOf] of sources) {
    // A code for missing, or a wrong unit, gives a density that no air has.
    const densities = densitiesOf()?.map((density) => (isAirDensity(density) ? density : NaN));
    if (!densities) continue;
    const { mean, coverage } = meanWhereMeasured(record, densities);
    if (coverage >= LEAST_COVERAGE)
      return { mean, from, densities: densities.map((value) => value || mean), warnings: [] };
    warnings[0] = `The air's density is known and plausible for only ${Math.round(100 * coverage)} % of the time, so standard air was assumed. ${cure}`;
  }
  if (lift !== null && Number(elevation) > HIGH_SITE) {
    const usual = (standardAirDensity * lift ** (1 - 1 / PRESSURE_EXPONENT)).toFixed(2);
    warnings.push(
      `Standard air was assumed, but at ${Math.round(Number(elevation))} m above the sea the density is nearer ${usual} kg/m³. ${cure}`,
    );
  }
  return { mean: standardAirDensity, from: "standard", densities: null, warnings };
}

/** The mean density, and the share of the time that has one, over the rows that have a speed. */
function meanWhereMeasured(record: WindRecord, densities: Float64Array): { mean: number; coverage: number } {
  const [{ speed }, durations] = [record, durationsOf(record)];
  let [all, known, total] = [0, 0, 0];
  for (let row = 0; row < speed.length; row++) {
    if (Number.isNaN(speed[row])) continue;
    const weight = durations ? durations[row] : 1;
    all += weight;
    if (!(densities[row] > 0)) continue;
    known += weight;
    total += weight * densities[row];
  }
  return { mean: total / known, coverage: known / all };
}
