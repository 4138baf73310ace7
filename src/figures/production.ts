import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import { requirePositive } from "../basics/values";
import { requireMonth, shortMonthNames } from "../wind/record/calendar";
import { requirePowerCurve, type PowerCurve } from "../wind/energy/power-curve";
import type { MonthBands, MonthlyBands } from "../wind/cycles/variability";
import { chart, type ChartSeries } from "./chart";
import { figureText, TEXT_OPTIONS, type Figure, type FigureText } from "./figure";
import { brief, confidenceLevel } from "./wording";

// The first colour of the palette, faded. Legends ignore a separate opacity.
const BAND_COLOUR = "rgba(0, 114, 178, 0.18)";

/** What {@link monthlyBandsFigure} shows beside the bands. */
export interface MonthlyBandsFigureOptions extends Partial<FigureText> {
  /** The vertical axis, with its unit; "Mean speed (m/s)" unless given. */
  quantity?: string;
  /** 1000 shows kWh as MWh. */
  divideBy?: number;
  /** Single months to draw as points, in the bands' unit. */
  observed?: readonly { month: number; value: number; label?: string }[];
}

/**
 * The mean of each calendar month, with error bars for the interval of that mean and a shaded band for a
 * single year's month.
 *
 * @example
 * const { months } = monthlyStatistics(simulateWind({ days: 5 * 365, stepMinutes: 180 }));
 * monthlyBandsFigure(monthlyBands(months, { method: "student" }));
 */
export function monthlyBandsFigure(bands: MonthlyBands, options: MonthlyBandsFigureOptions = {}): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "quantity", "divideBy", "observed"]);
  if (!bands?.months || !bands.confidence)
    throw new InputError("monthlyBandsFigure draws the result of monthlyBands.");
  const { quantity = "Mean speed (m/s)", observed = [] } = options;
  const divisor = requirePositive(options.divideBy ?? 1, "divideBy");
  const known = bands.months.filter(({ mean }) => !Number.isNaN(mean));
  if (known.length === 0) throw new InputError("No month has a mean, so there is nothing to draw.");
  const banded = known.filter(({ band }) => !Number.isNaN(band.halfWidth));
  const level = confidenceLevel(bands.confidence);
  // Every month gets a place, so that lines break where one is missing.
  const column = (read: (month: MonthBands) => number) =>
    shortMonthNames.map((_, index) => {
      const row = bands.months.find(({ month }) => month === index + 1);
      return row ? read(row) / divisor : NaN;
    });
  const series: ChartSeries[] = [];
  if (observed.length > 0) {
    series.push({
      name: "Single months",
      kind: "points",
      colour: "#8b959e",
      x: observed.map(({ month }) => shortMonthNames[requireMonth(month) - 1]),
      y: observed.map(({ value }) => value / divisor),
      labels: observed.map(({ label }) => label ?? ""),
    });
  }
  series.push({
    name: banded.length > 0 ? `Mean, with its ${level} interval` : "Mean",
    kind: "line+points",
    colour: 0,
    x: shortMonthNames,
    y: column(({ mean }) => mean),
    ...(banded.length > 0 && { error: column(({ meanInterval }) => meanInterval.halfWidth) }),
  });
  const alt = describeMonths(known, banded, divisor, quantity);
  const figure = chart({
    ...figureText({ title: "The months and how they vary", alt }, options),
    x: "Month",
    y: quantity,
    series,
  });
  const bars = {
    type: "bar",
    name: `${level} of single months`,
    x: banded.map(({ label }) => label),
    base: banded.map(({ band }) => band.lower / divisor),
    y: banded.map(({ band }) => (2 * band.halfWidth) / divisor),
    text: banded.map(({ band }) => `${brief(band.lower / divisor)} to ${brief(band.upper / divisor)}`),
    textposition: "none",
    hovertemplate: "%{x}: %{text}<extra></extra>",
    marker: { color: BAND_COLOUR },
  };
  const months = { categoryorder: "array", categoryarray: [...shortMonthNames], range: [-0.6, 11.6] };
  return {
    ...figure,
    data: banded.length > 0 ? [bars, ...figure.data] : figure.data,
    layout: {
      ...figure.layout,
      xaxis: { ...(figure.layout.xaxis as object), ...months, title: { text: "" }, showgrid: false },
      yaxis: { ...(figure.layout.yaxis as object), rangemode: "tozero" },
      showlegend: banded.length + observed.length > 0,
      legend: { orientation: "h", y: -0.12 },
    },
  };
}

function describeMonths(
  known: MonthBands[],
  banded: MonthBands[],
  divisor: number,
  quantity: string,
): string {
  const rising = [...known].sort((a, b) => a.mean - b.mean);
  const [lowest, highest] = [rising[0], rising[rising.length - 1]];
  const widest = [...banded].sort((a, b) => b.band.halfWidth - a.band.halfWidth).at(0);
  return (
    `${quantity} by month, from ${brief(lowest.mean / divisor)} in ${lowest.label} to ${brief(highest.mean / divisor)} in ${highest.label}.` +
    (widest ? ` The band is widest in ${widest.label}, at ±${brief(widest.band.halfWidth / divisor)}.` : "")
  );
}

/**
 * One power curve or several, each dropping to zero at its cut-out speed.
 *
 * @example
 * powerCurveFigure(createPowerCurve({ speeds: [4, 14, 25], power: [0, 300, 300] }));
 */
export function powerCurveFigure(
  curves: PowerCurve | readonly PowerCurve[],
  text: Partial<FigureText> = {},
): Figure {
  requireOptions(text, TEXT_OPTIONS);
  const list = [curves].flat();
  list.forEach(requirePowerCurve);
  const summaries = list.map(
    ({ label, power, cutOut }) =>
      `${label} reaches ${brief(Math.max(...power))} kW and stops at ${cutOut} m/s`,
  );
  const figure = chart({
    ...figureText({ title: "Power curve", alt: `Power against wind speed: ${summaries.join("; ")}.` }, text),
    x: "Wind speed (m/s)",
    y: "Power (kW)",
    series: list.map(({ label, speeds, power, cutOut }, index) => ({
      name: label,
      kind: index === 0 ? "line" : "dashed",
      x: [0, speeds[0], ...speeds, cutOut, cutOut + 2],
      y: [0, 0, ...power, 0, 0],
    })),
  });
  return { ...figure, layout: { ...figure.layout, legend: { orientation: "h", y: -0.22 } } };
}
