import { respellHints } from "../../basics/option-hints";
import type { ToolPage as Description } from "../../runner/tool-pages";
import { asFieldNames, fieldName } from "../fields";
import type { Chosen, Fault, Slot } from "../messages";
import { download, element, find, isBusy, purgeFigures, setStatus } from "./dom";
import { Engine, Stopped } from "./engine";
import { fieldFor, fieldsOf, formsOf, setField, valuesOf } from "./forms";

/** A page that does a command's work on dropped files, such as "Analyse your file". */
export class ToolPage {
  private readonly engine = new Engine();
  private readonly settings = find("[data-tool]").dataset as { tool: string; example: string };
  private readonly files: Record<Slot, Chosen["files"]> = {
    record: [],
    powerCurve: [],
    reference: [],
    places: [],
  };
  private outputs: Record<string, string> = {};

  constructor() {
    for (const form of formsOf()) {
      form.append(...fieldsOf(form).map(fieldFor));
      form.onchange = () => void this.analyse();
      form.onsubmit = (event) => event.preventDefault();
    }
    // The report's links are to files beside it.
    find("#report").addEventListener("click", (event) => {
      const name = (event.target as Element).closest("a")?.getAttribute("href") ?? "";
      if (!Object.hasOwn(this.outputs, name)) return;
      event.preventDefault();
      download(name, this.outputs[name]);
    });
  }

  /** Does what a button asks. */
  act(action: string, target: Element): void {
    if (action === "analyse") void this.analyse();
    if (action === "example") this.takeExample();
    if (action === "remove") this.takeFiles([], target);
    if (action === "download")
      void this.engine
        .perform({ kind: "page" })
        .then(
          ({ html }) =>
            html &&
            download(`wind-${this.settings.tool === "analyse" ? "report" : this.settings.tool}.html`, html),
        );
    // An idle engine holds the report for its download, and is left running.
    if (action === "stop" && isBusy()) {
      this.engine.stop();
      setStatus("Stopped");
    }
  }

  /** Takes files for the slot that holds `target`, or else as the record. */
  takeFiles(files: File[], target?: Element): void {
    const place = target?.closest<HTMLElement>("[data-slot]") ?? find<HTMLElement>("[data-slot=record]");
    const isSingle = !find<HTMLInputElement>("input", place).multiple;
    // The example's curve or places are not this file's.
    if (place.dataset.slot === "record" && this.files.record.some((file) => typeof file === "string"))
      this.fillAll({});
    this.fill(place, isSingle ? files.slice(0, 1) : files);
    void this.analyse();
  }

  private takeExample(): void {
    const { files, values = {} } = JSON.parse(this.settings.example) as Description["example"];
    this.fillAll(files);
    for (const [name, value] of Object.entries(values)) setField(formsOf()[0], name, value);
    void this.analyse();
  }

  private fillAll(files: Record<string, string[]>): void {
    for (const form of formsOf("stations")) form.reset();
    for (const place of document.querySelectorAll<HTMLElement>("[data-slot]"))
      this.fill(place, files[place.dataset.slot as Slot] ?? []);
  }

  private fill(place: HTMLElement, files: Chosen["files"]): void {
    const slot = place.dataset.slot as Slot;
    this.files[slot] = files;
    // Another file's columns and units must not be taken for this one's.
    for (const form of formsOf(slot)) form.reset();
    find(".chosen", place).textContent = files
      .map((file) => (typeof file === "string" ? file : file.name))
      .join(", ");
  }

  /** The forms that are about no one slot. */
  private generalForms(): HTMLFormElement[] {
    return formsOf().filter((form) => !Object.hasOwn(this.files, form.dataset.options ?? ""));
  }

  private async analyse(): Promise<void> {
    if (isBusy()) this.engine.stop();
    const [report, question, progress] = [
      find("#report"),
      find("#question"),
      find<HTMLProgressElement>("progress"),
    ];
    purgeFigures(report);
    for (const place of [report, question]) place.replaceChildren();
    find("#downloads").hidden = true;
    if (this.files.record.length === 0) return setStatus("Choose a wind file.");
    const slots = Object.entries(this.files).map(([slot, files]) => [
      slot,
      { files, options: valuesOf(formsOf(slot)) },
    ]);
    const chosen = Object.fromEntries(slots) as Record<Slot, Chosen>;
    setStatus("Running", true);
    progress.value = 0;
    try {
      const { html, files, fault } = await this.engine.perform(
        { kind: "tool", tool: this.settings.tool, chosen, options: valuesOf(this.generalForms()) },
        (news) => {
          if (news.kind === "progress") progress.value = news.share;
        },
      );
      if (fault) question.append(this.questionFor(fault));
      [report.innerHTML, this.outputs] = [html ?? "", files ?? {}];
      find("#downloads").hidden = !html;
      find("#downloads a").hidden = !files?.["wind.tab"];
      find("#downloads a").onclick = (event) => (
        event.preventDefault(),
        download("wind.tab", this.outputs["wind.tab"])
      );
      setStatus(fault ? "Done: the file needs your attention" : "Done");
      window.tuulDrawAll();
    } catch (error) {
      if (error instanceof Stopped) return;
      this.engine.stop();
      setStatus(`Failed: ${(error as Error).message}`);
    }
  }

  /** The reader's refusal, with a button for each answer that it suggests. */
  private questionFor({ message, slot }: Fault): HTMLElement {
    const forms = slot ? [...formsOf(slot), ...formsOf("stations")] : this.generalForms();
    const hints = new Map<string, (string | number | true)[]>();
    const prose = respellHints(message, (name, value) => {
      hints.set(name, [...(hints.get(name) ?? []), ...(value === undefined ? [] : [value])]);
      return "";
    });
    const quoted = [...prose.matchAll(/"([^"]+)"/g)].map(([, name]) => name);
    const fields = forms.flatMap((form) => fieldsOf(form).map((field) => ({ form, field })));
    const rows = fields.flatMap(({ form, field }) => {
      const suggested = hints.get(field.name);
      if (!suggested) return [];
      const offered =
        field.type === "switch"
          ? [true]
          : (field.choices ?? (/^columns?$|^sheet$/.test(field.placeholder) ? quoted : []));
      const answer = (value: string | number | boolean) => {
        setField(form, field.name, value);
        void this.analyse();
      };
      const buttons = [...new Set([...suggested, ...offered])].map((value) =>
        element("button", { onclick: () => answer(value) }, value === true ? "Yes" : String(value)),
      );
      const other = element("input", {
        ariaLabel: fieldName(field.name),
        placeholder: field.placeholder,
        onchange: () => answer(other.value),
      });
      return element(
        "p",
        { className: "choices" },
        `${fieldName(field.name)}: `,
        ...buttons,
        field.choices || field.type === "switch" ? "" : other,
      );
    });
    return element(
      "div",
      { className: "tuul-box differs", role: "alert" },
      element("p", {}, asFieldNames(message)),
      ...rows,
    );
  }
}
