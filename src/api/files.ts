export type { DateOrder, ReadOptions, ReadProgress, SpeedUnit } from "../io/options";
export { readPowerCurve, type PowerCurveFileOptions } from "../io/power-curve-file";
export { readWind } from "../io/read-wind";
export { formatWaspTab, writeWaspTab, type WaspTabOptions } from "../io/wasp-tab";
export type { BinnedSector, BinnedWind, Dropped, LevelSource, WindFile, WindSource } from "../io/wind-file";
export { assessQuality, cleanRecord } from "../wind/quality";
export type { CleaningOptions, QualityOptions, QualityReport, StuckRun, WindGap } from "../wind/quality";
