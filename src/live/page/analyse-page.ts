import { respellHints } from "../../basics/option-hints";
import { READ_OPTIONS, type ReadOptionSpec } from "../../io/options";
import { asFieldNames, fieldName } from "../fields";
import type { Chosen, Fault, Slot } from "../messages";
import { download, element, find, isBusy, purgeFigures, setStatus } from "./dom";
import { Engine, Stopped } from "./engine";

type Field = Omit<ReadOptionSpec, "name"> & { name: string };
type Values = Record<string, string | number | boolean>;

const number = (name: string, description: string): Field => ({
  name,
  type: "number",
  placeholder: "",
  description,
});
const column = (name: string, description: string): Field => ({
  name,
  type: "text",
  placeholder: "column",
  description,
});

const FIELDS: Record<Slot | "analysis", readonly Field[]> = {
  analysis: [
    number("hubHeight", "metres; carries the wind there"),
    number("shearExponent", "for that, unless a mast shows its own"),
    number("airDensity", "kg/m³"),
    number("calmBelow", "m/s"),
    number("resolution", "m/s between readings"),
    number("threshold", "m/s at which the anemometer starts"),
    number("directionStep", "degrees"),
    number("averagingMinutes", "that each speed is a mean over"),
  ],
  record: READ_OPTIONS,
  reference: READ_OPTIONS,
  powerCurve: [
    column("speedColumn", "column of speeds"),
    column("powerColumn", "column of powers"),
    number("ratedPower", "kW"),
    number("airDensity", "kg/m³ that the curve holds for"),
  ],
};

/** The page "Analyse your file". */
export class AnalysePage {
  private readonly engine = new Engine();
  private readonly files: Record<Slot, File[]> = { record: [], powerCurve: [], reference: [] };
  private outputs: Record<string, string> = {};

  constructor() {
    for (const [group, fields] of Object.entries(FIELDS)) {
      const form = find<HTMLFormElement>(`form[data-options=${group}]`);
      form.append(...fields.map(fieldFor));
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
    if (action === "remove") this.takeFiles([], target);
    if (action === "download")
      void this.engine
        .perform({ kind: "page" })
        .then(({ html }) => html && download("wind-report.html", html));
    // An idle engine holds the report for its download, and is left running.
    if (action === "stop" && isBusy()) {
      this.engine.stop();
      setStatus("Stopped");
    }
  }

  /** Takes files for the slot that holds `target`, or else as the record. */
  takeFiles(files: File[], target?: Element): void {
    const slot = (target?.closest<HTMLElement>("[data-slot]")?.dataset.slot ?? "record") as Slot;
    this.files[slot] = slot === "powerCurve" ? files.slice(0, 1) : files;
    // Another file's columns and units must not be taken for this one's.
    find<HTMLFormElement>(`form[data-options=${slot}]`).reset();
    find(`[data-slot=${slot}] .chosen`).textContent = this.files[slot].map(({ name }) => name).join(", ");
    void this.analyse();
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
      { files, options: valuesOf(slot as Slot) },
    ]);
    const chosen = Object.fromEntries(slots) as Record<Slot, Chosen>;
    setStatus("Running", true);
    progress.value = 0;
    try {
      const { html, files, fault } = await this.engine.perform(
        { kind: "analyse", chosen, options: valuesOf("analysis") },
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
    const group = slot ?? "analysis";
    const hints = new Map<string, (string | number | true)[]>();
    const prose = respellHints(message, (name, value) => {
      hints.set(name, [...(hints.get(name) ?? []), ...(value === undefined ? [] : [value])]);
      return "";
    });
    const quoted = [...prose.matchAll(/"([^"]+)"/g)].map(([, name]) => name);
    const rows = FIELDS[group].flatMap((field) => {
      const suggested = hints.get(field.name);
      if (!suggested) return [];
      const offered =
        field.type === "switch"
          ? [true]
          : (field.choices ?? (/^columns?$|^sheet$/.test(field.placeholder) ? quoted : []));
      const answer = (value: string | number | boolean) => {
        const input = find<HTMLInputElement>(`form[data-options=${group}] [name=${field.name}]`);
        Object.assign(input, value === true ? { checked: true } : { value });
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

function fieldFor({ name, type, choices, description }: Field): HTMLElement {
  const input = choices
    ? element("select", { name }, ...["", ...choices].map((choice) => element("option", {}, choice)))
    : element("input", { name, type: type === "switch" ? "checkbox" : "text" });
  return element("label", {}, element("span", {}, fieldName(name)), input, element("small", {}, description));
}

function valuesOf(group: keyof typeof FIELDS): Values {
  const form = new FormData(find<HTMLFormElement>(`form[data-options=${group}]`));
  return Object.fromEntries(
    FIELDS[group].flatMap(({ name, type }) => {
      const text = String(form.get(name) ?? "").trim();
      return text === ""
        ? []
        : [[name, type === "switch" || (type === "number" ? Number(text.replace(",", ".")) : text)]];
    }),
  );
}
