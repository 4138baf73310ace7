import { writeParts, type WindReport } from "../analysis/write-wind-report";
import type { Network, Station } from "../network/reading/station";
import { replicateStations, type ReplicationOptions } from "./numbers/replicate-stations";
import type { Replication } from "./numbers/replication";
import { replicationReport } from "./presentation/replication-report";

/**
 * Tests the claims as {@link replicateStations} does, and writes what `tuul replicate --out` writes: a self-contained
 * page, two CSV tables and the JSON. It never overwrites a file that tuul did not write.
 */
export function writeReplicationReport(
  folder: string,
  stations: Network | readonly Station[],
  options: ReplicationOptions = {},
): Omit<WindReport, "analysis"> & { replication: Replication } {
  const replication = replicateStations(stations, options);
  return { replication, ...writeParts(folder, replicationReport(replication)) };
}
