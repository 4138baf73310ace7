// Lists the stations in some files without reading their wind, so that they can be read one at a time, on any thread.
import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import type { Position } from "../../basics/position";
import { Account } from "../../io/account";
import { checkReadOptions, periodOf, type ReadOptions } from "../../io/options";
import type { Input, Opener } from "../../io/source/input";
import { calendarLabel } from "../../wind/record/calendar";
import { readPlaces } from "./places";
import { stationSizes } from "./split-rows";
import type { StationOptions, UnreadStation } from "./station";
import { stationColumns, stationSheets } from "./tables";

/** Stations that one pass over some files gives. It is plain data. */
export interface Batch {
  files: unknown[];
  stations: { name: string; position?: Position }[];
  options: Omit<StationOptions, "places">;
  /** About how many it has to read. */
  bytes: number;
}

/** What {@link listStations} finds. */
export interface Listing {
  batches: Batch[];
  unread: UnreadStation[];
  warnings: string[];
}

/** The rows of so many bytes are held at a time, unless one station has more. */
const BATCH_BYTES = 2 ** 25;

/** A station is a file or a sheet, or a value of the column `by`, or a column. In the last two cases, it may go on in several files. */
export async function listStations(
  open: Opener,
  files: readonly unknown[],
  given: StationOptions,
): Promise<Listing> {
  const { places, ...options } = checkStationOptions(given);
  const { by, wide } = options;
  const account = new Account();
  const unread: UnreadStation[] = [];
  const found = new Map<string, { files: unknown[]; bytes: number; reading?: ReadOptions }>();
  const stationsIn = async (
    input: Input,
  ): Promise<[name: string, bytes: number, reading?: ReadOptions][]> => {
    if (by !== undefined) return [...(await stationSizes(input, { ...options, by }, account))];
    if (wide) {
      const { names, time } = await stationColumns(input, options, account);
      return names.map((name) => [name, input.size, { time: time ?? options.time }]);
    }
    const sheets = await stationSheets(input, options);
    if (sheets.length === 0) return [[freeName(input, found, account), input.size]];
    return sheets.map((sheet) => {
      const place = { name: sheet.replace(/.*\//, ""), address: `${input.name}, ${sheet}` };
      const isShared = sheets.some(
        (other) => other !== sheet && stemOf(other.replace(/.*\//, "")) === stemOf(place.name),
      );
      return [isShared ? sheet : freeName(place, found, account), input.size / sheets.length, { sheet }];
    });
  };
  for (const file of new Set(files)) {
    try {
      for (const [name, bytes, reading] of await stationsIn(await open(file))) {
        const earlier = found.get(name) ?? { files: [], bytes: 0 };
        found.set(name, { files: [...earlier.files, file], bytes: earlier.bytes + bytes, reading });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unread.push({
        name: typeof file === "string" ? file : ((file as File | null)?.name ?? "A file"),
        reason: error.message,
      });
    }
  }
  const positions =
    places === undefined ? null : await readPlaces(await open(places), [...found.keys()], account);
  const batches: Batch[] = [];
  for (const [name, { files: own, bytes, reading }] of found) {
    const [last, station] = [batches.at(-1), { name, position: positions?.get(name) }];
    if (by !== undefined && last && last.bytes + bytes <= BATCH_BYTES) {
      Object.assign(last, { files: [...new Set([...last.files, ...own])], bytes: last.bytes + bytes });
      last.stations.push(station);
    } else batches.push({ files: own, stations: [station], options: { ...options, ...reading }, bytes });
  }
  const months = periodOf(options)?.months;
  if (months && months.length < 12)
    account.warn(
      `Every number is for these months alone: ${months.map((month) => calendarLabel(month, "month")).join(", ")}.`,
    );
  return { batches, unread, warnings: account.warnings };
}

function checkStationOptions(options: StationOptions): StationOptions {
  const { by, wide, places, ...reading } = options ?? {};
  checkReadOptions(options && reading);
  if (wide !== undefined && typeof wide !== "boolean")
    throw new InputError(`${optionHint("wide")} must be true or false.`);
  const rival = (["by", "speed", "east", "direction"] as const).find((name) => options[name] !== undefined);
  if (wide && rival)
    throw new InputError(
      `With ${optionHint("wide", true)} each column is a station's speeds. Leave out ${optionHint(rival)}.`,
    );
  return { ...reading, by, wide, places };
}

const stemOf = (name: string) => name.replace(/(?<=.)\.gz$/i, "").replace(/(?<=.)\.[a-z][a-z\d]{0,4}$/i, "");

/** A file's name without its endings; or more of its path, if another file has taken that. */
function freeName(
  { name, address }: Pick<Input, "name" | "address">,
  taken: ReadonlyMap<string, unknown>,
  account: Account,
): string {
  const stem = stemOf(name);
  if (!taken.has(stem)) return stem;
  const free = [address, `${stem} (${taken.size + 1})`].find((each) => !taken.has(each)) as string;
  account.warn(`Several files are named ${stem}, so one of these stations is called ${free}.`);
  return free;
}
