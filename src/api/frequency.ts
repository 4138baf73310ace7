export {
  countInClasses,
  frequencyTable,
  percentAtOrAbove,
  shiftSpeeds,
  type FrequencyTable,
} from "../stats/frequency-table";
export { lexisFactor, type LexisFactor } from "../stats/lexis";
export { errorOfMean, weightedMean, type MeanWithError } from "../stats/means";
export { bladeOptimum, bladePower, type BladeInWind } from "../wind/blade";
export {
  cubeEnergy,
  fitUsableEnergy,
  kilowattHoursPerCube,
  type CubeEnergy,
  type CubeEnergyOptions,
  type UsableEnergyCurve,
} from "../wind/cube-energy";
export { lexisCheck, type LexisCheck, type LexisCheckOptions, type LexisGroup } from "../wind/lexis-check";
