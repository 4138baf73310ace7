import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import { requirePositive } from "../basics/values";
import type { ShearFit } from "../wind/heights/shear";
import { chart, type ChartSeries } from "./chart";
import { figureText, TEXT_OPTIONS, type Figure, type FigureText } from "./figure";

/**
 * Mean speed against height, with both fitted laws. They part above the highest measurement, which shows how
 * much an extrapolation owes to the choice of law. `top` is in metres, 1.5 times that height unless given.
 *
 * @example
 * shearProfileFigure(fitShear([10, 40, 60], [5.1, 6.4, 6.9]), { top: 120 });
 */
export function shearProfileFigure(
  fit: ShearFit,
  options: Partial<FigureText> & { top?: number } = {},
): Figure {
  requireOptions(options, [...TEXT_OPTIONS, "top"]);
  if (!fit?.powerLawAt)
    throw new InputError("shearProfileFigure draws the result of fitShear or recordShear.");
  const highest = Math.max(...fit.heights);
  const top = Math.max(highest, requirePositive(options.top ?? 1.5 * highest, "top"));
  const bottom = Math.min(...fit.heights) / 2;
  const heights = Array.from({ length: 61 }, (_, step) => bottom * (top / bottom) ** (step / 60));
  const exponent = fit.exponent.toFixed(3);
  const series: ChartSeries[] = [
    { name: `Power law, exponent ${exponent}`, x: heights.map(fit.powerLawAt), y: heights },
  ];
  if (fit.roughness > 0) {
    const name = `Log law, z₀ = ${Number(fit.roughness.toPrecision(2))} m`;
    series.push({ name, x: heights.map(fit.logLawAt), y: heights, kind: "dashed" });
  }
  return chart({
    ...figureText(
      {
        title: "Mean wind speed with height",
        alt: `Mean speeds at ${fit.heights.join(", ")} m and the height laws fitted to them. The power law, with exponent ${exponent}, gives ${fit.powerLawAt(top).toFixed(1)} m/s at ${top} m.`,
      },
      options,
    ),
    x: "Mean speed (m/s)",
    y: { label: "Height (m)", range: [0, 1.04 * top] },
    series: [...series, { name: "Mean speeds", x: fit.speeds, y: fit.heights, kind: "points", colour: 6 }],
  });
}
