import { describeName } from "./column-names";
import type { Layout } from "../table/layout";
import type { ReadOptions } from "../options";
import type { StatedUnit } from "../units";

/** What a provider's documentation says and its files do not. The layout itself is still read from the file. */
export interface Convention {
  provider: string;
  /** Used where the caller gives no such option. */
  options?: ReadOptions;
  /** The unit of a speed column that states none. */
  unit?: (column: string) => StatedUnit | undefined;
  /** True if the format allows no other unit, so that nothing is assumed. */
  fixesUnit?: boolean;
  /** Where the direction and the speed are, if one field holds both. */
  packed?: { direction: RegExp; speed: RegExp };
}

// The wind group of an airport's report, such as 27010G18KT.
const METAR = {
  direction: /\b(\d{3}|VRB)\d{2,3}(?:G\d{2,3})?(?:KT|MPS)\b/,
  speed: /\b(?:\d{3}|VRB)(\d{2,3})(?:G\d{2,3})?(KT|MPS)\b/,
};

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
  if (has("DATE") && named("WND")?.kind === "word") {
    const name = named("WND")?.name;
    const options = { speed: name, direction: name };
    return {
      provider: "NOAA's ISD",
      options,
      unit: always("m/s", 0.1),
      fixesUnit: true,
      packed: { direction: /^([^,]*)/, speed: /^(?:[^,]*,){3}([^,]*)/ },
    };
  }
  if (has("HourlyWindSpeed")) {
    // The second, metric, version names its stations USW00014739 where the first has 72509014739.
    const isMetric = /^[A-Z]{2}[A-Z\d]{9}$/.test(named("STATION")?.cells[0] ?? "");
    const options = { speed: "HourlyWindSpeed", ...direction("HourlyWindDirection") };
    return { provider: "NOAA's LCD", options, unit: always(isMetric ? "m/s" : "mph") };
  }
  if (has("YR--MODAHRMN", "SPD")) return { provider: "NOAA's abbreviated ISD", unit: always("mph") };
  if (has("WBAN", "WindSpeed", "ValueForWindCharacter"))
    return { provider: "NOAA's QCLCD", unit: always("mph") };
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
    return {
      provider: "KNMI",
      options: has("HH") || has("H") ? { stampMarks: "end" } : {},
      unit: always("m/s", 0.1),
    };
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
  const report = columns.find(
    ({ cells }) => cells.filter((cell) => METAR.speed.test(cell)).length > cells.length / 2,
  );
  if (
    report &&
    !columns.some((column) => column !== report && describeName(column.name).quantity === "speed")
  ) {
    const options = { speed: report.name, direction: report.name };
    return {
      provider: "METAR",
      options,
      unit: always(/KT\b/.test(report.cells[0]) ? "kn" : "m/s"),
      fixesUnit: true,
      packed: METAR,
    };
  }
  return undefined;
}
