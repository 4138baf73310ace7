// What a browser bundler gets for "tuul". Files are Blobs there.
export * from "./core";
export { readPowerCurve } from "./io/read-power-curve";
export { readWind } from "./io/read-wind";
export { analyseWind } from "./analysis/numbers/analyse-wind";
