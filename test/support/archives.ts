// Stand-ins for the four archives, on loopback. Their values are made up.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const iso = (moment: number) => new Date(moment).toISOString();
const range = (from: number, until: number, step: number) =>
  Array.from({ length: Math.ceil((until - from) / step) }, (_, place) => from + place * step);

/** The wind at a moment in UTC, so that a stamp which is out shows in its value. */
export const speedAt = (moment: number) =>
  Number((4 + 2 * Math.sin(moment / 7e6) + Math.sin(moment / 9e7)).toFixed(3));
export const directionAt = (moment: number) => 1 + (Math.floor(moment / 1e6) % 359);

/** Summer time runs from 01:00 UTC on the last Sunday of March to that of October. */
function estonian(moment: number): number {
  const year = new Date(moment).getUTCFullYear();
  const [start, end] = [2, 9].map((month) =>
    Date.UTC(year, month, 31 - new Date(Date.UTC(year, month, 31)).getUTCDay(), 1),
  );
  return moment + (moment >= start && moment < end ? 3 : 2) * HOUR;
}

/** What each archive would answer. */
export function replyTo({ pathname, searchParams: query }: URL): string {
  if (pathname.endsWith("archive.php")) {
    const day = (name) =>
      Date.UTC(+query.get(`${name}[year]`), query.get(`${name}[mon]`) - 1, +query.get(`${name}[mday]`));
    const rows = range(day("begin") - DAY, day("end"), 5 * MINUTE)
      .filter((moment) => estonian(moment) >= day("begin") && estonian(moment) < day("end"))
      .map(
        (moment) =>
          `${iso(estonian(moment)).slice(0, 19).replace("T", " ")}, 5.5, , ${speedAt(moment)}, ${directionAt(moment)}, 0\n`,
      );
    return `Aeg, Temperatuur, &Otilde;hur&otilde;hk, Tuule kiirus, Tuule suund, Sademed\n${rows.join("")}`;
  }
  if (pathname === "/wfs") {
    const [start, end] = ["starttime", "endtime"].map((name) => Date.parse(query.get(name)));
    if (end - start > 744 * HOUR)
      return "<ExceptionReport><ExceptionText>Too long!</ExceptionText></ExceptionReport>";
    const members = range(start, end + 1, HOUR).flatMap((moment) =>
      Object.entries({
        WS_PT1H_AVG: speedAt(moment),
        WD_PT1H_AVG: directionAt(moment),
        TA_PT1H_AVG: NaN,
      }).map(
        ([name, value]) =>
          `<wfs:member><gml:pos>60.1 23.2 </gml:pos><B:Time>${iso(moment).replace(".000", "")}</B:Time>` +
          `<B:ParameterName>${name}</B:ParameterName><B:ParameterValue>${value}</B:ParameterValue></wfs:member>`,
      ),
    );
    return `<?xml version="1.0"?>\n<wfs:FeatureCollection>${members.join("\n")}</wfs:FeatureCollection>\n`;
  }
  if (pathname.endsWith(".psv")) {
    const year = Number(/by-year\/(\d+)/.exec(pathname)[1]);
    const rows = range(Date.UTC(year, 0), Date.UTC(year + 1, 0), HOUR).map(
      (moment) => `X|${iso(moment).slice(0, 19)}|${directionAt(moment)}|${speedAt(moment)}|1|12.5|\n`,
    );
    return `STATION|DATE|wind_direction|wind_speed|wind_speed_Quality_Code|temperature|REM\n${rows.join("")}`;
  }
  const time = range(Date.parse(query.get("start_date")), Date.parse(query.get("end_date")) + DAY, HOUR);
  return JSON.stringify({
    ...{ latitude: 55.75, longitude: 49, elevation: 60, utc_offset_seconds: 0 },
    hourly_units: {
      wind_speed_10m: "m/s",
      wind_speed_100m: "m/s",
      wind_direction_10m: "°",
      wind_direction_100m: "°",
    },
    hourly: {
      time: time.map((moment) => iso(moment).slice(0, 16)),
      wind_speed_10m: time.map((moment) => speedAt(moment) / 2),
      wind_direction_10m: time.map(directionAt),
      wind_speed_100m: time.map(speedAt),
      wind_direction_100m: time.map(directionAt),
    },
  });
}

/** Spoils a reply: by giving another text, or by answering itself. `count` is the request's number, from 1. */
export type Fault = (reply: string, response: ServerResponse, count: number) => unknown;

/** Serves the archives while `use` runs. */
export async function withArchives<Result>(
  fault: Fault,
  use: (server: string, asked: URL[]) => Promise<Result>,
): Promise<Result> {
  const asked: URL[] = [];
  const server = createServer((request, response) => {
    const count = asked.push(new URL(request.url, "http://localhost"));
    const text = fault(replyTo(asked[count - 1]), response, count);
    if (typeof text === "string") response.end(text);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
