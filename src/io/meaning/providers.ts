import type { Layout } from "../table/layout";
import { CERTAINTY, describeName } from "./column-names";
import { OWN_ROWS } from "./own-rows";
import { isFrom, type Provider } from "./provider";

/** The nth value of an ISD field, and the quality code after it. */
const isd = (place: number) => new RegExp(`^(?:[^,]*,){${place - 1}}(?<value>[^,]*),?(?<flag>[^,]*)`);

const LCD = {
  has: ["HourlyWindSpeed"],
  noDirection: [0],
};

/** The first row that fits is taken. To add a provider, add a row here and a test of it. */
const PROVIDERS: readonly Provider[] = [
  OWN_ROWS,
  {
    name: "Campbell",
    source: "Campbell Scientific's CR5000 manual, section 2.4: a record is stamped when it is stored",
    has: [],
    firstLine: /^TOA5\b/,
    endStamps: "all",
  },
  {
    name: "EnergyPlus",
    source: "EnergyPlus's data dictionary for EPW files, and pvlib's iotools/epw.py",
    has: ["column 1", "column 32"],
    firstLine: /^LOCATION\b/,
    time: "1,2,3,4",
    columns: [
      ["speed", "column 22", "m/s"],
      ["direction", "column 21"],
      ["airTemperature", "column 7", "°C"],
      ["humidity", "column 9", "%"],
      ["pressure", "column 10", "Pa"],
    ],
    fixesUnit: true,
    endStamps: "all",
  },
  {
    name: "NOAA's ISD",
    source: "NOAA's ISD format document: the mandatory section, MA1 and OC1",
    has: ["DATE"],
    cell: ["WND", /^\d{3},/],
    columns: [
      ["speed", "WND", "0.1 m/s", isd(4)],
      ["direction", "WND", "deg", isd(1)],
      ["gust", "OC1", "0.1 m/s", isd(1)],
      ["airTemperature", "TMP", "0.1 °C", isd(1)],
      ["dewPoint", "DEW", "0.1 °C", isd(1)],
      ["pressure", "MA1", "0.1 hPa", isd(3)],
      ["seaLevelPressure", "SLP", "0.1 hPa", isd(1)],
    ],
    fixesUnit: true,
    flags: { erroneous: /^[37]$/, suspect: /^[26]$/ },
  },
  {
    name: "NOAA's GHCNh",
    source: "NOAA's GHCNh documentation, sections III to VI",
    has: ["wind_speed", "wind_speed_Quality_Code"],
    columns: [
      ["speed", "wind_speed", "m/s"],
      ["direction", "wind_direction"],
      ["gust", "wind_gust", "m/s"],
      ["airTemperature", "temperature", "°C"],
      ["pressure", "station_level_pressure", "hPa"],
      ["seaLevelPressure", "sea_level_pressure", "hPa"],
    ],
    fixesUnit: true,
    noDirection: [0],
    // Letters are GHCNh's own failed checks, but for U and C, which older sources use for accepted values.
    flags: { column: "$_Quality_Code", erroneous: /^[37]$/, suspect: /^[26LoFDdWKTShVwNEpH]$/ },
  },
  {
    ...LCD,
    name: "NOAA's LCD, version 2",
    source: "Clients of the version 2 files, which read them as metric; NOAA's own document was not found",
    // It names its stations USW00014739 where the first version has 72509014739.
    cell: ["STATION", /^[A-Z]{2}[A-Z\d]{9}$/],
    columns: [
      ["speed", "HourlyWindSpeed"],
      ["direction", "HourlyWindDirection"],
      ["airTemperature", "HourlyDryBulbTemperature", "°C"],
    ],
    speedUnit: "m/s",
  },
  {
    ...LCD,
    name: "NOAA's LCD",
    source: "NOAA's Local Climatological Data documentation",
    columns: [
      ["speed", "HourlyWindSpeed"],
      ["direction", "HourlyWindDirection"],
      ["airTemperature", "HourlyDryBulbTemperature|HOURLYDRYBULBTEMPF", "°F"],
      ["pressure", "HourlyStationPressure", "inHg"],
    ],
    speedUnit: "mph",
  },
  {
    name: "NOAA's abbreviated ISD",
    source: "NOAA's format note for the abbreviated surface hourly data",
    has: ["YR--MODAHRMN", "SPD"],
    columns: [
      ["gust", "GUS"],
      ["airTemperature", "TEMP", "°F"],
      ["dewPoint", "DEWP", "°F"],
    ],
    speedUnit: "mph",
    noDirection: [990],
  },
  {
    name: "NOAA's QCLCD",
    source: "Plenario's notes on the QCLCD fields (UrbanCCD-UChicago/plenario)",
    has: ["WBAN", "WindSpeed", "ValueForWindCharacter"],
    columns: [["airTemperature", "DryBulbCelsius", "°C"]],
    speedUnit: "mph",
  },
  {
    name: "NOAA's GSOD",
    source: "NOAA's readme for the Global Surface Summary of the Day",
    has: ["WDSP", "MXSPD"],
    columns: [
      ["speed", "WDSP"],
      ["airTemperature", "TEMP", "°F"],
      ["dewPoint", "DEWP", "°F"],
      ["seaLevelPressure", "SLP", "hPa"],
    ],
    speedUnit: "kn",
  },
  {
    name: "NOAA's NDBC",
    source: "NDBC's Measurement Descriptions and Units",
    has: ["#?YY(YY)?", "MM", "WSPD", "GST"],
    columns: [
      ["gust", "GST", "m/s"],
      ["airTemperature", "ATMP", "°C"],
      ["waterTemperature", "WTMP", "°C"],
      ["dewPoint", "DEWP", "°C"],
      ["seaLevelPressure", "PRES|BARO?", "hPa"],
    ],
    speedUnit: "m/s",
  },
  {
    name: "the Iowa Environmental Mesonet",
    source: "IEM's own service (akrherz/iem, request/asos.py)",
    has: ["sknt|valid", "sknt|sped"],
    columns: [
      ["speed", "sknt", "kn"],
      ["speed", "sped", "mph"],
      ["gust", "gust", "kn"],
      ["airTemperature", "tmpf", "°F"],
      ["humidity", "relh", "%"],
      ["seaLevelPressure", "mslp", "hPa"],
    ],
    speedUnit: "kn",
  },
  {
    name: "Meteostat",
    source: "Meteostat's list of fields",
    has: ["wspd", "wpgt|coco|tsun|rhum|dwpt|tavg"],
    columns: [
      ["gust", "wpgt"],
      ["airTemperature", "temp|tavg", "°C"],
      ["humidity", "rhum", "%"],
      ["seaLevelPressure", "pres", "hPa"],
    ],
    speedUnit: "km/h",
  },
  {
    name: "KNMI",
    source: "The legends of KNMI's hourly and daily files",
    has: ["STN", "YYYYMMDD"],
    columns: [
      ["gust", "FX|FXX"],
      ["airTemperature", "T|TG", "0.1 °C"],
      ["waterTemperature", "TZ", "0.1 °C"],
      ["humidity", "U|UG", "%"],
      ["seaLevelPressure", "P|PG", "0.1 hPa"],
      // Precipitation.
      [null, "RH"],
    ],
    speedUnit: "0.1 m/s",
    noDirection: [0, 990],
    endStamps: "under a day",
  },
  {
    name: "Environment Canada's API",
    source: "ECCC's glossary of historical climate data, and wetterdienst's reader",
    has: ["LOCAL_DATE", "WIND_SPEED", "CLIMATE_IDENTIFIER|STATION_NAME"],
    speedUnit: "km/h",
    directionUnit: "tens",
    noDirection: [0],
    // Missing, estimated or unreviewed; none means erroneous.
    flags: {},
  },
  {
    name: "Environment Canada",
    source: "ECCC's glossary of historical climate data, and the legend of its files",
    has: ["Wind Dir \\(10'?s deg\\)|Dir\\.? du vent \\(10s deg\\)"],
    noDirection: [0],
    flags: {},
  },
  {
    name: "ECA&D",
    source: "The legend of ECA&D's files",
    has: ["STAID|SOUID", "FG"],
    speedUnit: "0.1 m/s",
    flags: { column: "Q_$", suspect: /^1$/ },
  },
  {
    name: "Met Éireann",
    source: "Met Éireann's keys to its hourly, daily and monthly files",
    has: ["wdsp", "wddir|ddhm|maxgt"],
    columns: [
      ["gust", "hg|maxgt"],
      ["airTemperature", "temp|meant", "°C"],
      ["humidity", "rhum", "%"],
      ["seaLevelPressure", "msl", "hPa"],
      // The direction of the day's highest mean, and that mean.
      [null, "ddhm|hm"],
    ],
    speedUnit: "kn",
    flags: { column: -1, erroneous: /^4$/, suspect: /^6$/ },
  },
  {
    name: "the Met Office's MIDAS",
    source: "CEDA's tables of the MIDAS columns (WM, WH) and its note on quality flags",
    has: ["src_id", "met_domain_name"],
    columns: [
      ["gust", "max_gust_speed|q10mnt_mxgst_spd"],
      ["humidity", "rltv_hum", "%"],
      ["pressure", "stn_pres", "hPa"],
    ],
    speedUnit: "kn",
    noDirection: [0],
    endStamps: "under a day",
    flags: { column: "$_q", suspect: /1\d\d(\.0)?$/ },
    superseded: ["version_num", "0"],
    heightIsAltitude: true,
  },
  {
    name: "MeteoSwiss",
    source: "MeteoSwiss's open data documentation (MeteoSwiss/opendata-download) and its parameter legends",
    has: ["(fkl|fu3)010[zhdmy]0"],
    columns: [
      ["speed", "fkl010[zhdmy]0", "m/s"],
      ["speed", "fu3010[zhdmy]0", "km/h"],
      ["direction", "dkl010[zhdmy]0"],
      ["gust", "fkl010[zhdmy]1", "m/s"],
      ["gust", "fu3010[zhdmy]1", "km/h"],
      ["airTemperature", "tre200[shdmy]0", "°C"],
      ["humidity", "ure200[shdmy]0", "%"],
      ["pressure", "presta[shdmy]0", "hPa"],
      ["seaLevelPressure", "pp0q(ff|nh)[shdmy]0", "hPa"],
    ],
    fixesUnit: true,
    endStamps: "under a day",
  },
  {
    name: "DWD",
    source: "DWD's descriptions of its CDC products, and wetterdienst's reader",
    has: ["MESS_DATUM|SDO_ID"],
    columns: [
      ["speed", "F_MN003|OBS_DEU_PT\\w+_F"],
      ["speed", "FF_MN008|OBS_DEU_PT\\w+_FF"],
      ["direction", "D_MN003|OBS_DEU_PT\\w+_D"],
      ["direction", "DD_MN008|OBS_DEU_PT\\w+_DD"],
      ["gust", "FX|FX_10"],
      ["airTemperature", "TT_10|TT_TU(_MN009)?|OBS_DEU_PT\\w+_T2M", "°C"],
      ["humidity", "RF_10|RF_TU(_MN009)?|OBS_DEU_PT\\w+_RF", "%"],
      ["pressure", "PP_10|P0(_MN008)?", "hPa"],
      ["seaLevelPressure", "P(_MN008)?", "hPa"],
    ],
    speedUnit: "m/s",
    // Some stations write north as 0.
    noDirection: [990],
    endStamps: "under a day",
    // QN tells how far a value was checked, not the outcome.
    flags: {},
  },
  {
    name: "MET Norway's Frost",
    source: "Frost's data clarifications and element list, as quoted by wetterdienst",
    has: ["referenceTime", "elementId|sourceId"],
    noDirection: [-3, 0],
    endStamps: "under a day",
    flags: { column: "qualityCode", erroneous: /^7(\.0)?$/, suspect: /^[56](\.0)?$/ },
  },
  {
    name: "FMI's open data",
    source: "FMI's advice on observed quantities, and wetterdienst's list of its parameters",
    has: ["ws_10min|WS_PT1H_AVG", "wg_10min|p_sea|t2m|\\w+_PT1H_\\w+|fmisid"],
    columns: [
      ["gust", "wg_10min"],
      ["airTemperature", "t2m|TA_PT1H_AVG", "°C"],
      ["humidity", "rh|RH_PT1H_AVG", "%"],
      ["seaLevelPressure", "p_sea|PA_PT1H_AVG", "hPa"],
      // The highest and lowest ten-minute means.
      [null, "WS_PT1H_M(AX|IN)"],
    ],
    speedUnit: "m/s",
    noDirection: [0],
    endStamps: "under a day",
  },
  {
    name: "FMI",
    source: "FMI's advice on observed quantities (Neuvoja havaintosuureisiin)",
    has: [
      "Vuosi|Year",
      "Aikavyöhyke|Time zone|Havaintoasema|Observation station",
      "Kk|m|Kuukausi|Month",
      "Klo|Aika.*|Time( \\[.*)?",
    ],
    columns: [["seaLevelPressure", "(Ilmanpaine|Air pressure|Pressure).*"]],
    noDirection: [0],
    endStamps: "under a day",
  },
  {
    name: "JMA",
    source: "JMA's help on its past weather downloads, with its table of quality numbers",
    has: ["年月日時"],
    endStamps: "under a day",
    flags: { column: 1, erroneous: /^[012]$/, suspect: /^4$/ },
  },
  {
    name: "SMHI",
    source: "The legend of SMHI's files",
    has: ["Vindhastighet", "Kvalitet"],
    // Y covers aggregated and archived values as well as suspect ones.
    flags: {},
  },
  {
    name: "rp5.ru",
    source: "rp5.ru's legend to its archive",
    has: ["Ff", "DD", "Po|P0", "ff10"],
    columns: [
      ["gust", "ff10"],
      ["airTemperature", "T", "°C"],
      ["humidity", "U", "%"],
      ["pressure", "Po|P0", "mmHg"],
      ["seaLevelPressure", "P", "mmHg"],
    ],
    speedUnit: "m/s",
  },
  {
    name: "NREL's TMY3",
    source: "pvlib's iotools/tmy.py",
    has: ["Wspd \\(m/s\\)", "Wspd source"],
    noDirection: [0],
    flags: {},
  },
];

