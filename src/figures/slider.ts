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
