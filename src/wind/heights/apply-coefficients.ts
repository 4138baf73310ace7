import { InputError } from "../../basics/input-error";
import { requireObject, requireOptions, requireRows } from "../../basics/options";
import { requireNonNegative, requireOneOf, requirePositive } from "../../basics/values";
import { inheritMeasurement } from "../record/measurement";
import { requireRecord, weatherWithoutGusts, type WindRecord } from "../record/record";
import { createRecord } from "../record/create-record";
import {
  groupOfRows,
  levelAtHeight,
  nearestDirections,
  periodNames,
  type CoefficientPeriods,
} from "./sector-pairs";
import { compassSectors } from "../record/sectors";

/** Coefficients from {@link sectorCoefficients}, or typed in from a paper. */
export interface SectorCoefficientTable {
  fromHeight: number;
  toHeight: number;
  /** How many sectors the compass was divided into, whether or not all are listed. */
  sectors: number;
  /** "year" unless given. */
  by?: CoefficientPeriods;
  /** In any order. `period` is "DJF" … or "Jan" …, and can be left out for the whole year. */
  rows: readonly { sector: string; period?: string; coefficient: number }[];
}

/** A record moved to another height. */
export interface ConvertedRecord extends WindRecord {
  /** The share of the speeds that the table covered. Calms are always covered. */
  coveredShare: number;
  warnings: string[];
}

/**
 * Estimates the wind at the table's `toHeight` by multiplying each speed by the coefficient of its sector and
 * period. A speed with no coefficient, or no direction, becomes missing unless `fallback` gives a factor for
 * it. Directions and the weather are carried over, but not gusts or deviations. A record of unknown height is
 * taken to be at `fromHeight`.
 *
 * @example
 * const record = createRecord({ speed: [10, 10], direction: [90, 270], height: 31.5 });
 * const rows = [{ sector: "E", coefficient: 0.87 }, { sector: "W", coefficient: 0.77 }];
 * applySectorCoefficients(record, { fromHeight: 31.5, toHeight: 10, sectors: 8, rows }).speed; // 8.7 and 7.7
 */
export function applySectorCoefficients(
  record: WindRecord,
  table: SectorCoefficientTable,
  options: { fallback?: number } = {},
): ConvertedRecord {
  requireRecord(record);
  requireObject(table, "the result of sectorCoefficients, or a table like it");
  const { fallback } = requireOptions(options, ["fallback"]);
  const fromHeight = requirePositive(table.fromHeight, "The table's fromHeight");
  const toHeight = requirePositive(table.toHeight, "The table's toHeight");
  const otherwise = fallback === undefined ? NaN : requirePositive(fallback, "fallback");
  const level = record.levels.every(({ height }) => height === null)
    ? record
    : levelAtHeight(record, fromHeight);
  const coefficients = lookupTable(table);
  const places = groupOfRows(record, level, table.sectors, table.by ?? "year");

  const speed = level.speed.slice();
  let [speeds, uncovered] = [0, 0];
  for (let row = 0; row < speed.length; row++) {
    if (!Number.isNaN(speed[row])) speeds++;
    if (!(speed[row] > 0)) continue;
    const coefficient = places[row] < 0 ? NaN : coefficients[places[row]];
    if (Number.isNaN(coefficient)) uncovered++;
    speed[row] *= Number.isNaN(coefficient) ? otherwise : coefficient;
  }

  const fate =
    fallback === undefined
      ? "They are now missing, so a mean of the rest is not the site's mean."
      : `They were multiplied by the fallback, ${Number(fallback.toPrecision(4))}.`;
  const converted = createRecord({
    height: toHeight,
    speed,
    direction: nearestDirections(record, level),
    time: record.time,
    label: `${record.label}, estimated at ${toHeight} m`,
    simulated: record.simulated,
    stampMarks: record.stampMarks,
    utcOffsetMinutes: record.utcOffsetMinutes,
    ...weatherWithoutGusts(record),
  });
  return {
    ...inheritMeasurement(converted, record, {
      resolution: undefined,
      threshold: undefined,
      ...(converted.direction !== record.direction && { directionStep: undefined }),
    }),
    coveredShare: 1 - uncovered / speeds,
    warnings: uncovered > 0 ? [`${uncovered} of ${speeds} speeds have no coefficient. ${fate}`] : [],
  };
}

/** The coefficients by place, found by name and never by the order of the rows. */
function lookupTable({ sectors, by = "year", rows }: SectorCoefficientTable): Float64Array {
  const labels = compassSectors(requirePositive(sectors, "The table's sectors")).map(({ label }) => label);
  const periods = periodNames(by);
  const coefficients = new Float64Array(periods.length * sectors).fill(NaN);
  const seen = new Set<number>();
  for (const { sector, period = "year", coefficient } of requireRows(
    rows,
    "rows, each { sector, coefficient }",
  )) {
    const place =
      periods.indexOf(requireOneOf(period, periods, `With by "${by}", a period`)) * sectors +
      labels.indexOf(requireOneOf(sector, labels, `With ${sectors} sectors, a sector`));
    if (seen.has(place)) throw new InputError(`The table lists ${sector}, ${period} twice. Keep one.`);
    seen.add(place);
    if (!Number.isNaN(coefficient)) {
      coefficients[place] = requireNonNegative(coefficient, `The coefficient of ${sector}, ${period}`);
    }
  }
  return coefficients;
}
