export { readPowerCurve, readWind, writeWaspTab } from "../io/node-files";
