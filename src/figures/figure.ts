import { InputError } from "../basics/input-error";

/** A Plotly trace or layout, or a part of one: plain JSON, with no typed arrays. */
export type PlotlyObject = Record<string, unknown>;

/** A figure as Plotly takes it, with a text alternative. */
export interface Figure {
  data: PlotlyObject[];
  layout: PlotlyObject;
  /** What the figure shows, for those who cannot see it. */
  alt: string;
}

/** The words that every figure needs. */
export interface FigureText {
  title: string;
  /** A smaller line under the title. */
  subtitle?: string;
  alt: string;
}

export const TEXT_OPTIONS = ["title", "subtitle", "alt"] as const;

/** A figure's own words, except where the caller gives others. */
export function figureText(own: FigureText, given: Partial<FigureText>): FigureText {
  const { title = own.title, subtitle = own.subtitle, alt = own.alt } = given;
  return { title, subtitle, alt };
}

/** Okabe and Ito's colours, which stay distinct with colour blindness. Yellow comes last: it projects badly. */
export const palette: readonly string[] = [
  "#0072B2",
  "#D55E00",
  "#009E73",
  "#CC79A7",
  "#E69F00",
  "#56B4E9",
  "#000000",
  "#F0E442",
];

/** Plotly reads tags and entities in every label. This keeps text as text. */
export function plainText(text: string): string {
  return String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Escapes a label and breaks it into lines, since Plotly clips what does not fit. */
function wrappedText(text: string, width: number): string {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(plainText).join("<br>");
}

const SUBTITLE_WIDTH = 110;
const SUBTITLE_LINE = 20;
const lineCount = (lines: string) => (lines ? lines.split("<br>").length : 0);

/** A labelled axis in the house style; `settings` are Plotly's. */
export function axis(label: string, settings: PlotlyObject = {}): PlotlyObject {
  return {
    title: { text: plainText(label), standoff: 10 },
    automargin: true,
    gridcolor: "#e6e9ec",
    zerolinecolor: "#aab2b9",
    linecolor: "#56616b",
    ticks: "outside",
    exponentformat: "none",
    ...settings,
  };
}

/** Traces and layout in the house style: large type, the palette, a title at the top left. */
export function createFigure(text: FigureText, data: PlotlyObject[], layout: PlotlyObject = {}): Figure {
  if (typeof text?.title !== "string") throw new InputError("A figure needs a title, as text.");
  const title = wrappedText(text.title, 72);
  const subtitle = text.subtitle ? wrappedText(text.subtitle, SUBTITLE_WIDTH) : "";
  const top = 34 + 26 * lineCount(title) + SUBTITLE_LINE * lineCount(subtitle);
  return {
    data,
    alt: text.alt ?? text.title,
    layout: {
      title: {
        text: title,
        subtitle: { text: subtitle, font: { size: 14, color: "#56616b" } },
        font: { size: 19 },
        x: 0.01,
        xanchor: "left",
        y: 1,
        yanchor: "top",
        pad: { t: lineCount(title) > 1 ? 28 : 14 },
      },
      font: { family: "Helvetica, Arial, sans-serif", size: 15, color: "#1c252c" },
      colorway: palette,
      separators: ". ",
      paper_bgcolor: "white",
      plot_bgcolor: "white",
      height: 480,
      ...layout,
      margin: { t: top, r: 24, b: 60, l: 70, ...(layout.margin as PlotlyObject | undefined) },
    },
  };
}

type Title = { subtitle?: { text?: string } } | undefined;

/** Adds a remark to the line under the title, where it stays when the figure is saved or projected. */
export function withRemark(figure: Figure, remark: string): Figure {
  const text = wrappedText(remark, SUBTITLE_WIDTH);
  if ((figure.layout.title as Title)?.subtitle?.text?.includes(text)) return figure;
  const remarked = (title: Title) => ({
    ...title,
    subtitle: {
      ...title?.subtitle,
      text: title?.subtitle?.text ? `${title.subtitle.text}<br>${text}` : text,
    },
  });
  const margin = figure.layout.margin as { t?: number } | undefined;
  const layout = structuredClone(figure.layout);
  layout.title = remarked(layout.title as Title);
  layout.margin = { ...margin, t: (margin?.t ?? 60) + SUBTITLE_LINE * lineCount(text) };
  // A slider swaps titles, and must not take the remark away.
  for (const { steps } of (layout.sliders ?? []) as { steps: { args?: { title?: Title }[] }[] }[]) {
    for (const { args } of steps) if (args?.[1]?.title) args[1].title = remarked(args[1].title);
  }
  return { ...figure, layout, alt: `${figure.alt} ${remark}.` };
}

/** The words that name a figure's or table's data. */
export function sourceRemark(source: { label: string; simulated: boolean }): string {
  if (!source.simulated) return `Data: ${source.label}`;
  return `SIMULATED DATA, not measurements: ${source.label.replace(/^simulated /i, "")}`;
}

/** Names the data behind a figure, and says so if they are simulated. */
export function withSource(figure: Figure, source: { label: string; simulated: boolean }): Figure {
  return withRemark(figure, sourceRemark(source));
}
