import { InputError } from "../basics/input-error";
import { requireObject, requireOptions } from "../basics/options";
import type { Figure } from "../figures/figure";
import { sliderFigure } from "../figures/slider";
import { CONTROLS_MIME, display, PLOTLY_MIME, type Bundle } from "./display";
import { bundleOf, isFigure, type Showable } from "./show";

/** A slider, a choice or a button. A slider starts at `min` and a choice at its first, unless `value` is given. */
export type Control =
  | { label: string; min: number; max: number; step: number; value?: number; unit?: string }
  | { label: string; choices: readonly (string | number)[]; value?: string | number }
  | { button: string };

/** What some controls are set to, by name. A button's value is the count of its presses. */
export type ControlValues<Controls> = {
  [Name in keyof Controls]: Controls[Name] extends { choices: readonly (infer Choice)[] } ? Choice : number;
};

export type Values = Record<string, string | number>;
export type View = (values: Values) => unknown;

/** Bounds on what is computed beforehand. Twelve positions hold the months. */
const [MOST_POSITIONS, FEWEST_POSITIONS, MOST_BYTES, SLOW_MS] = [12, 3, 300_000, 1000];

/**
 * Shows controls, and under them what `view` returns for their values: one item that {@link show} takes, or a list.
 * On a live page `view` runs as they move. In Jupyter each figure gets a slider over a few positions of the first
 * slider or choice, computed beforehand.
 *
 * @example
 * interact({ speed: { label: "Speed", min: 0, max: 25, step: 0.5, value: 7, unit: "m/s" } },
 *   ({ speed }) => ({ "Power (W/m²)": 0.6125 * speed ** 3 }));
 */
export function interact<Controls extends Record<string, Control>>(
  controls: Controls,
  view: (values: ControlValues<Controls>) => Showable | readonly Showable[],
): void {
  const start = startingValues(controls, view);
  const began = Date.now();
  const items = itemsAt(view as View, start);
  const isSlow = Date.now() - began > SLOW_MS;
  const figures = items.filter(isFigure);
  const name =
    figures.length > 0 ? Object.keys(controls).find((key) => !("button" in controls[key])) : undefined;
  const positions = new Map<string | number, Figure[]>();
  if (name !== undefined) {
    const affordable = isSlow ? 0 : Math.floor(MOST_BYTES / JSON.stringify(figures).length);
    const count = Math.max(FEWEST_POSITIONS, Math.min(MOST_POSITIONS, affordable));
    for (const value of spreadValues(controls[name], start[name], count)) {
      try {
        const own = value === start[name] ? items : itemsAt(view as View, { ...start, [name]: value });
        if (own.filter(isFigure).length === figures.length) positions.set(value, own.filter(isFigure));
      } catch {
        // A position that the function refuses is left off the slider. A live page shows its error.
      }
    }
  }
  const moving = positions.size > 1 ? name : undefined;
  const slid = (figure: Figure, key: string) =>
    sliderFigure({
      label: labelOf(controls[key]),
      values: [...positions.keys()],
      start: start[key],
      figureAt: (value) => (positions.get(value) as Figure[])[figures.indexOf(figure)],
    });
  const settings = Object.keys(controls).map((key) =>
    key === moving
      ? `${labelOf(controls[key])} has ${positions.size} positions, computed beforehand, and moves only its figure`
      : `${labelOf(controls[key])} stays at ${start[key]}`,
  );
  const note = `${settings.join("; ")}. Tables and text are for the starting values.`;
  display(controlsBundle(controls, start, items.map(bundleOf), note));
  for (const item of items) {
    const bundle = bundleOf(moving !== undefined && isFigure(item) ? slid(item, moving) : item);
    display(bundle, { tuul: { standsInForControls: true } });
  }
}

/** What {@link CONTROLS_MIME} holds. */
export interface ControlsOutput {
  controls: Record<string, Control>;
  start: Values;
  shown: Record<string, unknown>[];
}

/** The output from which a page builds the controls and their starting state. Other front ends show the note. */
export function controlsBundle(
  controls: Record<string, Control>,
  start: Values,
  bundles: Bundle[],
  note: string,
): Bundle {
  // A figure's HTML is for Jupyter, and would double its size.
  const shown = bundles.map((data) => (data[PLOTLY_MIME] ? { ...data, "text/html": undefined } : data));
  const text = `${note} On a live page, every control works.`;
  return { [CONTROLS_MIME]: { controls, start, shown }, ...bundleOf(text) };
}

