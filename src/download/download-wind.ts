import { setTimeout } from "node:timers/promises";
import { requireOptions } from "../basics/options";
import { requireOneOf } from "../basics/values";
import { tuulVersion } from "../package-root";
import { DAY, HOUR, dayText } from "../basics/time";
import { BadReply, stampText, type Archive, type Page, type Period, type Request } from "./archive";
import { era5 } from "./era5";
import { fetchPage, type Patience } from "./fetch-page";
import { fmi } from "./fmi";
import { noaa } from "./noaa";
import { serverOf, toRequest, type DownloadOptions } from "./request";
import { SavedPages } from "./saved-pages";
import { tartu } from "./tartu";

const ARCHIVES = { tartu, fmi, noaa, era5 };

/** An archive that {@link downloadWind} knows. */
export type ArchiveName = keyof typeof ARCHIVES;

/** What was downloaded. */
export interface Download {
  /** The CSV that was written. */
  path: string;
  /** Its rows, with or without a speed. */
  rows: number;
  /** The first and last stamps, in ISO 8601 and UTC. */
  first: string;
  last: string;
  /** Where the archive says that the record is from, if it does. */
  place: string | null;
  /** Such as the periods that the archive lacks. The file's preamble has them too. */
  warnings: string[];
}

/**
 * Saves a public wind record as a CSV that `readWind` takes with no option: UTC, m/s, and a preamble with the source
 * and its credit. It keeps to the service's limits, and retries passing faults. After a failure or an interruption
 * there is no file, and the same call resumes. This is the only function that uses the network.
 */
export function downloadWind(archive: ArchiveName, options: DownloadOptions): Promise<Download> {
  return downloadWith((seconds) => setTimeout(1000 * seconds), archive, options);
}

/** {@link downloadWind}, with a given way to wait. */
export async function downloadWith(
  sleep: Patience["sleep"],
  name: ArchiveName,
  options: DownloadOptions,
): Promise<Download> {
  const archive = ARCHIVES[requireOneOf(name, Object.keys(ARCHIVES) as ArchiveName[], "The archive")];
  requireOptions(options, ["from", "to", "station", "at", "out", "server", "onProgress"]);
  const [request, server] = [toRequest(name, archive, options), serverOf(archive, options.server)];
  const requests: Request[] = [];
  for (let { from } = request; from < request.until; from = archive.pageEnd(from))
    requests.push({ ...request, from, until: Math.min(archive.pageEnd(from), request.until) });
  const urls = requests.map((each) => server + archive.address(each));

  const saved = new SavedPages(options.out);
  const failure = (cause: string, url: string) =>
    new Error(
      `${cause}\nTry the address by hand: ${url}\n${options.out} was not written.` +
        (saved.count > 0
          ? ` What has come is kept in ${saved.folder}, and the same command resumes from there.`
          : ""),
    );
  const pages: Page[] = [];
  let hasAsked = false;
  for (const [index, url] of urls.entries()) {
    const tell = (message: string) => options.onProgress?.({ share: index / urls.length, message });
    let page = saved.read(url);
    if (!page) {
      if (hasAsked) await sleep(archive.pauseSeconds);
      hasAsked = true;
      tell(`Asking for ${periodText(requests[index])} (${index + 1} of ${urls.length})`);
      page = await fetchPage(archive, url, requests[index], { sleep, onRetry: tell }).catch(
        (error: unknown) => {
          throw error instanceof BadReply ? failure(error.message, url) : error;
        },
      );
      // An empty, doubtful or unfinished period may be filled by the next try.
      if (page.rows.some(hasSpeed) && !page.warnings?.length && requests[index].until < Date.now())
        saved.save(url, page);
    }
    pages.push(page);
  }

  const rows = inOrder(pages.flatMap((page) => page.rows));
  if (!rows.some(hasSpeed))
    throw failure(
      `The archive has no wind for ${periodText(request)}. Check the dates${request.station && " and the station"}.`,
      urls[0],
    );
  const places = [...new Set(pages.flatMap(({ place }) => place ?? []))];
  const warnings = [
    ...new Set(pages.flatMap((page) => page.warnings ?? [])),
    ...(places.length > 1 ? [`The replies name more than one place: ${places.join("; ")}.`] : []),
    ...warnOfGaps(rows, request),
    ...archive
      .columns(request)
      .flatMap((name, column) =>
        name.startsWith("Wind") && rows.every((row) => row[column + 1] === null)
          ? `The archive gave no "${name}".`
          : [],
      ),
  ];
  const preamble = [
    `Source: ${archive.title}${request.station && `, station ${request.station}`}`,
    ...places.slice(0, 1).map((place) => `Place: ${place}`),
    `Request: ${periodText(request)}, in ${urls.length} ${urls.length === 1 ? "call" : "calls"}, from ${urls[0]}`,
    `Downloaded: ${dayText(Date.now())}, with tuul ${tuulVersion()}`,
    ...archive.remarks,
    ...warnings.map((warning) => `Note: ${warning}`),
  ];
  saved.finish(csvText(preamble, archive, request, rows));
  const [first, last] = [rows[0], rows[rows.length - 1]].map(([time]) => stampText(time));
  return { path: options.out, rows: rows.length, first, last, place: places[0] ?? null, warnings };
}

type Row = Page["rows"][number];

const hasSpeed = (row: Row) => row[1] !== null;
const periodText = ({ from, until }: Period) => `${dayText(from)} to ${dayText(until - 1)}`;

/** Oldest first, and one for each stamp. */
function inOrder(rows: Row[]): Row[] {
  rows.sort((a, b) => a[0] - b[0] || Number(hasSpeed(b)) - Number(hasSpeed(a)));
  return rows.filter(([time], index) => time !== rows[index - 1]?.[0]);
}

const MOST_GAPS_NAMED = 5;

function warnOfGaps(rows: Row[], { from, until }: Request): string[] {
  const times = [from - 1, ...rows.filter(hasSpeed).map(([time]) => time), until];
  const gaps = times.flatMap((time, index) =>
    times[index + 1] - time > 1.1 * DAY
      ? { from: Math.min(time + 3 * HOUR, times[index + 1]), until: times[index + 1] }
      : [],
  );
  if (gaps.length === 0) return [];
  const longest = gaps.sort((a, b) => b.until - b.from - (a.until - a.from)).slice(0, MOST_GAPS_NAMED);
  const more = gaps.length > longest.length ? `, and in ${gaps.length - longest.length} shorter gaps` : "";
  return [`The archive gave no data in ${longest.map(periodText).join(", ")}${more}.`];
}

function csvText(preamble: string[], archive: Archive, request: Request, rows: Row[]): string {
  const names = archive.columns(request);
  const filled = [...names.keys()].filter((column) => rows.some((row) => row[column + 1] !== null));
  return [
    // Some of these words are the server's, and must neither start a line nor a spreadsheet's formula.
    ...preamble.map((line) => `# ${line.replace(/\p{C}/gu, " ").replace(/([,;])(?=[=+@-])/g, "$1 ")}`),
    ["Time (UTC)", ...filled.map((column) => names[column])].join(),
    ...rows.map((row) => [stampText(row[0]), ...filled.map((column) => row[column + 1] ?? "")].join()),
    "",
  ].join("\n");
}
