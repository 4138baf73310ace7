/**
 * Showing results in a notebook, and checking them against a paper. These are imported from `tuul/notebook`, and all the others from `tuul`.
 *
 * @module notebook
 */
export type { TableOptions } from "../report/html";
export type { Evidence } from "../reproduction/claims";
export type { Check } from "../reproduction/paper";
export type { CheckOptions, CompareOptions, Computed, FormulaCase, Rules } from "../reproduction/compare";
export type { DataRow } from "../reproduction/printed-table";
export { tolerance, withinRounding, type RoundedValue, type ToleranceRule } from "../reproduction/tolerance";
export { wording } from "../reproduction/wording";
export { jStat, type JStat, type JStatDistribution, type JStatFamily } from "../stats/numerics/jstat";
export { DataFrame, Series } from "./danfo";
export { givenFiles } from "./given-record";
export { openExercises, type Exercises } from "./exercises";
export type { Exercise } from "./judge-answer";
export { interact, type Control, type ControlValues } from "./interact";
export { openPaper, type OpenPaper } from "./open-paper";
export { show, type Showable } from "./show";
