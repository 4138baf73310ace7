import { SaxesParser } from "saxes";
import { DAY, HOUR } from "../basics/time";
import {
  BadReply,
  changedLayout,
  cutReply,
  isWithin,
  numberIn,
  stampIn,
  stampText,
  type Archive,
  type Page,
} from "./archive";

const PARAMETERS = ["WS_PT1H_AVG", "WD_PT1H_AVG", "TA_PT1H_AVG", "RH_PT1H_AVG", "PA_PT1H_AVG"];
/** In degrees: how far a station may lie from where it was expected. */
const NEAR = 0.25;

/** The hourly observations of the Finnish Meteorological Institute. */
export const fmi: Archive = {
  title: "Finnish Meteorological Institute, open data",
  server: "https://opendata.fmi.fi",
  needs: { option: "station", pattern: /^\d{1,9}$/, example: "100932" },
  checksPlace: true,
  remarks: [
    "Credit: the Finnish Meteorological Institute, under CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/).",
    "Time stamps mark the end of the hour that each value is the mean of.",
  ],
  columns: () => [
    "Wind speed (m/s)",
    "Wind direction (deg)",
    "Air temperature (°C)",
    "Relative humidity (%)",
    "Sea-level pressure (hPa)",
  ],
  pageEnd: (from) => from + 31 * DAY,
  // 600 requests in 5 minutes.
  pauseSeconds: 0.55,
  address({ from, until, station }) {
    // Both ends are included.
    const [start, end] = [from, until - HOUR].map(stampText);
    return (
      "/wfs?service=WFS&version=2.0.0&request=getFeature&storedquery_id=fmi::observations::weather::hourly::simple" +
      `&fmisid=${station}&starttime=${start}&endtime=${end}&parameters=${PARAMETERS.join()}`
    );
  },
  complaint(text) {
    const said = [...text.slice(0, 5000).matchAll(/<(?:\w+:)?ExceptionText>(?!URI)([^<]*)/g)].map(
      ([, words]) => words.trim(),
    );
    return text.slice(0, 1000).includes("ExceptionReport")
      ? said.join(" ") || "It gives no reason."
      : undefined;
  },
  parse(text, request) {
    const members = membersOf(text);
    const stated = Number(/numberReturned="(\d+)"/.exec(text)?.[1] ?? 0);
    if (members.length < stated)
      throw changedLayout(`it announces ${stated} values and holds ${members.length}`);
    if (members.length === 0) return { rows: [] };
    if (members.every((member) => !("ParameterValue" in member)))
      throw changedLayout("it has no ParameterValue");
    if (!members.some(({ ParameterName }) => ParameterName === PARAMETERS[0]))
      throw changedLayout(`it has no ${PARAMETERS[0]}`);
    const rows = new Map<number, Page["rows"][number]>();
    for (const { Time, ParameterName, ParameterValue } of members) {
      const [time, place] = [stampIn(Time), PARAMETERS.indexOf(ParameterName)];
      if (place < 0 || !isWithin(time, request)) continue;
      const row = rows.get(time) ?? [time, ...PARAMETERS.map(() => null)];
      const value = numberIn(ParameterValue);
      // North is 360, and 0 means a calm.
      row[place + 1] = place === 1 && value === 0 ? null : value;
      rows.set(time, row);
    }
    const positions = [...new Set(members.map(({ pos = "" }) => pos))];
    if (positions.length > 1) throw changedLayout("it holds several stations");
    const [latitude, longitude] = positions[0].split(/\s+/).map(Number);
    const place = `latitude ${latitude}, longitude ${longitude}`;
    const { at } = request;
    if (at && Math.hypot(at.latitude - latitude, (at.longitude - longitude) / 2) > NEAR)
      throw new BadReply(
        `The reply is for ${place}, far from the place given. A wrong id can give another station.`,
      );
    return { rows: [...rows.values()], ...(positions[0] && { place }) };
  },
};

/** The text of each member's elements, by their names without a prefix. */
function membersOf(text: string): Record<string, string>[] {
  if (!/<(\w+:)?FeatureCollection\b/.test(text)) throw changedLayout("it is no collection of features");
  if (!/(<\/(\w+:)?FeatureCollection>|<(\w+:)?FeatureCollection\b[^<>]*\/>)\s*$/.test(text)) throw cutReply();
  const members: Record<string, string>[] = [];
  const parser = new SaxesParser();
  let content = "";
  parser.on("error", ({ message }) => {
    throw changedLayout(`its XML is faulty (${message})`);
  });
  parser.on("opentag", ({ name }) => {
    if (/(^|:)member$/.test(name)) members.push({});
    content = "";
  });
  parser.on("text", (words) => (content += words));
  parser.on("closetag", ({ name }) => {
    if (members.length > 0 && content.trim())
      members[members.length - 1][name.replace(/.*:/, "")] = content.trim();
    content = "";
  });
  parser.write(text.trimStart()).close();
  return members;
}
