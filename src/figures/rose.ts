import { InputError } from "../basics/input-error";
import { requireOptions } from "../basics/options";
import type { GroupedRoses, WindRose } from "../wind/roses/rose";
import { plotValues } from "./chart";
import {
  createFigure,
  figureText,
  palette,
  plainText,
  TEXT_OPTIONS,
  withSource,
  type Figure,
  type FigureText,
  type PlotlyObject,
} from "./figure";
import { percent } from "./wording";

/** From the viridis scale: light for weak winds and dark for strong, so the order survives in grey. */
const SPEED_COLOURS = ["#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154"];

function speedColour(index: number, count: number): string {
  if (count === 1) return palette[0];
  const place = (index / (count - 1)) * (SPEED_COLOURS.length - 1);
  const channel = (colour: number, at: number) => parseInt(SPEED_COLOURS[colour].slice(at, at + 2), 16);
  const mix = (at: number) =>
    Math.round(
      channel(Math.floor(place), at) * (1 - (place % 1)) + channel(Math.ceil(place), at) * (place % 1),
    );
  return `rgb(${[1, 3, 5].map(mix).join(",")})`;
}

function describe({ sectors, calm }: WindRose): string {
  const most = sectors.reduce((best, sector) => (sector.share > best.share ? sector : best));
  if (most.share === 0) return "always calm";
  return `most often from ${most.label} (${percent(most.share)})${calm > 0 ? `, calm ${percent(calm)}` : ""}`;
}

function petals(rose: WindRose, panel: number): PlotlyObject[] {
  return rose.speedClasses.map(({ label }, index) => ({
    type: "barpolar",
    subplot: polarName(panel),
    name: plainText(label),
    legendgroup: String(index),
    showlegend: panel === 0,
    theta: rose.sectors.map(({ centre }) => centre),
    r: plotValues(rose.sectors.map(({ classShares }) => 100 * classShares[index])),
    width: (0.9 * 360) / rose.sectors.length,
    hovertext: rose.sectors.map((sector) => plainText(sector.label)),
    hovertemplate: "From %{hovertext}: %{r:.2f} %",
    marker: { color: speedColour(index, rose.speedClasses.length), line: { color: "white", width: 0.4 } },
  }));
}

const polarName = (panel: number) => (panel === 0 ? "polar" : `polar${panel + 1}`);

/** North up and clockwise, with one radial scale for all the roses and its numbers where the petals are shortest. */
function polarAxes(roses: readonly WindRose[], small: boolean): PlotlyObject {
  const sectors = roses.flatMap((rose) => rose.sectors);
  const longest = Math.max(1, ...sectors.map(({ share }) => 100 * share));
  const step = [0.5, 1, 2, 5, 10, 20, 25, 50].find((size) => longest / size <= (small ? 3 : 5)) ?? 50;
  const crowding = (angle: number) =>
    Math.max(0, ...sectors.filter(({ centre }) => Math.abs(centre - angle) < 30).map(({ share }) => share));
  const quietest = [22.5, 67.5, 112.5, 157.5, 202.5, 247.5, 292.5, 337.5].reduce((best, angle) =>
    crowding(angle) < crowding(best) ? angle : best,
  );
  const points = small ? ["N", "E", "S", "W"] : ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
  const rings = Array.from({ length: Math.floor((1.04 * longest) / step) }, (_, ring) => (ring + 1) * step);
  return {
    barmode: "stack",
    bgcolor: "white",
    angularaxis: {
      direction: "clockwise",
      rotation: 90,
      tickvals: points.map((_, index) => (360 * index) / points.length),
      ticktext: points,
      ticks: "",
      tickfont: { size: small ? 12 : 16 },
      gridcolor: "#e6e9ec",
      linecolor: "#aab2b9",
    },
    radialaxis: {
      range: [0, 1.04 * longest],
      tickvals: rings,
      ticktext: rings.map((ring) => `${ring} %`),
      // Plotly counts this one angle anticlockwise from east, and turns the numbers with it.
      angle: 90 - quietest,
      tickangle: 90 - quietest,
      tickfont: { size: small ? 11 : 13, color: "#3c464e" },
      ticks: "",
      showline: false,
      gridcolor: "#cdd3d8",
    },
  };
}

function legend(rose: WindRose): PlotlyObject {
  return {
    showlegend: rose.speedClasses.length > 1,
    legend: { title: { text: "Wind speed" }, traceorder: "reversed", x: 1.04, y: 0.5, yanchor: "middle" },
  };
}

/**
 * Draws a rose. Each petal points to where the wind comes from, its length is the share of the time, and its
 * colours are the speed classes.
 *
 * @example
 * roseFigure(windRose(simulateWind({ seed: 1 })), { title: "A year of wind" });
 */
export function roseFigure(rose: WindRose, text: Partial<FigureText> = {}): Figure {
  requireOptions(text, TEXT_OPTIONS);
  if (!rose?.sectors) throw new InputError("roseFigure draws the result of windRose or roseFromFrequencies.");
  const figure = createFigure(
    figureText(
      {
        title: "Wind rose",
        subtitle: `Share of the time (%) that the wind comes from each direction${rose.calm > 0 ? `; calm ${percent(rose.calm)}` : ""}`,
        alt: `A wind rose of ${rose.sectors.length} sectors: ${describe(rose)}.`,
      },
      text,
    ),
    petals(rose, 0),
    {
      polar: { ...polarAxes([rose], false), domain: { y: [0, 0.95] } },
      ...legend(rose),
      height: 580,
      margin: { l: 40, r: 40, b: 40 },
    },
  );
  return rose.source ? withSource(figure, rose.source) : figure;
}

