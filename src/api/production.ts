export { energyFromClasses, energyFromRecord, netEnergyShare } from "../wind/energy";
export type { EnergyLosses, EnergyOptions, EnergyYield } from "../wind/energy";
export { createPowerCurve, powerAtSpeed, standardAirDensity } from "../wind/power-curve";
export type { PowerCurve, PowerCurveTable } from "../wind/power-curve";
