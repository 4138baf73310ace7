import { quantiles } from "../summaries/descriptive";
import { mapParameters, type ConfidenceInterval } from "./fit-result";
import { InputError, unlessRefused } from "../../basics/input-error";
import { standardDeviation } from "../summaries/moments";
import { requireOptions } from "../../basics/options";
import { seededRandom, type Random } from "../../basics/random";
import { requireConfidence, requireWhole, toFloat64, type Values } from "../../basics/values";

/** What {@link blockBootstrap} accepts. */
export interface BlockBootstrapOptions {
  /** Rows to a block. It should outlast the weather's memory: a week or more of the record. */
  blockLength: number;
  /** 499 unless given. */
  replicates?: number;
  /** 0.95 unless given. */
  confidence?: number;
  /** 1 unless given. */
  seed?: number;
}

/** Estimates with their spread, under the statistic's own names; a plain number is named `value`. */
export interface BootstrapResult {
  estimates: Record<string, number>;
  standardErrors: Record<string, number>;
  /** Percentile intervals. */
  confidenceIntervals: Record<string, ConfidenceInterval>;
  confidence: number;
  blockLength: number;
  /** The resamples that gave a result. */
  replicates: number;
  warnings: string[];
}

/** A function of a sample that gives a number, an object of numbers, or a fit. */
export type BootstrapStatistic = (values: Float64Array) => number | object;

const FEW_BLOCKS = 20;

/**
 * Confidence intervals for a series with memory, by the circular block bootstrap (Politis and Romano, 1992). One
 * windy hour is followed by another, so a record holds far fewer independent observations than rows, and a fit's own
 * intervals are too narrow. Resampling whole blocks keeps that memory. The values must be in time order; calms and
 * gaps travel with their blocks.
 *
 * @example
 * const { speed } = simulateWind({ seed: 1 });
 * blockBootstrap(speed, fitWeibull, { blockLength: 7 * 24, replicates: 49 }).confidenceIntervals;
 */
export function blockBootstrap(
  values: Values,
  statistic: BootstrapStatistic,
  options: BlockBootstrapOptions,
): BootstrapResult {
  const series = toFloat64(values);
  if (typeof statistic !== "function" || options?.blockLength === undefined) {
    throw new InputError(
      "Give a function and a block length in rows: blockBootstrap(hourlySpeeds, fitWeibull, { blockLength: 7 * 24 }).",
    );
  }
  requireOptions(options, ["blockLength", "replicates", "confidence", "seed"]);
  const { blockLength, replicates = 499, confidence = 0.95, seed = 1 } = options;
  requireWhole(replicates, "replicates", 2);
  const tail = (1 - requireConfidence(confidence)) / 2;
  const blocks = series.length / requireWhole(blockLength, "blockLength", 1);
  if (blocks < 2) {
    throw new InputError(
      `${series.length} values do not fill two blocks of ${blockLength}. Use shorter blocks or a longer record.`,
    );
  }
  // The copy protects the caller's data from a statistic that sorts in place.
  const estimates = namedNumbers(statistic(series.slice()));
  if (!estimates) {
    throw new InputError(
      "The statistic must give a finite number, an object of finite numbers, or a fit that converges.",
    );
  }
  const random = seededRandom(seed);
  const resample = new Float64Array(series.length);
  const results = Array.from({ length: replicates }, () => {
    fillWithBlocks(resample, series, blockLength, random);
    return unlessRefused(() => namedNumbers(statistic(resample)));
  }).filter((result) => result !== null);
  const failed = replicates - results.length;
  if (results.length < 2) throw new InputError("The statistic failed on the resamples. Use a longer record.");
  const spreadOf = (name: string) => results.map((result) => result[name]);
  return {
    estimates,
    standardErrors: mapParameters(estimates, (_, name) => standardDeviation(spreadOf(name))),
    confidenceIntervals: mapParameters(estimates, (_, name) => {
      const [lower, upper] = quantiles(spreadOf(name), [tail, 1 - tail]);
      return { lower, upper };
    }),
    confidence,
    blockLength,
    replicates: results.length,
    warnings: [
      ...(blocks < FEW_BLOCKS
        ? [`The record fills only ${Math.floor(blocks)} blocks, so the intervals are too narrow.`]
        : []),
      ...(failed > 0 ? [`${failed} of the ${replicates} resamples gave no result and are left out.`] : []),
    ],
  };
}

/** A block may run off the end and on from the start, so that every row is equally likely to be drawn. */
function fillWithBlocks(
  resample: Float64Array,
  series: Float64Array,
  blockLength: number,
  random: Random,
): void {
  for (let filled = 0; filled < series.length; filled += blockLength) {
    const length = Math.min(blockLength, series.length - filled);
    const start = Math.floor(random.uniform() * series.length);
    const head = series.subarray(start, start + length);
    resample.set(head, filled);
    if (head.length < length) resample.set(series.subarray(0, length - head.length), filled + head.length);
  }
}

/** The numbers in a statistic's result, or null if it has none to rely on. */
function namedNumbers(result: number | object): Record<string, number> | null {
  const fields = (typeof result === "number" ? { value: result } : (result ?? {})) as Record<string, unknown>;
  if (fields.converged === false) return null;
  const numbers = Object.entries(fields.parameters ?? fields).filter(
    ([, value]) => typeof value === "number",
  );
  return numbers.length > 0 && numbers.every(([, value]) => Number.isFinite(value))
    ? Object.fromEntries(numbers)
    : null;
}
