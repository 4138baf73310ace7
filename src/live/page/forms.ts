// The fields of a tool's page: one for each of its command's flags.
import { READ_OPTIONS, type ReadOptionSpec } from "../../io/options";
import { fieldName } from "../fields";
import { element } from "./dom";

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

const MEASUREMENT = [
  number("airDensity", "kg/m³"),
  number("calmBelow", "m/s"),
  number("resolution", "m/s between readings"),
  number("threshold", "m/s at which the anemometer starts"),
  number("directionStep", "degrees"),
  number("averagingMinutes", "that each speed is a mean over"),
];

/** By the name of their form. A form named after a slot says how its files are read. */
const FIELDS: Record<string, readonly Field[]> = {
  analysis: [
    number("hubHeight", "metres; carries the wind there"),
    number("shearExponent", "for that, unless a mast shows its own"),
    ...MEASUREMENT,
  ],
  comparison: MEASUREMENT,
  stations: [
    column("by", "the column that names each row's station"),
    { name: "wide", type: "switch", placeholder: "", description: "each column is a station's speeds" },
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

/** The forms of this page, or the one of this name. */
export function formsOf(group?: string): HTMLFormElement[] {
  return [...document.querySelectorAll<HTMLFormElement>(`form[data-options${group ? `=${group}` : ""}]`)];
}

/** The fields that belong in a form. */
export const fieldsOf = (form: HTMLFormElement): readonly Field[] => FIELDS[form.dataset.options ?? ""];

/** Gives a field a value. */
export function setField(form: HTMLFormElement, name: string, value: Values[string]): void {
  Object.assign(form.elements.namedItem(name) ?? {}, value === true ? { checked: true } : { value });
}

/** A field with its label. */
export function fieldFor({ name, type, choices, description }: Field): HTMLElement {
  const input = choices
    ? element("select", { name }, ...["", ...choices].map((choice) => element("option", {}, choice)))
    : element("input", { name, type: type === "switch" ? "checkbox" : "text" });
  return element("label", {}, element("span", {}, fieldName(name)), input, element("small", {}, description));
}

/** The options that some forms give. An empty field gives none. */
export function valuesOf(forms: readonly HTMLFormElement[]): Values {
  const entries = forms.flatMap((form) =>
    fieldsOf(form).flatMap(({ name, type }) => {
      const text = String(new FormData(form).get(name) ?? "").trim();
      if (text === "") return [];
      return [[name, type === "switch" || (type === "number" ? Number(text.replace(",", ".")) : text)]];
    }),
  );
  return Object.fromEntries(entries);
}
