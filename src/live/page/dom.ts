import type { Figure } from "../../figures/figure";

declare global {
  interface Window {
    /** Each loaded part's content, by its name. */
    tuulParts?: Record<string, unknown>;
    /** The function whose body is Plotly. */
    tuulPlotlySource?: () => void;
    Plotly: {
      toImage(figure: Pick<Figure, "data" | "layout">, options: object): Promise<string>;
      purge(element: Element): void;
    };
    /** From assets/fit.js. */
    fitTuulFigure(figure: Figure, place: object): Figure;
    /** From assets/page.js. */
    tuulLoad(name: string): Promise<void>;
    tuulDrawAll(): void;
    /** From assets/wake.js: the HTML that each cell's outputs came with. */
    tuulSaved: WeakMap<Element, string>;
    /** From assets/controls.js. */
    tuulReplace(old: Element, fresh: Element): Promise<void>;
  }
}

/** A new element. Its children are nodes or plain text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), fields);
  made.append(...children);
  return made;
}

/** An element that the page is known to have. */
export function find<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  return within.querySelector(selector) as Found;
}

/** Says what the page is doing. */
export function setStatus(text: string, isWorking = false): void {
  find("[role=status]").textContent = text;
  document.body.classList.toggle("busy", isWorking);
}

/** Whether the page is at work. */
export const isBusy = (): boolean => document.body.classList.contains("busy");

/** Frees what the figures in an element hold, before it is removed. */
export function purgeFigures(within: Element): void {
  for (const plot of within.querySelectorAll(".tuul-plot[data-drawn]")) window.Plotly.purge(plot);
}

/** Hands the user a file. */
export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A part's content. On `file://` only a script tag can load it. */
export async function loadPart<Content = string>(name: string): Promise<Content> {
  if (name === "plotly") {
    if (!window.tuulPlotlySource) await window.tuulLoad("plotly.min");
    return `(${window.tuulPlotlySource}).call(window);` as Content;
  }
  if (!window.tuulParts?.[name]) await window.tuulLoad(name);
  return window.tuulParts?.[name] as Content;
}

/** A worker that runs some parts. */
export async function startWorker(...parts: string[]): Promise<Worker> {
  const scripts = await Promise.all(parts.map((part) => loadPart(part)));
  return new Worker(URL.createObjectURL(new Blob([scripts.join("\n")], { type: "text/javascript" })));
}
