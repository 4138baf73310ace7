// The part of io that needs no file system.
export { formatWaspTab, type WaspTabOptions } from "../io/formats/wasp-tab";
export type { DateOrder, PowerCurveFileOptions, ReadOptions, ReadProgress, SpeedUnit } from "../io/options";
export type { BlobLike } from "../io/source/input";
export type {
  BinnedSector,
  BinnedWind,
  ColumnChoice,
  Dropped,
  LevelSource,
  WeatherSource,
  WindFile,
  WindSource,
} from "../io/wind-file";
