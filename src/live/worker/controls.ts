import { display, type Bundle } from "../../notebook/display";
import {
  controlsBundle,
  itemsAt,
  startingValues,
  type Control,
  type Values,
  type View,
} from "../../notebook/interact";
import { bundleOf } from "../../notebook/show";
import { explain } from "./explain";
import { startOutputs } from "./outputs";

/** The functions of the controls on the page, by the id in their output's metadata. */
export const views = new Map<string, View>();

/** The engine's `interact`. It keeps the function for the page to call, and computes nothing beforehand. */
export function interact(controls: Record<string, Control>, view: View): void {
  const start = startingValues(controls, view);
  // Not a count, which a new engine would give again to another function.
  const id = `controls-${Math.random()}`;
  views.set(id, view);
  let bundles: Bundle[];
  try {
    bundles = itemsAt(view, start).map(bundleOf);
  } catch (error) {
    bundles = [bundleOf(`**Failed:** ${explain(error, "none").message}`)];
  }
  const note = "These are the starting values. Run the cell in Jupyter for a slider.";
  display(controlsBundle(controls, start, bundles, note), { tuul: { view: id } });
  // For a download, which Jupyter may open.
  for (const bundle of bundles) display(bundle, { tuul: { standsInForControls: true } });
}

/** Sends the page what some controls show at these values. */
export function moveControls(id: string, values: Values): void {
  const view = views.get(id);
  if (!view) throw new Error("The cell of these controls has not run. Mend the error above, and try again.");
  startOutputs();
  for (const bundle of itemsAt(view, values).map(bundleOf)) display(bundle);
}
