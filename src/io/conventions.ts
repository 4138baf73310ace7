import type { Layout } from "./layout";
import type { ReadOptions } from "./options";
import type { StatedUnit } from "./units";

/** What a provider's documentation says and its files do not. The layout itself is still read from the file. */
export interface Convention {
  provider: string;
  /** Used where the caller gives no such option. */
  options?: ReadOptions;
  /** The unit of a speed column that states none. */
  unit?: (column: string) => StatedUnit | undefined;
  /** True if the format allows no other unit, so that nothing is assumed. */
  fixesUnit?: boolean;
  /** The places of the direction and the speed within one field of comma-separated parts. */
  packed?: { direction: number; speed: number };
}

const always =
  (unit: StatedUnit["unit"], scale = 1) =>
  () => ({ unit, scale });

/** Knows a few providers by the names of their columns. */
export function findConvention({ columns, preamble, header }: Layout): Convention | undefined {
  const named = (name: string) => columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  const has = (...names: string[]) => names.every(named);
  const direction = (name: string) => (has(name) ? { direction: name } : {});

  if (/^TOA5\b/.test(preamble[0] ?? "")) return { provider: "Campbell", options: { stampMarks: "end" } };
  if (!header && /^LOCATION\b/.test(preamble[0] ?? "") && columns.length >= 32) {
    const options = { time: "1,2,3,4", direction: 21, speed: 22, stampMarks: "end" } as const;
    return { provider: "EnergyPlus", options, unit: always("m/s"), fixesUnit: true };
  }
  if (has("WND", "DATE")) {
    const options = { speed: "WND", direction: "WND" };
    return {
      provider: "NOAA's ISD",
      options,
      unit: always("m/s", 0.1),
      fixesUnit: true,
      packed: { direction: 0, speed: 3 },
    };
  }
  if (has("HourlyWindSpeed")) {
    // The second, metric, version names its stations USW00014739 where the first has 72509014739.
    const isMetric = /^[A-Z]{2}[A-Z\d]{9}$/.test(named("STATION")?.cells[0] ?? "");
    const options = { speed: "HourlyWindSpeed", ...direction("HourlyWindDirection") };
    return { provider: "NOAA's LCD", options, unit: always(isMetric ? "m/s" : "mph") };
  }
  if (has("WDSP", "MXSPD"))
    return { provider: "NOAA's GSOD", options: { speed: "WDSP" }, unit: always("kn") };
  if (has("sknt") || has("sped", "valid")) {
    return {
      provider: "the Iowa Environmental Mesonet",
      options: { speed: has("sknt") ? "sknt" : "sped" },
      unit: (column) => ({ unit: /sped/i.test(column) ? "mph" : "kn", scale: 1 }),
    };
  }
  if (has("wspd") && ["wpgt", "coco", "tsun", "rhum", "dwpt", "tavg"].some(named)) {
    return { provider: "Meteostat", unit: always("km/h") };
  }
  if (has("STN", "YYYYMMDD")) {
    return { provider: "KNMI", options: has("HH") ? { stampMarks: "end" } : {}, unit: always("m/s", 0.1) };
  }
  if (has("LOCAL_DATE", "WIND_SPEED") && (has("CLIMATE_IDENTIFIER") || has("STATION_NAME"))) {
    return { provider: "Environment Canada", options: { directionUnit: "tens" }, unit: always("km/h") };
  }
  if (has("STAID", "FG") || has("SOUID", "FG")) return { provider: "ECA&D", unit: always("m/s", 0.1) };
  if (has("wdsp", "wddir")) return { provider: "Met Éireann", unit: always("kn") };
  if (has("src_id", "met_domain_name")) return { provider: "the Met Office's MIDAS", unit: always("kn") };
  if (columns.some(({ name }) => /^fu3010/.test(name))) {
    return {
      provider: "MeteoSwiss",
      unit: (column) => ({ unit: /^fu3/.test(column) ? "km/h" : "m/s", scale: 1 }),
    };
  }
  return undefined;
}
