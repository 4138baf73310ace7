import { boxStatistics, type BoxStatistics } from "../stats/summaries/descriptive";
import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import type { PowerTransform } from "../stats/fitting/power-transform";
import { requirePositive, type Values } from "../basics/values";
import { chart, plotValues } from "./chart";
import { axis, createFigure, palette, plainText, TEXT_OPTIONS, type Figure, type FigureText } from "./figure";
import { SPEED, type QuantityFigureText } from "./fitted-laws";
import { labelPlaces } from "./label-places";
import { brief } from "./wording";

/** One box: a group's values, as `groupValues` gives them, or their {@link boxStatistics}. */
export type BoxGroup = { label: string } & ({ values: Values } | BoxStatistics);

function requireGroups(groups: unknown, example: string): void {
  if (
    !Array.isArray(groups) ||
    groups.length === 0 ||
    groups.some((group) => typeof group?.label !== "string")
  ) {
    throw new InputError(`The figure needs a list of labelled groups, such as [${example}].`);
  }
}

const MOST_BOX_LABELS = 24;

/**
 * Box plots side by side. Of the values beyond the whiskers, only the lowest and the highest are drawn.
 *
 * @example
 * boxPlotFigure(groupValues(simulateWind({ seed: 1 }), "month"), { groupedBy: "Month" });
 */
export function boxPlotFigure(
  groups: readonly BoxGroup[],
  options: QuantityFigureText & { groupedBy?: string } = {},
): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "quantity", "groupedBy"]);
  requireGroups(groups, '{ label: "January", values }');
  const boxes = groups.map((group) => ({
    ...("values" in group ? boxStatistics(group.values) : group),
    label: group.label,
  }));
  const column = (field: keyof BoxStatistics) => plotValues(boxes.map((box) => box[field]));
  // Positions rather than names, so that two groups with one label stay apart.
  const x = boxes.map((_, index) => index);
  const labelled = x.filter((position) => position % Math.ceil(x.length / MOST_BOX_LABELS) === 0);
  const extremes = boxes.flatMap((box, position) =>
    [box.minimum, box.maximum]
      .filter((value) => value < box.lowerWhisker || value > box.upperWhisker)
      .map((value) => ({ position, value, text: `${brief(value)}; ${box.outliers} beyond the whiskers` })),
  );
  const byMedian = [...boxes].sort((a, b) => a.median - b.median);
  const [lowest, highest] = [byMedian[0], byMedian[byMedian.length - 1]].map(
    (box) => `${brief(box.median)} (${box.label})`,
  );
  const { quantity = SPEED, groupedBy = "Group" } = options;
  return createFigure(
    {
      title: options.title ?? `${quantity} by ${groupedBy.toLowerCase()}`,
      subtitle:
        options.subtitle ?? "Boxes hold the middle half; whiskers reach at most 1.5 box lengths further",
      alt:
        options.alt ??
        `${boxes.length} box plots: ${quantity}. The medians run from ${lowest} to ${highest}.`,
    },
    [
      {
        type: "box",
        name: "quartiles",
        x,
        lowerfence: column("lowerWhisker"),
        q1: column("lowerQuartile"),
        median: column("median"),
        q3: column("upperQuartile"),
        upperfence: column("upperWhisker"),
        line: { color: palette[0], width: 2 },
        fillcolor: "#d3e6f2",
      },
      {
        type: "scatter",
        mode: "markers",
        name: "mean",
        x,
        y: column("mean"),
        marker: { color: palette[1], symbol: "diamond", size: 9 },
      },
      {
        type: "scatter",
        mode: "markers",
        name: "farthest outlier",
        x: extremes.map(({ position }) => position),
        y: plotValues(extremes.map(({ value }) => value)),
        hovertext: extremes.map(({ text }) => text),
        hoverinfo: "text",
        marker: { color: palette[0], symbol: "circle-open", size: 8 },
      },
    ],
    {
      xaxis: axis(groupedBy, {
        tickvals: labelled,
        ticktext: labelled.map((position) => plainText(boxes[position].label)),
        showgrid: false,
        zeroline: false,
      }),
      yaxis: axis(quantity),
    },
  );
}

