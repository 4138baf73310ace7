/**
 * Public archives.
 *
 * @module download
 */
export { downloadWind, type ArchiveName, type Download } from "../download/download-wind";
export type { DownloadOptions } from "../download/request";
