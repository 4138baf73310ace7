import { checkClasses, isClassCounts } from "../stats/summaries/class-counts";
import type { Distribution } from "../stats/laws/distribution";
import type { Fit } from "../stats/fitting/fit-result";
import type { FitData } from "../stats/fitting/fit-sample";
import { calmLimitOf, lawAsLogged, surveyFor } from "../stats/fitting/fitted-law";
import type { LawAbove } from "../stats/fitting/truncation";
import { classOf, isLogged, LOGGER_OPTIONS, type LoggedSpeeds } from "../stats/summaries/logged";
import { toReadings } from "../stats/fitting/prepare-sample";
import { histogram, type HistogramOptions } from "../stats/fitting/histogram";
import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import { countBefore, order, orderedQuantile, type Ordered } from "../stats/numerics/order";
import { normalCdf, normalQuantile } from "../stats/numerics/special";
import type { Values } from "../basics/values";
import { chart, plotValues } from "./chart";
import { axis, createFigure, palette, plainText, TEXT_OPTIONS, type Figure, type FigureText } from "./figure";
import { brief } from "./wording";

/** One fit or distribution, a list of them, or an object whose keys name them in the legend. */
export type FittedLaws =
  Distribution | Fit | readonly (Distribution | Fit)[] | Readonly<Record<string, Distribution | Fit>>;

/** The words of a figure about one quantity. Each has a default. */
export interface QuantityFigureText extends Partial<FigureText> {
  /** With the unit; "Wind speed (m/s)" unless given. */
  quantity?: string;
}

export const SPEED = "Wind speed (m/s)";
const DASHES = ["solid", "dash", "dashdot", "dot", "longdash"];

function withGaps(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, count >= 1e4 ? "\u202f" : "");
}

function legendName(model: Distribution | Fit): string {
  const method = "method" in model && model.method !== "maximum likelihood" ? ` (${model.method})` : "";
  const { shape, scale } = model.parameters;
  const parameters =
    model.family === "Weibull" ? `, shape ${shape.toFixed(2)}, scale ${scale.toFixed(2)}` : "";
  const failure = "converged" in model && !model.converged ? " (did not converge)" : "";
  const cut = "threshold" in model && model.threshold > 0 ? `, cut at ${brief(model.threshold)}` : "";
  return `${model.family}${method}${parameters}${cut}${failure}`;
}

function nameLaws(laws: FittedLaws): { name: string; model: Distribution | Fit; law: LawAbove }[] {
  const isOne = typeof (laws as Partial<Fit> | null)?.family === "string";
  const list = isOne ? [laws] : (laws ?? []);
  return Object.entries(list as Record<string, Distribution | Fit>).map(([key, model]) => {
    const law = lawAsLogged(model);
    return { name: Array.isArray(list) ? legendName(model) : key, model, law };
  });
}

function describeCounts(n: number, calms: number, missing: number): string {
  const leftOut = [
    calms > 0 ? `${withGaps(calms)} calms (${brief((100 * calms) / (n + calms))} %)` : "",
    missing > 0 ? `${withGaps(missing)} missing` : "",
  ].filter(Boolean);
  return `${withGaps(n)} observations${leftOut.length > 0 ? `; left out: ${leftOut.join(", ")}` : ""}`;
}

/**
 * A histogram on the scale of density, under the curves of any laws. It draws class counts as they are, and counts
 * raw values with {@link histogram}, with the rounding and the calms of the first law. A law that was fitted above a
 * threshold is drawn from there on.
 *
 * @example
 * const { speed } = simulateWind({ seed: 1 });
 * histogramFigure(speed, [fitWeibull(speed), fitGamma(speed)], { title: "A simulated year" });
 */