/** A labelled pair of parameters, such as `{ label: "January", ...fitWeibull(speeds) }`. */
export interface ShapeScalePoint {
  label: string;
  shape: number;
  scale: number;
}

/**
 * Shape against scale, one labelled point for each group: windier to the right, steadier towards the top.
 *
 * @example
 * const months = groupValues(simulateWind({ seed: 1 }), "month");
 * shapeScaleFigure(months.map(({ label, values }) => ({ label, ...fitWeibull(values) })));
 */
export function shapeScaleFigure(points: readonly ShapeScalePoint[], text: Partial<FigureText> = {}): Figure {
  requireOptions(text, TEXT_OPTIONS);
  requireGroups(points, '{ label: "January", shape: 2, scale: 7 }');
  const scales = points.map(({ label, scale }) => requirePositive(scale, `The scale of ${label}`));
  const shapes = points.map(({ label, shape }) => requirePositive(shape, `The shape of ${label}`));
  const [across, up] = [scales, shapes].map((values) => {
    const [least, greatest] = [Math.min(...values), Math.max(...values)];
    const margin = 0.15 * (greatest - least || greatest);
    const range = [least - margin, greatest + margin];
    const offCentre = (value: number) => (value - range[0]) / (range[1] - range[0]) - 1 / 2;
    return { range, offCentre, words: `${brief(least)} to ${brief(greatest)}` };
  });
  const pixels = points.map(({ label, shape, scale }) => ({
    label,
    x: 700 * across.offCentre(scale),
    y: 330 * up.offCentre(shape),
  }));
  return createFigure(
    {
      title: text.title ?? "Weibull shape against scale",
      subtitle: text.subtitle ?? "Windier to the right, steadier towards the top",
      alt:
        text.alt ??
        `${points.length} labelled points, with scales from ${across.words} m/s and shapes from ${up.words}.`,
    },
    [
      {
        type: "scatter",
        mode: "markers+text",
        x: plotValues(scales),
        y: plotValues(shapes),
        text: points.map(({ label }) => plainText(label)),
        textposition: labelPlaces(pixels),
        hoverinfo: "x+y+text",
        marker: { color: palette[0], size: 10 },
      },
    ],
    {
      xaxis: axis("Scale A (m/s)", { range: across.range }),
      yaxis: axis("Shape k", { range: up.range }),
      showlegend: false,
    },
  );
}

/**
 * The curve D(b) of `bestPowerTransform`, with its minimum marked.
 *
 * @example
 * powerTransformFigure(bestPowerTransform(simulateWind({ seed: 1 }).speed));
 */
export function powerTransformFigure(transform: PowerTransform, text: Partial<FigureText> = {}): Figure {
  requireOptions(text, TEXT_OPTIONS);
  if (!Array.isArray(transform?.curve)) {
    throw new InputError("powerTransformFigure takes the result of bestPowerTransform(speeds).");
  }
  const { exponent, distance } = transform;
  // The far end of the search would squeeze the dip into a corner.
  const curve = transform.curve.filter((point) => point.exponent <= Math.max(1.6, 2.5 * exponent));
  const minimum = `b = ${brief(exponent)}, D = ${brief(distance)}`;
  return chart({
    title: text.title ?? "Which power of the speed is most nearly normal?",
    subtitle:
      text.subtitle ??
      "Distance of vᵇ from the normal distribution with the same mean and standard deviation",
    alt: text.alt ?? `The Kolmogorov–Smirnov distance against the exponent. It is least at ${minimum}.`,
    x: "Exponent b",
    y: {
      label: "Kolmogorov–Smirnov distance D",
      range: [0, 1.05 * Math.max(...curve.map((point) => point.distance))],
    },
    series: [
      { name: "D(b)", x: curve.map((point) => point.exponent), y: curve.map((point) => point.distance) },
      { name: `least: ${minimum}`, x: [exponent], y: [distance], kind: "points" },
    ],
  });
}
