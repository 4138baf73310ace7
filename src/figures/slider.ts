import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import { plainText, type Figure } from "./figure";

/** What {@link sliderFigure} takes. */
export interface SliderOptions<Value> {
  /** What the slider sets, with its unit: "Shape k". */
  label: string;
  values: readonly Value[];
  /** The value shown at first; the first unless given. */
  start?: Value;
  /** The figure for one value. Give its axes fixed ranges, so that only the data move. */
  figureAt(value: Value): Figure;
}

const SLIDER_HEIGHT = 100;

/**
 * A figure with a slider. Every position is computed beforehand, so it also works in a saved page, with no kernel.
 * The traces and the title change; the rest of the layout is that of the starting figure.
 *
 * @example
 * const x = sequence(0, 20, 0.5);
 * const figureAt = (power) =>
 *   chart({ title: "Powers of the speed", alt: "A rising curve.", x: "Speed (m/s)", y: { label: "Power of it", range: [0, 8000] },
 *     series: [{ name: "power", x, y: x.map((speed) => speed ** power) }] });
 * sliderFigure({ label: "Exponent", values: [1, 2, 3], figureAt });
 */
export function sliderFigure<Value extends number | string>(options: SliderOptions<Value>): Figure {
  requireOptions(options, ["label", "values", "start", "figureAt"]);
  if (!Array.isArray(options.values) || typeof options.figureAt !== "function") {
    throw new InputError("A slider needs a list of values, and figureAt, a function that draws one of them.");
  }
  const { label, values, start = values[0], figureAt }: SliderOptions<Value> = options;
  const active = values.indexOf(start);
  if (values.length < 2 || active < 0)
    throw new InputError("A slider needs two or more values, and its start must be one of them.");
  const figures = values.map((value) => figureAt(value));
  const shownAt = (position: number) => figures.flatMap(({ data }, own) => data.map(() => own === position));
  const steps = values.map((value, position) => ({
    label: plainText(String(value)),
    method: "update",
    args: [{ visible: shownAt(position) }, { title: figures[position].layout.title }],
  }));
  const { layout, alt } = figures[active];
  const margin = layout.margin as { b?: number } | undefined;
  return {
    data: figures.flatMap(({ data }, own) => data.map((trace) => ({ ...trace, visible: own === active }))),
    layout: {
      ...layout,
      height: ((layout.height as number | undefined) ?? 480) + SLIDER_HEIGHT,
      margin: { ...margin, b: (margin?.b ?? 60) + SLIDER_HEIGHT },
      sliders: [
        {
          active,
          steps,
          pad: { t: 66 },
          currentvalue: { prefix: `${plainText(label)}: `, font: { size: 16 } },
        },
      ],
    },
    alt: `${alt} A slider sets: ${label}.`,
  };
}

interface PlotlySlider {
  active: number;
  currentvalue?: { prefix?: string };
  steps?: { label: string; args?: [{ visible?: boolean[] }?, { title?: unknown }?] }[];
}

/** A figure of {@link sliderFigure}, taken apart for a page that has a slider of its own. */
export interface SliderPositions {
  label: string;
  active: number;
  layout: Figure["layout"];
  positions: { text: string; title: unknown; data: Figure["data"] }[];
}

/** Undefined for any other figure, also one with a slider that was written by hand. */
export function sliderPositions({ data, layout: whole }: Figure): SliderPositions | undefined {
  const { sliders = [], ...layout } = whole as {
    sliders?: PlotlySlider[];
    height: number;
    margin?: { b: number };
  };
  const [{ active = -1, currentvalue, steps = [] } = {}] = sliders;
  const { height, margin } = layout;
  const isOurs = steps.every(
    ({ args }) =>
      args?.[0]?.visible?.length === data.length &&
      Object.keys(args[1] ?? {}).every((key) => key === "title"),
  );
  if (
    sliders.length !== 1 ||
    !isOurs ||
    !steps[active] ||
    !currentvalue?.prefix ||
    !height ||
    !margin ||
    !(margin.b >= SLIDER_HEIGHT)
  )
    return;
  const words = (text: string) =>
    String(text).replace(/&lt;/g, "<").replace(/&gt;/g, ">").replace(/&amp;/g, "&");
  return {
    label: words(currentvalue.prefix).replace(/: $/, ""),
    active,
    layout: { ...layout, height: height - SLIDER_HEIGHT, margin: { ...margin, b: margin.b - SLIDER_HEIGHT } },
    positions: steps.map(({ label, args }) => ({
      text: words(label),
      title: args?.[1]?.title,
      data: data
        .filter((_, index) => args?.[0]?.visible?.[index])
        .map((trace) => ({ ...trace, visible: true })),
    })),
  };
}
