import { InputError } from "../../basics/input-error";
import type { WindRecord } from "../../wind/record/record";
import type { Account } from "../account";
import type { ReadOptions } from "../options";
import { byteText } from "../source/bytes";
import type { TextPart } from "../source/part";
import { METRES_PER_SECOND } from "../units";
import type { BinnedWind } from "../wind-file";
import { binRecord } from "./bin-record";
import { sum, toBinnedWind, WIDEST_ROUNDING_GAP } from "./binned-wind";
import type { FrequencyFile } from "./frequency-file";

/** Options of {@link formatWaspTab} and `writeWaspTab`. */
export interface WaspTabOptions {
  /** Default 12. A frequency table keeps its own sectors and classes. */
  sectors?: number;
  /** The width of a speed class, m/s. Default 1. */
  classWidth?: number;
  /** Degrees north and east. Those of a `.tab` that was read, or else 0, unless given. */
  latitude?: number;
  longitude?: number;
  /** Metres. The record's height unless given, and 10 if it has none. */
  height?: number;
  /** The first line. The record's label unless given. */
  title?: string;
}

/** Reads a WAsP observed wind climate; null if the text is none. */
export function parseWaspTab(part: TextPart, options: ReadOptions, account: Account): FrequencyFile | null {
  if (!part.complete) return null;
  const toNumbers = (line: string) =>
    (line.match(/\S+/g) ?? []).map((word) => Number(word.replace(",", ".")));
  const linesUpTo = (end: number) =>
    byteText(part.head, 0, end)
      .split(/\r\n|\r|\n/)
      .slice(1)
      .filter((line) => line.trim() !== "");
  const [place = [], settings = [], percents = [], firstClass = []] = linesUpTo(16_384)
    .slice(0, 4)
    .map(toNumbers);
  const [count, speedFactor, offset = 0, variant = 0] = settings;
  const isNumeric = [...place, ...settings, ...percents, ...firstClass].every(Number.isFinite);
  if (
    !isNumeric ||
    place.length !== 3 ||
    settings.length < 2 ||
    settings.length > 4 ||
    percents.length !== count ||
    firstClass.length !== count + 1
  ) {
    return null;
  }
  if (variant !== 0) {
    throw new InputError(
      `The fourth number on line 3 is ${variant}, which marks a variant of the WAsP table. Export it as a plain .tab.`,
    );
  }
  if (speedFactor !== 1 || offset !== 0) {
    account.warn(
      `Line 3 gives a speed factor of ${speedFactor} and a direction offset of ${offset}°, and both were applied. Some programs write the class width in the factor's place: if so, change it to 1.`,
    );
  }
  const rows = linesUpTo(part.head.length).slice(3).map(toNumbers);
  const broken = rows.findIndex((row) => row.length !== count + 1 || !row.every(Number.isFinite));
  if (broken >= 0) {
    throw new InputError(
      `Speed class ${broken + 1} of the WAsP table does not hold ${count + 1} numbers. The file is cut short or damaged.`,
    );
  }
  const { unit = "m/s", scale = 1 } = options;
  const upperEdges = rows.map(([edge]) => edge * speedFactor * scale * METRES_PER_SECOND[unit]);
  const columns = percents.map((_, sector) => rows.map((row) => row[sector + 1]));
  if (columns.some((column, sector) => percents[sector] > 0 && Math.abs(sum(column) - 1000) > 20)) {
    account.warn(
      "Not every sector's classes add up to 1000 per mille, so the table may be cut short. Each sector was rescaled.",
    );
  }
  const frequencies = toBinnedWind({
    lowerEdges: [0, ...upperEdges.slice(0, -1)],
    upperEdges,
    weights: columns.map((column, sector) =>
      column.map((value) => (value * percents[sector]) / (sum(column) || 1)),
    ),
    sectorCentres: percents.map((_, sector) => ((((360 * sector) / count + offset) % 360) + 360) % 360),
    areCounts: false,
  });
  return {
    frequencies: { ...frequencies, latitude: place[0], longitude: place[1] },
    height: options.height ?? (place[2] > 0 ? place[2] : null),
    columns: [],
    speedColumn: null,
    unit: { unit, scale, unitFrom: options.unit ? "option" : "format" },
  };
}

/**
 * A record, or a frequency table that `readWind` has read, as the text of a WAsP `.tab` file.
 *
 * Rows count by their time, and each season once. A rounded speed or direction is shared among the classes and
 * sectors that it may belong to, and a speed on an edge between both classes. The format has no place for calms,
 * which go into the lowest class. They, and winds without a direction, are shared among the sectors like the other
 * winds of their class; this keeps the mean speed.
 *
 * @example
 * formatWaspTab(createRecord({ speed: [0.5, 1.5], direction: [0, 180], height: 10 }), { sectors: 4 });
 */
export function formatWaspTab(
  record: WindRecord & { frequencies?: BinnedWind | null },
  options: WaspTabOptions = {},
): string {
  const table = record.frequencies ?? binRecord(record, options);
  const { sectors } = table;
  if (!sectors) throw new InputError(`A WAsP table needs directions, but ${record.label} has none.`);
  const title = `${options.title ?? record.label}${record.simulated ? " (simulated)" : ""}`.replace(
    /\p{Cc}+/gu,
    " ",
  );
  const place = [
    options.latitude ?? table.latitude ?? 0,
    options.longitude ?? table.longitude ?? 0,
    options.height ?? record.height ?? 10,
  ];
  if (!place.every(Number.isFinite)) throw new InputError("latitude, longitude and height must be numbers.");
  const line = (first: string, values: number[]) =>
    first.padStart(7) + values.map((value) => value.toFixed(3).padStart(9)).join("");
  return [
    title,
    place.join(" "),
    `${sectors.length} 1.0 ${sectors[0].centre === 0 ? "0.0" : sectors[0].centre}`,
    line(
      "",
      sectors.map(({ share }) => 100 * share),
    ),
    ...withoutGaps(table).map(({ edge, index }) =>
      line(
        edge.toFixed(3),
        sectors.map(({ shares }) => (index === null ? 0 : 1000 * shares[index])),
      ),
    ),
    "",
  ].join("\r\n");
}

/**
 * The upper edges of classes that run on from 0, as the format's do, each with its place in the table. A gap that
 * most classes have, as in 1-3 and 4-6, is split between them. Any other becomes an empty class, so that no centre moves.
 */
function withoutGaps({ lowerEdges, upperEdges }: BinnedWind): { edge: number; index: number | null }[] {
  const gaps = lowerEdges.slice(1).map((lower, index) => lower - upperEdges[index]);
  const usualGap = [...gaps].sort((a, b) => a - b)[Math.floor((gaps.length - 1) / 2)];
  const rounding = usualGap <= WIDEST_ROUNDING_GAP ? usualGap : 0;
  let end = 0;
  return upperEdges.flatMap((upper, index) => {
    const start = lowerEdges[index] - rounding / 2;
    const empty = start - end >= 0.001 ? [{ edge: start, index: null }] : [];
    end = upper + Math.min(rounding, gaps[index] ?? rounding) / 2;
    return [...empty, { edge: end, index }];
  });
}
