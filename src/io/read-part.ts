import { InputError } from "../basics/input-error";
import { optionHint } from "../basics/option-hints";
import { pivot } from "./assemble/pivot";
import { readTable, type ReadContext, type ReadTable } from "./assemble/read-table";
import { findSectorLayout, readFrequencies, type FrequencyFile } from "./formats/frequency-file";
import { parseWaspTab } from "./formats/wasp-tab";
import { planLongTable } from "./meaning/long-table";
import { planTable } from "./meaning/plan";
import { findProvider } from "./meaning/providers";
import { vocabularyFor } from "./meaning/vocabulary";
import type { ReadOptions } from "./options";
import { NoWindTable, type TextPart } from "./source/part";
import { findLayout, type Layout } from "./table/layout";
import { takeSample } from "./table/sample";

/** What one part turned out to hold, and in what form. */
export type ReadPart = (ReadTable | FrequencyFile) & { format: string };

const WEB_PAGE = /^\s*<(\?xml|!doctype|html|table)/i;

/** Takes one file or sheet through the stages: its table, what that means, and its rows. */
export async function readPart(
  part: TextPart,
  previous: Layout | undefined,
  options: ReadOptions,
  context: ReadContext,
): Promise<ReadPart> {
  const { account } = context;
  const start = part.decode(part.head, 0, Math.min(512, part.head.length));
  if (/<WindTurbineGenerator\b/.test(start)) {
    throw new NoWindTable(
      `This is a power curve. Give it as ${optionHint("powerCurve")}, beside a record of wind.`,
    );
  }
  if (WEB_PAGE.test(start))
    throw new NoWindTable("This is a web page or XML. Export or save the data as CSV or xlsx.");
  const tab = parseWaspTab(part, options, account);
  if (tab) return { ...tab, format: "WAsP table" };

  const words = vocabularyFor(options);
  const sample = takeSample(part, options);
  const layout = inheritNames(
    findSectorLayout(part, sample, options, words) ?? findLayout(part, sample, options, words),
    previous,
  );
  const frequencies = readFrequencies(sample, layout, options, account);
  if (frequencies) return { ...frequencies, format: `frequency table, ${sample.format}` };

  const long = planLongTable(layout, options);
  const wide = long ? await pivot(part, layout, long, options, account) : { part, options };
  const table = long
    ? findLayout(wide.part, takeSample(wide.part, wide.options), wide.options, words)
    : layout;
  const plan = planTable(table, long?.provider ?? findProvider(table), wide.options, account);
  if (options.at !== undefined && part.madeFrom !== "NetCDF" && part.madeFrom !== "JSON") {
    throw new InputError(
      `It is no grid. Leave out ${optionHint("at")}; to choose rows by their place, give ${optionHint("where")}.`,
    );
  }
  const format = long ? `${sample.format}, a row for each quantity` : sample.format;
  return { ...(await readTable(wide.part, table, plan, context)), format };
}

/** A long record that was cut into sheets or files may name its columns only in the first. */
function inheritNames(layout: Layout, previous: Layout | undefined): Layout {
  const continues =
    previous &&
    !layout.header &&
    layout.width === previous.width &&
    layout.columns.every(
      ({ kind }, index) =>
        kind === previous.columns[index].kind || kind === "empty" || previous.columns[index].kind === "empty",
    );
  if (!continues) return layout;
  const columns = previous.columns.map((column, index) => ({
    ...column,
    cells: layout.columns[index]?.cells ?? [],
  }));
  const { header, preamble, remarks } = previous;
  return { ...layout, columns, header, preamble, remarks };
}