/** Each direction's share of the wind's energy, beside its share of the time. Null if the rose has no speeds. */
export function energyRoseFigure(rose: WindRose): Figure | null {
  const { sectors } = rose;
  if (!sectors.some(({ energyShare }) => energyShare > 0)) return null;
  const ofEnergy = sectors.map((sector) => ({ ...sector, share: sector.energyShare || 0 }));
  const most = ofEnergy.reduce((best, sector) => (sector.share > best.share ? sector : best));
  const width = (0.42 * 360) / sectors.length;
  return createFigure(
    {
      title: "Energy rose",
      subtitle: "Each direction's share of the time, and of the wind's energy (the speed cubed)",
      alt: `Two petals for each direction. The most energy, ${percent(most.share)}, comes from ${most.label}.`,
    },
    [sectors, ofEnergy].map((shares, index) => ({
      type: "barpolar",
      name: ["Time", "Energy"][index],
      theta: shares.map(({ centre }) => centre + (index - 0.5) * width),
      r: plotValues(shares.map(({ share }) => 100 * share)),
      width,
      hovertext: shares.map(({ label }) => plainText(label)),
      hovertemplate: "From %{hovertext}: %{r:.1f} %",
      marker: { color: palette[index] },
    })),
    {
      polar: {
        ...polarAxes([rose, { ...rose, sectors: ofEnergy }], false),
        barmode: "overlay",
        domain: { y: [0, 0.95] },
      },
      showlegend: true,
      legend: { x: 1.04, y: 0.5, yanchor: "middle" },
      height: 580,
      margin: { l: 40, r: 40, b: 40 },
    },
  );
}

/**
 * Draws several roses side by side on one scale: the result of `windRosesBy`, or any labelled roses.
 *
 * @example
 * roseGridFigure(windRosesBy(simulateWind({ seed: 1 }), "season"), { title: "Roses by season" });
 */
export function roseGridFigure(
  roses: GroupedRoses | readonly { label: string; rose: WindRose }[],
  options: Partial<FigureText> & { columns?: number } = {},
): Figure {
  const { columns, ...text } = requireOptions(options, [...TEXT_OPTIONS, "columns"]);
  const panels =
    "groups" in Object(roses)
      ? (roses as GroupedRoses).groups
      : (roses as Exclude<typeof roses, GroupedRoses>);
  if (
    !Array.isArray(panels satisfies unknown) ||
    panels.length === 0 ||
    panels.some((panel) => !panel?.rose?.sectors)
  ) {
    throw new InputError("roseGridFigure draws the result of windRosesBy, or a list of { label, rose }.");
  }
  const classesOf = (rose: WindRose) => rose.speedClasses.map(({ label }) => label).join();
  if (panels.some(({ rose }) => classesOf(rose) !== classesOf(panels[0].rose))) {
    throw new InputError("Roses in one figure share a legend. Give them the same speedEdges and calmBelow.");
  }
  const across = columns ?? (panels.length === 4 ? 2 : Math.min(panels.length, panels.length > 9 ? 4 : 3));
  if (!Number.isInteger(across) || across < 1) {
    throw new InputError(`columns must be a whole number, 1 or more, but is ${across}.`);
  }
  const down = Math.ceil(panels.length / across);
  const rowHeight = across <= 2 ? 370 : across === 3 ? 290 : 240;
  const pixels = (count: number) => count / (rowHeight * down);
  const axes = polarAxes(
    panels.map(({ rose }) => rose),
    across > 2,
  );
  const layout: PlotlyObject = {
    ...legend(panels[0].rose),
    height: 130 + rowHeight * down,
    margin: { l: 20, r: 20, b: 10 },
  };
  layout.annotations = panels.map(({ label, rose }, panel) => {
    const [left, top] = [(panel % across) / across, 1 - Math.floor(panel / across) / down];
    const domain = {
      x: [left + 0.09 / across, left + 0.91 / across],
      y: [top - 1 / down + pixels(30), top - pixels(50)],
    };
    layout[polarName(panel)] = { ...structuredClone(axes), domain };
    return {
      text: `<b>${plainText(label)}</b>${rose.calm > 0 ? ` calm ${percent(rose.calm)}` : ""}`,
      ...{ xref: "paper", x: left + 0.5 / across, xanchor: "center" },
      ...{ yref: "paper", y: top, yanchor: "top" },
      showarrow: false,
    };
  });
  const figure = createFigure(
    figureText(
      {
        title: "Wind roses",
        subtitle: "Share of the time (%) that the wind comes from each direction, on one scale",
        alt: `Wind roses. ${panels.map(({ label, rose }) => `${label}: ${describe(rose)}.`).join(" ")}`,
      },
      text,
    ),
    panels.flatMap(({ rose }, panel) => petals(rose, panel)),
    layout,
  );
  const sources = "groups" in roses ? [roses.overall.source] : panels.map(({ rose }) => rose.source);
  // Parts of one record are labelled "record, part"; naming the record once is enough.
  const named = sources.filter((source) => source !== null);
  const stem = (label: string) => (named.length > 1 ? label.split(", ")[0] : label);
  return named.reduce(
    (drawn, { label, simulated }) => withSource(drawn, { label: stem(label), simulated }),
    figure,
  );
}
