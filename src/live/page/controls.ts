import type { Shown } from "../messages";
import { element, find, isBusy, purgeFigures } from "./dom";
import type { Engine } from "./engine";
import type { LiveNotebook } from "./live-notebook";

/** A screen reader hears the numbers once the controls have rested this long. */
const REST_MS = 400;

/** The controls of one `interact`, and the results that follow them. */
class Panel {
  private isBehind = false;
  private phase: "idle" | "waiting" | "working" = "idle";
  private announcement?: ReturnType<typeof setTimeout>;
  private announced: string;
  private readonly results: HTMLElement;

  constructor(
    readonly node: HTMLElement,
    private readonly notebook: LiveNotebook,
    /** The name of its function in the engine. */
    public id = "",
  ) {
    this.results = find(".tuul-results", node);
    this.announced = this.words();
  }

  move(): void {
    this.isBehind = true;
    this.results.ariaBusy = "true";
    // Stop drops waiting work without a word, so a wait counts only while the page is busy.
    if (this.phase === "working" || (this.phase === "waiting" && isBusy())) return;
    this.phase = "waiting";
    this.notebook.engineAt(this.node, (engine) => this.catchUp(engine));
  }

  /** The cell has run, so the function is new. The controls stay where the reader put them. */
  connect({ output, html }: Shown): void {
    this.id = (output as { metadata?: { tuul?: { view?: string } } }).metadata?.tuul?.view ?? "";
    const fresh = element("div", { innerHTML: html });
    this.isBehind = JSON.stringify(valuesIn(fresh)) !== JSON.stringify(valuesIn(this.node));
    // No cell holds the body, so this waits its turn and runs no cell again.
    this.notebook.engineAt(document.body, async (engine) => {
      if (this.isBehind) await this.catchUp(engine);
    });
    if (!this.isBehind)
      this.show([...find(".tuul-results", fresh).children] as HTMLElement[]).catch(reportError);
  }

  /** Reads the controls afresh each time round, so moves made meanwhile are dropped and the last one shows. */
  private async catchUp(engine: Engine): Promise<void> {
    this.phase = "working";
    try {
      while (this.isBehind && this.node.isConnected) {
        this.isBehind = false;
        const items: HTMLElement[] = [];
        const { fault } = await engine.perform(
          { kind: "controls", id: this.id, values: valuesIn(this.node) },
          (news) => {
            if (news.kind !== "output") return;
            items.push(element("div", { innerHTML: news.shown.html }));
            items[items.length - 1].dataset.key = news.shown.key;
          },
          () => items.splice(0),
        );
        if (fault) this.settle(fault.message);
        else await this.show(items);
      }
    } catch (error) {
      this.settle("This was stopped. Move a control to go on.");
      throw error;
    } finally {
      this.phase = "idle";
    }
  }

  private async show(items: HTMLElement[]): Promise<void> {
    const olds = [...this.results.children] as HTMLElement[];
    for (const old of olds.splice(items.length)) {
      purgeFigures(old);
      old.remove();
    }
    for (const [index, item] of items.entries()) {
      const old = olds.at(index);
      if (!old) this.results.append(item);
      else if (old.dataset.key !== item.dataset.key) await window.tuulReplace(old, item);
    }
    window.tuulDrawAll();
    this.settle("");
  }

  private settle(fault: string): void {
    Object.assign(find(".tuul-fault", this.node), { textContent: fault, hidden: !fault });
    this.results.ariaBusy = String(this.isBehind);
    clearTimeout(this.announcement);
    this.announcement = setTimeout(() => {
      const words = fault || this.words();
      if (words !== this.announced) find("[aria-live]", this.node).textContent = this.announced = words;
    }, REST_MS);
  }

  private words(): string {
    const texts = this.results.querySelectorAll<HTMLElement>(":scope > :not(:has(.tuul-plot))");
    return [...texts].map(({ innerText }) => innerText).join("\n");
  }
}

/** Each control's `value` is JSON, so a choice of numbers gives numbers. */
function valuesIn(node: Element): Record<string, string | number> {
  const inputs = node.querySelectorAll<HTMLInputElement>(".tuul-inputs [name]");
  return Object.fromEntries([...inputs].map(({ name, value }) => [name, JSON.parse(value)]));
}

/** Joins a page's controls to its engine. Gives the function that assets/controls.js calls when one moves. */
export function followControls(notebook: LiveNotebook): (node: HTMLElement) => void {
  const panels = new WeakMap<Element, Panel[]>();
  const panelOf = (node: HTMLElement) => {
    // Reset puts new elements in the same place, and the engine may still hold their function.
    const place = node.closest(".outputs") as Element;
    const own = panels.get(place) ?? [];
    const index = [...place.querySelectorAll(".tuul-controls")].indexOf(node);
    if (own[index]?.node !== node) own[index] = new Panel(node, notebook, own[index]?.id);
    panels.set(place, own);
    return own[index];
  };
  addEventListener("tuul-shown", (event) => {
    const node = (event.target as Element).querySelector<HTMLElement>(".tuul-controls");
    if (node) panelOf(node).connect((event as CustomEvent<Shown>).detail);
  });
  return (node) => void (node.isConnected && panelOf(node).move());
}
