import { InputError } from "../basics/input-error";

/** Far above any real file. They turn a wrong or damaged file into a quick message, not a full memory. */
export const LIMITS = {
  lineBytes: 2 ** 20,
  columns: 16_384,
  rows: 100_000_000,
  /** Lines searched for the column names, and studied to learn the layout. */
  sampleLines: 1000,
  unpackedBytes: 2 ** 34,
  /** Wind data pack by a factor of 5 to 50. */
  packingRatio: 250,
  /** Below this size the packing ratio is not checked. */
  freelyUnpackedBytes: 2 ** 25,
  sharedStringBytes: 2 ** 29,
  archiveFiles: 10_000,
  /** Formats that cannot be streamed are held whole: NetCDF, and a workbook inside an archive. */
  heldBytes: 2 ** 30,
  jsonBytes: 2 ** 27,
  /** Of a NetCDF series, or of a table with a row for each quantity. */
  heldRows: 5_000_000,
};

/** Refuses packed data that grow too large, as soon as that shows. */
export function checkUnpackedSize(unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes) {
    throw new InputError(
      `It unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GB. Split it.`,
    );
  }
  if (unpacked > LIMITS.freelyUnpackedBytes && unpacked > LIMITS.packingRatio * packed) {
    throw new InputError(
      `It unpacks to more than ${LIMITS.packingRatio} times its size, which wind data do not. If it is sound, unpack it or save it as CSV first.`,
    );
  }
}
