import { DAY } from "../basics/time";
import { changedLayout, isWithin, numberIn, splitLines, stampIn, type Archive, type Page } from "./archive";

const FIELDS = ["wind_speed", "wind_direction", "temperature", "relative_humidity", "station_level_pressure"];
const DATE_PARTS = ["Year", "Month", "Day", "Hour", "Minute"];

const yearOf = (moment: number) => new Date(moment).getUTCFullYear();

/** NOAA's Global Historical Climatology Network, hourly: a file for each station and year. */
export const noaa: Archive = {
  title: "NOAA NCEI, Global Historical Climatology Network hourly (GHCNh)",
  server: "https://www.ncei.noaa.gov",
  needs: { option: "station", pattern: /^[A-Z]{2}[A-Z\d-]{9}$/, example: "FIM00002982" },
  remarks: [
    "Credit: NOAA's National Centers for Environmental Information. Data from outside the United States are likely to fall under WMO Resolution 40: free for research and teaching, but not to be passed on commercially.",
    "Values that NOAA flags as erroneous are left empty, and so are calm and variable directions. Those flagged as suspect are kept.",
  ],
  columns: () => [
    "Wind speed (m/s)",
    "Wind direction (deg)",
    "Air temperature (°C)",
    "Relative humidity (%)",
    "Station pressure (hPa)",
  ],
  pageEnd: (from) => Date.UTC(yearOf(from) + 1, 0),
  pauseSeconds: 0.5,
  lacksFiles: true,
  address: ({ from, station }) =>
    `/oa/global-historical-climatology-network/hourly/access/by-year/${yearOf(from)}/psv/GHCNh_${station}_${yearOf(from)}.psv`,
  parse(text, request) {
    // The documentation's own example ends with a row of nothing but separators.
    const lines = text.split(/\r?\n/).filter((line) => /[^|\s]/.test(line));
    const lacking = FIELDS.slice(0, 2).find((name) => !lines[0]?.trim().split("|").includes(name));
    if (lacking) throw changedLayout(`it has no column "${lacking}"`);
    const { names, rows } = splitLines(lines, "|");
    const places = new Map(names.map((name, place) => [name, place]));
    const page: Page = { rows: [] };
    for (const cells of rows) {
      const cell = (name: string) => cells[places.get(name) ?? -1] ?? "";
      const [year, month, day, hour, minute] = DATE_PARTS.map((name) => cell(name).padStart(2, "0"));
      const time = stampIn(cell("DATE") || `${year}-${month}-${day} ${hour}:${minute}`);
      if (!isWithin(time, request)) continue;
      const [speed, direction, ...weather] = FIELDS.map((name) =>
        /^[37]$/.test(cell(`${name}_Quality_Code`)) ? null : numberIn(cell(name)),
      );
      const isAimless =
        !direction || direction > 360 || /^[CV]/.test(cell("wind_direction_Measurement_Code"));
      if (speed !== null && speed >= 0 && speed < 999)
        page.rows.push([time, speed, isAimless ? null : direction, ...weather]);
    }
    const isShort = !text.endsWith("\n") && (page.rows.at(-1)?.[0] ?? Infinity) < request.until - DAY;
    return isShort
      ? {
          ...page,
          warnings: [
            `The file for ${yearOf(request.from)} stops early and without a line break, so it may have been cut.`,
          ],
        }
      : page;
  },
};
