export {
  turbulenceIntensity,
  type TurbulenceCategory,
  type TurbulenceClass,
  type TurbulenceIntensity,
} from "../wind/heights/turbulence";
