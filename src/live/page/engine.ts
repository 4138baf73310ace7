import type { News, Outcome, PartName, Task } from "../messages";
import { download, element, loadPart, startWorker } from "./dom";

/** Ends whatever was waiting for the engine. */
export class Stopped extends Error {}

/** The page's side of the worker. It takes one task at a time. */
export class Engine {
  private worker?: Promise<Worker>;
  private readonly parts = new Set<PartName>();
  private abort?: (reason: Error) => void;
  private stops = 0;

  /** `setUp` gives the task that a new worker does first. */
  constructor(private readonly setUp?: () => Task) {}

  /** Does a task. If it turns out to need a part, `onRetry` is called and it is done again. */
  async perform(task: Task, onNews: (news: News) => void = () => {}, onRetry = () => {}): Promise<Outcome> {
    const stops = this.stops;
    const send = (next: Task) =>
      stops === this.stops ? this.send(next, onNews) : Promise.reject(new Stopped());
    if (!this.worker) {
      this.worker = startWorker("engine");
      if (this.setUp) await send(this.setUp());
    }
    // A guess saves running the cell twice.
    let needs: PartName | undefined =
      task.kind === "cell"
        ? likelyPart(task.source)
        : task.kind === "tool" && task.tool !== "analyse"
          ? "coastline"
          : undefined;
    for (;;) {
      if (needs && !this.parts.has(needs)) {
        await send({ kind: "part", name: needs, text: await loadPart(needs) });
        this.parts.add(needs);
      }
      const outcome = await send(task);
      if (!(needs = outcome.needs)) return outcome;
      onRetry();
    }
  }

  /** Ends the worker, even in an endless loop. Its variables go with it. */
  stop(): void {
    this.worker?.then((worker) => worker.terminate()).catch(() => {});
    this.worker = undefined;
    this.parts.clear();
    this.stops++;
    this.abort?.(new Stopped());
  }

  private send(task: Task, onNews: (news: News) => void): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.abort = reject;
      const { stops } = this;
      this.worker?.then((worker) => {
        worker.onerror = ({ message }) =>
          reject(new Error(message || "The engine failed, perhaps for lack of memory."));
        worker.onmessage = ({ data }: MessageEvent<News | Outcome>) => {
          if (stops !== this.stops) return;
          if (data.kind === "done") resolve(data);
          else if (data.kind === "download") download(data.name, data.content);
          else if (data.kind === "figure") void downloadFigure(data);
          else onNews(data);
        };
        worker.postMessage(task);
      }, reject);
    });
  }
}

function likelyPart(source: string): PartName | undefined {
  return /\.table\(|\b(DataFrame|Series)\b/.test(source)
    ? "danfo"
    : /\bcoastline\(/.test(source)
      ? "coastline"
      : undefined;
}

async function downloadFigure({ name, figure, options }: Extract<News, { kind: "figure" }>): Promise<void> {
  const { format, width = 900, height = figure.layout.height ?? 480, scale = 2 } = options;
  await loadPart("plotly");
  const href = await window.Plotly.toImage(window.fitTuulFigure(figure, { width, height }), {
    format,
    width,
    height,
    scale: format === "png" ? scale : 1,
  });
  element("a", { href, download: name }).click();
}