export function histogramFigure(
  data: FitData,
  laws: FittedLaws = [],
  options: QuantityFigureText & HistogramOptions = {},
): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "quantity", "width", "signed", ...LOGGER_OPTIONS]);
  const named = nameLaws(laws);
  const limit = named.length > 0 ? calmLimitOf(named[0].model) : undefined;
  const { signed = limit === undefined ? undefined : limit === null, calmBelow = limit ?? 0 } = options;
  const fit = named[0]?.model as Partial<Fit> | undefined;
  const {
    width,
    resolution = fit?.resolution ?? undefined,
    threshold = fit?.threshold || undefined,
    classEdges = resolution === undefined ? fit?.classEdges : undefined,
  } = options;
  const table = isClassCounts(data)
    ? data
    : histogram(data, { width, signed, calmBelow, resolution, threshold, classEdges });
  const { edges, counts } = checkClasses(table, "signed");
  const n = counts.reduce((total, count) => total + count, 0);
  const bars = Array.from(counts, (count, i) => ({
    count,
    from: edges[i],
    width: edges[i + 1] - edges[i],
  })).filter(({ width }) => width < Infinity);
  const drawn = bars.reduce((total, { count }) => total + count, 0);
  if (drawn === 0) throw new InputError("A histogram needs observations in a class with two finite edges.");
  const heights = bars.map(({ count, width }) => count / n / width);
  const peak = bars[heights.indexOf(Math.max(...heights))];
  const last = bars[bars.length - 1];
  // An axis of speeds starts at 0 unless that would squeeze the bars.
  const right = last.from + last.width;
  const left = bars[0].from > 0 && bars[0].from < right / 4 ? 0 : bars[0].from;
  const x = Array.from({ length: 241 }, (_, step) => left + ((right - left) * step) / 240);
  const startOf = ({ model }: (typeof named)[number]) =>
    Math.max(left, (model as Partial<Fit>).threshold || left);
  const places = named.map((each) =>
    startOf(each) > left ? [startOf(each), ...x.filter((speed) => speed > startOf(each))] : x,
  );
  const curves = named.map(({ law }, index) => places[index].map(law.density));
  // A density may be infinite at 0, which must not flatten the bars.
  const top = Math.min(
    Math.max(...heights, ...curves.flatMap((curve) => curve.slice(1))),
    1.5 * Math.max(...heights),
  );
  const { quantity = SPEED } = options;
  const names = named.map(({ name }) => name).join("; ");
  const missing = table.missing ?? 0;
  const beyond = n - drawn > 1e-9 * n ? `; ${withGaps(n - drawn)} lie beyond the bars` : "";
  return createFigure(
    {
      title:
        options.title ?? (named.length > 0 ? "Observed and fitted distribution" : "Observed distribution"),
      subtitle: options.subtitle ?? describeCounts(n, table.calms ?? 0, missing) + beyond,
      alt:
        options.alt ??
        `Histogram: ${quantity}, highest from ${brief(peak.from)} to ${brief(peak.from + peak.width)}.${names && ` Curves: ${names}.`}`,
    },
    [
      {
        type: "bar",
        name: "observed",
        x: plotValues(bars.map(({ from, width }) => from + width / 2)),
        y: plotValues(heights),
        width: plotValues(bars.map(({ width }) => width)),
        hovertext: bars.map(
          ({ from, width, count }) =>
            `${brief(from)} to ${brief(from + width)}: ${brief((100 * count) / n)} %`,
        ),
        hoverinfo: "text",
        marker: { color: "#c9d1d8", line: { color: "white", width: 1 } },
      },
      ...named.map(({ name }, index) => ({
        type: "scatter",
        mode: "lines",
        name: plainText(name),
        x: plotValues(places[index]),
        y: plotValues(curves[index]),
        line: { color: palette[index % palette.length], width: 3, dash: DASHES[index % DASHES.length] },
      })),
    ],
    {
      xaxis: axis(quantity, { range: [left, right] }),
      yaxis: axis(densityLabel(quantity), { range: [0, 1.06 * top] }),
      showlegend: named.length > 0,
    },
  );
}

function densityLabel(quantity: string): string {
  const unit = /\(([^()]+)\)$/.exec(quantity)?.[1];
  return unit ? `Density (per ${unit})` : "Density";
}

