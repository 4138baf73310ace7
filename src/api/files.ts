export type { DateOrder, ReadOptions, ReadProgress, SpeedUnit } from "../io/options";
export { readPowerCurve, type PowerCurveFileOptions } from "../io/formats/power-curve-file";
export { readWind } from "../io/read-wind";
export { formatWaspTab, writeWaspTab, type WaspTabOptions } from "../io/formats/wasp-tab";
export type { BinnedSector, BinnedWind, Dropped, LevelSource, WindFile, WindSource } from "../io/wind-file";
export { assessQuality, cleanRecord } from "../wind/record/quality";
export type {
  CleaningOptions,
  QualityOptions,
  QualityReport,
  StuckRun,
  WindGap,
} from "../wind/record/quality";
