import { axis, createFigure, palette, plainText, type Figure } from "../../figures/figure";
import type { ReplicatedClaim } from "../numbers/replication";

const STYLES = {
  for: { name: "For", color: palette[2], symbol: "circle" },
  undecided: { name: "Undecided", color: "#6b7680", symbol: "diamond-open" },
  against: { name: "Against", color: palette[1], symbol: "x" },
};

/** Each station's statistic and interval, over the values that bear the claim out; null if none could test it. */
export function intervalsFigure({ measure, holdsWithin, records, summary }: ReplicatedClaim): Figure | null {
  const tested = records.flatMap(({ statistic, ...record }) =>
    statistic === null ? [] : { ...record, statistic },
  );
  if (tested.length === 0 || !measure || !holdsWithin) return null;
  const values = [holdsWithin, ...tested].flatMap(({ lower, upper }) => [lower ?? [], upper ?? []].flat());
  const [least, most] = [Math.min, Math.max].map((pick) =>
    pick(...values, ...tested.map(({ statistic }) => statistic)),
  );
  const rim = 0.08 * (most - least) || 1;
  const [left, right] = [least - rim, most + rim];
  const traces = Object.entries(STYLES).map(([verdict, { name, color, symbol }]) => {
    const own = tested.filter((record) => record.verdict === verdict);
    return {
      type: "scatter",
      mode: "markers",
      name,
      x: own.map(({ statistic }) => statistic),
      y: own.map((record) => plainText(record.name)),
      marker: { color, symbol, size: 10 },
      error_x: {
        array: own.map(({ statistic, upper }) => (upper ?? right) - statistic),
        arrayminus: own.map(({ statistic, lower }) => statistic - (lower ?? left)),
        color,
        width: 0,
        thickness: 2,
      },
    };
  });
  const band = {
    type: "rect",
    layer: "below",
    yref: "paper",
    y0: 0,
    y1: 1,
    line: { width: 0 },
    fillcolor: "#e1f3ec",
  };
  return createFigure(
    {
      title: measure,
      subtitle: "90 % intervals. Values in the shaded band bear the claim out",
      alt: `${measure}, with its interval. ${summary}`,
    },
    traces.filter(({ x }) => x.length > 0),
    {
      xaxis: axis(measure, { range: [left, right], zeroline: false }),
      yaxis: axis("", {
        type: "category",
        categoryarray: tested.map(({ name }) => plainText(name)),
        autorange: "reversed",
      }),
      shapes: [{ ...band, x0: holdsWithin.lower ?? left, x1: holdsWithin.upper ?? right }],
      showlegend: true,
      height: Math.min(1400, 190 + 24 * Math.max(3, tested.length)),
    },
  );
}