const METAR_SPEED = /(?<!\S)(?:\d{3}|VRB|\/{3})P?(?<value>\d{2,3})(?:GP?\d{2,3})?(?<unit>KT|MPS|KMH)\b/;
const METAR_GUST = /(?<!\S)(?:\d{3}|VRB|\/{3})P?\d{2,3}GP?(?<value>\d{2,3})(?<unit>KT|MPS|KMH)\b/;
const METAR_DIRECTION = /(?<!\S)(?<value>\d{3}|VRB)P?\d{2,3}(?:GP?\d{2,3})?(?:KT|MPS|KMH)\b/;

/** Airport reports, whose wind is a group such as 27010G18KT. They are known by their cells, under any name. */
function metarIn({ columns }: Layout): Provider | undefined {
  const reports = columns.find(
    ({ cells, kind }) =>
      kind === "word" && cells.filter((cell) => METAR_SPEED.test(cell)).length > cells.length / 2,
  );
  const isSpeed = ({ name }: { name: string }) => {
    const { quantity, certainty } = describeName(name);
    return quantity === "speed" && certainty > CERTAINTY.none;
  };
  if (!reports || columns.some((column) => column !== reports && isSpeed(column))) return undefined;
  const name = reports.name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const unit = METAR_SPEED.exec(reports.cells[0])?.groups?.unit ?? "kn";
  return {
    name: "METAR",
    source: "python-metar's pattern for the wind group",
    has: [],
    columns: [
      ["speed", name, unit, METAR_SPEED],
      ["direction", name, "deg", METAR_DIRECTION],
      ["gust", name, unit, METAR_GUST],
    ],
    fixesUnit: true,
    noDirection: [0],
  };
}

/** The provider of a table, if it is a known one. */
export function findProvider(layout: Layout): Provider | undefined {
  return PROVIDERS.find((provider) => isFrom(provider, layout)) ?? metarIn(layout);
}
