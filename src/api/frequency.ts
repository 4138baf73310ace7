export {
  countInClasses,
  frequencyTable,
  percentAtOrAbove,
  shiftSpeeds,
  type FrequencyTable,
} from "../stats/summaries/frequency-table";
export { lexisFactor, type LexisFactor } from "../stats/summaries/lexis";
export { errorOfMean, weightedMean, type MeanWithError } from "../stats/summaries/means";
export { bladeOptimum, bladePower, type BladeInWind } from "../wind/energy/blade";
export {
  cubeEnergy,
  fitUsableEnergy,
  kilowattHoursPerCube,
  type CubeEnergy,
  type CubeEnergyOptions,
  type UsableEnergyCurve,
} from "../wind/energy/cube-energy";
export {
  lexisCheck,
  type LexisCheck,
  type LexisCheckOptions,
  type LexisGroup,
} from "../wind/cycles/lexis-check";
