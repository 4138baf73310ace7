import { keepWhole, sortPoints } from "../numerics/condense";
import type { Distribution } from "../laws/distribution";
import type { Fit } from "./fit-result";
import { prepareSample } from "./prepare-sample";
import { calmLimitOf, lawAsLogged, surveyFor } from "./fitted-law";
import type { LoggedSpeeds } from "../summaries/logged";
import { widestGap } from "./ks-distance";
import { order } from "../numerics/order";
import type { Values } from "../../basics/values";

/** How many values a statistic used and left out. */
export interface SampleCounts {
  n: number;
  calms: number;
  missing: number;
}

/**
 * The Kolmogorov–Smirnov distance: the widest gap between a sample's distribution function and a law's, and the
 * value `at` which it opens. It is exact with ties. For a fit to rounded readings it is taken at the edges between them.
 * Calms are left out as the fit left them out. There is no p-value
 * here, because the tables hold only for a law fixed before the data were seen: see {@link testGoodnessOfFit}.
 *
 * @example
 * kolmogorovSmirnov([2, 4, 6, 8], fitWeibull([2, 4, 6, 8])).distance; // 0.185
 */
export function kolmogorovSmirnov(
  values: Values | LoggedSpeeds,
  model: Distribution | Fit,
): SampleCounts & { distance: number; at: number } {
  const { law, numbers, found } = surveyFor(values, model);
  const [widest] = edgesOf(numbers, model)?.sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap)) ?? [];
  const gap = widest
    ? { distance: Math.abs(widest.gap), at: widest.at }
    : widestGap(order(numbers, found.floor, found), law.cdf);
  return { ...gap, n: found.count, calms: found.calms, missing: found.missing };
}

/** For a fit to rounded readings, the two distribution functions at each reading's upper edge; otherwise null. */
function edgesOf(numbers: Float64Array, model: Distribution | Fit) {
  const { resolution, threshold, classEdges } = model as Partial<Fit>;
  const kind = calmLimitOf(model) === null ? "signed" : "speeds";
  const { classes, n } =
    ((resolution || classEdges) &&
      prepareSample(numbers, { resolution, threshold: classEdges ? null : threshold, classEdges }, kind)) ||
    {};
  if (!classes || !n) return null;
  const law = lawAsLogged(model);
  let passed = 0;
  return Array.from(classes.counts, (count, index) => {
    const at = classes.edges[index + 1];
    return { at, gap: (passed += count) / n - law.cdf(at), below: law.cdf(at), above: law.survival(at) };
  });
}

/**
 * Anderson and Darling's A² (1954): the squared gap between the two distribution functions, weighted towards the
 * tails, where the energy and the storms are. Calms are left out as the fit left them out. It is Infinity if a value
 * lies so far out that the law gives it no chance at all. For a fit to rounded readings it is the sum over their classes
 * (Choulakian, Lockhart and Stephens, 1994).
 *
 * @example
 * andersonDarling([2, 4, 6, 8], fitWeibull([2, 4, 6, 8])).statistic;
 */
export function andersonDarling(
  values: Values | LoggedSpeeds,
  model: Distribution | Fit,
): SampleCounts & { statistic: number } {
  const { law, numbers, found } = surveyFor(values, model);
  const n = found.count;
  let statistic = 0;
  const edges = edgesOf(numbers, model);
  edges?.forEach(({ gap, below, above }, index) => {
    const weight = ((edges[index - 1]?.above ?? 1) - (edges[index + 1]?.above ?? 0)) / 2;
    if (below > 0 && above > 0) statistic += (n * gap * gap * weight) / (below * above);
  });
  if (edges) return { statistic, n, calms: found.calms, missing: found.missing };
  const { values: sorted, weights: ties } = sortPoints(keepWhole(numbers, found.floor, found.count));
  for (let index = 0, below = 0; index < sorted.length; below += ties[index++]) {
    const middle = (below + ties[index] / 2) / n;
    // A value at the very cut has nothing below it, and is no outlier for that.
    const chance = sorted[index] === (model as Partial<Fit>).threshold ? middle : law.cdf(sorted[index]);
    const logs = middle * Math.log(chance) + (1 - middle) * Math.log(law.survival(sorted[index]));
    statistic -= ties[index] * (1 + 2 * logs);
  }
  return { statistic, n, calms: found.calms, missing: found.missing };
}
