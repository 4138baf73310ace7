import { filesAmong, openFile } from "../io/node-files";
import type { BlobLike } from "../io/source/input";
import { readStationsWith } from "./reading/read-batch";
import type { Network, StationOptions } from "./reading/station";

/**
 * Reads several stations from files or folders. A station is a file, named without its endings; or a value of the
 * column `by`; or, with `wide`, a column. One that cannot be read is listed in `unread`, and the rest go on.
 *
 * @example
 * const places = examplePath("ireland-places.csv");
 * (await readStations(examplePath("ireland-daily.csv"), { wide: true, places })).stations[0].name; // "Valentia"
 */
export async function readStations(
  paths: string | BlobLike | readonly (string | BlobLike)[],
  options: StationOptions = {},
): Promise<Network> {
  return readStationsWith(openFile, await filesAmong([paths].flat(), options?.places), options);
}
