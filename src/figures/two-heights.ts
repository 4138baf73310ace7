import { InputError } from "../basics/input-error";
import { fitThroughOrigin } from "../stats/regression/line";
import { requireOptions } from "../basics/options";
import { requireOneOf, requirePositive } from "../basics/values";
import type { MastShadow } from "../wind/heights/mast-shadow";
import type { WindRecord } from "../wind/record/record";
import type { SectorCoefficients } from "../wind/heights/sector-coefficients";
import {
  sectorPairs,
  TWO_HEIGHT_OPTIONS,
  type PairGroup,
  type TwoHeightOptions,
} from "../wind/heights/sector-pairs";
import { chart, plotValues } from "./chart";
import {
  axis,
  createFigure,
  figureText,
  palette,
  plainText,
  TEXT_OPTIONS,
  withSource,
  type Figure,
  type FigureText,
  type PlotlyObject,
} from "./figure";
import { confidenceLevel } from "./wording";

/**
 * The mean speeds at two heights, sector by sector, with the shadowed sectors marked.
 *
 * @example
 * mastShadowFigure(detectMastShadow(simulateWind({ seed: 1, height: 40, otherHeights: [10] })));
 */
export function mastShadowFigure(shadow: MastShadow, text: Partial<FigureText> = {}): Figure {
  requireOptions(text, TEXT_OPTIONS);
  if (!shadow?.shadowed) throw new InputError("mastShadowFigure draws the result of detectMastShadow.");
  const { rows, shadowed, upperHeight, lowerHeight } = shadow;
  const x = rows.map(({ sector }) => sector);
  const finding =
    shadowed.length > 0
      ? `Grey: the upper wind is the weaker, a sign of shadow (${shadowed.join(", ")})`
      : "No sector shows a clear sign of shadow";
  const figure = chart({
    ...figureText(
      {
        title: `Mean wind at ${upperHeight} m and ${lowerHeight} m, by direction`,
        subtitle: finding,
        alt: `Paired bars of the mean speed at two heights in ${rows.length} sectors. ${finding}.`,
      },
      text,
    ),
    x: "Wind from",
    y: "Mean speed (m/s)",
    series: [
      { name: `${upperHeight} m`, kind: "bars", x, y: rows.map((row) => row.meanUpper) },
      { name: `${lowerHeight} m`, kind: "bars", x, y: rows.map((row) => row.meanLower) },
    ],
  });
  const band = { type: "rect", yref: "paper", y0: 0, y1: 1, layer: "below", line: { width: 0 } };
  const shapes = rows.flatMap(({ verdict }, place) =>
    verdict === "shadowed" ? [{ ...band, x0: place - 0.5, x1: place + 0.5, fillcolor: "#d9dde1" }] : [],
  );
  return { ...figure, layout: { ...figure.layout, shapes } };
}

/**
 * Coefficients with their intervals: round the compass, or through the year with a line for each sector.
 * `only` names the sectors to draw.
 *
 * @example
 * sectorCoefficientFigure(sectorCoefficients(simulateWind({ seed: 1, height: 40, otherHeights: [10] })));
 */
export function sectorCoefficientFigure(
  coefficients: SectorCoefficients,
  options: Partial<FigureText> & { only?: readonly string[] } = {},
): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "only"]);
  if (!coefficients?.by || !coefficients.rows)
    throw new InputError("sectorCoefficientFigure draws the result of sectorCoefficients.");
  const { rows, by, fromHeight, toHeight, confidence } = coefficients;
  const sectors = chooseSectors([...new Set(rows.map(({ sector }) => sector))], options.only);
  const wholeYear = by === "year";
  const lines = wholeYear ? [sectors] : sectors.map((sector) => [sector]);
  const title = `From ${fromHeight} m to ${toHeight} m: coefficients by direction${wholeYear ? "" : ` and ${by}`}`;
  return chart({
    ...figureText(
      {
        title,
        subtitle: `Slopes through the origin, with ${confidenceLevel(confidence)} intervals`,
        alt: `${title}, as points with error bars.`,
      },
      options,
    ),
    x: { year: "Wind from", season: "Season", month: "Month" }[by],
    y: `Speed at ${toHeight} m / speed at ${fromHeight} m`,
    series: lines.map((names) => {
      const points = rows.filter(({ sector }) => names.includes(sector));
      return {
        name: wholeYear ? "Coefficient" : names[0],
        kind: wholeYear ? "points" : "line+points",
        x: points.map((row) => (wholeYear ? row.sector : row.period)),
        y: points.map((row) => row.coefficient),
        error: points.map((row) => row.upper - row.coefficient),
      };
    }),
  });
}

function chooseSectors(all: readonly string[], only: readonly string[] = all): string[] {
  if (!Array.isArray(only) || only.length === 0) {
    throw new InputError('only must be a list of one or more sectors, such as ["E", "W"].');
  }
  return only.map((sector) => requireOneOf(sector, all, "A sector"));
}

/** Options of {@link heightScatterFigure}. */
export interface HeightScatterOptions extends TwoHeightOptions, Partial<FigureText> {
  /** The sectors to draw; all unless given. */
  only?: readonly string[];
  /** "season" gives each sector four panels. "year" unless given. */
  by?: "year" | "season";
  /** Further lines through the origin, as slopes by name: { "Sea law": 0.86 }. */
  laws?: Readonly<Record<string, number>>;
  /** The most points drawn in a panel, taken evenly in time; the line rests on all. 500 unless given. */
  maximumPoints?: number;
}

