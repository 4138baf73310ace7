/**
 * Wind statistics, figures and files.
 *
 * @module tuul
 */
export * from "./core";
export * from "./api/analysis";
export * from "./api/download";
export * from "./api/files";
export * from "./api/saving";
