// The pages that do a command's work on dropped files.
import { escapeHtml } from "../report/html";
import { button, fileButton } from "./live-html";

/** A page, named after its command. */
export interface ToolPage {
  title: string;
  /** What to drop on it, and what comes of that. */
  purpose: string;
  slots: { slot: string; name: string; help: string; choose: string; isSingle?: boolean }[];
  /** Groups of fields. One without a summary is always open. */
  forms: [group: string, summary?: string][];
  /** The example's files by slot, and the values that it gives to fields of the first form. */
  example: { label: string; files: Record<string, string[]>; values?: Record<string, string | boolean> };
}

const FORMATS = "CSV or other text, xlsx, NetCDF, JSON, zip or a WAsP table.";

const STATIONS: Omit<ToolPage, "title" | "purpose"> = {
  slots: [
    {
      slot: "record",
      name: "Stations",
      choose: "Choose the files",
      help: `${FORMATS} Each file is a station, unless you say otherwise below.`,
    },
    {
      slot: "places",
      name: "Places",
      choose: "Choose a table",
      help: "Each station's name, latitude and longitude, if you want a map.",
      isSingle: true,
    },
  ],
  forms: [
    ["stations"],
    ["comparison", "Air density, and how the wind was measured"],
    ["record", "How to read the files, and which period"],
  ],
  example: {
    label: "Try twelve Irish stations",
    files: { record: ["ireland-daily.csv"], places: ["ireland-places.csv"] },
    values: { wide: true },
  },
};

/** By the name of the command, which is the page's too. */
export const TOOL_PAGES: Record<string, ToolPage> = {
  analyse: {
    title: "Analyse your file",
    purpose: "Drop a wind record on this page, and get its report.",
    slots: [
      {
        slot: "record",
        name: "Wind file",
        choose: "Choose a wind file",
        help: `${FORMATS} Several are read as one.`,
      },
      {
        slot: "powerCurve",
        name: "Power curve",
        choose: "Choose a power curve",
        help: "If you want a turbine's energy.",
        isSingle: true,
      },
      {
        slot: "reference",
        name: "Reference",
        choose: "Choose a reference",
        help: "A long record from nearby, if you want the long-term wind. Each file is one reference, and several are better.",
      },
    ],
    forms: [
      ["analysis", "Hub height, air density and how the wind was measured"],
      ["record", "How to read the wind file"],
      ["powerCurve", "How to read the power curve"],
      ["reference", "How to read the reference"],
    ],
    example: {
      label: "Try a simulated mast",
      files: { record: ["simulated-mast.csv"], powerCurve: ["power-curve.csv"] },
    },
  },
  compare: {
    title: "Compare stations",
    purpose: "Drop several stations' records on this page, and see them side by side.",
    ...STATIONS,
  },
  replicate: {
    title: "Test the claims",
    purpose: "Drop your stations' records on this page, and see which of the papers' claims hold for them.",
    ...STATIONS,
  },
};

/** The body of one of those pages. */
export function toolBody(tool: string): string {
  const { title, purpose, slots, forms, example } = TOOL_PAGES[tool];
  const slotsHtml = slots.map(
    ({ slot, name, help, choose, isSingle }) =>
      `<div class="slot" data-slot="${slot}"><p><strong>${name}.</strong> ${escapeHtml(help)}</p><p class="chosen"></p>` +
      `${fileButton(choose, !isSingle)} ${button("remove", "Remove")}</div>`,
  );
  const formsHtml = forms.map(([group, summary]) => {
    const form = `<form data-options="${group}"></form>`;
    return summary ? `<details><summary>${summary}</summary>${form}</details>` : form;
  });
  return [
    `<h1 data-tool="${tool}" data-example="${escapeHtml(JSON.stringify(example))}">${title}</h1>`,
    `<p>${purpose} It does what <code>tuul ${tool}</code> does. <strong>Nothing leaves this computer:</strong> ` +
      "the work is done in your browser, and the page's content security policy forbids it to send anything.</p>",
    `<p class="without-scripts">This page needs scripts. Without them, run <code>tuul ${tool} FILE --out FOLDER</code>.</p>`,
    `<div class="needs-scripts"><div class="slots">${slotsHtml.join("")}</div>${formsHtml.join("\n")}</div>`,
    `<div class="live-bar needs-scripts">${button("analyse", tool[0].toUpperCase() + tool.slice(1), true)}${button("stop", "Stop")}${button("example", example.label)}`,
    `<span id="downloads" hidden>${button("download", "Download the report")} <a href="#" download="wind.tab">wind.tab</a></span>`,
    '<progress aria-label="Progress"></progress><span role="status">Choose a wind file.</span></div>',
    '<div id="question"></div><div id="report"></div>',
  ].join("\n");
}
