/**
 * Simulated wind.
 *
 * @module simulation
 */
export { simulateWind } from "../wind/simulation/simulate";
export type { WindSimulationOptions } from "../wind/simulation/simulation-options";
