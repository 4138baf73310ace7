/**
 * The papers' claims, put to other stations.
 *
 * @module replication
 */
export { replicateStations, type ReplicationOptions } from "../replication/numbers/replicate-stations";
export type { RecordFinding, ReplicatedClaim, Replication } from "../replication/numbers/replication";
export { writeReplicationReport } from "../replication/write-replication-report";
