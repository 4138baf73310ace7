import { InputError } from "../../basics/input-error";
import {
  labelledMatrix,
  sourceOf,
  type LabelledMatrix,
  type MatrixLike,
} from "../../stats/components/labelled-matrix";
import { requireObject } from "../../basics/options";
import { toFinite, type Values } from "../../basics/values";
import type { GroupedRoses, WindRose } from "./rose";

const percentages = (rose: WindRose) => rose.sectors.map(({ share }) => 100 * share);

/**
 * Grouped roses as a table of percentages, with a row for each group and a column for each sector: the input
 * of `principalComponents`. A row falls short of 100 by its calms.
 *
 * @example
 * roseFrequencies(windRosesBy(simulateWind({ seed: 1 }), "month")).values.length; // 12
 */
export function roseFrequencies(roses: GroupedRoses): LabelledMatrix {
  const { overall, groups } = requireObject(roses, "the result of windRosesBy");
  if (!overall || !groups) throw new InputError("Give the result of windRosesBy, which has several roses.");
  return {
    rowLabels: groups.map(({ label }) => label),
    columnLabels: overall.sectors.map(({ label }) => label),
    values: groups.map(({ rose }) => percentages(rose)),
    ...sourceOf(overall),
  };
}

/**
 * How much more often each group's wind blows from each sector than the overall wind does, in percentage
 * points (Aunin 2020, figure 24). It takes grouped roses, or a table of percentages with a row for each group
 * together with the overall percentages.
 *
 * @example
 * roseContrasts({ frequencies: [[30, 70], [50, 50]], overall: [40, 60] }).values; // [[-10, 10], [10, -10]]
 */
export function roseContrasts(
  roses: GroupedRoses | { frequencies: MatrixLike; overall: Values },
): LabelledMatrix {
  requireObject(roses, "the result of windRosesBy, or { frequencies, overall }");
  const [table, overall] =
    "frequencies" in roses
      ? [labelledMatrix(roses.frequencies), toFinite(roses.overall, "overall")]
      : [roseFrequencies(roses), percentages(roses.overall)];
  if (overall.length !== table.columnLabels.length) {
    throw new InputError(
      `overall has ${overall.length} sectors, but the table has ${table.columnLabels.length} columns. Put the sectors in columns; transposeMatrix swaps them with the rows.`,
    );
  }
  return { ...table, values: table.values.map((row) => row.map((value, sector) => value - overall[sector])) };
}
