import { InputError } from "../basics/input-error";
import { requireObject, requireOptions, requireRows } from "../basics/options";
import { average, FEWEST_YEARS, monthNumber } from "../wind/cycles/anomalies";
import { driftText, stepText } from "../wind/cycles/change-warnings";
import type { SeriesChanges } from "../wind/cycles/changes";
import { chart } from "./chart";
import { figureText, palette, TEXT_OPTIONS, type Figure, type FigureText } from "./figure";

const yearOf = (month: string) => monthNumber(month) / 12;
const asPercent = (ratio: number) => 100 * (ratio - 1);

/**
 * The months and years that `findBreaks` tested, with the steps or the drift that it found.
 *
 * @example
 * breaksFigure(findBreaks(simulateWind({ seed: 1, days: 3650, stepMinutes: 360 })));
 */
export function breaksFigure(changes: SeriesChanges, text: Partial<FigureText> = {}): Figure {
  const { series, breaks, drift, neighbours, isAmbiguous } = requireObject(
    changes,
    "the result of findBreaks",
  );
  requireOptions(text, TEXT_OPTIONS);
  if (series?.length === 0)
    throw new InputError(
      `There are no breaks to draw: the test needs ${FEWEST_YEARS} years. Use a longer record.`,
    );
  const x = requireRows(series, "the result of findBreaks").map(({ month }) => yearOf(month));
  const years = [...new Set(x.map(Math.floor))].map((year) =>
    series.filter((_, index) => Math.floor(x[index]) === year),
  );
  const steady = drift ? `The wind ${driftText(drift)}` : "No break or drift was found";
  const title =
    breaks.length > 1
      ? `${breaks.length} breaks in the record`
      : breaks.length
        ? `A break: ${stepText(breaks[0])}`
        : steady;
  const basis =
    neighbours.length > 0
      ? `Against the median of ${neighbours.length > 4 ? `${neighbours.length} neighbours` : neighbours.join(", ")}`
      : "Tested alone, with the seasons removed";
  const subtitle = `${basis}${isAmbiguous ? ". Steps and a drift fit about equally well" : ""}`;
  const alt = `Monthly and yearly departures of the wind speed. ${breaks.map(stepText).join(", then ") || steady}.`;
  const figure = chart({
    ...figureText({ title, subtitle, alt }, text),
    x: "Year",
    y: neighbours.length > 0 ? "Speed against the neighbours (%)" : "Departure from the usual speed (%)",
    series: [
      {
        name: "Months",
        x,
        y: series.map(({ ratio }) => asPercent(ratio)),
        kind: "points",
        colour: "#9aa5ae",
        labels: series.map(({ month }) => month),
      },
      {
        name: "Years",
        x: years.map((months) => average(months.map(({ month }) => yearOf(month)))),
        y: years.map((months) => asPercent(Math.exp(average(months.map(({ ratio }) => Math.log(ratio)))))),
        kind: "points",
        colour: 0,
      },
      { name: drift ? "Drift" : "Level", x, y: series.map(({ fitted }) => asPercent(fitted)), colour: 1 },
    ],
  });
  const [months, ...others] = figure.data;
  const annotations = breaks.map(({ at, ratio }) => ({
    x: yearOf(at),
    y: 1,
    yref: "paper",
    yanchor: "top",
    text: `${at}<br>${ratio > 1 ? "+" : "−"}${Math.abs(asPercent(ratio)).toFixed(0)} %`,
    showarrow: false,
    bgcolor: "white",
    font: { color: palette[1] },
  }));
  const line = { color: palette[1], width: 1, dash: "dot" };
  const shapes = annotations.map(({ x }) => ({
    type: "line",
    x0: x,
    x1: x,
    yref: "paper",
    y0: 0,
    y1: 1,
    line,
  }));
  return {
    ...figure,
    data: [{ ...months, marker: { ...(months.marker as object), size: 5, opacity: 0.7 } }, ...others],
    layout: { ...figure.layout, annotations, shapes },
  };
}
