import { DAY, dayText } from "../basics/time";
import { changedLayout, cutReply, isWithin, numberIn, stampIn, type Archive, type Page } from "./archive";

/** Each variable, the unit that it must come in, and its heading. */
const VARIABLES = [
  ["wind_speed_10m", "m/s", "Wind speed 10 m (m/s)"],
  ["wind_direction_10m", "°", "Wind direction 10 m (deg)"],
  ["wind_speed_100m", "m/s", "Wind speed 100 m (m/s)"],
  ["wind_direction_100m", "°", "Wind direction 100 m (deg)"],
  ["temperature_2m", "°C", "Air temperature (°C)"],
  ["surface_pressure", "hPa", "Station pressure (hPa)"],
];

interface Reply {
  error?: boolean;
  reason?: string;
  latitude?: number;
  longitude?: number;
  elevation?: number;
  utc_offset_seconds?: number;
  hourly_units?: Record<string, string>;
  hourly?: Record<string, unknown[]>;
}

function replyOf(text: string): Reply | undefined {
  try {
    return (JSON.parse(text) as Reply | null) ?? {};
  } catch {
    return undefined;
  }
}

/** The ERA5 reanalysis, from Open-Meteo's archive. */
export const era5: Archive = {
  title: "ERA5 reanalysis, by way of Open-Meteo",
  server: "https://archive-api.open-meteo.com",
  needs: { option: "at", example: "55.79,49.12" },
  firstYear: 1940,
  remarks: [
    "MODELLED data, not measurements: a reanalysis at the nearest point of a 0.25° grid. Each value is that at the moment of its stamp.",
    "Credit: weather data by Open-Meteo.com (https://open-meteo.com/), under CC BY 4.0, from ERA5 of the Copernicus Climate Change Service. Open-Meteo's free service is for non-commercial use only.",
  ],
  columns: () => VARIABLES.map(([, , heading]) => heading),
  pageEnd: (from) => from + 366 * DAY,
  // A year of six variables counts as 16 calls, and a minute may have 600.
  pauseSeconds: 1.7,
  address: ({ from, until, at }) =>
    `/v1/archive?latitude=${at?.latitude}&longitude=${at?.longitude}&start_date=${dayText(from)}&end_date=${dayText(until - DAY)}` +
    `&hourly=${VARIABLES.map(([name]) => name).join()}&wind_speed_unit=ms&models=era5&cell_selection=nearest&timezone=GMT`,
  complaint(text) {
    const reply = text.length < 5000 ? replyOf(text) : undefined;
    return reply?.error ? String(reply.reason) : undefined;
  },
  parse(text, request) {
    const reply = replyOf(text);
    if (!reply) throw /^\s*\{/.test(text) ? cutReply() : changedLayout("it is not JSON");
    const {
      hourly,
      hourly_units: units,
      utc_offset_seconds: offset = 0,
      latitude,
      longitude,
      elevation,
    } = reply;
    const lacking = ["time", VARIABLES[0][0]].find((name) => !Array.isArray(hourly?.[name]));
    if (!hourly || lacking) throw changedLayout(`it has no hourly ${lacking}`);
    for (const [name, unit] of VARIABLES.filter(([name]) => hourly[name])) {
      if (hourly[name].length !== hourly.time.length)
        throw changedLayout(`${name} and time differ in length`);
      if ((units?.[name] ?? "no stated unit") !== unit && unit !== "°")
        throw changedLayout(`${name} is in ${units?.[name] ?? "no stated unit"}, not ${unit}`);
    }
    const rows = hourly.time.flatMap((stamp, row): Page["rows"] => {
      const [time, values] = [stampIn(stamp), VARIABLES.map(([name]) => numberIn(hourly[name]?.[row]))];
      return isWithin(time, request) ? [[time - 1000 * offset, ...values]] : [];
    });
    return {
      rows,
      place: `latitude ${latitude}, longitude ${longitude}${elevation === undefined ? "" : `, elevation ${elevation} m`}`,
    };
  },
};
