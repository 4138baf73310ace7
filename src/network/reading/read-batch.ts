import { reasonFor } from "../../analysis/numbers/parts";
import { InputError } from "../../basics/input-error";
import { optionHint } from "../../basics/option-hints";
import { READ_AS_ONE } from "../../io/assemble/join-tables";
import { quoteAll } from "../../io/messages";
import type { ReadOptions } from "../../io/options";
import { readWindWith } from "../../io/read-wind";
import { openBlob, type BlobLike, type Input, type Opener } from "../../io/source/input";
import type { WindFile } from "../../io/wind-file";
import { listStations, type Batch, type Listing } from "./batches";
import { splitStations } from "./split-rows";
import type { Network, Station, StationOptions, UnreadStation } from "./station";

/** Work on one station. Its argument and result are plain data, so that it can run on another thread. */
export type StationJob<Argument, Result> = (station: Station, argument: Argument) => Result;

/** What became of one station. */
export type Outcome<Result> = { name: string; result: Result } | UnreadStation;

/** Reads the stations of some batches and does a job on each, keeping only the results. They come in order. */
export type RunBatches = <Argument, Result>(
  batches: readonly Batch[],
  job: StationJob<Argument, Result>,
  argument: Argument,
) => Promise<Outcome<Result>[]>;

/** In a wide table the other columns are other stations, whatever their names suggest. */
const SPEED_ALONE: ReadOptions = Object.fromEntries(
  [
    "direction",
    "deviation",
    "gust",
    "airTemperature",
    "waterTemperature",
    "pressure",
    "humidity",
    "density",
    "count",
  ].map((name) => [name, "none"]),
);

/** Reads a batch's stations and does a job on each. One that fails does not stop the others. */
export async function runBatch<Argument, Result>(
  open: Opener,
  { files, stations, options: { by, wide, ...options } }: Batch,
  job: StationJob<Argument, Result>,
  argument: Argument,
): Promise<Outcome<Result>[]> {
  const names = stations.map(({ name }) => name);
  let split: Promise<Map<string, Input>[]> | undefined;
  const read = async (name: string) => {
    if (by === undefined)
      return readWindWith(open, files, wide ? { ...options, ...SPEED_ALONE, speed: name } : options);
    split ??= Promise.all(
      files.map(async (file) => splitStations(await open(file), { ...options, by }, names)),
    );
    const own = (await split).flatMap((inputs) => inputs.get(name) ?? []);
    return readWindWith(async (input) => input as Input, own, options);
  };
  const outcomes: Outcome<Result>[] = [];
  for (const { name, position } of stations) {
    try {
      const record = await read(name);
      requireOneRecord(record, by);
      const label = by !== undefined || wide ? `${name}, ${record.label}` : record.label;
      // The number in a name such as S251 is the station's, not a height.
      const unstated = wide && options.height === undefined && !/\d ?m\b/.test(name) && /\d/.test(name);
      const height = unstated ? null : record.height;
      const levels = record.levels.map((level) => (unstated ? { ...level, height } : level));
      const station = {
        name,
        record: { ...record, label, height, levels },
        position: position ?? record.source.position,
      };
      outcomes.push({ name, result: job(station, argument) });
    } catch (error) {
      outcomes.push({ name, reason: error instanceof InputError ? error.message : reasonFor(error) });
    }
  }
  return outcomes;
}

function requireOneRecord({ source: { pooledBy }, warnings }: WindFile, by: StationOptions["by"]): void {
  if (warnings.some((warning) => warning.includes(READ_AS_ONE)))
    throw new InputError(
      "Several files or sheets give this station for the same time, or at different places. Give each station a name of its own.",
    );
  if (pooledBy.length === 0) return;
  const asStations =
    by === undefined
      ? `Give ${optionHint("by", pooledBy[0])} to take each for a station, or choose`
      : "Choose";
  throw new InputError(
    `It holds several records, which differ in ${quoteAll(pooledBy)}. ${asStations} one with ${optionHint("where")}.`,
  );
}

/** {@link RunBatches} on this thread. `onDone` is told of the share that is done. */
export function runHere(open: Opener, onDone?: (share: number) => void): RunBatches {
  return async (batches, job, argument) => {
    const outcomes = [];
    for (const [index, batch] of batches.entries()) {
      outcomes.push(...(await runBatch(open, batch, job, argument)));
      onDone?.((index + 1) / batches.length);
    }
    return outcomes;
  };
}

/** The results, and all that was left out. It refuses if that is everything. */
export function collect<Result>(
  listing: Listing,
  outcomes: readonly Outcome<Result>[],
): Omit<Network, "stations"> & { results: Result[] } {
  const results = outcomes.flatMap((outcome) => ("result" in outcome ? [outcome.result] : []));
  const unread = [...listing.unread, ...outcomes.filter((outcome) => "reason" in outcome)];
  if (results.length > 0) return { results, unread, warnings: listing.warnings };
  if (unread.length === 0)
    throw new InputError("There are no stations. Give some files, or a folder that holds some.");
  const others = unread.length > 1 ? ` None of the other ${unread.length - 1} could be read either.` : "";
  throw new InputError(unreadText(unread[0]) + others);
}

/** The reason, with the name before it unless the reader has put the file's there. */
export function unreadText({ name, reason }: UnreadStation): string {
  return reason.split(": ")[0].includes(name) && reason.includes(": ") ? reason : `${name}: ${reason}`;
}

/** Reads every station of some files, which `open` finds the bytes of. */
export async function readStationsWith(
  open: Opener,
  files: readonly unknown[],
  options: StationOptions,
): Promise<Network> {
  const listing = await listStations(open, files, options);
  const { results, ...rest } = collect(
    listing,
    await runHere(open)(listing.batches, (station) => station, null),
  );
  return { stations: results, ...rest };
}

/** `readStations` where there is no file system. */
export function readStations(
  files: BlobLike | readonly BlobLike[],
  options: StationOptions = {},
): Promise<Network> {
  return readStationsWith(openBlob, [files].flat(), options);
}