/** What the function gives for some values, as a list of things to show. */
export function itemsAt(view: View, values: Values): Showable[] {
  const result = view({ ...values });
  // A list of plain rows is one table, as it is for show.
  const isRow = (item: unknown) =>
    item?.constructor === Object && !isFigure(item) && !("rows" in (item as object));
  const fieldsOf = (row: object) => Object.keys(row).join();
  const isTable =
    Array.isArray(result) &&
    result.length > 1 &&
    result.every((row) => isRow(row) && fieldsOf(row) === fieldsOf(result[0]));
  const items: unknown[] = Array.isArray(result) && !isTable ? result : [result];
  if (items.some((item) => item === undefined || item === null || item instanceof Promise))
    throw new InputError(
      "The function of interact must return what to show, and cannot be async: a figure, a table, a text, or a list of them.",
    );
  return items as Showable[];
}

/** Checks the arguments of {@link interact}, and gives each control's first value. */
export function startingValues(controls: Record<string, Control>, view: unknown): Values {
  const entries = Object.entries(requireObject(controls, "controls by name, in an object"));
  if (entries.length === 0 || typeof view !== "function")
    throw new InputError("interact needs one or more controls, and then a function of their values.");
  return Object.fromEntries(entries.map(([name, control]) => [name, startingValue(name, control)]));
}

function startingValue(name: string, control: Control): string | number {
  const need = (holds: boolean, what: string) => {
    if (!holds) throw new InputError(`The control "${name}" needs ${what}.`);
  };
  requireObject(control, `a slider, a choice or a button for "${name}"`);
  const words = "button" in control ? control.button : control.label;
  need(
    typeof words === "string" && words.trim() !== "",
    'a label, or for a button its words: { button: "Draw again" }',
  );
  if ("button" in control) {
    requireOptions(control, ["button"]);
    return 0;
  }
  if ("choices" in control) {
    const { choices, value } = requireOptions(control, ["label", "choices", "value"]);
    const isPlain = (choice: unknown) => typeof choice === "string" || Number.isFinite(choice);
    need(
      Array.isArray(choices) && choices.length > 1 && choices.every(isPlain),
      "a list of two or more choices, each a text or a number",
    );
    need(new Set(choices).size === choices.length, "choices that all differ");
    need(value === undefined || choices.includes(value), `a value among its choices: ${choices.join(", ")}`);
    return value ?? choices[0];
  }
  const {
    min,
    max,
    step,
    value = min,
  } = requireOptions(control, ["label", "min", "max", "step", "value", "unit"]);
  need(
    [min, max, step, value].every(Number.isFinite),
    "numbers for min, max, step and value, or else choices",
  );
  need(
    step > 0 && (max - min) / step > 1 - 1e-6,
    "a step above 0, and a max at least one step above its min",
  );
  need(value >= min && value <= max, `a value from ${min} to ${max}, not ${value}`);
  // A browser would move the slider to the nearest step, and the figure would not match it.
  const steps = (value - min) / step;
  need(
    Math.abs(steps - Math.round(steps)) < 1e-6,
    `a value that steps of ${step} from ${min} reach, not ${value}`,
  );
  return value;
}

function labelOf(control: Control): string {
  if ("button" in control) return `The count of "${control.button}"`;
  return "unit" in control && control.unit ? `${control.label} (${control.unit})` : control.label;
}

/** At most `count` of a control's values, evenly spread. The start takes the place of the nearest. */
function spreadValues(control: Control, start: string | number, count: number): (string | number)[] {
  const { min, max, step, choices } = control as {
    min: number;
    max: number;
    step: number;
    choices?: Values[string][];
  };
  const last = choices ? choices.length - 1 : Math.floor((max - min) / step + 1e-6);
  const own = choices ? choices.indexOf(start) : Math.round((Number(start) - min) / step);
  const gaps = Math.min(last, count - 1);
  const valueAt = (place: number) => choices?.[place] ?? Number((min + place * step).toFixed(12));
  return Array.from({ length: gaps + 1 }, (_, gap) =>
    gap === Math.round((own * gaps) / last) ? start : valueAt(Math.round((gap * last) / gaps)),
  );
}
