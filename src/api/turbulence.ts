export {
  turbulenceIntensity,
  type TurbulenceClass,
  type TurbulenceIntensity,
} from "../wind/heights/turbulence";
