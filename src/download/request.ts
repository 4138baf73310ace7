import { accessSync, constants, existsSync, lstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../basics/input-error";
import { optionHint } from "../basics/option-hints";
import { parsePlace } from "../io/options";
import { DAY, dayText } from "../basics/time";
import { type Archive, type Request } from "./archive";

/** What `downloadWind` takes. */
export interface DownloadOptions {
  /** The first day, as "2019-01-01". */
  from: string;
  /** The last day, which is included. */
  to: string;
  /** For FMI an fmisid, for NOAA a GHCNh id. */
  station?: string | number;
  /** ERA5's place, or where an FMI station is expected to be: latitude and longitude, as a pair or joined by a comma. */
  at?: string | readonly [number, number];
  /** The CSV to write. It must not exist. */
  out: string;
  /** Replaces the archive's scheme and host. */
  server?: string;
  /** Called before each request, and before the wait for another try. `share` is that of the requests done. */
  onProgress?: (progress: { share: number; message: string }) => void;
}

/** Checks all that can be checked before anything is sent. */
export function toRequest(name: string, archive: Archive, options: DownloadOptions): Request {
  const [from, to] = [dayOf(options.from, "from"), dayOf(options.to, "to")];
  if (to < from) throw new InputError(`${optionHint("to")} is before ${optionHint("from")}. Swap them.`);
  if (from > Date.now())
    throw new InputError(`${options.from} has not come yet. Give an earlier ${optionHint("from")}.`);
  if (from < Date.UTC(archive.firstYear ?? 1700, 0))
    throw new InputError(
      `${name} has nothing before ${archive.firstYear ?? 1700}. Give a later ${optionHint("from")}.`,
    );
  const { needs } = archive;
  const station = String(options.station ?? "");
  if (needs && (options[needs.option] === undefined || needs.pattern?.test(station) === false))
    throw new InputError(`${name} needs a place, such as ${optionHint(needs.option, needs.example)}.`);
  const stray = (["station", "at"] as const).find(
    (option) =>
      options[option] !== undefined && option !== needs?.option && !(option === "at" && archive.checksPlace),
  );
  if (stray) throw new InputError(`${name} takes no ${optionHint(stray)}. Leave it out.`);
  checkOut(options.out);
  const until = Math.min(to, Math.floor(Date.now() / DAY) * DAY) + DAY;
  return { from, until, station, at: options.at === undefined ? null : placeOf(options.at) };
}

function dayOf(text: string, option: string): number {
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  if (!Number.isNaN(day) && dayText(day) === text) return day;
  throw new InputError(`${optionHint(option)} must be a day such as 2019-01-31, but is ${text}.`);
}

function placeOf(at: NonNullable<DownloadOptions["at"]>): Request["at"] {
  const [latitude, longitude = NaN] = parsePlace(at) ?? [];
  if (latitude !== undefined && Math.abs(longitude) <= 180) return { latitude, longitude };
  throw new InputError(
    `${optionHint("at")} must be a latitude and a longitude, such as 58.37,26.69, but is ${at}.`,
  );
}

function checkOut(out: string): void {
  if (typeof out !== "string" || out === "")
    throw new InputError(`Name the file to write with ${optionHint("out")}.`);
  if (!existsSync(dirname(out)) || !statSync(dirname(out)).isDirectory())
    throw new InputError(
      `There is no folder ${dirname(out)}. Make it, or choose another ${optionHint("out")}.`,
    );
  if (lstatSync(out, { throwIfNoEntry: false }))
    throw new InputError(
      `${out} exists, and a download overwrites nothing. Choose another ${optionHint("out")}.`,
    );
  try {
    accessSync(dirname(out), constants.W_OK);
  } catch {
    throw new InputError(`You may not write in ${dirname(out)}. Choose another ${optionHint("out")}.`);
  }
}

/** The scheme and host to ask. */
export function serverOf(archive: Archive, server = archive.server): string {
  const url = URL.canParse(server) ? new URL(server) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InputError(
    `${optionHint("server")} must be a scheme and a host alone, such as http://localhost:8000, but is ${server}.`,
  );
}
