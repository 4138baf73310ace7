/**
 * Reading and writing wind files.
 *
 * @module io
 */
export * from "./formats";
export { readPowerCurve, readWind, writeWaspTab } from "../io/node-files";
