// The native inputs of a page. assets/controls.js makes them work.
import type { Figure } from "../figures/figure";
import { sliderPositions } from "../figures/slider";
import type { Control, ControlsOutput } from "../notebook/interact";
import { figureHtml } from "../report/figure-html";
import { escapeHtml, scriptJson } from "../report/html";

/** Where the inputs end and what they show begins. */
export const RESULTS_MARK = '<div class="tuul-results">';

/** The controls of `interact`, above the HTML of what they show at first. */
export function controlsHtml({ controls, start }: ControlsOutput, results: string): string {
  const inputs = Object.entries(controls).map(([name, control]) => inputHtml(name, control, start[name]));
  return (
    `<div class="tuul-controls"><div class="tuul-inputs">${inputs.join("")}</div>` +
    `<p class="tuul-fault tuul-box fails" hidden></p><p aria-live="polite"></p>${RESULTS_MARK}${results}</div></div>`
  );
}

/** A figure. If `sliderFigure` made it, a native slider takes the place of Plotly's. */
export function slidingFigureHtml(figure: Figure): string {
  const slider = sliderPositions(figure);
  if (!slider) return figureHtml(figure);
  const { label, active, layout, positions } = slider;
  const { data, text } = positions[active];
  return (
    `<div class="tuul-slider">${rangeHtml(label, text, { min: 0, max: positions.length - 1, value: active })}` +
    `<script type="application/json">${scriptJson({ layout, positions })}</script>` +
    `${figureHtml({ data, layout, alt: figure.alt })}</div>`
  );
}

function inputHtml(name: string, control: Control, value: string | number): string {
  if ("button" in control)
    return `<button type="button"${attributes({ name, value })}>${escapeHtml(control.button)}</button>`;
  if ("choices" in control) {
    const option = (choice: string | number) =>
      `<option${attributes({ value: JSON.stringify(choice) })}${choice === value ? " selected" : ""}>${escapeHtml(String(choice))}</option>`;
    const select = `<select${attributes({ name, autocomplete: "off" })}>${control.choices.map(option).join("")}</select>`;
    return `<label><span>${escapeHtml(control.label)}</span>${select}</label>`;
  }
  const { label, min, max, step, unit = "" } = control;
  return rangeHtml(label, `${value} ${unit}`.trim(), { name, min, max, step, value, "data-unit": unit });
}

function rangeHtml(label: string, text: string, fields: object): string {
  const input = `<input type="range"${attributes({ ...fields, "aria-valuetext": text, autocomplete: "off" })}>`;
  return `<label class="tuul-range"><span>${escapeHtml(label)}</span><b aria-hidden="true">${escapeHtml(text)}</b>${input}</label>`;
}

function attributes(fields: object): string {
  return Object.entries(fields)
    .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`)
    .join("");
}