/** The values above `floor` with their ranks spread by time, so that a row of three hours takes three times the room. */
function rankedByTime(
  ordered: Ordered,
  values: Float64Array,
  durations: Float64Array,
  floor: number,
): Ordered {
  const { length } = ordered;
  const times = new Float64Array(length);
  values.forEach((value, row) => {
    if (value > floor) times[countBefore(ordered, (other) => other >= value)] += durations[row];
  });
  for (let rank = 1; rank < length; rank++) times[rank] += times[rank - 1];
  const passed = { length, at: (rank: number) => times[rank] };
  const perRank = times[length - 1] / length;
  return { length, at: (rank) => ordered.at(countBefore(passed, (time) => time > (rank + 0.5) * perRank)) };
}

const QUANTILE_POINTS = 120;

/**
 * A quantile–quantile plot: the sample's quantiles against those of each law. A law that fits lies on the diagonal,
 * and points above it mean that the wind is stronger than the law says. A long sample is shown at 120 quantiles,
 * spaced to keep its tails. A record whose step changes is counted by time, as its fits are.
 *
 * @example
 * const { speed } = simulateWind({ seed: 1 });
 * quantileFigure(speed, [fitWeibull(speed), fitLogNormal(speed)]);
 */
export function quantileFigure(
  values: Values | LoggedSpeeds,
  laws: FittedLaws,
  options: QuantityFigureText = {},
): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "quantity"]);
  const named = nameLaws(laws);
  if (named.length === 0)
    throw new InputError("A quantile plot needs a fit or a distribution to compare with.");
  const { numbers, found } = surveyFor(values, named[0].model);
  const byRow = order(numbers, found.floor, found);
  const durations = isLogged(values) && toReadings(values, {}).durations;
  const ordered = durations ? rankedByTime(byRow, numbers, durations, found.floor) : byRow;
  const n = found.count;
  const reach = normalQuantile(1 - 0.5 / n);
  const spaced = (_: unknown, i: number) =>
    Math.round(n * normalCdf(reach * ((2 * i) / (QUANTILE_POINTS - 1) - 1)) - 0.5);
  const ranks =
    n <= QUANTILE_POINTS
      ? [...Array(n).keys()]
      : [...new Set(Array.from({ length: QUANTILE_POINTS }, spaced))];
  const { resolution: step, classEdges } = named[0].model as Partial<Fit>;
  // Equal readings are spread evenly over their class, or they would draw a staircase.
  const observed = ranks.map((rank) => {
    const reading = ordered.at(rank);
    const place = classEdges ? classOf(reading, classEdges) : 0;
    const half = (step ?? 0) / 2;
    const [from, to] = classEdges?.slice(place) ?? [reading - half, reading + half];
    if (from === to || reading < from || reading >= to) return reading;
    const [first, end] = [from, to].map((edge) => countBefore(ordered, (value) => value >= edge));
    return from + ((to - from) * (rank + 0.5 - first)) / (end - first);
  });
  const shares = ranks.map((rank) => (rank + 0.5) / n);
  const labels = shares.map(
    (share) => `${Number((100 * share).toPrecision(share > 0.999 ? 8 : 4))} % lie below`,
  );
  const series = named.map(({ name, law }, colour) => ({
    name,
    x: shares.map(law.quantile),
    y: observed,
    kind: "points" as const,
    colour,
    labels,
  }));
  const ends = [found.lowest, found.highest];
  const { quantity = SPEED } = options;
  const atHigh = named.map(({ name, law }) => `${name}: ${brief(law.quantile(0.99))}`).join("; ");
  const figure = chart({
    title: options.title ?? "Observed against fitted quantiles",
    subtitle: options.subtitle ?? describeCounts(n, found.calms, found.missing),
    alt:
      options.alt ??
      `Quantile plot: ${quantity}. The 99 % quantile is ${brief(orderedQuantile(ordered, 0.99))} as observed; ${atHigh}.`,
    x: `${quantity}, fitted`,
    y: `${quantity}, observed`,
    series: [...series, { name: "perfect fit", x: ends, y: ends, kind: "dashed", colour: "#56616b" }],
  });
  const smallMarkers = (trace: Figure["data"][number]) => ({
    ...trace,
    marker: { ...(trace.marker as object), size: 7 },
  });
  return { ...figure, data: figure.data.map(smallMarkers) };
}
