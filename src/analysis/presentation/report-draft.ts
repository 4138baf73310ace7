// What every report is made of: sections of paragraphs, figures and tables, and the files beside its page.
import { withSource, type Figure } from "../../figures/figure";
import { tuulVersion } from "../../package-root";
import { figureHtml } from "../../report/figure-html";
import { escapeHtml, folded, tableHtml } from "../../report/html";
import { pageHtml } from "../../report/page";
import { tableToCsv } from "../../report/table-formats";
import { reasonFor } from "../numbers/parts";
import type { Block, DataSource, ReportTable } from "./sections/section";

/** A report, as a live page shows it: the page's body, the other files by name, and what could not be put in them. */
export interface ReportParts {
  title: string;
  body: string;
  files: Record<string, string>;
  warnings: string[];
}

/** Turns blocks into HTML, and collects the CSV file of each table. */
export class ReportDraft {
  readonly warnings: string[] = [];

  /** `sources` are what a block rests on, unless it says otherwise. */
  constructor(
    readonly files: Record<string, string>,
    private readonly sources: DataSource[],
  ) {}

  /** A section that fails is left out with a warning, so that the rest is not lost. */
  section(title: string, blocks: () => Block[] | null): string {
    try {
      const content = blocks()?.map((block) => this.block(block));
      return content ? [`<h2>${escapeHtml(title)}</h2>`, ...content].filter(Boolean).join("\n") : "";
    } catch (error) {
      this.warnings.push(`The report lacks its section "${title}". ${reasonFor(error)}`);
      return "";
    }
  }

  block(block: Block): string {
    if (!block) return "";
    if (typeof block === "string") return paragraph(block);
    const { sources = this.sources } = block;
    if (!("table" in block)) return figureHtml(sources.reduce<Figure>(withSource, block));
    const simulated = sources.some((source) => source.simulated);
    this.files[`${block.name}.csv`] = csvOf(block, simulated);
    const { table, decimals } = block;
    const caption = block.caption + (simulated ? " (simulated)" : "");
    if (!block.folded) return tableHtml(table, { caption, decimals });
    return folded(escapeHtml(caption), tableHtml(table, { decimals }));
  }

  /** The title, these pieces of HTML, and the list of files. */
  finish(title: string, pieces: readonly string[]): ReportParts {
    const links = Object.keys(this.files).map((name) => `<a href="${name}">${name}</a>`);
    const body = [
      `<h1>${escapeHtml(title)}</h1>`,
      ...pieces,
      `<h2>Files</h2>\n<p>The tables, unrounded, and the other files: ${links.join(", ")}.</p>`,
      `<p><small>Made by tuul ${tuulVersion()}.</small></p>`,
    ];
    return { title, body: body.filter(Boolean).join("\n"), files: this.files, warnings: this.warnings };
  }
}

/** All the files of a report, with its page. */
export function filesOf({ title, body, files }: ReportParts): Record<string, string> {
  return { "index.html": pageHtml({ title, body, standalone: true }), ...files };
}

/** Plain text as a paragraph. */
export const paragraph = (text: string): string => `<p>${escapeHtml(text)}</p>`;

/** Plain texts as a list. */
export const listHtml = (texts: readonly string[]): string =>
  `<ul>\n${texts.map((text) => `<li>${escapeHtml(text)}</li>`).join("\n")}\n</ul>`;

/** The box that stands before a report's numbers; nothing if there is no warning. */
export function warningsHtml(warnings: readonly string[]): string {
  return warnings.length === 0
    ? ""
    : `<div class="tuul-box differs warnings"><strong>Before you use these numbers</strong>${listHtml(warnings)}</div>`;
}

/** A table travels without its page, so a simulated one says so in a column of its own. */
function csvOf({ table }: ReportTable, simulated: boolean): string {
  if (!simulated) return tableToCsv(table);
  return tableToCsv({
    columns: [...table.columns, "Data"],
    rows: table.rows.map((row) => [...row, "simulated"]),
  });
}