/**
 * One height's speeds against the other's, a panel for each sector, with the line through the origin.
 *
 * @example
 * heightScatterFigure(simulateWind({ seed: 1, height: 40, otherHeights: [10] }), { only: ["E", "W"] });
 */
export function heightScatterFigure(record: WindRecord, options: HeightScatterOptions = {}): Figure {
  requireOptions(options, [...TEXT_OPTIONS, ...TWO_HEIGHT_OPTIONS, "only", "by", "laws", "maximumPoints"]);
  const { by = "year", laws = {}, maximumPoints = 500 } = options;
  requirePositive(maximumPoints, "maximumPoints");
  const { fromHeight, toHeight, groups } = sectorPairs(record, options, by);
  const sectors = chooseSectors([...new Set(groups.map(({ sector }) => sector.label))], options.only);
  const panels = sectors.flatMap((name) => groups.filter(({ sector }) => sector.label === name));
  const columns = Math.min(panels.length, panels.length > 4 ? 4 : 2);
  const rows = Math.ceil(panels.length / columns);
  const samples = panels.map(({ from, to }) => [thin(from, maximumPoints), thin(to, maximumPoints)]);
  const top = Math.ceil(samples.flat(2).reduce((most, speed) => Math.max(most, speed), 1));

  const data: PlotlyObject[] = [];
  const layout: PlotlyObject = {};
  const annotations: PlotlyObject[] = [];
  const firstFilled = panels.findIndex(({ from }) => from.length > 0);
  panels.forEach((panel, place) => {
    const id = place === 0 ? "" : String(place + 1);
    const fit = panel.from.length > 0 ? fitThroughOrigin(panel.from, panel.to) : null;
    const traces = fit ? panelTraces(samples[place], fit.slope, laws, top) : [];
    const shared = { xaxis: `x${id}`, yaxis: `y${id}`, showlegend: place === firstFilled };
    data.push(
      ...(fit ? traces : [{ type: "scatter", x: [], y: [] }]).map((trace) => ({ ...trace, ...shared })),
    );
    const lastRow = place >= panels.length - columns;
    layout[`xaxis${id}`] = axis(lastRow ? `At ${fromHeight} m (m/s)` : "", { range: [0, top] });
    layout[`yaxis${id}`] = axis(place % columns === 0 ? `At ${toHeight} m (m/s)` : "", { range: [0, top] });
    const result = fit
      ? `a = ${fit.slope.toFixed(2)}<br>R² = ${twoDecimals(fit.rSquaredCentred)}`
      : "no pairs";
    annotations.push({
      ...{ xref: `x${id} domain`, yref: `y${id} domain`, x: 0.03, y: 1, xanchor: "left", yanchor: "top" },
      ...{ showarrow: false, align: "left", font: { size: 14 } },
      text: `<b>${plainText(panelName(panel))}</b><br>${result}`,
    });
  });

  const title = `Wind at ${toHeight} m against wind at ${fromHeight} m, by direction${by === "year" ? "" : ` and ${by}`}`;
  const thinned = panels.some(({ from }) => from.length > maximumPoints);
  const text = {
    title,
    subtitle: `Lines y = ax and centred R² from all pairs${thinned ? `; up to ${maximumPoints} drawn in each panel` : ""}`,
    alt: `${title}: scatter plots with lines through the origin for ${sectors.join(", ")}.`,
  };
  const grid = { rows, columns, pattern: "independent", xgap: 0.16, ygap: 0.18 };
  const height = 230 + rows * (columns > 2 ? 190 : 260);
  const legend = { orientation: "h", x: 0.5, xanchor: "center", yref: "container", y: 0, yanchor: "bottom" };
  return withSource(
    createFigure(figureText(text, options), data, { ...layout, grid, annotations, height, legend }),
    record,
  );
}

function panelName({ sector, period }: PairGroup): string {
  return period === "year" ? sector.label : `${sector.label}, ${period}`;
}

function twoDecimals(value: number): string {
  return Number.isNaN(value) ? "–" : value.toFixed(2).replace("-", "−");
}

function thin(speeds: Float64Array, most: number): number[] {
  const count = Math.min(speeds.length, Math.ceil(most));
  const pick = (index: number) => speeds[Math.floor((index * speeds.length) / count)];
  return Array.from({ length: count }, (_, index) => Number(pick(index).toFixed(2)));
}

function panelTraces([x, y]: number[][], slope: number, laws: Readonly<Record<string, number>>, top: number) {
  const named = (name: string) => ({ type: "scatter", name: plainText(name), legendgroup: name });
  const line = (name: string, factor: number, color: string, dash: string) => ({
    ...named(name),
    mode: "lines",
    x: [0, top],
    y: plotValues([0, factor * top]),
    line: { color, dash, width: 2 },
  });
  return [
    { ...named("Pairs"), mode: "markers", x, y, marker: { color: palette[0], size: 4, opacity: 0.4 } },
    line("Fitted line", slope, "#000000", "solid"),
    ...Object.entries(laws).map(([name, factor], place) =>
      line(name, requirePositive(factor, name), palette[1 + (place % 5)], place % 2 ? "dot" : "dash"),
    ),
  ];
}
