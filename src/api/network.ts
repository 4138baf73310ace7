/**
 * Several stations side by side.
 *
 * @module network
 */
export { compareStations } from "../network/numbers/compare-stations";
export type { ComparisonOptions } from "../network/numbers/digest";
export type { StationComparison } from "../network/numbers/station-comparison";
export { readStations } from "../network/read-stations";
export type { Network, Station, StationOptions } from "../network/reading/station";
export { writeComparisonReport } from "../network/write-comparison-report";
